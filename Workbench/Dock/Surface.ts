import { Link } from "../../Portals";
import { MutableValue } from "../../Runtime";
import type { IPoint } from "../../Utils";
import type { Size } from "./Data/Arrange";
import type { IDockBox } from "./Data/Types";

/** What a drag shows. */
export interface ISign {
  /** Where the panel would land, or the gap that its tab would go into. */
  readonly box?: IDockBox;
  readonly text?: string;
  readonly pointer?: IPoint;
}

/** An element in which groups are laid out: the dock's own, or a pop-out's. */
export class Surface {
  /** Brings the boxes of its panels. */
  readonly boxes = new Link();
  readonly element = new MutableValue<HTMLElement | null>(null);
  readonly isSeen = new MutableValue(true);
  readonly sign = new MutableValue<ISign | undefined>(undefined);

  /** `size` is a guess, until there is something to measure. */
  constructor(public size: Size) {}

  get IsRightToLeft(): boolean {
    const element = this.element.Value;
    return element?.ownerDocument.defaultView?.getComputedStyle(element).direction === "rtl";
  }

  /** An element in it, by an id that the dock has given. */
  Find(id: string): HTMLElement | null | undefined {
    return this.element.Value?.querySelector<HTMLElement>(`[id="${id}"]`);
  }
}
