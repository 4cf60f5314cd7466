import { Untracked } from "../../Runtime";
import type { KeyOf, Schema } from "../Objects/Schema";
import { SchemaOfRoot } from "../Objects/Kinds";
import { Encoder } from "./Encoder";
import { FormatName, FormatVersion, type IPresetProblem } from "./Format";

export interface IExportOptions<T> {
  /** Its `transient` properties are left out, and its `choices` are saved by name. */
  schema?: Schema<T>;
  /** The properties to save. By default all, or those that the object's type names. */
  only?: readonly KeyOf<T>[];
  /** Hears of each thing that a preset cannot hold, such as a reference or a promise. An import tells of them too. */
  onSkipped?: (problem: IPresetProblem) => unknown;
}

/** The values of an object, as versioned JSON for `ImportPreset`. It throws a `PresetError` for a cycle. */
export function ExportPreset<T extends object>(object: T, options: IExportOptions<NoInfer<T>> = {}): string {
  const { values, notes, skipped } = Untracked(() => new Encoder(object, SchemaOfRoot(object, options)));
  for (const problem of skipped) options.onSkipped?.(problem);
  return PresetText(values, notes);
}

export function PresetText(values: unknown, notes: unknown): string {
  const text = JSON.stringify({ format: FormatName, version: FormatVersion, values, notes }, null, 2);
  // The reader takes this character, unescaped, for a sign that the text was decoded wrongly.
  return `${text.replaceAll("\uFFFD", "\\ufffd")}\n`;
}
