import type { IManipulator } from "../../Runtime";
import { JoinTimer } from "../../Runtime/Seams/StateCalls";
import { DefinePerDocument } from "./PerDocument";
import { IsInSight, IsMarkedHidden, WatchSight } from "./Sight";

export interface IWhileSeenOptions {
  /** Milliseconds between two ticks. By default 100; 0 is never. */
  interval?: number;
  /** Hears the element go out of view and come back. It counts as seen to begin with. */
  onSeenChanged?: (isSeen: boolean) => unknown;
}

/**
 * Calls `onTick` regularly while the element is on screen in a visible page, and at once when it comes back into view.
 * Use it to follow what is not tracked. All the elements of a window share one timer for each interval.
 */
export function WhileSeen(onTick: () => unknown, options: IWhileSeenOptions = {}): IManipulator {
  return Ticking(onTick, options);
}

/** The manipulators that were out of view when they left a document, so that they hear of coming into view in the next. */
const unseen = /*#__PURE__*/ new WeakSet<object>();

const Ticking = /*#__PURE__*/ DefinePerDocument<[() => unknown, IWhileSeenOptions]>((element, latest, scope) => {
  let isSeen = !unseen.has(latest);
  let period = 0;
  let leaveTimer: (() => void) | undefined;

  const SetPeriod = (next: number): void => {
    if (next === period) return;
    period = next;
    leaveTimer?.();
    leaveTimer = period > 0 ? JoinTimer(() => Look(true), period, element.ownerDocument.defaultView!) : undefined;
  };
  const Look = (isDue = false): void => {
    const [onTick, { interval = 100, onSeenChanged }] = latest();
    const wasSeen = isSeen;
    const isInSight = IsInSight(element);
    isSeen = isInSight && !IsMarkedHidden(element);
    SetPeriod(isInSight ? interval : 0);
    if (isSeen !== wasSeen) scope.Run(() => onSeenChanged?.(isSeen));
    if (isSeen && period > 0 && (isDue || !wasSeen)) scope.Run(onTick);
  };

  const stopWatching = WatchSight(element, Look);
  Look();
  return {
    Update: Look,
    Dispose() {
      stopWatching();
      SetPeriod(0);
      if (isSeen) unseen.delete(latest);
      else unseen.add(latest);
    },
  };
});
