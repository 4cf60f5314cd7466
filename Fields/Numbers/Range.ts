import { WithoutFloat32Dust } from "./Float32";
import { WithoutDust } from "./Parse";

/** The numbers that are allowed. */
export interface INumberRange {
  min?: number;
  max?: number;
  /** Only multiples of this are allowed, counted from `min`, or else from 0. */
  step?: number;
}

export const Clamp = (value: number, min = -Infinity, max = Infinity): number => Math.max(min, Math.min(max, value));

function DecimalsOf(value: number): number {
  const [digits, exponent] = WithoutDust(value).toExponential().split("e");
  return (digits!.split(".")[1]?.length ?? 0) - +exponent!;
}

/** `from + count * size`, with no more decimals than `from` and `size` have. */
export function Add(from: number, count: number, size: number): number {
  if (!isFinite(from + size)) return from + count * size;
  const decimals = Math.max(DecimalsOf(from), DecimalsOf(size), 0);
  return decimals > 100 ? from + count * size : +(from + count * size).toFixed(decimals) + 0;
}

const OriginOf = (min = 0): number => (isFinite(min) ? min : 0);

/** How many steps a value is from the origin. A hair off a whole number is that number, as is its form in 32 bits. */
function StepsTo(value: number, { min, step }: INumberRange): number {
  const steps = (value - OriginOf(min)) / step!;
  const nearest = Math.round(steps);
  const isOnStep =
    Math.abs(steps - nearest) < 1e-7 || (value % 1 && Math.fround(OriginOf(min) + nearest * step!) === value);
  return isOnStep ? nearest : WithoutDust(steps);
}

/** The allowed number that is nearest to a value. `NaN` and the infinities count as 0, unless a bound stops them. */
export function ConstrainNumber(value: number, range: INumberRange): number {
  const { min, max = Infinity, step = 0 } = range;
  value = Clamp(value, min, max);
  if (!isFinite(value)) value = Clamp(0, min, max);
  if (!(step > 0)) return value;
  const steps = Math.min(Math.round(StepsTo(value, range)), Math.floor(StepsTo(max, range)));
  // Beyond the safe integers, steps are finer than numbers are.
  return Number.isSafeInteger(steps) ? Clamp(Add(OriginOf(min), steps, step), min, max) : value;
}

/** What one arrow key adds: the step, or a round hundredth of the range, or `unbounded`. */
export function IncrementOf({ min = NaN, max = NaN, step = 0 }: INumberRange, unbounded = 1): number {
  return step > 0
    ? step
    : max > min && max - min < Infinity
      ? +`1e${Math.floor(Math.log10(max - min)) - 2}`
      : unbounded;
}

/** How far a count of increments goes. With a `step`, that is whole steps, and one at least. */
export const DistanceOf = (count: number, { step = 0 }: INumberRange, size: number): number =>
  WithoutDust(step > 0 ? Math.sign(count) * Math.ceil(Math.abs(count)) * step : count * size);

/** Moves a value by a count of increments. With a `step`, it moves by whole steps, and by one at least. */
export function StepNumber(value: number, count: number, range: INumberRange, size = IncrementOf(range)): number {
  if (!Number.isFinite(value)) value = ConstrainNumber(0, range);
  if (!count) return value;
  if (!(range.step! > 0))
    return ConstrainNumber(Add(WithoutFloat32Dust(value), 1, DistanceOf(count, range, size)), range);
  const steps = StepsTo(value, range);
  const next = count > 0 ? Math.floor(steps) + Math.ceil(count) : Math.ceil(steps) + Math.floor(count);
  return ConstrainNumber(OriginOf(range.min) + next * range.step!, range);
}

/** The allowed number at a share of the way from `min` to `max`, with no more digits than a pointer can mean. */
export function NumberAt(share: number, range: INumberRange & { min: number; max: number }): number {
  const { min, max, step } = range;
  const value = min + share * (max - min);
  const size = IncrementOf(range) / 10;
  const isExact = step || share <= 0 || share >= 1;
  return ConstrainNumber(isExact ? WithoutDust(value) : Add(0, Math.round(value / size), WithoutDust(size)), range);
}

/** Whether a range allows only whole numbers. */
export const IsWhole = ({ min, step = 0 }: INumberRange): boolean =>
  step > 0 && Number.isInteger(step) && Number.isInteger(OriginOf(min));

/** A range narrowed to whole numbers. */
export function WholeRange<TRange extends INumberRange>(range: TRange): TRange {
  const { min, max, step = 1 } = range;
  return { ...range, min: min && Math.ceil(min), max: max && Math.floor(max), step: Math.max(1, Math.round(step)) };
}
