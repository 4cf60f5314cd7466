import { Element } from "../../Common";
import { Batch, type Child, type IComponent } from "../../Runtime";
import { BaseSheet, Theme } from "../../Styling";
import { PartOptions } from "../Base/PartOptions";
import type { IField, IFieldOptions } from "../Base/Types";
import { Clamp } from "../Numbers/Range";
import { CreatePad } from "../Sliders/Pad";
import { Slider } from "../Sliders/Slider";
import { CreateTrack } from "../Sliders/Track";
import { CreateBoxes } from "./Boxes";
import { RgbOf } from "./Channels";
import { Eyedropper } from "./Eyedropper";
import { FromHsv, ToHsv, type Hsv } from "./Hsv";
import { checks, Css } from "./Look";
import { SwatchButtons, type Swatches } from "./Swatches";
import type { ColorValue, IColor, IColorEdit, Rgb } from "./Types";

/** The colour that a picker edits. */
interface IPicked {
  Read(): IColor | undefined;
  HasAlpha(): boolean;
  /** Whether writing these channels would change nothing. */
  Holds(rgb: Rgb): boolean;
  Write(edit: IColorEdit): void;
  /** Nothing, where there is none to edit. */
  Intensity(): number | undefined;
  SetIntensity(intensity: number): void;
}

type PickerField = IField<ColorValue, IFieldOptions<ColorValue> & { maxIntensity?: number; swatches?: Swatches }>;

/** A pad for saturation and brightness, over sliders for hue and opacity, boxes for numbers, and swatches. */
export function CreatePicker(field: PickerField, picked: IPicked): () => Child {
  const { Read, HasAlpha, Holds, Write, Intensity, SetIntensity } = picked;
  /** The picker's own position, which says more than the value: the hue of a grey, and what rounding took. */
  let hsv: Hsv = [0, 0, 0];
  const Move = (...to: Hsv): void => {
    hsv = to;
    Write({ rgb: FromHsv(to) });
  };
  const Boxes = CreateBoxes(field, () => hsv, Move);
  /** Takes a colour from elsewhere, as a gesture of its own. */
  const Pick = (color: IColor): void =>
    Batch(() => {
      field.Commit();
      Write({ rgb: RgbOf(color), a: HasAlpha() ? color.a : undefined });
      field.Commit();
    });

  const Pad = CreatePad(
    field,
    (s, v = hsv[2]) => Move(hsv[0], s, v),
    (s, v) => Move(hsv[0], Clamp(hsv[1] + s / 100, 0, 1), Clamp(hsv[2] + v / 100, 0, 1)),
  );
  const Rail = (
    name: string,
    max: number,
    unit: string,
    get: () => number,
    set: (value: number) => void,
  ): (() => IComponent) =>
    CreateTrack(field, {
      Get: () => Math.round(get()),
      Set: set,
      IsMixed: () => false,
      Options: () => ({ min: 0, max, step: 1, unit }),
      Name: () => field.Translate(name),
    });
  const Hue = Rail(
    "Hue",
    360,
    "°",
    () => hsv[0],
    (h) => Move(h, hsv[1], hsv[2]),
  );
  // A value that is no colour has no channels to keep.
  const SetOpacity = (percent: number): void => Write({ rgb: Read() ? undefined : FromHsv(hsv), a: percent / 100 });
  const Opacity = Rail("Opacity", 100, "%", () => (Read()?.a ?? 1) * 100, SetOpacity);

  return () => {
    const color = Read();
    if (color && !Holds(FromHsv(hsv))) hsv = ToHsv(RgbOf(color), hsv);
    const [h, s, v] = hsv;
    const hue = `hsl(${h} 100% 50%)`;
    const solid = Css(FromHsv(hsv));
    const Ramp = (colors: string): string => `linear-gradient(var(--way),${colors}),${checks}`;
    const intensity = Intensity();
    const { maxIntensity, swatches } = field.Options;
    return Element(
      "div",
      { class: look },
      Element(
        "div",
        { style: { "--li-rail-size": "5px", "--li-thumb": solid } },
        Pad(
          s,
          v,
          field.Translate("Saturation and brightness"),
          `${Math.round(s * 100)}%, ${Math.round(v * 100)}%`,
        ).WithStyle({ width: "auto", background: `linear-gradient(#0000,#000),linear-gradient(90deg,#fff,${hue})` }),
        Hue().WithStyle({
          "--li-rail": Ramp("red,#ff0,#0f0,#0ff,#00f,#f0f,red"),
          "--li-thumb": hue,
          margin: "6px 2px 0",
        }),
        HasAlpha() && Opacity().WithStyle({ "--li-rail": Ramp(`#0000,${solid}`), margin: "0 2px" }),
      ),
      Boxes(Eyedropper(field, Pick)),
      !!intensity &&
        Slider(
          { value: +intensity.toPrecision(4), onValueChanged: SetIntensity },
          { ...PartOptions(field, "Intensity"), min: 1, max: Math.max(1, maxIntensity!), logarithmic: true },
        ),
      swatches && SwatchButtons(field, swatches, color, Pick),
    );
  };
}

const look = BaseSheet({
  display: "grid",
  gridTemplateColumns: "min(216px,100vw - 22px)",
  gap: Theme.Gap,
  "--li-label-column": "auto",
});
