import { unhandled } from "../Values/Updates";
import type { Place } from "./Place";
import { Closest } from "./Tree";

/** Hands an error to the nearest `Try`, else to the root's `onError`. A retry by that `Try` calls `onRetry`. */
export function Fail(place: Place | undefined, error: unknown, onRetry?: () => void): void {
  if (!Closest(place, (outer) => outer.kind.Catch?.(outer, error, onRetry))) unhandled.push(error);
}
