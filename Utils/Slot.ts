import type { Child } from "../Runtime";
import { Branch, Describe } from "../Runtime/Seams/Kinds";

/** What a container takes for a part of itself: a child, or a function that makes one from the container's arguments. */
export type Slot<TArgs extends unknown[] = []> = Child | ((...args: TArgs) => Child);

/** Shows a slot. A function runs as a body of its own, so it may call the state functions, and runs only when shown. */
export function RenderSlot<TArgs extends unknown[]>(slot: Slot<TArgs>, ...args: NoInfer<TArgs>): Child {
  return typeof slot === "function" ? Branch(undefined, slot, ...args) : slot;
}

/** Reads a slot's iterable now, as a container must: its body may show the slot later, and more than once. */
export const SettleSlot = <TSlot extends Slot<never>>(slot: TSlot): TSlot =>
  (typeof slot === "function" ? slot : Describe(slot)) as TSlot;
