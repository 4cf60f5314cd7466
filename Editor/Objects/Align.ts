import { IsObject } from "./Keys";

/** How a list became another: `count` items at `start` gave way to as many as there are `origins`. */
export interface IAlignment {
  readonly start: number;
  readonly count: number;
  /** For each of the new items, the old index of the item that it is or has replaced, or -1 if it was inserted. */
  readonly origins: number[];
}

/**
 * Works out which new item is which old one. Equal items are the same, in order. Of the rest, one that stands where an
 * old one stood has replaced it. So `[a, b]` to `[x, a, c]` is an insertion and a replacement.
 */
export function Align(old: readonly unknown[], next: readonly unknown[], mayReplaceObjects: boolean): IAlignment {
  const shorter = Math.min(old.length, next.length);
  let [start, tail] = [0, 0];
  while (start < shorter && Object.is(old[start], next[start])) start++;
  while (start + tail < shorter && Object.is(old[old.length - 1 - tail], next[next.length - 1 - tail])) tail++;
  const end = old.length - tail;
  const middle = next.slice(start, next.length - tail);

  /** The old indices of each item, last first. */
  const unmatched = new Map<unknown, number[]>();
  for (let index = end - 1; index >= start; index--) {
    if (!unmatched.get(old[index])?.push(index)) unmatched.set(old[index], [index]);
  }
  const origins = middle.map((item) => unmatched.get(item)?.pop() ?? -1);
  const free = new Set([...unmatched.values()].flat());
  const MayReplace = (index: number, item: unknown): boolean =>
    mayReplaceObjects || !(IsObject(old[index]) || IsObject(item));

  // Numbers that change in place, as a matrix's do, are equal to others only by chance.
  if (old.length === next.length) {
    const differing = middle.flatMap((item, offset) => (Object.is(item, old[start + offset]) ? [] : start + offset));
    if (
      differing.length <= 2 * free.size &&
      differing.every((index) => !IsObject(old[index]) && !IsObject(next[index]))
    ) {
      return { start, count: end - start, origins: middle.map((_, offset) => start + offset) };
    }
  }

  let expected = start;
  origins.forEach((origin, offset) => {
    if (origin < 0 && MayReplace(expected, middle[offset]) && free.delete(expected)) origins[offset] = expected;
    if (origins[offset]! >= 0) expected = origins[offset]! + 1;
  });
  return { start, count: end - start, origins };
}
