import type { Condition } from "../Runtime";

/** Scope functions over any value. */
export const ObjectUtils = {
  /** Returns what `transform` makes of the value. */
  Let<T, TResult>(value: T, transform: (value: T) => TResult): TResult {
    return transform(value);
  },

  /** Calls `action` with the value, and returns the value. */
  Run<T>(value: T, action: (value: T) => unknown): T {
    action(value);
    return value;
  },

  /** Returns what `transform` makes of the value if the condition holds, and the value itself if not. */
  When<T>(value: T, condition: Condition, transform: (value: T) => T): T {
    return condition ? transform(value) : value;
  },
};
