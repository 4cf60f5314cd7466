import { Element } from "../../Common";
import { Popup } from "../../Layout";
import type { Child, IComponent } from "../../Runtime";
import { BaseSheet, Theme } from "../../Styling";
import { Description } from "../Base/Description";
import { Dash } from "../Base/Look";
import type { IField } from "../Base/Types";
import { opener } from "./Arrow";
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
  const button = Element(
    "button",
    {
      type: "button",
      role: "combobox",
      class: `${opener} ${face}`,
      title: text,
      ...field.ControlProps(),
      ...Description(field),
      ...readOnly,
      onKeyDown(event) {
        if (event.key !== "ArrowDown" || event.currentTarget.getAttribute("aria-expanded") === "true") return;
        event.preventDefault();
        event.currentTarget.click();
      },
    },
    text,
  );
  return field.Row([Popup(button, List, { matchWidth: true }).Id(0), below]);
}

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
