import { Reaches } from "../../Runtime/Seams/Elements";
import { FocusedNear } from "../../Runtime/Seams/Moves";
import { Ancestry } from "../Ancestry";
import { PerDocumentAtPlace } from "./PerDocument";

/** Hears a press, a click or the focus land outside the element. Content that it sends through a portal is inside. */
export const OnOutside = /*#__PURE__*/ PerDocumentAtPlace<[handler: (event: Event) => unknown]>(
  (place, latest, scope) => {
    const { ownerDocument } = place.dom as Element;
    const root = place.dom!.getRootNode() as ShadowRoot;
    // A shadow root hears what happens in it: the document misses its focus moves, and all of a closed one.
    const Hear = (event: Event): unknown => {
      const path = event.composedPath();
      const isHeardAgain = event.currentTarget !== root && path.includes(root.host);
      return isHeardAgain || Reaches(place, path) || latest()[0](event);
    };
    for (const target of new Set([ownerDocument, root])) {
      for (const type of ["pointerdown", "focusin", "click"]) scope.On(target, type, Hear, { capture: true });
    }
    // Of a press in an iframe, the page hears only that its window has lost the focus. Firefox says to whom a task later.
    let timer: ReturnType<typeof setTimeout> | undefined;
    const Look = (event: Event): void => {
      const focused = FocusedNear(root) ?? FocusedNear(ownerDocument);
      if (focused?.localName === "iframe" && !Reaches(place, Ancestry(focused))) scope.Run(() => latest()[0](event));
    };
    const view = ownerDocument.defaultView;
    if (view) scope.On(view, "blur", (event) => (timer = setTimeout(Look, 0, event)));
    return () => clearTimeout(timer);
  },
);
