// Opening and exporting, as the user meets them: questions, downloads and messages.
import * as Fields from "lithium-ts/Fields";
import { Download } from "../../Shared/Download";
import { Family, IsDrawn, IsShown } from "../Model/Model";
import type { Workspace } from "../Workspace";
import { Export } from "./Export";
import { FileNameOf, FindModel, type GivenFiles } from "./Given";
import { Load, type ILoaded } from "./Load";

/** The open model stays until the new one has been read whole. */
export async function Open(workspace: Workspace, given: GivenFiles | Promise<GivenFiles>): Promise<void> {
  const request = (workspace.opening.Value = {});
  // A smaller model that was chosen later may overtake this one.
  const IsLatest = () => workspace.opening.Is(request);
  let failure = "Nothing was opened.";
  try {
    const files = await given;
    const path = FindModel(files);
    failure = `${FileNameOf(path)} was not opened.`;
    const loaded = await Load(path, files);
    if (IsLatest()) Offer(workspace, loaded);
  } catch (error) {
    if (IsLatest()) workspace.Say("error", failure, (error as Error).message);
  } finally {
    if (IsLatest()) workspace.opening.Value = undefined;
  }
}

/** Shows a model, or first asks about the unsaved changes. */
export function Offer(workspace: Workspace, loaded: ILoaded): void {
  Fields.CommitEdits();
  if (workspace.history.IsDirty) workspace.waiting.Value = loaded;
  else Show(workspace, loaded);
}

export function Show(workspace: Workspace, { model, warnings }: ILoaded): void {
  workspace.Replace(model);
  if (warnings.length) workspace.Say("warning", `Opened ${model.name}.`, ...warnings);
}

/** Downloads the model as a .glb, and answers whether it did. */
export async function Save(workspace: Workspace): Promise<boolean> {
  if (!Fields.CommitEdits()) {
    workspace.Say("error", "Nothing was exported. Correct the value that you are typing, or press Escape.");
    return false;
  }
  const { history } = workspace;
  const model = workspace.model.Value;
  let wasEdited = false;
  const StopListening = history.Subscribe(() => (wasEdited = true));
  try {
    Download(`${model.name}.glb`, await Export(model));
  } catch (error) {
    workspace.Say("error", `${model.name}.glb was not exported.`, (error as Error).message);
    return false;
  } finally {
    StopListening();
  }
  // An edit that was made while the exporter worked is not in the file.
  if (!wasEdited) history.MarkSaved();
  const hasHidden = Family(model.scene).some((object) => IsDrawn(object) && !IsShown(object));
  if (hasHidden) workspace.Say("warning", `Exported ${model.name}.glb. Other programs will show its hidden objects.`);
  else workspace.notice.Value = undefined;
  return true;
}
