// A folded element has no listeners until an event is on its way to it. They are real ones, so order, `currentTarget` and
// `stopPropagation` are the browser's own.
import { EnsureUnfolded } from "../../Dom/ElementPlace";
import { Deliver } from "../../Dom/Events";
import { Flag } from "../../Places/Flags";
import type { Place } from "../../Places/Place";
import { NodeAt, type Folded } from "./Folded";

export const foldedPlace = Symbol();
export type FoldedNode = Node & { [foldedPlace]?: Place };

/** Runs as an event passes the container on its way down, so the real listeners are in place before it arrives. */
export function ListenOnPath(event: Event): void {
  const path = event.composedPath() as FoldedNode[];
  for (let i = 0; path[i] !== event.currentTarget; i++) {
    const place = path[i]![foldedPlace];
    if (!place || place.dom !== path[i] || !(place.flags & Flag.Folded)) continue;
    for (const blank of (place.shown as Folded).content.handlers) {
      if (blank.type !== event.type) continue;
      const node: FoldedNode | undefined = NodeAt(place, blank);
      if (!node) {
        EnsureUnfolded(place);
        break;
      }
      if (!path.includes(node)) continue;
      node[foldedPlace] = place;
      // Adding the same listener again does nothing.
      node.addEventListener(blank.type, blank.listener);
    }
  }
}

/** Calls the handler at this index of a folded place's values. Once that has unfolded, it has listeners of its own. */
export const ListenerFor =
  (index: number) =>
  (event: Event): void => {
    const place = (event.currentTarget as FoldedNode)[foldedPlace]!;
    if (place.flags & Flag.Folded) Deliver(place, event, (place.shown as Folded).props[index] as () => unknown);
  };
