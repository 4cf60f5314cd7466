// One way to read and write each sort of collection.
import { MutableDictionary, MutableList } from "../../Runtime";

/** A typed array counts as an array. */
export type Sequence = unknown[] | MutableList<unknown> | Set<unknown>;

export type Keyed = Map<unknown, unknown> | MutableDictionary<unknown, unknown>;

export const IsTypedArray = (value: unknown): boolean => ArrayBuffer.isView(value) && "length" in value;

export const IsSequence = (value: unknown): value is Sequence =>
  Array.isArray(value) || value instanceof MutableList || value instanceof Set || IsTypedArray(value);

export const IsKeyed = (value: unknown): value is Keyed => value instanceof Map || value instanceof MutableDictionary;

export const CountOf = (collection: Sequence | Keyed): number =>
  "Count" in collection ? collection.Count : "size" in collection ? collection.size : collection.length;

export const CanResize = (collection: Sequence | Keyed): boolean =>
  Array.isArray(collection) ? Object.isExtensible(collection) : !IsTypedArray(collection);

export function GetItem(sequence: Sequence, index: number): unknown {
  if (sequence instanceof MutableList) return index >= 0 && index < sequence.Count ? sequence.Get(index) : undefined;
  if (!(sequence instanceof Set)) return sequence[index];
  let position = 0;
  for (const item of sequence) if (position++ === index) return item;
  return undefined;
}

/** Puts `items` in the place of `count` items, in place. */
export function SpliceItems(sequence: Sequence, start: number, count: number, items: readonly unknown[]): void {
  if (sequence instanceof MutableList && count <= 1 && items.length <= 1) {
    if (count && items.length) sequence.Set(start, items[0]);
    else if (count) sequence.RemoveAt(start);
    else if (items.length) sequence.Insert(start, items[0]);
  } else if (count === 1 && items.length === 1 && !(sequence instanceof Set)) {
    (sequence as unknown[])[start] = items[0];
  } else {
    const old = [...sequence];
    WriteItems(sequence, old.slice(0, start).concat(items, old.slice(start + count)));
  }
}

/** Makes `items` the contents of a sequence, in place. */
export function WriteItems(sequence: Sequence, items: readonly unknown[]): void {
  if (sequence instanceof MutableList) return sequence.Replace(items);
  if (sequence instanceof Set) {
    sequence.clear();
    return items.forEach((item) => sequence.add(item));
  }
  const { length } = sequence;
  if (length !== items.length) sequence.length = items.length;
  items.forEach((item, index) => {
    if (index >= length || !Object.is(sequence[index], item)) sequence[index] = item;
  });
}

export const GetEntry = (keyed: Keyed, key: unknown): unknown =>
  keyed instanceof Map ? keyed.get(key) : keyed.Get(key);

export const HasEntry = (keyed: Keyed, key: unknown): boolean =>
  keyed instanceof Map ? keyed.has(key) : keyed.ContainsKey(key);

export const SetEntry = (keyed: Keyed, key: unknown, value: unknown): unknown =>
  keyed instanceof Map ? keyed.set(key, value) : keyed.Set(key, value);

export const RemoveEntry = (keyed: Keyed, key: unknown): unknown =>
  keyed instanceof Map ? keyed.delete(key) : keyed.Remove(key);

export const EntryKeys = (keyed: Keyed): unknown[] => (keyed instanceof Map ? [...keyed.keys()] : keyed.Keys);

/** Makes `entries` the contents of a map or dictionary, in their order. */
export function WriteEntries(keyed: Keyed, entries: ReadonlyMap<unknown, unknown>): void {
  const wanted = [...entries.keys()];
  let kept = 0;
  for (const key of EntryKeys(keyed)) {
    if (kept < wanted.length && Object.is(key, wanted[kept])) kept++;
    else RemoveEntry(keyed, key);
  }
  for (const [key, value] of entries) {
    if (!HasEntry(keyed, key) || !Object.is(GetEntry(keyed, key), value)) SetEntry(keyed, key, value);
  }
}

export const SameItems = (a: readonly unknown[], b: readonly unknown[]): boolean =>
  a.length === b.length && a.every((item, index) => Object.is(item, b[index]));

/** The numbers that an array of integers can hold. It would wrap any other round, or cut it short, without a word. */
export function LimitsOf(sequence: unknown): { min: number; max: number } | undefined {
  if (!IsTypedArray(sequence)) return undefined;
  const { BYTES_PER_ELEMENT: bytes, [Symbol.toStringTag]: name } = sequence as Uint8Array;
  const count = 2 ** (8 * bytes);
  if (name.startsWith("Float")) return undefined;
  return name.includes("Uint") ? { min: 0, max: count - 1 } : { min: -count / 2, max: count / 2 - 1 };
}

/** Whether a typed array can hold a number: exactly if it is of integers, and else but for rounding. */
export function FitsIn(typed: object, value: unknown): boolean {
  const stored = AsStoredIn(typed, value);
  return LimitsOf(typed) ? stored === value : isFinite(stored as number) === isFinite(value as number);
}

/** What a typed array would hold in place of a number. */
export function AsStoredIn(typed: object, value: unknown): unknown {
  const probe = (typed as Uint8Array).slice(0, 1);
  // A subclass, such as Node's Buffer, may slice without copying.
  const own = probe.buffer === (typed as Uint8Array).buffer ? new Uint8Array(1) : probe;
  own[0] = value as number;
  return own[0];
}
