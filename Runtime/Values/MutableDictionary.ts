import { IsChange } from "../Basics/Equality";
import { Collection } from "./Collection";
import { OwnSource } from "./Observable";
import { Read } from "./Tracking";
import { Notify } from "./Updates";

/**
 * A link in the chain of a dictionary's edits, which is empty until its edit is made. The dictionary holds only the
 * empty one at the end, so it keeps no history, and no key that it has lost.
 */
interface IEditLink<TKey> {
  /** With no `keys`, any may have changed. */
  edit?: { readonly keys: readonly TKey[] | undefined; readonly next: IEditLink<TKey> };
}

/** A map that renders its readers again when it changes, or when a value that is a mutable value does. */
export class MutableDictionary<TKey, TValue> extends Collection implements Iterable<[TKey, TValue]> {
  readonly #entries: Map<TKey, TValue>;
  /** There is none until someone follows the keys. */
  #end?: IEditLink<TKey>;

  constructor(entries: Iterable<readonly [TKey, TValue]> = []) {
    super();
    this.#entries = new Map(entries);
    for (const value of this.#entries.values()) this[OwnSource].Hold(value);
  }

  /** How many entries there are. It follows only which keys there are. */
  get Count(): number {
    return this.#ReadKeys().size;
  }

  /** The keys, in the order in which they were added. It follows only which keys there are. */
  get Keys(): TKey[] {
    return [...this.#ReadKeys().keys()];
  }

  get Values(): TValue[] {
    return [...this.#Read().values()];
  }

  /** The value for a key, or `undefined` if there is none. */
  Get(key: TKey): TValue | undefined {
    return this.#Read().get(key);
  }

  /** Storing an object, even the same one, is a change. */
  Set(key: TKey, value: TValue): void {
    const contents = this[OwnSource];
    const isNew = !this.#entries.has(key);
    const old = this.#entries.get(key);
    if (!isNew && !IsChange(old, value)) return;
    this.#entries.set(key, value);
    contents.Hold(value);
    contents.Release(old);
    this.#Record([key]);
    if (isNew) contents.StructureChanged();
    else Notify(contents);
  }

  /** Removes a key. Answers whether it was there. */
  Remove(key: TKey): boolean {
    const old = this.#entries.get(key);
    if (!this.#entries.delete(key)) return false;
    this[OwnSource].Release(old);
    this.#Record([key]);
    this[OwnSource].StructureChanged();
    return true;
  }

  ContainsKey(key: TKey): boolean {
    return this.#ReadKeys().has(key);
  }

  Clear(): void {
    if (!this.#entries.size) return;
    this.#entries.clear();
    this[OwnSource].ReleaseAll();
    this.#Record(undefined);
    this[OwnSource].StructureChanged();
  }

  /** Goes over the entries as they are now, so the dictionary may be edited meanwhile. */
  [Symbol.iterator](): Iterator<[TKey, TValue]> {
    return [...this.#Read()].values();
  }

  /**
   * Returns a function that lists the keys stored or removed from now on, in order and with repeats. After a `Clear` it
   * gives `undefined`. Neither counts as a read.
   */
  FollowKeys(): () => TKey[] | undefined {
    this.#end ??= {};
    const start = this.#end;
    return () => {
      const keys: TKey[] = [];
      for (let { edit } = start; edit; edit = edit.next.edit) {
        if (!edit.keys) return undefined;
        keys.push(...edit.keys);
      }
      return keys;
    };
  }

  #Record(keys: TKey[] | undefined): void {
    if (!this.#end) return;
    const next = {};
    this.#end.edit = { keys, next };
    this.#end = next;
  }

  #Read(): Map<TKey, TValue> {
    Read(this[OwnSource]);
    return this.#entries;
  }

  #ReadKeys(): Map<TKey, TValue> {
    Read(this[OwnSource].narrower);
    return this.#entries;
  }
}
