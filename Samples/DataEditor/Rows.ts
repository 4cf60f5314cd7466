// Inserting and deleting rows, each as one step. Both wait while a cell holds text that is refused.
import * as Fields from "lithium-ts/Fields";
import { AfterUpdate } from "lithium-ts/Runtime";
import { Count } from "../Shared/Count";
import type { Workspace } from "./Workspace";

/** The row goes beside the active one in the file, wherever a sort then shows it. With none, it goes at the end. */
export function InsertRow(workspace: Workspace, side: "above" | "below"): void {
  if (!Fields.CommitEdits()) return;
  const { Document: document, history } = workspace;
  const activeId = workspace.table.Value?.Active?.Id;
  const number = activeId === undefined ? 0 : document.NumberOf(activeId);
  const index = number ? number - (side === "above" ? 1 : 0) : document.Rows.Count;
  history.Transaction("Insert row", () => {
    history.Record(document.Rows, { onRestored: () => Reveal(workspace, Id) });
    const { Id } = document.Insert(index);
    Reveal(workspace, Id);
  });
}

export function DeleteRows(workspace: Workspace): void {
  if (!Fields.CommitEdits()) return;
  const { Document: document, history, selection, table } = workspace;
  // A row may have been selected before the filter took it out of sight.
  const wanted = new Set(workspace.TargetIds);
  const ids = table
    .Value!.ShownItems()
    .map(({ Id }) => Id)
    .filter((id) => wanted.has(id));
  history.Transaction(`Delete ${Count(ids.length, "row")}`, () => {
    history.Record(document.Rows, { onRestored: () => Reveal(workspace, ids[0]!) });
    document.Delete(ids);
    selection.Value = [];
  });
}

/** Takes the cursor to a row that has just come, or come back. */
function Reveal(workspace: Workspace, id: number): void {
  AfterUpdate(() => {
    if (!workspace.Document.NumberOf(id)) return;
    workspace.selection.Value = [id];
    workspace.FocusTable(id);
  });
}
