import { AfterUpdate, Batch, MutableDictionary, MutableValue, Track, Untracked, type ComponentId } from "../../Runtime";
import type { Translate } from "../../Utils";
import { FocusedBeside, IsRightToLeft } from "../Focus";
import type { IListHandle, ITreeViewOptions, ScrollAlignment } from "./Options";
import { Closest, type IRow } from "./Row";
import { CountOf, FindAncestors, type ISource } from "./Source";
import type { IRevision, IRows, IRowStore } from "./Store";
import { Viewport } from "./Viewport";

/** A place between rows, or in one. */
export interface ITarget<T> {
  readonly parent: IRow<T> | undefined;
  /** Among the parent's children as they are now. */
  readonly index: number;
}

/** Where a drag would land, and the row that shows it. An empty view has a place, but no row. */
export interface IPlace<T> extends ITarget<T> {
  readonly row: IRow<T> | undefined;
  /** `"into"` is after the row's last child. */
  readonly side: "before" | "after" | "into" | "on";
}

/** What a drag shows: the rows in hand, and the mark on the row where they would land. */
export interface IDragState<T> {
  readonly ids: ReadonlySet<ComponentId>;
  readonly drop?: IPlace<T>;
}

/** The state of one list or tree: its rows, the active one, the selection, and what is open. */
export class Model<T> {
  source!: ISource<T>;
  options!: ITreeViewOptions<T>;
  Translate!: Translate;
  readonly rows: IRows<T>;
  readonly viewport: Viewport<T>;
  readonly drag = new MutableValue<IDragState<T> | undefined>(undefined);
  /** What a screen reader is told. */
  readonly announcement = new MutableValue("");

  readonly #tree: IRowStore<T>;
  readonly #ownSelection = new MutableValue<readonly ComponentId[]>([]);
  readonly #ownOpen = new MutableDictionary<ComponentId, boolean>();
  readonly #changes = new MutableValue(undefined);
  #activeId?: ComponentId;
  /** Where a range of selected rows starts. */
  #anchorId?: ComponentId;
  #selected = new Set<ComponentId>();
  #lastRead?: readonly ComponentId[];

  readonly handle: IListHandle = {
    ScrollTo: (id, options) => this.Reveal(id, () => this.viewport.ScrollTo(id, options?.align)),
    Focus: (id) => this.Reveal(id, (row) => this.Focus(row)),
  };

  constructor(
    tree: IRowStore<T>,
    /** Whether the focus is on a cell, which is marked `data-cursor`, and not on its row. */
    readonly hasCells = false,
  ) {
    this.#tree = tree;
    this.rows = tree.rows;
    this.viewport = new Viewport(tree.rows);
  }

  /** The row that has the focus, or gets it next. It stays in the DOM wherever the view is scrolled. */
  get active(): IRow<T> | undefined {
    Track(this.#changes);
    return this.rows.Get(this.#activeId) ?? this.rows.At(0);
  }

  get isMultiple(): boolean {
    return this.options.selectionMode === "multiple";
  }

  get isReorderable(): boolean {
    return this.options.reorderable ?? !!this.options.onMove;
  }

  get isDraggable(): boolean {
    return this.isReorderable || !!this.options.dragType;
  }

  get isRightToLeft(): boolean {
    return IsRightToLeft(this.viewport.scroller!);
  }

  get focusedElement(): Element | null | undefined {
    return this.viewport.scroller && FocusedBeside(this.viewport.scroller);
  }

  get cursor(): HTMLElement | null | undefined {
    return this.hasCells ? this.viewport.scroller?.querySelector<HTMLElement>("[data-cursor]") : undefined;
  }

  /** The row that has the focus, itself or in a control. */
  get focusedRow(): IRow<T> | undefined {
    const focused = this.focusedElement ?? null;
    for (const [id, element] of this.viewport.elements) if (element.contains(focused)) return this.rows.Get(id);
    return undefined;
  }

  get #open(): MutableDictionary<ComponentId, boolean> {
    return this.options.open ?? this.#ownOpen;
  }

  /** Reads the items, on behalf of the running body. */
  Update(source: ISource<T>, options: ITreeViewOptions<T>): void {
    this.source = source;
    this.options = options;
    const revision = this.#tree.Revise(source, this.#open, options.initiallyOpen);
    const active = this.rows.Get(this.#activeId);
    const isActiveGone = active && !revision.SuccessorOf(active);
    const heir = isActiveGone ? this.#HeirOf(active, revision) : undefined;
    this.viewport.Apply(revision, options.estimatedRowHeight);
    if (isActiveGone) this.#activeId = (heir ?? this.rows.At(0))?.id;
  }

  /** The selected ids. When they were changed from outside, the active row goes with them. */
  ReadSelection(): ReadonlySet<ComponentId> {
    const ids = this.options.selectionMode === "none" ? [] : (this.options.selection ?? this.#ownSelection).Value;
    // A long array that has been read before is not gone over again at each frame of scrolling.
    const isKnown = ids === this.#lastRead && ids.length > 1000 && ids.length === this.#selected.size;
    this.#lastRead = ids;
    if (isKnown || this.#IsSelection(ids)) return this.#selected;
    this.#selected = new Set(ids);
    const id = ids.find((id) => this.rows.Get(id));
    if (id === undefined || this.#selected.has(this.#activeId!)) return this.#selected;

    const focused = this.focusedElement;
    const isOnRow = this.hasCells
      ? !!focused && focused === this.cursor
      : [...this.viewport.elements.values()].includes(focused as HTMLElement);
    // A field that is being typed in keeps its row.
    if (isOnRow || !this.viewport.scroller?.contains(focused ?? null)) this.#activeId = this.#anchorId = id;
    if (isOnRow) AfterUpdate(() => (this.focusedElement === focused || !focused!.isConnected) && this.FocusActive());
    return this.#selected;
  }

  IsSelected(row: IRow<T>): boolean {
    return this.#selected.has(row.id);
  }

  Select(ids: ComponentId[]): void {
    const { selection = this.#ownSelection, selectionMode, onSelectionChanged } = this.options;
    if (selectionMode === "none" || this.#IsSelection(ids)) return;
    this.#selected = new Set(ids);
    this.#lastRead = ids;
    selection.Value = ids;
    // The bound value may be one that is not tracked.
    this.#changes.NotifyChanged();
    onSelectionChanged?.(ids);
  }

  /** Selects as a click does: the row alone, or in a multiple selection a range, one more or one less. */
  Pick(row: IRow<T>, isRange = false, isAdding = false): void {
    const anchor = this.rows.Get(this.#anchorId);
    const kept = this.isMultiple && isAdding ? [...this.#selected] : [];
    if (this.isMultiple && isRange && anchor) {
      const [from, to] = [Math.min(anchor.position, row.position), Math.max(anchor.position, row.position)];
      return this.Select([...new Set(kept.concat(this.rows.Slice(from, to + 1).map(({ id }) => id)))]);
    }
    this.#anchorId = row.id;
    this.Select(isAdding && this.IsSelected(row) ? kept.filter((id) => id !== row.id) : [...kept, row.id]);
  }

  /** Starts a range at the active row, if nothing has started one. */
  EnsureAnchor(): void {
    if (!this.rows.Get(this.#anchorId)) this.#anchorId = this.active?.id;
  }

  SetActive(row: IRow<T>): void {
    if (row.id === this.#activeId) return;
    this.#activeId = row.id;
    this.#changes.NotifyChanged();
  }

  /** Makes a row the active one, brings it into view and focuses it. */
  Focus(row: IRow<T>, align?: ScrollAlignment): void {
    this.SetActive(row);
    this.viewport.ScrollTo(row.id, align);
    AfterUpdate(() => this.FocusActive());
  }

  FocusActive(): void {
    const { elements, scroller } = this.viewport;
    (this.cursor ?? elements.get(this.active?.id as ComponentId) ?? scroller)?.focus({ preventScroll: true });
  }

  /** The row that an event came from. That of a view inside a row counts as coming from that row. */
  RowOf(event: Event): IRow<T> | undefined {
    const path = new Set(event.composedPath());
    for (const [id, element] of this.viewport.elements) if (path.has(element)) return this.rows.Get(id);
    return undefined;
  }

  /** The children of a row as the app holds them, or the top items. Nothing means that the row can have none. */
  ChildrenOf(parent: IRow<T> | undefined): Iterable<T> | null | undefined {
    return parent ? this.source.childrenOf?.(parent.item) : this.source.items;
  }

  HasChildren(item: T): boolean {
    if (this.options.hasChildren) return this.options.hasChildren(item);
    return CountOf(this.source.childrenOf?.(item)) > 0;
  }

  /** Opens or closes a row, and if `isDeep` all that is under it. */
  SetOpen(row: IRow<T>, isOpen: boolean, isDeep = false): void {
    const { idOf, childrenOf } = this.source;
    const items = new Map([[row.id, row.item]]);
    for (const [id, item] of items) {
      this.#open.Set(id, isOpen);
      if (!isDeep) return;
      for (const child of childrenOf?.(item) ?? []) if (this.HasChildren(child)) items.set(idOf(child), child);
    }
  }

  TextOf({ item, id }: Pick<IRow<T>, "item" | "id">): string {
    if (this.options.textOf) return this.options.textOf(item);
    return typeof item === "object" ? (this.viewport.elements.get(id)?.textContent ?? "") : String(item);
  }

  /** What a drag calls an item. With no `textOf`, that is what its row shows, since a number may be only an id. */
  NameOf(item: T): string {
    const id = this.source.idOf(item);
    return (!this.options.textOf && this.viewport.elements.get(id)?.textContent) || this.TextOf({ item, id });
  }

  #IsSelection(ids: readonly ComponentId[]): boolean {
    return ids.length === this.#selected.size && ids.every((id) => this.#selected.has(id));
  }

  /** Who becomes active when a row goes: the ancestor that closed over it, or else the nearest row that is left. */
  #HeirOf(gone: IRow<T>, revision: IRevision<T>): IRow<T> | undefined {
    const { rows } = this;
    const ancestor = Closest(gone, (row) => !!revision.SuccessorOf(row));
    if (ancestor && !revision.SuccessorOf(ancestor)!.isOpen) return ancestor;
    const Nearest = (step: number): IRow<T> | undefined => {
      let row: IRow<T> | undefined = gone;
      while (row && !revision.SuccessorOf(row)) row = rows.At(row.position + step);
      return row;
    };
    return Nearest(1) ?? Nearest(-1);
  }

  /** Opens the ancestors of an item, and goes on with its row. With no id, that is the active one. */
  Reveal(id: ComponentId | undefined, then: (row: IRow<T>) => void): void {
    AfterUpdate(() => {
      if (id !== undefined && !this.rows.Get(id)) {
        const ancestors = Untracked(() => FindAncestors(this.source, id));
        Batch(() => ancestors.forEach((ancestor) => this.#open.Set(ancestor, true)));
      }
      AfterUpdate(() => {
        const row = id === undefined ? this.active : this.rows.Get(id);
        if (row) then(row);
      });
    });
  }
}
