// What a row is reset to: its schema's `default`, or else what it first showed.
import * as Fields from "../../Fields";
import { DataCell, EntryCell, ItemCell, PropertyCell, type ICell } from "../Objects/Cells";
import { Copy, DataOf } from "../Objects/Copy";
import { IsObject, IsPlain, type Properties } from "../Objects/Keys";
import { IsEditedInPlace, KindOf } from "../Objects/Kinds";
import { HasParts, PartKeys, PickParts } from "../Objects/Parts";
import { AreEqual, AreNear } from "../Objects/Walk";
import { IsColor } from "./Leaves";
import { Edit, type EditCell } from "./Session";
import { IsContainer, type IRow } from "./Sorts";
import { Become, SetParts, SetValue } from "./Writing";

export interface IDefaults {
  readonly isChanged: boolean;
  /** Puts one object's default back. */
  readonly Restore: EditCell;
}

/** The components that a row shows of an object, if it shows it by those. */
function KeysOf({ sort }: IRow): readonly string[] | undefined {
  return sort === "euler"
    ? PartKeys.vector3
    : sort === "quaternion"
      ? PartKeys.vector4
      : HasParts(sort)
        ? PartKeys[sort]
        : undefined;
}

/** What a row shows of a value, safe from later edits in place. */
function Keep(row: IRow, value: unknown): unknown {
  const keys = KeysOf(row);
  if (keys && IsObject(value))
    return PickParts(
      value,
      keys.filter((key) => key in value),
    );
  const isData = IsPlain(value) || Array.isArray(value) || IsEditedInPlace(value);
  try {
    return row.sort === "drawn" && isData ? Copy(value, row.schema) : value;
  } catch {
    return value;
  }
}

function FirstOf(row: IRow, cell: ICell, index: number): unknown {
  const place = row.held.cells[index]!;
  const key =
    place instanceof PropertyCell || place instanceof EntryCell
      ? place.key
      : place instanceof ItemCell
        ? (place.seating?.seat ?? place.Index)
        : undefined;
  const { firsts } = row.session;
  const holder = (place.identity ?? place.Value) as object;
  // A copy's holder stands for all that is in it, so there the path tells one row from another.
  const name = place.parent?.givesCopies ? row.path.join() : key;
  const known = firsts.get(holder) ?? new Map<unknown, { sort: string; value: unknown }>();
  let first = known.get(name) as { sort: string; value: unknown } | undefined;
  const sort = row.sort === "color" ? "string" : row.sort;
  if (first?.sort !== sort) {
    first = { sort, value: Keep(row, cell.Value) };
    firsts.set(holder, known.set(name, first));
  }
  return first.value;
}

/** A `default` is written as the property holds it. For a row that shows data, or a colour, it may also be that. */
function Given(row: IRow, cell: ICell): unknown {
  const { schema, sort } = row;
  let given = schema.default;
  if (cell instanceof DataCell && KindOf(given) === "value") given = DataOf(given as object);
  const color = IsColor(sort) && IsObject(cell.Value) && !IsObject(given) && Fields.ParseColor(given as string);
  const options = { ...schema, intensity: schema.maxIntensity && 1 };
  return Keep(row, color ? Fields.FormatColor(color, cell.Value as Fields.IColor, options) : given);
}

/** Nothing, for a row that has no value of its own to reset. */
export function DefaultsOf(row: IRow): IDefaults | undefined {
  const { sort, schema, cells, values } = row;
  if (IsContainer(sort) || sort === "function" || sort === "other") return undefined;
  const defaults = cells.map((cell, index) =>
    schema.default === undefined ? FirstOf(row, cell, index) : Given(row, cell),
  );
  const keys = KeysOf(row);
  const IsDefault = (value: unknown, index: number): boolean => {
    const wanted = defaults[index];
    if (sort === "choice") return Object.is(value, wanted);
    return AreEqual(keys ? PickParts(value as Properties, Object.keys(wanted as object)) : value, wanted, AreNear);
  };
  return {
    isChanged: !values.every(IsDefault),
    Restore(cell, record, index) {
      const wanted = defaults[index];
      if (keys) SetParts(cell, record, wanted as Properties);
      else if (sort === "drawn") Become(cell, record, Keep(row, wanted));
      else if (!Object.is(cell.Value, wanted)) SetValue(cell, record, wanted);
    },
  };
}

export const Reset = (row: IRow, { Restore }: IDefaults): void =>
  Edit(row, row.session.Translate("Reset {label}", { label: row.label }), Restore);
