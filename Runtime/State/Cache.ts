import { SameItems } from "../Basics/Equality";
import type { ISlot } from "../Places/Place";
import { NextSlot } from "../Places/Slots";
import { Untracked } from "../Values/Tracking";
import { ReadDependencies } from "./Dependencies";

/** The result of `factory`, computed again only when a dependency differs. A mutable value differs once it has changed. */
export function Cache<T>(factory: () => T, ...dependencies: unknown[]): T {
  const slot = NextSlot<ISlot & { value?: T; seen?: unknown[] }>("Cache", () => ({}));
  const seen = ReadDependencies(dependencies);
  if (!slot.seen || !SameItems(slot.seen, seen)) {
    slot.value = Untracked(factory);
    slot.seen = seen;
  }
  return slot.value as T;
}
