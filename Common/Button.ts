import type { Child, Condition, IComponent } from "../Runtime";
import { ElementKind, MakeElement } from "../Runtime/Seams/Elements";
import { BaseSheet, Theme } from "../Styling";

/** `"primary"` is the main action, `"danger"` destroys something, and `"ghost"` has no background until hovered. */
export type ButtonVariant = "default" | "primary" | "danger" | "ghost";

export interface IButtonOptions {
  variant?: ButtonVariant;
  disabled?: Condition;
  /** Makes it a toggle button, and says whether it is on. */
  pressed?: boolean;
  /** The accessible name and tooltip, for a button whose content is no text. */
  label?: string;
}

/** A `button` that submits no form. */
export function Button(
  onClick: (event: MouseEvent) => unknown,
  content: Child,
  options: IButtonOptions = {},
): IComponent {
  const { variant, disabled, pressed, label } = options;
  const props = {
    type: "button",
    class: look,
    onClick,
    disabled,
    title: label,
    "aria-label": label,
    "aria-pressed": pressed,
    "data-variant": variant,
  };
  return MakeElement(ButtonKind, props, [content]);
}

const ButtonKind = /*#__PURE__*/ ElementKind("button", "Button");

const look = BaseSheet({
  display: "inline-flex",
  flexShrink: 0,
  alignItems: "center",
  justifyContent: "center",
  gap: Theme.Gap,
  boxSizing: "border-box",
  minHeight: Theme.RowHeight,
  maxWidth: "100%",
  margin: 0,
  padding: "0 10px",
  border: "1px solid transparent",
  borderRadius: Theme.Radius,
  // A toolbar sets the variable, to flatten the buttons in it.
  background: `var(--li-bar-button,${Theme.Button})`,
  color: Theme.Text,
  font: Theme.Font,
  overflowWrap: "anywhere",
  cursor: "pointer",
  "&:focus-visible": { outline: `2px solid ${Theme.Accent}`, outlineOffset: -1 },
  "&[hidden]": { display: "none" },
  "&[aria-label]": { minWidth: Theme.RowHeight, padding: "0 4px" },
  "&[data-variant=ghost]": { background: "none" },
  "&[data-variant=primary]": { "--li-fill": Theme.Accent },
  "&[data-variant=danger]": { "--li-fill": Theme.Error },
  "&:is([data-variant=primary],[data-variant=danger])": {
    position: "relative",
    isolation: "isolate",
    background: "var(--li-fill)",
    color: Theme.OnAccent,
    // A reset by `[type=button]` weighs as much as a class, so it takes the background from under the light text. The
    // fill is therefore painted again, and over it whichever background won: ours, a class's, or the reset's none.
    "@media (forced-colors:none)": {
      "&::before,&::after": { content: '""', position: "absolute", zIndex: -1, inset: 0, borderRadius: "inherit" },
      "&::before": { background: "var(--li-fill)" },
      "&::after": { background: "inherit", boxShadow: "inherit", clipPath: "inset(0)" },
    },
    "&:focus-visible": { outlineOffset: 1 },
  },
  "&[aria-pressed=true]": {
    "--li-fill": Theme.Selection,
    background: Theme.Selection,
    borderColor: Theme.Accent,
    color: Theme.Text,
    "@media (forced-colors:active)": { borderWidth: 3 },
  },
  "&:hover:enabled,&[aria-expanded=true]": { boxShadow: `inset 0 0 0 99em ${Theme.Hover}` },
  "&:active:enabled": { filter: "brightness(.92)" },
  "&:disabled": { opacity: 0.5, cursor: "default" },
});
