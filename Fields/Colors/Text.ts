// Colours as text. Hex, `rgb()` and `hsl()` are read and written here, with no need for a browser.
import { WithoutDust } from "../Numbers/Parse";
import { Clamp } from "../Numbers/Range";
import { FromBrowser } from "./Browser";
import { ColorOf, RgbOf, Round } from "./Channels";
import { FromHsv, HslToHsv, HsvToHsl, ToHsv } from "./Hsv";
import type { IColor, IColorEdit, Rgb } from "./Types";

const Hex = /^(#|0x|)([\da-f]{3,4}|[\da-f]{6}|[\da-f]{8})$/i;
const Functional = /^(rgb|hsl)a?\(((?:[\s,/]*[+-]?(?:\d+(?:\.\d+)?|\.\d+)(?:%|deg)?(?![\d.])){3,4})\s*\)$/i;
/** A function of plain arguments: its name, and all of them. */
const Call = /^([a-z]+)\((?!\s*from)([^()]*)\)$/i;
/** The opacity in a function's arguments, which follows a slash or the third comma. */
const Opacity = /(?:\/|(?:,[^,]*){2},)\s*([^\s,/]+)\s*$/;
const LastArgument = /[\s,/]+[^\s,/]+$/;

/** A number or a percentage, as a share of `full` from 0 to 1. */
const Share = (part: string, full: number): number =>
  Clamp(part.endsWith("%") ? WithoutDust(parseFloat(part) / 100) : parseFloat(part) / full, 0, 1);

/** The colour that a text stands for, if any. */
export function ReadText(text: string): IColor | undefined {
  const hex = Hex.exec(text)?.[2];
  if (hex) {
    const digits = hex.length < 5 ? hex.replace(/./g, "$&$&") : hex;
    const bytes = digits.match(/../g)!.map((pair) => parseInt(pair, 16));
    return ColorOf(bytes, bytes[3] && bytes[3] / 255);
  }
  const [, name, list] = Functional.exec(text) ?? [];
  if (!list) return ReadOther(text);
  const [first, second, third, fourth] = list.match(/[+-]?[\d.]+%?/g) as [string, string, string, string?];
  const a = fourth ? Share(fourth, 1) : undefined;
  if (/^r/i.test(name!))
    return ColorOf(
      [first, second, third].map((part) => Share(part, 255) * 255),
      a,
    );
  const hue = ((parseFloat(first) % 360) + 360) % 360 || 0;
  return ColorOf(FromHsv(HslToHsv([hue, Share(second, 100), Share(third, 100)])), a);
}

/** Names, and newer syntax such as `oklch()`. */
function ReadOther(text: string): IColor | undefined {
  const list = Call.exec(text)?.[2];
  // A missing component counts as 0, but Firefox draws a missing hue as grey.
  const whole = list ? text.replace(/\bnone\b/gi, "0") : text;
  const color = FromBrowser(whole);
  const opacity = list && Opacity.exec(whole.slice(0, -1))?.[1];
  // The browser rounds an opacity, and leaves out one of 1.
  return color && opacity ? { ...color, a: Share(opacity, 1) || 0 } : color;
}

/** Six hex digits, or eight with an opacity, with the prefix and case of `like`. */
export function ToHex(rgb: Rgb, a?: number, like = "#"): string {
  const bytes = a === undefined ? rgb : [...rgb, a * 255];
  const hex = bytes.map((n) => (256 + Round(n)).toString(16).slice(1)).join("");
  const [, prefix = "#", digits = ""] = Hex.exec(like) ?? [];
  return prefix + (/[A-F]/.test(digits) ? hex.toUpperCase() : hex);
}

function HslParts(rgb: Rgb): unknown[] {
  const [h, s, l] = HsvToHsl(ToHsv(rgb));
  const Percent = (share: number): string => `${Round(share * 100, 10)}%`;
  return [Round(h, 10), Percent(s), Percent(l)];
}

/**
 * A text with an edit. `current` is what the text stands for. A function whose opacity alone changes keeps its other
 * arguments to the letter. Otherwise, what is not `rgb()` or `hsl()` becomes hex.
 */
export function EditText(text: string, current: IColor | undefined, edit: IColorEdit): string {
  const rgb = edit.rgb ?? RgbOf(current!);
  const [, written, args = ""] = (current && Call.exec(text)) || [];
  const name = written?.toLowerCase().replace(/a$/, "");
  if (!name || (edit.rgb && name !== "rgb" && name !== "hsl")) return ToHex(rgb, edit.a ?? current?.a, text);
  const hasCommas = text.includes(",");
  const parts = name === "rgb" ? rgb.map((n) => Round(n)) : HslParts(rgb);
  const kept = current!.a === undefined ? args.trim() : args.trim().replace(LastArgument, "");
  const list = edit.rgb ? parts.join(hasCommas ? ", " : " ") : kept;
  const a = edit.a === undefined ? current!.a : Round(edit.a, 1000);
  if (a === undefined) return `${name}(${list})`;
  return hasCommas ? `${name}a(${list}, ${a})` : `${name}(${list} / ${a})`;
}
