import { Cache, type IComponent } from "../../Runtime";
import { BaseSheet, Theme } from "../../Styling";
import { DefineField } from "../Base/DefineField";
import { PreviewRow, Problem } from "../Base/PreviewButton";
import { Group } from "../Base/Row";
import type { FieldSource } from "../Base/Types";
import { CreateEditor } from "./Editor/Editor";
import type { Curves, IAnyCurveOptions, ICurveFieldOptions } from "./Options";
import { Preview } from "./Preview";
import { ReadCurves, type IShownCurve } from "./Read";
import type { ICurve } from "./Types";

/** A preview of a curve, or of an object of several, which opens an editor. An edit writes a copy. */
export function CurveField<T extends ICurve | Curves<T> = ICurve>(
  source: FieldSource<T>,
  options?: ICurveFieldOptions<NoInfer<T>>,
): IComponent {
  return FieldBody(source as never, options as never);
}

/** The editor of `CurveField`, standing alone. It is a field too, and fills the height that a style gives it. */
export function CurveEditor<T extends ICurve | Curves<T> = ICurve>(
  source: FieldSource<T>,
  options?: ICurveFieldOptions<NoInfer<T>>,
): IComponent {
  return EditorBody(source as never, options as never);
}

const ProblemOf = (curves: IShownCurve[]): string | undefined => curves.find(({ problem }) => problem)?.problem;

const FieldBody = /*#__PURE__*/ DefineField<unknown, IAnyCurveOptions>("CurveField", (field) => () => {
  const curves = ReadCurves(field);
  const problem = ProblemOf(curves);
  const count = curves.reduce((sum, { keys }) => sum + keys.length, 0);
  return PreviewRow(field, {
    face: count ? Preview(curves) : field.Translate("No keys"),
    name: field.Translate("Curve"),
    summary: field.Translate("Keys: {count}", { count }),
    problem,
    // The popup may cover the row's message.
    editor: () => Cache(() => CreateEditor(field, true))(curves, field.Error ?? problem).WithClasses(inPopup),
  });
});

const EditorBody = /*#__PURE__*/ DefineField<unknown, IAnyCurveOptions>("CurveEditor", (field) => {
  const Editor = CreateEditor(field, false);
  return () => {
    const curves = ReadCurves(field);
    const problem = Problem(field, ProblemOf(curves));
    return field.Row([Group(field, Editor(curves)).Id("editor"), problem && problem.Id("problem")]).WithClasses(alone);
  };
});

const inPopup = BaseSheet({
  width: 480,
  minWidth: 180,
  maxWidth: "100%",
  height: 320,
  minHeight: 200,
  // The corner by which it is resized lies clear of the boxes.
  paddingBottom: 8,
  resize: "both",
});

const alone = BaseSheet({
  flex: "auto",
  flexDirection: "column",
  alignItems: "stretch",
  height: 280,
  "&:has(>[role=alert])": { flexWrap: "nowrap" },
  "&>[data-label]": { flex: "none", width: "auto" },
  "&>fieldset": { minHeight: 0 },
  "&>fieldset>*": { flex: 1, border: `1px solid ${Theme.Border}`, borderRadius: Theme.Radius },
  "&>[role=alert],&>[data-label]~[role=alert]": { flex: "none", paddingInline: Theme.Gap },
});
