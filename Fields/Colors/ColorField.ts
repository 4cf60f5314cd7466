import { Element } from "../../Common";
import { Batch, type IComponent } from "../../Runtime";
import { BaseSheet } from "../../Styling";
import { DefineField } from "../Base/DefineField";
import { CreateEntry } from "../Base/Entry";
import { Dash } from "../Base/Look";
import { PopupButton } from "../Base/PopupButton";
import { Group } from "../Base/Row";
import type { FieldSource, IFieldOptions } from "../Base/Types";
import { RgbOf } from "./Channels";
import { EditColor, ParseColor } from "./Color";
import { IsColorObject } from "./Objects";
import { checks, CreatePicker, Css } from "./Picker";
import { ScaleOf } from "./Scale";
import { ToHex } from "./Text";
import type { ColorValue, IColor, IColorEdit, IColorOptions, Rgb } from "./Types";

/** What `ColorField` takes. */
export interface IColorFieldOptions<T = ColorValue> extends IFieldOptions<T>, IColorOptions {
  /**
   * For a field that stands for several colours. Called after each write, but not after Escape, with a function that
   * makes the same edit to any of them, in that colour's own form. It returns a new value, and leaves its argument alone.
   */
  onEdit?(edit: (value: T) => T): unknown;
}

/** A swatch that opens a picker, and a text box. It writes the colour in the form that it was given. */
export function ColorField(source: FieldSource<string>, options?: IColorFieldOptions<string>): IComponent;
/** A swatch that opens a picker, and a text box, over `0xRRGGBB`, or with `alpha` over `0xRRGGBBAA`. */
export function ColorField(source: FieldSource<number>, options?: IColorFieldOptions<number>): IComponent;
/** A swatch that opens a picker, and a text box, over `{ r, g, b, a? }`. An edit writes a copy. */
export function ColorField<T extends ColorValue>(
  source: FieldSource<T>,
  options?: IColorFieldOptions<NoInfer<T>>,
): IComponent;
export function ColorField(source: unknown, options?: unknown): IComponent {
  return Body(source as never, options as never);
}

const Body = /*#__PURE__*/ DefineField<ColorValue, IColorFieldOptions>("ColorField", (field) => {
  let lastObject: IColor | undefined;
  /** Colours that differ still do so while their opacity is edited. */
  let areChannelsMixed = false;

  const Read = (): IColor | undefined => {
    const value = field.Value;
    if (IsColorObject(value)) {
      // The source may hand back a copy of its own making, which is on the same scale.
      ScaleOf(value, lastObject);
      lastObject = value;
    }
    return ParseColor(value, field.Options);
  };
  const IsMixed = (): boolean => field.IsMixed || (areChannelsMixed && !!field.Options.mixed);
  const HasAlpha = (): boolean => field.Options.alpha ?? Read()?.a !== undefined;
  const Text = (): string => {
    const color = typeof field.Value !== "string" && Read();
    return color ? ToHex(RgbOf(color), HasAlpha() ? (color.a ?? 1) : undefined) : String(field.Value ?? "");
  };
  /** Whether the value has these channels, or would have the same as now if they were written in its form. */
  const Holds = (rgb: Rgb): boolean => {
    const { Value, Options } = field;
    const current = Read();
    return (
      !!current &&
      (IsSame(rgb, current) || IsSame(RgbOf(ParseColor(EditColor(Value, { rgb }, Options), Options)!), current))
    );
  };

  const Write = ({ rgb, a }: IColorEdit): void => {
    const options = field.Options;
    const isMixed = IsMixed();
    const changes: IColorEdit = {
      rgb: !isMixed && rgb && Holds(rgb) ? undefined : rgb,
      a: !options.mixed && a === (Read()?.a ?? 1) ? undefined : a,
    };
    const isEdit = !!changes.rgb || changes.a !== undefined;
    const Edit = (value: ColorValue): ColorValue => EditColor(value, changes, options);
    const next = isEdit ? Edit(field.Value) : field.Value;
    const isChange = isEdit && (!!options.mixed || next !== field.Value);
    // One batch, so that the field does not render before the other colours have followed.
    Batch(() => {
      if (!field.Set(next) || !isChange) return;
      areChannelsMixed = isMixed && !rgb;
      options.onEdit?.(Edit);
    });
  };

  const entry = CreateEntry(field, {
    format: () => (IsMixed() ? undefined : Text()),
    accept(text) {
      const color = ParseColor(text);
      if (!color) return field.Refuse(field.Translate('"{text}" is not a colour.', { text }));
      const { a = 1 } = color;
      if (!HasAlpha() && a < 1 && a !== Read()?.a)
        return field.Refuse(field.Translate("Opacity cannot be changed here."));
      // The text may be rounded. The part of it that is as it was shown has not been edited.
      const shown = !IsMixed() && ParseColor(Text());
      Write({
        rgb: shown && IsSame(RgbOf(color), shown) ? undefined : RgbOf(color),
        a: !HasAlpha() || (shown && a === shown.a) ? undefined : a,
      });
    },
  });
  const Picker = CreatePicker(field, { Read, HasAlpha, Holds, Write });

  return () => {
    const { label = field.Translate("Colour") } = field.Options;
    const color = Read();
    const face = IsMixed()
      ? Dash
      : color
        ? Element("span", { class: swatch, style: { color: Css(RgbOf(color), color.a) } })
        : "?";
    return field.Row(
      Group(
        field,
        PopupButton(field, field.Translate("Pick {label}", { label }), face, Picker),
        entry.Render({ "aria-label": label, dir: "ltr", spellcheck: false }),
      ),
    );
  };
});

const IsSame = (rgb: Rgb, color: IColor): boolean => Css(rgb) === Css(RgbOf(color));

const swatch = BaseSheet({
  placeSelf: "stretch",
  background: `linear-gradient(currentColor 0 0),${checks}`,
  forcedColorAdjust: "none",
});
