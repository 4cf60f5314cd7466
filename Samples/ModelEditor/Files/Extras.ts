// glTF has no place for some of what the inspector edits. Those values travel as a preset in a node's or material's
// `extras`, which other programs ignore.
import * as Editor from "lithium-ts/Editor";
import type * as THREE from "three";
import { Family, MaterialsOf } from "../Model/Model";

type Holder = THREE.Object3D | THREE.Material;

const Keys = [
  ...["visible", "castShadow", "receiveShadow", "frustumCulled", "renderOrder", "shadow", "decay", "zoom"],
  ...["side", "blending", "wireframe", "flatShading", "depthTest", "depthWrite", "toneMapped", "fog"],
];

const PresetOf = (holder: Holder) => JSON.parse(Editor.ExportPreset(holder, { only: Keys as never[] }));

const defaults = new Map<unknown, Record<string, unknown>>();

/** Adds to the definition of a node or material those of its values that are not the defaults. */
export function WriteExtras(holder: Holder, definition: { extras?: object }): void {
  const Class = holder.constructor as new () => Holder;
  if (!defaults.has(Class)) defaults.set(Class, PresetOf(new Class()).values);
  const preset = PresetOf(holder);
  const changed = Keys.filter(
    (key) => JSON.stringify(preset.values[key]) !== JSON.stringify(defaults.get(Class)![key]),
  );
  if (!changed.length) return;
  const values = Object.fromEntries(changed.map((key) => [key, preset.values[key]]));
  definition.extras = { ...definition.extras, lithium: { format: preset.format, version: preset.version, values } };
}

/** Applies what `WriteExtras` wrote, and gives a sentence for each preset that was refused. */
export function ReadExtras(scene: THREE.Scene): string[] {
  const objects = Family(scene);
  return [...objects, ...MaterialsOf(objects)].flatMap((holder) => {
    const { lithium: preset, ...others } = holder.userData;
    if (!preset) return [];
    holder.userData = others;
    try {
      Editor.ImportPreset(holder, JSON.stringify(preset));
      return [];
    } catch (error) {
      return `The editor's own settings for ${holder.name || holder.type} were left out. ${(error as Error).message}`;
    }
  });
}
