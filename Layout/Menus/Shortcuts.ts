import { DefineManipulator, IsShortcut, IsTyping } from "../../Utils";
import { IsInOverlay } from "../Focus";
import { Choose, IsItem, type IMenuItem, type MenuItems } from "./Items";

/** The enabled item, at any depth, whose shortcut a key press is. Items that a function makes are not searched. */
export function ItemForKey(items: MenuItems, event: KeyboardEvent): IMenuItem | undefined {
  for (const item of typeof items === "function" ? [] : items.filter(IsItem)) {
    if (item.disabled) continue;
    const found = item.items
      ? ItemForKey(item.items, event)
      : item.shortcut && IsShortcut(event, item.shortcut) && item;
    if (found) return found;
  }
  return undefined;
}

/** Makes the shortcuts of a closed menu work: in the element's whole document, or only inside the element. */
export const MenuShortcuts = /*#__PURE__*/ DefineManipulator<[items: MenuItems, isGlobal: boolean]>(
  (element, latest, scope) => {
    const isGlobal = latest()[1];
    const root = element.getRootNode() as ShadowRoot;
    // The document cannot see who is typing in a closed shadow root, so the root itself hears what happens there.
    const closedHost = isGlobal && root.mode === "closed" ? root.host : undefined;
    const Hear = (event: KeyboardEvent): unknown => {
      if (event.composedPath()[0] === closedHost) return;
      const item = !event.defaultPrevented && !event.isComposing && !IsTyping(event) && ItemForKey(latest()[0], event);
      if (!item || element.closest(":disabled,[inert],[hidden]")) return;
      // A modal dialog shuts out the menus behind it.
      const dialog = (event.composedPath() as Element[]).find((node) => node.localName === "dialog");
      if (isGlobal ? dialog && !dialog.contains(element) : IsInOverlay(event.target, element)) return;
      event.preventDefault();
      return Choose(item);
    };
    scope.On(isGlobal ? element.ownerDocument : element, "keydown", Hear);
    if (closedHost) scope.On(root, "keydown", Hear);
  },
);
