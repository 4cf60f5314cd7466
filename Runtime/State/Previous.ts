import type { ISlot } from "../Composition/Kind";
import { Same } from "../Equality";
import { NextSlot } from "./Slots";

/** A state call: what `value` was before it last changed, however many renders ago. At first it is `undefined`. */
export function Previous<T>(value: T): T | undefined {
  const slot = NextSlot<ISlot & { value: T; previous?: T }>("Previous", () => ({ value }));
  if (!Same(slot.value, value)) {
    slot.previous = slot.value;
    slot.value = value;
  }
  return slot.previous;
}
