import type { IManipulatorScope } from "../../Utils";

/** How long a finger or pen must rest, in milliseconds, and how far it may stray, in pixels of the screen. */
const HoldTime = 500;
const Slack = 8;

/** The presses that are being timed. Targets may lie inside one another, and one request reaches them all. */
const timed = /*#__PURE__*/ new WeakSet<Event>();

/** A finger may rest or creep on a slider or a divider while it looks for the right value. */
const IsFineTuning = (source: Element): boolean =>
  !!source.closest("[type=range],[role=slider],[role=separator][tabindex]") ||
  (!source.closest("[data-label]") && !!source.closest("[data-field]")?.querySelector("[type=range]"));

/** Sends the `contextmenu` event that a right click at a point would. Answers whether something took it. */
export function RequestMenu(source: Element, init: MouseEventInit): boolean {
  const { MouseEvent } = source.ownerDocument.defaultView!;
  return !source.dispatchEvent(
    new MouseEvent("contextmenu", { ...init, bubbles: true, cancelable: true, composed: true }),
  );
}

/**
 * Asks for a context menu when a finger or pen rests on an element. Safari never does that itself. Android does it at
 * about the same time, and Windows at the release, and only the first request counts. Returns a function that stops it.
 */
export function HearLongPress(
  element: HTMLElement,
  scope: IManipulatorScope,
  isOurs: (press: Event) => boolean,
): () => void {
  const { ownerDocument } = element;
  let timer: ReturnType<typeof setTimeout> | undefined;
  const stops: (() => void)[] = [];
  const Stop = (): void => {
    clearTimeout(timer);
    for (const stop of stops.splice(0)) stop();
  };
  const Hear = (types: string[], handler: (event: PointerEvent) => unknown): void => {
    const options = { capture: true, passive: false };
    for (const type of types) stops.push(scope.On(ownerDocument, type as "pointerup", handler, options));
  };

  const Open = (source: Element, press: PointerEvent): void => {
    const { clientX, clientY, pointerId, pointerType } = press;
    Stop();
    if (!source.isConnected || !RequestMenu(source, { clientX, clientY, button: 2 })) return;
    // The press is spent: a drag that it began is taken back, and its release neither clicks nor moves the focus.
    const Pointer = press.constructor as typeof PointerEvent;
    source.dispatchEvent(new Pointer("pointercancel", { pointerId, pointerType, bubbles: true, composed: true }));
    Hear(["touchend", "mousedown", "click", "contextmenu", "selectstart"], (event) => {
      // Assistive technology clicks an item with no press.
      if (event.type === "click" && !event.detail) return;
      if (event.cancelable) event.preventDefault();
      if (event.type !== "touchend") event.stopPropagation();
    });
    Hear(["pointerdown", "keydown"], Stop);
    Hear(["pointerup", "pointercancel"], () => (timer = setTimeout(Stop, HoldTime)));
  };

  const Press = (press: PointerEvent): void => {
    const isHeld = /^(touch|pen)$/.test(press.pointerType) && press.isPrimary && !press.button;
    const source = press.composedPath()[0] as Element;
    if (!isHeld || timed.has(press) || !isOurs(press) || IsFineTuning(source)) return;
    timed.add(press);
    Stop();
    timer = setTimeout(() => scope.Run(() => Open(source, press)), HoldTime);
    Hear(["pointerdown", "pointerup", "pointercancel", "contextmenu", "dragstart"], Stop);
    Hear(["pointermove"], ({ pointerId, clientX, clientY }) => {
      if (pointerId === press.pointerId && Math.hypot(clientX - press.clientX, clientY - press.clientY) > Slack) Stop();
    });
  };
  scope.On(element, "pointerdown", Press, { capture: true });
  return Stop;
}
