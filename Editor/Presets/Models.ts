// A collection may hold several sorts of item. This finds the one that an item of a preset is most like.
import { SameItems } from "../Objects/Collections";
import { IsObject, IsPlain, type Properties } from "../Objects/Keys";
import { IsBox, KindOf, SavedKeysOf, TypeNameOf } from "../Objects/Kinds";
import { SchemaOf, TypeOf } from "../Objects/Types";
import { TypeLike } from "./Scalars";
import type { Spot } from "./Spot";

/** What a likeness adds up from. The same class counts for more than the same keys. */
const Points = { sort: 1, noMoreKeys: 1, allKeys: 2, type: 4 };

/** The likeness that no item can better. */
export const Perfect = Points.sort + Points.noMoreKeys + Points.allKeys + Points.type;

const JsonSortOf = (data: unknown): string => (data === null ? "null" : Array.isArray(data) ? "list" : typeof data);

/** What notes call the type of a value. Plain objects and arrays have no name. */
export function NoteTypeOf(value: unknown): string | undefined {
  if (!IsObject(value)) return typeof value;
  return (IsPlain(value) || Array.isArray(value)) && !TypeOf(value).read ? undefined : TypeNameOf(value);
}

/** How like a value is to an item of a preset, from 0 for not at all up to `Perfect`. */
export function Likeness(item: unknown, data: unknown, { note, schema }: Spot): number {
  const value = IsBox(item) ? item.Value : item;
  const kind = KindOf(value, schema);
  // As a rule, an item is the very one that was saved.
  const isPlainPair = kind === "object" && !note && IsPlain(value) && IsPlain(data);
  if (isPlainPair && SameItems(Object.keys(value), Object.keys(data))) return Perfect;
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
  // A preset with no note may be of any class.
  const points = Points.sort + (isSameType || !note?.type ? Points.type : 0);
  if (!isObject) return points + Points.allKeys + Points.noMoreKeys;
  const keys = Object.keys(data as Properties);
  if (!keys.every((key) => key in content || key in (value as object))) return points;
  const own = SavedKeysOf(content, SchemaOf(value, schema));
  return points + Points.allKeys + (own.length <= keys.length ? Points.noMoreKeys : 0);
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
  const value = IsBox(item) ? item.Value : item;
  if (!IsObject(value)) return value === null ? "null" : typeof value;
  return `${TypeNameOf(value)} ${KindOf(value) === "object" ? Object.keys(value).join() : ""}`;
}
