// An effect's file is a preset, and so is each example. Opening one is an undo step, so there is nothing to ask first.
import * as Editor from "lithium-ts/Editor";
import * as Fields from "lithium-ts/Fields";
import { Download } from "../Shared/Download";
import { EffectSchema as schema, type Effect } from "./Model/Effect";
import type { Workspace } from "./Workspace";

export function Save({ effect, history, problem }: Workspace): void {
  problem.Value = Fields.CommitEdits() ? undefined : "Not saved: a value is not valid. Correct it, and save again.";
  if (problem.Value) return;
  Download(`${effect.name.Value.trim() || "Untitled"}.effect.json`, Editor.ExportPreset(effect, { schema }));
  history.MarkSaved();
}

export async function Open({ effect, history, problem }: Workspace, file: File | undefined): Promise<void> {
  if (!file) return;
  try {
    const name = `Open ${file.name}`;
    const { Messages } = Editor.ImportPreset(effect, await file.arrayBuffer(), { schema, history, name });
    const more = Messages.length > 1 ? ` There are ${Messages.length - 1} more such faults.` : "";
    problem.Value = Messages[0] && `${file.name} does not quite fit. ${Messages[0]}${more}`;
    if (!problem.Value) history.MarkSaved();
  } catch (error) {
    problem.Value = `${file.name} was not opened. ${(error as Error).message}`;
  }
}

export function Apply({ effect, history }: Workspace, example: Effect): void {
  const preset = Editor.ExportPreset(example, { schema });
  Editor.ImportPreset(effect, preset, { schema, history, name: `Apply ${example.name.Value}` });
}
