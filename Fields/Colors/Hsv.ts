import { Clamp } from "../Numbers/Range";
import type { Rgb } from "./Types";

/** Hue in degrees; saturation and brightness from 0 to 1. */
export type Hsv = [h: number, s: number, v: number];

/** The channels of a place in the picker. */
export function FromHsv([h, s, v]: Hsv): Rgb {
  const Channel = (offset: number): number => {
    const sector = (offset + h / 60) % 6;
    return 255 * v * (1 - s * Clamp(Math.min(sector, 4 - sector), 0, 1));
  };
  return [Channel(5), Channel(3), Channel(1)];
}

/** Grey has no hue, and black no saturation, so those come from `last`. */
export function ToHsv([r, g, b]: Rgb, last: Hsv = [0, 0, 0]): Hsv {
  const max = Math.max(r, g, b);
  const span = max - Math.min(r, g, b);
  const sector = max === r ? (g - b) / span + 6 : max === g ? (b - r) / span + 2 : (r - g) / span + 4;
  return [span ? (sector % 6) * 60 : last[0], max ? span / max : last[1], max / 255];
}

/** Hue in degrees; saturation and lightness from 0 to 1. */
export type Hsl = [h: number, s: number, l: number];

export function HsvToHsl([h, s, v]: Hsv): Hsl {
  const l = v * (1 - s / 2);
  return [h, l % 1 && (v - l) / Math.min(l, 1 - l), l];
}

export function HslToHsv([h, s, l]: Hsl): Hsv {
  const v = l + s * Math.min(l, 1 - l);
  return [h, v && 2 - (2 * l) / v, v];
}
