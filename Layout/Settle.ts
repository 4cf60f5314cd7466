import type { Child } from "../Runtime";
import { Describe } from "../Runtime/Seams/Kinds";
import { RenderSlot, type Slot } from "../Utils";

/** Reads a slot's iterable now, as a container must: its body may show the slot later, and more than once. */
export const Settle = <TSlot extends Slot<never>>(slot: TSlot): TSlot =>
  (typeof slot === "function" ? slot : Describe(slot)) as TSlot;

/**
 * Settles a container's content, and gives the function that shows it. An array stands for the container's arguments:
 * its children are fixed ones, which need no ids.
 */
export function Spread<TArgs extends unknown[] = []>(slot: Slot<TArgs>): (...args: TArgs) => Child[] {
  const parts = (Array.isArray(slot) ? (slot as Child[]) : [slot]).map(Settle);
  return (...args) => parts.map((part) => RenderSlot<TArgs>(part, ...args));
}
