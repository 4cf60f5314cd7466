import type { IKeymap } from "../../Commands";
import { DefinePerDocument, ListenForShortcuts, ShortcutPresses, type IShortcut } from "../../Utils";
import { IsInOverlay } from "../Focus";
import { Choose, CommandOf, IsItem, LineOf, type Line, type MenuItems } from "./Items";

/**
 * The shortcuts of the enabled items, at any depth. Items that a function makes are not searched. Those of commands are
 * their scopes' to hear, so they count only with a `keymap`, which an open menu gives.
 */
export function ShortcutsOf(items: MenuItems, choose: (item: Line) => unknown, keymap?: IKeymap): IShortcut[] {
  return (typeof items === "function" ? [] : items.filter(IsItem)).flatMap((entry) => {
    const command = CommandOf(entry);
    if (command && !keymap) return [];
    const item = LineOf(entry, keymap!);
    if (item.disabled) return [];
    if (item.items) return ShortcutsOf(item.items, choose, keymap);
    const all = command ? keymap!.ShortcutsOf(command) : [item.shortcut];
    return all.flatMap((keys) => (keys && !ShortcutPresses(keys)[1] ? { keys, run: () => choose(item) } : []));
  });
}

/** Makes the shortcuts of a closed menu work: in the element's whole document, or only inside the element. */
export const MenuShortcuts = /*#__PURE__*/ DefinePerDocument<[items: MenuItems, isGlobal: boolean]>(
  (element, latest, scope) => {
    const isGlobal = latest()[1];
    const Enabled = (event: KeyboardEvent): IShortcut[] => {
      const isOff = element.closest(":disabled,[inert],[hidden]") || (!isGlobal && IsInOverlay(event.target, element));
      return isOff ? [] : ShortcutsOf(latest()[0], Choose);
    };
    return ListenForShortcuts(element, scope, Enabled, { target: isGlobal ? element.ownerDocument : element });
  },
);
