import { Flag } from "../Places/Flags";
import type { Place } from "../Places/Place";
import { rendering } from "../Places/Scheduler";
import { Find, RootOf } from "../Places/Tree";
import { Untracked } from "../Values/Tracking";
import { Batch } from "../Values/Updates";
import { isMoving } from "./Move";

// Updates are synchronous, so a click can add a handler further up its own path. To keep that handler from hearing
// it, events are numbered as they are first seen, and a listener hears only those that came after it.
const eventNumber = Symbol();
let eventCount = 0;

function NumberOf(event: Event & { [eventNumber]?: number }): number {
  event[eventNumber] ??= ++eventCount;
  return event[eventNumber];
}

/** A window's `event` misses those of shadow roots and of other windows. */
let delivering: Event | undefined;

/** The event that is being dispatched. It may have reached only listeners that are not ours. */
export const EventUnderWay = (): Event | undefined => delivering ?? (globalThis as { event?: Event }).event;

/** The number of the latest event. */
export function Now(): number {
  // The event under way may have reached only listeners that are not ours.
  const { event } = globalThis as { event?: Event };
  if (event?.eventPhase) NumberOf(event);
  return eventCount;
}

/** Runs a user's handler as one batch. Its error, thrown or rejected, goes to the root's `onError` or the browser. */
export function Handle(place: Place, handler: () => unknown): void {
  // A removed element is silent, except for the `blur` that its removal itself fires.
  if (place.flags & Flag.Destroyed && !rendering) return;
  const Report = (error: unknown): void => {
    const root = RootOf(place);
    if (!root.kind.Catch!(root, error)) throw error;
  };
  Batch(() => {
    try {
      const result = Untracked(handler);
      if (result instanceof Promise) result.catch((error) => Batch(() => Report(error)));
    } catch (error) {
      Report(error);
    }
  });
}

/** Whether an event's path goes through an element at or under a place, wherever a portal has sent it. */
export const Reaches = (top: Place, path: readonly unknown[]): boolean =>
  !!Find(top, (place) => place.flags & Flag.Element && path.includes(place.dom));

/** Hands an event to a handler, if it is numbered above `since` and no move has caused it. */
export function Deliver(place: Place, event: Event, handler: (event: Event) => unknown, since = 0): void {
  if (NumberOf(event) <= since || isMoving) return;
  const outer = delivering;
  delivering = event;
  try {
    Handle(place, () => handler(event));
  } finally {
    delivering = outer;
  }
}

/** Listens on behalf of a place, to the events numbered above `since`. Returns a function that stops it. */
export function Listen(
  place: Place,
  target: EventTarget,
  type: string,
  handler: (event: Event) => unknown,
  options?: AddEventListenerOptions,
  since = Now(),
): () => void {
  const listener = (event: Event): void => Deliver(place, event, handler, since);
  target.addEventListener(type, listener, options);
  return () => target.removeEventListener(type, listener, options);
}
