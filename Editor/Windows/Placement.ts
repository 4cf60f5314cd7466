import type { IFramePlace } from "../../Layout";
import type { Style } from "../../Runtime";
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

export const Minimums = ({ minWidth = 160, minHeight = 64 }: IWindowOptions) => ({ minWidth, minHeight });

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

/** A placement after the user has put the window somewhere. */
export function Placed(from: IPlacement, { Left, Right, Top, Width, Height }: IFramePlace): IPlacement {
  const side = Left <= Right ? "left" : "right";
  return { ...from, side, x: Math.min(Left, Right), y: Top, width: Width ?? from.width, height: Height ?? from.height };
}
