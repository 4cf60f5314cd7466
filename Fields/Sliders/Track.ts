import { Element } from "../../Common";
import type { IComponent } from "../../Runtime";
import { BaseSheet, Theme } from "../../Styling";
import { SpaceOf } from "../../Utils";
import { Check } from "../Base/Development";
import { CreateDrag, DirectionOf } from "../Base/Drag";
import { CancelOnEscape, Cell } from "../Base/Row";
import type { IField, IFieldOptions } from "../Base/Types";
import { CountOf, TextOf, type INumberPart } from "../Numbers/NumberBox";
import { ConstrainNumber } from "../Numbers/Range";
import { ShareOf, StepOn, ValueAt, type IScale } from "./Scale";
import { thumb, ThumbRadius } from "./Thumb";

/**
 * A rail with a thumb for each of one or two parts. Under each thumb lies an unseen native range, for the keyboard and
 * assistive technology. The pointer goes to the rail, as a native range has one thumb, no log scale and no Escape.
 */
export function CreateTrack<T>(field: IField<T, IFieldOptions<T, unknown>>, ...parts: INumberPart[]): () => IComponent {
  const Scale = (): IScale => parts[0]!.Options() as IScale;
  const Shares = (): number[] => parts.map((part) => ShareOf(part.Get(), Scale()));

  const drag = CreateDrag(
    field,
    ({ Element: rail, Local: { X: pressX } }) => {
      const width = SpaceOf(rail).Width;
      const direction = DirectionOf(rail);
      const At = (x: number): number => 0.5 + (x / (width || 1) - 0.5) * direction;
      const [low, high = low] = Shares() as [number, number?];
      let index = +(!!parts[1] && At(pressX) > (low + high) / 2);
      const grip = (index ? high : low) - At(pressX);
      // A thumb that is grabbed off centre does not jump.
      const isGrabbed = Math.abs(grip) * width <= ThumbRadius && !parts[index]!.IsMixed();
      let hasMoved = !isGrabbed;
      const Focus = (): void => rail.querySelectorAll("input")[index]!.focus({ preventScroll: true });
      Focus();
      return ({ Local: { X, TotalX } }) => {
        if (!hasMoved && !TotalX) return;
        // Of two thumbs in one place, the first move takes the one that can go that way.
        if (!hasMoved && parts[1] && low === high) {
          index = +(TotalX * direction > 0);
          Focus();
        }
        hasMoved = true;
        parts[index]!.Set(ValueAt(At(X) + (isGrabbed ? grip : 0), Scale()));
      };
    },
    { touchAction: "pan-y" },
  );

  let isKeyDown = false;
  const EndKeys = (): void => {
    if (isKeyDown) field.Commit();
    isKeyDown = false;
  };
  const Input = (part: INumberPart): IComponent => {
    const limits = part.Limits?.();
    const { min, max, step = "any" } = { ...Scale(), ...limits };
    return Element("input", {
      type: "range",
      min,
      max,
      step,
      value: part.Get(),
      "aria-label": part.Name!(),
      "aria-valuemin": limits && min,
      "aria-valuemax": limits && max,
      "aria-valuetext": part.IsMixed() ? field.Translate("Mixed") : TextOf(part.Get(), part.Options()),
      "aria-describedby": field.ControlProps()["aria-describedby"],
      "aria-readonly": field.Options.readOnly || undefined,
      onKeyDown(event) {
        CancelOnEscape(field, event);
        const count = CountOf(event, DirectionOf(event.currentTarget));
        const end = ["Home", "End"].indexOf(event.key);
        if (!count && end < 0) return;
        event.preventDefault();
        isKeyDown = true;
        part.Set(count ? StepOn(part.Get(), count, Scale()) : ValueAt(end, Scale()));
      },
      onKeyUp: EndKeys,
      onBlur: EndKeys,
      // Assistive technology sets the value without keys.
      onInput(event) {
        part.Set(ConstrainNumber(+event.currentTarget.value, Scale()));
        field.Refresh();
        field.Commit();
      },
    });
  };

  return () => {
    Check?.Scale(Scale());
    const places = Shares().map((share) => `${share * 100}%`);
    const isMixed = parts.some((part) => part.IsMixed());
    const style = { "--from": parts[1] && !isMixed ? places[0] : "0%", "--to": isMixed ? "0%" : places.at(-1) };
    const rail = Element(
      "div",
      { class: look, style, onMouseDown: KeepFocus },
      ...parts.flatMap((part, i) => [
        Input(part),
        part.IsMixed() ? MixedThumb : isMixed ? ThumbAt(places[i]) : parts[i + 1] ? LowThumb : HighThumb,
      ]),
    );
    return Cell(rail.Manipulate(drag), wide);
  };
}

/** The press would take away the focus that the drag has just given. */
export const KeepFocus = (event: Event): void => event.preventDefault();

/** The cell of a number box beside a rail. */
export const BesideRail = (box: IComponent): IComponent => Cell(box, narrow);

const wide = BaseSheet({ flex: "1 1 78px", "--way": "90deg", "&:dir(rtl)": { "--way": "-90deg" } });

const narrow = BaseSheet({ flex: "0 0 clamp(58px,30%,84px)", minWidth: 0 });

const look = BaseSheet({
  position: "relative",
  contain: "size layout",
  height: Theme.RowHeight,
  marginInline: ThumbRadius,
  cursor: "pointer",
  "&::before": {
    content: '""',
    position: "absolute",
    inset: `calc(50% - var(--li-rail-size,2px)) -${ThumbRadius}px`,
    borderRadius: 9,
    background: `var(--li-rail,linear-gradient(var(--way),#0000 var(--from),${Theme.Accent} 0 var(--to),#0000 0),linear-gradient(${Theme.Outline} 0 0) 50%/100% 2px no-repeat)`,
    forcedColorAdjust: "none",
  },
  // A thumb at either end is as large a target as one in the middle.
  "&::after": { content: '""', position: "absolute", inset: `0 -${ThumbRadius}px` },
  "&>input": {
    position: "absolute",
    width: "100%",
    height: "100%",
    margin: 0,
    opacity: 0,
    pointerEvents: "none",
  },
  "[data-readonly] &": { filter: "grayscale(1)", cursor: "default" },
});

const ThumbAt = (insetInlineStart?: string): IComponent =>
  Element("span", { class: thumb, style: { insetInlineStart } });

// The rail's variables place these, so a change of value skips them.
const LowThumb = ThumbAt("var(--from)");
const HighThumb = ThumbAt("var(--to)");
const MixedThumb = ThumbAt("50%").WithStyle({ "--li-thumb": "#0000" });
