import type { Condition, IComponent } from "../../Runtime";
import { DefineField } from "../Base/DefineField";
import { Group } from "../Base/Row";
import type { FieldSource, IField, IFieldOptions } from "../Base/Types";
import { CreateNumberBox, WholeOf, type INumberOptions } from "../Numbers/NumberBox";
import { WholeRange } from "../Numbers/Range";
import { BesideRail, CreateTrack } from "./Track";

/** What every slider takes. */
export interface ISliderRange extends INumberOptions {
  min: number;
  max: number;
  /** Equal distances are equal ratios. `min` must be above 0. */
  logarithmic?: Condition;
  /** Leaves out the number box. */
  hideNumber?: Condition;
}

export interface ISliderOptions extends IFieldOptions<number>, ISliderRange {}

/** A slider with a number box. */
export function Slider(source: FieldSource<number>, options: ISliderOptions): IComponent {
  return FloatBody(source, options);
}

/** As `Slider`, for whole numbers. */
export function IntSlider(source: FieldSource<number>, options: ISliderOptions): IComponent {
  return IntBody(source, WholeRange(options));
}

const FloatBody = /*#__PURE__*/ DefineField("Slider", SetUp);
const IntBody = /*#__PURE__*/ DefineField("IntSlider", SetUp);

function SetUp(field: IField<number, ISliderOptions>): () => IComponent {
  const part = { ...WholeOf(field), Name: () => field.Options.label ?? field.Translate("Value") };
  const box = CreateNumberBox(field, part);
  const Track = CreateTrack(field, part);
  return () => field.Row(Group(field, Track(), !field.Options.hideNumber && BesideRail(box.Render())), box.Scrub);
}
