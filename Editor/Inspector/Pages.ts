import { Foldout } from "../../Layout";
import type { Child, IComponent } from "../../Runtime";
import { Describe } from "../Objects/Kinds";

/** The most rows in one foldout. More are grouped in ranges, which are made only when opened. */
export const PageSize = 100;

/** The rows from `start` to `end`, in as many levels of ranges as it takes. */
export function Pages(
  start: number,
  end: number,
  keys: unknown[] | undefined,
  Row: (index: number) => IComponent,
): Child {
  if (end - start <= PageSize) return Array.from({ length: end - start }, (_, offset) => Row(start + offset));
  let size = PageSize;
  while (size * PageSize < end - start) size *= PageSize;
  return Array.from({ length: Math.ceil((end - start) / size) }, (_, page) => {
    const from = start + page * size;
    const to = Math.min(from + size, end);
    const header = [from, to - 1].map((index) => (keys ? Describe(keys[index]) : index)).join(" … ");
    return Foldout(header, () => Pages(from, to, keys, Row)).Id(`range ${size} ${from}`);
  });
}
