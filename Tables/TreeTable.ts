import { UseTreeRows } from "../Layout";
import type { ComponentId, IComponent } from "../Runtime";
import type { Column } from "./Columns/Types";
import type { ITreeTableOptions } from "./Options";
import { TreeOrder } from "./Order/TreeOrder";
import { View } from "./View";

/** A `Table` whose items open to show their children. It sorts siblings, and a filter keeps the ancestors of what it passes. */
export function TreeTable<T extends object, TId extends ComponentId, TDropped = never>(
  items: Iterable<T>,
  idOf: (item: T) => TId,
  childrenOf: (item: T) => Iterable<T> | null | undefined,
  columns: readonly Column<NoInfer<T>>[],
  options: ITreeTableOptions<NoInfer<T>, NoInfer<TId>, TDropped> = {},
): IComponent {
  const kind = { name: "TreeTable", Order: TreeOrder, UseRows: UseTreeRows };
  return View(kind, { items, idOf, childrenOf }, columns, options);
}
