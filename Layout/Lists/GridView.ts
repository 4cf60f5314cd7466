import type { Child, ComponentId, IComponent } from "../../Runtime";
import { BaseSheet, Theme } from "../../Styling";
import type { IListViewOptions } from "./Options";
import type { RowSequence } from "./RowSequence";
import { TileSequence } from "./TileSequence";
import { View } from "./View";

export interface IGridViewOptions<T, TId extends ComponentId = ComponentId, TDropped = never> extends Omit<
  IListViewOptions<T, TId, TDropped>,
  "estimatedRowHeight"
> {
  /** The least width of a tile in pixels. A line holds as many as fit, and they share what is left. By default 96. */
  tileWidth?: number;
  /** The height of every tile in pixels. By default `tileWidth`, and 16 more for a caption. */
  tileHeight?: number;
  /** How many tiles a line holds, whatever its width. */
  columns?: number;
}

/** The space on each side of a tile, which counts towards its size. */
const Margin = 2;

/**
 * A `ListView` of tiles, which lie in lines and are walked by all four arrow keys. Only the lines near the view are in
 * the DOM. `render` is a body for each tile.
 */
export function GridView<T, TId extends ComponentId, TDropped = never>(
  items: Iterable<T>,
  idOf: (item: T) => TId,
  render: (item: T, index: number) => Child,
  options: IGridViewOptions<T, NoInfer<TId>, TDropped> = {},
): IComponent {
  const { tileWidth: width = 96, tileHeight: height = width + 16, columns } = options;
  if (!(width > 0 && height > 0 && width + height < Infinity)) {
    throw new RangeError(`A GridView needs a tileWidth and a tileHeight above 0, not ${width} and ${height}.`);
  }
  if (columns !== undefined && !(Number.isInteger(columns) && columns > 0)) {
    throw new RangeError(`The columns of a GridView must be a whole number above 0, not ${columns}.`);
  }
  const Size = (given: RowSequence<unknown>): void => {
    const rows = given as TileSequence<unknown>;
    const isFirst = !rows.size;
    rows.size = { width, height, columns };
    if (isFirst) rows.Fit(0);
  };
  return View(
    { items, idOf },
    render,
    { ...options, estimatedRowHeight: undefined },
    { Rows: TileSequence, Size, look, cellLook },
  );
}

const ring = (width: number, color: string) => ({ outline: `${width}px solid ${color}`, outlineOffset: -width });

const look = BaseSheet({
  position: "absolute",
  insetInlineStart: "calc(100% * var(--li-column) / var(--li-columns))",
  display: "flex",
  boxSizing: "border-box",
  width: `calc(100% / var(--li-columns) - ${2 * Margin}px)`,
  height: `calc(var(--li-tile-height) - ${2 * Margin}px)`,
  margin: Margin,
  padding: 4,
  borderRadius: Theme.Radius,
  outline: "none",
  cursor: "default",
  userSelect: "none",
  "@media not (pointer: coarse)": { "&:hover": { background: Theme.Hover } },
  // A wash that leaves text legible is too faint to be the only mark.
  "&[aria-selected=true]": {
    background: `color-mix(in srgb, ${Theme.Selection} 45%, ${Theme.Button})`,
    ...ring(1, Theme.Muted),
  },
  ":focus-within > * > &[aria-selected=true]": { background: Theme.Selection, outlineColor: Theme.Accent },
  "&:focus-visible": ring(2, Theme.Accent),
  "&:focus-visible:not([aria-selected=true])": { outlineStyle: "dotted" },
  "&[data-dragged] > *": { opacity: 0.7 },
  "&[data-drop=into]": { background: Theme.Selection, ...ring(2, Theme.Accent) },
  "&[data-drop=before]::after, &[data-drop=after]::after": {
    content: '""',
    position: "absolute",
    insetBlock: 0,
    borderLeft: `2px solid ${Theme.Accent}`,
  },
  "&[data-drop=before]::after": { insetInlineStart: -Margin },
  "&[data-drop=after]::after": { insetInlineEnd: -Margin },
  "& > [data-grip][data-grip]": {
    position: "absolute",
    top: 1,
    insetInlineEnd: 3,
    borderRadius: Theme.Radius,
    background: Theme.Raised,
  },
  // A finger cannot hover, so every grip shows, and stands beside the caption to leave the picture whole.
  "@media (pointer: coarse)": {
    "& > [data-grip][data-grip]": { top: "auto", bottom: 0, insetInlineEnd: 0, width: 24, background: "none" },
    "&:has(> [data-grip]) > * > span:last-child": { paddingInlineEnd: 12 },
  },
  "@media (forced-colors: active)": { "&[aria-selected=true]": { outline: "3px solid Highlight", outlineOffset: -3 } },
});

/** A column, in which a picture takes the room that a caption leaves. */
const cellLook = BaseSheet({
  display: "flex",
  flex: 1,
  flexDirection: "column",
  justifyContent: "center",
  gap: 2,
  minWidth: 0,
  textAlign: "center",
  "& > *": { minWidth: 0, minHeight: 0 },
  "& > :is(img,canvas,svg,video)": { flex: "1 1 0", width: "100%", objectFit: "contain" },
  "& > div": { flex: "1 1 0" },
  "& > span": { flex: "none", overflow: "hidden", textOverflow: "ellipsis", whiteSpace: "nowrap" },
});
