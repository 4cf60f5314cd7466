import { Element } from "../Common";
import type { IComponent } from "../Runtime";

/** Empty space in a row, column or toolbar: `size` pixels or any CSS length, or else all that is left. */
export function Spacer(size?: number | string): IComponent {
  return Element("div", { style: size === undefined ? { flex: 1 } : { flex: "none", flexBasis: size } });
}
