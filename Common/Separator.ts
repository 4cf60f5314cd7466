import type { IComponent } from "../Runtime";
import { BaseSheet, Theme } from "../Styling";
import { Element } from "./Element";

export interface ISeparatorOptions {
  /** Which way the line runs. By default `"horizontal"`. In a row or toolbar, use `"vertical"`. */
  direction?: "horizontal" | "vertical";
}

/** A thin line between groups. */
export function Separator({ direction }: ISeparatorOptions = {}): IComponent {
  return Element("hr", { class: look, "aria-orientation": direction });
}

const look = BaseSheet({
  flex: "none",
  alignSelf: "stretch",
  margin: `${Theme.Gap} 0`,
  border: `solid ${Theme.Border}`,
  borderWidth: "1px 0 0",
  "&[aria-orientation=vertical]": { margin: Theme.Gap, borderWidth: "0 0 0 1px", borderColor: Theme.Frame },
});
