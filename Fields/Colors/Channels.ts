import type { IColor, Rgb } from "./Types";

/** The three channels of a colour, without its opacity. */
export const RgbOf = ({ r, g, b }: IColor): Rgb => [r, g, b];

/** A colour from three channels. */
export const ColorOf = ([r, g, b]: number[], a?: number): IColor => ({ r: r!, g: g!, b: b!, a });

/** Rounds to a whole number, or with a `scale` of 10 to tenths. */
export const Round = (value: number, scale = 1): number => Math.round(value * scale) / scale;
