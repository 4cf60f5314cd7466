// A game calls this for each particle in each frame. It keeps nothing between calls, so keys may be edited in place.
import type { CurveEnd, ICurve, ICurveKey } from "./Types";

/**
 * Carries the time into `Evaluate`, and the value out. An engine allocates a box for each fraction that it passes to a
 * function that is too long to inline, and for each that it returns from one.
 */
const register = /*#__PURE__*/ new Float64Array(1);

/** The value of a curve at a time. With no keys it is 0. Of two keys at one time, the later holds from that time on. */
export function EvaluateCurve(curve: ICurve, time: number): number {
  register[0] = time;
  Evaluate(curve);
  return register[0];
}

function Evaluate(curve: ICurve): void {
  const { keys } = curve;
  const last = keys.length - 1;
  let time = register[0]!;
  register[0] = 0;
  if (last < 0) return;
  const start = keys[0]!.time;
  const end = keys[last]!.time;
  if (time < start || time > end) time = Wrap(time, start, end, time < start ? curve.before : curve.after);

  const index = IndexAt(keys, time);
  const from = keys[index]!;
  register[0] = from.value;
  if (index === last || !(time > start) || from.mode === "step") return;
  const to = keys[index + 1]!;
  const length = to.time - from.time;
  const rise = to.value - from.value;
  const share = (time - from.time) / length;

  // What each end would rise by over the whole stretch, at its slope. Asking `in` first keeps the slope out of a box.
  let early = 0;
  let late = 0;
  if (from.mode === "linear") early = late = rise;
  else {
    if ("outSlope" in from && from.outSlope != null) early = from.outSlope * length;
    else if (index > 0) early = AutoRise(rise, length, from, keys[index - 1]!, -1);
    if ("inSlope" in to && to.inSlope != null) late = to.inSlope * length;
    else if (index + 1 < last) late = AutoRise(rise, length, to, keys[index + 2]!, 1);
  }
  const change = share * (early + share * (3 * rise - 2 * early - late + share * (early + late - 2 * rise)));
  // A vertical slope is a step, as in Unity.
  if (isFinite(change)) register[0] += change;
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
  // The comparison is used as a mask, since a branch on it would be guessed wrongly half of the time.
  for (let count = keys.length; count > 1; count -= count >> 1)
    index += (count >> 1) & -(keys[index + (count >> 1)]!.time <= time);
  return index;
}

/**
 * What a stretch would rise by at the automatic slope of one of its keys, given the key `beyond` that one, which is
 * earlier for a `way` of -1. That slope is the harmonic mean of those of the lines to the key's neighbours, or 0 where
 * they differ in sign. So it is at most twice either, and a cubic overshoots only beyond three times.
 */
export function AutoRise(rise: number, length: number, key: ICurveKey, beyond: ICurveKey, way: number): number {
  const other = way * (beyond.value - key.value) * length;
  const weight = Math.abs(rise * (beyond.time - key.time)) + Math.abs(other);
  return weight && (rise * Math.abs(other) + Math.abs(rise) * other) / weight;
}
