import { Batch, MutableValue, Track, type Condition, type IMutableValue } from "../../Runtime";
import { Check } from "../Base/Development";
import { LiveBinding } from "./Live";

/** One property of an object, as a field's source. */
export interface IBinding<T> extends IMutableValue {
  Value: T;
  /** The object that has the property. */
  readonly Owner?: object;
  /** The name of the property. */
  readonly Key?: PropertyKey;
  /** Says that the property was assigned directly, so that its fields show it. */
  NotifyChanged(): void;
}

export interface IBindOptions {
  /** Follows outside changes, also to the components of a vector or a colour, while a field or a body shows it. */
  live?: Condition;
}

class Binding<TObject extends object, TKey extends keyof TObject> implements IBinding<TObject[TKey]> {
  readonly #changes = new MutableValue(0);

  constructor(
    readonly Owner: TObject,
    readonly Key: TKey,
  ) {}

  get Value(): TObject[TKey] {
    Track(this.#changes);
    return this.Owner[this.Key];
  }

  set Value(value: TObject[TKey]) {
    this.Owner[this.Key] = value;
    this.NotifyChanged();
  }

  NotifyChanged(): void {
    this.#changes.NotifyChanged();
  }

  Subscribe(listener: () => void): () => void {
    return this.#changes.Subscribe(listener);
  }
}

const bindings = /*#__PURE__*/ new WeakMap<object, Map<PropertyKey, IBinding<unknown>>>();
const liveBindings = /*#__PURE__*/ new WeakMap<IBinding<unknown>, IBinding<unknown>>();

/** To an object, `0` and `"0"` are one key. */
const NameOf = (key: PropertyKey): PropertyKey => (typeof key === "number" ? String(key) : key);

/** A property as a two-way source. One object and key always give one binding, so all its fields stay in step. */
export function Bind<TObject extends object, TKey extends keyof TObject>(
  object: TObject,
  key: TKey,
  options?: IBindOptions,
): IBinding<TObject[TKey]> {
  Check?.Bound(object, key);
  let byKey = bindings.get(object);
  if (!byKey) bindings.set(object, (byKey = new Map()));
  const name = NameOf(key);
  if (!byKey.has(name)) byKey.set(name, new Binding(object, key));
  const plain = byKey.get(name)!;
  if (options?.live && !liveBindings.has(plain)) liveBindings.set(plain, new LiveBinding(plain));
  return (options?.live ? liveBindings.get(plain) : plain) as IBinding<TObject[TKey]>;
}

/** Says that a property was assigned directly, or with no key that any may have been, so that its fields show it. */
export function NotifyBound(object: object, key?: PropertyKey): void {
  const byKey = bindings.get(object);
  if (!byKey) return;
  if (key === undefined) NotifyAll(byKey.values());
  else byKey.get(NameOf(key))?.NotifyChanged();
}

function NotifyAll(all: Iterable<IBinding<unknown>>): void {
  Batch(() => {
    for (const binding of all) binding.NotifyChanged();
  });
}
