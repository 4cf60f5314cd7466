import type { ComponentId, Condition, IValueSource, MutableDictionary } from "../../Runtime";
import type { DraggedItems, IDragType, IDrop, Slot } from "../../Utils";

/** Where `ScrollTo` puts a row. `"nearest"` scrolls as little as it can. */
export type ScrollAlignment = "nearest" | "start" | "center" | "end";

/** Commands for a list or tree. They wait for the update under way, so they find an item that was just added. */
export interface IListHandle<TId extends ComponentId = ComponentId> {
  /** Brings an item into view, and opens its ancestors. An unknown id does nothing. */
  ScrollTo(id: TId, options?: { align?: ScrollAlignment }): void;
  /** As `ScrollTo`, and gives the row the focus. With no id, that is the row that had it last. */
  Focus(id?: TId): void;
}

/** A move that the user asks for. */
export interface IListMove<T> {
  /** What moves, in the order shown. In a tree, an item takes its descendants along, and they are not listed. */
  readonly Items: readonly T[];
  /** The new parent: `undefined` in a list, and at the top of a tree. */
  readonly Parent: T | undefined;
  /** Where the items go among the parent's children, counted once they have been taken out. */
  readonly Index: number;
}

/** Where in a view a drag would land, or has landed. */
export interface IListDrop<T> extends IDrop {
  /** The item that it is on: `undefined` between items. */
  readonly Target: T | undefined;
  /** The parent of the place, or of `Target`: `undefined` in a list, and at the top of a tree. */
  readonly Parent: T | undefined;
  /** The index of the place, or of `Target`, among the parent's children as they are now. */
  readonly Index: number;
}

/** How a view's items are dragged to other places, and how it takes items of the type `TDropped`. */
export interface IListDragOptions<T, TDropped = never> {
  /** Lets the user drag items, with the selection around them, to the targets of this type. */
  dragType?: IDragType<NoInfer<T>>;
  /** Answers `false` for an item that cannot be dragged. */
  canDrag?: (item: T) => boolean;
  /** What `onDrop` takes. */
  dropType?: IDragType<TDropped>;
  /** Whether a drop lands `"between"` the items, which is the default, `"on"` one, or in `"both"` ways. */
  dropPosition?: "between" | "on" | "both";
  /** Takes a drop. The view changes no list for it. */
  onDrop?: (items: DraggedItems<NoInfer<TDropped>>, drop: IListDrop<T>) => unknown;
  /** Answers whether the items may land at a place. It is asked all through a drag. */
  canDrop?: (items: DraggedItems<NoInfer<TDropped>>, drop: IListDrop<T>) => boolean;
}

export interface IListViewOptions<T, TId extends ComponentId = ComponentId, TDropped = never> extends IListDragOptions<
  T,
  TDropped
> {
  /** The accessible name. */
  label?: string;
  /** By default `"single"`. */
  selectionMode?: "none" | "single" | "multiple";
  /** The ids of the selected items, both ways. Without it the view holds them. */
  selection?: IValueSource<readonly TId[]>;
  /** Hears the user change the selection. */
  onSelectionChanged?: (ids: TId[]) => unknown;
  /** Hears Enter or a double click on a row. */
  onActivate?: (item: T) => unknown;
  /** An item's text, for type-ahead. Items that are strings or numbers need none. */
  textOf?: (item: T) => string;
  /** Lets the user move items. Without `onMove`, the view edits the `MutableList`s itself. */
  reorderable?: Condition;
  /** Carries out a move. Giving it makes the view reorderable, unless `reorderable` is `false`. */
  onMove?: (move: IListMove<T>) => unknown;
  /** Answers `false` to refuse a move. It is asked all through a drag. */
  canMove?: (move: IListMove<T>) => boolean;
  /** Says that rows hold fields or buttons. The view then is a grid to a screen reader, and Enter goes into a row. */
  hasControls?: Condition;
  /** A guess, in pixels, for the rows that have not been shown yet. By default the height of the first ones shown. */
  estimatedRowHeight?: number;
  /** Shown while there are no items. */
  empty?: Slot;
  /** Receives the view's commands, and `null` once it has gone. */
  handle?: IValueSource<IListHandle<TId> | null | undefined>;
}

export interface ITreeViewOptions<T, TId extends ComponentId = ComponentId, TDropped = never> extends IListViewOptions<
  T,
  TId,
  TDropped
> {
  /** Which items are open, by id, both ways. Without it the view holds them. */
  open?: MutableDictionary<TId, boolean>;
  /** Whether an item is open while `open` says nothing of it. Top items have the depth 0. By default `false`. */
  initiallyOpen?: Condition | ((item: T, depth: number) => boolean);
  /** Spares `childrenOf` for closed items, where children are costly to make or are loaded when asked for. */
  hasChildren?: (item: T) => boolean;
}
