import { SameItems } from "../Basics/Equality";
import { WantCommit } from "../Places/Commits";
import { Fail } from "../Places/Errors";
import { Flag } from "../Places/Flags";
import type { ISlot, Place } from "../Places/Place";
import { NextSlot } from "../Places/Slots";
import { Batch } from "../Values/Updates";
import { ReadDependencies } from "./Dependencies";

/** Calls a lifecycle callback. Its error, thrown or rejected, is an error of the place. */
function Call(place: Place, callback: () => unknown): unknown {
  try {
    const result = callback();
    if (result instanceof Promise) result.catch((error) => Batch(() => Fail(place, error)));
    return result;
  } catch (error) {
    return Fail(place, error);
  }
}

/** Runs a callback once the DOM is current, if its dependencies differ from those of its last run. */
class Effect implements ISlot {
  callback!: () => unknown;
  dependencies!: readonly unknown[];
  #rendered: unknown[] = [];
  #committed?: unknown[];
  #cleanUp?: () => unknown;

  constructor(readonly place: Place) {}

  Refresh(): void {
    this.#rendered = ReadDependencies(this.dependencies);
    if (this.#IsDue()) WantCommit(this.place);
  }

  Commit(): void {
    if (this.place.flags & Flag.Server || !this.#IsDue()) return;
    this.#committed = this.#rendered;
    this.Dispose();
    if (this.place.flags & Flag.Destroyed) return;
    const result = Call(this.place, this.callback);
    if (typeof result === "function") this.#cleanUp = result as () => unknown;
    // The callback may have disposed its own root.
    if (this.place.flags & Flag.Destroyed) this.Dispose();
  }

  Dispose(): void {
    const cleanUp = this.#cleanUp;
    this.#cleanUp = undefined;
    if (cleanUp) Call(this.place, cleanUp);
  }

  #IsDue(): boolean {
    return !this.#committed || !SameItems(this.#committed, this.#rendered);
  }
}

function UseEffect(call: string, callback: () => unknown, dependencies: readonly unknown[]): void {
  const effect = NextSlot(call, (place) => new Effect(place));
  effect.callback = callback;
  effect.dependencies = dependencies;
  effect.Refresh();
}

/** Runs once, when the first render is in the DOM, children first. A function that it returns runs as `OnDestroy`. */
export function OnInit(callback: () => unknown): void {
  UseEffect("OnInit", callback, []);
}

/** As `OnInit`, and again after each render in which a dependency differs, its last clean-up first. */
export function OnChange(callback: () => unknown, ...dependencies: unknown[]): void {
  UseEffect("OnChange", callback, dependencies);
}

/** Runs the latest callback once, when the component goes, while its elements are still attached. */
export function OnDestroy(callback: () => unknown): void {
  NextSlot("OnDestroy", (place): ISlot => {
    let hasBegun = false;
    WantCommit(place);
    return {
      Commit() {
        hasBegun = !(place.flags & Flag.Server);
      },
      Dispose() {
        if (hasBegun) Call(place, this.value as () => unknown);
      },
    };
  }).value = callback;
}
