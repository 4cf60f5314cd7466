import { Describe } from "../Runtime/Internal";
import type { Slot } from "../Utils";

/** Reads a slot's iterable now, as a container must: its body may show the slot later, and more than once. */
export const Settle = <TSlot extends Slot<never>>(slot: TSlot): TSlot =>
  (typeof slot === "function" ? slot : Describe(slot)) as TSlot;
