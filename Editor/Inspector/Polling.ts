// Plain objects tell nobody when they change. So a row keeps a print of what it shows, and compares it with the object
// after each edit, and at each tick while it is live and can be seen.
import { Cache, OnInit, RememberRef, Untracked } from "../../Runtime";
import { edits } from "../Objects/Changes";
import { AreEqual } from "../Objects/Walk";

/** The checks of one row, and of what is inside its foldout. */
export type Checks = Set<() => void>;

/** In a print: something that is made anew for each look, and so is compared by what it holds. */
export class ByContent {
  constructor(readonly value: unknown) {}
}

const IsSame = (a: unknown, b: unknown): boolean =>
  Object.is(a, b) || (a instanceof ByContent && b instanceof ByContent && AreEqual(a.value, b.value));

/** A state call: the checks of a row, and the function that runs them. */
export function UseChecks(): [checks: Checks, look: () => void] {
  const [checks, Look] = Cache(() => {
    const checks: Checks = new Set();
    return [checks, () => checks.forEach((check) => check())] as const;
  });
  OnInit(() => edits.Subscribe(Look));
  return [checks, Look];
}

/** A state call. The body renders again when its row looks, and `print` gives something else than it does now. */
export function UsePolled(checks: Checks, print: () => readonly unknown[]): void {
  const shown = RememberRef({ print, last: [] as readonly unknown[] });
  const Print = (): readonly unknown[] => {
    try {
      return shown.Value.print();
    } catch {
      return [];
    }
  };
  shown.Value.print = print;
  shown.Value.last = Print();
  OnInit(() => {
    const Check = (): void => {
      const [now, { last }] = [Untracked(Print), shown.Value];
      if (now.length !== last.length || now.some((part, index) => !IsSame(part, last[index]))) shown.NotifyChanged();
    };
    checks.add(Check);
    return () => checks.delete(Check);
  });
}
