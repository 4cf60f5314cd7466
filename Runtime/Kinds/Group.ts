import { Development } from "../Basics/Development";
import { Component, Modifiable, ToComponent, type Description } from "../Descriptions/Component";
import type { Child } from "../Descriptions/Types";
import type { IKind, Place } from "../Places/Place";
import { CreateChildren, Reconcile } from "../Reconciling/Reconcile";
import { Warnings } from "../Reconciling/Warnings";

export type Group = Component<unknown, readonly Description[]>;

/** A kind that shows the descriptions in its `content`, with no element of its own. Its places get `flags`. */
export function GroupKind(name: string, flags = 0): IKind {
  return {
    name,
    Create(place: Place<Group>, container, before) {
      place.flags |= flags;
      CreateChildren(place, place.shown.content, container, before);
      Warnings?.CheckGroup(place);
    },
    Update(place: Place<Group>) {
      Reconcile(place, place.shown.content);
      Warnings?.CheckGroup(place);
    },
  };
}

const IterableKind = /*#__PURE__*/ GroupKind("a list");

/** Reads an iterable, once and now, and refuses what cannot be shown. */
export function Describe(child: Child): Description {
  if (child instanceof Component || child === null || (typeof child !== "object" && typeof child !== "function")) {
    return child;
  }
  if (child instanceof Modifiable) return child[ToComponent]();
  Development?.Require(
    Symbol.iterator in child,
    () => "A child must be a component, text, an iterable or a hole. Call a function, and read a value's .Value.",
  );
  return new Component(IterableKind, undefined, DescribeAll([...(child as Iterable<Child>)]));
}

/** Describes the children in place, so the array must be the caller's own, such as its rest parameter. */
export function DescribeAll(children: Child[]): Description[] {
  for (let i = 0; i < children.length; i++) {
    const child = children[i];
    if (typeof child !== "string" && !(child instanceof Component)) children[i] = Describe(child);
  }
  return children as Description[];
}
