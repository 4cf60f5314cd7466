// What a press on each sort of target does.
import type { IPoint } from "../../../Utils";
import { ConstrainNumber } from "../../Numbers/Range";
import { Axes, type Axis } from "../Read";
import { ExtentOf } from "../Stretches";
import { WithSlope, WithStep } from "./Handles";
import { WithKeyAt, WithKeyOnCurve } from "./Keys";
import { Selecting, Toggling, WithNoneSelected, type Lanes } from "./Lanes";
import { Moved, ScaleAbout, Shift, ShiftedClear } from "./Moves";
import type { Session } from "./Session";
import { IsWithin, LaneAt, TargetAt, type IGrip, type IHandle, type IKeyTarget } from "./Targets";
import { CoordinateOf } from "./View";

export interface IPress {
  /** Hears how far the pointer is from the press, once that is more than a slip. */
  Move(by: IPoint, event: MouseEvent): void;
  /** Hears a release with no move. */
  Click?(): void;
}

/** How many pixels a straight drag may stray by. */
const Waver = 3;

const IsAdding = (event: MouseEvent): boolean => event.shiftKey || event.ctrlKey || event.metaKey;

/** Ctrl or Command turns snapping on, or off, for as long as it is held. */
const IsSnapping = (session: Session, event: MouseEvent): boolean =>
  session.IsSnapping !== (event.ctrlKey || event.metaKey);

export function Press(session: Session, point: IPoint, event: MouseEvent): IPress {
  const target = TargetAt(session, point);
  if (target?.sort === "key") return PressKey(session, target, event);
  if (target?.sort === "handle") return Turn(session, target);
  if (target?.sort === "grip") return Stretch(session, target);
  if (event.altKey) return Pan(session);
  if (!target || event.shiftKey) return DrawBox(session, point, IsAdding(event));
  if (target.sort === "frame") {
    return { ...MoveKeys(session, session.Lanes), Click: () => session.Select(WithNoneSelected(session.Lanes)) };
  }
  // Pulling at a curve adds the key that it is pulled by.
  session.Select(WithNoneSelected(session.Lanes), target.lane);
  const time = session.View.time.Round(session.View.time.NumberAt(point.X), IsSnapping(session, event));
  return MoveKeys(session, session.With(WithKeyOnCurve(session.Lane, time)));
}

function PressKey(session: Session, { lane, index }: IKeyTarget, event: MouseEvent): IPress {
  const wasSelected = session.Lanes[lane]!.selected.has(index);
  const Select = (lanes: Lanes): void =>
    session.Select(lanes.with(lane, Selecting(lanes[lane]!, [...lanes[lane]!.selected, index], index)), lane);
  Select(wasSelected || IsAdding(event) ? session.Lanes : WithNoneSelected(session.Lanes));
  return {
    ...MoveKeys(session, session.Lanes),
    Click() {
      if (!IsAdding(event)) Select(WithNoneSelected(session.Lanes));
      else if (wasSelected) session.Select(session.With(Toggling(session.Lane, index)));
    },
  };
}

/** Where a number goes when its pixel moves. */
function Dragged(session: Session, axis: Axis, from: number, by: IPoint, event: MouseEvent): number {
  const ruler = session.View[axis];
  const { step, min } = session.Lane.ranges[axis];
  const to = from + by[CoordinateOf[axis]] / ruler.Scale;
  const isSnapping = IsSnapping(session, event);
  if (to === from && !isSnapping) return from;
  return step ? ConstrainNumber(ruler.Round(to, isSnapping), { step, min }) : ruler.Round(to, isSnapping);
}

/** The key at the cursor follows the pointer, and the others keep their distance from it. Shift keeps to one axis. */
function MoveKeys(session: Session, lanes: Lanes): IPress {
  const { keys, cursor } = lanes[session.Current]!.selected.size ? lanes[session.Current]! : Leader(lanes);
  return {
    Move(by, event) {
      const [across, down] = [Math.abs(by.X), Math.abs(by.Y)];
      const [least, most] = ExtentOf([across, down]);
      // A hand that means to go straight up wavers, which must not take an end key off its time.
      const isStraight = event.shiftKey || (least <= Waver && most > 4 * Waver);
      const axes: readonly Axis[] = !isStraight ? Axes : across < down ? ["value"] : ["time"];
      const MoveAlong = (moved: Lanes, axis: Axis): Lanes => {
        const from = keys[cursor]![axis];
        const distance = Dragged(session, axis, from, by, event) - from;
        return axis === "time"
          ? ShiftedClear(moved, distance, session.Increment(axis))
          : Moved(moved, axis, Shift(distance));
      };
      session.Write(axes.reduce(MoveAlong, lanes));
    },
  };
}

const Leader = (lanes: Lanes): Lanes[0] => lanes.find(({ selected }) => selected.size)!;

function Stretch(session: Session, { axis, edge, pivot }: IGrip): IPress {
  const lanes = session.Lanes;
  return {
    Move(by, event) {
      const scale = (Dragged(session, axis, edge, by, event) - pivot) / (edge - pivot);
      // Keys that were pressed flat would have lost their shape.
      if (scale) session.Write(Moved(lanes, axis, ScaleAbout(pivot, scale)));
    },
  };
}

/** A handle points at the pointer, and beyond upright it makes a step. Alt breaks it from the other. */
function Turn(session: Session, handle: IHandle): IPress {
  const lanes = session.Lanes;
  const lane = lanes[handle.lane]!;
  const way = handle.side === "inSlope" ? -1 : 1;
  return {
    Move(by, event) {
      const { View } = session;
      const key = View.PointOf(lane.keys[handle.index]!);
      const [run, rise] = [way * (handle.X + by.X - key.X), way * (handle.Y + by.Y - key.Y)];
      if (run < 1) return session.Write(lanes.with(handle.lane, WithStep(lane, handle.index, handle.side)));
      const exact = Math.abs(rise) < 2 ? 0 : (rise / run) * (View.time.Scale / View.value.Scale);
      const slope = +exact.toPrecision(IsSnapping(session, event) ? 1 : 3);
      const turned = WithSlope(lane, [handle.index], handle.side, () => slope, event.altKey || session.IsBreaking);
      session.Write(lanes.with(handle.lane, turned));
    },
  };
}

function Pan(session: Session): IPress {
  const { View } = session;
  return { Move: ({ X, Y }) => session.Navigate(View.Panned(X, Y)) };
}

function DrawBox(session: Session, from: IPoint, isAdding: boolean): IPress {
  const lanes = isAdding ? session.Lanes : WithNoneSelected(session.Lanes);
  session.Select(lanes);
  return {
    Move(by) {
      const to = { X: from.X + by.X, Y: from.Y + by.Y };
      const [across, down] = [ExtentOf([from.X, to.X]), ExtentOf([from.Y, to.Y])];
      const boxed = session.Lanes.map((lane, position) => {
        const IsBoxed = (index: number): boolean => {
          const { X, Y } = session.View.PointOf(lane.keys[index]!);
          return !!lanes[position]?.selected.has(index) || (IsWithin(X, across) && IsWithin(Y, down));
        };
        return Selecting(lane, [...lane.keys.keys()].filter(IsBoxed));
      });
      session.Box = [from, to];
      session.Select(
        boxed,
        [session.Current, ...boxed.keys()].find((lane) => boxed[lane]!.selected.size),
      );
    },
  };
}

/** Adds a key at a point: to the curve that passes there, keeping its shape, or else to the current one. */
export function AddKeyAt(session: Session, point: IPoint): void {
  const lane = LaneAt(session, point);
  const [time, value] = Axes.map((axis) => {
    const ruler = session.View[axis];
    return ruler.Round(ruler.NumberAt(point[CoordinateOf[axis]]), session.IsSnapping);
  }) as [number, number];
  session.Select(session.Lanes, lane);
  const Added = (): Lanes[0] =>
    lane === undefined ? WithKeyAt(session.Lane, time, value) : WithKeyOnCurve(session.Lane, time);
  session.Edit(() => session.With(Added(), true));
}
