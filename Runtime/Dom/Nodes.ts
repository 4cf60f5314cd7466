// Bodies, holes and iterables have no node of their own. These functions find the nodes that stand for them.
import { Flag } from "../Places/Flags";
import type { Before, Place } from "../Places/Place";
import { Following } from "../Places/Tree";
import { motion } from "./Motion";
import { NamespaceIn } from "./Namespaces";

/** Makes a place a root or a portal that shows its content in `container`. */
export function OpenHost(host: Place, container: Node): void {
  host.flags = (host.flags & ~Flag.Foreign) | Flag.Away | (NamespaceIn(container, "") ? Flag.Foreign : 0);
  host.dom = container;
}

/** The element, root or portal whose DOM node holds the children of a place. */
export function HostOf(place: Place): Place {
  while (!place.dom) place = place.parent!;
  return place;
}

/** Visits each element and text at the top of a place, in order. Content of portals counts only if `throughPortals`. */
export function EachTop(top: Place, visit: (top: Place) => unknown, throughPortals?: boolean): void {
  for (let place: Place | undefined = top; place;) {
    const isAway: number = place.flags & Flag.Away;
    if (place.dom && !isAway) visit(place);
    place = Following(place, top, isAway ? !!throughPortals : !place.dom);
  }
}

export function CountNodes(top: Place): number {
  // Most rows are a body with one element.
  if (!top.dom && top.first && top.first === top.last && top.first.flags & Flag.Element) return 1;
  let count = 0;
  for (let place: Place | undefined = top; place; place = Following(place, top, !place.dom)) {
    if (place.dom && !(place.flags & Flag.Away)) count++;
  }
  return count;
}

/**
 * The first or last node that a place has in `container`, which may be the place's own. One that outside code has
 * taken away does not count.
 */
export function EdgeNode(top: Place, container: Node, last?: boolean): Node | undefined {
  for (let place: Place | undefined = top; place;) {
    const dom: Node | undefined = place.dom;
    if (dom && !(place.flags & Flag.Away) && dom.parentNode === container) return dom;
    place = Following(place, top, !dom || (place === top && dom === container), last);
  }
  return undefined;
}

/**
 * The node that an empty place's nodes belong ahead of. It looks both ways at once, so that filling a long run of
 * empty siblings is cheap in whichever order they fill.
 */
export function NodeAfter(place: Place, container: Node): Node | null {
  do {
    let { next, previous } = place;
    while (next || previous) {
      // A portal among the siblings may share the container, but its nodes stand elsewhere.
      const after = next && next.dom !== container && EdgeNode(next, container);
      if (after) return after;
      const before = previous && previous.dom !== container && EdgeNode(previous, container, true);
      if (before) return before.nextSibling;
      next = next?.next;
      previous = previous?.previous;
    }
    place = place.parent!;
  } while (!place.dom);
  return place.kind.End?.(place) ?? null;
}

export function Insert(node: Node, container: Node, before: Before): void {
  if (typeof before === "function") before = before();
  container.insertBefore(node, before && before.parentNode === container ? before : null);
}

/** Takes the nodes of these places out of their host: all at once, if they are all that it holds. */
export function RemoveNodes(places: readonly Place[], host: Place): void {
  const container = host.dom!;
  const nodes: ChildNode[] = [];
  const Collect = (top: Place): void => {
    const node = top.dom as ChildNode;
    if (node.parentNode !== container) node.remove();
    else if (!motion.Leave?.(top)) nodes.push(node);
  };
  for (const place of places) EachTop(place, Collect);
  if (!nodes.length) return;
  const end = nodes.at(-1)!.nextSibling;
  if (!end && nodes.length > 9 && nodes.length === container.childNodes.length) container.textContent = "";
  else for (const node of nodes) node.remove();
  host.kind.Removed?.(host, end);
}
