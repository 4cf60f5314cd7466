// A game calls this for each particle in each frame. It keeps nothing between calls, so keys may be edited in place, and
// its functions are small, so that an engine can inline them and need not box their numbers.
import type { CurveEnd, ICurve, ICurveKey } from "./Types";

/** The value of a curve at a time. With no keys it is 0. Of two keys at one time, the later holds from that time on. */
export function EvaluateCurve(curve: ICurve, time: number): number {
  const { keys } = curve;
  if (!keys.length) return 0;
  const start = keys[0]!.time;
  const end = keys[keys.length - 1]!.time;
  if (time < start || time > end) time = Wrap(time, start, end, time < start ? curve.before : curve.after);
  if (time >= end) return keys[keys.length - 1]!.value;
  return time >= start ? ValueAfter(keys, IndexAt(keys, time), time) : keys[0]!.value;
}

/** The time within the keys that stands for one beyond them. Where the curve does not repeat, it is the same time. */
function Wrap(time: number, start: number, end: number, way: CurveEnd | undefined): number {
  const length = end - start;
  const turns = (time - start) / length;
  if ((way !== "loop" && way !== "pingpong") || !isFinite(turns)) return time;
  const whole = Math.floor(turns);
  return start + (way === "pingpong" && whole % 2 ? 1 - turns + whole : turns - whole) * length;
}

/** The index of the last key at or before a time, or else 0. */
export function IndexAt(keys: readonly ICurveKey[], time: number): number {
  let index = 0;
  // The comparison is used as a number, since a branch on it would be guessed wrongly half of the time.
  for (let count = keys.length; count > 1; count -= count >> 1)
    index += (count >> 1) * +(keys[index + (count >> 1)]!.time <= time);
  return index;
}

function ValueAfter(keys: readonly ICurveKey[], index: number, time: number): number {
  const from = keys[index]!;
  const to = keys[index + 1]!;
  if (from.mode === "step") return from.value;
  const length = to.time - from.time;
  const share = (time - from.time) / length;
  const rise = to.value - from.value;
  if (from.mode === "linear") return from.value + share * rise;
  // How far the slope at each end takes the curve from the straight line.
  const early = (from.outSlope ?? AutoSlope(keys, index)) * length - rise;
  const late = (to.inSlope ?? AutoSlope(keys, index + 1)) * length - rise;
  const value = from.value + share * (rise + (1 - share) * (early - share * (early + late)));
  // A vertical slope is a step, as in Unity.
  return isFinite(value) ? value : from.value;
}

/**
 * The slope of a key that has none: that of the line between its neighbours, and flat at an end, a peak or a valley. A
 * cubic cannot overshoot while its slopes are at most three times that of its own stretch.
 */
export function AutoSlope(keys: readonly ICurveKey[], index: number): number {
  if (index < 1 || index > keys.length - 2) return 0;
  const previous = keys[index - 1]!;
  const key = keys[index]!;
  const next = keys[index + 1]!;
  const before = (key.value - previous.value) / (key.time - previous.time);
  const after = (next.value - key.value) / (next.time - key.time);
  if (!(before * after > 0)) return 0;
  const across = (next.value - previous.value) / (next.time - previous.time);
  return before > 0 ? Math.min(across, 3 * before, 3 * after) : Math.max(across, 3 * before, 3 * after);
}
