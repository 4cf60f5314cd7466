import { Element } from "../../Common";
import { Popup } from "../../Layout";
import type { Child, IComponent } from "../../Runtime";
import { BaseSheet, Theme } from "../../Styling";
import { DefineField } from "../Base/DefineField";
import { Description } from "../Base/Description";
import { Dash } from "../Base/Look";
import type { FieldSource, IFieldOptions, IValueSource } from "../Base/Types";
import { opener } from "./Arrow";
import { IsSameChoice, ListChoices, type IChoice, type IChoiceOptions } from "./Choices";
import { Option } from "./Option";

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

  const Box = (label: string, group: IChoice<unknown>[], disabled: boolean): IComponent => {
    const count = group.filter((choice) => chosen.has(choice)).length;
    const checked = count > 0 && count === group.length;
    const indeterminate = IsMixed || (count > 0 && !checked);
    const onChange = (): void => {
      const changed = new Set(group);
      const next = choices.filter((choice) => (changed.has(choice) ? !checked : chosen.has(choice)));
      field.Set([...next.map(({ value }) => value), ...strangers]);
      field.Commit();
    };
    const readOnly = { "aria-readonly": Options.readOnly || undefined };
    return Option(label, { type: "checkbox", checked, disabled, indeterminate, ...readOnly, onChange });
  };
  const List = (): Child => {
    const open = choices.filter(({ disabled }) => !disabled);
    return Element(
      "div",
      { class: list, onKeyDown: MoveFocus },
      Box(Translate("All"), open, !open.length),
      choices.map((choice) => Box(choice.label, [choice], choice.disabled)),
    );
  };

  const names = [...[...chosen].map(({ label }) => label), ...strangers.filter((v) => typeof v !== "object")];
  const summary = IsMixed ? Dash : names.map(String).join(", ") || (Options.placeholder ?? Translate("None"));
  const button = Element(
    "button",
    {
      type: "button",
      role: "combobox",
      class: `${opener} ${face}`,
      title: summary,
      ...field.ControlProps(),
      ...Description(field),
      "aria-readonly": Options.readOnly || undefined,
      onKeyDown(event) {
        if (event.key !== "ArrowDown" || event.currentTarget.getAttribute("aria-expanded") === "true") return;
        event.preventDefault();
        event.currentTarget.click();
      },
    },
    summary,
  );
  return field.Row(Popup(button, List, { matchWidth: true }));
});

function MoveFocus(event: KeyboardEvent & { currentTarget: HTMLElement }): void {
  const boxes = [...event.currentTarget.querySelectorAll<HTMLElement>("input:enabled")];
  const at = boxes.indexOf(event.target as HTMLElement);
  const next = { ArrowUp: at - 1, ArrowDown: (at + 1) % boxes.length, Home: 0, End: -1 }[event.key];
  if (next === undefined) return;
  event.preventDefault();
  boxes.at(next)?.focus();
}

const face = BaseSheet({
  overflow: "hidden",
  textAlign: "start",
  whiteSpace: "nowrap",
  // Forced colours drop the gradients of the arrow, and a button has none of its own.
  "@media (forced-colors:active)": {
    "&": { position: "relative", paddingInlineEnd: 22 },
    "&::after": {
      content: '""',
      position: "absolute",
      top: "calc(50% - 5px)",
      insetInlineEnd: 7,
      padding: 2,
      border: "solid",
      borderWidth: "0 2px 2px 0",
      rotate: "45deg",
    },
  },
});

const list = BaseSheet({
  "&>label": { padding: "0 4px", borderRadius: Theme.Radius },
  "&>label:hover": { background: Theme.Hover },
  "&>label:first-child": {
    marginBottom: 3,
    paddingBottom: 3,
    borderBottom: `1px solid ${Theme.Border}`,
    borderRadius: 0,
  },
});
