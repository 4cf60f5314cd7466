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

/** For how long a new window is given to load its style sheets, without which nothing there may scroll. */
const Tries = 60;
const Pause = 50;

function Restore(positions: Position[], triesLeft: number): void {
  for (const [element, left, top] of positions) element.scrollTo({ left, top, behavior: "instant" });
  const IsAtStart = ([element]: Position): boolean => element.isConnected && !element.scrollLeft && !element.scrollTop;
  const missed = positions.filter(IsAtStart);
  if (missed.length && triesLeft) setTimeout(() => Restore(missed.filter(IsAtStart), triesLeft - 1), Pause);
}

/** Call it when a pane is about to show. */
export function RestoreScrolls(pane: HTMLElement): void {
  if (!owed.has(pane)) return;
  AfterUpdate(() => {
    if (pane.hidden) return;
    Restore(owed.get(pane) ?? [], Tries);
    owed.delete(pane);
  });
}
