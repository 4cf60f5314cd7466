// Which properties an object has, and how each is reached. Listing them runs no getter.
import { MutableDictionary, MutableList } from "../../Runtime";

export type Properties = Record<string, unknown>;

export const IsObject = (value: unknown): value is Properties => typeof value === "object" && value !== null;

/** Whether it was written as `{ … }`, in any window. */
export function IsPlain(value: unknown): value is Properties {
  if (!IsObject(value)) return false;
  const prototype: unknown = Object.getPrototypeOf(value);
  return prototype === Object.prototype || !prototype || !Object.getPrototypeOf(prototype);
}

/** A property, own or inherited. */
export function DescriptorOf(owner: unknown, key: PropertyKey): PropertyDescriptor | undefined {
  for (let object = owner; Object(object) === object; object = Object.getPrototypeOf(object)) {
    const descriptor = Object.getOwnPropertyDescriptor(object, key);
    if (descriptor) return descriptor;
  }
  return undefined;
}

export const HasSetter = (owner: object, key: PropertyKey): boolean => !!DescriptorOf(owner, key)?.set;

export function CanAssign(owner: object, key: PropertyKey): boolean {
  const descriptor = DescriptorOf(owner, key);
  return !!(descriptor?.set ?? descriptor?.writable);
}

/** Whether an object shares its prototype's value for a key, until it is assigned one of its own. */
export const IsInherited = (owner: object, key: PropertyKey): boolean =>
  !Object.hasOwn(owner, key) && !!DescriptorOf(owner, key)?.writable;

/** A property's value, or `undefined` if its getter throws. */
export function ReadSafely(owner: Properties, key: string): unknown {
  try {
    return owner[key];
  } catch {
    return undefined;
  }
}

/** Whether a getter makes a new object each time, so that an edit inside that object would be lost. */
export function GivesCopies(owner: Properties, key: string): boolean {
  if (!DescriptorOf(owner, key)?.get) return false;
  const value = ReadSafely(owner, key);
  return IsObject(value) && value !== ReadSafely(owner, key);
}

const gettersByClass = /*#__PURE__*/ new WeakMap<object, readonly string[]>();

function GettersOf(prototype: object | null): readonly string[] {
  const base = prototype && (Object.getPrototypeOf(prototype) as object | null);
  if (!base) return [];
  let getters = gettersByClass.get(prototype);
  if (!getters) {
    const own = Object.entries(Object.getOwnPropertyDescriptors(prototype)).filter(([, { get }]) => get);
    getters = [...new Set([...own.map(([key]) => key), ...GettersOf(base)])];
    gettersByClass.set(prototype, getters);
  }
  return getters;
}

/** An object's own enumerable keys, then those of its classes' getters. */
export function AllKeysOf(object: object): string[] {
  if (IsPlain(object)) return Object.keys(object);
  const getters = GettersOf(Object.getPrototypeOf(object) as object | null);
  return getters.length ? [...new Set([...Object.keys(object), ...getters])] : Object.keys(object);
}

/** Whether it is `_x` beside a setter `x`. Writing it would go behind the setter's back. */
export const IsBackingField = (owner: object, key: string): boolean => key[0] === "_" && HasSetter(owner, key.slice(1));

/** The keys through which an object is read and written: all but its backing fields. */
export const KeysOf = (object: object): string[] => AllKeysOf(object).filter((key) => !IsBackingField(object, key));

/** Whether any of an object's properties has a setter, and so a write to it may change more than was written. */
export const HasSetters = (object: object): boolean =>
  !ArrayBuffer.isView(object) && AllKeysOf(object).some((key) => HasSetter(object, key));

/** Whether a class marks a member as its own business. */
export const IsPrivate = (owner: object, key: string): boolean => key[0] === "_" && !IsPlain(owner);

/** Whether it is, by its name, a flag or a counter through which a class knows that it has changed. */
export const IsChangeMark = (owner: object, key: string): boolean =>
  !IsPlain(owner) && /dirty|needsUpdate|didChange|^version$|(update|change)(Id|Tick|Flags)/i.test(key);

/** Whether it is such a mark that only its class's setters should touch. Setting it back would hide their writes. */
export const IsSettersMark = (owner: object, key: string): boolean =>
  IsPrivate(owner, key) && IsChangeMark(owner, key) && HasSetters(owner);

/** Adds or overwrites a property. An assignment would take `__proto__` for the prototype. */
export const DefineProperty = (owner: object, key: string, value: unknown): object =>
  Object.defineProperty(owner, key, { value, writable: true, enumerable: true, configurable: true });

/** The name of an object's class. A minifier changes those of our own, and presets need them to stay. */
export function ClassNameOf(value: object): string {
  if (value instanceof MutableList) return "MutableList";
  if (value instanceof MutableDictionary) return "MutableDictionary";
  const type: unknown = DescriptorOf(Object.getPrototypeOf(value), "constructor")?.value;
  // Bundlers rename a class to `_Texture` or `Texture$1`.
  return String(DescriptorOf(type, "name")?.value ?? "").replace(/^_+|\$\d+$/g, "") || "Object";
}

export const MessageOf = (error: unknown): string =>
  IsObject(error) ? String(error.message ?? "An object was thrown.") : String(error);
