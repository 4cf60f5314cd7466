import * as Common from "lithium-ts/Common";
import * as Layout from "lithium-ts/Layout";
import { Memo } from "lithium-ts/Runtime";
import { Divider, Title, Tool, UndoTools } from "../../Shared/Toolbars";
import * as Files from "../Files/Actions";
import * as Menus from "../Menus";
import type { ToolName } from "../Viewport/Gizmo";
import type { Workspace } from "../Workspace";

export const Toolbar = Memo(function Toolbar(workspace: Workspace) {
  const { history, model, showsGuides, tool } = workspace;
  const Mode = (name: ToolName, icon: string) =>
    Tool(name, icon, () => (tool.Value = name), { pressed: tool.Is(name) });
  return Layout.Toolbar(
    [
      Layout.MenuButton("File", Menus.FileMenu(workspace)),
      Layout.MenuButton("Edit", Menus.EditMenu(workspace)),
      Layout.MenuButton("Add", Menus.AddMenu(workspace)),
      Layout.MenuButton("Presets", Menus.PresetMenu(workspace)),
      Layout.MenuButton("View", Menus.ViewMenu(workspace)),
      Divider,
      Tool("Open a model", Common.FolderIcon, () => Menus.PickModel(workspace)),
      Tool("Export as .glb", Common.DownloadIcon, () => Files.Save(workspace)),
      Divider,
      ...UndoTools(history),
      Divider,
      Mode("Move", Common.MoveIcon),
      Mode("Rotate", Common.RefreshIcon),
      Mode("Scale", Common.ExternalIcon),
      Divider,
      Tool("Frame the selection", Common.ExpandIcon, () => Menus.Frame(workspace)),
      Tool("Guides", Common.GridIcon, () => (showsGuides.Value = !showsGuides.Value), {
        pressed: showsGuides.Value,
      }),
      Layout.Spacer(),
      Title(model.Value.name, history),
    ],
    { label: "Model" },
  );
});
