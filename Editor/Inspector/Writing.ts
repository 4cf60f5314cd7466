// How a row puts a value, or some of its components, into a cell.
import { ChangeHeld, DataCell, ItemCell, PropertyCell, type ICell, type Recorder } from "../Objects/Cells";
import { FitsIn, IsTypedArray } from "../Objects/Collections";
import { DataOf } from "../Objects/Copy";
import { IsObject, IsPlain, type Properties } from "../Objects/Keys";
import { IsEditedInPlace, KindOf, TypeNameOf } from "../Objects/Kinds";
import { PartKeys, PartsSortOf, PickParts } from "../Objects/Parts";
import { TypeOf } from "../Objects/Types";

export function SetValue(cell: ICell, record: Recorder, value: unknown): void {
  const typed = cell instanceof ItemCell && IsTypedArray(cell.Container) && cell.Container;
  if (typed && !FitsIn(typed, value)) throw new RangeError(`${value} does not fit a ${TypeNameOf(typed)}.`);
  cell.Record(record);
  cell.Value = value;
}

/** A copy goes where the holder would miss an edit in place, or the value allows none. */
const TakesCopy = (cell: ICell, value: unknown): boolean =>
  cell.isWritable && IsPlain(value) && (cell.isWatched || Object.isFrozen(value));

export function CanSetParts(cell: ICell, keys: readonly string[]): boolean {
  const value = cell.Value as Properties;
  const isDerived = !cell.isWritable && cell.isWatched;
  return TakesCopy(cell, value) || (!isDerived && keys.every((key) => new PropertyCell(value, key, cell).isWritable));
}

/** Changes some components of the object in a cell, and leaves the others exactly as they are. */
export function SetParts(cell: ICell, record: Recorder, parts: Properties): void {
  const value = cell.Value as Properties;
  const changed = Object.keys(parts).filter((key) => !Object.is(value[key], parts[key]));
  if (!changed.length) return;
  if (TakesCopy(cell, value)) {
    const copy = { ...value, ...parts };
    return SetValue(cell, record, Object.isFrozen(value) ? Object.freeze(copy) : copy);
  }
  cell.Record(record);
  const inner = changed.map((key) => new PropertyCell(value, key, cell));
  for (const each of inner) each.Record(record);
  const Write = (): void => inner.forEach((each) => (each.Value = parts[each.key]));
  if (cell.givesCopies) Write();
  else ChangeHeld(cell, value, Write, (copy) => Object.assign(copy, PickParts(parts, changed)));
}

/** Whether `Become` could change what a cell holds. */
export function CanBecome(cell: ICell): boolean {
  const value = cell.Value;
  if (KindOf(value) === "value") return new DataCell(cell).isWritable;
  const sort = IsObject(value) && PartsSortOf(value);
  return cell.isWritable || (!!sort && CanSetParts(cell, PartKeys[sort]));
}

/** Makes a cell hold what `next` is. A value, vector or colour stays the instance that it is, and takes its data. */
export function Become(cell: ICell, record: Recorder, next: unknown): void {
  const value = cell.Value;
  const isAlike = IsObject(value) && IsObject(next) && value.constructor === next.constructor;
  const isInPlace = isAlike && (IsEditedInPlace(value) || (!cell.isWritable && !!PartsSortOf(value)));
  if (!isInPlace) SetValue(cell, record, next);
  else if (TypeOf(value).read) SetValue(new DataCell(cell), record, DataOf(next));
  else SetParts(cell, record, PickParts(next, PartKeys[PartsSortOf(value)!]));
}
