import { EntryCell, ItemCell, PropertyCell, RootCell, Unwrap, type ICell } from "../Objects/Cells";
import { Clone, NewItem } from "../Objects/Clone";
import { SchemaOfKey, type IAnySchema } from "../Objects/Schema";
import {
  CanResize,
  HasProperties,
  IsBox,
  IsKeyed,
  IsObject,
  IsPlain,
  IsSequence,
  IsTypedArray,
  MessageOf,
  SameItems,
  WriteEntries,
  WriteItems,
  type Keyed,
  type Properties,
  type Sequence,
} from "../Objects/Shapes";
import { IsSafeKey, MaxDepth, PathTo, PresetError, PresetKeysOf } from "./Format";
import { IsNumberWord, ReadChoice, ReadNumber, ReadScalar, WrongType } from "./Scalars";

/** One write that an import will make. */
interface IWrite {
  readonly path: string;
  /** What a history must record. */
  readonly holder: object;
  Apply(): void;
  /** Tells the mutable value around it. */
  Notify(): void;
}

/** Where in the object a value goes. */
interface ISpot {
  readonly path: string;
  readonly depth: number;
  readonly schema: IAnySchema;
  /** Inside an item that the import itself has made, and so may write at once. */
  readonly isNew: boolean;
}

const Inside = (spot: ISpot, key: unknown, schema = spot.schema.items ?? {}): ISpot => ({
  path: PathTo(spot.path, key),
  depth: spot.depth + 1,
  schema,
  isNew: spot.isNew,
});

/** Checks a preset's values against an object, and lists the writes that would bring them in. It changes nothing. */
export class Plan {
  readonly writes: IWrite[] = [];
  readonly unknownKeys: string[] = [];
  readonly missingKeys: string[] = [];
  readonly readOnlyKeys: string[] = [];

  constructor(object: object, data: unknown, schema: IAnySchema) {
    this.#Fill(RootCell(object), data, { path: "", depth: 0, schema, isNew: false });
  }

  /** Brings `data` into a cell. */
  #Fill(outer: ICell, data: unknown, spot: ISpot): void {
    const [cell, current] = Attempt(spot, () => {
      const cell = Unwrap(outer);
      return [cell, cell.Value] as const;
    });
    if (cell !== outer && !cell.isWritable) return void this.readOnlyKeys.push(spot.path);
    const value = this.#Merge(cell, current, data, spot);
    if (Object.is(value, current)) return;
    if (!cell.isWritable) this.readOnlyKeys.push(spot.path);
    else if (spot.isNew && cell instanceof PropertyCell) Attempt(spot, () => (cell.owner[cell.key] = value));
    else this.#Write(spot, cell.holder, outer, () => (cell.Value = value));
  }

  #Write(spot: ISpot, holder: object, around: ICell, write: () => unknown): void {
    const Apply = (): void => void Attempt(spot, write);
    if (spot.isNew) Apply();
    else this.writes.push({ path: spot.path, holder, Apply, Notify: () => around.Notify() });
  }

  /** What the cell should hold. That is `current` where an object is filled in place. */
  #Merge(cell: ICell, current: unknown, data: unknown, spot: ISpot): unknown {
    const { path, schema } = spot;
    if (spot.depth > MaxDepth) throw new PresetError(`it is nested more than ${MaxDepth} deep.`, path);
    if (data === null && (schema.nullable || current == null)) return schema.nullable ? null : current;
    if (schema.choices) return ReadChoice(current, data, schema, path);
    if (current == null) return this.#AsItIs(data, spot);
    if (!IsSaved(current)) return (data === null || this.unknownKeys.push(path), current);
    if (!IsObject(current) || current instanceof Date) return ReadScalar(current, data, schema, path);

    // A frozen value, or a small one whose holder hears only assignments, is replaced with a copy.
    const isSmall = IsPlain(current) && Object.values(current).every((part) => !IsObject(part));
    const isFrozen = (IsPlain(current) || Array.isArray(current)) && Object.isFrozen(current);
    if (cell.isWritable && !spot.isNew && (isFrozen || (cell.isWatched && isSmall))) {
      const copy = Attempt(spot, () => Clone(current)) as object;
      this.#Merge(RootCell(copy), copy, data, { ...spot, isNew: true });
      if (SameItems(Object.entries(copy).flat(), Object.entries(current).flat())) return current;
      return isFrozen ? Object.freeze(copy) : copy;
    }
    if (IsSequence(current)) this.#FillItems(cell, current, data, spot);
    else if (IsKeyed(current)) this.#FillEntries(cell, current, data, spot);
    else this.#FillProperties(cell, current, data, spot);
    return current;
  }

  #FillProperties(cell: ICell, object: Properties, data: unknown, spot: ISpot): void {
    if (!IsPlain(data)) throw WrongType("an object", data, spot.path);
    const { min, max, integer } = spot.schema;
    const keys = new Set(PresetKeysOf(object).filter((key) => !SchemaOfKey(spot.schema, key).transient));
    for (const key of Object.keys(data)) {
      // The range of a vector is that of each component.
      const inner = Inside(spot, key, { min, max, integer, ...SchemaOfKey(spot.schema, key) });
      if (keys.delete(key)) this.#Fill(new PropertyCell(object, key, cell), data[key], inner);
      else this.unknownKeys.push(inner.path);
    }
    for (const key of keys) {
      const { value } = Object.getOwnPropertyDescriptor(object, key) ?? {};
      const isSetter = new PropertyCell(object, key, cell).isWatched;
      if (isSetter || (IsSaved(value) && !(IsBox(value) && value.IsReadOnly))) {
        this.missingKeys.push(PathTo(spot.path, key));
      }
    }
  }

  #FillItems(cell: ICell, sequence: Sequence, data: unknown, spot: ISpot): void {
    if (!Array.isArray(data)) throw WrongType("a list", data, spot.path);
    const old = [...sequence];
    if (data.length !== old.length && (spot.schema.fixed || IsTypedArray(sequence))) {
      throw new PresetError(`expected ${old.length} items, but the preset has ${data.length}.`, spot.path || "values");
    }
    const models = new Models(old);
    const items = data.map((item: unknown, index) => {
      const existing = index < old.length ? ItemCell(sequence instanceof Set ? old : sequence, index, cell) : undefined;
      return this.#Item(existing, models, item, spot, index);
    });
    if (IsTypedArray(sequence)) CheckFit(sequence, items, spot.path);
    if (SameItems(old, items)) return;
    if (
      Array.isArray(sequence) &&
      (Object.isFrozen(sequence) || (!CanResize(sequence) && old.length !== items.length))
    ) {
      this.readOnlyKeys.push(spot.path);
    } else this.#Write(spot, sequence, cell, () => WriteItems(sequence, items));
  }

  #FillEntries(cell: ICell, keyed: Keyed, data: unknown, spot: ISpot): void {
    if (!Array.isArray(data)) throw WrongType("a list of [key, value] pairs", data, spot.path);
    const old = new Map(keyed);
    const keyTypes = new Set([...old.keys()].map((key) => typeof key));
    const models = new Models([...old.values()]);
    const entries = new Map<unknown, unknown>();
    data.forEach((pair: unknown, index) => {
      const path = PathTo(spot.path, index);
      if (!Array.isArray(pair) || pair.length !== 2) throw WrongType("a [key, value] pair", pair, path);
      const [key, item] = pair as unknown[];
      if (typeof key === "object" || (keyTypes.size && !keyTypes.has(typeof key))) {
        throw WrongType(`a key that is a ${[...keyTypes].join(" or ") || "string or number"}`, key, path);
      }
      if (entries.has(key)) throw new PresetError("the preset has this key twice.", PathTo(spot.path, key));
      entries.set(key, this.#Item(old.has(key) ? EntryCell(keyed, key, cell) : undefined, models, item, spot, key));
    });
    if (spot.schema.fixed && (entries.size !== old.size || [...old.keys()].some((key) => !entries.has(key)))) {
      throw new PresetError("the preset has other keys, and these are fixed.", spot.path || "values");
    }
    if (SameItems([...old].flat(), [...entries].flat())) return;
    this.#Write(spot, keyed, cell, () => WriteEntries(keyed, entries));
  }

  /** One item of a collection: the existing one if it is of the right sort, and else a new one. */
  #Item(existing: ICell | undefined, models: Models, data: unknown, collection: ISpot, key: unknown): unknown {
    const spot = Inside(collection, key);
    const current = existing?.Value;
    const model = spot.schema.choices ? current : models.For(data, existing);
    if (existing && model === current) {
      if (!IsBox(current)) return this.#Merge(existing, current, data, spot);
      this.#Fill(existing, data, spot);
      return current;
    }
    const made = [Attempt(spot, () => NewItem(collection.schema, model))];
    this.#Fill(ItemCell(made, 0, RootCell(made)), data, { ...spot, isNew: true });
    return made[0];
  }

  /** Where the object has nothing to compare with, any data will do, less the keys that lead to a class. */
  #AsItIs(data: unknown, spot: ISpot): unknown {
    if (spot.depth > MaxDepth) throw new PresetError(`it is nested more than ${MaxDepth} deep.`, spot.path);
    if (typeof data === "number") return ReadNumber(undefined, data, spot.schema, spot.path);
    if (Array.isArray(data)) return data.map((item: unknown, index) => this.#AsItIs(item, Inside(spot, index)));
    if (!IsObject(data)) return data;
    const copy: Properties = {};
    for (const [key, value] of Object.entries(data)) {
      const inner = Inside(spot, key, SchemaOfKey(spot.schema, key));
      if (IsSafeKey(key)) copy[key] = this.#AsItIs(value, inner);
      else this.unknownKeys.push(inner.path);
    }
    return copy;
  }
}

/** An array of integers would wrap a number round, or cut it short, without a word. */
function CheckFit(typed: object, items: unknown[], path: string): void {
  const { name, from } = typed.constructor as Uint8ArrayConstructor;
  const stored = from.call(typed.constructor, items as number[]);
  const index = name.startsWith("Float") ? -1 : items.findIndex((item, index) => item !== stored[index]);
  if (index >= 0) throw WrongType(`a number that fits a ${name}`, items[index], PathTo(path, index));
}

/** Finds the item that a preset's item is most like, since a collection may hold several sorts. */
class Models {
  #byShape?: Map<string, unknown>;

  constructor(readonly items: unknown[]) {}

  For(data: unknown, existing: ICell | undefined): unknown {
    const [sort, shape] = ShapeOf(data);
    const old = existing && ShapeOf(existing.Value);
    if (old && (old[1] === shape || (old[0] === "number" && IsNumberWord(data)))) return existing.Value;
    this.#byShape ??= new Map(this.items.flatMap((item) => ShapeOf(item).map((key) => [key, item] as const)));
    if (this.#byShape.has(shape)) return this.#byShape.get(shape);
    if (old && old[0] === sort) return existing.Value;
    if (this.#byShape.has(sort)) return this.#byShape.get(sort);
    return existing ? existing.Value : this.items.at(-1);
  }
}

/** The sort of JSON that a value is saved as, and that with the keys of a plain object. */
function ShapeOf(given: unknown): [sort: string, shape: string] {
  const value = IsBox(given) ? given.Value : given;
  const isText = typeof value === "bigint" || value instanceof Date;
  const isList = IsSequence(value) || IsKeyed(value);
  const sort = isText ? "string" : isList ? "list" : value === null || !IsSaved(value) ? "null" : typeof value;
  return [sort, sort === "object" && IsPlain(value) ? `{${Object.keys(value).sort().join()}` : sort];
}

const IsSaved = (value: unknown): boolean =>
  IsObject(value)
    ? value instanceof Date || HasProperties(value)
    : value !== undefined && typeof value !== "function" && typeof value !== "symbol";

/** Runs a user's getter, setter or factory. */
function Attempt<T>({ path }: ISpot, action: () => T): T {
  try {
    return action();
  } catch (cause) {
    throw new PresetError(MessageOf(cause), path, { cause });
  }
}
