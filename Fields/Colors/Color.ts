// Reads and writes a colour in whichever form it has.
import { RgbOf } from "./Channels";
import { EditObject, IsColorObject, ReadObject } from "./Objects";
import { EditText, ReadText, ToHex } from "./Text";
import type { ColorValue, IColor, IColorEdit, IColorOptions } from "./Types";

/** Reads a colour in any form, as sRGB. Its `a` is set only if the value has an opacity. `undefined` if it is no colour. */
export function ParseColor(value: ColorValue, options: IColorOptions = {}): IColor | undefined {
  if (typeof value === "string") return ReadText(value.trim());
  if (typeof value !== "number") return IsColorObject(value) ? ReadObject(value, options) : undefined;
  const length = options.alpha ? 8 : 6;
  const digits = value.toString(16).padStart(length, "0");
  return digits.length === length ? ReadText(`#${digits}`) : undefined;
}

/** A value with an edit, in the same form. With no `alpha` option, only a text gains an opacity that it did not have. */
export function EditColor(value: ColorValue, { rgb, a }: IColorEdit, options: IColorOptions): ColorValue {
  const current = ParseColor(value, options);
  if (current?.a === undefined) {
    if (options.alpha) a ??= 1;
    else if (typeof value !== "string" || a === 1) a = undefined;
  }
  if (!rgb && (!current || a === undefined)) return value;
  if (typeof value === "number") return Number(ToHex(rgb ?? RgbOf(current!), a ?? current?.a, "0x000"));
  if (value && typeof value === "object") return EditObject(value, { rgb, a }, options);
  return EditText((value ?? "").trim(), current, { rgb, a });
}

/** Writes a colour in the form that `like` has. A string that is not hex, `rgb()` or `hsl()` becomes hex. */
export function FormatColor<T extends ColorValue>(color: IColor, like: T, options?: IColorOptions): Widened<T>;
export function FormatColor(color: IColor, like: ColorValue, options: IColorOptions = {}): ColorValue {
  const hasOpacity = options.alpha || ParseColor(like, options)?.a !== undefined;
  return EditColor(like, { rgb: RgbOf(color), a: hasOpacity ? (color.a ?? 1) : undefined }, options);
}

type Widened<T> = T extends string ? string : T extends number ? number : T;
