import { Reaches } from "../../Runtime/Seams/Elements";
import { PerDocumentAtPlace } from "./PerDocument";

/** Hears a click that began and ended outside the element. Content that it sends through a portal counts as inside. */
export const OnClickOutside = /*#__PURE__*/ PerDocumentAtPlace<[handler: (event: MouseEvent) => unknown]>(
  (place, latest, scope) => {
    const { ownerDocument } = place.dom as HTMLElement;
    const root = place.dom!.getRootNode() as Partial<ShadowRoot> & Node;
    // The document cannot see into a closed shadow root, so the root itself hears what happens there.
    const closedHost = root.mode === "closed" ? root.host : undefined;
    let beganInside = false;

    for (const target of closedHost ? [ownerDocument, root] : [ownerDocument]) {
      const Hear = (event: MouseEvent): unknown => {
        const path = event.composedPath();
        if (target !== root && path.includes(closedHost!)) return;
        const isInside = Reaches(place, path);
        if (event.type === "pointerdown") {
          beganInside = isInside;
          return;
        }
        const isOutside = !isInside && !(beganInside && event.detail);
        beganInside = false;
        return isOutside && latest()[0](event);
      };
      scope.On(target, "pointerdown", Hear, { capture: true });
      scope.On(target, "click", Hear, { capture: true });
    }
  },
);
