import type { Style } from "../../Runtime";
import { BoundsOf, SpaceOf } from "../../Utils";
import type { IWindowOptions } from "./Options";

/** Where a window wants to be. This is what is stored. */
export interface IPlacement {
  /** The side of the screen that `x` counts from: the nearer one, so that a window by an edge stays there. */
  readonly side: "left" | "right";
  readonly x: number;
  readonly y: number;
  readonly width: number;
  /** `null` fits the content. */
  readonly height: number | null;
  readonly collapsed: boolean;
}

/** The edges that a gesture moves, as points of the compass. With none, it moves the whole window. */
export type Edges = "" | "n" | "e" | "s" | "w" | "ne" | "nw" | "se" | "sw";

export function IsPlacement(value: unknown): boolean {
  const { side, x, y, width, height, collapsed } = Object(value) as IPlacement;
  return (
    (side === "left" || side === "right") &&
    [x, y, width, height === null ? 0 : height].every(Number.isFinite) &&
    typeof collapsed === "boolean"
  );
}

export function FirstPlacement(options: IWindowOptions, index: number): IPlacement {
  const margin = 12 + 32 * (index % 8);
  const { left, right = margin, top = margin, width = 300, height = null, initiallyCollapsed } = options;
  const side = left === undefined ? "right" : "left";
  return { side, x: left ?? right, y: top, width, height, collapsed: !!initiallyCollapsed };
}

const Minimums = ({ minWidth = 160, minHeight = 64 }: IWindowOptions) => ({ minWidth, minHeight });

/** CSS keeps the window on the screen, so it is right at any size of either, with nothing measured or overwritten. */
export function StyleOf({ side, x, y, width, height, collapsed }: IPlacement, options: IWindowOptions): Style {
  const { minWidth, minHeight } = Minimums(options);
  const wide = Math.max(width, minWidth);
  return {
    [side]: `clamp(0px,${x}px,100% - ${wide}px)`,
    width: wide,
    height: collapsed || height === null ? undefined : Math.max(height, minHeight),
    // Only in a translation does a percentage mean the window's own height.
    translate: `0 clamp(0px,${y}px,var(--li-desk-height,100dvh) - 100%)`,
  };
}

/** Measures a window as a gesture starts. Returns where it is once `edges` have moved by so many of its own pixels. */
export function StartGesture(
  frame: HTMLElement,
  from: IPlacement,
  edges: Edges,
  options: IWindowOptions,
): (dx: number, dy: number) => IPlacement {
  const { minWidth, minHeight } = Minimums(options);
  // In the top layer, only zoom sets its pixels apart from the screen's.
  const { Zoom, Width: width, Height: height } = SpaceOf(frame);
  const { X, Y } = BoundsOf(frame);
  const box = { left: X / Zoom, top: Y / Zoom, right: X / Zoom + width, bottom: Y / Zoom + height, width, height };
  const { documentElement, compatMode, body } = frame.ownerDocument;
  const screen = compatMode === "BackCompat" ? body : documentElement;
  const [clientWidth, clientHeight] = [screen.clientWidth / Zoom, screen.clientHeight / Zoom];
  const Clamp = (value: number, min: number, max: number): number => Math.max(min, Math.min(value, max));

  return (dx, dy) => {
    let { left, top, right, bottom } = box;
    if (!edges) {
      left = Clamp(left + dx, 0, clientWidth - box.width);
      right = left + box.width;
      top = Clamp(top + dy, 0, clientHeight - box.height);
    }
    if (edges.includes("w")) left = Clamp(left + dx, 0, right - minWidth);
    if (edges.includes("e")) right = Clamp(right + dx, left + minWidth, clientWidth);
    if (edges.includes("n")) top = Clamp(top + dy, 0, bottom - minHeight);
    if (edges.includes("s")) bottom = Clamp(bottom + dy, top + minHeight, clientHeight);
    const side = left <= clientWidth - right ? "left" : "right";
    return {
      side,
      x: Math.round(side === "left" ? left : clientWidth - right),
      y: Math.round(top),
      width: /[ew]/.test(edges) ? Math.round(right - left) : from.width,
      height: /[ns]/.test(edges) && dy ? Math.round(bottom - top) : from.height,
      collapsed: from.collapsed,
    };
  };
}
