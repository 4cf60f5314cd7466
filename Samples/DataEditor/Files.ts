// Opening, saving and exporting, as the user meets them: progress, questions, downloads and messages.
import * as Fields from "lithium-ts/Fields";
import { Batch } from "lithium-ts/Runtime";
import { Download } from "../Shared/Download";
import { PickFiles } from "../Shared/PickFiles";
import { UnsavedDialog } from "../Shared/UnsavedDialog";
import { DataDocument } from "./Document/DataDocument";
import { Export, LocalDecimalMark } from "./Document/Export";
import type { IChoices } from "./Document/Format";
import { EncodingDialog } from "./Panels/Dialogs";
import type { Workspace } from "./Workspace";

export async function Pick(workspace: Workspace): Promise<void> {
  const files = await PickFiles({ accept: ".csv,.tsv,.tab,.txt,.dat,.psv" });
  if (files.length) await Open(workspace, files);
}

/** The open file stays until the new one has been read whole. */
export async function Open(workspace: Workspace, [file, ...others]: File[]): Promise<void> {
  if (!file || others.length) return workspace.Fail("Drop one file at a time.");
  const next = await workspace.Run(`Opening ${file.name}`, `${file.name} was not opened.`, (work) =>
    DataDocument.Open(file, work),
  );
  if (!next) return;
  if (Fields.CommitEdits() && !workspace.history.IsDirty) return workspace.Replace(next);
  workspace.dialog.Value = UnsavedDialog(workspace.Document.Name, next.Name, {
    onCancel: () => workspace.CloseDialog(),
    onDiscard: () => workspace.Replace(next),
    onSave: () => Save(workspace, () => workspace.Replace(next)),
  });
}

/** Reads the open file in another way. Its bytes stay as they are, with the edits so far. */
export async function ReadAgain(workspace: Workspace, choices: IChoices): Promise<void> {
  const failure = "The file was not read again.";
  if (!CommitEdits(workspace, failure)) return;
  const { Document: document, history } = workspace;
  const next = await workspace.Run(`Reading ${document.Name}`, failure, (work) => document.ReadAgain(choices, work));
  if (!next) return;
  Batch(() => {
    const { IsDirty, CanUndo, CanRedo } = history;
    workspace.Show(next);
    if (!CanUndo && !CanRedo) return;
    // The earlier steps are about the earlier rows, so the way back to them leads through this one.
    history.Add({ Undo: () => workspace.Show(document), Redo: () => workspace.Show(next) }, { name: "Read again" });
    if (!IsDirty) history.MarkSaved();
  });
}

/** Downloads the file, and then calls `onSaved`. An edit that its encoding cannot hold brings a question first. */
export function Save(workspace: Workspace, onSaved?: () => void): void {
  workspace.CloseDialog();
  if (!CommitEdits(workspace, "Not saved.")) return;
  const { Document: document } = workspace;
  const misfit = document.FindMisfit();
  if (misfit) {
    workspace.dialog.Value = EncodingDialog(document.Describe(misfit), {
      onCancel: () => workspace.CloseDialog(),
      onConvert() {
        // Without the mark, Excel would go on reading it in the old encoding.
        document.Encoding.Value = { name: "UTF-8", hasByteOrderMark: true };
        Save(workspace, onSaved);
      },
    });
    return;
  }
  Download(document.Name, document.ToBytes());
  workspace.history.MarkSaved();
  workspace.problem.Value = undefined;
  onSaved?.();
}

/** The copy is no save: the file's own changes still count as unsaved. */
export async function ExportForSpreadsheets(workspace: Workspace): Promise<void> {
  const failure = "Nothing was exported.";
  if (!CommitEdits(workspace, failure)) return;
  const { Document: document } = workspace;
  const name = `${document.Name.replace(/\.\w+$/, "")} (for spreadsheets).csv`;
  const bytes = await workspace.Run(`Exporting ${name}`, failure, (work) => Export(document, LocalDecimalMark(), work));
  if (bytes) Download(name, bytes);
}

/** With refused text on screen, the file would not hold what the user sees. */
function CommitEdits(workspace: Workspace, failure: string): boolean {
  if (Fields.CommitEdits()) return true;
  workspace.Fail(`${failure} Correct the value that you are typing, or press Escape in it.`);
  return false;
}
