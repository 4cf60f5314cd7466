// Telling the rest of the app what an inspector, a history or a preset has written.
import { NotifyBound } from "../../Fields";
import { Batch, MutableValue } from "../../Runtime";
import { TypeOf } from "./Types";

/** Changes after each such write, so that inspectors look at their plain objects again. */
export const edits = /*#__PURE__*/ new MutableValue(undefined);

/** What is waiting for the end of the edit under way. */
let waiting: { keys: Map<object, Set<string>>; listeners: Set<() => unknown> } | undefined;

/** Runs an edit as one batch. At its end, failed or not, each `onChanged` hears once of each key. */
export function Editing<T>(edit: () => T): T {
  if (waiting) return edit();
  return Batch(() => {
    const keys = new Map<object, Set<string>>();
    const listeners = new Set<() => unknown>();
    waiting = { keys, listeners };
    try {
      return edit();
    } finally {
      waiting = undefined;
      edits.NotifyChanged();
      for (const [instance, changed] of keys) for (const key of changed) TypeOf(instance).onChanged?.(instance, key);
      for (const listener of listeners) listener();
    }
  });
}

/** Says, inside `Editing`, that a property has changed, or something in it. */
export function NoteChange(owner: object, key: string): void {
  if (TypeOf(owner).onChanged) waiting?.keys.set(owner, (waiting.keys.get(owner) ?? new Set<string>()).add(key));
}

/** Runs a listener once at the end of `Editing`, after every `onChanged`. */
export function AfterEditing(listener: () => unknown): void {
  waiting?.listeners.add(listener);
}

/** Assigns a property through its accessor, and tells its bindings and its type. */
export function WriteProperty(owner: object, key: string, value: unknown): void {
  (owner as Record<string, unknown>)[key] = value;
  NotifyBound(owner, key);
  NoteChange(owner, key);
}

/** Gives a value other data, in place, and tells its bindings and its type. */
export function WriteData(instance: object, data: unknown): void {
  const { read, write, onChanged } = TypeOf(instance);
  const old = onChanged && { ...(read!(instance) as object) };
  write!(instance, data);
  NotifyBound(instance);
  if (!old) return;
  const entries =
    typeof data === "object" && data && !Array.isArray(data) ? Object.entries(data) : [["", NaN] as const];
  for (const [key, part] of entries) if (part !== (old as Record<string, unknown>)[key]) NoteChange(instance, key);
}
