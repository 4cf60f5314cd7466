// CSS has no separate stops for opacity, and not every supported browser blends in another space. So a gradient is
// written in plain sRGB, with stops added wherever a browser's blend would stray from `EvaluateGradient`.
import { RgbOf, Round } from "../Colors/Channels";
import { ToHex } from "../Colors/Text";
import type { IColor } from "../Colors/Types";
import { EvaluateGradient, MixColors } from "./Evaluate";
import type { IGradient, IGradientOptions } from "./Types";

/** Which CSS function to write. */
export interface IGradientCssOptions extends IGradientOptions {
  /** By default `"linear"`. */
  shape?: "linear" | "radial" | "conic";
  /** What the function takes before its stops, such as `"to top"` or `"circle"`. A linear one runs rightwards by default. */
  geometry?: string;
}

/** How far the browser's blend may stray, out of 255. */
const Tolerance = 0.6;
const ShortestStretch = 1 / 4096;
/** Just before a place, a hard edge there has not begun. */
const Hair = 1e-9;

/** A gradient as a CSS image, such as `linear-gradient(90deg, #ff0000 0%, #0000ff 100%)`. */
export function GradientToCss(gradient: IGradient, options: IGradientCssOptions = {}): string {
  const { shape = "linear", geometry = shape === "linear" ? "90deg" : "" } = options;
  const At = (at: number): IColor => EvaluateGradient(gradient, at, options);
  const stops = geometry ? [geometry] : [];
  const Add = (at: number, color: IColor): void => {
    const stop = `${ToHex(RgbOf(color), color.a! < 1 ? color.a : undefined)} ${Round(at * 100, 1000)}%`;
    if (stop !== stops.at(-1)) stops.push(stop);
  };
  /** Adds the stops of a stretch, but for its first. */
  const Follow = (start: number, from: IColor, end: number, to: IColor): void => {
    const Fits = (share: number): boolean => IsNear(MixColors(from, to, share), At(start + (end - start) * share));
    if (end - start < ShortestStretch || [0.1, 0.3, 0.5, 0.7, 0.9].every(Fits)) return Add(end, to);
    const middle = (start + end) / 2;
    Follow(start, from, middle, At(middle));
    Follow(middle, At(middle), end, to);
  };

  let start = 0;
  let from = At(0);
  const inside = [...gradient.colors, ...(gradient.alphas ?? [])]
    .map((stop) => stop?.at)
    .filter((at) => at > 0 && at < 1);
  for (const end of new Set([...inside.sort((a, b) => a - b), 1])) {
    Add(start, from);
    const [before, after] = [At(end - Hair), At(end)];
    Follow(start, from, end, IsNear(before, after) ? after : before);
    [start, from] = [end, after];
  }
  return `${shape}-gradient(${stops.join(", ")})`;
}

/** Whether two colours look the same over any background. */
function IsNear(one: IColor, other: IColor): boolean {
  const Shown = ({ r, g, b, a = 1 }: IColor): number[] => [r * a, g * a, b * a, 255 * a];
  const wanted = Shown(other);
  return Shown(one).every((n, index) => Math.abs(n - wanted[index]!) < Tolerance);
}
