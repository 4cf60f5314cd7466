// A game calls this for each particle in each frame. It keeps nothing between calls, so keys may be edited in place.
import type { ICurve, ICurveKey } from "./Types";

/** The value of a curve at a time. With no keys it is 0. Of two keys at one time, the later holds from that time on. */
export function EvaluateCurve(curve: ICurve, time: number): number {
  if (!curve.keys.length) return 0;
  evaluator.Register = +time;
  evaluator.FindValue(curve);
  return evaluator.Register;
}

/** The slope of a key that has none. */
export function AutoSlope(keys: readonly ICurveKey[], index: number): number {
  evaluator.FindAutoSlope(keys, index);
  return evaluator.Register;
}

/** The index of the last key at or before a time, or else 0. */
export function IndexAt(keys: readonly ICurveKey[], time: number): number {
  let index = 0;
  // The comparison is used as a mask, since a branch on it would be guessed wrongly half of the time.
  for (let count = keys.length; count > 1; count -= count >> 1)
    index += (count >> 1) & -(keys[index + (count >> 1)]!.time <= time);
  return index;
}

/**
 * The longer steps, in a form that allocates nothing. An engine boxes each fraction that goes into or out of a function
 * that it has not inlined, so these share a register. They are methods because a minifier turns a function that is called
 * from one place into a closure, which is made at each call.
 */
class Evaluator {
  Register = NaN;

  /** Turns the time in the register into the curve's value. */
  FindValue(curve: ICurve): void {
    const { keys } = curve;
    if (curve.before || curve.after) this.Wrap(curve);
    const time = this.Register;
    const index = IndexAt(keys, time);
    const from = keys[index]!;
    this.Register = from.value;
    if (index === keys.length - 1 || !(time > from.time) || from.mode === "step") return;
    const to = keys[index + 1]!;
    const length = to.time - from.time;
    const rise = to.value - from.value;
    const share = (time - from.time) / length;

    // What the stretch would rise by at the slope of each end. Asking `in` first keeps a slope out of a box.
    let early = rise;
    let late = rise;
    if (from.mode !== "linear") {
      early = length * ("outSlope" in from && from.outSlope != null ? +from.outSlope : AutoSlope(keys, index));
      late = length * ("inSlope" in to && to.inSlope != null ? +to.inSlope : AutoSlope(keys, index + 1));
    }
    const change = share * (early + share * (3 * rise - 2 * early - late + share * (early + late - 2 * rise)));
    // A vertical slope is a step, as in Unity.
    this.Register = from.value + (isFinite(change) ? change : 0);
  }

  /** Brings the time in the register among the keys, if it lies beyond an end where the curve repeats. */
  private Wrap({ keys, before, after }: ICurve): void {
    const start = keys[0]!.time;
    const length = keys[keys.length - 1]!.time - start;
    const turns = (this.Register - start) / length;
    const way = turns < 0 ? before : turns > 1 && after;
    if ((way !== "loop" && way !== "pingpong") || !isFinite(turns)) return;
    const whole = Math.floor(turns);
    this.Register = start + (way === "pingpong" && whole % 2 ? 1 - turns + whole : turns - whole) * length;
  }

  /**
   * The slope is the harmonic mean of those of the lines to the key's neighbours. It is 0 where they differ in sign, and at
   * an end. So it is at most twice either, and a cubic overshoots only beyond three times.
   */
  FindAutoSlope(keys: readonly ICurveKey[], index: number): void {
    this.Register = 0;
    if (index < 1 || index > keys.length - 2) return;
    const previous = keys[index - 1]!;
    const key = keys[index]!;
    const next = keys[index + 1]!;
    const before = key.value - previous.value;
    const after = next.value - key.value;
    const weight = Math.abs(before) * (next.time - key.time) + Math.abs(after) * (key.time - previous.time);
    if (weight) this.Register = (before * Math.abs(after) + Math.abs(before) * after) / weight;
  }
}

const evaluator = /*#__PURE__*/ new Evaluator();
