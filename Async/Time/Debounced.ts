import { Remember } from "../../Runtime";
import { Delay } from "./Timers";

/** A state call: `value` as it last stood for `ms` without a change. The first value counts at once. */
export function Debounced<T>(value: T, ms: number): T {
  const settled = Remember(value);
  Delay(!Object.is(settled.Value, value) && (() => (settled.Value = value)), ms, value);
  return settled.Value;
}
