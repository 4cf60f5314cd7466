// Gradients from elsewhere: the clipboard, or a swatch.
import { Attempt } from "../Base/Properties";
import { Round } from "../Colors/Channels";
import { FormatColor, ParseColor } from "../Colors/Color";
import type { ColorValue, IColor } from "../Colors/Types";
import { ColorAt } from "./Evaluate";
import { IsGradient } from "./Problems";
import type { GradientBlend, IColorStop, IGradient, IGradientOptions } from "./Types";

const CssGradient = /(?<![\w-])(?:linear|radial|conic)-gradient\((.*)/is;
/** A colour, and then up to two places. */
const CssStop = /^(.*?)((?:\s+(?:-?(?:\d*\.)?\d+%|0)){0,2})$/s;
const CssSpaces: Record<string, GradientBlend> = { oklab: "oklab", oklch: "oklab", "srgb-linear": "linear" };

/** Splits at the commas that are in no brackets, or else at line breaks. A bracket that was not opened ends the list. */
function Arguments(text: string): string[] {
  const parts = [""];
  let depth = 0;
  for (const character of text) {
    depth += character === "(" ? 1 : character === ")" ? -1 : 0;
    if (depth < 0) break;
    if (character === "," && !depth) parts.push("");
    else parts[parts.length - 1] += character;
  }
  return (parts.length > 1 ? parts : text.split("\n")).map((part) => part.trim()).filter(Boolean);
}

/** Reads JSON, a CSS gradient or a list of colours. For CSS with a stop that it cannot read, it gives that stop's text. */
export function ReadGradient(text: string): IGradient | string | undefined {
  const json: unknown = Attempt(() => JSON.parse(text));
  if (IsGradient(json)) return json;
  const inside = CssGradient.exec(text)?.[1];
  const parts = Array.isArray(json) ? json.map(String) : Arguments(inside ?? text);
  const Split = (part: string): string[] => CssStop.exec(part)!.slice(1);
  const geometry =
    inside && /^(-?[\d.]|(to|in|at|from|circle|ellipse|closest|farthest)\b)/i.test(parts[0] ?? "") && parts.shift();
  const stops = parts.map(Split).flatMap(([color, places]) => {
    const ats = places!.match(/\S+/g)?.map((place) => Round(parseFloat(place) / 100, 1e6)) ?? [NaN];
    return ats.map((at) => ({ at, color: color! }));
  });
  const unread = stops.find(({ color }) => !ParseColor(color));
  if (unread || stops.length < 2) return inside && unread?.color;
  const blend = CssSpaces[/\bin ([\w-]+)/.exec(geometry || "")?.[1] ?? ""];
  return Trimmed({ colors: WithPlaces(stops), ...(typeof blend === "string" && { blend }) });
}

/** As in CSS, no stop comes before an earlier one, and those with no place share the room between their neighbours. */
function WithPlaces(stops: IColorStop[]): IColorStop[] {
  stops[0]!.at ||= 0;
  if (Number.isNaN(stops.at(-1)!.at)) stops.at(-1)!.at = 1;
  let last = -Infinity;
  return stops.map(({ at, color }, index) => {
    const next = stops.findIndex((stop, other) => other >= index && !Number.isNaN(stop.at));
    const wanted = next === index ? at : last + (stops[next]!.at - last) / (next - index + 1);
    last = Math.max(last, wanted);
    return { at: Round(last, 1e6), color };
  });
}

/** Stops beyond 0 and 1 give way to the colours that the gradient has at those ends. */
function Trimmed(gradient: IGradient): IGradient {
  const { colors } = gradient;
  const End = (at: number, isPassed: boolean): IColorStop[] => {
    const color = ColorAt(gradient, at);
    return isPassed ? [{ at, color: FormatColor(color, "#", { alpha: color.a! < 1 }) }] : [];
  };
  const inside = colors.filter(({ at }) => at >= 0 && at <= 1);
  return { ...gradient, colors: [...End(0, colors[0]!.at < 0), ...inside, ...End(1, colors.at(-1)!.at > 1)] };
}

/** A colour in the form that a gradient's have. */
export const FormOf = ({ colors }: IGradient, options: IGradientOptions): ColorValue =>
  colors.find(({ color }) => ParseColor(color, options))?.color ?? "#";

/** A copy of a gradient whose colours have the form of `like`. What that form cannot hold goes to the opacity stops. */
export function InFormOf(gradient: IGradient, like: ColorValue, options: IGradientOptions): IGradient {
  const parsed = gradient.colors.map(({ color }) => ParseColor(color, options));
  const holdsAlpha = typeof like === "string" || ParseColor(like, options)?.a !== undefined;
  const Convert = (color: IColor, index: number): ColorValue => {
    // The channels of a transparent stop count for nothing where it is mixed, but would beside opacity stops.
    const shown = color.a === 0 && !holdsAlpha ? (parsed[index - 1] ?? parsed[index + 1] ?? color) : color;
    return FormatColor(shown, like, { ...options, alpha: holdsAlpha && color.a! < 1 });
  };
  const colors = gradient.colors.map((stop, index) => ({
    ...stop,
    color: parsed[index] ? Convert(parsed[index], index) : stop.color,
  }));
  const isLost = !holdsAlpha && parsed.some((color) => (color?.a ?? 1) < 1);
  const alphas =
    gradient.alphas?.map((stop) => ({ ...stop })) ??
    (isLost && colors.map(({ at }, index) => ({ at, alpha: Round(parsed[index]?.a ?? 1, 1000) })));
  return { colors, alphas: alphas || undefined, blend: gradient.blend };
}
