import type { IManipulator } from "../../Runtime";
import { Listen, MakeManipulator, Reaches, type Attach } from "../../Runtime/Seams/Elements";

type Handler = (event: Event) => unknown;

const AttachOnLeave: Attach<Handler> = (place, latest) => {
  const { ownerDocument } = place.dom!;
  const root = place.dom!.getRootNode() as ShadowRoot;
  // A shadow root hears what happens in it: the document misses its focus moves, and all of a closed one.
  const Hear = (event: Event): unknown => {
    const path = event.composedPath();
    const isHeardAgain = event.currentTarget !== root && path.includes(root.host);
    return isHeardAgain || Reaches(place, path) || latest()(event);
  };
  const listeners = [...new Set([ownerDocument!, root])].flatMap((target) =>
    ["pointerdown", "focusin", "click"].map((type) => Listen(place, target, type, Hear, { capture: true })),
  );
  return { Dispose: () => listeners.forEach((stop) => stop()) };
};

/** Hears a press, a click or the focus land outside the element. Content that it sends through a portal is inside. */
export const OnLeave = (handler: Handler): IManipulator => MakeManipulator(AttachOnLeave, handler);
