import type { Description } from "../Descriptions/Component";
import type { Place } from "../Places/Place";

/** Hears what the engine decides, in the middle of a render. It must change nothing. */
export interface IObserver {
  /** A body is about to run. Its flags and its reads still say why. */
  Rendering(body: Place): void;
  /** For each new child of `parent`, `sources` has the position of the old one that it continues, or -1. */
  Matched(parent: Place, old: readonly Place[], next: readonly Description[], sources: Int32Array): void;
}

/** Set while a debugger is open. */
export let observer: IObserver | undefined;

export function ObserveWith(next: IObserver | undefined): void {
  observer = next;
}
