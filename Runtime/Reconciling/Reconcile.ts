import type { Component, Description } from "../Descriptions/Component";
import { DecorateIfElement } from "../Dom/Decorate";
import { motion } from "../Dom/Motion";
import { EachTop, EdgeNode, HostOf, NodeAfter, RemoveNodes } from "../Dom/Nodes";
import { Destroy } from "../Places/Destroy";
import { Fail } from "../Places/Errors";
import { Flag } from "../Places/Flags";
import { NewPlace } from "../Places/NewPlace";
import type { Before, Place, Stray } from "../Places/Place";
import { ChildrenOf, Join, LinkBefore } from "../Places/Tree";
import { Continues, IndexIds, KindOf, Match } from "./Match";
import { observer } from "./Observer";
import { Reorder } from "./Reorder";

/** Two children may have traded places. More that are out of line need matching. */
const MaxStrays = 2;

/** Adds an empty place, with no DOM yet, as a child of `parent`: ahead of `next`, or last. */
export function AddPlace(parent: Place, shown: Description, next?: Place): Place {
  const place = NewPlace(shown, KindOf(shown), parent);
  LinkBefore(parent, place, next);
  return place;
}

export function CreateChild(parent: Place, shown: Description, container: Node, before: Before): void {
  const place = AddPlace(parent, shown);
  place.kind.Create(place, container, before);
}

export function CreateChildren(parent: Place, group: readonly Description[], container: Node, before: Before): void {
  try {
    IndexIds(parent, group);
  } catch (error) {
    return Fail(parent, error);
  }
  for (let i = 0; i < group.length; i++) CreateChild(parent, group[i], container, before);
}

/**
 * Builds the DOM of a place that is linked in already. Its position is looked for only if it has a node to insert, or
 * a long list of empty places would be searched once for each. Returns that position, for a new place right after it.
 */
export function CreateLinked(place: Place, container: Node, before?: Node | null): Node | null | undefined {
  const Find = (): Node | null => {
    if (before !== undefined) return before;
    // A deep part of the place may have been built out of turn.
    const own = EdgeNode(place, container, true);
    before = own ? own.nextSibling : NodeAfter(place, container);
    return before;
  };
  place.kind.Create(place, container, before === undefined ? Find : before);
  return before;
}

/** Hands a place a new description of its own kind. */
export function Patch(place: Place, next: Description): void {
  const old = place.shown;
  if (old === next) return;
  place.shown = next;
  place.kind.Update(place, old);
  // Modifiers reach the top elements even where the render that would have applied them was skipped.
  if (!(place.flags & Flag.Element) && (old as Component)?.layers !== (next as Component)?.layers) {
    for (const child of ChildrenOf(place)) EachTop(child, DecorateIfElement, true);
  }
}

/** Brings one group of siblings up to date. With a duplicate id, the group stays as it was. */
export function Reconcile(parent: Place, next: readonly Description[]): void {
  // Most renders change no child's id or kind, and need no matching.
  let place = parent.first;
  let i = 0;
  let strays: Stray[] | undefined;
  while (place && i < next.length) {
    if (!Continues(place, next[i])) {
      strays ??= [];
      strays.push([place, next[i]]);
      if (strays.length > MaxStrays) return Rearrange(parent, next);
    }
    place = place.next;
    i++;
  }
  if (place || i < next.length) return Rearrange(parent, next);
  if (strays && !strays[0]![0].kind.Trade?.(strays)) return Rearrange(parent, next);
  for (let child = parent.first, at = 0; child; child = child.next) Patch(child, next[at++]);
}

function Rearrange(parent: Place, next: readonly Description[]): void {
  const old = ChildrenOf(parent);
  let sources;
  try {
    sources = Match(parent, old, next);
  } catch (error) {
    return Fail(parent, error);
  }

  observer?.Matched(parent, old, next, sources);
  motion.Rearranging?.(parent);

  const gone: (Place | undefined)[] = old.slice();
  let keptCount = 0;
  let highest = -1;
  let reordered = false;
  for (let i = 0; i < sources.length; i++) {
    const source = sources[i]!;
    if (source < 0) continue;
    gone[source] = undefined;
    keptCount++;
    if (source < highest) reordered = true;
    else highest = source;
  }

  const host = HostOf(parent);
  const container = host.dom!;
  if (keptCount < old.length) {
    const places = gone.filter((place) => !!place);
    places.forEach(Destroy);
    RemoveNodes(places, host);
  }
  if (reordered) Reorder(parent, old, sources, container);

  // The list and the DOM agree again before any child renders, since a child finds its position by its siblings.
  let previous: Place | undefined;
  for (let i = 0; i < next.length; i++) {
    const place = sources[i]! < 0 ? NewPlace(next[i], KindOf(next[i]), parent) : old[sources[i]!]!;
    if (!previous || previous.next !== place) Join(parent, previous, place);
    previous = place;
  }
  Join(parent, previous, undefined);

  let before: Node | null | undefined;
  for (let place = parent.first, i = 0; place; place = place.next) {
    if (sources[i]! < 0) {
      before = CreateLinked(place, container, before);
    } else {
      Patch(place, next[i]);
      before = undefined;
    }
    i++;
  }
}
