import { MutableValue, Track, type ComponentId } from "../../Runtime";
import type { ScrollAlignment } from "./Options";
import type { IRow, IRows } from "./Rows";

/** How far beyond the view rows are kept, in pixels. */
const Overscan = 120;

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
  #top = 0;
  /** Whether `#top` is ahead of the element, which gets it once the rows there are rendered and measured. */
  #isAhead = false;
  #goal?: { id: ComponentId; align: ScrollAlignment; from: number };
  #shown = "";

  get total(): number {
    return this.#starts.at(-1)!;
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
    this.#estimate = estimate ?? this.#estimate;
    this.#LayOut();
    const now = anchor && rows.byId.get(anchor.id);
    // A row with a new neighbour was moved or sorted, and the view should not run after it.
    if (now && rows.all[now.position + 1]?.id === follower?.id) this.#Shift(this.StartOf(now.position) - start!);
  }

  /** The rows to render, in order: those near the view, and one that is kept wherever it is. */
  RowsToShow(kept: IRow<T> | undefined): IRow<T>[] {
    Track(this.#changes);
    this.#AimAtGoal();
    const [first, last] = this.#Range();
    this.#shown = `${first},${last}`;
    const rows = this.rows.all.slice(first, last + 1);
    if (kept && kept.position < first) rows.unshift(kept);
    if (kept && kept.position > last) rows.push(kept);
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
    if (this.#Measure(scroller.ownerDocument.defaultView!) || isResized) return this.#changes.NotifyChanged();
    // Even an assignment that changes nothing would stop a smooth scroll.
    if (this.#isAhead && Math.abs(scroller.scrollTop - this.#top) >= 0.5) scroller.scrollTop = this.#top;
    this.#isAhead = false;
    this.#goal = undefined;
    this.#ReadScroller();
    if (this.#Range().join() !== this.#shown) this.#changes.NotifyChanged();
  }

  #ReadScroller(): void {
    if (!this.#isAhead && this.scroller?.clientHeight) this.#top = this.scroller.scrollTop;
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
