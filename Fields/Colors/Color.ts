import type { Condition } from "../../Runtime";
import { CopyWith } from "../Base/CopyWith";
import { Clamp } from "../Numbers/Range";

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
  /** The `r`, `g` and `b` of an object run from 0 to 1. */
  normalized?: Condition;
}

/** Hue in degrees; saturation, brightness and opacity from 0 to 1. */
export type Hsva = [h: number, s: number, v: number, a: number];

const Hex = /^(#|0x|)([\da-f]{3,4}|[\da-f]{6}|[\da-f]{8})$/i;
const Functional = /^(rgb|hsl)a?\(((?:[\s,/]*[+-]?(?:\d+(?:\.\d+)?|\.\d+)(?:%|deg)?(?![\d.])){3,4})\s*\)$/i;

const Round = (value: number, scale = 1): number => Math.round(value * scale) / scale;

export function FromHsva([h, s, v, a]: Hsva): IColor {
  const Channel = (offset: number): number => {
    const sector = (offset + h / 60) % 6;
    return 255 * v * (1 - s * Clamp(Math.min(sector, 4 - sector), 0, 1));
  };
  return { r: Channel(5), g: Channel(3), b: Channel(1), a };
}

/** Grey has no hue, and black no saturation, so those come from `last`. */
export function ToHsva({ r, g, b, a = 1 }: IColor, last: Hsva = [0, 0, 0, 1]): Hsva {
  const max = Math.max(r, g, b);
  const span = max - Math.min(r, g, b);
  const sector = max === r ? (g - b) / span + 6 : max === g ? (b - r) / span + 2 : (r - g) / span + 4;
  return [span ? (sector % 6) * 60 : last[0], max ? span / max : last[1], max / 255, a];
}

function FromText(text: string): IColor | undefined {
  const hex = Hex.exec(text)?.[2];
  if (hex) {
    const digits = hex.length < 5 ? hex.replace(/./g, "$&$&") : hex;
    const [r, g, b, a] = digits.match(/../g)!.map((pair) => parseInt(pair, 16));
    return { r: r!, g: g!, b: b!, a: a && a / 255 };
  }
  const [, name, list] = Functional.exec(text) ?? [];
  if (!list) return FromBrowser(text);
  const parts = list.match(/[+-]?[\d.]+%?/g)!;
  const Share = (i: number, full: number): number =>
    Clamp(parseFloat(parts[i]!) / (parts[i]!.endsWith("%") ? 100 : full), 0, 1);
  const a = parts[3] ? Share(3, 1) : undefined;
  if (/^r/i.test(name!)) return { r: Share(0, 255) * 255, g: Share(1, 255) * 255, b: Share(2, 255) * 255, a };
  const l = Share(2, 100);
  const v = l + Share(1, 100) * Math.min(l, 1 - l);
  return FromHsva([((parseFloat(parts[0]!) % 360) + 360) % 360 || 0, v && 2 - (2 * l) / v, v, a!]);
}

let context: OffscreenCanvasRenderingContext2D | null | undefined;

/** Names and newer syntax, such as `oklch()`, are left to the browser's own parser, where there is one. */
function FromBrowser(text: string): IColor | undefined {
  context ??= globalThis.OffscreenCanvas && new OffscreenCanvas(1, 1).getContext("2d", { willReadFrequently: true });
  if (!context) return undefined;
  // A canvas ignores a colour that it cannot read.
  context.fillStyle = context.createLinearGradient(0, 0, 0, 0);
  context.fillStyle = text;
  if (typeof context.fillStyle !== "string") return undefined;
  context.clearRect(0, 0, 1, 1);
  context.fillRect(0, 0, 1, 1);
  const [r, g, b, a] = context.getImageData(0, 0, 1, 1).data;
  return { r: r!, g: g!, b: b!, a: a! < 255 ? a! / 255 : undefined };
}

/** Reads a colour in any form. Its `a` is set only if the value has an opacity. `undefined` if it is no colour. */
export function ParseColor(value: ColorValue, { alpha, normalized }: IColorOptions = {}): IColor | undefined {
  if (typeof value === "string") return FromText(value.trim());
  if (typeof value === "number") {
    const digits = value.toString(16).padStart(alpha ? 8 : 6, "0");
    return digits.length === (alpha ? 8 : 6) ? FromText(`#${digits}`) : undefined;
  }
  const [r, g, b] = [value?.r, value?.g, value?.b].map((n) => Clamp(n * (normalized ? 255 : 1), 0, 255));
  return isNaN(r! + g! + b!) ? undefined : { r: r!, g: g!, b: b!, a: value.a };
}

/** Writes a colour in the form that `like` has. A string that is not hex, `rgb()` or `hsl()` becomes hex. */
export function FormatColor<T extends ColorValue>(color: IColor, like: T, options?: IColorOptions): Widened<T>;
export function FormatColor(color: IColor, like: ColorValue, form: IColorOptions = {}): ColorValue {
  const { r, g, b, a = 1 } = color;
  const alpha = form.alpha || ParseColor(like, form)?.a !== undefined ? [Round(a, 1000)] : [];
  const rgb = [r, g, b].map((n) => Round(n));
  const hex = [...rgb, ...alpha.map(() => Round(a * 255))].map((n) => (256 + n).toString(16).slice(1)).join("");
  if (typeof like === "number") return parseInt(hex, 16);
  if (like && typeof like === "object") {
    const Channel = (n: number): number => (form.normalized ? Round(n / 255, 1e4) : Round(n));
    return CopyWith(like, { r: Channel(r), g: Channel(g), b: Channel(b), ...(alpha.length && { a: alpha[0] }) });
  }
  const text = (like ?? "").trim();
  const name = Functional.exec(text)?.[1]!.toLowerCase();
  if (!name) {
    const [, prefix = "#", digits = ""] = Hex.exec(text) ?? [];
    return prefix + (/[A-F]/.test(digits) ? hex.toUpperCase() : hex);
  }
  const [h, s, v] = ToHsva(color);
  const l = v * (1 - s / 2);
  const Percent = (share: number): string => `${Round(share * 100, 10)}%`;
  const parts = name === "rgb" ? rgb : [Round(h, 10), Percent((v - l) / Math.min(l, 1 - l) || 0), Percent(l)];
  return text.includes(",")
    ? `${name}${alpha.length ? "a" : ""}(${[...parts, ...alpha].join(", ")})`
    : `${name}(${[parts.join(" "), ...alpha].join(" / ")})`;
}

type Widened<T> = T extends string ? string : T extends number ? number : T;
