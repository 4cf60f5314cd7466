import type { IComponent } from "../../Runtime";
import { DefineField } from "../Base/DefineField";
import { Group } from "../Base/Row";
import type { FieldSource } from "../Base/Types";
import { CreateNumberBox } from "../Numbers/NumberBox";
import { PartOf, type IPartsOptions, type PartsField } from "../Numbers/Parts";
import { Wrapping } from "../Numbers/Wrapping";
import type { ISliderRange } from "./Slider";
import { BesideRail, CreateTrack } from "./Track";

export interface IMinMax {
  min: number;
  max: number;
}

export interface IMinMaxSliderOptions<T = IMinMax>
  extends Omit<IPartsOptions<T, keyof IMinMax>, keyof IMinMax>, ISliderRange {}

/** A slider with two thumbs, which cannot pass each other, over `{ min, max }`. */
export function MinMaxSlider<T extends IMinMax>(
  source: FieldSource<T>,
  options: IMinMaxSliderOptions<NoInfer<T>>,
): IComponent {
  return Body(source as never, options as never);
}

const Body = /*#__PURE__*/ DefineField("MinMaxSlider", (field: PartsField<ISliderRange>) => {
  const low = PartOf(field, "min", "Minimum");
  const high = PartOf(field, "max", "Maximum");
  // Values that code has put out of order or out of range, or that are mixed, set no limit.
  const AreLimits = (): boolean => {
    const { min, max } = field.Options;
    return !low.IsMixed() && !high.IsMixed() && min <= low.Get() && low.Get() <= high.Get() && high.Get() <= max;
  };
  const parts = [
    {
      ...low,
      Set: (value: number) => low.Set(value > high.Get() ? high.Get() : value),
      Limits: () => (AreLimits() ? { max: high.Get() } : {}),
    },
    {
      ...high,
      Set: (value: number) => high.Set(value < low.Get() ? low.Get() : value),
      Limits: () => (AreLimits() ? { min: low.Get() } : {}),
    },
  ];
  const boxes = parts.map((part) => CreateNumberBox(field, part));
  const Track = CreateTrack(field, ...parts);
  return () => {
    const [first, last] = boxes.map((box) => !field.Options.hideNumber && BesideRail(box.Render()));
    return Wrapping(field.Row(Group(field, first, Track(), last)), first ? 3.3 : 1);
  };
});
