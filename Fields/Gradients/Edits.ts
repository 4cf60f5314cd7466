// The edits of a gradient. Each leaves its argument alone, and keeps the stops in order.
import { Round } from "../Colors/Channels";
import { FormatColor } from "../Colors/Color";
import { AlphaAt, ColorAt, ReadStop } from "./Evaluate";
import { Sorted } from "./Problems";
import type { IAlphaStop, IColorStop, IGradient, IGradientOptions } from "./Types";

/** One of a gradient's two lists of stops. */
export type Lane = "colors" | "alphas";

export type Stop = IColorStop | IAlphaStop;

/** A gradient after an edit, and where in its lane the stop at issue is now. */
export type Edited = [gradient: IGradient, index: number];

const Opaque: readonly IAlphaStop[] = [
  { at: 0, alpha: 1 },
  { at: 1, alpha: 1 },
];

/** A gradient with no opacity stops is shown with two, which become its own when one is edited. */
export const StopsOf = (gradient: IGradient, lane: Lane): readonly Stop[] =>
  gradient[lane]?.length ? gradient[lane] : Opaque.map((stop) => ({ ...stop }));

const WithStops = (gradient: IGradient, lane: Lane, stops: readonly Stop[]): IGradient => ({
  ...gradient,
  [lane]: stops,
});

export function ChangeStop(gradient: IGradient, lane: Lane, index: number, changes: Partial<Stop>): Edited {
  const all = StopsOf(gradient, lane);
  const stop = { ...all[index]!, ...changes };
  const stops = Sorted(all.with(index, stop));
  return [WithStops(gradient, lane, stops), stops.indexOf(stop)];
}

/** Adds a stop that holds what the gradient has at its place already, in the form of a neighbour. */
export function AddStop(gradient: IGradient, lane: Lane, at: number, options: IGradientOptions): Edited {
  let stop: Stop = { at, alpha: Round(AlphaAt(gradient, at) ?? 1, 1e4) };
  if (lane === "colors") {
    const color = ColorAt(gradient, at, options);
    const models = gradient.colors.filter((other) => {
      const parsed = ReadStop(other.color, options);
      return parsed && (color.a === undefined || parsed.a !== undefined);
    });
    const like = models.findLast((other) => other.at <= at) ?? models[0];
    stop = { at, color: FormatColor(color, like?.color ?? "#", options) };
  }
  const stops = Sorted([...StopsOf(gradient, lane), stop]);
  return [WithStops(gradient, lane, stops), stops.indexOf(stop)];
}

/** The middle of the wider gap beside a stop. */
export function PlaceBeside(stops: readonly Stop[], index: number): number {
  const [before, at, after] = [stops[index - 1]?.at ?? 0, stops[index]!.at, stops[index + 1]?.at ?? 1];
  return Round((at + (after - at >= at - before ? after : before)) / 2, 1e4);
}

export function RemoveStop(gradient: IGradient, lane: Lane, index: number): Edited {
  const stops = StopsOf(gradient, lane).toSpliced(index, 1);
  return [WithStops(gradient, lane, stops), Math.min(index, stops.length - 1)];
}

/** The mirror image. A step begins at its stop, so there each stop goes to where its step ended. */
export function Reverse(gradient: IGradient): IGradient {
  const Mirrored = <T extends Stop>(stops: readonly T[]): T[] =>
    stops
      .map((stop, index) => {
        const at = gradient.blend === "step" ? (stops[index + 1]?.at ?? 1) : stop.at;
        return { ...stop, at: Round(1 - at, 1e12) };
      })
      .reverse();
  const { colors, alphas } = gradient;
  return { ...gradient, colors: Mirrored(colors), ...(alphas && { alphas: Mirrored(alphas) }) };
}

/** Makes the stretches of a lane equal. The last step has one too. */
export function SpaceEvenly(gradient: IGradient, lane: Lane): IGradient {
  const stops = gradient[lane];
  if (!stops?.length) return gradient;
  const stretches = stops.length - (gradient.blend === "step" ? 0 : 1);
  const spaced = stops.map((stop, index) => ({ ...stop, at: index && Round(index / stretches, 1e6) }));
  return WithStops(gradient, lane, spaced);
}
