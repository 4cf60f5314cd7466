import type { IconSource } from "../../../Common";
import { Axes } from "../Read";
import { SampleCurve } from "../Sample";
import { ExtentOf, Widened, type Extent } from "../Stretches";
import type { ICurve, ICurveKey } from "../Types";
import { MovedFreely, Replaced } from "./Keys";
import type { ILane } from "./Lanes";

type Point = [time: number, value: number, slopeOrMode?: number | ICurveKey["mode"]];

/** The built-in shapes by their labels, in a square from 0 to 1. */
// prettier-ignore
const Shapes: Record<string, Point[]> = {
  Constant: [[0, 1], [1, 1]],
  "Linear up": [[0, 0, "linear"], [1, 1]],
  "Linear down": [[0, 1, "linear"], [1, 0]],
  "Ease in": [[0, 0, 0], [1, 1, 2]],
  "Ease out": [[0, 0, 2], [1, 1, 0]],
  "Ease in and out": [[0, 0], [1, 1]],
  "Fade out": [[0, 1], [1, 0]],
  Bell: [[0, 0], [0.5, 1], [1, 0]],
  Burst: [[0, 0, 12], [0.15, 1], [1, 0]],
  Plateau: [[0, 0], [0.2, 1], [0.8, 1], [1, 0]],
  Steps: [[0, 0, "step"], [0.25, 0.25, "step"], [0.5, 0.5, "step"], [0.75, 0.75, "step"], [1, 1]],
};

function KeyAt([time, value, more]: Point): ICurveKey {
  if (typeof more === "number") return { time, value, inSlope: more, outSlope: more };
  return more ? { time, value, mode: more } : { time, value };
}

export const BuiltInShapes = (): [label: string, shape: ICurve][] =>
  Object.entries(Shapes).map(([label, points]) => [label, { keys: points.map(KeyAt) }]);

/** Gives a lane a built-in shape, between its limits. Where it has none, the shape goes as far as its keys went. */
export function Shaped(lane: ILane, { keys }: ICurve): ILane {
  for (const axis of Axes) {
    const [offset, high] = RoomOf(lane, axis);
    keys = MovedFreely(lane, keys, axis, { scale: high - offset, offset });
  }
  return Replaced(lane, { keys });
}

function RoomOf({ keys, ranges }: ILane, axis: "time" | "value"): Extent {
  const [low, high] = ExtentOf(keys.map((key) => key[axis]));
  // A level curve at 5 has room from 0 to 5, so that "Constant" leaves it as it is.
  const [from, to] = low === high && low ? ExtentOf([0, low]) : Widened([low, high]);
  const [min, max] = [ranges[axis].min, ranges[axis].max].map((limit) => (Number.isFinite(limit) ? limit : undefined));
  if (min !== undefined) return [min, max ?? (to > min ? to : min + 1)];
  return max === undefined ? [from, to] : [from < max ? from : max - 1, max];
}

export function ShapeIcon(shape: ICurve): IconSource {
  const samples = [...SampleCurve(shape, new Float64Array(29))];
  const [low, high] = Widened(ExtentOf(samples));
  return `M${samples.map((value, index) => `${1 + index / 2} ${(14 - (12 * (value - low)) / (high - low)).toFixed(1)}`)}`;
}
