import type { Child, ComponentId, IComponent, IManipulator } from "../../Runtime";
import type { IPoint } from "../../Utils";
import type { IListHandle, ITreeViewOptions } from "./Options";

/** The items of a view. With `childrenOf` they are a tree. */
export interface IRowSource<T, TId extends ComponentId = ComponentId> {
  readonly items: Iterable<T>;
  readonly idOf: (item: T) => TId;
  readonly childrenOf?: (item: T) => Iterable<T> | null | undefined;
}

/** The options of a list or tree, for a grid of your own. */
export interface IVirtualRowsOptions<T, TId extends ComponentId = ComponentId, TDropped = never> extends Omit<
  ITreeViewOptions<T, TId, TDropped>,
  "hasControls"
> {
  /** Keeps rows from being reordered for now, as while they are sorted. They keep their grips. */
  fixed?: boolean;
}

/** A row that is shown, or could be scrolled to. It describes the rows as they are now, so keep only its id. */
export interface IVirtualRow<T> {
  readonly item: T;
  readonly id: ComponentId;
  /** Its index among all rows. */
  readonly position: number;
  readonly depth: number;
  readonly parent: IVirtualRow<T> | undefined;
  readonly isOpen: boolean;
}

/** What a grid puts around and into the rows. */
export interface IGridParts<T> {
  /** A row that stays at the top. */
  readonly header: IComponent;
  /** What comes after the element that scrolls. */
  readonly footer: Child;
  /** The attributes and class of the grid's element, and the class of each row. */
  readonly props: { readonly class?: string; readonly [name: `aria-${string}`]: string | number | boolean | undefined };
  readonly rowClass: string;
  /** The width of a row, in pixels. */
  readonly width: number;
  /** The cells of a row. In a tree, one of them should show `arrow`. */
  readonly cells: (row: IVirtualRow<T>, isActive: boolean, arrow: Child) => Child;
  /** For the element that scrolls. */
  readonly manipulators: readonly IManipulator[];
}

/**
 * All of a list or tree but its cells and their keys: the rows near the view, the selection, what is open, moves, drags
 * and the `handle`. The focus goes to the element inside that is marked `data-cursor`.
 */
export interface IVirtualRows<T> {
  readonly Count: number;
  /** The row that has the focus, or gets it next. It stays in the DOM. Reading it is tracked. */
  readonly Active: IVirtualRow<T> | undefined;
  /** How many rows fit the view. */
  readonly PageSize: number;
  /** Whether the rows have a grip, which is 24 pixels wide, and comes before their cells. */
  readonly HasGrip: boolean;
  /** Whether rows are being dragged, which takes all keys. */
  readonly IsDragging: boolean;
  /** What the option `handle` receives. */
  readonly Handle: IListHandle;
  At(position: number): IVirtualRow<T> | undefined;
  Get(id: ComponentId | undefined): IVirtualRow<T> | undefined;
  /** Once the update is over, opens the ancestors of an item and goes on with its row, if it has one. */
  Reveal(id: ComponentId | undefined, then: (row: IVirtualRow<T>) => void): void;
  /** The row that an event came from. */
  RowOf(event: Event): IVirtualRow<T> | undefined;
  /** The row nearest to a point of the scrolling element. */
  RowAt(point: IPoint): IVirtualRow<T> | undefined;
  /** Makes a row the active one, brings it into view, and focuses the cursor. */
  Focus(row: IVirtualRow<T>): void;
  ScrollTo(row: IVirtualRow<T>): void;
  /** Selects the row alone, or with `isAdding` as a click with Ctrl does. */
  Pick(row: IVirtualRow<T>, isAdding?: boolean): void;
  /** In a multiple selection, selects the rows from one position to another. */
  SelectRange(first: number, last: number): void;
  IsSelected(row: IVirtualRow<T>): boolean;
  IsBranch(row: IVirtualRow<T>): boolean;
  SetOpen(row: IVirtualRow<T>, isOpen: boolean, isDeep?: boolean): void;
  /** Moves the selection if a key is Alt with an arrow, and answers whether it was. */
  MoveByKey(event: KeyboardEvent): boolean;
  /** A state call: the view, as a `grid` or `treegrid`. The running body renders again as it scrolls. */
  Render(parts: IGridParts<T>): IComponent;
}
