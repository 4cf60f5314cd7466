import type { Condition } from "../../Runtime";

/** Red, green and blue from 0 to 255, and opacity from 0 to 1. */
export interface IColor {
  r: number;
  g: number;
  b: number;
  a?: number;
}

/** A hex or CSS string, a number such as `0xff8800`, or `{ r, g, b, a? }`. */
export type ColorValue = string | number | IColor;

/** What a colour value does not say of itself. */
export interface IColorOptions {
  /** Whether there is an opacity to edit. By default, if the value has one. With it, a number is `0xRRGGBBAA`. */
  alpha?: boolean;
  /** Whether the `r`, `g` and `b` of an object run from 0 to 1, and not to 255. By default its numbers decide. */
  normalized?: Condition;
  /** Whether the `r`, `g` and `b` of an object are linear light from 0 to 1. By default, if it is three.js's `Color`. */
  linear?: boolean;
  /** An object is a colour from 0 to 1 times an intensity, which a field lets go up to this. */
  maxIntensity?: number;
  /** That intensity. With `maxIntensity`, it is by default the object's largest channel, or 1. */
  intensity?: number;
}

/** Red, green and blue in sRGB, from 0 to 255. */
export type Rgb = [r: number, g: number, b: number];

/** A change to a colour. What it leaves out stays as it is. */
export interface IColorEdit {
  rgb?: Rgb;
  a?: number;
}
