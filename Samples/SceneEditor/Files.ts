// A scene's file is a preset, so writing it, checking it and naming its faults take one call each.
import * as Editor from "lithium-ts/Editor";
import * as Fields from "lithium-ts/Fields";
import { Download } from "../Shared/Download";
import { Scene, SceneSchema } from "./Model/Scene";
import type { Workspace } from "./Workspace";

export function Save(workspace: Workspace): void {
  if (!Fields.CommitEdits()) {
    return workspace.Log(
      "error",
      "Not saved: a value is not valid. Correct it, or press Escape in it, then save again.",
    );
  }
  const scene = workspace.scene.Value;
  const name = `${scene.name.Value.trim() || "Untitled"}.scene.json`;
  Download(name, Editor.ExportPreset(scene, { schema: SceneSchema }));
  workspace.history.MarkSaved();
  workspace.Log("info", `Saved ${name}`);
}

export async function Open(workspace: Workspace, file: File): Promise<void> {
  const scene = new Scene();
  let report: Editor.IImportReport;
  try {
    report = Editor.ImportPreset(scene, await file.arrayBuffer(), { schema: SceneSchema });
    if (report.MissingKeys.includes("children")) throw new Error("It is a preset, but not of a scene.");
  } catch (error) {
    return workspace.Log("error", `${file.name} was not opened. ${(error as Error).message}`);
  }
  Show(workspace, scene, `Open ${file.name}`);
  const { length, 0: first } = report.UnknownKeys;
  if (length) workspace.Log("warning", `Ignored ${first}${length > 1 ? ` and ${length - 1} more unknown keys` : ""}.`);
}

/** Replaces the scene. Undo brings the last one back, so there is nothing to ask first. */
export function Show(workspace: Workspace, scene: Scene, name: string): void {
  const hadUnsavedWork = workspace.history.IsDirty;
  workspace.Command(name, () => {
    workspace.scene.Value = scene;
    workspace.Select([]);
  });
  workspace.history.MarkSaved();
  if (hadUnsavedWork) workspace.Log("warning", "The last scene had unsaved changes. Undo brings it back.");
}
