import { Element } from "../../../Common";
import type { IComponent } from "../../../Runtime";
import { BaseSheet, Theme } from "../../../Styling";
import { Cell } from "../../Base/Row";
import { CreateNumberBox, type INumberOptions } from "../../Numbers/NumberBox";
import { ConstrainNumber } from "../../Numbers/Range";
import type { Axis } from "../Read";
import { SlopeOn, type Side } from "../Stretches";
import { WithSlope } from "./Handles";
import { ChangeSelected, SelectedExtent, type ILane, type Lanes } from "./Lanes";
import { Moved, Shift, Tidy } from "./Moves";
import type { Session } from "./Session";

/** One number that each selected key may have. */
interface IColumn {
  label: string;
  name: string;
  Read(lane: ILane, index: number): number | undefined;
  Set(lane: ILane, number: number): ILane;
  /** Makes a relative change, such as `*=2`, to all of them. */
  Adjust(lanes: Lanes, adjust: (number: number) => number): Lanes;
  Increment(): number;
  axis?: Axis;
}

function AxisColumn(session: Session, axis: Axis, label: string): IColumn {
  return {
    label,
    name: label,
    axis,
    Read: ({ keys }, index) => keys[index]![axis],
    Set(lane, number) {
      const to = ConstrainNumber(number, lane.ranges[axis]);
      if (axis === "value" || lane.selected.size === 1) return ChangeSelected(lane, (key) => ({ ...key, [axis]: to }));
      // One time for several keys of a curve would heap them up, so it is where the first of them goes.
      return Moved([lane], axis, Shift(to - SelectedExtent([lane], axis)[0]))[0]!;
    },
    Adjust: (lanes, adjust) =>
      Moved(lanes, axis, { scale: Tidy(adjust(1) - adjust(0), Math.abs(adjust(0))), offset: adjust(0) }),
    Increment: () => session.Increment(axis),
  };
}

function SlopeColumn(session: Session, side: Side, label: string, name: string): IColumn {
  const Turn = (lane: ILane, slopeFrom: (slope: number) => number): ILane =>
    WithSlope(lane, lane.selected, side, slopeFrom, session.IsBreaking);
  return {
    label,
    name,
    Read: ({ keys }, index) => SlopeOn(keys, index, side),
    Set: (lane, slope) => Turn(lane, () => slope),
    Adjust: (lanes, adjust) => lanes.map((lane) => Turn(lane, adjust)),
    Increment: () => +`1e${Math.round(Math.log10(-session.View.time.Scale / session.View.value.Scale / 20))}`,
  };
}

function CreateBox(session: Session, column: IColumn): () => IComponent {
  const { Field } = session;
  const Numbers = (): number[] =>
    session.Lanes.flatMap((lane) => [...lane.selected].flatMap((index) => column.Read(lane, index) ?? []));
  /** The lanes as the gesture found them, since `adjust` takes the numbers from before it. */
  let start: { gesture: object | undefined; lanes: Lanes } | undefined;
  const onAdjust: INumberOptions["onAdjust"] = (adjust) => {
    if (start?.gesture !== Field.Gesture) start = { gesture: Field.Gesture, lanes: session.Lanes };
    session.Write(column.Adjust(start!.lanes, adjust));
  };
  const Range = (): INumberOptions | undefined => column.axis && session.Lane.ranges[column.axis];
  const box = CreateNumberBox(Field, {
    Get: () => Numbers()[0]!,
    Set(number) {
      session.Follow();
      session.Write(session.Lanes.map((lane) => (lane.selected.size ? column.Set(lane, number) : lane)));
      session.Reveal();
    },
    IsMixed: () => new Set(Numbers()).size > 1,
    // For several keys it is the edit that keeps the limits, so that they stop together.
    Options: () =>
      session.Lane.selected.size === 1 && Numbers().length === 1 ? { ...Range() } : { unit: Range()?.unit, onAdjust },
    Limits: () => ({ min: Range()?.min, max: Range()?.max }),
    Increment: column.Increment,
    Name: () => Field.Translate(column.name),
  });
  return () => {
    const label = Element("span", { "aria-hidden": true }, Field.Translate(column.label));
    const disabled = !Numbers().length;
    return Element("fieldset", { role: "none", disabled }, disabled ? label : box.Scrub(label), Cell(box.Render()));
  };
}

/** Boxes for the exact time, value and slopes of the selected keys. */
export function CreateNumbers(session: Session): () => IComponent {
  const boxes = [
    AxisColumn(session, "time", "Time"),
    AxisColumn(session, "value", "Value"),
    SlopeColumn(session, "inSlope", "In", "Slope in"),
    SlopeColumn(session, "outSlope", "Out", "Slope out"),
  ].map((column) => CreateBox(session, column));
  return () => {
    const shown = boxes.map((Box) => Box());
    return Element(
      "div",
      { class: look },
      Element("div", {}, ...shown.slice(0, 2)),
      Element("div", {}, ...shown.slice(2)),
    );
  };
}

const look = BaseSheet({
  display: "flex",
  flexWrap: "wrap",
  gap: "4px 8px",
  padding: 4,
  "&>div": { flex: "1 1 190px", display: "flex", gap: 8, minWidth: 0 },
  "& fieldset": { flex: 1, display: "flex", gap: 4, minWidth: 0, margin: 0, padding: 0, border: 0 },
  "& fieldset:disabled": { opacity: 0.5 },
  "& fieldset>span": {
    minWidth: "2.6em",
    color: Theme.Muted,
    lineHeight: Theme.RowHeight,
    textAlign: "end",
    userSelect: "none",
  },
  "& fieldset>div": { flex: 1, minWidth: 0 },
});
