import { Element } from "../Common";
import { check } from "./Base/Checkbox";
import { DefineField } from "./Base/DefineField";

/** A checkbox. While it is `mixed`, a click turns it on. */
export const Toggle = /*#__PURE__*/ DefineField<boolean>("Toggle", (field) => {
  const onChange = ({ currentTarget: box }: { currentTarget: HTMLInputElement }): void => {
    field.Set(box.checked);
    field.Commit();
    // The click cleared it. The render changes it again only if `mixed` changes.
    box.indeterminate = field.IsMixed;
  };
  return () =>
    field.Row(
      Element("input", {
        type: "checkbox",
        class: check,
        ...field.ControlProps(),
        "aria-readonly": field.Options.readOnly || undefined,
        checked: !field.IsMixed && !!field.Value,
        properties: field.IsMixed ? { indeterminate: true } : undefined,
        onChange,
      }),
    );
});
