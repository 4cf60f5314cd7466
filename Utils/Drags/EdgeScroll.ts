import { StyleOf } from "../Geometry/Bounds";
import { SpaceOf, type IPoint } from "../Geometry/Space";

/** Within this many pixels of an area's edge, a drag scrolls it. */
const Edge = 24;
/** It waits this many milliseconds, so that a drag which only crosses the edge moves nothing. */
const Delay = 150;

/** Scrolls what a drag is at the edge of: faster the nearer the edge it is, and the longer it stays. */
export class EdgeScroll {
  #area?: Element;
  #since = 0;
  #last = 0;

  /** Takes a frame. Of `areas`, which go from the innermost outwards, the first that can scroll does. */
  Step(areas: readonly Element[], point: IPoint, now: number): void {
    const [area, push] = areas.map((area) => [area, PushOf(area, point)] as const).find(([, push]) => push) ?? [];
    const elapsed = Math.min(now - this.#last, 50);
    this.#last = now;
    if (area !== this.#area) [this.#area, this.#since] = [area, now];
    const rested = now - this.#since;
    if (!area || !push || rested < Delay) return;
    const speed = (elapsed / 40) * Math.min(1 + rested / 2000, 4);
    // A browser drops a move of less than a pixel.
    const Distance = (depth: number): number => Math.sign(depth) * Math.ceil(Math.abs(depth) * speed);
    area.scrollBy({ left: Distance(push.X), top: Distance(push.Y), behavior: "instant" });
  }
}

export const Overflows = (area: Element): boolean =>
  area.scrollWidth > area.clientWidth || area.scrollHeight > area.clientHeight;

/** How deep a point is in the edges of an element that has room to scroll that way. */
function PushOf(area: Element, point: IPoint): IPoint | undefined {
  const { clientWidth, clientHeight, scrollWidth, scrollHeight, scrollLeft, scrollTop } = area;
  const { overflowX, overflowY, direction } = StyleOf(area);
  const isPage = area === area.ownerDocument.scrollingElement;
  const local = isPage ? point : SpaceOf(area).ToLocal(point);
  const Along = (at: number, size: number, before: number, room: number, overflow: string): number => {
    if (!(isPage ? /auto|scroll|visible/ : /auto|scroll/).test(overflow)) return 0;
    const edge = Math.min(Edge, size / 4);
    if (at < edge) return before >= 1 ? at - edge : 0;
    return room - before >= 1 ? Math.max(at - size + edge, 0) : 0;
  };
  const room = scrollWidth - clientWidth;
  const X = Along(
    local.X - area.clientLeft,
    clientWidth,
    scrollLeft + (direction === "rtl" ? room : 0),
    room,
    overflowX,
  );
  const Y = Along(local.Y - area.clientTop, clientHeight, scrollTop, scrollHeight - clientHeight, overflowY);
  return X || Y ? { X, Y } : undefined;
}
