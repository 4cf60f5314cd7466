import * as Fields from "../../Fields";
import type { Child, IComponent } from "../../Runtime";
import { CanChangeInside, DataCell, ItemCell, type ICell, type Recorder } from "../Objects/Cells";
import { Copy, CopyValue } from "../Objects/Copy";
import { ParseDate } from "../Objects/Dates";
import { IsObject, IsPlain, type Properties } from "../Objects/Keys";
import { Describe, KindOf } from "../Objects/Kinds";
import { PartKeys, PickParts } from "../Objects/Parts";
import type { IDrawerOptions } from "../Objects/Schema";
import { AreEqual } from "../Objects/Walk";
import { HasNumberBoxes, NumbersField, ViewOf } from "./Numbers";
import { IsReference, ReferenceField } from "./References";
import { IsContainer, type IRow, type Sort } from "./Sorts";
import type { IWriter } from "./Writer";
import { Become, CanBecome, CanSetParts, SetParts, SetValue } from "./Writing";

export const IsColor = (sort: Sort): boolean => sort === "color" || sort === "rgb" || sort === "rgba";

const IsByIdentity = ({ schema }: IRow): boolean => !!(schema.choices ?? schema.reference);

/** Whether a row's values can be changed, in all of the objects. */
export function CanEdit(row: IRow): boolean {
  const { cells, sort } = row;
  if (row.isReadOnly) return false;
  if (HasNumberBoxes(sort)) return cells.every(ViewOf(row).CanWrite);
  if (sort === "rgb" || sort === "rgba") return cells.every((cell) => CanSetParts(cell, PartKeys.rgb));
  if (IsContainer(sort)) return cells.every(CanChangeInside);
  return cells.every((cell) => (sort === "drawn" && !IsByIdentity(row) ? CanBecome(cell) : cell.isWritable));
}

/** The values that are typed as text: how each is read, and what to say of a text that is none. */
export const TypedSorts: Record<"bigint" | "date", [read: (text: string) => unknown, refusal: string]> = {
  bigint: [(text) => (/^-?\d+$/.test(text) ? BigInt(text) : undefined), "Enter a whole number."],
  date: [(text) => ParseDate(text)?.toISOString(), "Enter a date such as 2030-01-31T12:00Z."],
};

/** What every field of a row is given. */
export function LeafOptions(row: IRow, writer: IWriter): IDrawerOptions<unknown> {
  const { label, schema, values } = row;
  const { min, max, step, unit, integer, logarithmic, multiline, placeholder, alpha, normalized, linear } = schema;
  const [value] = values;
  const IsAlike = IsByIdentity(row) ? Object.is : AreEqual;
  return {
    ...{ min, max, step, unit, integer, logarithmic, multiline, placeholder, alpha, normalized, linear },
    label,
    maxIntensity: schema.maxIntensity,
    swatches: schema.swatches,
    hint: schema.hint,
    readOnly: !CanEdit(row),
    mixed: values.some((other) => !IsAlike(other, value)),
    onCommit: writer.Commit,
    onCancel: writer.Cancel,
  };
}

/** The field for a value that needs no foldout. */
export function Leaf(row: IRow, writer: IWriter, more?: IDrawerOptions<unknown>): Child {
  const { cells, schema, session, sort, values } = row;
  const [value] = values;
  const options = { ...LeafOptions(row, writer), ...more };
  if (row.Draw) return Drawn(row, options, writer);
  if (HasNumberBoxes(sort)) return NumbersField(row, options, writer);
  if (IsColor(sort)) return ColorField(row, options, writer);

  const Assign = (next: unknown): void => writer.Write((cell, record) => SetValue(cell, record, next));
  const source = { value: value as never, onValueChanged: Assign };
  /** A text box for a value that is read from text, or refused. */
  const Typed = (Parse: (text: string) => unknown, refusal: string): Child =>
    Fields.TextField(
      { value: String(value), onValueChanged: (next) => Assign(Parse(next.trim())) },
      { ...options, delayed: true, validate: (next) => Parse(next.trim()) === undefined && session.Translate(refusal) },
    );

  switch (sort) {
    case "choice":
      if (!IsReference(row)) return ChoiceField(row, options, writer);
      return ReferenceField(row, source, { ...options, ...ChoiceOptions(schema) });
    case "boolean":
      return Fields.Toggle(source, options);
    case "bigint":
      return Typed(...TypedSorts.bigint);
    case "date":
      return Typed(...TypedSorts.date);
    default: {
      // Half a text may be no pattern yet, or one that a set has already.
      const delayed =
        cells[0] instanceof DataCell || (cells[0] instanceof ItemCell && cells[0].Container instanceof Set);
      // An input would drop the line breaks.
      const hasLines = values.some((text) => (text as string).includes("\n"));
      return Fields.TextField(source, { ...options, delayed, multiline: schema.multiline ?? hasLines });
    }
  }
}

function ChoiceField({ schema, values }: IRow, common: IDrawerOptions<unknown>, writer: IWriter): IComponent {
  const onValueChanged = (next: unknown): void => writer.Write((cell, record) => SetValue(cell, record, next));
  return Fields.Dropdown<unknown>({ value: values[0], onValueChanged }, { ...common, ...ChoiceOptions(schema) });
}

function ChoiceOptions({ choices = [], dragType }: IRow["schema"]): Fields.IChoiceOptions<unknown> {
  return { choices, labelOf: Symbol.iterator in choices ? (dragType?.Options.labelOf ?? ChoiceLabel) : undefined };
}

/** An object that says nothing of itself as text goes by its name or its class. */
export function ChoiceLabel(choice: unknown): string {
  if (typeof choice === "function") return choice.name || String(choice);
  const isMute = IsObject(choice) && (!choice.toString || /^\[object \w+]$/.test(String(choice)));
  if (!isMute) return String(choice);
  return typeof choice.name === "string" && choice.name ? choice.name : Describe(choice);
}

/** Puts a colour into a cell. Of an object, only the channels that differ are written. */
export function SetColor(cell: ICell, record: Recorder, color: Fields.ColorValue): void {
  if (!IsObject(color)) return SetValue(cell, record, color);
  SetParts(cell, record, PickParts(color as unknown as Properties, PartKeys["a" in color ? "rgba" : "rgb"]));
}

/** Each object gets the same edit, so that a change of opacity leaves each its own colour. */
function ColorField({ values }: IRow, common: IDrawerOptions<unknown>, writer: IWriter): IComponent {
  const onEdit = (edit: (value: Fields.ColorValue) => Fields.ColorValue): void =>
    writer.Write((cell, record) => SetColor(cell, record, edit(cell.Value as Fields.ColorValue)));
  const source = { value: values[0] as Fields.ColorValue, onValueChanged() {} };
  return Fields.ColorField<Fields.ColorValue>(source, { ...common, onEdit });
}

/** A drawer of the user's. It is given a copy of a value, so that it may change that and hand it back. */
function Drawn(row: IRow, common: IDrawerOptions<unknown>, writer: IWriter): Child {
  const { values, schema } = row;
  const { choices, radians } = schema;
  const isByIdentity = IsByIdentity(row);
  const Put = isByIdentity ? SetValue : Become;
  const onValueChanged = (next: unknown): void =>
    writer.Write((cell, record, index) => {
      // Objects that had plain data of their own do not come to share it.
      const isOwn = index > 0 && values[index] !== values[0] && (IsPlain(next) || Array.isArray(next));
      Put(cell, record, isOwn && !isByIdentity ? Copy(next, schema) : next);
    });
  const Given = (value: unknown): unknown =>
    !isByIdentity && KindOf(value) === "value" ? CopyIfPossible(value as object) : value;
  const several: Fields.ISeveralValues<unknown> = {
    get Values() {
      return row.cells.map((cell) => Given(cell.Value));
    },
    Edit: (edit) => writer.Write((cell, record, index) => Put(cell, record, edit(Given(cell.Value), index))),
  };
  const source = { value: Given(values[0]), onValueChanged, ...(values.length > 1 && { several }) };
  // A drawer may spread these after options of its own, so what the schema does not say is left out.
  return row.Draw!(source, { ...common, ...(choices && { choices }), ...(radians !== undefined && { radians }) });
}

function CopyIfPossible(instance: object): object {
  try {
    return CopyValue(instance);
  } catch {
    // Its constructor needs arguments, and it has no other way to be made.
    return instance;
  }
}
