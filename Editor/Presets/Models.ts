// A collection may hold several sorts of item. This finds the one that an item of a preset is most like.
import { SameItems } from "../Objects/Collections";
import { IsObject, IsPlain, ReadSafely, type Properties } from "../Objects/Keys";
import { IsBox, KindOf, SavedKeysOf, TypeNameOf } from "../Objects/Kinds";
import { SchemaOfKey } from "../Objects/Schema";
import { SchemaOf, TypeOf } from "../Objects/Types";
import { TypeLike } from "./Scalars";
import type { Spot } from "./Spot";

/** What a likeness adds up from. Each counts for more than all those before it. */
const Points = { sort: 1, noMoreKeys: 1, sameSorts: 2, allKeys: 4, type: 8 };

/** The likeness that no item can better. */
export const Perfect = Points.sort + Points.noMoreKeys + Points.sameSorts + Points.allKeys + Points.type;

const Unbox = (item: unknown): unknown => (IsBox(item) ? item.Value : item);

const JsonSortOf = (data: unknown): string => (data === null ? "null" : Array.isArray(data) ? "list" : typeof data);

/** What notes call the type of a value. Plain objects and arrays have no name. */
export function NoteTypeOf(value: unknown): string | undefined {
  if (!IsObject(value)) return typeof value;
  return (IsPlain(value) || Array.isArray(value)) && !TypeOf(value).read ? undefined : TypeNameOf(value);
}

/** How like a value is to an item of a preset, from 0 for not at all up to `Perfect`. */
export function Likeness(item: unknown, data: unknown, spot: Spot): number {
  const { note, schema } = spot;
  const value = Unbox(item);
  const kind = KindOf(value, schema);
  // As a rule, an item is the very one that was saved.
  const isPlainPair = kind === "object" && !note && IsPlain(value) && IsPlain(data);
  if (isPlainPair && SameItems(Object.keys(value), Object.keys(data)) && HasSameSorts(value, data, spot))
    return Perfect;
  if (value == null || kind === "opaque" || kind === "reference") {
    return data === null ? (note?.skipped && value == null ? Points.sort : Perfect) : 0;
  }
  const content = kind === "value" ? TypeOf(value).read!(value as object) : value;
  const type = note?.type ?? (typeof data === "string" ? (TypeLike(data, false) ?? "string") : NoteTypeOf(data));
  const isSameType = type === NoteTypeOf(value);
  if (!IsObject(content)) {
    const isSameSort = JsonSortOf(data) === (typeof content === "bigint" ? "string" : typeof content);
    return isSameType ? Perfect : isSameSort ? Points.sort : 0;
  }

  const isObject = KindOf(content, { reference: false }) === "object";
  if (JsonSortOf(data) !== (isObject ? "object" : "list")) return 0;
  // In a preset with no notes, it may be of any class.
  const points = Points.sort + (isSameType || !spot.hasNotes ? Points.type : 0);
  if (!isObject) return points + Points.allKeys + Points.sameSorts + Points.noMoreKeys;
  const keys = Object.keys(data as Properties);
  if (!keys.every((key) => key in content || key in (value as object))) return points;
  const inside = spot.With(SchemaOf(value, schema));
  const sorts = HasSameSorts(content, data as Properties, inside) ? Points.sameSorts : 0;
  const noMore = SavedKeysOf(content, inside.schema).length <= keys.length ? Points.noMoreKeys : 0;
  return points + Points.allKeys + sorts + noMore;
}

/** Items with the same keys may still differ in what those hold, as a setting's `value` does with its `kind`. */
function HasSameSorts(object: Properties, data: Properties, spot: Spot): boolean {
  for (const key in data) {
    const [value, part] = [Unbox(ReadSafely(object, key)), data[key]];
    const { choices, nullable } = SchemaOfKey(spot.schema, key);
    // An instance stays, though it may have to keep what it holds.
    const takesNull = nullable || (IsObject(value) && !IsPlain(object));
    if (value == null || choices || (part === null && takesNull)) continue;
    const type = spot.note?.in && spot.Inside(key).note?.type;
    if (type ? type !== NoteTypeOf(value) : !IsOfSort(value, part, spot.hasNotes)) return false;
  }
  return true;
}

/** Whether some data with no note may stand for such a value. A preset with notes would have one for a date, say. */
function IsOfSort(value: unknown, data: unknown, hasNotes: boolean): boolean {
  const kind = KindOf(value);
  if (kind === "value") return data !== null && !hasNotes;
  if (IsObject(value)) return JsonSortOf(data) === (kind === "object" ? "object" : "list");
  return typeof data === typeof value || (typeof data === "string" && !hasNotes && !!TypeLike(data, true));
}

export class Models {
  #sorts?: unknown[];

  constructor(readonly items: readonly unknown[]) {}

  /** The most alike of the items, and how alike it is. Of equals, the last. */
  Best(data: unknown, spot: Spot): { item: unknown; likeness: number } {
    this.#sorts ??= [...new Map(this.items.map((item) => [SignatureOf(item), item])).values()];
    let best = { item: this.items.at(-1), likeness: 0 };
    for (const item of this.#sorts) {
      const likeness = Likeness(item, data, spot);
      if (likeness && likeness >= best.likeness) best = { item, likeness };
      if (likeness === Perfect) break;
    }
    return best;
  }
}

function SignatureOf(item: unknown): string {
  const value = Unbox(item);
  const keys = KindOf(value) === "object" ? Object.keys(value as object) : [];
  return `${SortOf(value)} ${keys.map((key) => `${key}: ${SortOf(Unbox(ReadSafely(value as Properties, key)))}`)}`;
}

const SortOf = (value: unknown): string => (IsObject(value) ? TypeNameOf(value) : JsonSortOf(value));

/** Whether a preset notes another type than a value has. */
export const IsOfAnotherType = (model: unknown, { note }: Spot): boolean =>
  !!note?.type && note.type !== NoteTypeOf(Unbox(model));
