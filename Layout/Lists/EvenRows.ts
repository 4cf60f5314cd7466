// Rows of one height, with no children. It keeps nothing but the items: a row is made when it is asked for, and
// forgotten once it has not been for a while. So a million rows cost no more than their array.
import { MutableList, Untracked, type ComponentId } from "../../Runtime";
import type { IRow } from "./Row";
import type { ISource } from "./Source";
import type { IRevision, IRows, IRowStore } from "./Store";

/** How many rows are made before those that were not asked for meanwhile are forgotten. */
const Generation = 500;
/** This many ids are searched for one by one, before it pays to index them all. */
const MaxSearches = 6;

/** The items in one order. */
class Order<T> {
  #recent = new Map<ComponentId, IRow<T>>();
  #older = new Map<ComponentId, IRow<T>>();
  readonly #missing = new Set<ComponentId>();
  #searches = 0;
  #positions?: Map<ComponentId, number>;

  constructor(
    readonly items: readonly T[],
    readonly idOf: (item: T) => ComponentId,
  ) {}

  /** A row that is only passed over need not be kept. */
  At(position: number, isKept = true): IRow<T> | undefined {
    const { items, idOf } = this;
    const count = items.length;
    if (!(position >= 0 && position < count)) return undefined;
    const item = items[position] as T;
    const id = Untracked(() => idOf(item));
    const row = this.#Known(id) ?? {
      item,
      id,
      position,
      index: position,
      count,
      depth: 0,
      parent: undefined,
      isOpen: false,
    };
    return isKept ? this.#Keep(row) : row;
  }

  Get(id: ComponentId | undefined): IRow<T> | undefined {
    if (id === undefined || this.#missing.has(id)) return undefined;
    return this.#Known(id) ?? this.At(Untracked(() => this.#Search(id)));
  }

  #Search(id: ComponentId): number {
    const { items, idOf } = this;
    if (++this.#searches > MaxSearches) {
      this.#positions ??= new Map(items.map((item, position) => [idOf(item), position]));
      return this.#positions.get(id) ?? -1;
    }
    const position = items.findIndex((item) => idOf(item) === id);
    if (position < 0) this.#missing.add(id);
    return position;
  }

  #Known(id: ComponentId): IRow<T> | undefined {
    return this.#recent.get(id) ?? (this.#older.has(id) ? this.#Keep(this.#older.get(id)!) : undefined);
  }

  #Keep(row: IRow<T>): IRow<T> {
    if (this.#recent.size >= Generation) [this.#older, this.#recent] = [this.#recent, new Map()];
    this.#recent.set(row.id, row);
    return row;
  }
}

export class EvenRows<T> implements IRows<T>, IRowStore<T> {
  readonly isEven = true;
  readonly rows = this;
  #order = new Order<T>([], String);
  /** The array that was last read, or the edit that a list was at. */
  #version: unknown;
  #estimate = 24;
  #measured?: number;

  get count(): number {
    return this.#order.items.length;
  }

  get total(): number {
    return this.count * this.HeightOf();
  }

  Revise({ items, idOf }: ISource<T>): IRevision<T> {
    const version = items instanceof MutableList ? items.LatestEdit : items;
    const isEmpty = version === this.#version;
    const Read = (): readonly T[] => (Array.isArray(items) ? (items as T[]) : Untracked(() => [...items]));
    const next = isEmpty ? this.#order : new Order(Read(), idOf);
    return {
      isEmpty,
      SuccessorOf: (row) => next.Get(row.id),
      Apply: () => ([this.#order, this.#version] = [next, version]),
    };
  }

  Get(id: ComponentId | undefined): IRow<T> | undefined {
    return this.#order.Get(id);
  }

  At(position: number): IRow<T> | undefined {
    return this.#order.At(position);
  }

  Slice(from = 0, to = this.count): IRow<T>[] {
    const length = Math.min(to, this.count) - from;
    return Array.from({ length }, (_, offset) => this.#order.At(from + offset, length < Generation)!);
  }

  StartOf(position: number): number {
    return position * this.HeightOf();
  }

  RowAt(y: number): IRow<T> | undefined {
    return this.At(Math.max(0, Math.min(Math.floor(y / this.HeightOf()), this.count - 1)));
  }

  HeightOf(): number {
    return this.#measured ?? this.#estimate;
  }

  MeasuredHeightOf(): number | undefined {
    return this.#measured;
  }

  SetHeights(heights: readonly (readonly [IRow<T>, number])[]): void {
    this.#measured = heights[0]![1];
  }

  SetEstimate(estimate: number): void {
    this.#estimate = estimate;
  }
}
