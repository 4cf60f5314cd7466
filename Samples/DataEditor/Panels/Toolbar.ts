import * as Async from "lithium-ts/Async";
import * as Common from "lithium-ts/Common";
import * as Fields from "lithium-ts/Fields";
import * as Layout from "lithium-ts/Layout";
import { Memo, OnChange, WithState, type IComponent } from "lithium-ts/Runtime";
import * as Utils from "lithium-ts/Utils";
import * as Workbench from "lithium-ts/Workbench";
import { HeaderLook, Title, Tools } from "../../Shared/Toolbars";
import type { AppCommands } from "../Commands";
import type { Workspace } from "../Workspace";

/** The menus, the most used commands, the file's name and the filter box. */
export function Toolbar(workspace: Workspace, commands: AppCommands): IComponent {
  const { open, save, format, undo, redo, insertAbove, insertBelow, deleteRows, filter, unsort, numbers } = commands;
  const menus = Layout.MenuBar([
    { label: "File", items: [open, save, commands.export, "separator", format] },
    { label: "Edit", items: [undo, redo, "separator", insertAbove, insertBelow, deleteRows] },
    { label: "View", items: [filter, unsort, numbers, "separator", Workbench.OpenPalette] },
  ]);
  const tools = Layout.Toolbar(
    [
      ...Tools([open, save], [undo, redo], [insertBelow, deleteRows]),
      Layout.Spacer(),
      WithState(() => Title(workspace.Document.Name, workspace.history)),
      FilterBox(workspace).WithStyle({ width: 220 }),
    ],
    { label: "Table" },
  );
  return Common.Element("header", { class: HeaderLook }, menus, tools);
}

const FilterBox = Memo(function FilterBox(workspace: Workspace) {
  // Going over a large file at each key would make typing stutter.
  const words = Async.Debounced(workspace.filterText.Value, 150);
  OnChange(() => workspace.Filter(words), words);
  const GoToRows = () => {
    workspace.Filter(workspace.filterText.Value);
    workspace.FocusTable();
  };
  return Fields.SearchField(workspace.filterText, {
    label: "Filter the rows",
    hideLabel: true,
    placeholder: "Filter the rows",
  }).Manipulate(Utils.Ref(workspace.filterBox), Utils.OnKey("Enter", GoToRows));
});
