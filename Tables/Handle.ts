import type { IListHandle } from "../Layout";
import { AfterUpdate, Batch, Track, type ComponentId } from "../Runtime";
import type { Model } from "./Model";

/** What a table shows, and commands for it. Its properties are tracked. */
export interface ITableHandle<T = unknown, TId extends ComponentId = ComponentId> extends IListHandle<TId> {
  /** The active cell: the id of its item, and that of its column. */
  readonly Active: { readonly Id: TId; readonly Column: string } | undefined;
  /** How many rows there are, under the filter and in open branches. */
  readonly Count: number;
  /** The items of those rows, in their order. */
  ShownItems(): T[];
  /** Makes a cell the active one, with the focus and the selection. An item that the filter hides is shown, as an edited one is. */
  Focus(id?: TId, column?: string): void;
}

export function HandleOf(model: Model): ITableHandle<object> {
  const Rows = (): Model["rows"] => {
    Track(model.updates);
    return model.rows;
  };
  return {
    get Active() {
      const cell = Rows().Count ? model.cursor.cell : undefined;
      return cell && { Id: cell.row.id, Column: cell.slot.column.id };
    },
    get Count() {
      return Rows().Count;
    },
    ShownItems: () => Array.from({ length: Rows().Count }, (_, position) => model.rows.At(position)!.item),
    ScrollTo: (id, options) => model.rows.Handle.ScrollTo(id, options),
    Focus(id, column) {
      const Go = (): void => {
        if (id !== undefined && !model.rows.Get(id)) model.Show(id);
        model.rows.Reveal(id, (row) => {
          const slot = model.layout.Find(column) ?? model.cursor.slot;
          const isSame = id === undefined && column === undefined;
          if (isSame || !slot) model.rows.Focus(row);
          else model.cursor.MoveTo({ row, slot }, model.rows.IsSelected(row) ? "keep" : undefined);
        });
        if (!model.rows.Count) model.scroller?.focus();
      };
      AfterUpdate(() => Batch(() => model.editing.Finish(Go)));
    },
  };
}
