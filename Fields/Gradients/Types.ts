import type { ColorValue, IColorOptions } from "../Colors/Types";

/** A colour at a place from 0 to 1. */
export interface IColorStop {
  at: number;
  /** In any form that `ParseColor` reads. */
  color: ColorValue;
}

/** An opacity from 0 to 1, at a place from 0 to 1. */
export interface IAlphaStop {
  at: number;
  alpha: number;
}

/** How one stop leads to the next: mixed in sRGB, in linear light or in Oklab, or held until the next begins. */
export type GradientBlend = "srgb" | "linear" | "oklab" | "step";

/** A colour that changes from 0 to 1, as plain data. */
export interface IGradient {
  /** In order of place. */
  colors: readonly IColorStop[];
  /** In order of place. They multiply any opacity that the colours have themselves. */
  alphas?: readonly IAlphaStop[];
  /** By default `"srgb"`. */
  blend?: GradientBlend;
}

/** What the colours of a gradient's stops do not say of themselves, where they are objects. */
export type IGradientOptions = Pick<IColorOptions, "normalized" | "linear">;
