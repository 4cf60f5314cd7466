import type { ComponentId } from "../../../Runtime";

/** How much of its row or column a part takes. */
export interface IDockShare {
  /** Its width in a row, or its height in a column, in pixels. Parts with no size share the rest. */
  readonly size?: number;
  /** How large a share of the rest it gets, if it has no size. By default 1. */
  readonly weight?: number;
}

/** Panels that share a place, under one row of tabs. */
export interface IDockGroup extends IDockShare {
  readonly tabs: readonly ComponentId[];
  /** By default the first. */
  readonly selected?: ComponentId;
}

/** Parts side by side. */
export interface IDockRow extends IDockShare {
  readonly row: readonly DockPart[];
}

/** Parts from the top down. */
export interface IDockColumn extends IDockShare {
  readonly column: readonly DockPart[];
}

export type DockPart = IDockGroup | IDockRow | IDockColumn;

/** A box in a dock's own pixels. `x` counts from the side at which lines of text start. */
export interface IDockBox {
  readonly x: number;
  readonly y: number;
  readonly width: number;
  readonly height: number;
}

/** What a layout says beside its docked parts. A panel that is listed here keeps its place among those, to go back to. */
export interface IDockState {
  /** Of the format. By default 1. */
  readonly version?: number;
  readonly floating?: readonly (DockPart & IDockBox)[];
  readonly poppedOut?: readonly (DockPart & Pick<IDockBox, "width" | "height">)[];
  readonly closed?: readonly ComponentId[];
  /** A panel whose group fills the dock, or its pop-out. */
  readonly maximized?: ComponentId;
}

/** Where a dock's panels are, as plain data. */
export type DockLayout = DockPart & IDockState;

/** `"start"` is the left in left-to-right text. `"center"` is among the tabs. */
export type DockSide = "start" | "end" | "top" | "bottom" | "center";

export interface IDockMove {
  /** The panel to go beside, or to join. With none, `side` is one of the whole dock. */
  to?: ComponentId;
  /** By default `"center"`. */
  side?: DockSide;
  /** In the centre: the tab to go ahead of. By default it goes last. */
  before?: ComponentId;
}
