import { OnChange } from "../../Runtime";
import { Handle } from "../../Runtime/Seams/Elements";
import { NextSlot, type ISlot, type Place } from "../../Runtime/Seams/StateCalls";

/** A callback, or `false`, `null` or `undefined` to pause. */
export type Pausable<TArgs extends unknown[] = []> = ((...args: TArgs) => unknown) | false | null | undefined;

/**
 * The state call behind each timer. While there is a callback, `start` runs once the DOM is current, and again when a
 * dependency differs; it returns what stops it. `fire` runs the latest callback as a handler.
 */
export function Schedule<TArgs extends unknown[]>(
  call: string,
  callback: Pausable<TArgs>,
  start: (fire: (...args: TArgs) => void, place: Place) => () => void,
  dependencies: readonly unknown[],
): void {
  if (callback && typeof callback !== "function") throw new TypeError(`${call} takes its callback first.`);
  const slot = NextSlot<ISlot & { place: Place; callback?: Pausable<TArgs> }>(call, (place) => ({ place }));
  slot.callback = callback;
  const { place } = slot;
  const Fire = (...args: TArgs): void => Handle(place, () => slot.callback && slot.callback(...args));
  OnChange(() => callback && start(Fire, place), !callback, ...dependencies);
}
