import type { IComponent } from "../../Runtime";
import { BaseSheet } from "../../Styling";
import { CreateDrag, DirectionOf } from "../Base/Drag";
import { CreateEntry } from "../Base/Entry";
import type { IField, IFieldOptions } from "../Base/Types";
import { CreateAdjuster } from "./Adjuster";
import { Changed, SplitChange, type IChange } from "./Change";
import { WithoutFloat32Dust } from "./Float32";
import { FormatNumber, WithUnit } from "./Format";
import { ReadNumber, WithoutDust, type ParsedNumber } from "./Parse";
import { ConstrainNumber, DistanceOf, IncrementOf, IsWhole, StepNumber, type INumberRange } from "./Range";
import { CreateWheelCounter } from "./Wheel";

/** What every field of numbers takes. */
export interface INumberOptions extends INumberRange {
  /** Shown after the number. Typing it is optional. */
  unit?: string;
  /** The text of a value. */
  format?: (value: number) => string;
  /** Reads what `format` writes. Return `undefined` to leave the text to the usual rules. */
  parse?: (text: string) => number | undefined;
  /**
   * For editing several objects at once. While a number is mixed, a drag, a step or a typed `+=1` calls this in place of
   * a write. `adjust` gives an object's new number from the one that it had when the gesture began. `key` names the
   * component, if the value has several.
   */
  onAdjust?: (adjust: (value: number) => number, key: string | undefined) => unknown;
}

/** One number in a field's value: all of it, or a component. */
export interface INumberPart {
  /** The name of the component. */
  readonly Key?: string;
  Get(): number;
  Set(value: number): unknown;
  IsMixed(): boolean;
  Options(): INumberOptions;
  /** Its accessible name, where the field has several inputs. */
  Name?(): string;
  /** Where another number holds it within less than the range of its options. */
  Limits?(): { min?: number; max?: number };
  /** What a step and a drag add, where the range of its options does not tell. */
  Increment?(): number;
  /** What a drag adds for each few pixels, where there is no step and no range. By default 0.1. */
  DragIncrement?(): number | undefined;
}

interface INumberBox {
  Render(): IComponent;
  /** Makes a label change the number when it is dragged. */
  Scrub(label: IComponent): IComponent;
}

const PixelsPerStep = 3;

/** The part that is the whole of a field's value. */
export const WholeOf = (field: IField<number, IFieldOptions<number> & INumberOptions>): INumberPart => ({
  Get: () => field.Value,
  Set: (value) => field.Set(value),
  IsMixed: () => field.IsMixed,
  Options: () => field.Options,
});

/** Shift is coarse, and Alt is fine. */
export const SpeedOf = (event: KeyboardEvent | MouseEvent): number => (event.shiftKey ? 10 : event.altKey ? 0.1 : 1);

/** How many increments a key asks for. `forward` is the direction of the right arrow, where that steps too. */
export function CountOf(event: KeyboardEvent, forward = 0): number {
  const counts = { ArrowUp: 1, ArrowDown: -1, PageUp: 10, PageDown: -10, ArrowRight: forward, ArrowLeft: -forward };
  return event.ctrlKey || event.metaKey ? 0 : (counts[event.key as "PageUp"] ?? 0) * SpeedOf(event);
}

export const TextOf = (value: number, { format = FormatNumber, unit }: INumberOptions): string =>
  value == null ? "" : WithUnit(format(value), unit);

/** A spin button for one number of a field. */
export function CreateNumberBox<T>(field: IField<T, IFieldOptions<T, unknown>>, part: INumberPart): INumberBox {
  const Parse = (text: string): ParsedNumber => {
    const { unit, parse } = part.Options();
    text = text.trim();
    if (unit && text.endsWith(unit)) text = text.slice(0, -unit.length).trim();
    const Value = parse?.(text);
    return Number.isFinite(Value)
      ? { Value: Value! }
      : ReadNumber(text, field.Translate, { whole: IsWhole(part.Options()) });
  };
  const adjuster = CreateAdjuster(field, part);
  /** Takes a text such as `+=1`. A factor is a bare number, whatever the box's format. */
  const AcceptChange = (sign: IChange["operator"] | "-", text: string): void => {
    const { Value, Error } = sign === "+" || sign === "-" ? Parse(text) : ReadNumber(text, field.Translate);
    if (Error !== undefined) return field.Refuse(Error);
    if (sign === "/" && !Value) return field.Refuse(field.Translate("Cannot divide by zero."));
    const change: IChange = sign === "-" ? { operator: "+", operand: -Value } : { operator: sign, operand: Value };
    if (adjuster.Adjust(change)) return;
    const value = Changed(StepNumber(part.Get(), 0, part.Options()), change);
    if (isFinite(value)) adjuster.Set(ConstrainNumber(value, part.Options()));
    else field.Refuse(field.Translate("That is out of range."));
  };
  /** Moves the number from a value by a count of increments, or else each of those that it stands for. */
  const Move = (from: number, count: number, size: number): number => {
    const range = part.Options();
    const value = StepNumber(from, count, range, size);
    if (!adjuster.Adjust({ operator: "+", operand: DistanceOf(count, range, size) })) adjuster.Set(value);
    return value;
  };
  const Step = (count: number, event: Event): void => {
    if (!count || !field.IsEditable) return;
    event.preventDefault();
    entry.Flush();
    Move(part.Get(), count, IncrementOf(part.Options(), part.Increment?.()));
  };
  const entry = CreateEntry(field, {
    format(isFocused) {
      if (adjuster.IsMixed()) return undefined;
      const value = WithoutFloat32Dust(part.Get());
      const options = part.Options();
      const text = TextOf(value, options);
      // What is being edited must read back as the same number.
      const isKept = !isFocused || options.parse || Parse(text).Value === value;
      return isKept ? text : TextOf(value, { unit: options.unit, format: (value) => `${WithoutDust(value)}` });
    },
    accept(text) {
      // With no `onAdjust`, several numbers can only be given one value.
      const change = (!adjuster.IsMixed() || part.Options().onAdjust) && SplitChange(text);
      if (change) return AcceptChange(...change);
      const { Value, Error } = Parse(text);
      if (Error === undefined) adjuster.Set(ConstrainNumber(Value, part.Options()));
      else field.Refuse(Error);
    },
    onKeyDown: (event) => Step(CountOf(event), event),
  });
  // Holding a key is one gesture.
  const onKeyUp = (event: KeyboardEvent): unknown => CountOf(event) && field.Commit();
  const CountWheel = CreateWheelCounter();
  const onWheel = (event: WheelEvent): void => {
    const count = field.IsEditable ? CountWheel(event) : undefined;
    if (count === undefined) return;
    event.preventDefault();
    Step(count * SpeedOf(event), event);
  };

  const drag = CreateDrag(
    field,
    ({ Element }) => {
      entry.Flush();
      const direction = DirectionOf(Element);
      let value = part.Get();
      let steps = 0;
      return ({ Local, Event }) => {
        const range = part.Options();
        // A step cannot be split, so there Alt slows the drag instead.
        const scale = range.step || Event.shiftKey ? 1 : SpeedOf(Event);
        steps += (Local.DeltaX * direction * SpeedOf(Event)) / scale / PixelsPerStep;
        const count = Math.trunc(WithoutDust(steps));
        steps -= count;
        if (count)
          value = Move(value, count * scale, IncrementOf(range, part.DragIncrement?.() ?? part.Increment?.() ?? 0.1));
      };
    },
    { threshold: 3, touchAction: "pan-y" },
  );

  let scrubbed: [label: IComponent, result: IComponent] | undefined;

  return {
    Scrub(label) {
      if (scrubbed?.[0] !== label) scrubbed = [label, label.WithClasses(scrub).Manipulate(drag)];
      return field.IsEditable ? scrubbed[1] : label;
    },
    Render() {
      const options = part.Options();
      const { min, max } = { ...options, ...part.Limits?.() };
      const value = WithoutFloat32Dust(part.Get());
      const isMixed = adjuster.IsMixed();
      return entry.Render({
        role: "spinbutton",
        "aria-label": part.Name?.() ?? field.Options.label,
        dir: "ltr",
        spellcheck: false,
        // A phone's number pad has no minus.
        inputmode: options.min! >= 0 ? "decimal" : undefined,
        "aria-valuemin": Finite(min),
        "aria-valuemax": Finite(max),
        "aria-valuenow": isMixed ? undefined : Finite(value),
        "aria-valuetext": isMixed
          ? field.Translate("Mixed")
          : (options.unit || options.format) && TextOf(value, options),
        // Without the focus there is no listener, so the wheel scrolls.
        onWheel: entry.IsFocused && onWheel,
        onKeyUp: entry.IsFocused && onKeyUp,
      });
    },
  };
}

const Finite = (value?: number): number | undefined => (Number.isFinite(value) ? value : undefined);

const scrub = BaseSheet({ cursor: "ew-resize" });
