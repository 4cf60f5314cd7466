import type { Child, IComponent } from "../../Runtime";
import { Component, Describe, Flag, GroupKind, NoProps, type IKind } from "../../Runtime/Internal";

const group = /*#__PURE__*/ GroupKind("an overlay");

const ApartKind: IKind = {
  ...group,
  Create(place, container, before) {
    // Modifiers stop at the first element on their way in.
    place.flags |= Flag.Element;
    group.Create(place, container, before);
  },
};

/** Keeps outer modifiers off an overlay, so that those of a `Popup` or `Tooltip` reach only its anchor. */
export const Apart = (child: Child): IComponent => new Component(ApartKind, NoProps, [Describe(child)]);
