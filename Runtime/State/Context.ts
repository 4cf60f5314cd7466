import { Flag } from "../Places/Flags";
import type { IProvided, Place } from "../Places/Place";
import { Invalidate } from "../Places/Scheduler";
import { NextSlot, runningBody } from "../Places/Slots";
import { Find, Where } from "../Places/Tree";
import { Read, Source } from "../Values/Tracking";
import { Notify } from "../Values/Updates";

declare const valueType: unique symbol;

/** A key for a context of any type. */
export interface IContextKey<T> {
  readonly Name: string;
  readonly [valueType]?: (value: T) => T;
}

/** A class, as the key of its instances. */
export type ClassOf<T> = { readonly prototype: T; readonly name: string } & CallableClass;
// Covers classes with a private or abstract constructor, which no constructor signature does.
type CallableClass = Pick<typeof Function.prototype, "apply">;

const defaults = /*#__PURE__*/ new WeakMap<object, unknown>();

/** Makes a context key. Without a default, `UseContext` throws where nothing provides it. */
export function CreateContext<T>(name: string, ...defaultValue: [defaultValue?: T]): IContextKey<T> {
  const key = { Name: name };
  if (defaultValue.length) defaults.set(key, defaultValue[0]);
  return key;
}

/** Gives descendants an instance, under its class and each of its base classes. */
export function ProvideContext(instance: object): void;
/** Gives descendants a value, under a class or a key from `CreateContext`. */
export function ProvideContext<T>(key: IContextKey<T> | ClassOf<T>, value: NoInfer<T>): void;
export function ProvideContext(first: object, ...rest: unknown[]): void {
  const byInstance = !rest.length;
  const value = byInstance ? first : rest[0];
  const key = byInstance ? ClassOfInstance(first) : first;
  const provided = NextSlot<IProvided>(
    "ProvideContext",
    (place) => (place.provided = { key, byInstance, value, source: new Source(), outer: place.provided }),
  );
  if (provided.key !== key || provided.byInstance !== byInstance) InvalidateReaders(runningBody!);
  const isChanged = !Object.is(provided.value, value);
  Object.assign(provided, { key, byInstance, value });
  if (isChanged) Notify(provided.source);
}

/** The nearest context for a key. It may be called in any order, or under a condition. */
export function UseContext<T>(key: IContextKey<T> | ClassOf<T>): T {
  const place = runningBody;
  const name = typeof key === "function" ? (key as ClassOf<T>).name : (key as IContextKey<T>)?.Name;
  if (!place) throw new Error(`UseContext(${name}) was called outside a body. Call it while a component renders.`);
  place.flags |= Flag.ReadsContext;
  const provided = ProvidedAbove(place, key);
  if (provided) {
    Read(provided.source);
    return provided.value as T;
  }
  if (defaults.has(key)) return defaults.get(key) as T;
  throw new Error(`No context ${name} is provided above ${Where(place)}. Call ProvideContext in an ancestor.`);
}

/** The nearest provider of a key, above a place. */
export function ProvidedAbove(place: Place, key: object): IProvided | undefined {
  for (let provided = place.parent?.provided; provided; provided = provided.outer) {
    if (provided.key === key || (provided.byInstance && Object.prototype.isPrototypeOf.call(key, provided.key!))) {
      return provided;
    }
  }
  return undefined;
}

function ClassOfInstance(instance: unknown): unknown {
  const prototype: unknown = typeof instance === "object" && instance && Object.getPrototypeOf(instance);
  if (prototype && Object.getPrototypeOf(prototype)) return (prototype as object).constructor;
  throw new TypeError(
    "ProvideContext(instance) needs an instance of a class. " +
      "For a plain object or any other value, make a key with CreateContext and call ProvideContext(key, value).",
  );
}

/** When a provider's key changes, any reader below may now find another provider. */
function InvalidateReaders(provider: Place): void {
  Find(provider, (place) => {
    if (place !== provider && place.flags & Flag.ReadsContext) Invalidate(place, true);
    return false;
  });
}
