import { UseEvenRows } from "../Layout";
import type { ComponentId, IComponent } from "../Runtime";
import type { Column } from "./Columns/Types";
import type { ITableOptions } from "./Options";
import { FlatOrder } from "./Order/FlatOrder";
import { View } from "./View";

/**
 * A table that sorts, filters, and edits as a spreadsheet does. Only the rows and columns near the view are in the DOM.
 * It follows a `MutableList` by itself, and never changes the list by sorting or filtering.
 */
export function Table<T extends object, TId extends ComponentId, TDropped = never>(
  items: Iterable<T>,
  idOf: (item: T) => TId,
  columns: readonly Column<NoInfer<T>>[],
  options: ITableOptions<NoInfer<T>, NoInfer<TId>, TDropped> = {},
): IComponent {
  return View({ name: "Table", Order: FlatOrder, UseRows: UseEvenRows }, { items, idOf }, columns, options);
}
