import { Untracked } from "../../Runtime";
import { History } from "../History/History";
import { Editing } from "../Objects/Changes";
import { SchemaOfRoot } from "../Objects/Kinds";
import type { KeyOf, Schema } from "../Objects/Schema";
import { Import } from "./Import";
import { ParsePreset, type PresetSource } from "./Parse";
import { Plan } from "./Plan";
import type { IImportResult } from "./Report";

export interface IImportOptions<T> {
  /** Its ranges and choices are checked too, and its `newItem`s make the items that the object lacks. */
  schema?: Schema<T>;
  /** The properties to set. By default all, or those that the object's type names. */
  only?: readonly KeyOf<T>[];
  /** Makes the import one step of this history. */
  history?: History;
  /** The name of that step. By default "Import preset". */
  name?: string;
}

/** Sets an object's values from a preset. It checks everything first: if it throws a `PresetError`, nothing has changed. */
export function ImportPreset<T extends object>(
  object: T,
  preset: PresetSource,
  options: IImportOptions<NoInfer<T>> = {},
): IImportResult {
  const { history = new History(), name = "Import preset" } = options;
  const parsed = ParsePreset(preset);
  const schema = Untracked(() => SchemaOfRoot(object, options));
  // A setter may still refuse its value. The transaction then takes back the writes before it.
  return Editing(() => history.Transaction(name, () => Import(() => new Plan(object, parsed, schema), history)));
}
