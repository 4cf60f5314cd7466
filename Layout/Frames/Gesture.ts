import { BoundsOf, SpaceOf } from "../../Utils";

/** Where the user has put a frame, in its own pixels. Distances count from the edges of the area that holds it. */
export interface IFramePlace {
  readonly Left: number;
  readonly Right: number;
  readonly Top: number;
  /** Each is there only if the user has changed it. */
  readonly Width?: number;
  readonly Height?: number;
}

/** The edges that a gesture moves, as points of the compass. With none, it moves the whole frame. */
export type Edges = "" | "n" | "e" | "s" | "w" | "ne" | "nw" | "se" | "sw";

/** A frame's box, and the size of its area: the screen for a fixed frame, and otherwise what it is placed in. */
function Measure(frame: HTMLElement) {
  const { documentElement, compatMode, body, defaultView } = frame.ownerDocument;
  const { Zoom, Width: width, Height: height } = SpaceOf(frame);
  const parent = defaultView!.getComputedStyle(frame).position === "absolute" && frame.offsetParent;
  if (parent) {
    return { x: frame.offsetLeft, y: frame.offsetTop, width, height, area: [parent.clientWidth, parent.clientHeight] };
  }
  // In the top layer, only zoom sets its pixels apart from the screen's.
  const { X, Y } = BoundsOf(frame);
  const screen = compatMode === "BackCompat" ? body : documentElement;
  return { x: X / Zoom, y: Y / Zoom, width, height, area: [screen.clientWidth / Zoom, screen.clientHeight / Zoom] };
}

/** Measures a frame as a gesture starts. Returns where it is once `edges` have moved by so many of its own pixels. */
export function StartGesture(
  frame: HTMLElement,
  edges: Edges,
  minWidth: number,
  minHeight: number,
): (dx: number, dy: number) => IFramePlace {
  const { x, y, width, height, area } = Measure(frame);
  const [areaWidth, areaHeight] = area as [number, number];
  const Clamp = (value: number, min: number, max: number): number => Math.max(min, Math.min(value, max));

  return (dx, dy) => {
    const left = edges ? x : Clamp(x + dx, 0, areaWidth - width);
    const top = edges ? y : Clamp(y + dy, 0, areaHeight - height);
    const box = { left, top, right: left + width, bottom: top + height };
    if (edges.includes("w")) box.left = Clamp(left + dx, 0, box.right - minWidth);
    if (edges.includes("e")) box.right = Clamp(box.right + dx, left + minWidth, areaWidth);
    if (edges.includes("n")) box.top = Clamp(top + dy, 0, box.bottom - minHeight);
    if (edges.includes("s")) box.bottom = Clamp(box.bottom + dy, top + minHeight, areaHeight);
    return {
      Left: Math.round(box.left),
      Right: Math.round(areaWidth - box.right),
      Top: Math.round(box.top),
      Width: /[ew]/.test(edges) ? Math.round(box.right - box.left) : undefined,
      Height: /[ns]/.test(edges) && dy ? Math.round(box.bottom - box.top) : undefined,
    };
  };
}
