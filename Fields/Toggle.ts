import { Element } from "../Common";
import { check } from "./Base/Checkbox";
import { DefineField } from "./Base/DefineField";

/** A checkbox. While it is `mixed`, a click turns it on. */
export const Toggle = /*#__PURE__*/ DefineField<boolean>("Toggle", (field) => {
  const onChange = ({ currentTarget: box }: { currentTarget: HTMLInputElement }): void => {
    field.Set(box.checked);
    field.Commit();
  };
  return () =>
    field.Row(
      Element("input", {
        type: "checkbox",
        class: check,
        ...field.ControlProps(),
        "aria-readonly": field.Options.readOnly || undefined,
        checked: !field.IsMixed && !!field.Value,
        indeterminate: field.IsMixed,
        onChange,
      }),
    );
});
