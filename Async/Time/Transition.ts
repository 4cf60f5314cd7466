import { MutableValue } from "../../Runtime";
import { Flag, NextSlot, type ISlot, type Place } from "../../Runtime/Seams/StateCalls";
import { WindowOf } from "./Frames";
import { OnFrame } from "./OnFrame";

export interface ITransitionOptions {
  /** Turns the share of the time that has passed into the share of the way. By default it starts fast and slows. */
  easing?: (time: number) => number;
}

interface IGlide extends ISlot {
  readonly place: Place;
  readonly shown: MutableValue<number>;
  from: number;
  to: number;
  elapsed: number;
  isMoving: boolean;
}

const EaseOut = (time: number): number => 1 - (1 - time) ** 3;

/**
 * A state call: a number that glides to `target` in `ms`, from wherever it is. It starts at the first target, and
 * jumps for a user who prefers reduced motion.
 */
export function Transition(target: number, ms: number, { easing = EaseOut }: ITransitionOptions = {}): number {
  const glide = NextSlot<IGlide>("Transition", (place) => ({
    place,
    from: target,
    to: target,
    elapsed: 0,
    isMoving: false,
    shown: new MutableValue(target),
  }));
  const { shown, place } = glide;

  if (!Object.is(glide.to, target)) {
    const from = shown.Value;
    const isMoving =
      ms > 0 &&
      Number.isFinite(target - from) &&
      !(place.flags & Flag.Server) &&
      !WindowOf(place).matchMedia?.("(prefers-reduced-motion: reduce)").matches;
    Object.assign(glide, { from, to: target, elapsed: 0, isMoving });
    if (!isMoving) shown.Value = target;
  }

  const Step = (delta: number): void => {
    glide.elapsed += delta;
    const time = glide.elapsed / ms;
    glide.isMoving = time < 1;
    shown.Value = glide.isMoving ? glide.from + (target - glide.from) * easing(time) : target;
    // The number may have arrived early, and it takes a render to leave the frame loop.
    if (!glide.isMoving) shown.NotifyChanged();
  };
  OnFrame(glide.isMoving && Step);
  return shown.Value;
}
