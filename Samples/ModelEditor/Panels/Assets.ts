import * as Common from "lithium-ts/Common";
import * as Fields from "lithium-ts/Fields";
import * as Layout from "lithium-ts/Layout";
import { Memo, Remember, Track } from "lithium-ts/Runtime";
import { Sheet } from "lithium-ts/Styling";
import { OnKey } from "lithium-ts/Utils";
import { Assign, AssetType, CanAssign } from "../Assets/Drops";
import { IsTexture, NameOfAsset, type Asset } from "../Assets/Library";
import { Preview } from "../Assets/Preview";
import type { Workspace } from "../Workspace";

/** The model's materials and textures, to drag to an object or a field. Enter gives one to the selection. */
export const Assets = Memo(function Assets(workspace: Workspace) {
  const { materials, textures } = workspace.library;
  const [search, kind] = [Remember(""), Remember("All")];
  const kinds: Record<string, Asset[]> = {
    All: [...materials, ...textures],
    Materials: [...materials],
    Textures: [...textures],
  };
  const wanted = search.Value.trim().toLowerCase();

  const grid = Layout.GridView(
    kinds[kind.Value]!.filter((asset) => NameOfAsset(asset).toLowerCase().includes(wanted)),
    (asset) => asset.uuid,
    (asset) => Tile(workspace, asset),
    {
      label: "Assets",
      tileWidth: 96,
      tileHeight: 88,
      textOf: NameOfAsset,
      dragType: AssetType,
      onActivate: (asset) => GiveToSelection(workspace, asset),
      empty: "There is no such asset.",
    },
  );
  return Layout.Col(
    Layout.Row(
      Fields.SearchField(search, { label: "Find an asset", hideLabel: true }).WithStyle({ flex: 1, maxWidth: 240 }),
      Fields.Dropdown(kind, { label: "Kind", hideLabel: true, choices: Object.keys(kinds) }).WithStyle({ width: 100 }),
    ).WithStyle({ gap: 4, padding: 2 }),
    // Here the key would seem to mean the asset, and would delete the selected object.
    grid.WithStyle({ flex: 1 }).Manipulate(OnKey("Delete", () => {})),
  ).WithStyle({ padding: 4 });
});

function GiveToSelection(workspace: Workspace, asset: Asset): void {
  const objects = workspace.Selected;
  if (CanAssign([asset], objects)) return Assign(workspace, asset, objects);
  const need = IsTexture(asset) ? "a mesh that has texture coordinates" : "an object that it can be drawn on";
  workspace.Say("warning", `To use ${NameOfAsset(asset)}, select ${need}.`);
}

/** The names in a file often start alike, so a long one shows its end. */
const Caption = Sheet({ direction: "rtl" });

const Tile = Memo(function Tile({ history }: Workspace, asset: Asset) {
  Track(history);
  return [
    Preview(asset, history),
    Common.Element("span", { class: Caption }, Common.Element("bdi", NameOfAsset(asset))),
  ];
});
