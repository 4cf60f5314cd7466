// The picker's colour as three numbers, in one of several models.
import { Element } from "../../Common";
import { MutableValue, type Child } from "../../Runtime";
import { BaseSheet, Theme } from "../../Styling";
import { DefineField } from "../Base/DefineField";
import { PartOptions } from "../Base/PartOptions";
import { Group } from "../Base/Row";
import type { IField } from "../Base/Types";
import { Dropdown } from "../Choices/Dropdown";
import { WithoutDust } from "../Numbers/Parse";
import { CreateAxes, type IVectorOptions } from "../Vectors/Axes";
import { Round } from "./Channels";
import { FromHsv, HslToHsv, HsvToHsl, ToHsv, type Hsv } from "./Hsv";
import { FromOklab, ToOklab } from "./Oklab";
import type { ColorValue } from "./Types";

type Numbers = [number, number, number];

interface IModel {
  /** By name: the most that each number can be, into how many parts its 1 is divided when shown, and its unit. */
  channels: Record<string, [max: number, parts: number, unit?: string]>;
  From(hsv: Hsv): Numbers;
  To(numbers: Numbers, last: Hsv): Hsv;
}

const Degree = Math.PI / 180;

const Models: Record<string, IModel> = {
  RGB: { channels: { Red: [255, 1], Green: [255, 1], Blue: [255, 1] }, From: FromHsv, To: ToHsv },
  HSL: {
    channels: { Hue: [360, 1, "°"], Saturation: [100, 1, "%"], Lightness: [100, 1, "%"] },
    From: (hsv) => HsvToHsl(hsv).map((n, index) => (index ? n * 100 : n)) as Numbers,
    To: ([h, s, l]) => HslToHsv([h, s / 100, l / 100]),
  },
  OKLCH: {
    channels: { Lightness: [100, 10, "%"], Chroma: [0.4, 1000], Hue: [360, 10, "°"] },
    From(hsv) {
      // A grey has no hue of its own, and takes the one that the picker has kept.
      const [l, a, b] = ToOklab(FromHsv(hsv));
      const [, x, y] = hsv[1] && hsv[2] ? [l, a, b] : ToOklab(FromHsv([hsv[0], 1, 1]));
      return [l * 100, Math.hypot(a, b), (Math.atan2(y, x) / Degree + 360) % 360];
    },
    To: ([l, c, h], last) => ToHsv(FromOklab([l / 100, c * Math.cos(h * Degree), c * Math.sin(h * Degree)]), last),
  },
};

/** All pickers show the model that was last chosen in any. */
const chosen = /*#__PURE__*/ new MutableValue("RGB");

/** A choice of model, with `beside` next to it, over a box for each number. */
export function CreateBoxes(
  field: IField<ColorValue>,
  place: () => Hsv,
  move: (...to: Hsv) => unknown,
): (beside: Child) => Child {
  /** What was entered says more than the place that it led to: the hue of a grey, or a chroma beyond sRGB. */
  let entered: { model: IModel; numbers: Numbers; hsv: Hsv } | undefined;

  return (beside) => {
    const model = Models[chosen.Value]!;
    const Current = (): Numbers =>
      entered?.model === model && entered.hsv.join() === place().join() ? entered.numbers : model.From(place());
    const names = Object.keys(model.channels);
    const ByKey = <T>(of: (index: number, ...channel: IModel["channels"][string]) => T): Record<string, T> =>
      Object.fromEntries(names.map((name, index) => [name.toLowerCase(), of(index, ...model.channels[name]!)]));
    // The numbers that were not edited stay exact, though they are shown rounded.
    const onPartChanged = (key: string, value: number): void => {
      const numbers = Current().map((n, index) => (names[index]!.toLowerCase() === key ? value : n)) as Numbers;
      entered = { model, numbers, hsv: model.To(numbers, place()) };
      move(...entered.hsv);
    };
    const value = ByKey((index, _, parts) => Round(WithoutDust(Current()[index]!), parts));
    const parts = ByKey((_, max, __, unit) => ({ min: 0, max, unit }));
    const isCut = model === Models.OKLCH && Current()[1] - model.From(place())[1] > 0.002;
    const choice = Dropdown(chosen, {
      label: field.Translate("Colour model"),
      hideLabel: true,
      choices: Object.keys(Models),
    });
    return [
      Element("div", { class: look }, choice, isCut && Element("span", field.Translate("Outside sRGB")), beside),
      Boxes(
        { value, onValueChanged() {} },
        { ...PartOptions(field, chosen.Value), hideLabel: true, names, parts, onPartChanged },
      ).Id(chosen.Value),
    ];
  };
}

type Channels = Record<string, number>;

const Boxes = /*#__PURE__*/ DefineField<Channels, IVectorOptions<Channels, string> & { names: string[] }>(
  "ColorBoxes",
  (field) => {
    const Axes = CreateAxes(field, field.Options.names);
    return () => field.Row(Group(field, Axes()));
  },
);

const look = BaseSheet({
  display: "flex",
  alignItems: "center",
  gap: Theme.Gap,
  "&>:first-child": { flex: 1 },
  "&>span": { color: Theme.Warning },
});
