import { AfterUpdate } from "../../Runtime";
import { SpaceOf } from "../Geometry/Space";
import type { EventOf, IManipulatorScope } from "./Define";
import { PassOverFrames } from "./Frames";

export interface ICarryOptions {
  /** The documents, besides the element's own, in which it may be put down. */
  readonly others?: readonly Document[];
  /** Answers whether it has used a click for something else, so that the drag goes on. */
  readonly Use?: (release: PointerEvent) => unknown;
}

interface ICarried extends ICarryOptions {
  Move(event: PointerEvent): unknown;
  /** Both must call the function that `Carry` returned. */
  Drop(event: PointerEvent): unknown;
  Cancel(): unknown;
}

const early = { capture: true };

export function Swallow(event: Event): void {
  event.preventDefault();
  event.stopPropagation();
}

/**
 * A drag with no button held, for those who cannot hold one while they move. A click has picked something up, and the
 * next one puts it down. In between the user may scroll. Returns a function that stops listening.
 */
export function Carry(element: HTMLElement, scope: IManipulatorScope, carried: ICarried): () => void {
  const { ownerDocument } = element;
  const { others = [] } = carried;
  let isOnScrollBar = false;
  const Hear = <TType extends string>(type: TType, handler: (event: EventOf<TType>) => unknown): (() => void)[] =>
    [ownerDocument, ...others].map((document) => scope.On(document, type, handler, early));

  const PassOver = (): (() => void) => PassOverFrames(element, (inside) => !others.includes(inside!));
  const passes = [PassOver()];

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
    const isUsed = carried.Use?.(event);
    SwallowClick();
    // What it has opened may hold more frames.
    if (isUsed) AfterUpdate(() => element.hasAttribute("data-carrying") && passes.push(PassOver()));
    return isUsed || carried.Drop(event);
  };
  /** The click that follows a release would also press or select what lies there. */
  const SwallowClick = (): void => {
    const Stop = (): void => stops.forEach((stop) => stop());
    const stops = [
      ...Hear("mousedown", (event) => event.preventDefault()),
      ...Hear("click", (event) => {
        Stop();
        if (event.detail) Swallow(event);
      }),
      ...Hear("pointerdown", Stop),
    ];
  };
  const Key = (event: KeyboardEvent): unknown => {
    if (event.key === "Escape") Swallow(event);
    return /^(Shift|Control|Alt|Meta)$/.test(event.key) || carried.Cancel();
  };

  SwallowClick();
  element.setAttribute("data-carrying", "");
  const stops = [
    ...Hear("pointermove", (event) => (event.pointerType === "touch" ? undefined : carried.Move(event))),
    ...Hear("pointerdown", Press),
    ...Hear("mousedown", Swallow),
    ...Hear("pointerup", Release),
    ...Hear("keydown", Key),
    // A click in any other window is heard only as this.
    scope.On(ownerDocument.defaultView!, "blur", () => others.length || carried.Cancel()),
  ];
  return () => {
    element.removeAttribute("data-carrying");
    for (const stop of [...stops, ...passes]) stop();
  };
}
