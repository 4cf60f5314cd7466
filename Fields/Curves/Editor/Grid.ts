import { Element } from "../../../Common";
import type { IComponent } from "../../../Runtime";
import { WithUnit } from "../../Numbers/Format";
import { Add, Clamp } from "../../Numbers/Range";
import type { Axis, IShownCurve } from "../Read";
import { ExtentOf } from "../Stretches";
import { LabelInset, Pixel } from "./Trace";
import type { View } from "./View";

/** The multiples of a distance that are in sight along an axis. */
function Ticks(view: View, axis: Axis, distance: number): number[] {
  const length = axis === "time" ? view.Size.Width : view.Size.Height;
  const [low, high] = ExtentOf([view[axis].NumberAt(0), view[axis].NumberAt(length)]);
  const first = Math.ceil(low / distance);
  return Array.from({ length: Math.floor(high / distance) - first + 1 }, (_, turn) => Add(0, first + turn, distance));
}

/** The shorter of the two ways to write a number, with a real minus sign. */
function Label(number: number): string {
  const [plain, short] = [String(number), number.toExponential().replace("+", "")];
  return (plain.length > 6 && short.length < plain.length ? short : plain).replace(/^-/, "−");
}

export function GridLines(view: View): IComponent {
  const { Width, Height } = view.Size;
  const Lines = (part: string, At: (axis: Axis) => number[]): IComponent => {
    const Sharp = (axis: Axis): number[] =>
      At(axis).map((number) => Math.floor(Pixel(view[axis].PixelOf(number))) + 0.5);
    const lines = [
      ...Sharp("time").map((x) => `M${x} 0V${Height}`),
      ...Sharp("value").map((y) => `M${LabelInset} ${y}H${Width}`),
    ];
    return Element("path", { "data-part": part, d: lines.join("") });
  };
  return Element(
    "g",
    {},
    Lines("minor", (axis) => Ticks(view, axis, view[axis].Grid[1])),
    Lines("major", (axis) => Ticks(view, axis, view[axis].Grid[0])),
    Lines("zero", () => [0]),
  );
}

/** The greatest label of each axis has the curve's unit. */
export function GridLabels(view: View, { ranges }: IShownCurve): IComponent {
  const { Width, Height } = view.Size;
  const Labels = (axis: Axis, Place: (pixel: number) => { x: number; y: number } | false): IComponent => {
    const shown = Ticks(view, axis, view[axis].Grid[0]).flatMap((number) => {
      const place = Place(Math.round(view[axis].PixelOf(number)));
      return place ? [{ place, text: Label(number) }] : [];
    });
    const labels = shown.map(({ place, text }, index) =>
      Element("text", place, index === shown.length - 1 ? WithUnit(text, ranges[axis].unit) : text),
    );
    return Element("g", { "data-part": `${axis}-labels` }, ...labels);
  };
  return Element(
    "g",
    {},
    Labels("time", (x) => x > 20 && x < Width - 10 && { x, y: Height - 5 }),
    Labels("value", (y) => y > 5 && y < Height - 18 && { x: LabelInset, y: y + 4 }),
  );
}

/** Shades where a curve's keys may not go. */
export function Forbidden({ ranges: { time, value } }: IShownCurve, view: View): IComponent {
  const { Width, Height } = view.Size;
  const X = (limit: number): number => Pixel(Clamp(view.time.PixelOf(limit), 0, Width));
  const Y = (limit: number): number => Pixel(Clamp(view.value.PixelOf(limit), 0, Height));
  const [left, right] = [X(time.min ?? -Infinity), X(time.max ?? Infinity)];
  const [top, bottom] = [Y(value.max ?? Infinity), Y(value.min ?? -Infinity)];
  const d = `M0 0H${Width}V${Height}H0zM${left} ${top}V${bottom}H${right}V${top}z`;
  return Element("path", { "data-part": "forbidden", d });
}
