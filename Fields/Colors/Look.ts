import { Element } from "../../Common";
import type { IComponent } from "../../Runtime";
import { BaseSheet } from "../../Styling";
import type { Rgb } from "./Types";

/** A colour for a style. */
export const Css = (rgb: Rgb, a = 1): string => `rgba(${[...rgb, a].map((n) => +n.toFixed(3))})`;

/** The background that shows through a colour that is not opaque. */
export const checks = "repeating-conic-gradient(#bbb 0 25%,#fff 0 50%) 0 0/10px 10px";

/** A patch of a CSS colour over the chequerboard. It fills its cell of a grid. */
export const Swatch = (color: string): IComponent => Element("span", { class: swatch, style: { color } });

const swatch = BaseSheet({
  placeSelf: "stretch",
  background: `linear-gradient(currentColor 0 0),${checks}`,
  forcedColorAdjust: "none",
});
