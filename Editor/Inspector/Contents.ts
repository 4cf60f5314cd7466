import type { IComponent } from "../../Runtime";
import { CanChangeInside, ChangeInside, RecordInside, type ICell } from "../Objects/Cells";
import { CanResize, type Keyed, type Sequence } from "../Objects/Collections";
import type { IAnySchema } from "../Objects/Schema";
import type { Checks } from "./Polling";
import { Narrow } from "./Search";
import { Edit, type IProperty } from "./Session";
import type { IRow } from "./Sorts";

/** What a row lends to the rows inside it. */
export interface IHost {
  Property(property: IProperty): IComponent;
  readonly checks: Checks;
  attempt(action: () => void): void;
}

/** Something inside an object or collection. */
export interface IInner<T> {
  readonly key: unknown;
  readonly label: string;
  readonly schema: IAnySchema;
  CellOf(value: T, parent: ICell, index: number): ICell;
}

/** An object or collection on show. */
export class Contents<T extends object> {
  /** One for each inspected object. */
  readonly values: readonly T[];
  readonly #ancestors: IProperty["ancestors"];

  constructor(
    readonly row: IRow,
    readonly host: IHost,
  ) {
    this.values = row.values as T[];
    this.#ancestors = [...row.ancestors, { value: row.values[0], label: row.label }];
  }

  /** Whether items can be added, removed and moved. */
  get IsEditable(): boolean {
    const { isReadOnly, schema, cells, search } = this.row;
    const collections = this.values as unknown as (Sequence | Keyed)[];
    return (
      !isReadOnly && !schema.fixed && !search.length && collections.every(CanResize) && cells.every(CanChangeInside)
    );
  }

  /** The row of something inside it, which is one of `count`. */
  Row({ key, label, schema, CellOf }: IInner<T>, count: number): IComponent {
    const { session, cells, path, isReadOnly, ancestors, search } = this.row;
    return this.host.Property({
      session,
      cells: cells.map((cell, index) => CellOf(this.values[index]!, cell, index)),
      path: [...path, key],
      label,
      schema,
      isReadOnly: isReadOnly || !!schema.readOnly,
      ancestors: this.#ancestors,
      mayOpen: !ancestors.length && count <= 32,
      search: Narrow(search, key, label, schema),
    });
  }

  /** Changes each of the collections, as one step. */
  Change(name: string, change: (value: T, index: number) => void): void {
    const { row, values } = this;
    // Several objects may share one collection.
    const left = new Set(values);
    this.host.attempt(() =>
      Edit(row, row.session.Translate(name, { label: row.label }), (cell, record, index) => {
        if (!left.delete(values[index]!)) return;
        RecordInside(cell, values[index]!, record);
        ChangeInside(cell, values[index]!, (value) => change(value, index));
      }),
    );
  }
}
