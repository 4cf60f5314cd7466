import type { IComponent } from "../../Runtime";
import { DefineField } from "../Base/DefineField";
import { CreateEntry } from "../Base/Entry";
import { Dash } from "../Base/Look";
import { PopupButton } from "../Base/PopupButton";
import { Problem } from "../Base/PreviewButton";
import { Group } from "../Base/Row";
import type { FieldSource, IFieldOptions } from "../Base/Types";
import { FormatNumber } from "../Numbers/Format";
import { Clamp } from "../Numbers/Range";
import { FitsAt, IsSameEasing, KeywordOf, Keywords, ParseEasing, type Easing } from "./Easing";
import { CreateEasingPicker, EasingIcon } from "./Picker";

/** A text box for a CSS easing, and a button that opens its curve, the keywords and a moving preview. */
export function EasingField<T extends Easing | readonly number[] = Easing>(
  source: FieldSource<T>,
  options?: IFieldOptions<NoInfer<T>>,
): IComponent {
  return Body(source as never, options as never);
}

const Body = /*#__PURE__*/ DefineField<Easing>("EasingField", (field) => {
  const Given = (): unknown[] => (Array.isArray(field.Value) ? field.Value : []);
  /** The nearest sound easing to the value. */
  const Read = (): Easing =>
    Keywords.linear!.map((plain, index) => {
      const number = Given()[index] as number;
      return !Number.isFinite(number) ? plain : index % 2 ? number : Clamp(number, 0, 1);
    }) as unknown as Easing;
  const Fault = (): string | undefined => {
    if (field.Value == null || field.IsMixed) return undefined;
    if (Given().length !== 4) return field.Translate("An easing is a list of four numbers.");
    const index = Given().findIndex((number, index) => !FitsAt(number, index));
    if (index < 0) return undefined;
    const name = ["x1", "y1", "x2", "y2"][index]!;
    return field.Translate(index % 2 ? "{name} is not a number." : "{name} is not a number from 0 to 1.", { name });
  };
  const Write = (easing: Easing): unknown =>
    !field.IsMixed && Given().length === 4 && IsSameEasing(easing, field.Value) ? field.Refuse() : field.Set(easing);

  const entry = CreateEntry(field, {
    format(isFocused) {
      if (field.IsMixed) return undefined;
      if (field.Value == null || Fault()) return Given().join(", ");
      return KeywordOf(Read()) ?? (isFocused ? Read() : Read().map(FormatNumber)).join(", ");
    },
    accept(text) {
      const easing = ParseEasing(text);
      if (easing) Write(easing);
      else
        field.Refuse(field.Translate("Enter a keyword such as ease-in, or x1, y1, x2, y2, with each x from 0 to 1."));
    },
  });
  const Picker = CreateEasingPicker(field, Read, Write);

  return () => {
    const { label = field.Translate("Easing") } = field.Options;
    const face = field.IsMixed ? Dash : EasingIcon(Read(), 20);
    const control = Group(
      field,
      PopupButton(field, field.Translate("Edit {label}", { label }), face, Picker),
      entry.Render({ "aria-label": label, dir: "ltr", spellcheck: false }),
    );
    const problem = Problem(field, Fault());
    return field.Row([control.Id("control"), problem && problem.Id("problem")]);
  };
});
