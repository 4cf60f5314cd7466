import { Element } from "../Common";
import { WithState, type Condition, type IComponent } from "../Runtime";
import { BaseSheet, Theme } from "../Styling";
import { ShortcutText, UseTranslate } from "../Utils";

export interface IShortcutLabelOptions {
  /** Hides it from assistive technology, for an owner that has `aria-keyshortcuts`. */
  decorative?: Condition;
}

/** A `kbd` that shows a shortcut as this system writes it. */
export function ShortcutLabel(shortcut: string, { decorative }: IShortcutLabelOptions = {}): IComponent {
  const props = { class: look, dir: "ltr", "aria-hidden": decorative ? true : undefined } as const;
  return WithState(() => Element("kbd", props, ShortcutText(shortcut, UseTranslate())), { name: "ShortcutLabel" });
}

const look = BaseSheet({
  flex: "none",
  padding: 0,
  margin: 0,
  border: 0,
  background: "none",
  boxShadow: "none",
  color: Theme.Muted,
  font: "inherit",
  whiteSpace: "nowrap",
});
