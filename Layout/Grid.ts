import { Element } from "../Common";
import type { Child, IComponent, Style } from "../Runtime";
import { BaseSheet, Theme } from "../Styling";
import { Spread } from "./Spread";

export interface IGridOptions {
  /** A number of equal columns, or a CSS track list such as `"auto 1fr"`. By default as many as fit. */
  columns?: number | string;
  /** A number of equal rows, or a CSS track list. By default as many as the children need. */
  rows?: number | string;
  /** The least width of a column in pixels, when there is no `columns`. By default 96. */
  minColumnWidth?: number;
  /** Between cells: pixels, or any CSS length. By default the theme's gap. */
  gap?: number | string;
  /** Where a child stands in the height of its cell. By default `"stretch"`. */
  align?: "start" | "center" | "end" | "stretch" | "baseline";
}

/** Lays its children out in columns, row by row. */
export function Grid(content: Child, options: IGridOptions = {}): IComponent {
  const { columns, rows, minColumnWidth = 96, gap, align } = options;
  const style: Style = {
    gridTemplateColumns: Tracks(columns) ?? `repeat(auto-fill,minmax(min(${minColumnWidth}px,100%),1fr))`,
    gridTemplateRows: Tracks(rows),
    gap,
    alignItems: align,
  };
  return Element("div", { class: look, style }, ...Spread(content)());
}

const Tracks = (tracks?: number | string): string | undefined =>
  typeof tracks === "number" ? `repeat(${tracks},minmax(0,1fr))` : tracks;

const look = BaseSheet({ display: "grid", gap: Theme.Gap, minWidth: 0, "&[hidden]": { display: "none" } });
