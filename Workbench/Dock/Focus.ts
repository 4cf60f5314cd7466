// The focus in a dock: who has it, and where it goes when its panel does.
import { AfterUpdate, Untracked, type ComponentId } from "../../Runtime";
import { DefinePerDocument, JoinTimer } from "../../Utils";
import type { DockModel } from "./Model";

let uses = 0;

/** Makes a panel the one that commands act on, and brings its floating window to the front. */
export function MarkUsed(dock: DockModel, id: ComponentId): void {
  const seat = dock.seats.get(id);
  if (!seat) return;
  seat.usedAt = ++uses;
  if (dock.used.Value === id) return;
  dock.used.Value = id;
  dock.Rearrange();
}

/**
 * For a surface. Of a press in an iframe, the page hears only that its window has lost the focus, and of one in another
 * iframe after that, nothing. So it looks, for as long as the focus is in one.
 */
export const FollowIntoFrames = /*#__PURE__*/ DefinePerDocument<[DockModel]>((element, latest, scope) => {
  const view = element.ownerDocument.defaultView;
  let stop: (() => void) | undefined;
  const Stop = (): void => {
    stop?.();
    stop = undefined;
  };
  const Look = (): void => {
    const [dock] = latest();
    const focused = (element.getRootNode() as Document).activeElement;
    const seat = [...dock.made].find(({ position }) => position.element?.contains(focused));
    if (focused?.localName !== "iframe") Stop();
    else if (seat) MarkUsed(dock, seat.id);
  };
  if (!view) return undefined;
  scope.On(view, "blur", () => (stop ??= JoinTimer(Look, 100, view)));
  return Stop;
});

export function TabOf(dock: DockModel, id: ComponentId | undefined): HTMLElement | null | undefined {
  const group = dock.GroupOf(id);
  return group && dock.SurfaceOf(group.area).Find(`${dock.seats.get(id!)!.paneId}-label`);
}

/** The panel whose tab an event has come from. */
export function IdOfTab(dock: DockModel, event: Event): ComponentId | undefined {
  const pane = (event.target as Element).closest("[role=tab]")?.getAttribute("aria-controls");
  return pane ? [...dock.seats.values()].find(({ paneId }) => paneId === pane)?.id : undefined;
}

/** Gives a panel's tab the focus, once it is where the layout says. */
export function FocusTab(dock: DockModel, id: ComponentId | undefined): void {
  AfterUpdate(() => {
    const tab = TabOf(dock, id) ?? dock.main.element.Value?.querySelector<HTMLElement>(":scope>[data-empty] button");
    // Another window has to come forward. One that is in a frame, or in the background, must not.
    if (tab && dock.popOuts.windows.length && !tab.ownerDocument.hasFocus()) tab.ownerDocument.defaultView?.focus();
    tab?.focus({ preventScroll: true });
  });
}

/** Call it ahead of a render. If that takes away what has the focus, the tab of the active panel gets it. */
export function GuardFocus(dock: DockModel): void {
  const FocusedIn = (element: Element) => (element.getRootNode() as Document).activeElement;
  const root = Untracked(() => dock.Surfaces.map(({ element }) => element.Value)).find(
    (element) =>
      element?.contains(FocusedIn(element)) && (element.ownerDocument.hasFocus() || !dock.popOuts.windows.length),
  );
  if (!root) return;
  AfterUpdate(() => {
    const now = root.isConnected ? FocusedIn(root) : null;
    if (!now || now === root.ownerDocument.body || now.closest("[hidden]")) FocusTab(dock, dock.Active);
  });
}
