import * as Common from "lithium-ts/Common";
import * as Layout from "lithium-ts/Layout";
import { Memo, RememberRef } from "lithium-ts/Runtime";
import { Sheet, Theme } from "lithium-ts/Styling";
import * as Utils from "lithium-ts/Utils";
import * as Files from "../Files";
import * as Menus from "../Menus";
import type { Workspace } from "../Workspace";

export const Toolbar = Memo(function Toolbar(workspace: Workspace) {
  const { history, tool, snaps, camera, scene } = workspace;
  const picker = RememberRef<HTMLInputElement | null>(null);
  const OpenPicked = ({ currentTarget: input }: { currentTarget: HTMLInputElement }) => {
    const [file] = input.files!;
    // Or picking the same file again would go unheard.
    input.value = "";
    return file && Files.Open(workspace, file);
  };

  return [
    Layout.Toolbar(
      [
        Layout.MenuButton(
          "File",
          Menus.FileMenu(workspace, () => picker.Value?.click()),
        ),
        Layout.MenuButton("Edit", Menus.EditMenu(workspace)),
        Layout.MenuButton("Add", Menus.AddMenu(workspace)),
        Layout.MenuButton("View", Menus.ViewMenu(workspace)),
        Divider,
        Tool("Undo", Common.UndoIcon, () => history.Undo(), { disabled: !history.CanUndo }),
        Tool("Redo", Common.RedoIcon, () => history.Redo(), { disabled: !history.CanRedo }),
        Divider,
        Tool("Select", Common.PointerIcon, () => (tool.Value = "select"), { pressed: tool.Is("select") }),
        Tool("Pan", Common.MoveIcon, () => (tool.Value = "pan"), { pressed: tool.Is("pan") }),
        Divider,
        Tool("Snap to the grid", Common.GridIcon, () => (snaps.Value = !snaps.Value), { pressed: snaps.Value }),
        Tool("Fit the page", Common.ExpandIcon, () => camera.Fit()),
        Layout.Spacer(),
        Common.Heading([scene.Value.name.Value, history.IsDirty && Common.Text("Unsaved changes")], {
          level: 1,
        }).WithClasses(Title),
      ],
      { label: "Scene" },
    ),
    Common.Element("input", { type: "file", accept: ".json", hidden: true, onChange: OpenPicked }).Manipulate(
      Utils.Ref(picker),
    ),
  ];
});

const Tool = (label: string, icon: string, onClick: () => unknown, options?: Common.IButtonOptions) =>
  Common.Button(onClick, Common.Icon(icon), { label, ...options });

const Divider = Common.Separator({ direction: "vertical" });

const Title = Sheet({
  display: "flex",
  flexDirection: "row-reverse",
  gap: 10,
  margin: "0 6px",
  font: "inherit",
  fontWeight: 600,
  "& > span": { color: Theme.Muted, fontWeight: 400 },
});
