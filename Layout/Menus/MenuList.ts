// An open menu, and its submenus. The focus is on the highlighted item.
import { Launcher, UseKeymap } from "../../Commands";
import { Separator } from "../../Common";
import { OnDestroy, Remember, RememberRef, WithState, type Child, type IComponent } from "../../Runtime";
import { BaseSheet } from "../../Styling";
import { BoundsOf, DefineManipulator, ListenForShortcuts, type IShortcut } from "../../Utils";
import { CatchFocus } from "../CatchFocus";
import { IndexAfterKey, IsRightToLeft } from "../Focus";
import { Floating, type IFloatingOptions } from "../Overlays/Floating";
import { TypeAhead } from "../TypeAhead";
import { IsItem, LineOf, type Line, type MenuItems } from "./Items";
import { MenuLine } from "./MenuLine";
import { ShortcutsOf } from "./Shortcuts";

/** The item that a menu highlights as it opens. One that a pointer opens has none. */
export type Start = "first" | "last" | undefined;

interface IMenuListOptions extends IFloatingOptions {
  id?: string;
  label?: string;
  start?: Start;
  /** In a submenu: closes the menus around it too. */
  closeAll?: () => unknown;
  choose: (item: Line) => unknown;
  /** Hears a sideways arrow key that neither enters nor leaves a submenu: 1 is onwards, and -1 back. */
  onSideways?: (step: number) => unknown;
}

/** How long the pointer may rest on other items on its way to an open submenu, in milliseconds. */
const AimTime = 300;

export function MenuList(source: MenuItems, options: IMenuListOptions): IComponent {
  return WithState(() => Body(source, options), { name: "MenuList", isStatic: true });
}

function Body(source: MenuItems, options: IMenuListOptions): Child {
  const { id, label, start, close, closeAll = close, onSideways, choose } = options;
  const submenu = Remember<{ index: number; start: Start; anchor: { Value: HTMLElement } } | undefined>(undefined);
  const pointer = RememberRef({ x: 0, isAiming: false, timer: undefined as ReturnType<typeof setTimeout> | undefined });
  const typeAhead = RememberRef(new TypeAhead()).Value;
  const StopAiming = (): void => clearTimeout(pointer.Value.timer);
  OnDestroy(StopAiming);

  const entries = typeof source === "function" ? source() : source;
  const keymap = UseKeymap();
  const items = entries.filter(IsItem).map((item) => LineOf(item, keymap));

  const Enter = (index: number, line: HTMLElement, start?: Start): void => {
    StopAiming();
    if (submenu.Value?.index === index && !start) return;
    line.focus({ preventScroll: !start });
    const item = items[index];
    submenu.Value = item?.items && !item.disabled ? { index, start, anchor: { Value: line } } : undefined;
  };
  const Pick = (item: Line): unknown => {
    closeAll();
    return choose(item);
  };
  const Activate = (index: number, line: HTMLElement, start?: Start): unknown => {
    const item = items[index];
    return item && !item.disabled && (item.items ? Enter(index, line, start) : Pick(item));
  };

  const Hover = (index: number, event: PointerEvent & { currentTarget: HTMLElement }): void => {
    const { currentTarget: line, clientX: x } = event;
    if (event.pointerType === "touch") return;
    const state = pointer.Value;
    const open = line.parentElement!.querySelector("[role=menu]");
    if (x !== state.x) state.isAiming = !!open && x > state.x === BoundsOf(open).X > x;
    state.x = x;
    StopAiming();
    if (open && state.isAiming) state.timer = setTimeout(() => Enter(index, line), AimTime);
    else Enter(index, line);
  };

  const OnKeyDown = (event: KeyboardEvent & { currentTarget: HTMLElement }): unknown => {
    const { key, currentTarget: menu } = event;
    if (key === "Escape") return;
    // An open menu has the keyboard to itself.
    event.stopPropagation();
    StopAiming();
    // The focus goes back to the anchor, and the browser moves it on from there.
    if (key === "Tab") return closeAll();

    const lines = [...menu.children].filter((child) => child.matches("[role^=menuitem]")) as HTMLElement[];
    const index = lines.indexOf(event.target as HTMLElement);
    if (typeAhead.Take(event)) {
      const found = lines[typeAhead.Find(items, index, (item) => item.label)];
      // With Option, what spells no item may be the shortcut of one.
      if (found || !event.altKey) event.preventDefault();
      return found?.focus();
    }
    const next = IndexAfterKey(event, index, lines.length, true);
    if (event.defaultPrevented) return lines[next]?.focus();

    const isPlain = !event.ctrlKey && !event.metaKey && !event.altKey;
    if (isPlain && (key === "Enter" || key === " ")) {
      event.preventDefault();
      // A key that is still held from opening the menu chooses nothing.
      return event.repeat || Activate(index, lines[index]!, "first");
    }
    if (isPlain && (key === "ArrowLeft" || key === "ArrowRight")) {
      event.preventDefault();
      const isOnwards = (key === "ArrowRight") !== IsRightToLeft(menu);
      if (isOnwards && items[index]?.items) return Activate(index, lines[index]!, "first");
      return !isOnwards && options.closeAll ? close() : onSideways?.(isOnwards ? 1 : -1);
    }
    return undefined;
  };

  const open = submenu.Value;
  const opened = open && items[open.index];
  const isOpen = !!opened?.items && !opened.disabled;
  const hasMarks = items.some((item) => item.icon || item.checked !== undefined);
  const first = start === "last" ? items.length - 1 : start && 0;
  const lines: IComponent[] = [];
  let count = 0;
  let isSeparated = false;
  for (const entry of entries) {
    isSeparated ||= entry === "separator";
    if (!IsItem(entry)) continue;
    const index = count++;
    if (isSeparated && index) lines.push(Separator().Id(-index));
    isSeparated = false;
    const item = items[index]!;
    const line = MenuLine(item, hasMarks, {
      tabindex: index === first ? 0 : -1,
      "aria-expanded": item.items && isOpen && open?.index === index,
      onClick(event) {
        Keep(event);
        return Activate(index, event.currentTarget, event.detail ? undefined : "first");
      },
      onPointerMove: (event) => Hover(index, event),
      onPointerLeave: StopAiming,
    });
    lines.push(line.Id(index));
  }

  const inner =
    isOpen &&
    MenuList(opened.items!, {
      anchor: open!.anchor,
      start: open!.start,
      label: opened.label,
      side: "end",
      offset: 0,
      close() {
        if (submenu.Value === open) submenu.Value = undefined;
      },
      closeAll,
      onSideways,
      choose,
    }).Id(`${open!.index} ${open!.start}`);

  const props = {
    id,
    role: "menu",
    class: look,
    tabindex: 0,
    ...(label && { "aria-label": label }),
    onKeyDown: OnKeyDown,
    onClick: Keep,
    onContextMenu: (event: Event) => event.preventDefault(),
  };
  return Floating(props, [lines, inner], options, WhileOpen(ShortcutsOf(entries, Pick, keymap), closeAll), Launcher());
}

/** The elements around the anchor have no part in a click on its menu. */
const Keep = (event: Event): void => event.stopPropagation();

const WhileOpen = /*#__PURE__*/ DefineManipulator<[shortcuts: IShortcut[], close: () => unknown]>(
  (menu, latest, scope) => {
    // A press in another frame or window reaches this document only as a loss of focus.
    scope.On(menu.ownerDocument.defaultView!, "blur", () => latest()[1]());
    return { Update: CatchFocus(menu, scope, () => menu), Dispose: ListenForShortcuts(menu, scope, () => latest()[0]) };
  },
);

const look = BaseSheet({
  minWidth: "min(max(140px,var(--li-anchor)),100% - 8px)",
  maxWidth: "min(400px,100% - 8px)",
  padding: 3,
  cursor: "default",
  userSelect: "none",
  // The first item of a submenu lines up with the item that opened it.
  "& &": { marginTop: -4 },
  "&>hr": { margin: "3px -3px" },
});
