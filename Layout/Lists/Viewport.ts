import { MutableValue, Track, type ComponentId } from "../../Runtime";
import { SpaceOf } from "../../Utils";
import type { ScrollAlignment } from "./Options";
import type { IRow } from "./Row";
import { ScrollMap } from "./ScrollMap";
import type { IRevision, IRows } from "./Store";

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

/** Measures the rows, and knows which are near the view, and how far the view should be scrolled. */
export class Viewport<T> {
  scroller?: HTMLElement;
  /** What stays at the top of the scrolling element, and its height. The view is what is left below it. */
  header?: HTMLElement;
  inset = 0;
  /** The rows that are in the DOM. */
  readonly elements = new Map<ComponentId, HTMLElement>();
  /** The height of the view. The first value serves where there is no layout: on a server, in jsdom, or hidden. */
  height = 600;

  readonly #changes = new MutableValue(undefined);
  #estimate?: number;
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

  constructor(readonly rows: IRows<T>) {}

  /** The height of the element that holds the rows: their total, or as much as a browser can take. */
  get extent(): number {
    return this.#map.extent;
  }

  /** How far down the rows the view begins. */
  get top(): number {
    this.#ReadScroller();
    return this.#top;
  }

  /** Applies a change of the rows. What is in view stays there when rows come or go above it. */
  Apply(revision: IRevision<T>, givenEstimate: number | undefined): void {
    const estimate = givenEstimate ?? this.#estimate;
    if (revision.isEmpty && estimate === this.#estimate) return;
    const { rows } = this;
    this.#ReadScroller();
    const anchor = this.#top > 0 ? rows.RowAt(this.#top) : undefined;
    const follower = anchor && rows.At(anchor.position + 1);
    const start = anchor && rows.StartOf(anchor.position);
    const branches: [id: ComponentId, start: number][] = [];
    for (let row = anchor?.parent; row; row = row.parent) branches.push([row.id, rows.StartOf(row.position)]);
    this.#stray = undefined;
    this.#estimate = estimate;
    if (estimate !== undefined) rows.SetEstimate(estimate);
    revision.Apply();
    const now = anchor && rows.Get(anchor.id);
    // A row with a new neighbour was moved or sorted, and the view should not run after it.
    if (now && rows.At(now.position + 1)?.id === follower?.id) this.#Shift(rows.StartOf(now.position) - start!);
    // From inside a branch that has closed or gone, the view goes to where that begins.
    const lost = !now && branches.findLast(([id]) => !rows.Get(id)?.isOpen);
    if (!lost) return;
    const closed = rows.Get(lost[0]);
    this.#Shift((closed ? rows.StartOf(closed.position) : lost[1]) - this.#top);
  }

  /** The rows to render, in order: those near the view, and one that is kept wherever it is. */
  RowsToShow(kept: IRow<T> | undefined): IDrawn<T>[] {
    Track(this.#changes);
    this.#AimAtGoal();
    this.#Settle();
    const [first, last] = this.#Range();
    this.#shown = this.#Wanted();
    const rows = this.rows.Slice(first, last + 1).map((row) => this.#Draw(row));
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
    if (this.#FitTiles()) return this.#changes.NotifyChanged();
    if (!scroller?.clientHeight) {
      // A hidden element has no position of its own. It gets ours when it is shown.
      this.#isAhead = true;
      return;
    }
    this.#ReadScroller();
    this.inset = this.header?.offsetHeight ?? 0;
    const isResized = this.height !== scroller.clientHeight - this.inset;
    this.height = scroller.clientHeight - this.inset;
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
      this.#map.offset = Math.round(this.rows.StartOf(stray.row.position) - stray.top);
    }
    this.#scrollTop = scrollTop;
    this.#top = scrollTop + this.#map.offset;
  }

  /** Answers whether the rows must be drawn elsewhere in the element, which then has to scroll there. */
  #Settle(): boolean {
    this.#map.SetSizes(this.rows.total, this.height);
    const isMoved = this.#map.Settle(this.#top);
    this.#isAhead ||= isMoved;
    return isMoved;
  }

  /** What a render depends on. */
  #Wanted(): string {
    return `${this.#Range().join()},${this.#map.offset}`;
  }

  #Draw(row: IRow<T>): IDrawn<T> {
    return { row, top: this.rows.StartOf(row.position) - this.#map.offset, height: this.rows.HeightOf(row) };
  }

  /** Where the rows share a smaller height, one that lies far off is drawn at its share of the scroll bar. */
  #DrawKept(row: IRow<T>): IDrawn<T> {
    const drawn = this.#Draw(row);
    const share = this.#map.ShareOf(this.rows.StartOf(row.position));
    const scrollTop = this.#top - this.#map.offset;
    const top =
      drawn.top < scrollTop
        ? Math.max(drawn.top, Math.min(share, scrollTop - Clearance - drawn.height))
        : Math.min(drawn.top, Math.max(share, scrollTop + this.height + Clearance));
    if (top === drawn.top) return drawn;
    this.#stray = { ...drawn, top };
    return this.#stray;
  }

  #Shift(distance: number): void {
    this.#top += distance;
    this.#isAhead ||= distance !== 0;
  }

  #Range(): [first: number, last: number] {
    const top = Math.min(this.#top, this.rows.total - this.height);
    const At = (y: number): number => this.rows.RowAt(y)?.position ?? 0;
    return [At(top - Overscan), At(Math.max(top, 0) + this.height + Overscan) + (this.rows.columns ?? 1) - 1];
  }

  #AimAtGoal(): void {
    const row = this.#goal && this.rows.Get(this.#goal.id);
    if (!row) return;
    const { align, from } = this.#goal!;
    const start = this.rows.StartOf(row.position);
    const end = start + this.rows.HeightOf(row) - this.height;
    const top = { start, end, center: (start + end) / 2, nearest: Math.min(start, Math.max(end, from)) }[align];
    this.#top = Math.max(0, Math.min(top, this.rows.total - this.height));
    this.#isAhead = true;
  }

  /** Answers whether tiles now lie otherwise. The first in view stays there. */
  #FitTiles(): boolean {
    const { rows } = this;
    if (!rows.Fit) return false;
    const { top } = this;
    const anchor = rows.RowAt(top);
    const part = anchor ? (top - rows.StartOf(anchor.position)) / rows.HeightOf(anchor) : 0;
    if (!rows.Fit(this.scroller?.clientWidth ?? 0)) return false;
    if (anchor) this.#Shift(rows.StartOf(anchor.position) + part * rows.HeightOf(anchor) - top);
    return true;
  }

  /** Answers whether any row has another height than was thought. */
  #Measure(view: Window): boolean {
    const { rows } = this;
    if (rows.Fit) return false;
    const changed: [IRow<T>, number][] = [];
    for (const [id, element] of this.elements) {
      const row = rows.Get(id);
      // Unlike a bounding box, this is not scaled by an ancestor's transform. Unlike offsetHeight, it is not rounded.
      const height = parseFloat(view.getComputedStyle(element).height);
      if (row && height > 0 && height !== rows.MeasuredHeightOf(row)) changed.push([row, height]);
      if (rows.isEven) break;
    }
    if (!changed.length) return false;

    // The first row in view that the user has seen before is the one that must not jump.
    const IsSeen = (row: IRow<T>): boolean => rows.MeasuredHeightOf(row) !== undefined;
    const first = rows.RowAt(this.#top)!;
    const inView = rows.Slice(first.position, rows.RowAt(this.#top + this.height)!.position + 1);
    const anchor = inView.find(IsSeen) ?? first;
    const start = rows.StartOf(anchor.position);
    const { total } = rows;
    const isArrivingAtEnd = this.#top > 0 && this.#top + this.height > total - 1 && !IsSeen(inView.at(-1)!);

    const isMoved = this.#estimate === undefined || changed.some(([row, height]) => height !== rows.HeightOf(row));
    rows.SetHeights(changed);
    if (!isMoved) return false;
    this.#estimate ??= changed.map(([, height]) => height).sort((a, b) => a - b)[changed.length >> 1]!;
    rows.SetEstimate(this.#estimate);
    this.#Shift(isArrivingAtEnd ? rows.total - total : this.#top && rows.StartOf(anchor.position) - start);
    return true;
  }
}
