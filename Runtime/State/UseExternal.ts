import { Same } from "../Basics/Equality";
import { Flag } from "../Places/Flags";
import type { ISlot, Place } from "../Places/Place";
import { Invalidate } from "../Places/Scheduler";
import { NextSlot } from "../Places/Slots";
import { Untracked } from "../Values/Tracking";
import { Batch } from "../Values/Updates";
import { OnChange } from "./Lifecycle";

/** Starts to call `listener` after each change. Returns what stops it: a function, or an RxJS-style subscription. */
export type SubscribeExternal = (listener: () => void) => (() => unknown) | { unsubscribe(): unknown };

class External<T> implements ISlot {
  read!: () => T;
  value!: T;

  constructor(readonly place: Place) {}

  IsStale(): boolean {
    try {
      return !Same(Untracked(this.read), this.value);
    } catch {
      // What it reads may be gone, and its parent about to drop it. If not, the render reports the error.
      return true;
    }
  }

  /** A store calls its listeners in any order. Stale ancestors join the update, so that parents still render first. */
  Check(): void {
    if (this.place.flags & Flag.Destroyed || !this.IsStale()) return;
    Batch(() => {
      Invalidate(this.place, true);
      for (let outer = this.place.parent; outer; outer = outer.parent) {
        if (outer.slots?.some((slot) => slot instanceof External && slot.IsStale())) Invalidate(outer, true);
      }
    });
  }
}

/**
 * A state call that follows a foreign store: it returns what `read` gives, and renders again when that differs.
 * It subscribes once the component is in the DOM, and anew when a dependency differs.
 */
export function UseExternal<T>(subscribe: SubscribeExternal, read: () => T, ...dependencies: unknown[]): T {
  const external = NextSlot("UseExternal", (place) => new External<T>(place));
  OnChange(
    () => {
      const subscription = subscribe(() => external.Check());
      // The store may have changed since the render.
      external.Check();
      return typeof subscription === "function" ? subscription : () => subscription.unsubscribe();
    },
    ...dependencies,
  );
  external.read = read;
  const value = read();
  external.value = value;
  return value;
}
