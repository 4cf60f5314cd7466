import { MutableValue, Track, type Condition } from "../../Runtime";
import { Bound, type IBound } from "../Base/Bound";
import { Check } from "../Base/Development";
import { ChangesInPlace, WriteInPlace } from "./InPlace";
import { LiveBinding } from "./Live";
import { bindings, boundChanges, NameOf } from "./Registry";
import { Storable } from "./Storable";
import type { IBinding, IPropertyBinding } from "./Types";

export interface IBindOptions {
  /** Follows outside changes, also to the components of a vector or a colour, while a field or a body shows it. */
  live?: Condition;
}

class Binding<TObject extends object, TKey extends keyof TObject> implements IPropertyBinding<TObject[TKey]> {
  readonly #changes = new MutableValue(0);
  #bound?: IBound<TObject[TKey]>;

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

  get [Bound](): IBound<TObject[TKey]> {
    this.#bound ??= {
      Read: () => this.Value,
      Storable: (value) => Storable(this, value),
      ChangesInPlace: (next, changes) => ChangesInPlace(this, next, changes),
      WriteInPlace: (changes) => WriteInPlace(this, changes),
    };
    return this.#bound;
  }

  NotifyChanged(): void {
    this.#changes.NotifyChanged();
    boundChanges.NotifyChanged();
  }

  Subscribe(listener: () => void): () => void {
    return this.#changes.Subscribe(listener);
  }
}

const liveBindings = /*#__PURE__*/ new WeakMap<IBinding<unknown>, IBinding<unknown>>();

/** A property as a two-way source. One object and key always give one binding, so all its fields stay in step. */
export function Bind<TObject extends object, TKey extends keyof TObject>(
  object: TObject,
  key: TKey,
  options?: IBindOptions,
): IBinding<TObject[TKey]> {
  Check?.Bound(object, key);
  let byKey = bindings.get(object);
  if (!byKey) {
    byKey = new Map();
    bindings.set(object, byKey);
  }
  const name = NameOf(key);
  if (!byKey.has(name)) byKey.set(name, new Binding(object, key));
  const plain = byKey.get(name)!;
  if (options?.live && !liveBindings.has(plain)) liveBindings.set(plain, new LiveBinding(plain));
  return (options?.live ? liveBindings.get(plain) : plain) as IBinding<TObject[TKey]>;
}
