// An element that changes document forgets how far it was scrolled, and so does everything in it.
import { AfterUpdate } from "../../../Runtime";

type Position = [element: Element, left: number, top: number];

/** By pane: the positions that it is owed. One that is hidden cannot take them until it shows. */
const owed = /*#__PURE__*/ new WeakMap<Element, Position[]>();

function PositionsIn(element: Element): Position[] {
  const { scrollLeft, scrollTop, shadowRoot, children } = element;
  const inner = [...(shadowRoot?.children ?? []), ...children].flatMap(PositionsIn);
  return scrollLeft || scrollTop ? [[element, scrollLeft, scrollTop], ...inner] : inner;
}

/** Call it before a pane leaves its document. */
export function NoteScrolls(pane: HTMLElement): void {
  if (owed.has(pane)) return;
  // A hidden element has no position to read, but gets it back when it shows.
  const { hidden } = pane;
  pane.hidden = false;
  owed.set(pane, PositionsIn(pane));
  pane.hidden = hidden;
}

/** Call it when a pane is about to show. */
export function RestoreScrolls(pane: HTMLElement): void {
  if (!owed.has(pane)) return;
  AfterUpdate(() => {
    if (pane.hidden) return;
    for (const [element, left, top] of owed.get(pane) ?? []) element.scrollTo({ left, top, behavior: "instant" });
    owed.delete(pane);
  });
}
