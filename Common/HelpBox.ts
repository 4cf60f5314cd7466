import { WithState, type Child, type IComponent } from "../Runtime";
import { BaseSheet, Theme } from "../Styling";
import { UseTranslate } from "../Utils";
import { Element } from "./Element";
import { Icon } from "./Icon";
import { ErrorIcon, InfoIcon, SuccessIcon, WarningIcon } from "./Icons";

export interface IHelpBoxOptions {
  /** By default `"info"`. A warning or an error is announced as it appears. */
  variant?: "info" | "success" | "warning" | "error";
}

const variants = {
  info: { icon: InfoIcon, word: "Information", role: "note" },
  success: { icon: SuccessIcon, word: "Success", role: "status" },
  warning: { icon: WarningIcon, word: "Warning", role: "alert" },
  error: { icon: ErrorIcon, word: "Error", role: "alert" },
};

/** A message in a tinted box, with an icon for its sort. */
export function HelpBox(content: Child, { variant = "info" }: IHelpBoxOptions = {}): IComponent {
  const { icon, word, role } = variants[variant];
  const sign = WithState(() => Icon(icon, { label: UseTranslate()(word) }), { name: "HelpBox" });
  return Element("div", { class: look, role, "data-variant": variant }, sign, Element("div", content));
}

const look = BaseSheet({
  "--li-tint": Theme.Accent,
  display: "flex",
  gap: 6,
  padding: "5px 8px",
  border: "1px solid color-mix(in srgb,var(--li-tint) 30%,transparent)",
  borderRadius: Theme.Radius,
  background: "color-mix(in srgb,var(--li-tint) 8%,transparent)",
  color: Theme.Text,
  font: Theme.Font,
  "&>svg": { marginTop: 1, color: "var(--li-tint)", forcedColorAdjust: "auto" },
  "&>div": { flex: 1, minWidth: 0, overflowWrap: "anywhere" },
  "&[data-variant=success]": { "--li-tint": Theme.Success },
  "&[data-variant=warning]": { "--li-tint": Theme.Warning },
  "&[data-variant=error]": { "--li-tint": Theme.Error },
  "&[hidden]": { display: "none" },
});
