// Saves the values of an object or a material, and gives them to others.
import * as Editor from "lithium-ts/Editor";
import * as Fields from "lithium-ts/Fields";
import type * as THREE from "three";
import { Download } from "../../Shared/Download";
import { PickFiles } from "../../Shared/PickFiles";
import type { Workspace } from "../Workspace";

export type Target = THREE.Object3D | THREE.Material;

/** What says which one it is stays with it. */
const schema = { name: { transient: true }, userData: { transient: true } };

export function SavePreset(target: Target): void {
  if (!Fields.CommitEdits()) return;
  Download(`${target.name || target.type}.preset.json`, Editor.ExportPreset(target, { schema }));
}

/** One undo step, in which either all the targets change or none does. */
export async function ApplyPreset(workspace: Workspace, targets: readonly Target[]): Promise<void> {
  const [file] = await PickFiles({ accept: ".json" });
  if (!file) return;
  const { history } = workspace;
  try {
    const bytes = await file.arrayBuffer();
    const messages = history.Transaction(`Apply ${file.name}`, () =>
      targets.flatMap((target) => Editor.ImportPreset(target, bytes, { schema, history }).Messages),
    );
    const [first, ...others] = new Set(messages);
    const rest = others.length > 2 ? [...others.slice(0, 2), `There are ${others.length - 2} more.`] : others;
    if (first) workspace.Say("warning", `${file.name} was applied in part.`, first, ...rest);
    else workspace.notice.Value = undefined;
  } catch (error) {
    workspace.Say("error", `${file.name} was not applied.`, (error as Error).message);
  }
}
