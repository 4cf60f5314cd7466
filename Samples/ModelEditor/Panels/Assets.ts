import * as Common from "lithium-ts/Common";
import * as Fields from "lithium-ts/Fields";
import * as Layout from "lithium-ts/Layout";
import { Memo, Remember, Track } from "lithium-ts/Runtime";
import { OnKey } from "lithium-ts/Utils";
import { Assign, AssetType } from "../Assets/Drops";
import { NameOfAsset, type Asset } from "../Assets/Library";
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
      tileWidth: 80,
      tileHeight: 88,
      textOf: NameOfAsset,
      dragType: AssetType,
      onActivate: (asset) => Assign(workspace, asset, workspace.Selected),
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

const Tile = Memo(function Tile({ history }: Workspace, asset: Asset) {
  Track(history);
  const name = NameOfAsset(asset);
  return [Preview(asset, history), Common.Element("span", { title: name }, name)];
});
