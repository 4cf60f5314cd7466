import { MutableDictionary, MutableList, MutableValue } from "../../Runtime";
import type { IAnySchema } from "./Schema";
import { IsObject, IsPlain, IsTypedArray } from "./Shapes";

/** A deep copy that shares no object with its original. It throws for an instance that cannot say how it is copied. */
export function Clone(value: unknown, copies = new Map<unknown, unknown>()): unknown {
  if (!IsObject(value)) return value;
  if (copies.has(value)) return copies.get(value);
  const Inner = (inner: unknown): unknown => Clone(inner, copies);
  if (Array.isArray(value) || IsPlain(value)) {
    const copy = Array.isArray(value) ? [] : {};
    copies.set(value, copy);
    for (const [key, inner] of Object.entries(value)) {
      Object.defineProperty(copy, key, { value: Inner(inner), writable: true, enumerable: true, configurable: true });
    }
    return copy;
  }
  return CloneInstance(value, Inner);
}

function CloneInstance(value: object, Inner: (inner: unknown) => unknown): unknown {
  const Entries = (entries: Iterable<[unknown, unknown]>) => Array.from(entries, ([k, v]) => [k, Inner(v)] as const);
  const { Clone: upper, clone = upper } = value as { Clone?: unknown; clone?: unknown };
  if (typeof clone === "function") return clone.call(value);
  if (value instanceof MutableValue) return new MutableValue(Inner(value.Value));
  if (value instanceof MutableList) return new MutableList(Array.from(value, Inner));
  if (value instanceof MutableDictionary) return new MutableDictionary(Entries(value));
  if (value instanceof Map) return new Map(Entries(value));
  if (value instanceof Set) return new Set(Array.from(value, Inner));
  if (value instanceof Date) return new Date(value);
  if (IsTypedArray(value)) return (value as Uint8Array).slice();
  const { name } = value.constructor;
  throw new TypeError(`A new ${name} cannot be made. Give the class a Clone method, or the schema a newItem.`);
}

/** A new item for a collection: the schema's, or else a copy of `like`. */
export function NewItem({ newItem }: IAnySchema, like: unknown): unknown {
  return typeof newItem === "function" ? newItem() : Clone(newItem === undefined ? like : newItem);
}
