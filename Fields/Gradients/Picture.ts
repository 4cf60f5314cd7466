import { Element } from "../../Common";
import type { IComponent } from "../../Runtime";
import { BaseSheet } from "../../Styling";
import { checks } from "../Colors/Look";
import { GradientToCss } from "./Css";
import type { IGradient, IGradientOptions } from "./Types";

/** A gradient from left to right, over the chequerboard. */
export const Picture = (gradient: IGradient, options?: IGradientOptions): IComponent =>
  Element("span", { class: look, style: { "--li-gradient": GradientToCss(gradient, options) }, "data-picture": "" });

const look = BaseSheet({ display: "block", background: `var(--li-gradient),${checks}`, forcedColorAdjust: "none" });
