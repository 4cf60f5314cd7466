// Has the browser read a CSS colour and convert it to sRGB. It answers in text: a pixel that is drawn and read back
// loses its channels along with its opacity, and a browser that resists fingerprinting makes one up.
import { Clamp } from "../Numbers/Range";
import { ColorOf, Round } from "./Channels";
import type { IColor } from "./Types";

let context: OffscreenCanvasRenderingContext2D | null | undefined;

/** A colour as a canvas spells it: `#rrggbb`, `rgba()`, or a function of another colour space. */
function SpellOnCanvas(text: string): string | undefined {
  context ??= globalThis.OffscreenCanvas && new OffscreenCanvas(1, 1).getContext("2d");
  if (!context) return undefined;
  // A canvas ignores a colour that it cannot read.
  context.fillStyle = context.createLinearGradient(0, 0, 0, 0);
  context.fillStyle = text;
  return typeof context.fillStyle === "string" ? context.fillStyle : undefined;
}

/** A colour as a style spells it, for a browser whose canvas knows no `color-mix()`. */
function SpellInStyle(text: string): string | undefined {
  if (!context || !globalThis.document || !CSS.supports("color", text)) return undefined;
  const probe = document.documentElement.appendChild(document.createElement("div"));
  probe.style.cssText = "display:none;forced-color-adjust:none";
  probe.style.setProperty("color", text, "important");
  const { color } = getComputedStyle(probe);
  probe.remove();
  return color;
}

const Spell = (text: string): string | undefined =>
  SpellOnCanvas(text) ?? (/^color-mix\(/i.test(text) ? SpellInStyle(text) : undefined);

const NumbersIn = (css: string): number[] => css.match(/(?<=[( ])-?[\d.]+(e[+-]?\d+)?/g)?.map(Number) ?? [];

/** Reads what a browser spells in sRGB. Other colour spaces give nothing. */
function ReadSrgb(css = ""): IColor | undefined {
  if (css[0] === "#") return ColorOf(css.match(/\w\w/g)!.map((pair) => parseInt(pair, 16)));
  const numbers = NumbersIn(css);
  const scale = css.startsWith("rgb") ? 1 : css.startsWith("color(srgb ") && 255;
  if (!scale || numbers.length < 3) return undefined;
  return ColorOf(
    numbers.map((n) => Round(Clamp(n * scale, 0, 255))),
    numbers[3],
  );
}

/** Any CSS colour that does not depend on where it is used. What lies outside sRGB is cut off. */
export function FromBrowser(text: string): IColor | undefined {
  const css = !/currentcolor|var\(/i.test(text) && Spell(text)?.replaceAll("none", "0");
  if (!css) return undefined;
  const direct = ReadSrgb(css);
  if (direct) return direct;
  // Mixing converts a colour, but would wipe out the channels of a transparent one.
  const opaque = css.replace(/\/.*/, ")");
  const mixed = ReadSrgb(Spell(`color-mix(in srgb,${opaque},${opaque})`));
  return mixed && { ...mixed, a: NumbersIn(css)[3] };
}
