import type { IComponent } from "../../Runtime";
import { DefineField } from "../Base/DefineField";
import { PreviewRow, Problem } from "../Base/PreviewButton";
import { Group } from "../Base/Row";
import type { FieldSource } from "../Base/Types";
import { RgbOf } from "../Colors/Channels";
import { ToHex } from "../Colors/Text";
import { Wrapping } from "../Numbers/Wrapping";
import { CreateEditor } from "./Editor/Editor";
import { ColorOptionsOf, type IGradientFieldOptions } from "./Editor/Model";
import { EvaluateGradient } from "./Evaluate";
import { Picture } from "./Picture";
import { IsGradient, Mended, ProblemOf } from "./Problems";
import type { IGradient } from "./Types";

/** A picture of a gradient, which opens an editor. Each edit writes a new gradient. */
export function GradientField<T extends IGradient>(
  source: FieldSource<T>,
  options?: IGradientFieldOptions<NoInfer<T>>,
): IComponent {
  return FieldBody(source as never, options as never);
}

/** The editor of `GradientField`, standing alone in a panel. */
export function GradientEditor<T extends IGradient>(
  source: FieldSource<T>,
  options?: IGradientFieldOptions<NoInfer<T>>,
): IComponent {
  return EditorBody(source as never, options as never);
}

const FieldBody = /*#__PURE__*/ DefineField<IGradient, IGradientFieldOptions>("GradientField", (field) => {
  const Editor = CreateEditor(field, true);
  return () => {
    const { Value, Translate } = field;
    const options = ColorOptionsOf(field);
    const problem = ProblemOf(Value, options, Translate);
    const Hex = (at: number): string => ToHex(RgbOf(EvaluateGradient(Value, at, options)));
    // The editor numbers the stops as they are once they have been put in order.
    const Remaining = (): string | undefined =>
      problem &&
      (ProblemOf(Mended(Value), options, Translate) ??
        Translate("The data has a fault. An edit writes it as it is shown here."));
    return PreviewRow(field, {
      name: Translate("Gradient"),
      face: IsGradient(Value) && Picture(Value, options),
      summary: IsGradient(Value) ? Translate("From {first} to {last}", { first: Hex(0), last: Hex(1) }) : undefined,
      problem,
      editor: () => Editor(field.Error ?? Remaining()).WithStyle({ width: 288, maxWidth: "100%" }),
    });
  };
});

const EditorBody = /*#__PURE__*/ DefineField<IGradient, IGradientFieldOptions>("GradientEditor", (field) => {
  const Editor = CreateEditor(field, false);
  return () => {
    const problem = Problem(field, ProblemOf(field.Value, ColorOptionsOf(field), field.Translate));
    return Wrapping(field.Row([Group(field, Editor()).Id(0), problem && problem.Id(1)]), 5);
  };
});
