import type { IManipulator } from "../../Runtime";
import { Consume } from "../../Runtime/Internal";
import { DefineManipulator } from "./Define";

/** A step of a drag, in CSS pixels. */
export interface IDrag {
  /** Where the pointer is in the window. */
  readonly X: number;
  readonly Y: number;
  /** How far it has moved since the last step. */
  readonly DeltaX: number;
  readonly DeltaY: number;
  /** How far it has moved since the press. */
  readonly TotalX: number;
  readonly TotalY: number;
  /** At the end: whether Escape or the browser cut the drag short. */
  readonly IsCancelled: boolean;
  /** The element that has the manipulator. */
  readonly Element: HTMLElement;
  /** The press in `onStart`, and the latest pointer event after that. */
  readonly Event: PointerEvent;
}

export interface IDragOptions {
  /** Return `false` to leave this press alone. */
  onStart?: (drag: IDrag) => unknown;
  onMove?: (drag: IDrag) => unknown;
  onEnd?: (drag: IDrag) => unknown;
  /** How far the pointer must move before the drag starts, so that a click stays a click. By default 0. */
  threshold?: number;
  /** The CSS `touch-action` of the element: which touches the browser keeps for scrolling. By default `"none"`. */
  touchAction?: string;
}

/** Presses that an inner element has taken, so that the elements around it do not drag too. */
const taken = /*#__PURE__*/ new WeakSet<Event>();

const Draggable = /*#__PURE__*/ DefineManipulator<[IDragOptions]>((element, latest, scope) => {
  let stop: (() => void) | undefined;

  scope.On(element, "pointerdown", (press) => {
    if (press.button || stop || taken.has(press)) return;
    const { ownerDocument } = element;
    let last = press;
    let isStarted = false;

    const Step = (event: PointerEvent, IsCancelled = false): IDrag => {
      const { clientX: X, clientY: Y } = event;
      const delta = { DeltaX: X - last.clientX, DeltaY: Y - last.clientY };
      last = event;
      const total = { TotalX: X - press.clientX, TotalY: Y - press.clientY };
      return { X, Y, ...delta, ...total, IsCancelled, Element: element, Event: event };
    };
    const Start = (): boolean => {
      isStarted = latest()[0].onStart?.(Step(press)) !== false;
      try {
        if (isStarted) element.setPointerCapture(press.pointerId);
      } catch {
        // The pointer is up already, or was never real. The document's listeners do without the capture.
      }
      return isStarted;
    };
    const End = (event: PointerEvent, isCancelled: boolean): unknown => {
      stop!();
      return isStarted && latest()[0].onEnd?.(Step(event, isCancelled));
    };
    const Move = (event: PointerEvent): unknown => {
      // The release went unheard, as over another frame before the capture began.
      if (event.isTrusted && !event.buttons) return End(last, false);
      const distance = Math.hypot(event.clientX - press.clientX, event.clientY - press.clientY);
      if (!isStarted && distance < (latest()[0].threshold ?? 0)) return;
      return isStarted || Start() ? latest()[0].onMove?.(Step(event)) : stop!();
    };
    const Cancel = (event: KeyboardEvent): unknown => {
      if (event.key !== "Escape" || !isStarted) return;
      event.preventDefault();
      event.stopPropagation();
      return End(last, true);
    };

    if (!latest()[0].threshold && !Start()) return;
    taken.add(press);
    Consume(press);
    const early = { capture: true };
    const Follow = (type: string, handler: (event: PointerEvent) => unknown): (() => void) =>
      scope.On(ownerDocument, type as "pointerup", (e) => e.pointerId === press.pointerId && handler(e), early);
    const listeners = [
      Follow("pointermove", Move),
      Follow("pointerup", (event) => End(event, false)),
      // A cancelled pointer has no position.
      Follow("pointercancel", () => End(last, true)),
      // The release goes on to the page, so that nothing there is left thinking that a button is down.
      ...["mousedown", "touchstart", "pointermove", "mousemove", "touchmove"].map((type) =>
        scope.On(element, type, Consume, { passive: true }),
      ),
      scope.On(ownerDocument, "keydown", Cancel, early),
      scope.On(ownerDocument, "selectstart", (event) => event.preventDefault(), early),
      scope.On(ownerDocument, "dragstart", (event) => event.preventDefault(), early),
    ];
    stop = () => {
      stop = undefined;
      for (const stopListening of listeners) stopListening();
    };
  });

  // A `touchAction` in the user's own style wins.
  let ours = "";
  const Show = (touchAction: string): void => {
    const shown = element.style.touchAction;
    if (shown !== touchAction && (shown || ours) === ours) element.style.touchAction = ours = touchAction;
    if (!touchAction && !element.getAttribute("style")) element.removeAttribute("style");
  };
  const Update = (): void => Show(latest()[0].touchAction ?? "none");
  Update();
  return { Update, Dispose: () => Show("") };
});

/**
 * Follows a drag by mouse, pen or touch, also outside the element and the window. A function stands for `onMove`.
 * If the element goes in mid-drag, nothing more is called.
 */
export function OnDrag(handlers: IDragOptions | ((drag: IDrag) => unknown)): IManipulator {
  return Draggable(typeof handlers === "function" ? { onMove: handlers } : handlers);
}
