import { IsChange, Same } from "../Basics/Equality";
import { Collection } from "./Collection";
import { OwnSource } from "./Observable";
import { Read } from "./Tracking";

/**
 * One edit of a list. The list holds only its latest edit, and each edit holds the one after it.
 * So a follower that keeps an edit can replay all since, and a list with no follower keeps no history.
 */
export interface IListEdit<T> {
  /**
   * "splice": `Count` items at `Index` gave way to `Added`. "move": the item at `Index` went to `To`.
   * "swap": those at `Index` and `To` traded places. "reset": anything may have changed, so read the list again.
   */
  readonly Kind: "splice" | "move" | "swap" | "reset";
  readonly Index: number;
  readonly Count: number;
  readonly To: number;
  readonly Added: readonly T[];
  /** The edit after this one, once there is one. */
  readonly Next: IListEdit<T> | undefined;
}

interface ILatestEdit<T> extends IListEdit<T> {
  Next: IListEdit<T> | undefined;
}

/** A list that renders its readers again when it changes, or when an element that is a mutable value does. */
export class MutableList<T> extends Collection implements Iterable<T> {
  #items: T[];
  #edit: ILatestEdit<T> = { Kind: "reset", Index: 0, Count: 0, To: 0, Added: [], Next: undefined };

  constructor(items: Iterable<T> = []) {
    super();
    this.#items = [...items];
    for (const item of this.#items) this[OwnSource].Hold(item);
  }

  /** How many items there are. It does not follow changes inside them. */
  get Count(): number {
    Read(this[OwnSource].narrower);
    return this.#items.length;
  }

  /**
   * The last edit so far. Keep it, and its `Next` leads through all later ones, so that a view or an index can catch
   * up at a cost that grows with the change. Like `Count`, it does not follow changes inside the items.
   */
  get LatestEdit(): IListEdit<T> {
    Read(this[OwnSource].narrower);
    return this.#edit;
  }

  Get(index: number): T {
    return this.#Read()[this.#Check(index)]!;
  }

  /** Storing an object, even the same one, is a change, and renders that item again. */
  Set(index: number, item: T): void {
    if (IsChange(this.#items[this.#Check(index)], item)) this.#Splice(index, 1, [item]);
  }

  Add(item: T): void {
    this.#Splice(this.#items.length, 0, [item]);
  }

  AddRange(items: Iterable<T>): void {
    const added = [...items];
    if (added.length) this.#Splice(this.#items.length, 0, added);
  }

  Insert(index: number, item: T): void {
    this.#Splice(this.#Check(index, 1), 0, [item]);
  }

  /** Removes the first item that is `item`. Answers whether there was one. */
  Remove(item: T): boolean {
    const index = IndexOf(this.#items, item);
    if (index >= 0) this.RemoveAt(index);
    return index >= 0;
  }

  RemoveAt(index: number): void {
    this.#Splice(this.#Check(index), 1, []);
  }

  /** Removes the items that pass the test. Returns how many did. */
  RemoveAll(test: (item: T, index: number) => boolean): number {
    const kept = this.#items.filter((item, index) => !test(item, index));
    const count = this.#items.length - kept.length;
    if (count) this.Replace(kept);
    return count;
  }

  Clear(): void {
    this.Replace([]);
  }

  /** Replaces all the items, as one change. */
  Replace(items: Iterable<T>): void {
    const old = this.#items;
    this.#items = [...items];
    if (old.length || this.#items.length) this.#Record("reset", 0, 0, old, this.#items);
  }

  /** Moves an item, so that it ends at index `to`. */
  Move(from: number, to: number): void {
    if (this.#Check(from) === this.#Check(to)) return;
    this.#items.splice(to, 0, this.#items.splice(from, 1)[0]!);
    this.#Record("move", from, to);
  }

  Swap(first: number, second: number): void {
    if (this.#Check(first) === this.#Check(second)) return;
    const items = this.#items;
    [items[first], items[second]] = [items[second]!, items[first]!];
    this.#Record("swap", first, second);
  }

  /** A stable sort. With no comparer, items are ordered by `<`, so numbers sort as numbers. */
  Sort(compare = (a: T, b: T): number => (a < b ? -1 : +(a > b))): void {
    this.Replace([...this.#items].sort(compare));
  }

  /** The index of the first item that is `item`, or -1. */
  IndexOf(item: T): number {
    return IndexOf(this.#Read(), item);
  }

  Contains(item: T): boolean {
    return this.#Read().includes(item);
  }

  /** Maps the items to a new array. */
  Select<TResult>(selector: (item: T, index: number) => TResult): TResult[] {
    return this.ToArray().map(selector);
  }

  ToArray(): T[] {
    return this.#Read().slice();
  }

  /** Goes over the items as they are now, so the list may be edited meanwhile. */
  [Symbol.iterator](): Iterator<T> {
    return this.ToArray().values();
  }

  #Read(): T[] {
    Read(this[OwnSource]);
    return this.#items;
  }

  #Check(index: number, beyond = 0): number {
    const { length } = this.#items;
    if (Number.isInteger(index) && index >= 0 && index < length + beyond) return index;
    throw new RangeError(`Index ${index} is out of range for a list of ${length}.`);
  }

  #Splice(index: number, count: number, added: T[]): void {
    this.#Record("splice", index, 0, Splice(this.#items, index, count, added), added);
  }

  #Record(kind: IListEdit<T>["Kind"], index: number, to: number, removed: T[] = [], added: T[] = []): void {
    const contents = this[OwnSource];
    for (const item of added) contents.Hold(item);
    for (const item of removed) contents.Release(item);
    const edit: ILatestEdit<T> = {
      Kind: kind,
      Index: index,
      Count: removed.length,
      To: to,
      Added: kind === "splice" ? added : [],
      Next: undefined,
    };
    this.#edit.Next = edit;
    this.#edit = edit;
    contents.StructureChanged();
  }
}

const IndexOf = <T>(items: readonly T[], item: T): number =>
  item === item ? items.indexOf(item) : items.findIndex((other) => Same(other, item));

/** As `Array.splice`, for the edits that a list makes: many items are only ever added at the end. */
export function Splice<T>(items: T[], index: number, count: number, added: readonly T[]): T[] {
  if (index < items.length) return items.splice(index, count, ...added);
  for (const item of added) items.push(item);
  return [];
}
