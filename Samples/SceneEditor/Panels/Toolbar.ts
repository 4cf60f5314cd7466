import * as Common from "lithium-ts/Common";
import * as Layout from "lithium-ts/Layout";
import { Memo, RememberRef } from "lithium-ts/Runtime";
import * as Utils from "lithium-ts/Utils";
import { Divider, Title, Tool, UndoTools } from "../../Shared/Toolbars";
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
        ...UndoTools(history),
        Divider,
        Tool("Select", Common.PointerIcon, () => (tool.Value = "select"), { pressed: tool.Is("select") }),
        Tool("Pan", Common.MoveIcon, () => (tool.Value = "pan"), { pressed: tool.Is("pan") }),
        Divider,
        Tool("Snap to the grid", Common.GridIcon, () => (snaps.Value = !snaps.Value), { pressed: snaps.Value }),
        Tool("Fit the page", Common.ExpandIcon, () => camera.Fit()),
        Layout.Spacer(),
        Title(scene.Value.name.Value, history),
      ],
      { label: "Scene" },
    ),
    Common.Element("input", { type: "file", accept: ".json", hidden: true, onChange: OpenPicked }).Manipulate(
      Utils.Ref(picker),
    ),
  ];
});
