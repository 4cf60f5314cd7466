import type { IOwnedSchema, PropertySchema, Unboxed } from "../../Editor";
import type { Child } from "../../Runtime";

/** What any column takes. */
export interface IColumnOptions<T> {
  /** By default its key or id, in words. */
  label?: string;
  /** Shown when the pointer rests on its heading. */
  hint?: string;
  /** In pixels, until the user changes it. By default 120. */
  width?: number;
  /** Keeps it in view at one side while the others scroll. `true` is `"start"`. */
  pinned?: boolean | "start" | "end";
  /** Which side its texts line up at. By default numbers are at the end. */
  align?: "start" | "end";
  /** It is not shown, unless `columnState` says which are hidden. */
  hidden?: boolean;
  /** Orders two items from low to high, in place of their values. Those with an empty value still come last. */
  compare?: (a: T, b: T) => number;
  /** Shows a cell, as a body of its own. */
  render?: (item: T) => Child;
  /** For a column with an `id`: what it shows, sorts by and copies. */
  valueOf?: (item: T) => unknown;
}

/** How a column's values are written as text, and read. */
export interface IColumnText<T, TValue> {
  /** The text that is shown for a value that is not empty. With `parse`, that is also what is edited and copied. */
  format?: (value: NonNullable<TValue>, item: T) => string;
  /** Reads any text that is typed or pasted, and `""` for Delete. It throws an `Error` to refuse, whose message shows. */
  parse?: (text: string, item: T) => TValue;
}

/** A column that shows and edits a property. It takes all that an inspector's schema says of that. */
export type KeyColumn<T> = {
  [TKey in keyof T & (string | number)]: { key: TKey; id?: undefined } & PropertySchema<T[TKey]> &
    IOwnedSchema<T> &
    IColumnText<T, Unboxed<T[TKey]>> &
    IColumnOptions<T>;
}[keyof T & (string | number)];

/** A column that is not edited. It needs `valueOf` or `render`. */
export interface IComputedColumn<T> extends IColumnOptions<T> {
  id: string;
  key?: undefined;
  /** The text that is shown for a value that is not empty. */
  format?(value: unknown, item: T): string;
}

/** A column of a table. */
export type Column<T> = KeyColumn<T> | IComputedColumn<T>;

/** What the user has done to the columns, by their ids. Ids of columns that are not there do no harm. */
export interface IColumnState {
  /** A column that is not listed stays beside the one that it was given after. */
  readonly order?: readonly string[];
  readonly widths?: Readonly<Record<string, number>>;
  readonly hidden?: readonly string[];
}
