import type { IManipulator } from "../../Runtime";
import { MakeManipulator, type Attach } from "../../Runtime/Seams/Elements";
import { Scoped, type AttachAtPlace, type AttachManipulator } from "./Define";

/** As `DefinePerDocument`, for the built-in manipulators that need the element's place. */
export function PerDocumentAtPlace<TArgs extends unknown[]>(
  attach: AttachAtPlace<TArgs>,
): (...args: TArgs) => IManipulator {
  const StartHere = Scoped(attach);
  const Start: Attach<TArgs> = (place, latest, slot) => {
    let document = place.dom!.ownerDocument;
    let attachment = StartHere(place, latest, slot);
    return {
      Update() {
        if (document === place.dom!.ownerDocument) return attachment.Update?.();
        document = place.dom!.ownerDocument;
        attachment.Dispose?.();
        // So that an attach that throws leaves nothing to be disposed twice.
        attachment = {};
        attachment = StartHere(place, latest, slot);
      },
      Dispose: () => attachment.Dispose?.(),
    };
  };
  return (...args) => MakeManipulator(Start, args);
}

/**
 * As `DefineManipulator`, for one that uses its element's document or window. When a portal takes the element to another
 * document, as when a panel is popped out, it is disposed and attaches anew there.
 */
export function DefinePerDocument<TArgs extends unknown[] = [], TElement extends Element = HTMLElement>(
  attach: AttachManipulator<TArgs, TElement>,
): (...args: TArgs) => IManipulator {
  return PerDocumentAtPlace((place, latest, scope) => attach(place.dom as TElement, latest, scope));
}
