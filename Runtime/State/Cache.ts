import type { ISlot } from "../Composition/Kind";
import { SameItems } from "../Equality";
import { Untracked } from "../Values/Tracking";
import { ReadDependencies } from "./Dependencies";
import { NextSlot } from "./Slots";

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
