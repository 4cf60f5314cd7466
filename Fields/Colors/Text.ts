// Colours as text. Hex, `rgb()` and `hsl()` are read and written here, with no need for a browser.
import { Clamp } from "../Numbers/Range";
import { FromBrowser } from "./Browser";
import { ColorOf, RgbOf, Round } from "./Channels";
import { FromHsv, ToHsv } from "./Hsv";
import type { IColor, IColorEdit, Rgb } from "./Types";

const Hex = /^(#|0x|)([\da-f]{3,4}|[\da-f]{6}|[\da-f]{8})$/i;
const Functional = /^(rgb|hsl)a?\(((?:[\s,/]*[+-]?(?:\d+(?:\.\d+)?|\.\d+)(?:%|deg)?(?![\d.])){3,4})\s*\)$/i;
/** A function of plain arguments: its name, and all of them but the opacity. */
const Call = /^([a-z]+)\(((?:[^(),]*,){2}[^(),]*|[^(),/]*)(?:[,/][^()]*)?\)$/i;

/** The colour that a text stands for, if any. */
export function ReadText(text: string): IColor | undefined {
  const hex = Hex.exec(text)?.[2];
  if (hex) {
    const digits = hex.length < 5 ? hex.replace(/./g, "$&$&") : hex;
    const bytes = digits.match(/../g)!.map((pair) => parseInt(pair, 16));
    return ColorOf(bytes, bytes[3] && bytes[3] / 255);
  }
  const [, name, list] = Functional.exec(text) ?? [];
  if (!list) return FromBrowser(text);
  const parts = list.match(/[+-]?[\d.]+%?/g)!;
  const Share = (i: number, full: number): number =>
    Clamp(parseFloat(parts[i]!) / (parts[i]!.endsWith("%") ? 100 : full), 0, 1);
  const a = parts[3] ? Share(3, 1) : undefined;
  if (/^r/i.test(name!))
    return ColorOf(
      [0, 1, 2].map((i) => Share(i, 255) * 255),
      a,
    );
  const l = Share(2, 100);
  const v = l + Share(1, 100) * Math.min(l, 1 - l);
  return ColorOf(FromHsv([((parseFloat(parts[0]!) % 360) + 360) % 360 || 0, v && 2 - (2 * l) / v, v]), a);
}

/** Six hex digits, or eight with an opacity, with the prefix and case of `like`. */
export function ToHex(rgb: Rgb, a?: number, like = "#"): string {
  const bytes = a === undefined ? rgb : [...rgb, a * 255];
  const hex = bytes.map((n) => (256 + Round(n)).toString(16).slice(1)).join("");
  const [, prefix = "#", digits = ""] = Hex.exec(like) ?? [];
  return prefix + (/[A-F]/.test(digits) ? hex.toUpperCase() : hex);
}

function HslParts(rgb: Rgb): unknown[] {
  const [h, s, v] = ToHsv(rgb);
  const l = v * (1 - s / 2);
  const Percent = (share: number): string => `${Round(share * 100, 10)}%`;
  return [Round(h, 10), Percent((v - l) / Math.min(l, 1 - l) || 0), Percent(l)];
}

/**
 * A text with an edit. `current` is what the text stands for. A function whose opacity alone changes keeps its other
 * arguments to the letter. Otherwise, what is not `rgb()` or `hsl()` becomes hex.
 */
export function EditText(text: string, current: IColor | undefined, edit: IColorEdit): string {
  const rgb = edit.rgb ?? RgbOf(current!);
  const [, written, kept = ""] = (current && Call.exec(text)) || [];
  const name = written?.toLowerCase().replace(/a$/, "");
  if (!name || (edit.rgb && name !== "rgb" && name !== "hsl")) return ToHex(rgb, edit.a ?? current?.a, text);
  const hasCommas = text.includes(",");
  const parts = name === "rgb" ? rgb.map((n) => Round(n)) : HslParts(rgb);
  const list = edit.rgb ? parts.join(hasCommas ? ", " : " ") : kept.trim();
  const a = edit.a === undefined ? current!.a : Round(edit.a, 1000);
  if (a === undefined) return `${name}(${list})`;
  return hasCommas ? `${name}a(${list}, ${a})` : `${name}(${list} / ${a})`;
}
