import type { Place } from "./Place";
import { Closest } from "./Tree";

/** Errors that nothing took. They are thrown to whoever caused the update, once it has finished. */
export const unhandled: unknown[] = [];

/** Hands an error to the nearest `Try`, else to the root's `onError`. A retry by that `Try` calls `onRetry`. */
export function Fail(place: Place | undefined, error: unknown, onRetry?: () => void): void {
  if (!Closest(place, (outer) => outer.kind.Catch?.(outer, error, onRetry))) unhandled.push(error);
}

/** Throws the unhandled errors from position `from` on, if there are any. */
export function ThrowUnhandled(from = 0): void {
  if (unhandled.length <= from) return;
  const errors = unhandled.splice(from);
  throw errors.length > 1 ? new AggregateError(errors, errors.map(String).join("\n")) : errors[0];
}
