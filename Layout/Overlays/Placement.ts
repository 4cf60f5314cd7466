import type { Condition } from "../../Runtime";
import { SpaceOf } from "../../Utils";
import { IsRightToLeft } from "../Focus";

export interface IPlacementOptions {
  /** The side of the anchor to try first. `"start"` and `"end"` follow the direction of the text. */
  side?: "top" | "bottom" | "start" | "end";
  /** How it lines up along that side. */
  align?: "start" | "center" | "end";
  /** Its distance from the anchor in pixels. By default 2. */
  offset?: number;
  /** Makes it at least as wide as the anchor. */
  matchWidth?: Condition;
}

/** A box in the window's coordinates. */
export type Rect = Pick<DOMRect, "x" | "y" | "width" | "height">;

/** What stays free at the window's edge. */
const Margin = 4;

/** Puts a fixed element beside a box: on the other side if that has more of the room it needs, and always in the window. */
export function Place(element: HTMLElement, anchor: Rect, options: IPlacementOptions): void {
  const { side = "bottom", align = "start", matchWidth } = options;
  // The sums are in the window's pixels. In the top layer, only zoom sets the element's own apart from those.
  const { Zoom } = SpaceOf(element);
  const Length = (pixels: number): string => `${pixels / Zoom}px`;
  const offset = (options.offset ?? 2) * Zoom;
  const { style, ownerDocument } = element;
  // In quirks mode it is the body that has the size of the window.
  const view = ownerDocument[ownerDocument.compatMode === "BackCompat" ? "body" : "documentElement"];
  const isMirrored = IsRightToLeft(element);
  const isBeside = side === "start" || side === "end";

  /** Where a length begins on one axis. With no alignment it goes ahead of the anchor or after it. */
  const Along = (from: number, span: number, length: number, limit: number, isMain: boolean, flip?: boolean) => {
    const ahead = from - offset - Margin;
    const after = limit - from - span - offset - Margin;
    const wantsAhead = (side === "top" || side === "start") !== !!flip;
    const isAhead = (wantsAhead ? ahead : after) < length ? ahead > after : wantsAhead;
    const share = align === "center" ? 0.5 : +((align === "end") !== !!flip);
    const start = !isMain ? from + (span - length) * share : isAhead ? from - offset - length : from + span + offset;
    return Length(Math.round(Math.max(Margin, Math.min(start, limit - Margin - length))));
  };

  const { x, y, width, height } = anchor;
  // A list scrolls rather than cover its anchor. At a point, or beside the anchor, it may take the whole height.
  const room = isBeside || !height ? view.clientHeight : Math.max(y, view.clientHeight - y - height, 99) - offset;
  style.setProperty("--li-room", Length(Math.min(room, view.clientHeight) - 2 * Margin));
  style.setProperty("--li-anchor", Length(matchWidth ? width : 0));
  style.left = Along(x, width, element.offsetWidth * Zoom, view.clientWidth, isBeside, isMirrored);
  style.top = Along(y, height, element.offsetHeight * Zoom, view.clientHeight, !isBeside);
}
