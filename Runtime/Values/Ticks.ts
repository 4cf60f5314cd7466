import { Development } from "../Basics/Development";
import { Batch, unhandled } from "./Updates";

/** A timer takes any longer time for none at all. */
export const MaxTime = 2 ** 31 - 1;

interface ITimer {
  readonly ticks: Set<() => void>;
  /** The `setInterval` that started it. A test's fake timers replace that function, and drop what it had started. */
  startedBy?: unknown;
  stop?: () => void;
}

const timers = /*#__PURE__*/ new WeakMap<Window, Map<number, ITimer>>();

/** Runs actions in one batch. One that throws is reported, and does not stop the others. */
export function RunEach(actions: Iterable<() => void>): void {
  Batch(() => {
    for (const action of actions) {
      try {
        action();
      } catch (error) {
        unhandled.push(error);
      }
    }
  });
}

/** Calls `tick` every `interval` ms, in one batch with all others of that interval. Returns a function that stops it. */
export function JoinTimer(tick: () => void, interval: number, view: Window = window): () => void {
  Development?.Require(
    typeof tick === "function" && interval > 0,
    () => "JoinTimer needs a function, and then an interval above 0 ms.",
  );
  const byInterval = timers.get(view) ?? new Map<number, ITimer>();
  const timer = byInterval.get(interval) ?? { ticks: new Set() };
  timers.set(view, byInterval.set(interval, timer));
  // One function may join twice.
  const own = (): void => tick();
  timer.ticks.add(own);

  const { setInterval, clearInterval } = view;
  if (timer.startedBy !== setInterval) {
    timer.stop?.();
    const id = setInterval.call(view, () => RunEach(timer.ticks), Math.min(interval, MaxTime));
    timer.startedBy = setInterval;
    timer.stop = () => clearInterval.call(view, id);
  }
  return () => {
    if (!timer.ticks.delete(own) || timer.ticks.size) return;
    timer.stop!();
    byInterval.delete(interval);
  };
}
