import { MaxTime } from "../../Runtime/Seams/StateCalls";
import { Schedule, type Pausable } from "./Schedule";

/**
 * A state call that runs the latest callback once, `ms` after the component appears. It starts over when `ms` or a
 * dependency differs, or a callback comes where there was none.
 */
export function Delay(callback: Pausable, ms: number, ...dependencies: unknown[]): void {
  const Start = (fire: () => void): (() => void) => {
    const timer = setTimeout(fire, Math.min(ms, MaxTime));
    return () => clearTimeout(timer);
  };
  Schedule("Delay", callback, Start, [ms, ...dependencies]);
}

/** As `Delay`, but every `ms`. With `false` for a callback it pauses. */
export function Interval(callback: Pausable, ms: number, ...dependencies: unknown[]): void {
  const Start = (fire: () => void): (() => void) => {
    const timer = setInterval(fire, Math.min(ms, MaxTime));
    return () => clearInterval(timer);
  };
  Schedule("Interval", callback, Start, [ms, ...dependencies]);
}
