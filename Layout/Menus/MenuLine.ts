import { CheckIcon, ChevronRightIcon, Element, Icon, type ElementProps } from "../../Common";
import type { IComponent } from "../../Runtime";
import { BaseSheet, Theme } from "../../Styling";
import { ShortcutAria } from "../../Utils";
import { ShortcutLabel } from "../ShortcutLabel";
import { IsChecked, type IMenuItem } from "./Items";

const Dot = { path: "M8 5a3 3 0 1 0 0 6 3 3 0 0 0 0-6z", filled: true };

/** How an item looks. `hasMarks` keeps a column free for the checks and icons of its menu. */
export function MenuLine(item: IMenuItem, hasMarks: boolean, props: ElementProps<"div">): IComponent {
  const { label, shortcut, radio, items } = item;
  const isChecked = IsChecked(item);
  const mark = isChecked ? (radio ? Dot : CheckIcon) : item.icon;
  const aria = shortcut && ShortcutAria(shortcut);
  return Element(
    "div",
    {
      ...props,
      class: look,
      role: isChecked === undefined ? "menuitem" : radio ? "menuitemradio" : "menuitemcheckbox",
      "aria-checked": isChecked,
      "aria-disabled": item.disabled || undefined,
      "aria-haspopup": items && "menu",
      "aria-keyshortcuts": aria || undefined,
      "data-variant": item.variant,
    },
    hasMarks && Icon(mark ?? ""),
    Element("span", label),
    !!shortcut && ShortcutLabel(shortcut, { decorative: !!aria }),
    !!items && Icon(ChevronRightIcon, { size: 12 }),
  );
}

const look = BaseSheet({
  display: "flex",
  alignItems: "center",
  gap: 6,
  minHeight: Theme.RowHeight,
  padding: "0 8px",
  borderRadius: Theme.Radius,
  outline: 0,
  "&>span": { flex: "auto", minWidth: 0, paddingBlock: 3, overflowWrap: "anywhere" },
  "&>span:not(:last-child)": { marginInlineEnd: 16 },
  "&:dir(rtl)>span~svg": { scale: "-1 1" },
  "&[data-variant=danger]": { color: Theme.Error },
  "&[aria-expanded=true]": { background: Theme.Selection },
  "&:focus": {
    background: Theme.Accent,
    color: Theme.OnAccent,
    "&>kbd": { color: "inherit" },
    "@media (forced-colors:active)": { outline: "2px solid", outlineOffset: -2 },
  },
  "&[data-variant=danger]:focus": { background: Theme.Error },
  "&[aria-disabled]": { opacity: 0.5, "@media (forced-colors:active)": { color: "GrayText" } },
  "&[aria-disabled]:focus": { background: Theme.Frame, color: Theme.Text, outline: "2px solid", outlineOffset: -2 },
});
