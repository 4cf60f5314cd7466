import type { Child } from "../Runtime";
import { RenderSlot, SettleSlot, type Slot } from "../Utils";

/**
 * Settles a container's content, and gives the function that shows it. An array stands for the container's arguments:
 * its children are fixed ones, which need no ids.
 */
export function Spread<TArgs extends unknown[] = []>(slot: Slot<TArgs>): (...args: TArgs) => Child[] {
  const parts = (Array.isArray(slot) ? (slot as Child[]) : [slot]).map(SettleSlot);
  return (...args) => parts.map((part) => RenderSlot<TArgs>(part, ...args));
}
