// A gradient is read afresh at each call, so it may be changed in place, and its stops need not be in order.
import { Check } from "../Base/Development";
import { ColorOf, RgbOf } from "../Colors/Channels";
import { ParseColor } from "../Colors/Color";
import { ChannelOf, ToLinear } from "../Colors/Linear";
import { FromOklab, ToOklab } from "../Colors/Oklab";
import type { ColorValue, IColor, Rgb } from "../Colors/Types";
import { Clamp } from "../Numbers/Range";
import type { GradientBlend, IAlphaStop, IColorStop, IGradient, IGradientOptions } from "./Types";

/** Texts and numbers that have been read. Reading one takes far longer than mixing two. */
const known = /*#__PURE__*/ new Map<ColorValue, IColor | null>();
const MostKnown = 4096;

/** The colour of a stop, which must not be changed. Nothing, if it is none. */
export function ReadStop(color: ColorValue, options?: IGradientOptions): IColor | undefined {
  if (typeof color === "object") return ParseColor(color, options);
  let parsed = known.get(color);
  if (parsed === undefined) {
    if (known.size >= MostKnown) known.clear();
    parsed = ParseColor(color) ?? null;
    known.set(color, parsed);
    if (!parsed) Check?.UnreadColor(color);
  }
  return parsed ?? undefined;
}

/**
 * Finds the stops on either side of a place, and mixes what they hold. Of several at that very place, the last counts.
 * A stop that has no place, or that `read` makes nothing of, is passed over.
 */
function Between<TStop extends { at: number }, T>(
  stops: readonly TStop[],
  at: number,
  { blend }: IGradient,
  read: (stop: TStop, options?: IGradientOptions) => T | undefined,
  mix: (from: T, to: T, share: number, blend?: GradientBlend) => T,
  options?: IGradientOptions,
): T | undefined {
  let from: T | undefined;
  let to: T | undefined;
  let start = -Infinity;
  let end = Infinity;
  for (const stop of stops) {
    if (!Number.isFinite(stop?.at) || stop.at < start || stop.at >= end) continue;
    const value = read(stop, options);
    if (value === undefined) continue;
    if (stop.at <= at) {
      from = value;
      start = stop.at;
    } else {
      to = value;
      end = stop.at;
    }
  }
  if (from === undefined || to === undefined || at === start || blend === "step") return from ?? to;
  return mix(from, to, (at - start) / (end - start), blend);
}

const ColorIn = ({ color }: IColorStop, options?: IGradientOptions): IColor | undefined => ReadStop(color, options);

const AlphaIn = ({ alpha }: IAlphaStop): number | undefined =>
  Number.isFinite(alpha) ? Clamp(alpha, 0, 1) : undefined;

const Mix = (from: number, to: number, share: number): number => from + (to - from) * share;

/** A space to blend in, with where the colours of stops are in it, since converting them is most of the work. */
interface ISpace {
  To(rgb: Rgb): Rgb;
  From(numbers: Rgb): Rgb;
  readonly places: WeakMap<IColor, Rgb>;
}

const Light: ISpace = {
  To: (rgb) => rgb.map((n) => ToLinear(n / 255)) as Rgb,
  From: ([r, g, b]) => [ChannelOf(r), ChannelOf(g), ChannelOf(b)],
  places: /*#__PURE__*/ new WeakMap(),
};

const Oklab: ISpace = { To: ToOklab, From: FromOklab, places: /*#__PURE__*/ new WeakMap() };

function PlaceIn({ To, places }: ISpace, color: IColor): Rgb {
  return places.get(color) ?? places.set(color, To(RgbOf(color))).get(color)!;
}

/** Mixes as CSS's `color-mix()` does, where each colour counts for as much as it is opaque. */
export function MixColors(from: IColor, to: IColor, share: number, blend?: GradientBlend): IColor {
  const a = from.a === undefined && to.a === undefined ? undefined : Mix(from.a ?? 1, to.a ?? 1, share);
  const weight = a ? (share * (to.a ?? 1)) / a : share;
  const space = blend === "oklab" ? Oklab : blend === "linear" && Light;
  if (!space) return { r: Mix(from.r, to.r, weight), g: Mix(from.g, to.g, weight), b: Mix(from.b, to.b, weight), a };
  const start = PlaceIn(space, from);
  const end = PlaceIn(space, to);
  return ColorOf(
    space.From([Mix(start[0], end[0], weight), Mix(start[1], end[1], weight), Mix(start[2], end[2], weight)]),
    a,
  );
}

const White: IColor = { r: 255, g: 255, b: 255 };

/** What the colour stops alone give at a place. */
export const ColorAt = (gradient: IGradient, at: number, options?: IGradientOptions): IColor =>
  Between(gradient.colors, at, gradient, ColorIn, MixColors, options) ?? White;

/** What the opacity stops alone give at a place, if there are any. */
export const AlphaAt = (gradient: IGradient, at: number): number | undefined =>
  gradient.alphas ? Between(gradient.alphas, at, gradient, AlphaIn, Mix) : undefined;

/**
 * The colour of a gradient at a place, as `ParseColor` gives one: sRGB from 0 to 255, with an `a` if there is an opacity.
 * Beyond the first and the last stop, their colours hold. With no stop that can be read, it is white.
 */
export function EvaluateGradient(gradient: IGradient, at: number, options?: IGradientOptions): IColor {
  Check?.Gradient(gradient);
  const { r, g, b, a } = ColorAt(gradient, at || 0, options);
  const alpha = AlphaAt(gradient, at || 0);
  return { r, g, b, a: alpha === undefined ? a : alpha * (a ?? 1) };
}
