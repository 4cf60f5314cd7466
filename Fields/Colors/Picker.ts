import { Element } from "../../Common";
import type { Child, IComponent } from "../../Runtime";
import type { IField } from "../Base/Types";
import { Clamp } from "../Numbers/Range";
import { CreatePad } from "../Sliders/Pad";
import { CreateTrack } from "../Sliders/Track";
import { RgbOf } from "./Channels";
import { FromHsv, ToHsv, type Hsv } from "./Hsv";
import type { ColorValue, IColor, IColorEdit, Rgb } from "./Types";

/** The colour that a picker edits. */
interface IPicked {
  Read(): IColor | undefined;
  HasAlpha(): boolean;
  /** Whether writing these channels would change nothing. */
  Holds(rgb: Rgb): boolean;
  Write(edit: IColorEdit): void;
}

/** A pad for saturation and brightness, over sliders for hue and opacity. */
export function CreatePicker(field: IField<ColorValue>, { Read, HasAlpha, Holds, Write }: IPicked): () => Child {
  /** The picker's own position, which says more than the value: the hue of a grey, and what rounding took. */
  let hsv: Hsv = [0, 0, 0];
  const Move = (...to: Hsv): void => {
    hsv = to;
    Write({ rgb: FromHsv(to) });
  };

  const Pad = CreatePad(
    field,
    (s, v = hsv[2]) => Move(hsv[0], s, v),
    (s, v) => Move(hsv[0], Clamp(hsv[1] + s / 100, 0, 1), Clamp(hsv[2] + v / 100, 0, 1)),
  );
  const Slider = (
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
  const Hue = Slider(
    "Hue",
    360,
    "°",
    () => hsv[0],
    (h) => Move(h, hsv[1], hsv[2]),
  );
  // A value that is no colour has no channels to keep.
  const SetOpacity = (percent: number): void => Write({ rgb: Read() ? undefined : FromHsv(hsv), a: percent / 100 });
  const Opacity = Slider("Opacity", 100, "%", () => (Read()?.a ?? 1) * 100, SetOpacity);

  return () => {
    const color = Read();
    if (color && !Holds(FromHsv(hsv))) hsv = ToHsv(RgbOf(color), hsv);
    const [h, s, v] = hsv;
    const hue = `hsl(${h} 100% 50%)`;
    const solid = Css(FromHsv(hsv));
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
}

/** A colour for a style. */
export const Css = (rgb: Rgb, a = 1): string => `rgba(${[...rgb, a].map((n) => +n.toFixed(3))})`;

/** The background that shows through a colour that is not opaque. */
export const checks = "repeating-conic-gradient(#bbb 0 25%,#fff 0 50%) 0 0/10px 10px";
