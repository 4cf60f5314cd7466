// Colours as objects: `{ r, g, b, a? }`, on any scale, in sRGB or as linear light.
import { CopyWith } from "../Base/CopyWith";
import { Clamp } from "../Numbers/Range";
import { ColorOf, RgbOf, Round } from "./Channels";
import { FromLinear, ToLinear } from "./Linear";
import { KeepScale, ScaleOf } from "./Scale";
import type { IColor, IColorEdit, IColorOptions } from "./Types";

/** Whether a value is an object with three channels. */
export const IsColorObject = (value: unknown): value is IColor => !!value && !RgbOf(value as IColor).some(isNaN);

/** The least intensity at which an object's colour is no brighter than white. */
export const LeastIntensity = (value: IColor): number => Math.max(1, ...RgbOf(value).filter(isFinite));

function EncodingOf(value: IColor, options: IColorOptions) {
  const { normalized, linear, intensity = options.maxIntensity && LeastIntensity(value) } = options;
  const isThree = (value as { isColor?: unknown }).isColor === true;
  const scale = ScaleOf(value);
  const isNormalized = isThree || linear || !!intensity || (normalized ?? scale.channel === 1);
  return { isLinear: linear ?? isThree, isNormalized, opaque: scale.opacity ?? 1, gain: intensity || 1 };
}

/** An object's colour in sRGB from 0 to 255. Light that is brighter than white is cut off. */
export function ReadObject(value: IColor, options: IColorOptions): IColor {
  const { isLinear, isNormalized, opaque, gain } = EncodingOf(value, options);
  const Decode = (n: number): number => (isLinear ? Round(FromLinear(n) * 255, 1e5) : isNormalized ? n * 255 : n);
  const channels = RgbOf(value).map((n) => Clamp(Decode(n / gain), 0, 255));
  return ColorOf(channels, value.a && Clamp(value.a / opaque, 0, 1));
}

/** A copy of an object with an edit, on the object's own scale. */
export function EditObject(value: IColor, { rgb, a }: IColorEdit, options: IColorOptions): IColor {
  const { isLinear, isNormalized, opaque, gain } = EncodingOf(value, options);
  const Encode = (n: number): number =>
    isLinear ? ToLinear(n / 255) * gain : isNormalized ? Round((n / 255) * gain, 1e4) : Round(n);
  const [r, g, b] = rgb?.map(Encode) ?? [];
  const copy = CopyWith(value, {
    ...(rgb && { r, g, b }),
    ...(a !== undefined && { a: opaque > 1 ? Round(a * opaque) : Round(a, 1000) }),
  });
  // Writing settles a scale that was guessed, also for the original, which may be changed in place to match the copy.
  const isGuessed = options.normalized == null && !options.linear;
  if (rgb && isGuessed) KeepScale(value, { channel: isNormalized ? 1 : 255, opacity: opaque });
  ScaleOf(copy, value);
  return copy;
}
