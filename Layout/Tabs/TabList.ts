import { CloseIcon, Element, GripIcon, Icon, type IconSource } from "../../Common";
import {
  Remember,
  RememberRef,
  WithState,
  type Child,
  type ComponentId,
  type Condition,
  type IComponent,
  type IManipulator,
} from "../../Runtime";
import { BaseSheet, Theme } from "../../Styling";
import { Announce, DefineManipulator, OnDrag, UseTranslate, type IDrag } from "../../Utils";
import { CatchFocus } from "../CatchFocus";
import { IndexAfterKey, IsRightToLeft } from "../Focus";
import { TabGapAt } from "./TabGap";

/** A tab without its content. */
export interface ITabHeader<TId extends ComponentId = ComponentId> {
  /** Tells it from the other tabs, and is the value of `selected`. */
  id: TId;
  label: Child;
  icon?: IconSource;
  disabled?: Condition;
  /** Lets the user close it: by its cross, a middle click or Delete. */
  closable?: Condition;
}

export interface ITabListOptions<TId extends ComponentId = ComponentId> {
  /** The element id of a tab's `TabPane`. With `-label` after it, that is the id of the tab. */
  paneIdOf: (id: TId) => string;
  /** Hears the user select another tab. */
  onSelectedChanged: (id: TId) => unknown;
  /** The accessible name of the row. */
  label?: string;
  /** Hears the user close a `closable` tab. */
  onClose?: (id: TId) => unknown;
  /** Makes the tabs reorderable, and hears the index that one should have. */
  onMove?: (id: TId, index: number) => unknown;
  /** Takes over the drag of a tab, which may then lead out of the row. */
  drag?: ITabDrag<TId>;
}

/** Hears the drag of a tab, once it is more than a click. */
export interface ITabDrag<TId extends ComponentId = ComponentId> {
  onMove(id: TId, drag: IDrag): unknown;
  onEnd(id: TId, drag: IDrag): unknown;
}

/** The row of `Tabs` alone, for content that stands elsewhere. It holds neither the selection nor the order. */
export function TabList<TId extends ComponentId>(
  tabs: readonly ITabHeader<TId>[],
  selected: TId | undefined,
  options: ITabListOptions<TId>,
): IComponent {
  const { paneIdOf, onClose, onMove } = options;

  const Body = (): Child => {
    const gap = Remember(-1);
    const isDragged = RememberRef(false);
    const Translate = UseTranslate();

    const MoveTo = (id: TId, index: number, tab: HTMLElement): unknown => {
      if (!tabs[index] || tabs[index].id === id) return;
      const values = { name: tab.textContent, index: index + 1, count: tabs.length };
      Announce(tab, Translate("Moved {name} to position {index} of {count}.", values));
      return onMove!(id, index);
    };
    const reordering: ITabDrag<TId> = {
      onMove: (_, drag) => (gap.Value = TabGapAt(drag.Element.parentElement!, drag).Index),
      onEnd(id, { IsCancelled, Element }) {
        const to = gap.Value;
        gap.Value = -1;
        return IsCancelled || MoveTo(id, to - Number(to > tabs.findIndex((tab) => tab.id === id)), Element);
      },
    };
    const drags = options.drag ?? (onMove && reordering);
    // It starts at the press, and so has the pointer before that can reach an iframe.
    const Drag = (id: TId, { onMove, onEnd }: ITabDrag<TId>): IManipulator =>
      OnDrag({
        grip: "[data-grip]",
        touchAction: options.drag ? "none" : "pan-y",
        onStart({ Event }) {
          isDragged.Value = false;
          return !IsOnCross(Event);
        },
        onMove(drag) {
          isDragged.Value ||= Math.hypot(drag.TotalX, drag.TotalY) > (drag.Event.pointerType === "mouse" ? 4 : 8);
          return isDragged.Value && onMove(id, drag);
        },
        onEnd: (drag) => isDragged.Value && onEnd(id, drag),
      });

    const OnKeyDown = (event: KeyboardEvent & { currentTarget: HTMLElement }): unknown => {
      const { key, altKey, ctrlKey, metaKey, shiftKey, currentTarget: list } = event;
      const button = event.target as HTMLElement;
      const index = [...list.children].indexOf(button);
      const tab = tabs[index];
      const step = { ArrowLeft: -1, ArrowRight: 1 }[key];
      if (!tab || ctrlKey || metaKey || event.defaultPrevented) return;
      if (key === "Delete" && tab.closable && !altKey && !shiftKey) {
        event.preventDefault();
        return event.repeat || onClose?.(tab.id);
      }
      if (step && altKey && onMove) {
        event.preventDefault();
        return MoveTo(tab.id, index + (IsRightToLeft(list) ? -step : step), button);
      }
      const buttons = [...list.querySelectorAll<HTMLElement>("[role=tab]:enabled")];
      const next = buttons[IndexAfterKey(event, buttons.indexOf(button), buttons.length)];
      next?.focus();
      return next?.click();
    };

    const shown = tabs.find((tab) => tab.id === selected);
    const tabStop = shown && !shown.disabled ? shown : tabs.find((tab) => !tab.disabled);
    const buttons = tabs.map(({ id, label, icon, disabled, closable }, index) =>
      Element(
        "button",
        {
          type: "button",
          role: "tab",
          id: `${paneIdOf(id)}-label`,
          class: tabLook,
          disabled,
          tabindex: id === tabStop?.id ? 0 : -1,
          "aria-selected": id === selected,
          "aria-controls": paneIdOf(id),
          "aria-keyshortcuts": closable ? "Delete" : undefined,
          "data-opens-under-drag": id === selected ? undefined : "",
          "data-gap": gap.Is(index) ? "before" : gap.Is(tabs.length) && !tabs[index + 1] ? "after" : undefined,
          onClick(event) {
            if (IsOnCross(event)) return onClose?.(id);
            // The release of a drag clicks too.
            return id === selected || (isDragged.Value && event.detail) || options.onSelectedChanged(id);
          },
          onAuxClick: closable ? (event) => event.button === 1 && onClose?.(id) : undefined,
        },
        drags === reordering && Mark("data-grip", GripIcon, Translate("Move")),
        icon && Icon(icon),
        label,
        closable && Mark("data-close", CloseIcon, Translate("Close")),
      )
        .Manipulate(drags && !disabled && Drag(id, drags))
        .Id(id),
    );
    const list = {
      role: "tablist",
      class: listLook,
      tabindex: tabStop ? undefined : -1,
      "aria-label": options.label,
      onKeyDown: OnKeyDown,
    };
    return Element("div", list, buttons).Manipulate(KeepFocus());
  };
  return WithState(Body, { name: "TabList" });
}

/** A part of a tab for the pointer alone. A tab can hold no control, and the keyboard has keys for these. */
const Mark = (attribute: `data-${string}`, icon: IconSource, title: string): IComponent =>
  Element("span", { [attribute]: "", title, "aria-hidden": true }, Icon(icon, { size: 12 }));

const IsOnCross = (event: Event): boolean => !!(event.target as Element).closest("[data-close]");

/** When the focused tab goes, the one that shows in its place takes the focus, or else the row. */
const KeepFocus = /*#__PURE__*/ DefineManipulator((list, _, scope) => ({
  Update: CatchFocus(list, scope, () => list.querySelector<HTMLElement>('[role=tab][tabindex="0"]') ?? list),
}));

const listLook = BaseSheet({ display: "flex", flexWrap: "wrap", boxShadow: `inset 0 -1px ${Theme.Border}` });

const tabLook = BaseSheet({
  all: "unset",
  position: "relative",
  maxWidth: "14em",
  padding: "5px 10px",
  borderRadius: `${Theme.Radius} ${Theme.Radius} 0 0`,
  overflow: "hidden",
  textOverflow: "ellipsis",
  whiteSpace: "nowrap",
  color: Theme.Muted,
  font: Theme.Font,
  cursor: "pointer",
  userSelect: "none",
  "&>svg": { marginInlineEnd: Theme.Gap },
  "&[aria-selected=true]": { paddingBottom: 3, borderBottom: `2px solid ${Theme.Accent}`, color: Theme.Text },
  "&:hover:enabled": { background: Theme.Hover },
  "&:focus-visible": { outline: `2px solid ${Theme.Accent}`, outlineOffset: -2 },
  "&:disabled": { opacity: 0.5, cursor: "default" },
  // The marks stand in the padding, so that a long label is cut short and they are not. The middle is never the cross.
  "&[aria-keyshortcuts]": { boxSizing: "border-box", minWidth: 60, paddingInlineEnd: 26 },
  "&:has(>[data-grip])": { paddingInlineStart: 24 },
  "&>[data-close],&>[data-grip]": {
    position: "absolute",
    top: 1,
    display: "grid",
    placeItems: "center",
    width: 24,
    height: 24,
    borderRadius: Theme.Radius,
    color: Theme.Muted,
  },
  "&>[data-close]": { insetInlineEnd: 1 },
  "&>[data-close]:hover": { background: Theme.Hover, color: Theme.Text },
  "&>[data-grip]": { insetInlineStart: 0, cursor: "move" },
  "&[data-carrying]": { background: Theme.Selection },
  "&[data-gap]::after": { content: '""', position: "absolute", insetBlock: 0, border: `1px solid ${Theme.Accent}` },
  "&[data-gap=before]::after": { insetInlineStart: 0 },
  "&[data-gap=after]::after": { insetInlineEnd: 0 },
});
