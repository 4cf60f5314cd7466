// Where the things are that a pointer can take hold of. The plot draws them at the same places.
import type { IPoint } from "../../../Utils";
import { EvaluateCurve } from "../Evaluate";
import { Axes, type Axis } from "../Read";
import { ExtentOf, Sides, SlopeOn, type Extent, type Side } from "../Stretches";
import { SelectedCount, SelectedExtent, type ILane } from "./Lanes";
import type { Session } from "./Session";
import { CoordinateOf, type View } from "./View";

export interface IKeyTarget extends IPoint {
  sort: "key";
  lane: number;
  index: number;
}

export interface IHandle extends Omit<IKeyTarget, "sort"> {
  sort: "handle";
  side: Side;
}

/** The middle of an edge of the frame around several keys. It stretches them away from the opposite edge. */
export interface IGrip extends IPoint {
  sort: "grip";
  axis: Axis;
  edge: number;
  pivot: number;
}

export type Target = IKeyTarget | IHandle | IGrip | { sort: "line"; lane: number } | { sort: "frame" };

/** Half the width of a target, in pixels. */
const Reach = 12;
const LineReach = 6;
const HandleLength = 42;
const FrameGap = 15;
/** With more keys selected, handles would be a thicket. */
const MostHandled = 12;

export function HandlesOf({ Lanes, View, Field }: Session): IHandle[] {
  if (SelectedCount(Lanes) > MostHandled || !Field.IsEditable) return [];
  const HandlesAt = (lane: number, index: number): IHandle[] =>
    Sides.flatMap((side) => {
      const { keys } = Lanes[lane]!;
      const slope = SlopeOn(keys, index, side);
      if (slope === undefined) return [];
      const { X, Y } = View.PointOf(keys[index]!);
      const angle = Math.atan((slope * View.value.Scale) / View.time.Scale);
      const length = side === "inSlope" ? -HandleLength : HandleLength;
      return { sort: "handle", lane, index, side, X: X + length * Math.cos(angle), Y: Y + length * Math.sin(angle) };
    });
  return Lanes.flatMap(({ selected }, lane) => [...selected].flatMap((index) => HandlesAt(lane, index)));
}

/** The frame around several selected keys, in pixels, and its grips. */
export function FrameOf({ Lanes, View, Field }: Session): { X: Extent; Y: Extent; grips: IGrip[] } | undefined {
  if (SelectedCount(Lanes) < 2 || !Field.IsEditable) return undefined;
  const extents = { value: SelectedExtent(Lanes, "value"), time: SelectedExtent(Lanes, "time") };
  const [X, Y] = Axes.map((axis): Extent => {
    const [low, high] = ExtentOf(extents[axis].map((end) => View[axis].PixelOf(end)));
    return [low - FrameGap, high + FrameGap];
  }) as [Extent, Extent];
  const middle = { X: (X[0] + X[1]) / 2, Y: (Y[0] + Y[1]) / 2 };
  const grips = Axes.flatMap((axis) =>
    extents[axis].flatMap((edge, end): IGrip[] => {
      const pivot = extents[axis][1 - end]!;
      const pixel = axis === "time" ? X[end] : Y[1 - end];
      return edge === pivot ? [] : [{ sort: "grip", axis, edge, pivot, ...middle, [CoordinateOf[axis]]: pixel }];
    }),
  );
  return { X, Y, grips };
}

/** What is under a point: the nearest key, handle or grip, or else the inside of the frame, or else a curve. */
export function TargetAt(session: Session, point: IPoint): Target | undefined {
  const { Lanes, View, Current } = session;
  let [best, least]: [Target | undefined, number] = [undefined, Reach];
  /** Of things that lie on each other, the one with the greatest `preference` wins. */
  const Offer = (target: Target & IPoint, preference = 0): void => {
    const distance = Math.max(Math.abs(target.X - point.X), Math.abs(target.Y - point.Y));
    if (distance <= Reach && distance - preference <= least) [best, least] = [target, distance - preference];
  };
  const frame = FrameOf(session);
  for (const target of [...(frame?.grips ?? []), ...HandlesOf(session)]) Offer(target);
  const shown = [...Lanes.keys()].filter((lane) => !Lanes[lane]!.isHidden);
  for (const lane of shown) {
    const { keys, selected } = Lanes[lane]!;
    keys.forEach((key, index) => {
      if (Math.abs(View.time.PixelOf(key.time) - point.X) > Reach) return;
      Offer({ sort: "key", lane, index, ...View.PointOf(key) }, (+selected.has(index) + +(lane === Current)) / 2);
    });
  }
  if (best) return best;
  if (frame && IsWithin(point.X, frame.X) && IsWithin(point.Y, frame.Y)) return { sort: "frame" };
  const lane = LaneAt(session, point);
  return lane === undefined ? undefined : { sort: "line", lane };
}

/** The index of the curve that passes under a point. The current one comes first. */
export const LaneAt = ({ Lanes, View, Current }: Session, point: IPoint): number | undefined =>
  [Current, ...Lanes.keys()].find((lane) => IsOnLine(Lanes[lane]!, View, point));

export const IsWithin = (number: number, [low, high]: Extent): boolean => number >= low && number <= high;

function IsOnLine(lane: ILane, view: View, { X, Y }: IPoint): boolean {
  if (lane.isHidden || !lane.keys.length) return false;
  const YAt = (offset: number): number => view.value.PixelOf(EvaluateCurve(lane, view.time.NumberAt(X + offset)));
  const [top, bottom] = ExtentOf([-LineReach / 2, 0, LineReach / 2].map(YAt));
  return IsWithin(Y, [top - LineReach, bottom + LineReach]);
}
