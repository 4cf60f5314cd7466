import { MutableDictionary, MutableList, MutableValue } from "../../Runtime";
import { IsTypedArray, type Keyed, type Sequence } from "./Collections";
import { CanAssign, DefineProperty, IsObject, IsPlain, type Properties } from "./Keys";
import { IsBox, KindOf, SavedKeysOf, TypeNameOf } from "./Kinds";
import { ItemSchema, NoSchema, SchemaOfKey, type IAnySchema } from "./Schema";
import { SchemaOf, TypeOf } from "./Types";

/**
 * A deep copy that shares with its original only references, choices and what cannot be taken apart. It throws for an
 * instance that cannot say how it is made.
 */
export function Copy(value: unknown, schema = NoSchema, copies?: Map<unknown, unknown>): unknown {
  const kind = KindOf(value, schema);
  if (kind === "primitive" || kind === "reference" || kind === "opaque") return value;
  if (schema.choices && kind !== "box") return value;
  if (copies?.has(value)) return copies.get(value);
  const known = copies ?? new Map<unknown, unknown>();
  const Keep = <T>(copy: T): T => {
    known.set(value, copy);
    return copy;
  };
  const Item = (item: unknown): unknown => Copy(item, ItemSchema(schema), known);

  if (kind === "value") return Keep(CopyValue(value as object));
  if (Array.isArray(value)) {
    const copy = Keep<unknown[]>([]);
    for (const item of value) copy.push(Item(item));
    return copy;
  }
  if (IsPlain(value) && kind === "object") {
    const copy = Keep<Properties>({});
    for (const key of Object.keys(value)) {
      const inner = IsObject(value[key]) ? Copy(value[key], SchemaOfKey(schema, key), known) : value[key];
      if (key in copy) DefineProperty(copy, key, inner);
      else copy[key] = inner;
    }
    return copy;
  }

  const clone = CloneMethodOf(value as object);
  if (clone) return Keep(clone.call(value));
  if (value instanceof MutableValue) return Keep(new MutableValue(Copy(value.Value, schema, known)));
  if (IsTypedArray(value)) return Keep(Uint8Array.prototype.slice.call(value));
  if (kind === "sequence") {
    const items = Array.from(value as Sequence, Item);
    return Keep(value instanceof Set ? new Set(items) : new MutableList(items));
  }
  if (kind === "keyed") {
    const entries = Array.from(value as Keyed, ([key, item]) => [key, Item(item)] as const);
    return Keep(value instanceof Map ? new Map(entries) : new MutableDictionary(entries));
  }
  return FillCopy(Keep(Create(value as object)), value as Properties, SchemaOf(value, schema), known);
}

export function CloneMethodOf(value: object): (() => object) | undefined {
  const { Clone: upper, clone = upper } = value as { Clone?: unknown; clone?: unknown };
  return typeof clone === "function" ? (clone as () => object) : undefined;
}

function Create(like: object): Properties {
  const made = TypeOf(like).create?.();
  if (made) return made as Properties;
  throw new TypeError(CannotMake(TypeNameOf(like)));
}

export const CannotMake = (name: string): string =>
  `A new ${name} cannot be made. Give the class a Clone method, DefineType a name and create, or the schema a newItem.`;

/** The plain data that a value stands for, shared with nothing. */
export const DataOf = (instance: object): unknown => Copy(TypeOf(instance).read!(instance));

/** A new instance of a value's class, with its data or with other data. */
export function CopyValue(instance: object, data = DataOf(instance)): object {
  const { from, create, write } = TypeOf(instance);
  if (!write) return from!(data);
  const copy =
    CloneMethodOf(instance)?.call(instance) ?? create?.() ?? new (instance.constructor as new () => object)();
  write(copy, data);
  return copy;
}

/** Gives a new instance the values of another. What it made for itself, and does not let go of, is filled in turn. */
function FillCopy(copy: Properties, from: Properties, schema: IAnySchema, copies: Map<unknown, unknown>): Properties {
  for (const key of SavedKeysOf(from, schema)) {
    const [own, wanted, inner] = [copy[key], from[key], SchemaOfKey(schema, key)];
    const kind = KindOf(wanted, inner);
    if (Object.is(own, wanted) || typeof own === "function") continue;
    if (IsBox(own) && IsBox(wanted)) {
      if (!own.IsReadOnly) own.Value = Copy(wanted.Value, inner, copies);
    } else if (kind === "value" && TypeOf(own).write) TypeOf(own).write!(own as object, DataOf(wanted as object));
    else if (kind === "object" && IsObject(own) && IsInstanceLike(own, wanted as object)) {
      if (!copies.has(wanted)) FillCopy(own, wanted as Properties, SchemaOf(own, inner), copies.set(wanted, own));
    } else if (!(key in copy) || CanAssign(copy, key)) copy[key] = Copy(wanted, inner, copies);
  }
  return copy;
}

const IsInstanceLike = (a: object, b: object): boolean => a.constructor === b.constructor && !IsPlain(a);

/** A new item for a collection: the schema's, or else a copy of `like`. It shares the `holders` that it leads back to. */
export function NewItem(schema: IAnySchema, like: unknown, holders: readonly unknown[] = []): unknown {
  const { newItem } = schema;
  if (typeof newItem === "function") return newItem();
  const shared = new Map(holders.map((holder) => [holder, holder]));
  return Copy(newItem === undefined ? like : newItem, ItemSchema(schema), shared);
}
