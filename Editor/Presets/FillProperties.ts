import type { ICell } from "../Objects/Cells";
import { SameItems } from "../Objects/Collections";
import {
  DescriptorOf,
  IsBackingField,
  IsInherited,
  IsObject,
  IsPlain,
  IsSettersMark,
  ReadSafely,
  type Properties,
} from "../Objects/Keys";
import { IsBox, IsSafeKey, KindOf, SavedKeysOf } from "../Objects/Kinds";
import { SchemaOfKey, SchemaOfPart } from "../Objects/Schema";
import { PathTo } from "./Format";
import type { Plan } from "./Plan";
import { WrongType } from "./Scalars";
import type { Spot } from "./Spot";

/** Plans to give an object's properties the preset's values. */
export function FillProperties(plan: Plan, cell: ICell, object: Properties, given: unknown, spot: Spot): void {
  if (!IsPlain(given)) throw WrongType("an object", given, spot);
  const own = SavedKeysOf(object, spot.schema);
  if (SameItems(own, Object.keys(given))) {
    for (const key of own) FillProperty(plan, cell, object, key, given[key], spot);
    return;
  }

  const { report } = plan;
  const keys = new Set(own);
  for (const [key, data] of Object.entries(WithoutAliases(given, object, keys))) {
    if (keys.delete(key) || HasDefault(object, key, spot)) FillProperty(plan, cell, object, key, data, spot);
    else report.unknown.add(PathTo(spot.Path, key));
  }
  for (const key of keys) {
    const inner = spot.Inside(key, SchemaOfPart(spot.schema, key));
    const { value, set } = DescriptorOf(object, key)!;
    const held = set ? ReadSafely(object, key) : IsBox(value) ? value.Value : value;
    const kind = KindOf(held, inner.schema);
    if (inner.note?.skipped) {
      if (kind !== "reference") report.Skipped(inner);
    } else if (kind !== "reference" && kind !== "opaque" && held !== undefined && !value?.IsReadOnly) {
      report.missing.add(inner.Path);
    }
  }
}

/** A class may keep a default on its prototype, so that only the instances that differ have the property. */
function HasDefault(object: Properties, key: string, { schema }: Spot): boolean {
  const isAllowed = !schema.only && IsSafeKey(key) && !SchemaOfKey(schema, key).transient;
  return isAllowed && IsInherited(object, key) && KindOf(object[key]) === "primitive" && !IsBackingField(object, key);
}

function FillProperty(plan: Plan, cell: ICell, object: Properties, key: string, data: unknown, spot: Spot): void {
  const schema = SchemaOfPart(spot.schema, key);
  const isSoAlready = typeof data !== "object" && !schema.choices && data === ReadSafely(object, key);
  if (!isSoAlready) plan.Fill(plan.CellOf(object, key, cell), data, spot.Inside(key, schema));
}

/**
 * Presets of an instance may hold more than its `keys`: `_x` beside `x`, a flag such as `isEuler`, or an accessor that is
 * another name for a component. They say nothing new, so they are dropped, and are not unknown.
 */
export function WithoutAliases(data: Properties, instance: object, keys: Set<string> | Properties): Properties {
  const isValue = !(keys instanceof Set);
  const kept = Object.entries(data).flatMap(([key, value]) => {
    if (keys instanceof Set ? keys.has(key) : Object.hasOwn(keys, key)) return [[key, value]];
    if (IsBackingField(instance, key)) return Object.hasOwn(data, key.slice(1)) ? [] : [[key.slice(1), value]];
    const own = DescriptorOf(instance, key);
    const isFlag = /^is[A-Z]/.test(key) && own?.value === value && !IsPlain(instance);
    return isFlag || IsSettersMark(instance, key) || (isValue && own?.set && !IsObject(value)) ? [] : [[key, value]];
  });
  return Object.fromEntries(kept) as Properties;
}
