import { Clamp, ConstrainNumber, NumberAt, StepNumber } from "../Numbers/Range";

/** How a slider's length maps to numbers. */
export interface IScale {
  min: number;
  max: number;
  step?: number;
  /** Equal distances are equal ratios. `min` must be above 0. */
  logarithmic?: boolean;
}

/** Where a value lies, from 0 to 1. */
export const ShareOf = (value: number, { min, max, logarithmic }: IScale): number =>
  Clamp(logarithmic ? Math.log(value / min) / Math.log(max / min) : (value - min) / (max - min), 0, 1) || 0;

export function ValueAt(share: number, scale: IScale): number {
  const { min, max, logarithmic } = scale;
  if (!logarithmic || share <= 0 || share >= 1) return NumberAt(share, scale);
  return ConstrainNumber(+(min * (max / min) ** share).toPrecision(3), scale);
}

/** The value after some arrow keys. On a logarithmic scale each is a hundredth of the length, and never nothing. */
export function StepOn(value: number, count: number, scale: IScale): number {
  if (!scale.logarithmic) return StepNumber(value, count, scale);
  const next = ValueAt(ShareOf(value, scale) + count / 100, scale);
  return (next - value) * count > 0 ? next : StepNumber(value, Math.sign(count), scale, +(value / 100).toPrecision(1));
}
