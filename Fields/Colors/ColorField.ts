import { Element } from "../../Common";
import { Batch, type IComponent } from "../../Runtime";
import { BaseSheet, Theme } from "../../Styling";
import { DefineField } from "../Base/DefineField";
import { CreateEntry } from "../Base/Entry";
import { Dash } from "../Base/Look";
import { PopupButton } from "../Base/PopupButton";
import { Group } from "../Base/Row";
import type { FieldSource, IFieldOptions } from "../Base/Types";
import { RgbOf } from "./Channels";
import { EditColor, ParseColor } from "./Color";
import { CreateIntensities } from "./Intensity";
import { Css, Swatch } from "./Look";
import { IsColorObject } from "./Objects";
import { CreatePicker } from "./Picker";
import { ScaleOf } from "./Scale";
import type { Swatches } from "./Swatches";
import { ToHex } from "./Text";
import type { ColorValue, IColor, IColorEdit, IColorOptions, Rgb } from "./Types";

/** What `ColorField` takes. */
export interface IColorFieldOptions<T = ColorValue> extends IFieldOptions<T>, Omit<IColorOptions, "intensity"> {
  /** Colours to pick with a click. In anything with a writable `Value`, the user can add to them and remove them. */
  swatches?: Swatches;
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
  const intensities = CreateIntensities();

  const IntensityOf = (value: ColorValue): number | undefined =>
    field.Options.maxIntensity && IsColorObject(value) ? intensities.Of(value) : undefined;
  const OptionsFor = (value: ColorValue): IColorOptions => ({ ...field.Options, intensity: IntensityOf(value) });
  const Read = (): IColor | undefined => {
    const value = field.Value;
    if (IsColorObject(value)) {
      // The source may hand back a copy of its own making, which is on the same scale.
      ScaleOf(value, lastObject);
      lastObject = value;
    }
    return ParseColor(value, OptionsFor(value));
  };
  const IsMixed = (): boolean => field.IsMixed || (areChannelsMixed && !!field.Options.mixed);
  const HasAlpha = (): boolean => field.Options.alpha ?? Read()?.a !== undefined;
  const Text = (): string => {
    const color = typeof field.Value !== "string" && Read();
    return color ? ToHex(RgbOf(color), HasAlpha() ? (color.a ?? 1) : undefined) : String(field.Value ?? "");
  };
  /** Whether the value has these channels, or would have the same as now if they were written in its form. */
  const Holds = (rgb: Rgb): boolean => {
    const { Value } = field;
    const options = OptionsFor(Value);
    const current = Read();
    return (
      !!current &&
      (IsSame(rgb, current) || IsSame(RgbOf(ParseColor(EditColor(Value, { rgb }, options), options)!), current))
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
    const Edit = (value: ColorValue): ColorValue => {
      const own = OptionsFor(value);
      return intensities.Keep(EditColor(value, changes, own), own.intensity);
    };
    if (isEdit) Apply(Edit, isMixed && !rgb);
    else field.Set(field.Value);
  };
  const SetIntensity = (intensity: number): void =>
    Apply((value) => (IntensityOf(value) ? intensities.With(value as IColor, intensity) : value), IsMixed());
  const Apply = (edit: (value: ColorValue) => ColorValue, staysMixed: boolean): void => {
    const { mixed, onEdit } = field.Options;
    intensities.BeginEdit();
    const next = edit(field.Value);
    const isChange = !!mixed || next !== field.Value;
    // One batch, so that the field does not render before the other colours have followed.
    Batch(() => {
      if (!field.Set(next) || !isChange) return;
      areChannelsMixed = staysMixed;
      onEdit?.(edit);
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
  const Picker = CreatePicker(field, {
    Read,
    HasAlpha,
    Holds,
    Write,
    Intensity: () => IntensityOf(field.Value),
    SetIntensity,
  });

  return () => {
    const { label = field.Translate("Colour") } = field.Options;
    const color = Read();
    const intensity = (!IsMixed() && IntensityOf(field.Value)) || 1;
    const face = IsMixed() ? Dash : color ? Swatch(Css(RgbOf(color), color.a)) : "?";
    return field.Row(
      Group(
        field,
        PopupButton(field, field.Translate("Pick {label}", { label }), face, Picker),
        entry.Render({ "aria-label": label, dir: "ltr", spellcheck: false }),
        intensity > 1 &&
          Element("span", { class: factor, title: field.Translate("Intensity") }, `×${+intensity.toPrecision(3)}`),
      ),
    );
  };
});

const IsSame = (rgb: Rgb, color: IColor): boolean => Css(rgb) === Css(RgbOf(color));

const factor = BaseSheet({ flex: "none", color: Theme.Muted, lineHeight: Theme.RowHeight });
