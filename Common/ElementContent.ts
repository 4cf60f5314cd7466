import type { Child, IComponent } from "../Runtime";
import {
  Component,
  CreateChildren,
  Describe,
  Flag,
  OpenHost,
  Reconcile,
  type Description,
  type IKind,
  type Place,
} from "../Runtime/Seams/Kinds";

type ContentPlace = Place<Component<undefined, Description[]>>;

const ContentKind: IKind = {
  name: "content",
  Create(place: ContentPlace, parent: HTMLTemplateElement) {
    OpenHost(place, parent.content ?? parent);
    if (HasNodes(place)) CreateChildren(place, place.shown.content, place.dom!, null);
  },
  Update(place: ContentPlace) {
    if (HasNodes(place)) Reconcile(place, place.shown.content);
  },
};

/** Where scripts run, a parser makes no elements in a `noscript`, and so its images do not load. */
const HasNodes = (place: Place): unknown => place.flags & Flag.Server || place.parent!.kind.name !== "noscript";

/** The children of a `template` or a `noscript`, which a parser does not put in the element itself. */
export const ContentOf = (children: Child[]): IComponent =>
  new Component(ContentKind, undefined, children.map(Describe));
