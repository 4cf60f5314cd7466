// The shape of a curve between its keys, for drawing and editing it.
import { AutoSlope, EvaluateCurve } from "./Evaluate";
import type { Axis, IShownCurve } from "./Read";
import type { ICurveKey } from "./Types";

export type Keys = readonly ICurveKey[];
export type Side = "inSlope" | "outSlope";
export const Sides = ["inSlope", "outSlope"] as const;

/** The least and the greatest of some numbers. */
export type Extent = [low: number, high: number];

/** A key's slope for a stretch that is curved. */
export const OwnSlope = (keys: Keys, index: number, side: Side): number => keys[index]![side] ?? AutoSlope(keys, index);

/** How the curve goes from a key to the next. */
export function ModeAfter(keys: Keys, index: number): "curved" | "linear" | "step" {
  const [from, to] = [keys[index]!, keys[index + 1]!];
  if (from.time === to.time) return "step";
  return from.mode ?? (isFinite((from.outSlope ?? 0) + (to.inSlope ?? 0)) ? "curved" : "step");
}

/** The index of the key at which the stretch on one side of a key begins. */
export const StretchOn = (index: number, side: Side): number => (side === "inSlope" ? index - 1 : index);

/** The slope of the curve on one side of a key. There is none at a step, or beyond an end. */
export function SlopeOn(keys: Keys, index: number, side: Side): number | undefined {
  const first = StretchOn(index, side);
  const [from, to] = [keys[first], keys[first + 1]];
  if (!from || !to || from.mode === "step" || from.time === to.time) return undefined;
  return from.mode ? (to.value - from.value) / (to.time - from.time) : OwnSlope(keys, index, side);
}

/** The slope of the curved stretch after a key, as the factors of a share of its length squared, of that share, and of 1. */
function SlopeFactors(keys: Keys, index: number): [number, number, number] {
  const [from, to] = [keys[index]!, keys[index + 1]!];
  const straight = (to.value - from.value) / (to.time - from.time);
  const [first, last] = [OwnSlope(keys, index, "outSlope"), OwnSlope(keys, index + 1, "inSlope")];
  return [3 * (first + last) - 6 * straight, 6 * straight - 4 * first - 2 * last, first];
}

/** The slope at a time in the curved stretch after a key. */
export function SlopeAt(keys: Keys, index: number, time: number): number {
  const [a, b, c] = SlopeFactors(keys, index);
  const share = (time - keys[index]!.time) / (keys[index + 1]!.time - keys[index]!.time);
  return (a * share + b) * share + c;
}

/** The values at which the stretch after a key turns round. */
function TurnsAfter(keys: Keys, index: number): number[] {
  const [from, to] = [keys[index]!, keys[index + 1]];
  if (!to || (from.outSlope ?? to.inSlope) == null || ModeAfter(keys, index) !== "curved") return [];
  const [a, b, c] = SlopeFactors(keys, index);
  // This form of the roots also holds where `a` is 0.
  const q = -(b + (b < 0 ? -1 : 1) * Math.sqrt(b * b - 4 * a * c)) / 2;
  const shares = [q / a, c / q].filter((share) => share > 0 && share < 1);
  return shares.map((share) => EvaluateCurve({ keys }, from.time + share * (to.time - from.time)));
}

export function ExtentOf(numbers: Iterable<number>): Extent {
  let [low, high] = [Infinity, -Infinity];
  for (const number of numbers) {
    if (number < low) low = number;
    if (number > high) high = number;
  }
  return [low, high];
}

/** The limits of some curves along an axis, as far as they have any. */
export const LimitsOf = (curves: readonly IShownCurve[], axis: Axis): number[] =>
  curves.flatMap(({ ranges }) => [ranges[axis].min!, ranges[axis].max!]).filter(Number.isFinite);

/** How far some curves and their limits reach along an axis. It is never empty. */
export function ReachOf(curves: readonly IShownCurve[], axis: Axis): Extent {
  const numbers = LimitsOf(curves, axis);
  for (const { keys } of curves) {
    keys.forEach((key, index) => numbers.push(key[axis], ...(axis === "value" ? TurnsAfter(keys, index) : [])));
  }
  return Widened(ExtentOf(numbers));
}

/** Gives an extent of one number, or of none, some room. */
export function Widened([low, high]: Extent): Extent {
  if (high - low > 1e-9 * Math.abs(low)) return [low, high];
  if (!low || low > high) return [0, 1];
  return low > 0 ? [0, 2 * low] : [2 * low, 0];
}
