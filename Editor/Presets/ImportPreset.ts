import { Untracked } from "../../Runtime";
import { History } from "../History/History";
import { edits } from "../Objects/Cells";
import { RootSchema, type Schema } from "../Objects/Schema";
import { IsBox } from "../Objects/Shapes";
import { ParsePreset, type PresetSource } from "./Parse";
import { Plan } from "./Plan";

export interface IImportOptions<T> {
  /** Its ranges and choices are checked too, and its `newItem`s make the items that the object lacks. */
  schema?: Schema<T>;
  /** Makes the import one step of this history. */
  history?: History;
  /** The name of that step. By default "Import preset". */
  name?: string;
}

/** Where a preset and an object did not meet, as paths such as `lights[2].power`. None of these stops an import. */
export interface IImportReport {
  /** In the preset, but not in the object. They were ignored. */
  readonly UnknownKeys: string[];
  /** In the object, but not in the preset. They keep their values. */
  readonly MissingKeys: string[];
  /** The preset has another value, but the object does not let it be set. */
  readonly ReadOnlyKeys: string[];
}

/** Sets an object's values from a preset. It checks everything first: if it throws a `PresetError`, nothing has changed. */
export function ImportPreset<T extends object>(
  object: T,
  preset: PresetSource,
  { schema, history = new History(), name = "Import preset" }: IImportOptions<NoInfer<T>> = {},
): IImportReport {
  const data = ParsePreset(preset);
  const plan = Untracked(() => new Plan(object, data, RootSchema(IsBox(object) ? object.Value : object, schema)));
  // A setter may still refuse its value. The transaction then takes back the writes before it.
  history.Transaction(name, () => {
    for (const { holder, Apply, Notify } of plan.writes) {
      history.Record(holder, { onRestored: Notify });
      Apply();
    }
    for (const { Notify } of plan.writes) Notify();
    edits.NotifyChanged();
  });
  return { UnknownKeys: plan.unknownKeys, MissingKeys: plan.missingKeys, ReadOnlyKeys: plan.readOnlyKeys };
}
