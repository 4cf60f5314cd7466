import { Element } from "../../Common";
import type { IComponent } from "../../Runtime";
import { DefineField } from "../Base/DefineField";
import { Description } from "../Base/Description";
import { Dash } from "../Base/Look";
import type { FieldSource, IFieldOptions } from "../Base/Types";
import { opener } from "./Arrow";
import { IsSameChoice, ListChoices, type IChoice, type IChoiceOptions } from "./Choices";

export interface IDropdownOptions<T> extends IFieldOptions<T>, IChoiceOptions<T> {
  /** Shown while the value is not among the choices. */
  placeholder?: string;
}

/** A `select` over values of any type. */
export function Dropdown<T>(source: FieldSource<T>, options: IDropdownOptions<NoInfer<T>>): IComponent {
  return Body(source as FieldSource<unknown>, options as IDropdownOptions<unknown>);
}

const Body = /*#__PURE__*/ DefineField<unknown, IDropdownOptions<unknown>>("Dropdown", (field) => {
  let choices: IChoice<unknown>[] = [];
  let options: IComponent[] = [];
  const onChange = (event: { currentTarget: HTMLSelectElement }): void => {
    const choice = choices[event.currentTarget.selectedIndex];
    if (choice) field.Set(choice.value);
    field.Refresh();
    field.Commit();
  };
  return () => {
    const { Value, Options, IsMixed } = field;
    const next = ListChoices(Options);
    const index = IsMixed ? -1 : next.findIndex(({ value }) => IsSameChoice(Options, value, Value));
    // The very same descriptions are skipped, so a change of value touches no option.
    options = next.map((choice, i) => {
      choice.disabled ||= !!Options.readOnly && i !== index;
      const { disabled } = choice;
      const isSame = choices[i]?.label === choice.label && choices[i].disabled === disabled;
      return isSame ? options[i]! : Element("option", { value: i, disabled }, choice.label);
    });
    choices = next;
    const stranger = Options.placeholder ?? (typeof Value === "object" ? "" : String(Value ?? ""));
    return field.Row(
      Element(
        "select",
        {
          class: opener,
          ...field.ControlProps(),
          ...Description(field),
          "aria-readonly": Options.readOnly || undefined,
          value: index,
          onChange,
        },
        options,
        index < 0 && Element("option", { value: -1, disabled: true, hidden: true }, IsMixed ? Dash : stranger),
      ),
    );
  };
});
