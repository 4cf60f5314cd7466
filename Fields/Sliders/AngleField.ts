import type { Condition } from "../../Runtime";
import { DefineField } from "../Base/DefineField";
import { Cell, Group } from "../Base/Row";
import type { IField, IFieldOptions } from "../Base/Types";
import { CreateNumberBox, WholeOf, type INumberOptions, type INumberPart } from "../Numbers/NumberBox";
import { ParseNumber } from "../Numbers/Parse";
import { Add } from "../Numbers/Range";
import { InDegrees } from "../Vectors/Degrees";
import { CreateDial, type IDialOptions } from "./Dial";

/** What `AngleField` takes. `min`, `max` and `step` are degrees, whatever the value holds. */
export interface IAngleFieldOptions
  extends IFieldOptions<number>, Pick<INumberOptions, "min" | "max" | "step" | "onAdjust">, IDialOptions {
  /** The value, and what the callbacks get, are radians. It is still shown and typed in degrees. */
  radians?: Condition;
}

/** A dial, and a box for its degrees. */
export const AngleField = /*#__PURE__*/ DefineField<number, IAngleFieldOptions>("AngleField", (field) => {
  const AdjustEach = CreateAdjustEach(field);
  const Adjusting = (): INumberOptions => ({ onAdjust: field.Options.onAdjust ?? (field.Several && AdjustEach) });
  const degrees = InDegrees({ ...WholeOf(field), Options: Adjusting }, () => !!field.Options.radians);
  /** A range of exactly one turn wraps round, and so holds no edit back. Its steps must be those from 0. */
  const IsTurn = ({ min = NaN, max = NaN, step } = field.Options): boolean =>
    max - min === 360 && !(step && min % step);
  const Wrap = (angle: number, { min = 0 } = field.Options): number =>
    IsTurn() && (angle < min || angle > min + 360) ? Add(angle, -Math.floor((angle - min) / 360), 360) : angle;
  const part: INumberPart = {
    ...degrees,
    Get: () => (field.Value == null ? field.Value : Number(degrees.Get())),
    Set: (angle) => degrees.Set(Wrap(angle)),
    Name: () => field.Options.label ?? field.Translate("Angle"),
    DragIncrement: () => 1,
    Limits: () => ({ min: field.Options.min, max: field.Options.max }),
    Options() {
      const { onAdjust } = degrees.Options();
      return {
        ...(!IsTurn() && part.Limits!()),
        step: field.Options.step,
        unit: "°",
        parse: ReadAngle,
        onAdjust: onAdjust && ((adjust, key) => onAdjust((angle) => Wrap(adjust(angle)), key)),
      };
    },
  };
  const box = CreateNumberBox(field, part);
  const Dial = CreateDial(field, part);
  return () => field.Row(Group(field, Dial(), Cell(box.Render()).WithStyle({ flex: 1, minWidth: 0 })), box.Scrub);
});

const Units: Record<string, number> = { deg: 1, rad: 180 / Math.PI, grad: 0.9, turn: 360 };

/** Reads an angle in one of the units of CSS. */
function ReadAngle(text: string): number | undefined {
  const [, number, unit] = /^(.*?)(deg|g?rad|turn)s?$/i.exec(text) ?? [];
  return unit ? ParseNumber(number!).Value! * Units[unit.toLowerCase()]! : undefined;
}

/** Turns each of several angles from where it was when the gesture began. */
function CreateAdjustEach(field: IField<number>): (adjust: (value: number) => number) => void {
  let start: { gesture: object | undefined; values: readonly number[] } | undefined;
  return (adjust) => {
    const several = field.Several!;
    if (!start || start.gesture !== field.Gesture) start = { gesture: field.Gesture, values: [...several.Values] };
    const { values } = start;
    several.Edit((_, index) => adjust(values[index]!));
  };
}
