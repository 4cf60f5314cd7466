import type { Child, IComponent } from "../Runtime";
import { Component, Describe, Flag, GroupKind, type IKind } from "../Runtime/Internal";

const group = /*#__PURE__*/ GroupKind("Apart");

const ApartKind: IKind = {
  ...group,
  Create(place, container, before) {
    place.flags |= Flag.Apart;
    group.Create(place, container, before);
  },
};

/** Keeps the modifiers of the bodies around it off a child, such as the tooltip that a body shows beside its button. */
export function Apart(child: Child): IComponent {
  return new Component(ApartKind, undefined, [Describe(child)]);
}
