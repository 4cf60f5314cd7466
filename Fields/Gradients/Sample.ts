import { SampleEncoder, type SampleArray } from "../Base/Samples";
import { ToLinear } from "../Colors/Linear";
import { EvaluateGradient } from "./Evaluate";
import type { IGradient, IGradientOptions } from "./Types";

/** How to lay out the samples of a gradient. */
export interface ISampleGradientOptions extends IGradientOptions {
  /** How many numbers a sample has: 4, the default, for red, green, blue and opacity, or 3 without the opacity. */
  channels?: 3 | 4;
  /** By default `"srgb"`. `"linear"` gives linear light, as vertex colours and textures of floats want it. */
  colorSpace?: "srgb" | "linear";
}

/**
 * Fills an array with a gradient's colours at even places from 0 to 1, as for a texture, and returns it. An array of
 * floats gets 0 to 1, and one of whole numbers gets that over its whole range. The opacity is not multiplied in.
 */
export function SampleGradient<T extends SampleArray>(
  gradient: IGradient,
  target: T,
  options: ISampleGradientOptions = {},
): T {
  const { channels = 4, colorSpace } = options;
  const count = target.length / channels;
  if (count % 1) throw new RangeError(`A sample has ${channels} numbers, so give an array whose length is a multiple.`);
  const Encode = SampleEncoder(target);
  const Channel = (n: number): number => Encode(colorSpace === "linear" ? ToLinear(n / 255) : n / 255);
  for (let index = 0; index < count; index++) {
    const { r, g, b, a = 1 } = EvaluateGradient(gradient, index && index / (count - 1), options);
    const start = index * channels;
    target[start] = Channel(r);
    target[start + 1] = Channel(g);
    target[start + 2] = Channel(b);
    if (channels > 3) target[start + 3] = Encode(a);
  }
  return target;
}
