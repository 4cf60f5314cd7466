import type { Component } from "../Descriptions/Component";
import type { IBodyOptions } from "../Descriptions/Types";
import { Flag } from "./Flags";
import type { Place } from "./Place";

export function ChildrenOf(parent: Place): Place[] {
  const children = [];
  for (let child = parent.first; child; child = child.next) children.push(child);
  return children;
}

/** Makes two children of `parent` neighbours. A missing one stands for that end of the list. */
export function Join(parent: Place, previous: Place | undefined, next: Place | undefined): void {
  if (previous) previous.next = next;
  else parent.first = next;
  if (next) next.previous = previous;
  else parent.last = previous;
}

/** Links a child in ahead of `next`, or last. */
export function LinkBefore(parent: Place, child: Place, next?: Place): void {
  Join(parent, next ? next.previous : parent.last, child);
  Join(parent, child, next);
}

/**
 * The next step in a walk over `top` and all under it, parents first. Unless `enter`, it passes over the children of
 * `place`. Walks are loops, since a tree may be deeper than the stack.
 */
export function Following(place: Place, top: Place, enter: unknown = true, backwards?: boolean): Place | undefined {
  let next = enter ? (backwards ? place.last : place.first) : undefined;
  for (; !next && place !== top; place = place.parent!) next = backwards ? place.previous : place.next;
  return next;
}

/** The first of a place and those under it that passes the test. */
export function Find(top: Place, test: (place: Place) => unknown): Place | undefined {
  let place: Place | undefined = top;
  while (place && !test(place)) place = Following(place, top);
  return place;
}

/** The nearest of a place and its ancestors that passes the test. */
export function Closest(place: Place | undefined, test: (place: Place) => unknown): Place | undefined {
  while (place && !test(place)) place = place.parent;
  return place;
}

export const RootOf = (place: Place): Place => Closest(place, (outer) => !outer.parent)!;

export const BodyOf = (place: Place): Place | undefined => Closest(place, (outer) => outer.flags & Flag.Body);

/** The options of a `WithState` body. Other bodies have none of these keys in their `props`. */
export const OptionsOf = (body: Place | undefined): IBodyOptions | undefined =>
  (body?.shown as Component<IBodyOptions> | undefined)?.props;

/** What a place is called in messages. An unnamed body gives "". */
export const NameOf = (place: Place): string =>
  place.kind.name || OptionsOf(place)?.name || (place.shown as Component<unknown, () => void>).content.name;

/** Says where a place is: "Col in LampPanel". */
export function Where(place: Place): string {
  const owner = Closest(place.parent, (outer) => outer.flags & Flag.Body && NameOf(outer));
  return (NameOf(place) || "an unnamed body") + (owner ? ` in ${NameOf(owner)}` : "");
}
