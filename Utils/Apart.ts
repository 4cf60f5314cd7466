import type { Child, IComponent } from "../Runtime";
import { Component, Describe, Flag, GroupKind } from "../Runtime/Seams/Kinds";

const ApartKind = /*#__PURE__*/ GroupKind("Apart", Flag.Apart);

/** Keeps the modifiers of the bodies around it off a child, such as the tooltip that a body shows beside its button. */
export function Apart(child: Child): IComponent {
  return new Component(ApartKind, undefined, [Describe(child)]);
}
