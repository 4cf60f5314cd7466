import { Element } from "../Common";
import type { Child, IComponent } from "../Runtime";
import { BaseSheet, Theme } from "../Styling";
import { DefinePerDocument } from "../Utils";
import { IndexAfterKey, IsInOverlay } from "./Focus";
import { Spread } from "./Spread";

export interface IToolbarOptions {
  /** Its accessible name. */
  label?: string;
  /** By default `"horizontal"`. */
  direction?: "horizontal" | "vertical";
}

/** A bar of controls. Its buttons are one stop for Tab, and arrow keys move among them. Text inputs keep their own. */
export function Toolbar(content: Child, { label, direction }: IToolbarOptions = {}): IComponent {
  const props = { role: "toolbar", class: look, "aria-label": label, "aria-orientation": direction };
  return Element("div", props, ...Spread(content)()).Manipulate(Rove());
}

/** Makes the buttons in a bar one stop for Tab, and lets the arrow keys move among them. */
export const Rove = /*#__PURE__*/ DefinePerDocument((bar, _, scope) => {
  // An element that came with a `tabindex` has an owner that manages it.
  const ours = new WeakSet<HTMLElement>();
  let current: HTMLElement | undefined;

  const Refresh = (): HTMLElement[] => {
    const all = [...bar.querySelectorAll<HTMLElement>("button,a[href],[type=checkbox]")].filter(
      (item) => !IsInOverlay(item, bar) && (ours.has(item) || !item.hasAttribute("tabindex")),
    );
    const usable = all.filter((item) => !item.matches(":disabled") && !bar.contains(item.closest("[hidden],[inert]")));
    // While the whole bar is hidden, any will do.
    const stop = [current!, ...usable].find((item) => usable.includes(item) && IsVisible(item)) ?? usable[0];
    for (const item of all) {
      if (!ours.has(item)) sizes?.observe(item);
      ours.add(item);
      item.tabIndex = item === stop ? 0 : -1;
    }
    return usable;
  };

  scope.On(bar, "focusin", ({ target }) => {
    if (!ours.has(target as HTMLElement)) return;
    current = target as HTMLElement;
    Refresh();
  });
  scope.On(bar, "keydown", (event) => {
    if (!ours.has(event.target as HTMLElement)) return;
    const items = Refresh().filter(IsVisible);
    const isVertical = bar.getAttribute("aria-orientation") === "vertical";
    items[IndexAfterKey(event, items.indexOf(event.target as HTMLElement), items.length, isVertical)]?.focus();
  });

  // CSS can hide the stop at any time. `display` changes its size, and nothing tells of `visibility`.
  const view = bar.ownerDocument.defaultView;
  const sizes = view?.ResizeObserver && new view.ResizeObserver(Refresh);
  scope.On(bar.ownerDocument, "keydown", ({ key }) => key === "Tab" && Refresh(), { capture: true });
  // A control in the bar can render without the bar.
  const observer = view?.MutationObserver && new view.MutationObserver(Refresh);
  observer?.observe(bar, { subtree: true, childList: true, attributeFilter: ["disabled", "hidden", "inert"] });
  Refresh();
  return { Update: Refresh, Dispose: () => [observer, sizes].forEach((each) => each?.disconnect()) };
});

const IsVisible = (item: HTMLElement): boolean =>
  item.checkVisibility?.({ visibilityProperty: true, checkVisibilityCSS: true }) ?? true;

const look = BaseSheet({
  display: "flex",
  flex: "none",
  flexWrap: "wrap",
  alignItems: "center",
  gap: 2,
  minWidth: 0,
  padding: 3,
  background: Theme.Header,
  color: Theme.Text,
  font: Theme.Font,
  "--li-bar-button": "none",
  "&>[data-field]": { "--li-label-column": "auto", marginInline: Theme.Gap },
  "&>:is(span,a):not([role])": { paddingInline: 5 },
  "&[aria-orientation=vertical]": { flexDirection: "column", alignItems: "stretch" },
  "&[hidden]": { display: "none" },
});
