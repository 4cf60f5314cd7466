// A curve is drawn in pieces of a few keys. Only a piece whose keys have changed is made anew, and the browser paints only
// that one again, so a drag costs about the same among any number of keys.
import { Element } from "../../../Common";
import type { IComponent } from "../../../Runtime";
import type { IPoint } from "../../../Utils";
import { Clamp } from "../../Numbers/Range";
import { EvaluateCurve } from "../Evaluate";
import { IsSameKey } from "../Read";
import { ModeAfter, OwnSlope, type Keys } from "../Stretches";
import type { ICurve, ICurveKey } from "../Types";
import type { View } from "./View";

const PieceLength = 16;

/** Where the labels of values begin. A level line begins there too, since a stub before a label would read as a minus. */
export const LabelInset = 4;

/** A coordinate for a path. One that is far out of sight is brought nearer, since browsers draw in 32 bits. */
export const Pixel = (number: number): number => Math.round(Clamp(number, -1e7, 1e7) * 10) / 10;

export const At = ({ X, Y }: IPoint): string => `${Pixel(X)} ${Pixel(Y)}`;

export const Diamond = ({ X, Y }: IPoint, size: number): string =>
  `M${At({ X, Y: Y - size })}l${size} ${size} ${-size} ${size} ${-size} ${-size}z`;

/** Makes a function that draws one curve's line and keys, again and again. */
export function CreateTrace(): (keys: Keys, view: View) => IComponent[] {
  /** Copies of the keys that were drawn, since code may change a key in place. */
  let drawn: ICurveKey[] = [];
  let drawnView: View | undefined;
  let pieces: (IComponent | undefined)[] = [];
  return (keys, view) => {
    if (view !== drawnView || keys.length !== drawn.length) [drawn, drawnView, pieces] = [[], view, []];
    keys.forEach((key, index) => {
      if (IsSameKey(drawn[index], key)) return;
      drawn[index] = { ...key };
      // It moves the automatic slopes of its neighbours, and so two stretches on each side.
      for (const near of [Math.max(0, index - 2), index + 1]) pieces[Math.floor(near / PieceLength)] = undefined;
    });
    const Get = (_: unknown, piece: number): IComponent => (pieces[piece] ??= Piece(keys, piece, view));
    return Array.from({ length: Math.ceil(keys.length / PieceLength) }, Get);
  };
}

function Piece(keys: Keys, piece: number, view: View): IComponent {
  const first = piece * PieceLength;
  const last = Math.min(first + PieceLength, keys.length - 1);
  const [left, right] = [view.time.PixelOf(keys[first]!.time), view.time.PixelOf(keys[last]!.time)];
  let [line, marks] = ["", ""];
  if (right > -8 && left < view.Size.Width + 8) {
    // Keys that stand close together are drawn smaller.
    const size = keys.length > PieceLength ? Pixel(Clamp((right - left) / (last - first || 1) / 2, 1.5, 4.5)) : 4.5;
    line = `M${At(view.PointOf(keys[first]!))}`;
    for (let index = first; index < last; index++) line += Stretch(keys, index, view);
    for (const key of keys.slice(first, first + PieceLength)) marks += Diamond(view.PointOf(key), size);
  }
  const parts = [Element("path", { "data-part": "line", d: line }), Element("path", { "data-part": "keys", d: marks })];
  return Element("g", {}, ...parts).Id(piece);
}

function Stretch(keys: Keys, index: number, view: View): string {
  const [from, to] = [keys[index]!, keys[index + 1]!];
  const end = view.PointOf(to);
  const mode = ModeAfter(keys, index);
  if (mode !== "curved") return mode === "step" ? `H${Pixel(end.X)}V${Pixel(end.Y)}` : `L${At(end)}`;
  // A Hermite spline is the Bézier curve whose inner points lie a third of the way along its slopes.
  const third = (to.time - from.time) / 3;
  const Along = ({ time, value }: ICurveKey, run: number, slope: number): string =>
    At(view.PointOf({ time: time + run, value: value + run * slope }));
  const [leaving, arriving] = [OwnSlope(keys, index, "outSlope"), OwnSlope(keys, index + 1, "inSlope")];
  return `C${Along(from, third, leaving)} ${Along(to, -third, arriving)} ${At(end)}`;
}

/** The path of what a curve does before its first key and after its last. */
export function Beyond(curve: ICurve, view: View): string {
  if (!curve.keys.length) return "";
  const { Width } = view.Size;
  const Part = (from: number, to: number, end: ICurve["before"]): string => {
    if (from >= to) return "";
    const count = end && end !== "clamp" ? Math.ceil(to - from) : 1;
    const points = Array.from({ length: count + 1 }, (_, turn) => {
      // Just outside the keys, where a loop has begun again.
      const X = Clamp(from + ((to - from) * turn) / count, from + 0.01, to - 0.01);
      return At({ X, Y: view.value.PixelOf(EvaluateCurve(curve, view.time.NumberAt(X))) });
    });
    return `M${points.join(" ")}`;
  };
  const [first, last] = [curve.keys[0]!, curve.keys.at(-1)!].map(({ time }) =>
    Clamp(view.time.PixelOf(time), 0, Width),
  );
  return Part(LabelInset, first!, curve.before) + Part(last!, Width, curve.after);
}
