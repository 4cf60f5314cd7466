import { Element } from "../../Common";
import type { IComponent } from "../../Runtime";
import { BaseSheet, Theme } from "../../Styling";
import { SpaceOf } from "../../Utils";
import { CreateDrag } from "../Base/Drag";
import { focusRing } from "../Base/Look";
import { CancelOnEscape } from "../Base/Row";
import type { IField, IFieldOptions } from "../Base/Types";
import { CountOf } from "../Numbers/NumberBox";
import { Clamp } from "../Numbers/Range";
import { thumb } from "./Thumb";
import { KeepFocus } from "./Track";

type RenderPad = (x: number, y: number, name: string, text: string) => IComponent;

/** These go to the left and the right edge. */
const EndKeys = ["Home", "End"];

/**
 * A slider in two directions. Positions are shares from 0 to 1, rightwards and upwards.
 * `move` gets no `y` where that stays. `step` hears the arrow keys, as counts in the same directions.
 */
export function CreatePad<T>(
  field: IField<T, IFieldOptions<T, unknown>>,
  move: (x: number, y?: number) => unknown,
  step: (x: number, y: number) => unknown,
): RenderPad {
  const drag = CreateDrag(field, ({ Element: pad }) => {
    pad.focus({ preventScroll: true });
    const { Width, Height } = SpaceOf(pad);
    return ({ Local: { X, Y } }) => move(Clamp(X / Width || 0, 0, 1), Clamp(1 - Y / Height || 0, 0, 1));
  });
  const keys = PadKeys(field, move, step);
  return (x, y, name, text) =>
    Element(
      "div",
      {
        class: look,
        role: "slider",
        tabindex: 0,
        "aria-label": name,
        "aria-valuenow": Math.round(x * 100),
        "aria-valuetext": text,
        "aria-readonly": field.Options.readOnly || undefined,
        ...keys,
        onMouseDown: KeepFocus,
      },
      Element("span", { class: thumb, style: { left: `${x * 100}%`, top: `${100 - y * 100}%` } }),
    ).Manipulate(drag);
}

/** The handlers by which keys move a point in two directions. `move` hears Home and End, as 0 and 1. */
export function PadKeys<T>(
  field: IField<T, IFieldOptions<T, unknown>>,
  move: (x: number) => unknown,
  step: (x: number, y: number) => unknown,
): Record<"onKeyDown" | "onKeyUp", (event: KeyboardEvent) => unknown> & { onBlur: () => void } {
  const onKeyDown = (event: KeyboardEvent): void => {
    CancelOnEscape(field, event);
    const count = CountOf(event, 1);
    const end = EndKeys.indexOf(event.key);
    if (!count && end < 0) return;
    event.preventDefault();
    if (!count) move(end);
    else if (CountOf(event)) step(0, count);
    else step(count, 0);
  };
  const onKeyUp = (event: KeyboardEvent): unknown =>
    (CountOf(event, 1) || EndKeys.includes(event.key)) && field.Commit();
  const onBlur = (): void => field.Commit();
  return { onKeyDown, onKeyUp, onBlur };
}

const look = BaseSheet({
  position: "relative",
  direction: "ltr",
  width: 180,
  height: 140,
  margin: 2,
  borderRadius: Theme.Radius,
  cursor: "crosshair",
  forcedColorAdjust: "none",
  "&:focus-visible": { ...focusRing, outlineOffset: 1 },
});
