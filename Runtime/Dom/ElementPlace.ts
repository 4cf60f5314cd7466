// What the engine knows of an element.
import type { Component, Description } from "../Descriptions/Component";
import { Flag } from "../Places/Flags";
import type { IKind, Place } from "../Places/Place";

export interface IElementKind extends IKind {
  readonly tag: string;
  /** Set where the element's children are not the engine's, so that hydration leaves them. */
  readonly holdsMarkup?: boolean;
}

export type Props = Readonly<Record<string, unknown>>;
export type ElementComponent = Component<Props, readonly Description[]>;

/** Listens for one handler prop. */
export interface IPropListener extends EventListenerObject {
  readonly name: string;
  next: IPropListener | undefined;
}

/** The state of an element is the chain of its listeners. */
export type ElementPlace = Place<ElementComponent, IPropListener>;

export const NoProps: Props = {};

/** What a folded place has as its `content`, in place of children. It knows how to update the place. */
export interface IFolding {
  /** Updates the place to its new description as it is. Answers whether it could. */
  Refold(place: Place, folded: Component): boolean;
  /** Turns it into ordinary places. Returns the description that `folded` stood for. */
  Unfold(place: Place, folded: Component): ElementComponent;
}

/** Makes sure that an element has its props at hand, and places for its children. */
export function EnsureUnfolded(place: Place): void {
  const folded = place.shown as Component<unknown, IFolding>;
  if (place.flags & Flag.Folded) folded.content.Unfold(place, folded);
}
