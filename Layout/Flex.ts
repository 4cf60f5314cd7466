import { Element } from "../Common";
import type { Child, Condition, IComponent, Style } from "../Runtime";
import { BaseSheet, Theme } from "../Styling";
import { Spread } from "./Spread";

export interface IFlexOptions {
  /** By default `"horizontal"`. */
  direction?: "horizontal" | "vertical";
  /** Between children: pixels, or any CSS length. By default the theme's gap. */
  gap?: number | string;
  /** Across the direction. By default `"center"` in a horizontal one, and `"stretch"` in a vertical one. */
  align?: "start" | "center" | "end" | "stretch" | "baseline";
  /** Along the direction. */
  justify?: "start" | "center" | "end" | "space-between" | "space-around" | "space-evenly";
  /** Lets children go on to further lines. */
  wrap?: Condition;
}

/** A row or column with a gap between its children. */
export function Flex(content: Child, options: IFlexOptions = {}): IComponent {
  const { direction, gap, align, justify, wrap } = options;
  const style: Style = { gap, alignItems: align, justifyContent: justify, flexWrap: wrap ? "wrap" : undefined };
  return Element("div", { class: look, style, "data-direction": direction }, ...Spread(content)());
}

const look = BaseSheet({
  display: "flex",
  alignItems: "center",
  gap: Theme.Gap,
  minWidth: 0,
  "&[data-direction=vertical]": { flexDirection: "column", alignItems: "stretch" },
  "&[hidden]": { display: "none" },
});
