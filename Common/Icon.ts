import type { Condition, IComponent } from "../Runtime";
import { BaseSheet } from "../Styling";
import { Element } from "./Element";

/** An icon from another set. */
export interface IIconShape {
  /** SVG path data. */
  path: string;
  /** The grid that it was drawn on. By default `"0 0 16 16"`. */
  viewBox?: string;
  /** Fills the path. By default it is stroked. */
  filled?: Condition;
}

/** A built-in icon such as `PlayIcon`, SVG path data to stroke on a grid of 16, or a shape from another set. */
export type IconSource = string | IIconShape;

export interface IIconOptions {
  /** What it means, for an icon that stands alone. Without one, assistive technology skips it. */
  label?: string;
  /** Its width and height in pixels. By default 14. */
  size?: number;
}

/** An `svg` icon in the colour of the text around it. */
export function Icon(source: IconSource, { label, size = 14 }: IIconOptions = {}): IComponent {
  const {
    path,
    viewBox = "0 0 16 16",
    filled,
  } = typeof source === "string" ? ({ path: source } as IIconShape) : source;
  const meaning = label ? { role: "img", "aria-label": label } : { "aria-hidden": true };
  return Element(
    "svg",
    { class: look, viewBox, width: size, height: size, ...meaning },
    Element("path", { d: path, fill: filled ? "currentColor" : "none", stroke: filled ? null : "currentColor" }),
  );
}

const look = BaseSheet({
  flex: "none",
  verticalAlign: "middle",
  // A share of the grid, so that an icon from any set has the same weight.
  strokeWidth: "9%",
  strokeLinecap: "round",
  strokeLinejoin: "round",
});
