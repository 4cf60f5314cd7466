/** Equality as a `Map` has it: `NaN` is `NaN`, and `0` is `-0`. */
export const Same = (a: unknown, b: unknown): boolean => a === b || Object.is(a, b);

/** Storing an equal primitive is no change. Storing an object always is: it may have been edited in place. */
export const IsChange = (old: unknown, next: unknown): boolean => !Same(old, next) || Object(next) === next;

const none: readonly unknown[] = [];

export function SameItems(a = none, b = none): boolean {
  if (a.length !== b.length) return false;
  for (let i = 0; i < a.length; i++) if (!Object.is(a[i], b[i])) return false;
  return true;
}
