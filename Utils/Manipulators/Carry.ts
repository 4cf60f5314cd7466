import { SpaceOf } from "../Geometry/Space";
import type { IManipulatorScope } from "./Define";

interface ICarried {
  Move(event: PointerEvent): unknown;
  /** Both must call the function that `Carry` returned. */
  Drop(event: PointerEvent): unknown;
  Cancel(): unknown;
}

const early = { capture: true };

function Swallow(event: Event): void {
  event.preventDefault();
  event.stopPropagation();
}

/**
 * A drag with no button held, for those who cannot hold one while they move. A click has picked something up, and the
 * next one puts it down. In between the user may scroll. Returns a function that stops listening.
 */
export function Carry(element: HTMLElement, scope: IManipulatorScope, carried: ICarried): () => void {
  const { ownerDocument } = element;
  let isOnScrollBar = false;

  const Press = (event: PointerEvent): void => {
    const target = event.composedPath()[0] as Element;
    const { clientLeft, clientWidth, clientHeight, scrollHeight } = target;
    const x = SpaceOf(target).ToLocal(event).X - clientLeft;
    isOnScrollBar = clientWidth > 0 && scrollHeight > clientHeight && (x < 0 || x >= clientWidth);
    event.stopPropagation();
  };
  const Release = (event: PointerEvent): unknown => {
    if (isOnScrollBar) return;
    if (event.button) return carried.Cancel();
    SwallowClick();
    return carried.Drop(event);
  };
  /** The click that follows a release would also press or select what lies there. */
  const SwallowClick = (): void => {
    const Stop = (): void => stops.forEach((stop) => stop());
    const stops = [
      scope.On(ownerDocument, "mousedown", (event) => event.preventDefault(), early),
      scope.On(
        ownerDocument,
        "click",
        (event) => {
          Stop();
          if (event.detail) Swallow(event);
        },
        early,
      ),
      scope.On(ownerDocument, "pointerdown", Stop, early),
    ];
  };
  const Key = (event: KeyboardEvent): unknown => {
    if (event.key === "Escape") Swallow(event);
    return /^(Shift|Control|Alt|Meta)$/.test(event.key) || carried.Cancel();
  };

  SwallowClick();
  element.setAttribute("data-carrying", "");
  const stops = [
    scope.On(
      ownerDocument,
      "pointermove",
      (event) => (event.pointerType === "touch" ? undefined : carried.Move(event)),
      early,
    ),
    scope.On(ownerDocument, "pointerdown", Press, early),
    scope.On(ownerDocument, "mousedown", Swallow, early),
    scope.On(ownerDocument, "pointerup", Release, early),
    scope.On(ownerDocument, "keydown", Key, early),
    // A click in another frame or window is heard only as this.
    scope.On(ownerDocument.defaultView!, "blur", () => carried.Cancel()),
  ];
  return () => {
    element.removeAttribute("data-carrying");
    for (const stop of stops) stop();
  };
}
