import { Element } from "../../Common";
import type { Child, IComponent } from "../../Runtime";
import { BaseSheet } from "../../Styling";
import { DefineField } from "../Base/DefineField";
import { CreateEntry } from "../Base/Entry";
import { Dash } from "../Base/Look";
import { PopupButton } from "../Base/PopupButton";
import { Group } from "../Base/Row";
import type { FieldSource, IFieldOptions } from "../Base/Types";
import { Clamp } from "../Numbers/Range";
import { CreatePad } from "../Sliders/Pad";
import { CreateTrack } from "../Sliders/Track";
import {
  FormatColor,
  FromHsva,
  ParseColor,
  ToHsva,
  type ColorValue,
  type Hsva,
  type IColor,
  type IColorOptions,
} from "./Color";

export interface IColorFieldOptions<T = ColorValue> extends IFieldOptions<T>, IColorOptions {}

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
  /** The picker's own position, which says more than the value: the hue of a grey, and what rounding took. */
  let hsva: Hsva = [0, 0, 0, 1];
  const Read = (): IColor | undefined => ParseColor(field.Value, field.Options);
  const HasAlpha = (): boolean => field.Options.alpha ?? Read()?.a !== undefined;
  const Format = (color: IColor): ColorValue => FormatColor(color, field.Value, field.Options);
  /** Whether writing a colour would change nothing, at the precision of the value's form. */
  const IsCurrent = (color: IColor, current = Read()): boolean =>
    !!current && Css(ParseColor(Format(color), field.Options)!) === Css(current);
  const Write = (color: IColor): unknown => field.Set(IsCurrent(color) && !field.IsMixed ? field.Value : Format(color));
  const Move = (changes: Record<number, number>): unknown => Write(FromHsva(Object.assign(hsva, changes)));

  const entry = CreateEntry(field, {
    format() {
      const color = typeof field.Value !== "string" && Read();
      if (field.IsMixed) return undefined;
      return color ? FormatColor(color, "", { alpha: HasAlpha() }) : String(field.Value ?? "");
    },
    accept(text) {
      const color = ParseColor(text);
      const a = Read()?.a;
      if (!color) field.Refuse(field.Translate('"{text}" is not a colour.', { text }));
      else if (HasAlpha()) Write(color);
      else if ((color.a ?? 1) < 1 && color.a !== a) field.Refuse(field.Translate("Opacity cannot be changed here."));
      else Write({ ...color, a });
    },
  });

  const Pad = CreatePad(
    field,
    (s, v) => Move({ 1: s, 2: v }),
    (s, v) => Move({ 1: Clamp(hsva[1] + s / 100, 0, 1), 2: Clamp(hsva[2] + v / 100, 0, 1) }),
  );
  const Channel = (index: number, name: string, max: number, unit: string, scale: number): (() => IComponent) =>
    CreateTrack(field, {
      Get: () => Math.round(hsva[index]! * scale),
      Set: (value) => Move({ [index]: value / scale }),
      IsMixed: () => false,
      Options: () => ({ min: 0, max, step: 1, unit }),
      Name: () => field.Translate(name),
    });
  const Hue = Channel(0, "Hue", 360, "°", 1);
  const Opacity = Channel(3, "Opacity", 100, "%", 100);

  const Picker = (): Child => {
    const color = Read();
    if (color && !IsCurrent(FromHsva(hsva))) hsva = ToHsva(color, hsva);
    const [h, s, v] = hsva;
    const hue = `hsl(${h} 100% 50%)`;
    const solid = Css({ ...FromHsva(hsva), a: 1 });
    const Rail = (colors: string): string => `linear-gradient(var(--way),${colors}),${checks}`;
    return Element(
      "div",
      { style: { "--li-rail-size": "5px", "--li-thumb": solid } },
      Pad(
        s,
        v,
        field.Translate("Saturation and brightness"),
        `${Math.round(s * 100)}%, ${Math.round(v * 100)}%`,
      ).WithStyle({
        background: `linear-gradient(#0000,#000),linear-gradient(90deg,#fff,${hue})`,
      }),
      Hue().WithStyle({
        "--li-rail": Rail("red,#ff0,#0f0,#0ff,#00f,#f0f,red"),
        "--li-thumb": hue,
        margin: "6px 2px 0",
      }),
      HasAlpha() && Opacity().WithStyle({ "--li-rail": Rail(`#0000,${solid}`), margin: "0 2px" }),
    );
  };

  return () => {
    const { label = field.Translate("Colour") } = field.Options;
    const color = !field.IsMixed && Read();
    const face = color ? Element("span", { class: swatch, style: { color: Css(color) } }) : field.IsMixed ? Dash : "?";
    return field.Row(
      Group(
        field,
        PopupButton(field, field.Translate("Pick {label}", { label }), face, Picker),
        entry.Render({ "aria-label": label, dir: "ltr", spellcheck: false }),
      ),
    );
  };
});

const Css = ({ r, g, b, a = 1 }: IColor): string => `rgba(${[r, g, b, a].map((n) => +n.toFixed(3))})`;

const checks = "repeating-conic-gradient(#bbb 0 25%,#fff 0 50%) 0 0/10px 10px";

const swatch = BaseSheet({
  placeSelf: "stretch",
  background: `linear-gradient(currentColor 0 0),${checks}`,
  forcedColorAdjust: "none",
});
