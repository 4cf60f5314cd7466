// What the user can do to a column, by pointer, key or menu.
import { AfterUpdate } from "../../Runtime";
import { SpaceOf } from "../../Utils";
import type { Model } from "../Model";
import { MaxWidth, MinWidth, type ISlot } from "./Layout";

/** A column is fitted to the cells on the page, and to this many rows spread over the rest. */
const MaxFitted = 10_000;

/** Goes from ascending to descending to none. With `isAdding`, the other keys of the sort stay. */
export function CycleSort(model: Model, { column: { id, isSortable } }: ISlot, isAdding: boolean): void {
  if (!isSortable) return;
  const old = model.sort.find((key) => key.id === id);
  const next = !old ? [{ id }] : old.descending ? [] : [{ id, descending: true }];
  const others = old ? model.sort.flatMap((key) => (key === old ? next : key)) : [...model.sort, ...next];
  model.SetSort(isAdding ? others : next);
}

export function Resize(model: Model, { column }: ISlot, width: number): void {
  const next = Math.round(Math.max(MinWidth, Math.min(width, MaxWidth)));
  model.ChangeState({ widths: { ...model.state?.widths, [column.id]: next } });
}

/** Makes a column as wide as its heading and its cells need. */
export function Fit(model: Model, slot: ISlot): void {
  const { scroller, rows } = model;
  const { column } = slot;
  const cells = [...scroller!.querySelectorAll<HTMLElement>(`[aria-colindex="${slot.index + model.firstIndex}"]`)];
  // All are changed and then all are read, which is one layout.
  for (const cell of cells) cell.style.width = "max-content";
  let widest = Math.max(...cells.map((cell) => cell.offsetWidth));
  for (const cell of cells) cell.style.width = `${slot.width}px`;

  const context = widest && !column.given.render && scroller!.ownerDocument.createElement("canvas").getContext("2d");
  if (context) {
    const { fontSize, fontFamily } = scroller!.ownerDocument.defaultView!.getComputedStyle(scroller!);
    context.font = `${fontSize} ${fontFamily}`;
    for (let position = 0; position < rows.Count; position += Math.ceil(rows.Count / MaxFitted)) {
      const { Kind, Text } = column.Open(rows.At(position)!.item);
      const isText = Kind !== "drawn" && Kind !== "boolean";
      if (isText) widest = Math.max(widest, context.measureText(Text.slice(0, 1000)).width + 14);
    }
  }
  // Beyond the view's width, the divider could not be reached.
  if (widest) Resize(model, slot, Math.min(widest + 1, Math.max(model.width.Value - 8, slot.width)));
}

/** Whether a column can take the place of another. Pinned ones stay among themselves. */
export const CanMove = (slot: ISlot, to: ISlot | undefined): to is ISlot => !!to && to !== slot && to.pin === slot.pin;

export function MoveColumn(model: Model, slot: ISlot, to: ISlot | undefined): void {
  if (!CanMove(slot, to)) return;
  const order = model.layout.all.map(({ id }) => id).filter((id) => id !== slot.column.id);
  order.splice(order.indexOf(to.column.id) + +(to.index > slot.index), 0, slot.column.id);
  model.ChangeState({ order });
}

export function ShowColumn(model: Model, id: string, isShown: boolean): void {
  const { layout } = model;
  const IsHidden = (other: string): boolean => (other === id ? !isShown : !layout.Find(other));
  model.ChangeState({ hidden: layout.all.map((column) => column.id).filter(IsHidden) });
}

export function FocusHeading(model: Model, slot: ISlot): void {
  model.cursor.SetColumn(slot);
  AfterUpdate(() => {
    const now = model.cursor.slot!;
    model.cursor.Reveal(now);
    const selector = `[role=columnheader][aria-colindex="${now.index + model.firstIndex}"]`;
    model.scroller!.querySelector<HTMLElement>(selector)?.focus({ preventScroll: true });
  });
}

/** The column that a pointer is over, or beside. */
export function SlotAt(model: Model, event: PointerEvent): ISlot | undefined {
  const { Width, ToLocal } = SpaceOf(model.scroller!);
  const { X } = ToLocal(event);
  return model.layout.At(model.isRightToLeft ? Width - X : X, model.scrolled.Value, model.width.Value);
}
