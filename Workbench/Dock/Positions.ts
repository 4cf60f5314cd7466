// Where things are is kept apart from what there is. A render follows a change of the layout's structure. A step of a drag,
// or a new size of the dock, renders nothing but the dividers whose numbers change, and writes the coordinates that differ.
import { MutableValue, type IComponent, type Style } from "../../Runtime";
import { Ref } from "../../Utils";
import type { IArrangement, IFrameBox } from "./Data/Arrange";
import { IdsIn } from "./Data/Plan";
import type { IDockBox } from "./Data/Types";
import type { DockModel } from "./Model";

/** With both `left` and `right`, the one at which lines of text start counts. */
export const StyleOf = ({ x, y, width, height }: IDockBox) => ({ left: x, right: x, top: y, width, height });

/** The box and the `z-index` of one element. */
export class Position {
  /** For a divider: the length of the part before it, and its limits. */
  readonly size = new MutableValue(0);
  readonly min = new MutableValue(0);
  readonly max = new MutableValue(0);
  element: HTMLElement | null = null;
  #now: Record<string, number> = {};
  /** What the element is rendered with. It stays one object, so that a render leaves the element's style alone. */
  #first?: Style;
  readonly #ref = Ref((element) => {
    this.element = element;
    if (element) this.#Write(this.#now, this.#first as Record<string, number>);
  });

  Set(box: IDockBox, zIndex: number): void {
    const next = { ...StyleOf(box), zIndex };
    this.#Write(next, this.#now);
    this.#now = next;
  }

  /** Gives a component this position, now and from now on. */
  Place(component: IComponent): IComponent {
    this.#first ??= { position: "absolute", ...this.#now };
    return component.WithStyle(this.#first).Manipulate(this.#ref);
  }

  #Write(next: Record<string, number>, shown: Record<string, number>): void {
    for (const name in this.element && next) {
      if (next[name] !== shown[name]) this.element!.style[name as "top"] = next[name] + (name === "zIndex" ? "" : "px");
    }
  }
}

/** The floating windows from the back to the front. That order is no part of the layout, so a click is no undo step. */
export function FramesInOrder(dock: DockModel, { frames }: IArrangement): IFrameBox[] {
  const UsedAt = ({ area }: IFrameBox) => Math.max(...IdsIn(area.root).map((id) => dock.seats.get(id)?.usedAt ?? 0));
  return frames.toSorted((a, b) => UsedAt(a) - UsedAt(b));
}

/** Puts all that shows where an arrangement says. Returns the positions of the dividers and frames, by their keys. */
export function PlaceAll(
  dock: DockModel,
  arrangement: IArrangement,
  old: Map<string, Position>,
): Map<string, Position> {
  const positions = new Map<string, Position>();
  const areas = FramesInOrder(dock, arrangement).map(({ area }) => area);
  // An area's dividers and frame lie just over its panels.
  const PlaceLine = ({ key, area, box }: Omit<IFrameBox, "least">): Position => {
    const position = old.get(key) ?? new Position();
    position.Set(box, 2 * areas.indexOf(area) + 3);
    positions.set(key, position);
    return position;
  };
  for (const { selected, area, box } of arrangement.groups) {
    dock.seats.get(selected)!.position.Set(box, 2 * areas.indexOf(area) + 2);
  }
  arrangement.frames.forEach(PlaceLine);
  for (const divider of arrangement.dividers) {
    const { size, min, max } = PlaceLine(divider);
    [size.Value, min.Value, max.Value] = [divider.size, divider.min, divider.max];
  }
  return positions;
}
