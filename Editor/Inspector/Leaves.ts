import * as Fields from "../../Fields";
import type { Child } from "../../Runtime";
import { PropertyCell, type ICell } from "../Objects/Cells";
import { ParseDate } from "../Objects/Dates";
import { IsPlain, type Properties } from "../Objects/Shapes";
import type { DrawValue, IDrawerOptions } from "./Drawers";
import type { IProperty, Recorder } from "./Session";
import { HasParts, PartKeys, type PartsSort, type Sort } from "./Sorts";

/** How a row's field writes. */
export interface IWriter {
  Write(edit: (cell: ICell, record: Recorder) => void): void;
  /** Ends the gesture. */
  Commit(): void;
}

/** The field for a value that needs no foldout. */
export function Leaf(property: IProperty, sort: Sort | DrawValue<unknown>, values: unknown[], writer: IWriter): Child {
  const { cells, label, schema, session } = property;
  const { min, max, step, unit, integer, logarithmic, multiline, placeholder, alpha, normalized, choices } = schema;
  const [value] = values;
  const options: IDrawerOptions<unknown> = {
    ...{ min, max, step, unit, integer, logarithmic, multiline, placeholder, alpha, normalized },
    label,
    readOnly: property.isReadOnly || cells.some((cell) => !cell.isWritable),
    mixed: values.some((other) => !Object.is(other, value) && !(sort === "date" && Number(other) === Number(value))),
    onCommit: writer.Commit,
  };
  const Set = (next: unknown): void =>
    writer.Write((cell, record) => {
      record(cell.holder);
      cell.Value = next;
    });
  const source = { value: value as never, onValueChanged: Set };

  /** A text box for a value that is read from text, or refused. */
  const Typed = (text: string, Parse: (text: string) => unknown, refusal: string): Child =>
    Fields.TextField(
      { value: text, onValueChanged: (next) => Set(Parse(next.trim())) },
      { ...options, delayed: true, validate: (next) => Parse(next.trim()) === undefined && session.Translate(refusal) },
    );

  if (typeof sort === "function") return sort(source, options);
  if (HasParts(sort)) return PartsField(property, sort, values as Properties[], options, writer);
  switch (sort) {
    case "choice":
      return Fields.Dropdown<unknown>(source, { ...options, choices: choices! });
    case "boolean":
      return Fields.Toggle(source, options);
    case "color":
      return Fields.ColorField<string>(source, options);
    case "number":
      return min !== undefined && max !== undefined && isFinite(max - min)
        ? (integer ? Fields.IntSlider : Fields.Slider)(source, { ...options, min, max })
        : (integer ? Fields.IntField : Fields.FloatField)(source, options);
    case "bigint":
      return Typed(String(value), (text) => (/^-?\d+$/.test(text) ? BigInt(text) : undefined), "Enter a whole number.");
    case "date":
      return Typed((value as Date).toJSON() ?? "", ParseDate, "Enter a date such as 2030-01-31T12:00Z.");
    default:
      // An input would drop the line breaks.
      return Fields.TextField(source, { ...options, multiline: multiline ?? (value as string).includes("\n") });
  }
}

/** A copy goes where the holder would miss an edit in place, or the value allows none. */
const TakesCopy = (cell: ICell, value: unknown): boolean =>
  cell.isWritable && IsPlain(value) && (cell.isWatched || Object.isFrozen(value));

function SetParts(cell: ICell, record: Recorder, parts: Properties): void {
  const value = cell.Value as Properties;
  if (cell.isWritable && (cell.isWatched || TakesCopy(cell, value))) record(cell.holder);
  if (TakesCopy(cell, value)) {
    const copy = { ...value, ...parts };
    cell.Value = Object.isFrozen(value) ? Object.freeze(copy) : copy;
    return;
  }
  for (const [key, part] of Object.entries(parts)) {
    const inner = new PropertyCell(value, key, cell);
    record(inner.holder);
    inner.Value = part;
  }
  // A getter may have handed out a copy.
  if (cell.isWritable && cell.isWatched) cell.Value = value;
}

/** A vector, rectangle or colour object. With several objects, only the component that was edited is written. */
function PartsField(
  { cells, isReadOnly }: IProperty,
  sort: PartsSort,
  values: Properties[],
  common: IDrawerOptions<unknown>,
  writer: IWriter,
): Child {
  const keys = PartKeys[sort];
  const value = Object.fromEntries(keys.map((key) => [key, values[0]![key]])) as never;
  const mixed = Object.fromEntries(
    keys.map((key) => [key, values.some((other) => !Object.is(other[key], value[key]))]),
  );
  const CanEdit = (cell: ICell, index: number): boolean => {
    const value = values[index]!;
    const isComputed = !cell.isWritable && (cell.isWatched || cell.Value !== value);
    return (
      TakesCopy(cell, value) || (!isComputed && keys.every((key) => new PropertyCell(value, key, cell).isWritable))
    );
  };
  const options = { ...common, readOnly: isReadOnly || !cells.every(CanEdit) };
  const Write = (parts: object): void => writer.Write((cell, record) => SetParts(cell, record, parts as Properties));

  if (sort === "rgb" || sort === "rgba") {
    const isMixed = Object.values(mixed).includes(true);
    return Fields.ColorField<Fields.IColor>({ value, onValueChanged: Write }, { ...options, mixed: isMixed });
  }
  const Field = {
    vector2: Fields.Vector2Field,
    vector3: Fields.Vector3Field,
    vector4: Fields.Vector4Field,
    rect: Fields.RectField,
  }[sort] as typeof Fields.Vector2Field;
  const step = options.step ?? (options.integer ? 1 : undefined);
  return Field<Fields.IVector2>(
    { value, onValueChanged() {} },
    { ...options, step, mixed, hidePad: true, onPartChanged: (key, part) => Write({ [key]: part }) },
  );
}
