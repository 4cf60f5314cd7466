import type { History, IDrawer } from "../Editor";
import type { IListViewOptions, ITreeViewOptions } from "../Layout";
import type { ComponentId, Condition, IValueSource } from "../Runtime";
import type { IColumnState } from "./Columns/Types";
import type { ITableHandle } from "./Handle";

/** One column that a table is sorted by. */
export interface ISortKey {
  readonly id: string;
  readonly descending?: boolean;
}

/** A change that a table made, or that was undone or redone. */
export interface ITableChange<T> {
  readonly Item: T;
  /** The id of the column, which is its key as text. */
  readonly Key: string;
  /** What is there now. */
  readonly Value: unknown;
}

/** What a table takes beside a list's options. */
interface IOwnOptions<T, TId extends ComponentId> {
  /** The columns that it is sorted by, the first foremost, both ways. Without it the table holds them. */
  sort?: IValueSource<readonly ISortKey[]>;
  /** Answers whether an item is shown. The table follows the tracked values that it reads. */
  filter?: (item: T) => unknown;
  /** How texts are sorted. By default by the user's language, with `lamp 9` before `lamp 10`. */
  collator?: Pick<Intl.Collator, "compare">;
  /** The order and widths of the columns, and which are hidden, both ways. Without it the table holds them. */
  columnState?: IValueSource<IColumnState>;
  /** Records each edit, paste or fill as one step. Its shortcuts work in the table. */
  history?: History;
  /** Shows everything, and changes nothing. */
  readOnly?: Condition;
  /** Drawers for types of your own, as an inspector takes them. */
  drawers?: readonly IDrawer[];
  /** Whether the cells on screen follow outside changes to plain objects, or how many milliseconds apart. By default every 100. */
  live?: Condition | number;
  /** Puts a heading before each row, which a click selects the row by: its number as shown, or a short text of yours. */
  rowNumbers?: Condition | ((item: T) => string | number);
  /** Receives the table's commands, and `null` once it has gone. */
  handle?: IValueSource<ITableHandle<T, TId> | null | undefined>;
  /** Hears each cell that is written, and its undo and redo. */
  onValueChanged?: (change: ITableChange<T>) => unknown;
}

/** The options of `Table`. */
export interface ITableOptions<T, TId extends ComponentId = ComponentId, TDropped = never>
  extends Omit<IListViewOptions<T, TId, TDropped>, "hasControls" | "handle">, IOwnOptions<T, TId> {
  /** Makes an item with an id of its own, so that a paste past the last row adds rows. The items must be a `MutableList`. */
  newItem?: () => T;
}

/** The options of `TreeTable`. */
export interface ITreeTableOptions<T, TId extends ComponentId = ComponentId, TDropped = never>
  extends Omit<ITreeViewOptions<T, TId, TDropped>, "hasControls" | "handle">, IOwnOptions<T, TId> {}
