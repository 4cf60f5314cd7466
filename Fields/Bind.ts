import { MutableValue, Track, type IMutableValue } from "../Runtime";
import { Check } from "./Base/Development";

/** One property of an object, as a field's source. */
export interface IBinding<T> extends IMutableValue {
  Value: T;
  /** Says that the property was assigned directly, so that its fields show it. */
  NotifyChanged(): void;
}

class Binding<TObject, TKey extends keyof TObject> implements IBinding<TObject[TKey]> {
  readonly #changes = new MutableValue(0);
  readonly #object: TObject;
  readonly #key: TKey;

  constructor(object: TObject, key: TKey) {
    this.#object = object;
    this.#key = key;
  }

  get Value(): TObject[TKey] {
    Track(this.#changes);
    return this.#object[this.#key];
  }

  set Value(value: TObject[TKey]) {
    this.#object[this.#key] = value;
    this.NotifyChanged();
  }

  NotifyChanged(): void {
    this.#changes.NotifyChanged();
  }

  Subscribe(listener: () => void): () => void {
    return this.#changes.Subscribe(listener);
  }
}

const bindings = /*#__PURE__*/ new WeakMap<object, Map<PropertyKey, unknown>>();

/** A property as a two-way source. One object and key always give one binding, so all its fields stay in step. */
export function Bind<TObject extends object, TKey extends keyof TObject>(
  object: TObject,
  key: TKey,
): IBinding<TObject[TKey]> {
  Check?.Bound(object, key);
  let byKey = bindings.get(object);
  if (!byKey) bindings.set(object, (byKey = new Map()));
  if (!byKey.has(key)) byKey.set(key, new Binding(object, key));
  return byKey.get(key) as IBinding<TObject[TKey]>;
}
