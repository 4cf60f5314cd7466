// Takes the app's values apart for display. Call these untracked. They run no getter and compute no `Derive`.
import { MutableDictionary, MutableList, MutableValue, ValueReference, type IMutableValue } from "../../Runtime";
import { Component } from "../../Runtime/Internal";
import { TagOf } from "./Places";

/** A value, and how to change it where it is held. */
export interface IHeld {
  readonly value: unknown;
  readonly Set?: (value: unknown) => void;
  /** Tells the app that something inside the value was edited. Without it, nothing inside may be. */
  readonly Notify?: () => void;
  /** For a getter or a `Derive`, whose value costs a call into the app. */
  readonly Compute?: () => unknown;
}

export interface IPart extends IHeld {
  readonly key: string;
  readonly name: string;
}

/** A property, own or inherited, found without running it. */
function Find(value: unknown, key: string): PropertyDescriptor | undefined {
  for (let object = value; Object(object) === object; object = Object.getPrototypeOf(object)) {
    const property = Object.getOwnPropertyDescriptor(object, key);
    if (property) return property;
  }
  return undefined;
}

export function IsWatchable(value: unknown): value is IMutableValue {
  try {
    return typeof Find(value, "Subscribe")?.value === "function";
  } catch {
    // A revoked proxy.
    return false;
  }
}

const IsNode = (value: unknown): value is Node => !!Find(value, "ownerDocument")?.get && !!Find(value, "nodeType");

/** Looks through boxes, to the value in them. */
export function Unwrap(held: IHeld): IHeld {
  for (const seen = new Set(); !seen.has(held.value);) {
    const box = held.value;
    seen.add(box);
    if (box instanceof MutableValue) {
      held = { value: box.Value, Set: (value) => (box.Value = value), Notify: () => box.NotifyChanged() };
    } else if (box instanceof ValueReference) {
      const Notify = (): void => box.NotifyChanged();
      held = { value: box.Value, Set: (value) => ((box.Value = value), Notify()), Notify };
    } else if (IsWatchable(box) && Find(box, "IsReadOnly")?.value === true) {
      return { value: undefined, Compute: () => (box as unknown as { Value: unknown }).Value };
    }
  }
  return held;
}

export const HasParts = (value: unknown): boolean =>
  typeof value === "object" && !!value && !IsNode(value) && !(value instanceof Component || value instanceof Date);

function Take<T>(items: Iterable<T>, limit: number): T[] {
  const taken = [];
  for (const item of items) if (taken.push(item) >= limit) break;
  return taken;
}

/** The first items or properties of a value. */
export function PartsOf({ value, Notify }: IHeld, limit: number): IPart[] {
  if (!HasParts(value)) return [];
  const Item = (i: number, item: unknown, name = String(i)): IPart => ({ key: `${i}`, name, value: item, Notify });
  const KeyText = (key: unknown): string => (typeof key === "string" ? key : Summary(key));
  const InPlace = (write: (next: unknown) => unknown): IHeld["Set"] => Notify && ((next) => (write(next), Notify()));

  if (value instanceof MutableList) {
    return Array.from({ length: Math.min(value.Count, limit) }, (_, i) => {
      const item = value.Get(i);
      // The list may have changed since it was looked at.
      const Set = (next: unknown): unknown => i < value.Count && value.Set(i, next);
      return { ...Item(i, item), Set, Notify: () => i < value.Count && value.Set(i, value.Get(i)) };
    });
  }
  if (value instanceof MutableDictionary) {
    return Take(value, limit).map(([key, item], i) => ({
      ...Item(i, item, KeyText(key)),
      Set: (next) => value.ContainsKey(key) && value.Set(key, next),
      Notify: () => value.ContainsKey(key) && value.Set(key, value.Get(key)),
    }));
  }
  if (value instanceof Map) {
    const Part = ([key, item]: [unknown, unknown], i: number): IPart => ({
      ...Item(i, item, KeyText(key)),
      Set: InPlace((next) => value.set(key, next)),
    });
    return Take(value, limit).map(Part);
  }
  if (value instanceof Set) return Take(value, limit).map((item, i) => Item(i, item));

  const object = value as Record<string, unknown>;
  const keys = IsIndexed(value)
    ? Array.from({ length: Math.min(value.length, limit) }, (_, i) => String(i))
    : [...new Set([...Object.keys(object), ...GettersOf(object)])].slice(0, limit);
  return keys.map((key) => {
    const property = Find(object, key);
    if (property?.get) return { key, name: key, value: undefined, Compute: () => object[key] };
    const Set = property?.writable ? InPlace((next) => (object[key] = next)) : undefined;
    return { key, name: key, value: property?.value, Set, Notify };
  });
}

const IsIndexed = (value: unknown): value is ArrayLike<unknown> =>
  Array.isArray(value) || (ArrayBuffer.isView(value) && "length" in value);

/** The getters of an object's classes, which are all that shows of private state. */
function GettersOf(object: object): string[] {
  const names = [];
  for (
    let type = Object.getPrototypeOf(object);
    type && Object.getPrototypeOf(type);
    type = Object.getPrototypeOf(type)
  ) {
    for (const [name, { get }] of Object.entries(Object.getOwnPropertyDescriptors(type))) if (get) names.push(name);
  }
  return names;
}

/** A few words for a value. */
export function Summary(value: unknown): string {
  if (typeof value === "string") return JSON.stringify(value.length > 200 ? `${value.slice(0, 200)}…` : value);
  if (typeof value === "function") return `ƒ ${Find(value, "name")?.value ?? ""}`.trim();
  if (typeof value === "bigint") return `${value}n`;
  if (typeof value !== "object" || !value) return String(value);
  if (value instanceof Component) return `${value.kind.name || "Body"}(…)`;
  if (value instanceof Date) return value.toJSON() ?? "Invalid Date";
  if (IsNode(value)) return TagOf(value);
  if (value instanceof MutableList) return `MutableList(${value.Count})`;
  if (value instanceof MutableDictionary) return `MutableDictionary(${value.Count})`;
  const name = String(Find(Find(Object.getPrototypeOf(value), "constructor")?.value, "name")?.value || "Object");
  if (value instanceof Map || value instanceof Set) return `${name}(${value.size})`;
  if (value instanceof Error) return `${name}: ${value.message}`;
  return IsIndexed(value) ? `${name}(${value.length})` : name;
}
