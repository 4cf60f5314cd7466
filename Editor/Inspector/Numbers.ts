// A number, a vector, a rectangle and a rotation are all some numbers, each with a box.
import * as Fields from "../../Fields";
import type { IComponent } from "../../Runtime";
import { ItemCell, type ICell, type Recorder } from "../Objects/Cells";
import { LimitsOf } from "../Objects/Collections";
import type { Properties } from "../Objects/Keys";
import { HasParts, PartKeys, PickParts } from "../Objects/Parts";
import { SchemaOfKey, type IAnySchema, type IDrawerOptions } from "../Objects/Schema";
import { AnglesOf, QuaternionOf, ToDegrees, ToRadians } from "./Rotations";
import type { IRow, Sort } from "./Sorts";
import type { IWriter } from "./Writer";
import { CanSetParts, SetParts, SetValue } from "./Writing";

type Numbers = Record<string, number>;

/** The key of a number that stands alone. */
export const Whole = "";

/** The numbers of a row as they are shown, which for a rotation is not as they are held. */
export interface INumbersView {
  readonly keys: readonly string[];
  Read(cell: ICell): Numbers;
  /** Writes some of them. */
  Write(cell: ICell, record: Recorder, numbers: Numbers): void;
  CanWrite(cell: ICell): boolean;
  RangeOf(key: string): Fields.INumberOptions;
}

export const HasNumberBoxes = (sort: Sort): boolean => /^(number|vector\d|rect|euler|quaternion)$/.test(sort);

/** The angles that were last entered for a quaternion, by its cell's identity. */
const entered = /*#__PURE__*/ new WeakMap<object, Fields.IVector3>();

const MapNumbers = (numbers: Properties, map: (value: number) => number): Numbers =>
  Object.fromEntries(Object.entries(numbers).map(([key, value]) => [key, map(value as number)]));

export function ViewOf({ sort, schema, cells }: IRow): INumbersView {
  const isAngle = sort === "euler" || sort === "quaternion" || !!schema.radians;
  const [Shown, Held] = isAngle ? [ToDegrees, ToRadians] : [Number, Number];
  const RangeOf = (key: string): Fields.INumberOptions =>
    NumberOptions(cells, { ...schema, ...SchemaOfKey(schema, key) }, isAngle);
  if (sort === "number") {
    return {
      keys: [Whole],
      Read: (cell) => ({ [Whole]: Shown(cell.Value as number) }),
      Write: (cell, record, numbers) => SetValue(cell, record, Held(numbers[Whole]!)),
      CanWrite: (cell) => cell.isWritable,
      RangeOf,
    };
  }
  const keys = PartKeys[HasParts(sort) ? sort : "vector3"];
  const CanWrite = (cell: ICell): boolean => CanSetParts(cell, keys);
  if (sort !== "quaternion") {
    const Read = (cell: ICell): Numbers => MapNumbers(PickParts(cell.Value as Properties, keys), Shown);
    return {
      keys,
      Read,
      Write: (cell, record, numbers) => SetParts(cell, record, MapNumbers(numbers, Held)),
      CanWrite,
      RangeOf,
    };
  }
  const Read = (cell: ICell): Numbers & Fields.IVector3 => ({
    ...AnglesOf(cell.Value as Fields.IVector4, entered.get(cell.identity as object)),
  });
  const Write: INumbersView["Write"] = (cell, record, numbers) => {
    const angles = { ...Read(cell), ...numbers };
    entered.set(cell.identity as object, angles);
    SetParts(cell, record, { ...QuaternionOf(angles) });
  };
  return { keys, Read, Write, CanWrite, RangeOf };
}

/** An item of an array of integers is whole, and within what the array can hold. */
function NumberOptions([cell]: readonly ICell[], schema: IAnySchema, isAngle: boolean): Fields.INumberOptions {
  const limits = cell instanceof ItemCell ? LimitsOf(cell.Container) : undefined;
  const { min = limits?.min, max = limits?.max, step, integer = !!limits, unit = isAngle ? "°" : undefined } = schema;
  return { min, max, unit, step: step ?? (integer ? 1 : undefined) };
}

const VectorFields: Partial<Record<Sort, unknown>> = {
  vector2: Fields.Vector2Field,
  vector4: Fields.Vector4Field,
  rect: Fields.RectField,
};

/** With several objects, only the number that was edited is written, and a relative edit changes each by as much. */
export function NumbersField(row: IRow, common: IDrawerOptions<unknown>, writer: IWriter): IComponent {
  const { cells, schema, sort } = row;
  const view = ViewOf(row);
  const [first, ...others] = cells.map(view.Read) as [Numbers, ...Numbers[]];
  const IsMixed = (key: string): boolean => others.some((other) => !Object.is(other[key], first[key]));
  const Write = (key: string, value: number): void =>
    writer.Write((cell, record) => view.Write(cell, record, { [key]: value }));
  const onAdjust = (adjust: (value: number) => number, key = Whole): void => {
    const starts = writer.Starts(key, () => cells.map((cell) => view.Read(cell)[key]!));
    writer.Write((cell, record, index) => view.Write(cell, record, { [key]: adjust(starts[index]!) }));
  };
  const options = { ...common, ...view.RangeOf(Whole), onAdjust };

  if (sort === "number") {
    const { min = NaN, max = NaN } = schema;
    const source = { value: first[Whole]!, onValueChanged: (value: number) => Write(Whole, value) };
    const mixed = IsMixed(Whole);
    return isFinite(max - min)
      ? (schema.integer ? Fields.IntSlider : Fields.Slider)(source, { ...options, mixed, min, max })
      : (schema.integer ? Fields.IntField : Fields.FloatField)(source, { ...options, mixed });
  }
  const Field = (VectorFields[sort] ?? Fields.Vector3Field) as typeof Fields.Vector2Field;
  const ByKey = <T>(of: (key: string) => T) => Object.fromEntries(view.keys.map((key) => [key, of(key)]));
  return Field<Fields.IVector2>(
    { value: first as never, onValueChanged() {} },
    { ...options, mixed: ByKey(IsMixed), parts: ByKey(view.RangeOf), hidePad: true, onPartChanged: Write },
  );
}
