import { Same } from "../Basics/Equality";
import type { ISlot } from "../Places/Place";
import { NextSlot } from "../Places/Slots";

/** A state call: what `value` was before it last changed, however many renders ago. At first it is `undefined`. */
export function Previous<T>(value: T): T | undefined {
  const slot = NextSlot<ISlot & { value: T; previous?: T }>("Previous", () => ({ value }));
  if (!Same(slot.value, value)) {
    slot.previous = slot.value;
    slot.value = value;
  }
  return slot.previous;
}
