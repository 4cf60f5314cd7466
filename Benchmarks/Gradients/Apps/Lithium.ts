import { EvaluateGradient, type GradientBlend } from "lithium-ts/Fields";

/** Gives the green of a gradient at a place, from 0 to 255. */
export function Prepare(colors: { at: number; color: string }[], blend: GradientBlend): (at: number) => number {
  const gradient = { colors, blend };
  return (at) => EvaluateGradient(gradient, at).g;
}
