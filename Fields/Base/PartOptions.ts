import type { IField } from "./Types";

/** The options of a field inside another's editor, which make its gestures those of the outer one. */
export const PartOptions = (
  field: Pick<IField<unknown>, "Translate" | "IsEditable" | "Commit" | "Cancel">,
  label: string,
) => ({
  label: field.Translate(label),
  readOnly: !field.IsEditable,
  onCommit: () => field.Commit(),
  onCancel: () => field.Cancel(),
});
