import { PendingEdits } from "../../Utils";
import type { IField } from "./Types";

type AnyField = Pick<IField<unknown>, "Commit" | "Error">;

/** For each field in which typed text has been refused, the ways to ask its boxes whether they still show such text. */
export const refusing = /*#__PURE__*/ new Map<AnyField, Set<() => boolean>>();

/**
 * Ends the typing or drag under way in any field, as before a save.
 * Returns false while any field shows typed text that is refused, whether that happened now or earlier.
 */
export function CommitEdits(): boolean {
  const fields = [...PendingEdits];
  for (const field of fields) field.Commit();
  const showsRefusedText = [...refusing.values()].some((boxes) => [...boxes].some((isRefused) => isRefused()));
  return !showsRefusedText && fields.every((field) => !field.Error);
}
