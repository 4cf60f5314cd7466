// What a field is given may be anything. It says what is wrong, and works on a mended copy until the user edits.
import type { Translate } from "../../Utils";
import { IsObject } from "../Base/Properties";
import { ParseColor } from "../Colors/Color";
import { Clamp } from "../Numbers/Range";
import type { GradientBlend, IAlphaStop, IColorStop, IGradient, IGradientOptions } from "./Types";

/** The blends, by their labels. */
export const Blends: Record<string, GradientBlend> = {
  sRGB: "srgb",
  "Linear light": "linear",
  Oklab: "oklab",
  Steps: "step",
};

/** What a stop is called, by its list. */
export const StopNames = { colors: "Colour stop {number}", alphas: "Opacity stop {number}" };

const IsBlend = (blend: unknown): boolean => blend === undefined || Object.values<unknown>(Blends).includes(blend);
const IsShare = (value: unknown): boolean => typeof value === "number" && value >= 0 && value <= 1;

/** Whether a value has the lists of a gradient, whatever is in them. */
export const IsGradient = (value: unknown): value is IGradient =>
  IsObject(value) && Array.isArray(value.colors) && Array.isArray(value.alphas ?? []);

/** The first thing that is wrong with a gradient. A missing one is only empty. */
export function ProblemOf(gradient: unknown, options: IGradientOptions, translate: Translate): string | undefined {
  if (gradient == null) return undefined;
  if (!IsGradient(gradient)) return translate("This is not a gradient.");
  const Shown = (value: unknown): string => (IsObject(value) ? "{…}" : String(value).slice(0, 40));
  const InList = <T extends { at: number }>(list: readonly T[], name: string, own: (stop: T) => unknown[] | false) => {
    for (const [index, stop] of list.entries()) {
      const [text, value] =
        (!IsShare(stop?.at) && ["{stop} is at {value}, which is not from 0 to 1.", stop?.at]) ||
        (index > 0 && stop.at < list[index - 1]!.at && ["{stop} is out of order."]) ||
        own(stop) ||
        [];
      if (text) return translate(text as string, { stop: translate(name, { number: index + 1 }), value: Shown(value) });
    }
  };
  const OfColor = ({ color }: IColorStop): unknown[] | false =>
    !ParseColor(color, options) && ['{stop} has "{value}", which is not a colour.', color];
  const OfAlpha = ({ alpha }: IAlphaStop): unknown[] | false =>
    !IsShare(alpha) && ["{stop} has {value}, which is not from 0 to 1.", alpha];
  return (
    InList(gradient.colors, StopNames.colors, OfColor) ??
    InList(gradient.alphas ?? [], StopNames.alphas, OfAlpha) ??
    (IsBlend(gradient.blend) ? undefined : translate('"{value}" is not a blend.', { value: Shown(gradient.blend) }))
  );
}

/** Stops in order of place. Those at one place keep their order. */
export const Sorted = <T extends { at: number }>(stops: readonly T[]): T[] => [...stops].sort((a, b) => a.at - b.at);

/** A stop with no place gets the one that its position in the list suggests. */
function Placed<T extends { at: number }>(list: readonly T[]): T[] {
  const stops = list.filter((stop) => IsObject(stop));
  const Place = (stop: T, index: number): number =>
    Number.isNaN(parseFloat(`${stop.at}`))
      ? index && index / (stops.length - 1)
      : Clamp(parseFloat(`${stop.at}`), 0, 1);
  return Sorted(stops.map((stop, index) => (IsShare(stop.at) ? stop : { ...stop, at: Place(stop, index) })));
}

/** A gradient that can be edited. A colour that cannot be read stays, for the user to put right. */
export function Mended(value: unknown): IGradient {
  const gradient: IGradient = IsGradient(value) ? { ...value } : { colors: [] };
  gradient.colors = Placed(gradient.colors).map((stop) => (stop.color == null ? { ...stop, color: "" } : stop));
  if (!gradient.colors.length) gradient.colors = [0, 1].map((at) => ({ at, color: "#ffffff" }));
  const Opacity = (alpha: number): number => (Number.isNaN(parseFloat(`${alpha}`)) ? 1 : Clamp(+alpha, 0, 1) || 0);
  gradient.alphas &&= Placed(gradient.alphas).map((stop) =>
    IsShare(stop.alpha) ? stop : { ...stop, alpha: Opacity(stop.alpha) },
  );
  if (gradient.alphas === undefined) delete gradient.alphas;
  if (!gradient.blend || !IsBlend(gradient.blend)) delete gradient.blend;
  return gradient;
}
