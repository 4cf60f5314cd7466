import { EntryCell, ItemCell, type ICell } from "../Objects/Cells";
import { AsStoredIn, FitsIn, IsTypedArray, type Keyed, type Sequence } from "../Objects/Collections";
import { IsObject } from "../Objects/Keys";
import { KindOf, TypeNameOf } from "../Objects/Kinds";
import { ItemSchema } from "../Objects/Schema";
import { ItemFiller } from "./ItemFiller";
import type { Plan } from "./Plan";
import { ReadScalar, WrongType } from "./Scalars";
import type { Spot } from "./Spot";
import { Refill } from "./Writes";

/** Plans to give a sequence the preset's items. */
export function FillItems(plan: Plan, cell: ICell, sequence: Sequence, data: unknown, spot: Spot): void {
  if (!Array.isArray(data)) throw WrongType("a list", data, spot);
  const old = [...sequence];
  if (data.length !== old.length && (spot.schema.fixed || IsTypedArray(sequence))) {
    throw spot.Error(`expected ${old.length} items, but the preset has ${data.length}.`);
  }
  if (IsTypedArray(sequence)) {
    const items = data.map((item: unknown, index) => ReadTyped(sequence, old[index], item, spot.Inside(index)));
    return plan.Refill(new Refill(cell, sequence, items, spot));
  }
  if (data.length !== old.length && HasReferences(plan, old, spot)) return;

  const items = data.map((): unknown => undefined);
  const filler = new ItemFiller(plan, old, spot);
  data.forEach((item: unknown, index) => {
    const existing = index < old.length ? new ItemCell(sequence, index, cell) : undefined;
    filler.Fill(existing, old[index], item, spot.Inside(index), (value) => (items[index] = value));
  });
  filler.Then(new Refill(cell, sequence, items, spot));
}

/** Plans to give a map or dictionary the preset's entries. */
export function FillEntries(plan: Plan, cell: ICell, keyed: Keyed, data: unknown, spot: Spot): void {
  if (!Array.isArray(data)) throw WrongType("a list of [key, value] pairs", data, spot);
  const old = new Map(keyed);
  const keyTypes = new Set([...old.keys()].map((key) => typeof key));
  const entries = new Map<unknown, unknown>();
  data.forEach((pair: unknown, index) => {
    if (!Array.isArray(pair) || pair.length !== 2) throw WrongType("a [key, value] pair", pair, spot.Inside(index));
    const [key] = pair as unknown[];
    if (typeof key === "object" || (keyTypes.size && !keyTypes.has(typeof key))) {
      const expected = `a key that is a ${[...keyTypes].join(" or ") || "string or number"}`;
      throw WrongType(expected, key, spot.Inside(index));
    }
    if (entries.has(key)) throw spot.Inside(key).Error("the preset has this key twice.");
    entries.set(key, undefined);
  });
  const hasOtherKeys = entries.size !== old.size || [...old.keys()].some((key) => !entries.has(key));
  if (hasOtherKeys && spot.schema.fixed) throw spot.Error("the preset has other keys, and these are fixed.");
  if (hasOtherKeys && HasReferences(plan, [...old.values()], spot)) return;

  const filler = new ItemFiller(plan, [...old.values()], spot);
  (data as [unknown, unknown][]).forEach(([key, item], index) => {
    const existing = old.has(key) ? new EntryCell(keyed, key, cell) : undefined;
    filler.Fill(existing, old.get(key), item, spot.Inside(key, undefined, index), (value) => entries.set(key, value));
  });
  filler.Then(new Refill(cell, keyed, entries, spot));
}

/** A preset cannot say which references a collection should gain or lose, so it is left alone, and that is reported. */
function HasReferences({ report }: Plan, items: unknown[], spot: Spot): boolean {
  const schema = ItemSchema(spot.schema);
  const isSkipped = (note: unknown): boolean => IsObject(note) && !!note.skipped && note.type !== "function";
  const has =
    !schema.choices &&
    (items.some((item) => KindOf(item, schema) === "reference") || Object.values(spot.note?.in ?? {}).some(isSkipped));
  if (has) report.Refuse(spot, "it had other items, which a preset does not hold. Set them yourself.");
  return has;
}

function ReadTyped(typed: object, current: unknown, data: unknown, spot: Spot): unknown {
  const value = ReadScalar(current, data, spot);
  if (!FitsIn(typed, value)) throw WrongType(`a number that fits a ${TypeNameOf(typed)}`, data, spot);
  return AsStoredIn(typed, value);
}
