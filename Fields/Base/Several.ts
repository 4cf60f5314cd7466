import { Batch } from "../../Runtime";
import type { IField } from "./Types";

/** As `Set`, for a field over several values: it validates and writes what an edit makes of each. */
export function EditEach<T>(field: IField<T>, edit: (value: T) => T): boolean {
  const several = field.Several!;
  return Batch(() => {
    const refusal = several.Values.map((value) => field.Options.validate?.(edit(value))).find(Boolean);
    field.Refresh();
    if (refusal) field.Refuse(refusal);
    else field.Delegate(() => several.Edit(edit));
    return !refusal && field.IsEditable;
  });
}
