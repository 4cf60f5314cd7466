import { Launcher, TargetOf } from "../../Commands";
import { RememberRef, UseId, WithState, type Child, type IComponent } from "../../Runtime";
import { Attributes, On, OnClick, Ref } from "../../Utils";
import { UseOpen, type IOpenOptions } from "../Bindable";
import { IsInOverlay } from "../Focus";
import type { IPlacementOptions } from "../Overlays/Placement";
import { Choose, type Line, type MenuItems } from "./Items";
import { MenuList, type Start } from "./MenuList";
import { MenuShortcuts } from "./Shortcuts";

export interface IMenuOptions extends IOpenOptions, IPlacementOptions {
  /** Its accessible name. By default that of the anchor. */
  label?: string;
  /** Whether the shortcuts of its items work while it is closed, anywhere in the document. By default true. */
  shortcuts?: boolean;
}

/** An anchor, and a menu that a click or an arrow key on it opens. Modifiers reach the anchor. */
export function Menu(anchor: IComponent, items: MenuItems, options: IMenuOptions = {}): IComponent {
  const Body = (): Child => {
    const [isOpen, SetOpen] = UseOpen(options);
    const element = RememberRef<HTMLElement | null>(null);
    const start = RememberRef<Start>(undefined);
    const id = UseId();

    const Open = (at: Start): unknown => {
      start.Value = at;
      return SetOpen(true);
    };
    const Close = (): unknown => SetOpen(false);
    /** The menus of one toolbar act as a menu bar. */
    const InBar = (): HTMLElement[] => {
      const bar = element.Value!.closest("[role=toolbar],[role=menubar]");
      const buttons = bar?.querySelectorAll<HTMLElement>("button[aria-haspopup=menu]:enabled") ?? [];
      const anchors = [...buttons].filter((button) => !IsInOverlay(button, bar!));
      return anchors.includes(element.Value!) ? anchors : [];
    };
    const OpenNeighbour = (step: number): void => {
      const anchors = InBar();
      if (anchors.length > 1) anchors.at((anchors.indexOf(element.Value!) + step) % anchors.length)!.click();
    };
    const TakeOver = ({ pointerType }: PointerEvent): unknown =>
      pointerType === "mouse" && InBar().some((other) => other.matches("[aria-expanded=true]")) && Open(undefined);
    const OnKeyDown = (event: KeyboardEvent): unknown => {
      const at = event.key === "ArrowDown" ? "first" : event.key === "ArrowUp" ? "last" : undefined;
      if (event.ctrlKey || event.metaKey) return;
      // In a vertical toolbar these keys move between the buttons.
      if (!at || event.defaultPrevented || element.Value!.closest("[role=toolbar][aria-orientation=vertical]")) return;
      event.preventDefault();
      return Open(at);
    };

    // Whoever came to a button by the keyboard goes on from it. A menu bar is only ever visited.
    const choose = (item: Line): unknown => {
      const isInBar = element.Value!.closest("[role=menubar]");
      if (isInBar) TargetOf(element.Value!)?.focus({ preventScroll: true });
      return Choose(item, element.Value!, { keepsFocus: start.Value && !isInBar });
    };

    const list = {
      ...options,
      id,
      start: start.Value,
      anchor: element,
      close: Close,
      onSideways: OpenNeighbour,
      choose,
    };
    return [
      anchor.Manipulate(
        Ref(element),
        Attributes({ "aria-haspopup": "menu", "aria-expanded": isOpen, "aria-controls": isOpen ? id : undefined }),
        OnClick((event) => (isOpen ? Close() : Open(event.detail ? undefined : "first"))),
        On("keydown", OnKeyDown),
        On("pointerenter", TakeOver),
        Launcher(),
        options.shortcuts !== false && MenuShortcuts(items, true),
      ),
      isOpen && MenuList(items, list),
    ];
  };
  return WithState(Body, { name: "Menu" });
}
