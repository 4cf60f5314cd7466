import type { Child, Condition, IComponent } from "../Runtime";
import { ElementKind, MakeElement } from "../Runtime/Internal";
import { BaseSheet, Theme } from "../Styling";

export interface IButtonOptions {
  disabled?: Condition;
  /** The accessible name and tooltip, for a button whose content is no text. */
  label?: string;
}

/** A `button` that submits no form. */
export function Button(
  onClick: (event: MouseEvent) => unknown,
  content: Child,
  options: IButtonOptions = {},
): IComponent {
  const { disabled, label } = options;
  const props = { type: "button", class: look, onClick, disabled, "aria-label": label, title: label };
  return MakeElement(ButtonKind, props, [content]);
}

const ButtonKind = /*#__PURE__*/ ElementKind("button", "Button");

const look = BaseSheet({
  display: "inline-flex",
  alignItems: "center",
  justifyContent: "center",
  gap: Theme.Gap,
  boxSizing: "border-box",
  minHeight: Theme.RowHeight,
  margin: 0,
  padding: "0 10px",
  border: "1px solid transparent",
  borderRadius: Theme.Radius,
  background: Theme.Button,
  color: Theme.Text,
  font: Theme.Font,
  cursor: "pointer",
  "&:hover:enabled": { backgroundImage: `linear-gradient(${Theme.Hover} 0 0)` },
  "&:focus-visible": { outline: `2px solid ${Theme.Accent}`, outlineOffset: -1 },
  "&:disabled": { opacity: 0.5, cursor: "default" },
});
