import { SampleEncoder, type SampleArray } from "../Base/Samples";
import { EvaluateCurve } from "./Evaluate";
import type { ICurve } from "./Types";

/** Which part of a curve to sample. */
export interface ISampleCurveOptions {
  /** The time of the first sample. By default that of the first key. */
  from?: number;
  /** The time of the last sample. By default that of the last key. */
  to?: number;
}

/**
 * Fills an array with a curve's values at even times, as for a texture, and returns it. An array of whole numbers gets
 * 0 to 1 over its whole range.
 */
export function SampleCurve<T extends SampleArray>(curve: ICurve, target: T, options: ISampleCurveOptions = {}): T {
  const { from = curve.keys[0]?.time ?? 0, to = curve.keys.at(-1)?.time ?? 0 } = options;
  const Encode = SampleEncoder(target);
  for (let index = 0; index < target.length; index++) {
    const share = index && index / (target.length - 1);
    // Dust must not take the last sample past the last key, where a loop starts again.
    target[index] = Encode(EvaluateCurve(curve, share < 1 ? from + share * (to - from) : to));
  }
  return target;
}
