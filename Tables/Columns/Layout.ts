// Where the columns lie, given what the user has done to them. The state may have been stored by another version of
// the app, so nothing in it is trusted.
import type { TableColumn } from "./Column";
import type { IColumnState } from "./Types";

const DefaultWidth = 120;
export const MinWidth = 32;
export const MaxWidth = 4000;
/** How far beyond the view columns are kept, in pixels. */
const Overscan = 60;

/** A column that is shown. */
export interface ISlot {
  readonly column: TableColumn;
  readonly index: number;
  readonly width: number;
  /** How far from the start of a row it begins. */
  readonly start: number;
  readonly pin: "start" | "end" | undefined;
}

/** A column that is in the DOM, after so many pixels of those that are not. */
export interface IPlaced {
  readonly slot: ISlot;
  readonly style: Readonly<Record<string, number | undefined>>;
}

const PinOf = ({ given: { pinned } }: TableColumn): ISlot["pin"] => (pinned === true ? "start" : pinned || undefined);

const ListIn = (ids: unknown): readonly string[] | undefined => (Array.isArray(ids) ? (ids as string[]) : undefined);

export class ColumnLayout {
  /** The columns in order, with the hidden ones. */
  readonly all: readonly TableColumn[];
  readonly slots: readonly ISlot[];
  readonly width: number;
  /** How much of the view the pinned columns cover, at each side. */
  readonly covered: { start: number; end: number };

  constructor(columns: readonly TableColumn[], state: IColumnState | undefined, lead: number) {
    const RankOf = (column: TableColumn): number => ["start", undefined, "end"].indexOf(PinOf(column));
    this.all = InOrder(columns, ListIn(state?.order) ?? []).sort((a, b) => RankOf(a) - RankOf(b));
    const hidden = ListIn(state?.hidden);
    const shown = this.all.filter(({ id, given }) => !(hidden ? hidden.includes(id) : given.hidden));
    this.covered = { start: lead, end: 0 };
    let end = lead;
    // With no heading left, the user could not bring any column back.
    this.slots = (shown.length ? shown : this.all.slice(0, 1)).map((column, index) => {
      const wanted = [state?.widths?.[column.id], column.given.width].find(Number.isFinite) ?? DefaultWidth;
      const width = Math.max(MinWidth, Math.min(wanted, MaxWidth));
      const pin = PinOf(column);
      if (pin) this.covered[pin] += width;
      end += width;
      return { column, index, width, start: end - width, pin };
    });
    this.width = end;
  }

  Find(id: string | undefined): ISlot | undefined {
    return this.slots.find(({ column }) => column.id === id);
  }

  /** Pinned columns scroll like the rest in a view that they would fill. */
  PinsFit(view: number): boolean {
    return this.covered.start + this.covered.end + MinWidth <= view;
  }

  /** The column at a distance from the start of the view, or else the nearest. */
  At(x: number, scrolled: number, view: number): ISlot | undefined {
    const { covered, slots, width } = this;
    const isAtStart = this.PinsFit(view) && x >= 0 && x < covered.start;
    const isAtEnd = this.PinsFit(view) && x <= view && x > view - covered.end;
    const along = x + (isAtStart ? 0 : isAtEnd ? Math.max(width - view, 0) : scrolled);
    return slots.findLast(({ start }) => start <= along) ?? slots[0];
  }

  /** The columns near the view, those that are pinned, and one that is kept wherever it is. */
  Near(scrolled: number, view: number, kept: ISlot | undefined): ISlot[] {
    const IsNear = ({ start, width }: ISlot): boolean =>
      start + width > scrolled - Overscan && start < scrolled + view + Overscan;
    return this.slots.filter((slot) => slot.pin || slot === kept || IsNear(slot));
  }

  Place(slots: readonly ISlot[], arePinned: boolean): IPlaced[] {
    let end = this.slots[0]?.start ?? 0;
    return slots.map((slot) => {
      const { start, width } = slot;
      const pin = arePinned && slot.pin;
      const style = {
        width,
        marginInlineStart: start - end || undefined,
        insetInlineStart: pin === "start" ? start : undefined,
        insetInlineEnd: pin === "end" ? this.width - start - width : undefined,
      };
      end = start + width;
      return { slot, style };
    });
  }
}

function InOrder(columns: readonly TableColumn[], order: readonly string[]): TableColumn[] {
  const byId = new Map(columns.map((column) => [column.id, column]));
  const listed = new Set(order.flatMap((id) => byId.get(id) ?? []));
  const all = [...listed];
  columns.forEach((column, index) => listed.has(column) || all.splice(all.indexOf(columns[index - 1]!) + 1, 0, column));
  return all;
}
