import type { ICell } from "../Cursor";
import type { Model } from "../Model";

/** 1 for the arrow key that leads to the next column, -1 for the other one, and else 0. */
export const SidewaysOf = ({ isRightToLeft }: Model, { key }: KeyboardEvent): number =>
  (key === "ArrowRight" ? 1 : key === "ArrowLeft" ? -1 : 0) * (isRightToLeft ? -1 : 1);

/** The cell that a key leads to from another. Nothing if it is no such key, or Tab leads out of the table. */
export function TargetOfKey(model: Model, event: KeyboardEvent, { row, slot }: ICell): ICell | undefined {
  const { cursor, rows, layout } = model;
  const { position } = row;
  const { index } = slot;
  const isFar = event.ctrlKey || event.metaKey;
  const back = event.shiftKey ? -1 : 1;
  const By = (down: number, along: number): ICell => cursor.At(position + down, index + along);
  const step = isFar ? Infinity : 1;
  switch (event.key) {
    case "ArrowDown":
      return By(step, 0);
    case "ArrowUp":
      return By(-step, 0);
    case "ArrowLeft":
    case "ArrowRight":
      return By(0, SidewaysOf(model, event) * step);
    case "Home":
      return By(isFar ? -Infinity : 0, -Infinity);
    case "End":
      return By(isFar ? Infinity : 0, Infinity);
    case "PageDown":
      return isFar ? undefined : By(rows.PageSize, 0);
    case "PageUp":
      return isFar ? undefined : By(-rows.PageSize, 0);
    case "Enter":
      return By(isFar ? 0 : back, 0);
    case "Tab":
      if (isFar) return undefined;
      return layout.slots[index + back] ? By(0, back) : rows.At(position + back) && By(back, -back * Infinity);
    default:
      return undefined;
  }
}

/** The element of the cell or heading that an event came from, if that is one of this table's. */
export function CellElementOf({ scroller }: Model, event: Event): HTMLElement | undefined {
  const path = event.composedPath() as HTMLElement[];
  return path.slice(0, path.indexOf(scroller!)).findLast((node) => node.hasAttribute?.("aria-colindex"));
}

export function CellOf(model: Model, event: Event): ICell | undefined {
  const row = model.rows.RowOf(event);
  // A row's heading counts as its first cell.
  const index = Number(CellElementOf(model, event)?.getAttribute("aria-colindex")) - model.firstIndex;
  const slot = model.layout.slots[Math.max(index, 0)];
  return row && slot && { row, slot };
}
