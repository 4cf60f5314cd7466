// Oklab, the space of CSS's `oklab()` and `oklch()`, in which equal distances look about equal.
import { ChannelOf, ToLinear } from "./Linear";
import type { Rgb } from "./Types";

/** Lightness from 0 to 1, then from green to red, and from blue to yellow. */
export type Oklab = [l: number, a: number, b: number];

export function ToOklab(rgb: Rgb): Oklab {
  const [r, g, b] = rgb.map((n) => ToLinear(n / 255)) as Rgb;
  const l = Math.cbrt(0.4122214708 * r + 0.5363325363 * g + 0.0514459929 * b);
  const m = Math.cbrt(0.2119034982 * r + 0.6806995451 * g + 0.1073969566 * b);
  const s = Math.cbrt(0.0883024619 * r + 0.2817188376 * g + 0.6299787005 * b);
  return [
    0.2104542553 * l + 0.793617785 * m - 0.0040720468 * s,
    1.9779984951 * l - 2.428592205 * m + 0.4505937099 * s,
    0.0259040371 * l + 0.7827717662 * m - 0.808675766 * s,
  ];
}

/** What lies outside sRGB is cut off, as a browser does when it draws. */
export function FromOklab([lightness, a, b]: Oklab): Rgb {
  const l = Cube(lightness + 0.3963377774 * a + 0.2158037573 * b);
  const m = Cube(lightness - 0.1055613458 * a - 0.0638541728 * b);
  const s = Cube(lightness - 0.0894841775 * a - 1.291485548 * b);
  return [
    ChannelOf(4.0767416621 * l - 3.3077115913 * m + 0.2309699292 * s),
    ChannelOf(-1.2684380046 * l + 2.6097574011 * m - 0.3413193965 * s),
    ChannelOf(-0.0041960863 * l - 0.7034186147 * m + 1.707614701 * s),
  ];
}

const Cube = (n: number): number => n * n * n;
