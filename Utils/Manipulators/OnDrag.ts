import type { IManipulator } from "../../Runtime";
import type { IAttachment } from "../../Runtime/Seams/Elements";
import { Consume } from "../../Runtime/Seams/Input";
import { SpaceOf, type IPoint } from "../Geometry/Space";
import { Carry, type ICarryOptions } from "./Carry";
import { DefineManipulator, type IManipulatorScope } from "./Define";
import { PassOverFrames } from "./Frames";

/** Where a drag has got to. */
export interface IDragStep {
  /** Where the pointer is. */
  readonly X: number;
  readonly Y: number;
  /** How far it has moved since the last step. */
  readonly DeltaX: number;
  readonly DeltaY: number;
  /** How far it has moved since the press. */
  readonly TotalX: number;
  readonly TotalY: number;
}

/** A step of a drag, in the window's pixels. */
export interface IDrag extends IDragStep {
  /** The same in the element's own pixels, from its top left corner, whatever zoom and transforms it is under. */
  readonly Local: IDragStep;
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
  /**
   * A selector for the element, or parts of it, where plain clicks do what a drag does: one click starts the drag, and
   * the next, anywhere, ends it there. Meanwhile the element has the attribute `data-carrying`.
   */
  grip?: string;
}

/** How far a mouse, and how far a finger or pen, may slip in a click. */
const SlipOf = (press: PointerEvent): number => (press.pointerType === "mouse" ? 2 : 8);

/** Presses that an inner element has taken, so that the elements around it do not drag too. */
const taken = /*#__PURE__*/ new WeakSet<Event>();

/** What `OnDrag` attaches. `carrying` is asked when a click has picked the element up. */
export function AttachDrag(
  element: HTMLElement,
  latest: () => [IDragOptions],
  scope: IManipulatorScope,
  carrying?: () => ICarryOptions,
): Required<IAttachment> {
  let stop: (() => void) | undefined;

  scope.On(element, "pointerdown", (press) => {
    if (press.button || stop || taken.has(press)) return;
    const { ownerDocument } = element;
    let last = press;
    let isStarted = false;

    const { grip } = latest()[0];
    const path = press.composedPath() as Element[];
    let isClickOnGrip = !!grip && path.slice(0, path.indexOf(element) + 1).some((node) => node.matches?.(grip));

    const Step = (event: PointerEvent, IsCancelled = false): IDrag => {
      const space = SpaceOf(element);
      const events = [event, last, press];
      last = event;
      const Local = StepOf(events.map(space.ToLocal));
      const step = StepOf(events.map(({ clientX, clientY }) => ({ X: clientX, Y: clientY })));
      return { ...step, Local, IsCancelled, Element: element, Event: event };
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
      if (distance > SlipOf(press)) isClickOnGrip = false;
      if (!isStarted && distance < (latest()[0].threshold ?? 0)) return;
      return isStarted || Start() ? latest()[0].onMove?.(Step(event)) : stop!();
    };
    const PickUp = (): void => {
      stop!();
      if (!isStarted && !Start()) return;
      const Follow = (event: PointerEvent): unknown => latest()[0].onMove?.(Step(event));
      const stopCarrying = Carry(element, scope, {
        ...carrying?.(),
        Move: Follow,
        Drop(event) {
          Follow(event);
          return End(event, false);
        },
        Cancel: () => End(last, true),
      });
      stop = () => {
        stop = undefined;
        stopCarrying();
      };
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
      scope.On(
        ownerDocument,
        type as "pointerup",
        (event) => (event.pointerId === press.pointerId ? handler(event) : undefined),
        early,
      );
    const listeners = [
      Follow("pointermove", Move),
      Follow("pointerup", (event) => (isClickOnGrip ? PickUp() : End(event, false))),
      // A cancelled pointer has no position.
      Follow("pointercancel", () => End(last, true)),
      // The release goes on to the page, so that nothing there is left thinking that a button is down.
      ...["mousedown", "touchstart", "pointermove", "mousemove", "touchmove"].map((type) =>
        scope.On(element, type, Consume, { passive: true }),
      ),
      scope.On(ownerDocument, "keydown", Cancel, early),
      scope.On(ownerDocument, "selectstart", (event) => event.preventDefault(), early),
      scope.On(ownerDocument, "dragstart", (event) => event.preventDefault(), early),
      // In Chromium, a frame of another site takes the pointer in spite of its capture.
      PassOverFrames(element, (inside) => !inside),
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
    if (shown !== touchAction && (shown || ours) === ours) {
      ours = touchAction;
      element.style.touchAction = touchAction;
    }
    if (!touchAction && !element.getAttribute("style")) element.removeAttribute("style");
  };
  const Update = (): void => Show(latest()[0].touchAction ?? "none");
  Update();
  return {
    Update,
    Dispose() {
      stop?.();
      Show("");
    },
  };
}

const Dragger = /*#__PURE__*/ DefineManipulator(AttachDrag);

/** Takes where the pointer is, where it was at the last step, and where it was pressed. */
function StepOf(points: IPoint[]): IDragStep {
  const [{ X, Y }, last, press] = points as [IPoint, IPoint, IPoint];
  return { X, Y, DeltaX: X - last.X, DeltaY: Y - last.Y, TotalX: X - press.X, TotalY: Y - press.Y };
}

/**
 * Follows a drag by mouse, pen or touch, also outside the element and the window. A function stands for `onMove`.
 * If the element goes in mid-drag, nothing more is called.
 */
export function OnDrag(handlers: IDragOptions | ((drag: IDrag) => unknown)): IManipulator {
  return Dragger(typeof handlers === "function" ? { onMove: handlers } : handlers);
}
