import { Remember, RememberRef, WithState, type Child, type IComponent } from "../../Runtime";
import { BoundsOf, DefineManipulator, IsShortcut, IsTextBox, UseTranslate } from "../../Utils";
import { IsInOverlay } from "../Focus";
import type { Rect } from "../Overlays/Placement";
import { Choose, IsItem, type MenuEntry } from "./Items";
import { HearLongPress, RequestMenu } from "./LongPress";
import { MenuList, type Start } from "./MenuList";
import { MenuShortcuts } from "./Shortcuts";

export interface IContextMenuOptions {
  /** Its accessible name. By default "Context menu". */
  label?: string;
  /** Whether the shortcuts of its items work while it is closed and the focus is in the target. By default true. */
  shortcuts?: boolean;
  /** Hears it open and close. */
  onOpenChanged?: (isOpen: boolean) => unknown;
}

/** One showing of the menu. */
interface IOpening {
  id: number;
  entries: readonly MenuEntry[];
  anchor: { Value: HTMLElement };
  point: Rect;
  start: Start;
}

/**
 * A target, and a menu that a right click, a long press, the Menu key or Shift+F10 opens on it. A function makes the
 * items for each opening, from the event. With no items, and in text inputs, the browser's menu shows. Modifiers reach
 * the target.
 */
export function ContextMenu(
  target: IComponent,
  items: readonly MenuEntry[] | ((event: MouseEvent) => readonly MenuEntry[]),
  options: IContextMenuOptions = {},
): IComponent {
  const Body = (): Child => {
    const opening = Remember<IOpening | undefined>(undefined);
    const count = RememberRef(0);
    const shown = opening.Value;
    const Show = (next?: IOpening): unknown => {
      const isChange = !next !== !opening.Value;
      opening.Value = next;
      return isChange && options.onOpenChanged?.(!!next);
    };
    const Open = (event: MouseEvent, element: HTMLElement): unknown => {
      const entries = typeof items === "function" ? items(event) : items;
      if (!entries.some(IsItem)) return;
      event.preventDefault();
      const point = { x: event.clientX, y: event.clientY, width: 0, height: 0 };
      const start = event.button === 2 || event.ctrlKey ? undefined : "first";
      return Show({ id: ++count.Value, entries, anchor: { Value: element }, point, start });
    };

    const isList = typeof items !== "function";
    const menu =
      shown &&
      MenuList(isList ? items : shown.entries, {
        anchor: shown.anchor,
        point: shown.point,
        start: shown.start,
        label: options.label ?? UseTranslate()("Context menu"),
        choose: (item) => Choose(item, shown.anchor.Value),
        close: () => opening.Value === shown && Show(),
      }).Id(shown.id);
    const shortcuts = isList && options.shortcuts !== false && MenuShortcuts(items, false);
    return [target.Manipulate(OnRequest(Open), shortcuts), menu];
  };
  return WithState(Body, { name: "ContextMenu", isStatic: true });
}

const OnRequest = /*#__PURE__*/ DefineManipulator<[open: (event: MouseEvent, element: HTMLElement) => unknown]>(
  (element, latest, scope) => {
    const IsOurs = (event: Event): boolean => {
      const isText = IsTextBox(event.composedPath()[0]);
      return !event.defaultPrevented && !isText && !IsInOverlay(event.target, element);
    };
    scope.On(element, "contextmenu", (event) => IsOurs(event) && latest()[0](event, element));

    // Not every system has these keys open a menu, and none knows where the active row of a list is.
    scope.On(element, "keydown", (event) => {
      if (!IsOurs(event) || !(event.key === "ContextMenu" || IsShortcut(event, "Shift+F10"))) return;
      const focused = event.target as HTMLElement;
      const active = focused.getAttribute("aria-activedescendant");
      const source = (active && (focused.getRootNode() as Document).getElementById(active)) || focused;
      const { X, Y, Width, Height } = BoundsOf(source);
      const at = { clientX: X + Math.min(Width / 2, 24), clientY: Y + Math.min(Height, 24) };
      if (RequestMenu(source, at)) event.preventDefault();
    });
    return HearLongPress(element, scope, IsOurs);
  },
);
