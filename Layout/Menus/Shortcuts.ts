import { DefineManipulator, ListenForShortcuts, type IShortcut } from "../../Utils";
import { IsInOverlay } from "../Focus";
import { Choose, IsItem, type IMenuItem, type MenuItems } from "./Items";

/** The shortcuts of the enabled items, at any depth. Items that a function makes are not searched. */
export function ShortcutsOf(items: MenuItems, choose: (item: IMenuItem) => unknown): IShortcut[] {
  return (typeof items === "function" ? [] : items.filter(IsItem)).flatMap((item) => {
    if (item.disabled) return [];
    if (item.items) return ShortcutsOf(item.items, choose);
    return item.shortcut ? [{ keys: item.shortcut, run: () => choose(item) }] : [];
  });
}

/** Makes the shortcuts of a closed menu work: in the element's whole document, or only inside the element. */
export const MenuShortcuts = /*#__PURE__*/ DefineManipulator<[items: MenuItems, isGlobal: boolean]>(
  (element, latest, scope) => {
    const isGlobal = latest()[1];
    const Enabled = (event: KeyboardEvent): IShortcut[] => {
      const isOff = element.closest(":disabled,[inert],[hidden]") || (!isGlobal && IsInOverlay(event.target, element));
      return isOff ? [] : ShortcutsOf(latest()[0], Choose);
    };
    return ListenForShortcuts(element, scope, Enabled, { target: isGlobal ? element.ownerDocument : element });
  },
);
