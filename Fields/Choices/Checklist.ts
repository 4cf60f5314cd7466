import { Element } from "../../Common";
import { Popup } from "../../Layout";
import type { Child, IComponent } from "../../Runtime";
import { BaseSheet, Theme } from "../../Styling";
import { Dash } from "../Base/Look";
import type { IField } from "../Base/Types";
import { ListButton } from "./ListButton";
import { Option } from "./Option";

/** One line of a checklist. */
export interface ICheck {
  label: string;
  checked: boolean;
  indeterminate: boolean;
  disabled: boolean;
  /** Writes the field's value with this line flipped. */
  Flip(): void;
}

/** The row of a field whose button sums its value up, and opens checkboxes. The first of them stands for all. */
export function ChecklistRow<T>(field: IField<T>, summary: string, checks: () => ICheck[], below?: Child): IComponent {
  const readOnly = { "aria-readonly": field.Options.readOnly || undefined };
  const Box = ({ label, Flip, ...state }: ICheck): IComponent => {
    const onChange = (): void => {
      Flip();
      field.Commit();
    };
    return Option(label, { type: "checkbox", ...state, ...readOnly, onChange });
  };
  const List = (): Child => Element("div", { class: list, onKeyDown: MoveFocus }, checks().map(Box));
  const text = field.IsMixed ? Dash : summary;
  const button = ListButton(field, { title: text, onKeyDown: OpenByArrow }, text);
  return field.Row([Popup(button, List, { matchWidth: true }).Id(0), below]);
}

function OpenByArrow(event: KeyboardEvent & { currentTarget: HTMLElement }): void {
  if (event.key !== "ArrowDown" || event.currentTarget.getAttribute("aria-expanded") === "true") return;
  event.preventDefault();
  event.currentTarget.click();
}

function MoveFocus(event: KeyboardEvent & { currentTarget: HTMLElement }): void {
  const boxes = [...event.currentTarget.querySelectorAll<HTMLElement>("input:enabled")];
  const at = boxes.indexOf(event.target as HTMLElement);
  const next = { ArrowUp: at - 1, ArrowDown: (at + 1) % boxes.length, Home: 0, End: -1 }[event.key];
  if (next === undefined) return;
  event.preventDefault();
  boxes.at(next)?.focus();
}

const list = BaseSheet({
  "&>label": { padding: "0 4px", borderRadius: Theme.Radius },
  // Room that a scrollbar can take, in a browser that does not widen the popup for one.
  "&>label::after": { content: '""', flex: "1 1 0", width: 16 },
  "&>label:hover": { background: Theme.Hover },
  "&>label:first-child": {
    marginBottom: 3,
    paddingBottom: 3,
    borderBottom: `1px solid ${Theme.Border}`,
    borderRadius: 0,
  },
});
