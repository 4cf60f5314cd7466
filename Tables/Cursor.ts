import type { IVirtualRow } from "../Layout";
import { AfterUpdate, MutableValue, Track, type ComponentId } from "../Runtime";
import type { ISlot } from "./Columns/Layout";
import type { Model } from "./Model";

export interface ICell {
  readonly row: IVirtualRow<object>;
  readonly slot: ISlot;
}

/** The positions of some rows and the indexes of some columns, both ends included. */
export interface IRange {
  readonly top: number;
  readonly bottom: number;
  readonly first: number;
  readonly last: number;
}

/** A cell by ids, which stays the same cell as rows and columns move. */
type Corner = readonly [row: ComponentId, column: string];

const CornerOf = ({ row, slot }: ICell): Corner => [row.id, slot.column.id];

/** The active cell, and the range around it. The active row is the list's. */
export class Cursor {
  /** Whether a finger chose the cell. It then has no box waiting for text, which would bring up the keyboard. */
  readonly isByTouch = new MutableValue(false);
  readonly #model: Model;
  readonly #changes = new MutableValue(undefined);
  #columnId?: string;
  #index = 0;
  #isFollowing = false;
  /** It lasts while `activeId` is the active row. Shift moves its `head`. */
  #range?: { readonly activeId: ComponentId; readonly anchor: Corner; readonly head: Corner };

  constructor(model: Model) {
    this.#model = model;
  }

  /** The active column, or the one that has taken its place. */
  get slot(): ISlot | undefined {
    Track(this.#changes);
    const { layout } = this.#model;
    return layout.Find(this.#columnId) ?? layout.slots[this.#index] ?? layout.slots.at(-1);
  }

  get cell(): ICell | undefined {
    const [row, slot] = [this.#model.rows.Active, this.slot];
    return row && slot && { row, slot };
  }

  get head(): ICell | undefined {
    return this.#Corners()?.[1];
  }

  get range(): IRange | undefined {
    const [a, b] = this.#Corners() ?? [];
    if (!a || !b) return undefined;
    const [rows, columns] = [
      [a.row.position, b.row.position],
      [a.slot.index, b.slot.index],
    ];
    return {
      top: Math.min(...rows),
      bottom: Math.max(...rows),
      first: Math.min(...columns),
      last: Math.max(...columns),
    };
  }

  /** The cell at a position and an index, or else the nearest. There must be one. */
  At(position: number, index: number): ICell {
    const { rows, layout } = this.#model;
    const Within = (value: number, count: number): number => Math.max(0, Math.min(value, count - 1));
    return { row: rows.At(Within(position, rows.Count))!, slot: layout.slots[Within(index, layout.slots.length)]! };
  }

  SetColumn({ column, index }: ISlot): void {
    if (column.id !== this.slot?.column.id) this.#range = undefined;
    [this.#columnId, this.#index] = [column.id, index];
    this.#changes.NotifyChanged();
  }

  /** Makes a cell the active one, and selects its row. It may instead keep the selection, or add or remove the row. */
  MoveTo({ row, slot }: ICell, selection?: "keep" | "add"): void {
    this.Park();
    this.#range = undefined;
    this.SetColumn(slot);
    this.Reveal(slot);
    this.#model.rows.Focus(row);
    if (selection !== "keep") this.#model.rows.Pick(row, !!selection);
  }

  /** Takes the focus from the box that waits for text to its cell. If it went with the box, it would leave the table. */
  Park(): void {
    const { focused, scroller } = this.#model;
    if (focused?.hasAttribute("data-standby") && scroller!.contains(focused))
      focused.parentElement!.focus({ preventScroll: true });
  }

  /** Takes the range to a cell, and brings that into view. */
  Extend(head: ICell): void {
    this.Select(this.#Corners()![0], head);
    this.Reveal(head.slot);
    this.#model.rows.ScrollTo(head.row);
  }

  /** Takes the range to a row, over all columns. */
  ExtendRows(row: ICell["row"]): void {
    this.Select(this.At(this.#Corners()![0].row.position, 0), this.At(row.position, Infinity));
    this.#model.rows.ScrollTo(row);
  }

  /** Makes the range that between two cells. In a multiple selection, its rows are the selected ones. */
  Select(anchor: ICell, head: ICell): void {
    const { rows } = this.#model;
    this.#range = { activeId: rows.Active!.id, anchor: CornerOf(anchor), head: CornerOf(head) };
    this.#changes.NotifyChanged();
    rows.SelectRange(this.range!.top, this.range!.bottom);
  }

  /** Shows a cell that has changed, as by an undo. Of several in one update, that is the first. */
  Follow(id: ComponentId, columnId: string): void {
    const model = this.#model;
    if (!model.rows.Get(id)) model.Show(id);
    if (this.#isFollowing) return;
    this.#isFollowing = true;
    AfterUpdate(() => (this.#isFollowing = false));
    model.rows.Reveal(id, (row) => {
      const slot = model.layout.Find(columnId);
      if (!slot || !model.scroller?.isConnected) return;
      if (model.scroller.contains(model.focused) && !this.IsInRange({ row, slot })) return this.MoveTo({ row, slot });
      this.Reveal(slot);
      model.rows.ScrollTo(row);
    });
  }

  IsInRange({ row: { position }, slot: { index } }: ICell): boolean {
    const { top, bottom, first, last } = this.range!;
    return position >= top && position <= bottom && index >= first && index <= last;
  }

  /** For a render that is under way. */
  ForgetRange(): void {
    this.#range = undefined;
  }

  /** Scrolls sideways as little as it takes to show a column beside the pinned ones. */
  Reveal({ start, width, pin }: ISlot): void {
    const { layout, scroller, scrolled, isRightToLeft } = this.#model;
    const view = this.#model.width.Value;
    const arePinned = layout.PinsFit(view);
    if (pin && arePinned) return;
    const covered = arePinned ? layout.covered : { start: 0, end: 0 };
    const next = Math.min(start - covered.start, Math.max(scrolled.Value, start + width + covered.end - view));
    if (next === scrolled.Value) return;
    scrolled.Value = next;
    scroller!.scrollLeft = isRightToLeft ? -next : next;
  }

  #Corners(): [anchor: ICell, head: ICell] | undefined {
    const { cell } = this;
    const { rows, layout } = this.#model;
    if (this.#range?.activeId !== cell?.row.id) this.#range = undefined;
    if (!this.#range) return cell && [cell, cell];
    const corners = [this.#range.anchor, this.#range.head].map(([row, column]) => ({
      row: rows.Get(row),
      slot: layout.Find(column),
    }));
    if (corners.every(({ row, slot }) => row && slot)) return corners as [ICell, ICell];
    this.#range = undefined;
    return [cell!, cell!];
  }
}
