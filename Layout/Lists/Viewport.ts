import { MutableValue, Track, type ComponentId } from "../../Runtime";
import { SpaceOf } from "../../Utils";
import type { ScrollAlignment } from "./Options";
import type { IRow, IRows } from "./Rows";
import { ScrollMap } from "./ScrollMap";

/** How far beyond the view rows are kept, in pixels. */
const Overscan = 120;
/** A kept row that is not drawn where it lies is at least this far out of view. */
const Clearance = 2000;

/** A row, and where it is drawn in the scrolling element. */
interface IDrawn<T> {
  readonly row: IRow<T>;
  readonly top: number;
  readonly height: number;
}

/** Knows where each row lies, which rows are near the view, and how far the view should be scrolled. */
export class Viewport<T> {
  scroller?: HTMLElement;
  /** The rows that are in the DOM. */
  readonly elements = new Map<ComponentId, HTMLElement>();
  rows: IRows<T> = { all: [], byId: new Map() };
  /** The height of the view. The first value serves where there is no layout: on a server, in jsdom, or hidden. */
  height = 600;

  readonly #changes = new MutableValue(undefined);
  readonly #measured = new Map<ComponentId, number>();
  #estimate?: number;
  #heights = new Float64Array();
  /** Where each row starts, and then where the last one ends. */
  #starts = new Float64Array(1);
  readonly #map = new ScrollMap();
  #top = 0;
  /** The element's position when it was last read or written. */
  #scrollTop = 0;
  /** The kept row, while it is drawn elsewhere than it lies. */
  #stray?: IDrawn<T>;
  /** Whether `#top` is ahead of the element, which gets it once the rows there are rendered and measured. */
  #isAhead = false;
  #goal?: { id: ComponentId; align: ScrollAlignment; from: number };
  #shown = "";

  get total(): number {
    return this.#starts.at(-1)!;
  }

  /** The height of the element that holds the rows: their total, or as much as a browser can take. */
  get extent(): number {
    return this.#map.extent;
  }

  /** How far down the rows the view begins. */
  get top(): number {
    this.#ReadScroller();
    return this.#top;
  }

  StartOf(position: number): number {
    return this.#starts[position]!;
  }

  /** The row at a distance from the top of the content, or else the nearest. */
  RowAt(y: number): IRow<T> | undefined {
    let low = 0;
    for (let high = this.rows.all.length - 1; low < high;) {
      const middle = (low + high + 1) >> 1;
      if (this.#starts[middle]! <= y) low = middle;
      else high = middle - 1;
    }
    return this.rows.all[low];
  }

  /** Takes new rows. What is in view stays there when rows come or go above it. */
  SetRows(rows: IRows<T>, estimate: number | undefined): void {
    if (rows === this.rows) return;
    this.#ReadScroller();
    const anchor = this.#top > 0 ? this.RowAt(this.#top) : undefined;
    const follower = anchor && this.rows.all[anchor.position + 1];
    const start = anchor && this.StartOf(anchor.position);
    this.rows = rows;
    this.#stray = undefined;
    this.#estimate = estimate ?? this.#estimate;
    this.#LayOut();
    const now = anchor && rows.byId.get(anchor.id);
    // A row with a new neighbour was moved or sorted, and the view should not run after it.
    if (now && rows.all[now.position + 1]?.id === follower?.id) this.#Shift(this.StartOf(now.position) - start!);
  }

  /** The rows to render, in order: those near the view, and one that is kept wherever it is. */
  RowsToShow(kept: IRow<T> | undefined): IDrawn<T>[] {
    Track(this.#changes);
    this.#AimAtGoal();
    this.#Settle();
    const [first, last] = this.#Range();
    this.#shown = this.#Wanted();
    const rows = this.rows.all.slice(first, last + 1).map((row) => this.#Draw(row));
    this.#stray = undefined;
    if (kept && kept.position < first) rows.unshift(this.#DrawKept(kept));
    if (kept && kept.position > last) rows.push(this.#DrawKept(kept));
    return rows;
  }

  ScrollTo(id: ComponentId, align: ScrollAlignment = "nearest"): void {
    this.#ReadScroller();
    this.#goal = { id, align, from: this.#top };
    this.#changes.NotifyChanged();
  }

  /** Compares what was rendered with the page, and renders again until the two agree. */
  Sync(): void {
    const { scroller } = this;
    if (!scroller?.clientHeight) {
      // A hidden element has no position of its own. It gets ours when it is shown.
      this.#isAhead = true;
      return;
    }
    this.#ReadScroller();
    const isResized = this.height !== scroller.clientHeight;
    this.height = scroller.clientHeight;
    const view = scroller.ownerDocument.defaultView!;
    const isRescaled = this.#map.SetDensity(view.devicePixelRatio * SpaceOf(scroller).Zoom);
    this.#isAhead ||= isRescaled;
    if (this.#Measure(view) || isResized || isRescaled || this.#Settle()) return this.#changes.NotifyChanged();
    // Even an assignment that changes nothing would stop a smooth scroll.
    const scrollTop = this.#top - this.#map.offset;
    if (this.#isAhead && Math.abs(scroller.scrollTop - scrollTop) >= 0.5) scroller.scrollTop = scrollTop;
    this.#scrollTop = scroller.scrollTop;
    this.#isAhead = false;
    this.#goal = undefined;
    this.#ReadScroller();
    if (this.#Wanted() !== this.#shown) this.#changes.NotifyChanged();
  }

  #ReadScroller(): void {
    if (this.#isAhead || !this.scroller?.clientHeight) return;
    const { scrollTop } = this.scroller;
    const stray = this.#stray;
    this.#map.Scroll(this.#scrollTop, scrollTop);
    // The browser has brought the kept row into view, as it does for the focus or the caret.
    const isAtStray = stray && stray.top + stray.height > scrollTop && stray.top < scrollTop + this.height;
    if (isAtStray && this.elements.get(stray.row.id)?.matches(":focus-within")) {
      this.#map.offset = Math.round(this.StartOf(stray.row.position) - stray.top);
    }
    this.#scrollTop = scrollTop;
    this.#top = scrollTop + this.#map.offset;
  }

  /** Answers whether the rows must be drawn elsewhere in the element, which then has to scroll there. */
  #Settle(): boolean {
    this.#map.SetSizes(this.total, this.height);
    const isMoved = this.#map.Settle(this.#top);
    this.#isAhead ||= isMoved;
    return isMoved;
  }

  /** What a render depends on. */
  #Wanted(): string {
    return `${this.#Range().join()},${this.#map.offset}`;
  }

  #Draw(row: IRow<T>): IDrawn<T> {
    return { row, top: this.StartOf(row.position) - this.#map.offset, height: this.#heights[row.position]! };
  }

  /** Where the rows share a smaller height, one that lies far off is drawn at its share of the scroll bar. */
  #DrawKept(row: IRow<T>): IDrawn<T> {
    const drawn = this.#Draw(row);
    const share = this.#map.ShareOf(this.StartOf(row.position));
    const scrollTop = this.#top - this.#map.offset;
    const top =
      drawn.top < scrollTop
        ? Math.max(drawn.top, Math.min(share, scrollTop - Clearance - drawn.height))
        : Math.min(drawn.top, Math.max(share, scrollTop + this.height + Clearance));
    return top === drawn.top ? drawn : (this.#stray = { ...drawn, top });
  }

  #Shift(distance: number): void {
    this.#top += distance;
    this.#isAhead ||= distance !== 0;
  }

  #Range(): [first: number, last: number] {
    const top = Math.min(this.#top, this.total - this.height);
    const At = (y: number): number => this.RowAt(y)?.position ?? 0;
    return [At(top - Overscan), At(Math.max(top, 0) + this.height + Overscan)];
  }

  #AimAtGoal(): void {
    const row = this.#goal && this.rows.byId.get(this.#goal.id);
    if (!row) return;
    const { align, from } = this.#goal!;
    const start = this.StartOf(row.position);
    const end = this.StartOf(row.position + 1) - this.height;
    const top = { start, end, center: (start + end) / 2, nearest: Math.min(start, Math.max(end, from)) }[align];
    this.#top = Math.max(0, Math.min(top, this.total - this.height));
    this.#isAhead = true;
  }

  /** Answers whether any row has another height than was thought. */
  #Measure(view: Window): boolean {
    const changed: [IRow<T>, number][] = [];
    for (const [id, element] of this.elements) {
      const row = this.rows.byId.get(id);
      // Unlike a bounding box, this is not scaled by an ancestor's transform. Unlike offsetHeight, it is not rounded.
      const height = parseFloat(view.getComputedStyle(element).height);
      if (row && height > 0 && height !== this.#measured.get(id)) changed.push([row, height]);
    }
    if (!changed.length) return false;

    // The first row in view that the user has seen before is the one that must not jump.
    const first = this.RowAt(this.#top)!;
    const inView = this.rows.all.slice(first.position, this.RowAt(this.#top + this.height)!.position + 1);
    const anchor = inView.find((row) => this.#measured.has(row.id)) ?? first;
    const start = this.StartOf(anchor.position);
    const { total } = this;
    const isArrivingAtEnd =
      this.#top > 0 && this.#top + this.height > total - 1 && !this.#measured.has(inView.at(-1)!.id);

    let isMoved = this.#estimate === undefined;
    for (const [row, height] of changed) {
      isMoved ||= height !== this.#heights[row.position];
      this.#measured.set(row.id, (this.#heights[row.position] = height));
    }
    if (!isMoved) return false;
    if (this.#estimate === undefined) {
      this.#estimate = changed.map(([, height]) => height).sort((a, b) => a - b)[changed.length >> 1];
      this.#LayOut();
    } else {
      this.#AddUp();
    }
    this.#Shift(isArrivingAtEnd ? this.total - total : this.#top && this.StartOf(anchor.position) - start);
    return true;
  }

  #LayOut(): void {
    const { all, byId } = this.rows;
    this.#heights = new Float64Array(all.length).fill(this.#estimate ?? 24);
    this.#starts = new Float64Array(all.length + 1);
    for (const [id, height] of this.#measured) {
      const row = byId.get(id);
      if (row) this.#heights[row.position] = height;
      else this.#measured.delete(id);
    }
    this.#AddUp();
  }

  #AddUp(): void {
    const heights = this.#heights;
    const starts = this.#starts;
    for (let i = 0; i < heights.length; i++) starts[i + 1] = starts[i]! + heights[i]!;
  }
}
