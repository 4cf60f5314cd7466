import { Flag, hosts, type Place } from "../../Runtime/Seams/Debugger";
import type { IManipulatorScope } from "../../Utils";
import { Roots, Walk } from "./Places";

/** What would make the app act on a press that was meant for the debugger. */
const Presses = ["pointerdown", "mousedown", "pointerup", "mouseup", "click", "dblclick", "auxclick", "contextmenu"];

/** The place of the innermost element under an event. */
function PlaceAt(event: MouseEvent, target: Node): Place | undefined {
  // An event shows nothing of what is in a closed shadow root.
  for (const host of hosts) {
    const root = host.dom!.getRootNode() as Partial<ShadowRoot>;
    if (root.host === target) target = root.elementFromPoint?.(event.clientX, event.clientY) ?? target;
  }
  const path = new Map<Node, Place | undefined>();
  for (let node: Node | undefined = target; node; node = node.parentNode ?? (node as ShadowRoot).host) {
    path.set(node, undefined);
  }
  const Note = (place: Place): true => {
    if (place.flags & Flag.Element && path.has(place.dom!)) path.set(place.dom!, place);
    return true;
  };
  for (const root of Roots()) Walk(root, Note);
  return [...path.values()].find(Boolean);
}

/**
 * Takes over the pointer in every document that shows a root, except in `panel`, until the function that it returns is
 * called. `pick` gets nothing for Escape, or for a click on what no component made.
 */
export function StartPicking(
  panel: Element,
  scope: IManipulatorScope,
  hover: (place: Place | undefined) => unknown,
  pick: (place: Place | undefined) => unknown,
): () => void {
  const TargetOf = (event: Event): Node => event.composedPath()[0] as Node;
  const IsOnPanel = (event: MouseEvent): boolean => {
    const root = panel.getRootNode() as Partial<ShadowRoot>;
    const inner = root.host === TargetOf(event) && root.elementFromPoint?.(event.clientX, event.clientY);
    return event.composedPath().includes(panel) || panel.contains(inner || null);
  };
  let hovered: Node | undefined;

  const OnMove = (event: MouseEvent): void => {
    const target = TargetOf(event);
    const isClosedHost = [...hosts].some((host) => (host.dom!.getRootNode() as ShadowRoot).host === target);
    if (target === hovered && !isClosedHost) return;
    hovered = target;
    if (!IsOnPanel(event)) hover(PlaceAt(event, target));
  };
  const OnPress = (event: MouseEvent): void => {
    if (IsOnPanel(event)) return;
    event.preventDefault();
    event.stopImmediatePropagation();
    const target = TargetOf(event) as Element;
    // A disabled control gets no click.
    const isEnd = event.type === "pointerup" ? target.closest?.(":disabled") : event.type === "click";
    if (isEnd) pick(PlaceAt(event, target));
  };
  const OnKey = (event: KeyboardEvent): void => {
    if (event.key !== "Escape") return;
    event.preventDefault();
    event.stopImmediatePropagation();
    pick(undefined);
  };

  const early = { capture: true };
  const documents = [panel, ...[...hosts].map((host) => host.dom!)].map((node) => node.ownerDocument!);
  const stops = [...new Set(documents)].flatMap(({ defaultView: view }) =>
    view
      ? [
          scope.On(view, "pointermove", OnMove, early),
          scope.On(view, "keydown", OnKey, early),
          ...Presses.map((type) => scope.On(view, type as "click", OnPress, early)),
        ]
      : [],
  );
  return () => stops.forEach((stop) => stop());
}
