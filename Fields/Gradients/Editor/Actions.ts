// What the buttons and the keys of a gradient's editor do. Each is a gesture of its own.
import { Batch } from "../../../Runtime";
import { Announce, CopyText, PastedText } from "../../../Utils";
import { GradientToCss } from "../Css";
import { AddStop, PlaceBeside, RemoveStop, Reverse, SpaceEvenly } from "../Edits";
import { FormOf, InFormOf, ReadGradient } from "../Import";
import { Mended, ProblemOf } from "../Problems";
import type { IGradient } from "../Types";
import { FocusSelection } from "./Focus";
import type { GradientModel } from "./Model";

function Gesture({ field }: GradientModel, edit: () => unknown): void {
  Batch(() => {
    field.Commit();
    edit();
    field.Commit();
  });
}

export function Add(model: GradientModel, from: Element): void {
  const { lane, index } = model.Selection;
  const added = AddStop(model.Gradient, lane, PlaceBeside(model.Stops, index), model.ColorOptions);
  Gesture(model, () => model.ChangeAndSelect(added, lane));
  FocusSelection(from);
}

/** The last stop of a lane stays. */
export function Remove(model: GradientModel, from: Element): void {
  const { lane, index } = model.Selection;
  if (model.Stops.length > 1)
    Gesture(model, () => model.ChangeAndSelect(RemoveStop(model.Gradient, lane, index), lane));
  FocusSelection(from);
}

export function Mirror(model: GradientModel): void {
  const { lane, index } = model.Selection;
  // Opacity stops that are only shown are not mirrored.
  const mirrored = model.Gradient[lane]?.length ? model.Stops.length - 1 - index : index;
  Gesture(model, () => model.Change([Reverse(model.Gradient), mirrored]));
}

export const Space = (model: GradientModel): void =>
  Gesture(model, () => model.Write(SpaceEvenly(model.Gradient, model.Selection.lane)));

/** Replaces the gradient with one from elsewhere, whose colours take the form that its own have. */
export function Take(model: GradientModel, other: IGradient): void {
  const { field, Gradient, ColorOptions } = model;
  const problem = ProblemOf(other, ColorOptions, field.Translate);
  if (problem) return field.Refuse(problem);
  const { colors, alphas, blend } = InFormOf(other, FormOf(Gradient, ColorOptions), ColorOptions);
  const next = { ...Gradient, colors, alphas: field.Options.alpha === false ? Gradient.alphas : alphas, blend };
  Gesture(model, () => model.ChangeAndSelect([Mended(next), 0], "colors"));
}

export function Copy(model: GradientModel, from: Element, isCss?: boolean): void {
  const { Gradient, ColorOptions } = model;
  // Hex means the same in any field, whatever form this one's colours have.
  const portable = InFormOf(Gradient, "#", ColorOptions);
  CopyText(isCss ? GradientToCss(Gradient, ColorOptions) : JSON.stringify(portable));
  Announce(from, model.field.Translate("Copied"));
}

export async function Paste(model: GradientModel): Promise<void> {
  const { field } = model;
  const { Generation } = field;
  const text = await PastedText().catch((error: Error) => field.Refuse(field.Translate(error.message)));
  // The browser may have asked the user first, and the field may stand for another gradient by now.
  if (text === undefined || Generation !== field.Generation || !field.IsEditable) return;
  const gradient = ReadGradient(text);
  if (typeof gradient === "object") Take(model, gradient);
  else if (gradient)
    field.Refuse(field.Translate('"{text}" is not a colour with places in percent.', { text: gradient.slice(0, 40) }));
  else field.Refuse(field.Translate("Copy a gradient, a CSS gradient or a list of colours first."));
}
