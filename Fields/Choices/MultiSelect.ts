import type { IComponent } from "../../Runtime";
import { DefineField } from "../Base/DefineField";
import type { FieldSource, IFieldOptions, IValueSource } from "../Base/Types";
import { ChecklistRow, type ICheck } from "./Checklist";
import { IsSameChoice, ListChoices, type IChoice, type IChoiceOptions } from "./Choices";

export interface IMultiSelectOptions<T> extends IFieldOptions<T[]>, IChoiceOptions<T> {
  /** Shown while nothing is chosen. By default "None". */
  placeholder?: string;
}

/** A list of checkboxes in a popup, over an array. It writes a new array, in the order of the choices. */
export function MultiSelect<T>(
  source: FieldSource<T[]> | IValueSource<readonly T[]>,
  options: IMultiSelectOptions<NoInfer<T>>,
): IComponent {
  return Body(source as FieldSource<unknown[]>, options as IMultiSelectOptions<unknown>);
}

const Body = /*#__PURE__*/ DefineField<unknown[], IMultiSelectOptions<unknown>>("MultiSelect", (field) => () => {
  const { Options, IsMixed, Translate } = field;
  const values = IsMixed ? [] : (field.Value ?? []);
  const choices = ListChoices(Options);
  const chosen = new Set(choices.filter(({ value }) => values.some((v) => IsSameChoice(Options, v, value))));
  // Values that are not on offer are not the user's to lose.
  const strangers = values.filter((v) => ![...chosen].some(({ value }) => IsSameChoice(Options, v, value)));

  const Check = (label: string, group: IChoice<unknown>[], disabled: boolean): ICheck => {
    const count = group.filter((choice) => chosen.has(choice)).length;
    const checked = count > 0 && count === group.length;
    const Flip = (): void => {
      const changed = new Set(group);
      const next = choices.filter((choice) => (changed.has(choice) ? !checked : chosen.has(choice)));
      field.Set([...next.map(({ value }) => value), ...strangers]);
    };
    return { label, checked, indeterminate: IsMixed || (count > 0 && !checked), disabled, Flip };
  };
  const Checks = (): ICheck[] => {
    const open = choices.filter(({ disabled }) => !disabled);
    const each = choices.map((choice) => Check(choice.label, [choice], choice.disabled));
    return [Check(Translate("All"), open, !open.length), ...each];
  };

  const names = [...[...chosen].map(({ label }) => label), ...strangers.filter((v) => typeof v !== "object")];
  return ChecklistRow(field, names.map(String).join(", ") || (Options.placeholder ?? Translate("None")), Checks);
});
