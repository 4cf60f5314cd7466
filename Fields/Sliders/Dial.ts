import { Element } from "../../Common";
import type { Condition, IComponent } from "../../Runtime";
import { BaseSheet, Theme } from "../../Styling";
import { SpaceOf, type IDrag } from "../../Utils";
import { CreateDrag } from "../Base/Drag";
import { focusRing } from "../Base/Look";
import { CancelOnEscape } from "../Base/Row";
import type { IField, IFieldOptions } from "../Base/Types";
import { CreateAdjuster } from "../Numbers/Adjuster";
import { WithoutFloat32Dust } from "../Numbers/Float32";
import { CountOf, TextOf, type INumberPart } from "../Numbers/NumberBox";
import { ConstrainNumber, DistanceOf, StepNumber, type INumberRange } from "../Numbers/Range";
import { KeepFocus } from "./Track";

/** How a dial is laid out. */
export interface IDialOptions {
  /** Where 0° points. By default to the right. */
  zero?: "right" | "top" | "left" | "bottom";
  /** Angles grow clockwise, as on a screen or a compass. By default they grow anticlockwise, as in mathematics. */
  clockwise?: Condition;
}

/** In degrees, clockwise from the right. */
const Zeros = { right: 0, bottom: 90, left: 180, top: 270 };
/** This near the centre, in pixels, a pointer has no direction to speak of. */
const Hub = 2;
/** The degrees that Shift snaps a drag to. */
const Snap = 15;

/** Of all the angles that point the same way, the one nearest to another. */
const Near = (angle: number, other: number): number => angle + 360 * Math.round((other - angle) / 360);

/** The allowed angle that points most nearly the same way. */
function Within(angle: number, range: INumberRange): number {
  const { min = NaN, max = NaN } = range;
  const isOutside = angle < min || angle > max;
  return ConstrainNumber(isOutside && max - min <= 360 ? Near(angle, (min + max) / 2) : angle, range);
}

/** A knob whose hand follows the pointer. `part` is in degrees. */
export function CreateDial(
  field: IField<number, IFieldOptions<number> & IDialOptions>,
  part: INumberPart,
): () => IComponent {
  const adjuster = CreateAdjuster(field, part);
  const Zero = (): number => Zeros[field.Options.zero ?? "right"];
  const Way = (): number => (field.Options.clockwise ? 1 : -1);
  const Angle = (): number => (Number.isFinite(part.Get()) ? WithoutFloat32Dust(part.Get()) : 0);

  const Grab = ({ Element: dial }: IDrag): ((drag: IDrag) => void) => {
    dial.focus({ preventScroll: true });
    const { Width, Height } = SpaceOf(dial);
    // Several angles have no one hand to follow the pointer, so each turns by as much as the pointer has.
    const isRelative = adjuster.IsMixed() && !!part.Options().onAdjust;
    let last = isRelative ? undefined : Angle();
    return ({ Local, Event }) => {
      const [x, y] = [Local.X - Width / 2, Local.Y - Height / 2];
      if (Math.hypot(x, y) <= Hub) return;
      const range = part.Options();
      const pointed = Near(((Math.atan2(y, x) * 180) / Math.PI - Zero()) * Way(), last ?? 0);
      const grain = Event.shiftKey ? Snap : 1;
      const angle = grain > 1 || !range.step ? Math.round(pointed / grain) * grain + 0 : pointed;
      const turn = angle - (last ?? angle);
      last = isRelative ? angle : Within(angle, range);
      if (!isRelative) adjuster.Set(last);
      else if (turn) adjuster.Adjust({ operator: "+", operand: turn });
    };
  };
  const drag = CreateDrag(field, Grab, { touchAction: "pan-y" });

  function EndOf({ key }: KeyboardEvent): number | undefined {
    const { min = 0, max } = part.Limits!();
    return key === "Home" ? min : key === "End" ? max : undefined;
  }
  const onKeyDown = (event: KeyboardEvent): void => {
    CancelOnEscape(field, event);
    const [count, end, range] = [CountOf(event, 1), EndOf(event), part.Options()];
    if (!count && end === undefined) return;
    event.preventDefault();
    if (!count) adjuster.Set(ConstrainNumber(end!, range));
    else if (!adjuster.Adjust({ operator: "+", operand: DistanceOf(count, range, 1) }))
      adjuster.Set(StepNumber(Angle(), count, range, 1));
  };
  const onKeyUp = (event: KeyboardEvent): unknown =>
    (CountOf(event, 1) || EndOf(event) !== undefined) && field.Commit();
  const onBlur = (): void => field.Commit();

  return () => {
    const angle = Angle();
    // A slider that names no limits is taken to run from 0 to 100.
    const turns = 360 * Math.ceil((Math.abs(angle) + 1) / 360);
    const { min = -turns, max = turns } = part.Limits!();
    const isMixed = adjuster.IsMixed();
    const sweep = Math.abs(angle) % 360;
    const hand = Zero() + angle * Way();
    // A conic gradient starts at the top, and runs clockwise.
    const from = 90 + (angle * Way() < 0 ? hand : Zero());
    return Element(
      "div",
      {
        class: look,
        style: isMixed ? undefined : { "--from": `${from}deg`, "--sweep": `${sweep}deg` },
        role: "slider",
        tabindex: field.Options.disabled ? undefined : 0,
        "aria-label": part.Name!(),
        "aria-valuemin": min,
        "aria-valuemax": max,
        "aria-valuenow": angle,
        "aria-valuetext": isMixed ? field.Translate("Mixed") : TextOf(angle, part.Options()),
        "aria-describedby": field.ControlProps()["aria-describedby"],
        "aria-readonly": field.Options.readOnly || undefined,
        "aria-disabled": field.Options.disabled || undefined,
        onKeyDown,
        onKeyUp,
        onBlur,
        onMouseDown: KeepFocus,
      },
      !isMixed && Element("span", { style: { rotate: `${hand}deg` } }),
    ).Manipulate(drag);
  };
}

const look = BaseSheet({
  position: "relative",
  flex: "none",
  boxSizing: "border-box",
  width: Theme.RowHeight,
  height: Theme.RowHeight,
  border: `1px solid ${Theme.Outline}`,
  borderRadius: "50%",
  background: `conic-gradient(from var(--from,0deg),${Theme.Selection} var(--sweep,0deg),${Theme.Field} 0)`,
  cursor: "grab",
  userSelect: "none",
  "&:hover": { borderColor: Theme.Muted },
  "&:active": { cursor: "grabbing" },
  "&:focus-visible": focusRing,
  // Its target is the whole square.
  "&::after": { content: '""', position: "absolute", inset: -1 },
  "&>span": {
    position: "absolute",
    inset: "calc(50% - 1px) 1px calc(50% - 1px) calc(50% - 1px)",
    borderRadius: 1,
    background: Theme.Accent,
    transformOrigin: "1px 50%",
    forcedColorAdjust: "none",
  },
  "[data-readonly] &": { borderStyle: "dashed", filter: "grayscale(1)", cursor: "default" },
});
