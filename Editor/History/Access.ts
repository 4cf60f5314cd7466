// Properties, entries, the items of a typed array, the inside of a mutable value and the data of a value are all
// something under a key. This is how each is reached.
import { NotifyBound } from "../../Fields";
import { NoteChange, WriteData, WriteProperty } from "../Objects/Changes";
import { EntryKeys, GetEntry, HasEntry, RemoveEntry, SetEntry, WriteEntries, type Keyed } from "../Objects/Collections";
import { Copy, DataOf } from "../Objects/Copy";
import { DefineProperty, GivesCopies, IsInherited, IsObject, IsPlain, type Properties } from "../Objects/Keys";
import { TypeNameOf, type IBox } from "../Objects/Kinds";
import { AreEqual } from "../Objects/Walk";

/** Stands for what is under a key that is not there. */
export const Absent = Symbol();

export interface IAccess<THolder extends object = object, TKey = unknown> {
  Get(holder: THolder, key: TKey): unknown;
  Set(holder: THolder, key: TKey, value: unknown): void;
  IsSame(holder: THolder, key: TKey, a: unknown, b: unknown): boolean;
  NameOf(holder: THolder, key: TKey): string;
  /** What to write, to get from `from` to `to` and keep what else has changed since. By default `to`. */
  Aim?(now: unknown, from: unknown, to: unknown): unknown;
  /** Only where keys have an order. */
  Keys?(holder: THolder): TKey[];
  Reorder?(holder: THolder, keys: TKey[]): void;
}

const IsIdentical: IAccess["IsSame"] = (_holder, _key, a, b) => Object.is(a, b);

/** What only a prototype holds is not there, so that an undo can take out the property that an assignment has made. */
const HasProperty = (owner: object, key: string): boolean =>
  Object.hasOwn(owner, key) || (key in owner && key !== "__proto__" && !IsInherited(owner, key));

export const PropertyAccess: IAccess<Properties, string> = {
  Get: (owner, key) => (HasProperty(owner, key) ? owner[key] : Absent),
  Set(owner, key, value) {
    if (value !== Absent && PropertyAccess.Get(owner, key) !== Absent) return WriteProperty(owner, key, value);
    if (value === Absent) delete owner[key];
    else DefineProperty(owner, key, value);
    NotifyBound(owner, key);
    NoteChange(owner, key);
  },
  IsSame: (owner, key, a, b) => Object.is(a, b) || (IsObject(a) && GivesCopies(owner, key) && AreEqual(a, b)),
  NameOf: (_, key) => `"${String(key)}"`,
  Keys: Object.keys,
  Reorder(owner, keys) {
    for (const key of keys) {
      const descriptor = Object.getOwnPropertyDescriptor(owner, key)!;
      if (Object.isExtensible(owner) && Reflect.deleteProperty(owner, key))
        Object.defineProperty(owner, key, descriptor);
    }
  },
};

export const EntryAccess: IAccess<Keyed> = {
  Get: (keyed, key) => (HasEntry(keyed, key) ? GetEntry(keyed, key) : Absent),
  Set(keyed, key, value) {
    if (value === Absent) RemoveEntry(keyed, key);
    else SetEntry(keyed, key, value);
  },
  IsSame: IsIdentical,
  NameOf: () => "an entry",
  Keys: EntryKeys,
  Reorder: (keyed, keys) => WriteEntries(keyed, new Map(keys.map((key) => [key, GetEntry(keyed, key)]))),
};

export const BoxAccess: IAccess<IBox> = {
  Get: (box) => box.Value,
  Set(box, _, value) {
    box.Value = value;
  },
  // A box of the user's own may make a new object for each read.
  IsSame: (box, _, a, b) => PropertyAccess.IsSame(box as unknown as Properties, "Value", a, b),
  NameOf: () => "a mutable value",
};

export const DataAccess: IAccess = {
  Get: DataOf,
  Set: (instance, _, data) => WriteData(instance, Copy(data)),
  IsSame: (_instance, _key, a, b) => AreEqual(a, b),
  NameOf: (instance) => `a ${TypeNameOf(instance)}`,
  Aim(now, from, to) {
    if (!IsPlain(now) || !IsPlain(from) || !IsPlain(to)) return to;
    const Part = (key: string): unknown => (key in now && AreEqual(from[key], to[key]) ? now[key] : to[key]);
    return Object.fromEntries(Object.keys(to).map((key) => [key, Part(key)]));
  },
};
