import { AfterUpdate, type ComponentId } from "../../Runtime";
import { DefineManipulator, DefinePerDocument } from "../../Utils";
import type { Model } from "./Model";

const observers = /*#__PURE__*/ new WeakMap<object, ResizeObserver>();

/** Keeps the viewport in step with the scrolling element, and with the sizes of its rows. */
export const WatchScroller = /*#__PURE__*/ DefinePerDocument<[Model<unknown>]>((scroller, latest, scope) => {
  const { viewport } = latest()[0];
  const view = scroller.ownerDocument.defaultView;
  viewport.scroller = scroller;
  scope.On(scroller, "scroll", () => viewport.Sync(), { passive: true });
  if (!view?.ResizeObserver) return;

  let frame = 0;
  // Rendering rows inside the observer's own callback would be reported as a loop.
  const observer = new view.ResizeObserver(() => {
    view.cancelAnimationFrame(frame);
    frame = view.requestAnimationFrame(() => scope.Run(() => viewport.Sync()));
  });
  observers.set(viewport, observer);
  for (const element of [scroller, ...(viewport.rows.isEven ? [] : viewport.elements.values())])
    observer.observe(element);
  return () => {
    observer.disconnect();
    view.cancelAnimationFrame(frame);
  };
});

/** Makes a row's element known to the viewport. */
export const WatchRow = /*#__PURE__*/ DefineManipulator<[Model<unknown>, ComponentId]>((element, latest) => {
  const [{ viewport }, id] = latest();
  viewport.elements.set(id, element);
  if (!viewport.rows.isEven) observers.get(viewport)?.observe(element);
  return () => {
    if (viewport.elements.get(id) === element) viewport.elements.delete(id);
    observers.get(viewport)?.unobserve(element);
  };
});

/** Makes the row with the focus the active one, and keeps the focus in the view when what had it is removed. */
export const WatchFocus = /*#__PURE__*/ DefinePerDocument<[Model<unknown>]>((scroller, latest, scope) => {
  const [model] = latest();
  const { ownerDocument } = scroller;
  let focused: Element | undefined;

  scope.On(scroller, "focusin", (event) => {
    focused = event.target as Element;
    if (focused === scroller) return model.FocusActive();
    // A grid's cell may hand the focus on at once, and must not be made active again after that.
    const known = model.hasCells && model.RowOf(event);
    if (known) return model.SetActive(known);
    // A field may take the focus as it appears, before its row is known.
    AfterUpdate(() => {
      const row = model.focusedRow;
      if (row) model.SetActive(row);
    });
  });
  const Leave = (event: FocusEvent): void => {
    const left = focused;
    if (event.relatedTarget) {
      focused = undefined;
      return;
    }
    // Chromium also blurs an element that is about to be removed, so this is known only afterwards.
    queueMicrotask(() => {
      if (left === focused && left?.isConnected && left !== model.focusedElement) focused = undefined;
    });
  };
  scope.On(scroller, "blur", Leave, { capture: true });

  const Observer = ownerDocument.defaultView?.MutationObserver;
  if (!Observer) return;
  const observer = new Observer(() => {
    if (!focused || (focused.isConnected && focused !== scroller)) return;
    const isLost = focused === model.focusedElement || ownerDocument.activeElement === ownerDocument.body;
    // A frame must not take the focus from the page around it. A window in the background takes it from no one.
    const view = ownerDocument.defaultView;
    if (isLost && (ownerDocument.hasFocus() || view === view?.top)) scope.Run(() => model.FocusActive());
    else focused = undefined;
  });
  observer.observe(scroller, { childList: true, subtree: true });
  return () => observer.disconnect();
});
