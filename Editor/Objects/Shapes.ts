// What the inspector, the history and presets agree on: which sorts of value there are, and how each is read and written.
import { IsMutableValue, MutableDictionary, MutableList, type IMutableValue } from "../../Runtime";

/** A `MutableValue`, a binding, a `Derive`, or a user's own. */
export interface IBox extends IMutableValue {
  Value: unknown;
  readonly IsReadOnly?: boolean;
  NotifyChanged?(): void;
}

/** A typed array counts as an array. */
export type Sequence = unknown[] | MutableList<unknown> | Set<unknown>;

export type Keyed = Map<unknown, unknown> | MutableDictionary<unknown, unknown>;

export type Properties = Record<string, unknown>;

export const IsObject = (value: unknown): value is Properties => typeof value === "object" && value !== null;

/** Whether it was written as `{ … }`, in any window. */
export function IsPlain(value: unknown): value is Properties {
  if (!IsObject(value)) return false;
  const prototype: unknown = Object.getPrototypeOf(value);
  return !prototype || !Object.getPrototypeOf(prototype);
}

export const IsBox = (value: unknown): value is IBox => IsMutableValue(value) && "Value" in value;

export const IsTypedArray = (value: unknown): boolean => ArrayBuffer.isView(value) && "length" in value;

export const IsSequence = (value: unknown): value is Sequence =>
  Array.isArray(value) || value instanceof MutableList || value instanceof Set || IsTypedArray(value);

export const IsKeyed = (value: unknown): value is Keyed => value instanceof Map || value instanceof MutableDictionary;

/** Whether an object is best known by its properties, unlike a promise, an element or a window. */
export const HasProperties = (value: unknown): value is Properties =>
  IsObject(value) &&
  !(value instanceof Date || value instanceof RegExp || value instanceof Promise) &&
  !(value instanceof WeakMap || value instanceof WeakSet || value instanceof ArrayBuffer) &&
  !("ownerDocument" in value || ("window" in value && value.window === value));

export const CountOf = (collection: Sequence | Keyed): number =>
  "Count" in collection ? collection.Count : "size" in collection ? collection.size : collection.length;

export const CanResize = (collection: Sequence | Keyed): boolean =>
  Array.isArray(collection) ? Object.isExtensible(collection) : !IsTypedArray(collection);

/** Makes `items` the contents of a sequence, in place. */
export function WriteItems(sequence: Sequence, items: readonly unknown[]): void {
  if (sequence instanceof MutableList) return sequence.Replace(items);
  if (sequence instanceof Set) {
    sequence.clear();
    return items.forEach((item) => sequence.add(item));
  }
  if (sequence.length > items.length) sequence.length = items.length;
  items.forEach((item, index) => (sequence[index] = item));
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

/** An object's own enumerable keys, then those of its classes' getters. It runs no getter. */
export function KeysOf(object: object): string[] {
  const keys = new Set(Object.keys(object));
  let prototype = Object.getPrototypeOf(object) as object | null;
  for (; prototype && Object.getPrototypeOf(prototype); prototype = Object.getPrototypeOf(prototype) as object) {
    for (const [key, { get }] of Object.entries(Object.getOwnPropertyDescriptors(prototype))) if (get) keys.add(key);
  }
  return [...keys];
}

export const SameItems = (a: readonly unknown[], b: readonly unknown[]): boolean =>
  a.length === b.length && a.every((item, index) => Object.is(item, b[index]));

export const MessageOf = (error: unknown): string =>
  IsObject(error) ? String(error.message ?? "An object was thrown.") : String(error);
