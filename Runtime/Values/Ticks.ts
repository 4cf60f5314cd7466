import { Batch, unhandled } from "./Updates";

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

/** Joins the one timer that a window has for an interval. Returns a function that leaves it. The last to leave stops it. */
export function JoinTimer(view: Window, interval: number, tick: () => void): () => void {
  const byInterval = timers.get(view) ?? new Map<number, ITimer>();
  const timer = byInterval.get(interval) ?? { ticks: new Set() };
  timers.set(view, byInterval.set(interval, timer));
  timer.ticks.add(tick);

  const { setInterval, clearInterval } = view;
  if (timer.startedBy !== setInterval) {
    timer.stop?.();
    const id = setInterval.call(view, () => RunEach(timer.ticks), interval);
    timer.startedBy = setInterval;
    timer.stop = () => clearInterval.call(view, id);
  }
  return () => {
    timer.ticks.delete(tick);
    if (timer.ticks.size) return;
    timer.stop!();
    byInterval.delete(interval);
  };
}
