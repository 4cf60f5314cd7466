// Input that a control uses does not also drive the page. Such an event bubbles as usual up to the edge, which is the
// outermost element of ours on its path, so the app's handlers on ancestors hear it. There it stops. The listeners that
// manipulators have further out, such as on the document, are then called by hand.
import { Deliver, Now } from "../Dom/Events";
import { EachTop } from "../Dom/Nodes";
import { Flag } from "../Places/Flags";
import { hosts } from "../Places/Hosts";
import type { Place } from "../Places/Place";
import { ChildrenOf, Find } from "../Places/Tree";
import { IsControlKey, IsTyping } from "./Typing";

/** Whether an event is used, judged at the edge. `path` goes from its target to the edge. */
type IsUsed = (event: Event, path: Element[]) => boolean;

interface IOuterListener {
  readonly type: string;
  readonly Hear: (event: Event) => void;
}

const TextEntries = "input,textarea,[contenteditable]:not([contenteditable=false])";
const Overlays = "dialog,[role=dialog],[data-overlay]";
const Controls = `${TextEntries},${Overlays},button,select,summary,label,a[href],[data-field],[data-scroll][tabindex="-1"]`;

const watched = /*#__PURE__*/ new WeakMap<Event, { edge: EventTarget; tests: ((event: Event) => boolean)[] }>();
const outerListeners = /*#__PURE__*/ new WeakMap<EventTarget, Set<IOuterListener>>();
const guards = /*#__PURE__*/ new WeakMap<Place, { container: Node; Stop(): void }>();

/**
 * Says that a control has used an event, which then does not bubble on to the page's own listeners. The app's handlers
 * still hear it. Call it from a handler. It does not prevent the default.
 */
export function Consume(event: Event): void {
  Watch(event, () => true);
}

/** Has a listener outside our elements hear the consumed events that would have bubbled to it. Returns its undoing. */
export function HearConsumed(
  place: Place,
  target: EventTarget,
  type: string,
  handler: (event: Event) => unknown,
): () => void {
  const since = Now();
  const listener = { type, Hear: (event: Event) => Deliver(place, event, handler, since) };
  const listeners = outerListeners.get(target) ?? new Set();
  outerListeners.set(target, listeners.add(listener));
  return () => {
    listeners.delete(listener);
  };
}

/** While a root or portal lives, consumes the input that its buttons, fields and scroll areas use. */
export function GuardHost(host: Place): void {
  const container = hosts.has(host) ? host.dom : undefined;
  if (guards.get(host)?.container === container) return;
  guards.get(host)?.Stop();
  guards.delete(host);
  if (!container) return;

  /** Whether the path has such an element of ours. What a foreign widget holds may rely on the document's listeners. */
  const Has = (path: Element[], selector: string): boolean =>
    path.some((node) => node.matches?.(selector) && Holds(host, node));
  const IsPress: IsUsed = (_, path) => Has(path, Controls) || Scrolls(path[0]!, "X") || Scrolls(path[0]!, "Y");
  const IsWheel: IsUsed = (event, path) => {
    const { deltaX, deltaY, shiftKey } = event as WheelEvent;
    const axis = shiftKey || Math.abs(deltaX) > Math.abs(deltaY) ? "X" : "Y";
    return Has(path, Overlays) || path.some((node) => Scrolls(node, axis));
  };
  const IsKey: IsUsed = (event, path) =>
    (IsTyping(event as KeyboardEvent) || IsControlKey(event as KeyboardEvent)) && Has(path, Controls);
  const rules: Record<string, IsUsed> = {
    pointerdown: IsPress,
    mousedown: IsPress,
    touchstart: IsPress,
    dblclick: (_, path) => Has(path, Controls),
    wheel: IsWheel,
    keydown: IsKey,
    keypress: IsKey,
    contextmenu: (_, path) => Has(path, `${TextEntries},${Overlays}`),
  };

  // The path is judged on the way down, since a handler may remove the control.
  const Judge = (event: Event): void => {
    const path = event.composedPath() as Element[];
    const inside = path.slice(0, path.indexOf(container as Element));
    if (!IsTop(host, inside.at(-1))) return;
    const isUsed = rules[event.type]!(event, inside);
    const isCommand = /^(wheel|contextmenu|keydown)$/.test(event.type);
    if (isUsed || isCommand) Watch(event, () => isUsed || event.defaultPrevented);
  };
  const types = Object.keys(rules);
  for (const type of types) container.addEventListener(type, Judge, { capture: true, passive: true });
  guards.set(host, {
    container,
    Stop: () => types.forEach((type) => container.removeEventListener(type, Judge, true)),
  });
}

const Holds = (host: Place, node: Node): boolean =>
  !!Find(host, (place) => place.dom === node || (place.flags & Flag.Folded && place.dom!.contains(node)));

function IsTop(host: Place, node: unknown): boolean {
  let isTop = false;
  for (const child of ChildrenOf(host)) EachTop(child, ({ dom }) => (isTop ||= dom === node));
  return isTop;
}

function Scrolls(node: Element, axis: "X" | "Y"): boolean {
  const overflows = axis === "X" ? node.scrollWidth > node.clientWidth : node.scrollHeight > node.clientHeight;
  return overflows && /auto|scroll/.test(node.ownerDocument.defaultView!.getComputedStyle(node)[`overflow${axis}`]);
}

function EdgeOf(event: Event): EventTarget | undefined {
  const path = event.composedPath();
  let edge = -1;
  for (const host of hosts) {
    const index = path.indexOf(host.dom!) - 1;
    if (index > edge && IsTop(host, path[index])) edge = index;
  }
  return path[edge];
}

/** Stops an event at its edge, if it passes the test by then. */
function Watch(event: Event, test: (event: Event) => boolean): void {
  const edge = watched.get(event)?.edge ?? EdgeOf(event);
  if (!edge) return;
  watched.set(event, { edge, tests: [...(watched.get(event)?.tests ?? []), test] });
  // A listener that is added to the current target would come too late.
  if (event.currentTarget === edge && event.eventPhase !== event.CAPTURING_PHASE) return AtEdge(event);
  // Added anew, so that it comes after the edge's own handlers.
  edge.removeEventListener(event.type, AtEdge);
  edge.addEventListener(event.type, AtEdge, { once: true, passive: false });
}

function AtEdge(event: Event): void {
  const { edge, tests } = watched.get(event) ?? {};
  if (edge !== event.currentTarget || !tests!.some((test) => test(event))) return;
  const path = event.composedPath();
  for (const target of event.bubbles ? path.slice(path.indexOf(edge!) + 1) : []) {
    if (event.cancelBubble) return;
    const listeners = outerListeners.get(target);
    for (const listener of [...(listeners ?? [])]) {
      if (listener.type === event.type && listeners!.has(listener)) listener.Hear(event);
    }
  }
  event.stopPropagation();
}
