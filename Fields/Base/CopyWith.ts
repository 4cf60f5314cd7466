// A setter may tell an observer, or write to storage that a copy shares with its original. So a setter runs only on a
// copy that has no way back to the original.
import { Attempt, DescriptorOf, DescriptorsOf, IsObject } from "./Properties";

export type Components = Record<string, unknown>;

const changesOf = /*#__PURE__*/ new WeakMap<object, Components>();

/** The changes that a copy was made with, so that they can be made to the original. After this it is a value like any. */
export function TakeChanges(copy: unknown): Components | undefined {
  const changes = changesOf.get(copy as object);
  changesOf.delete(copy as object);
  return changes;
}

/** A copy of an object, of the same class, with some properties changed. The original hears nothing of it. */
export function CopyWith<T extends object>(value: T, changes: object): T {
  const original = (value ?? {}) as Components;
  const parts = changes as Components;
  const copy = ByFields(original, parts) ?? Attempt(() => ByConstructor(original, parts)) ?? StandIn(original, parts);
  changesOf.set(copy, parts);
  return copy as T;
}

const WithFields = (object: Components, fields: Components): Components =>
  Object.defineProperties(object, Object.getOwnPropertyDescriptors({ ...fields }));

const ShallowCopy = (original: Components): Components =>
  WithFields(Object.create(Object.getPrototypeOf(original)), original);

/** For an object whose components are fields, or accessors over fields of its own, such as `_x`. */
function ByFields(original: Components, changes: Components): Components | undefined {
  const copy = ShallowCopy(original);
  const isSelfContained = !Object.values(copy).some(IsObject);
  for (const [key, value] of Object.entries(changes)) {
    const { get, set } = DescriptorOf(copy, key) ?? DescriptorOf(original, key) ?? {};
    const field = get ? Object.keys(copy).find((field) => Backs(copy, field, key)) : key;
    if (field === undefined) return undefined;
    if (set && isSelfContained) copy[key] = value;
    else WithFields(copy, { [field]: value });
  }
  return copy;
}

/** Whether a getter returns whatever is in a field. */
function Backs(object: Components, field: string, key: string): boolean {
  const probe = Math.PI;
  const Read = (value: number): unknown => Attempt(() => WithFields(ShallowCopy(object), { [field]: value })[key]);
  return Read(probe) === probe && Read(-probe) === -probe;
}

/** For an object whose state is private, as a `DOMPoint`'s is, if a new one can be given all that it shows. */
function ByConstructor(original: Components, changes: Components): Components | undefined {
  const shallow = ShallowCopy(original);
  // State that a copy can read is not private. It is kept somewhere else, where a new object might write too.
  if (Object.keys(changes).some((key) => Attempt(() => shallow[key]) !== undefined)) return undefined;
  const copy = new (original.constructor as new () => Components)();
  const getters = Object.entries(DescriptorsOf(original)).filter(([, descriptor]) => descriptor!.get);
  for (const [key, descriptor] of getters) if (descriptor!.set && !IsObject(original[key])) copy[key] = original[key];
  const IsKept = ([key, descriptor]: (typeof getters)[number]): boolean =>
    Object.is(copy[key], original[key]) || (!descriptor!.set && IsObject(original[key]));
  if (!getters.every(IsKept)) return undefined;
  Object.assign(copy, changes);
  // Its own functions may be bound to it.
  const fields = Object.entries(original).filter(([key]) => !(key in changes) && typeof copy[key] !== "function");
  return WithFields(copy, Object.fromEntries(fields));
}

/** For any other object: one that reads the same, with fields in place of the accessors that would not work on it. */
function StandIn(original: Components, changes: Components): Components {
  const copy = WithFields(ShallowCopy(original), changes);
  const accessors = Object.entries(DescriptorsOf(original)).filter(([key, each]) => each!.get && !(key in changes));
  const Fix = (key: string): unknown => WithFields(copy, { [key]: Attempt(() => original[key]) });
  for (const [key, descriptor] of accessors) if (descriptor!.set) Fix(key);
  // A getter that computes from the others still works.
  for (const [key] of accessors) if (Attempt(() => copy[key]) === undefined) Fix(key);
  return copy;
}
