// All that the user can do, apart from editing cells. Menus, buttons, keys and the palette all come from here.
import { DefineCommand } from "lithium-ts/Commands";
import * as Common from "lithium-ts/Common";
import * as Editor from "lithium-ts/Editor";
import { Count } from "../Shared/Count";
import { ExportForSpreadsheets, Pick, ReadAgain, Save } from "./Files";
import { FormatDialog } from "./Panels/FormatDialog";
import { DeleteRows, InsertRow } from "./Rows";
import type { Workspace } from "./Workspace";

export type AppCommands = ReturnType<typeof DefineCommands>;

export function DefineCommands(workspace: Workspace) {
  const [undo, redo] = Editor.HistoryCommands(workspace.history);
  return {
    open: DefineCommand({
      id: "file.open",
      label: "Open…",
      category: "File",
      icon: Common.FolderIcon,
      shortcut: "Mod+O",
      run: () => Pick(workspace),
    }),
    save: DefineCommand({
      id: "file.save",
      label: "Save",
      category: "File",
      icon: Common.SaveIcon,
      shortcut: "Mod+S",
      run: () => Save(workspace),
    }),
    export: DefineCommand({
      id: "file.export",
      label: "Export for spreadsheets",
      category: "File",
      icon: Common.DownloadIcon,
      run: () => ExportForSpreadsheets(workspace),
    }),
    format: DefineCommand({
      id: "file.format",
      label: "How the file is read…",
      category: "File",
      icon: Common.SettingsIcon,
      run: () => ShowFormat(workspace),
    }),
    undo,
    redo,
    insertAbove: DefineCommand({
      id: "rows.insertAbove",
      label: "Insert a row above",
      category: "Edit",
      enabled: () => workspace.TargetIds.length > 0,
      run: () => InsertRow(workspace, "above"),
    }),
    insertBelow: DefineCommand({
      id: "rows.insertBelow",
      label: "Insert a row below",
      category: "Edit",
      icon: Common.AddIcon,
      shortcut: "Mod+I",
      run: () => InsertRow(workspace, "below"),
    }),
    deleteRows: DefineCommand({
      id: "rows.delete",
      label: () => `Delete ${Count(workspace.TargetIds.length || 1, "row")}`,
      category: "Edit",
      icon: Common.TrashIcon,
      variant: "danger",
      shortcut: "Mod+Shift+Backspace",
      enabled: () => workspace.TargetIds.length > 0,
      run: () => DeleteRows(workspace),
    }),
    filter: DefineCommand({
      id: "view.filter",
      label: "Filter the rows",
      category: "View",
      icon: Common.FilterIcon,
      shortcut: "Mod+F",
      run() {
        workspace.filterBox.Value?.focus();
        workspace.filterBox.Value?.select();
      },
    }),
    unsort: DefineCommand({
      id: "view.unsort",
      label: "Show the order of the file",
      category: "View",
      enabled: () => workspace.sort.Value.length > 0,
      run: () => (workspace.sort.Value = []),
    }),
    numbers: DefineCommand({
      id: "column.numbers",
      label: "Read the column as numbers",
      category: "View",
      enabled: () => !!workspace.ActiveColumn,
      checked: () => workspace.ActiveColumn?.Kind === "number",
      run() {
        const { Index, Kind } = workspace.ActiveColumn!;
        return ReadAgain(workspace, { kinds: { [Index]: Kind === "number" ? "text" : "number" } });
      },
    }),
  };
}

function ShowFormat(workspace: Workspace): void {
  workspace.dialog.Value = FormatDialog(workspace.Document, {
    onCancel: () => workspace.CloseDialog(),
    onApply(choices) {
      workspace.CloseDialog();
      return ReadAgain(workspace, choices);
    },
  });
}
