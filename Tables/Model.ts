import { UseProperties, type IProperties } from "../Editor";
import type { IRowSource, IVirtualRow, IVirtualRows } from "../Layout";
import { MutableList, MutableValue, Track, Untracked, type ComponentId, type IValueSource } from "../Runtime";
import { UseTranslate, type Translate } from "../Utils";
import { Editing } from "./Cells/Editing";
import { ReadColumns, type IAnyColumn, type IColumnHost, type TableColumn } from "./Columns/Column";
import { ColumnLayout } from "./Columns/Layout";
import type { IColumnState } from "./Columns/Types";
import { Cursor } from "./Cursor";
import type { ISortKey, ITableOptions, ITreeTableOptions } from "./Options";
import type { IArranged, Order } from "./Order/Order";

export type AnyOptions = ITreeTableOptions<object> & ITableOptions<object>;

/** How many items are looked at to tell what an empty cell may hold. */
const MaxSamples = 20_000;

let collator: Intl.Collator | undefined;

/** The state of one table. */
export class Model implements IColumnHost {
  options!: AnyOptions;
  items!: Iterable<object>;
  Translate!: Translate;
  properties!: IProperties<object>;
  columns: readonly TableColumn[] = [];
  layout!: ColumnLayout;
  rows!: IVirtualRows<object>;
  /** The keys of the sort whose columns are there. */
  sort: readonly ISortKey[] = [];
  scroller?: HTMLElement;
  /** The width of the rows' headings, or 0. */
  numbersWidth = 0;

  readonly cursor: Cursor = new Cursor(this);
  readonly editing: Editing = new Editing(this);
  /** How far the view is scrolled sideways, and its width. The first value serves where there is no layout. */
  readonly scrolled = new MutableValue(0);
  readonly width = new MutableValue(1200);
  /** Whether the table ran right to left when it was last measured. */
  readonly runsLeft = new MutableValue(false);
  /** Why the last command changed nothing. */
  readonly message = new MutableValue("");
  /** The column whose menu is open, and where its heading is. */
  readonly menu = new MutableValue<{ readonly id: string; readonly left: number } | undefined>(undefined);
  /** Each row on the page has one, which renders it again if its values have changed. */
  readonly checks = new Set<(isEdit: boolean) => void>();

  /** Changes after the rows or the columns may have. */
  readonly updates = new MutableValue(undefined);

  readonly #ownSort = new MutableValue<readonly ISortKey[]>([]);
  readonly #ownState = new MutableValue<IColumnState>({});
  /** The app's holders may be ones that are not tracked. */
  readonly #changes = new MutableValue(undefined);
  readonly #samples = new Map<string, unknown>();
  #mostRows = 0;

  constructor(readonly order: Order) {}

  get isReadOnly(): boolean {
    return !!this.options.readOnly;
  }

  get isRightToLeft(): boolean {
    return this.scroller!.ownerDocument.defaultView!.getComputedStyle(this.scroller!).direction === "rtl";
  }

  get focused(): Element | null {
    return (this.scroller!.getRootNode() as Document).activeElement ?? null;
  }

  /** The `aria-colindex` of the first column. */
  get firstIndex(): number {
    return this.numbersWidth ? 2 : 1;
  }

  get state(): IColumnState {
    return (this.options.columnState ?? this.#ownState).Value;
  }

  /** A state call. It reads the columns and the items, on behalf of the running body. */
  Update(source: IRowSource<object>, columns: readonly IAnyColumn[], options: AnyOptions): IArranged {
    Track(this.#changes);
    if (options.newItem && !(source.items instanceof MutableList)) {
      throw new TypeError("A Table with newItem adds to its items, which must be a MutableList.");
    }
    this.options = options;
    this.items = source.items;
    this.Translate = UseTranslate();
    this.properties = UseProperties<object>({
      ...options,
      onValueChanged: ({ Object: Item, Path, Value }) => {
        this.order.Hold(Item);
        if (!this.editing.current.Value) this.cursor.Follow(this.order.IdOf(Item), Path[0] as string);
        return this.options.onValueChanged?.({ Item, Key: Path[0] as string, Value });
      },
    });
    this.columns = ReadColumns(columns, this);
    for (const [id, sample] of this.#samples) if (sample === undefined) this.#samples.delete(id);

    const keys: unknown = (options.sort ?? this.#ownSort).Value;
    const ColumnOf = (key: ISortKey): TableColumn | undefined => this.columns.find(({ id }) => id === key?.id);
    const NameOf = (sort: readonly ISortKey[]): string => sort.map((key) => `${!key.descending}:${key.id}`).join("\n");
    const sort = (Array.isArray(keys) ? (keys as ISortKey[]) : []).filter((key) => ColumnOf(key)?.isSortable);
    if (NameOf(sort) !== NameOf(this.sort)) this.cursor.ForgetRange();
    this.sort = sort;
    collator ??= new Intl.Collator(undefined, { numeric: true });
    return this.order.Update({
      source,
      options,
      sortName: NameOf(sort),
      Sorters: () => sort.map((key) => ColumnOf(key)!.Sorter(!!key.descending)),
      texts: (options.collator ?? collator).compare,
      filter: options.filter,
      editedId: Untracked(() => this.editing.current.Value?.rowId),
    });
  }

  SetRows(rows: IVirtualRows<object>): void {
    this.rows = rows;
    this.#mostRows = Math.max(this.#mostRows, rows.Count);
    this.numbersWidth = this.options.rowNumbers ? Math.max(40, 14 + 8 * String(this.#mostRows).length) : 0;
    this.layout = new ColumnLayout(this.columns, this.state, (rows.HasGrip ? 24 : 0) + this.numbersWidth);
  }

  /** What a row is called in its heading, and in a message. */
  NumberOf({ item, position }: IVirtualRow<object>): string | number {
    const { rowNumbers } = this.options;
    return typeof rowNumbers === "function" ? rowNumbers(item) : position + 1;
  }

  /** Brings back an item that the filter hides. */
  Show(id: ComponentId): void {
    this.order.Show(id);
    this.#changes.NotifyChanged();
  }

  SampleOf(column: TableColumn): unknown {
    if (!this.#samples.has(column.id))
      this.#samples.set(
        column.id,
        Untracked(() => this.#FindSample(column)),
      );
    return this.#samples.get(column.id);
  }

  SetSort(sort: readonly ISortKey[]): void {
    this.#Assign(this.options.sort ?? this.#ownSort, sort);
  }

  ChangeState(change: IColumnState): void {
    this.#Assign(this.options.columnState ?? this.#ownState, { ...this.state, ...change });
  }

  #Assign<T>(holder: IValueSource<T>, value: T): void {
    holder.Value = value;
    this.#changes.NotifyChanged();
  }

  #FindSample(column: TableColumn): unknown {
    let count = 0;
    for (const item of column.hasValues ? this.order.All() : []) {
      const value = column.Read(item);
      if (value != null && value !== "") return value;
      if (++count > MaxSamples) break;
    }
    return undefined;
  }
}
