// The value of any row as one text, and back. These take the row that a value has with no drawer.
import { ConstrainNumber, FormatNumber, WithUnit } from "../../Fields";
import { ChoiceLabel, IsColor, TypedSorts } from "../Inspector/Leaves";
import { HasNumberBoxes, ViewOf, Whole } from "../Inspector/Numbers";
import type { EditCell } from "../Inspector/Session";
import type { IRow } from "../Inspector/Sorts";
import { EditFor, FieldTextOf, JsonIn, Refusal } from "../Inspector/Texts";
import { Become, SetParts, SetValue } from "../Inspector/Writing";
import { ChoiceEntries } from "../Objects/Choices";
import { Copy } from "../Objects/Copy";
import { IsObject, IsPlain, type Properties } from "../Objects/Keys";
import { Describe } from "../Objects/Kinds";
import { PartKeys, PickParts, type PartsSort } from "../Objects/Parts";
import type { IPropertyCopy } from "./Types";

/** How many items of a list are named. */
const MaxItems = 20;

const Assign =
  (value: unknown): EditCell =>
  (cell, record) =>
    SetValue(cell, record, value);

const ChoicesOf = ({ schema }: IRow): [label: string, value: unknown][] =>
  ChoiceEntries(schema.choices!).map(([name, value]) => [typeof name === "string" ? name : ChoiceLabel(value), value]);

const NumbersOf = (row: IRow): number[] => Object.values(ViewOf(row).Read(row.cells[0]!));

export function ShownTextOf(row: IRow): string {
  const { sort, values } = row;
  const [value] = values;
  const choice = sort === "choice" && ChoicesOf(row).find(([, each]) => Object.is(each, value));
  if (choice) return choice[0];
  if (value == null || sort === "function") return "";
  if (HasNumberBoxes(sort)) {
    const text = NumbersOf(row).map(FormatNumber).join(", ");
    return sort === "number" ? WithUnit(text, ViewOf(row).RangeOf(Whole).unit) : text;
  }
  if (!Array.isArray(value)) return FieldTextOf(row) ?? Describe(value);
  return value.slice(0, MaxItems).map(Describe).join(", ") + (value.length > MaxItems ? "…" : "");
}

/** The components of a vector, colour or rotation as they are held. */
function KeysOfParts({ sort, values }: IRow): string[] | undefined {
  if (sort === "euler") return [...PartKeys.vector3, "order"].filter((key) => key in (values[0] as object));
  return sort === "quaternion" ? PartKeys.vector4 : PartKeys[sort as PartsSort];
}

/** Two rows of one form mean the same by the same data. */
const FormOf = ({ sort, schema }: IRow): string => [sort, !schema.radians, !schema.linear, !schema.normalized].join();

/** What a drawer edits as a whole, such as a curve. */
const IsData = ({ values: [value], schema }: IRow, isDrawn: boolean): boolean =>
  isDrawn && !schema.reference && (IsPlain(value) || Array.isArray(value));

export function CopyOf(row: IRow, isDrawn: boolean): IPropertyCopy {
  const { sort, schema, values } = row;
  const [value] = values;
  const With = (Text: string, data: unknown): IPropertyCopy => ({ Text, Data: JSON.stringify([FormOf(row), data]) });
  // Two choices may have one label.
  if (sort === "choice")
    return With(
      ShownTextOf(row),
      ChoicesOf(row).findIndex(([, each]) => Object.is(each, value)),
    );
  if (value == null || value === "") return { Text: "", Data: JSON.stringify(value ?? null) };
  const Text = HasNumberBoxes(sort) ? NumbersOf(row).join(", ") : ShownTextOf(row);
  const keys = KeysOfParts(row);
  if (keys) return With(Text, PickParts(value as Properties, keys));
  if (IsData(row, isDrawn)) return { Text: JSON.stringify(value) };
  return schema.radians ? With(Text, value) : { Text };
}

/** The edit that empties a row, if it is not empty and can be. */
export function BlankEdit(row: IRow): EditCell | undefined {
  const { sort, schema, values, held } = row;
  if (values[0] == null) return undefined;
  if (schema.nullable) return (_, record) => SetValue(held.cells[0]!, record, null);
  const zero = sort === "number" && !schema.radians ? ConstrainNumber(0, schema) : 0;
  const blanks: Properties = { string: "", boolean: false, number: zero, bigint: 0n };
  const blank = sort === "string" ? "" : (schema.default ?? blanks[sort]);
  if (blank === undefined || Object.is(blank, values[0])) return undefined;
  if (IsColor(sort) && typeof blank === "string") return EditFor(row, blank);
  const keys = KeysOfParts(row)?.filter((key) => key in (blank as object));
  if (keys && IsPlain(blank)) return (cell, record) => SetParts(cell, record, PickParts(blank, keys));
  return (_, record) => Become(held.cells[0]!, record, Copy(blank, schema));
}

/** The edit that gives a row the value of a copy. It throws to refuse. */
export function PasteEdit(row: IRow, { Text, Data }: IPropertyCopy, isDrawn: boolean): EditCell | undefined {
  const { sort, schema, values } = row;
  const text = Text.trim();
  const isBlank = sort === "string" ? !Text && Data !== '""' : !text;
  if (isBlank && (schema.nullable || schema.default !== undefined || sort === "boolean")) return BlankEdit(row);
  // Accountants write a negative number so, and a field would take it for a sum.
  if (sort === "number" && /^\([\d.,' ]+\)$/.test(text)) throw Refusal(row, text, '"{text}" is not a number.');
  const exact = Data && JsonIn(Data);
  const data: unknown = Array.isArray(exact) && exact[0] === FormOf(row) ? exact[1] : undefined;

  const value = sort === "choice" ? ReadChoice(row, Text, data, isDrawn) : ReadWhole(row, text, isDrawn);
  if (value) return Assign(value[0]);
  const isFree = [schema.min, schema.max, schema.step, schema.integer].every((limit) => limit === undefined);
  if (isFree && typeof data === "number" && sort === "number") return Assign(data);
  const keys = isFree && IsObject(data) && KeysOfParts(row);
  if (keys && keys.every((key) => typeof data[key] === typeof (values[0] as Properties)[key])) {
    return (cell, record) => SetParts(cell, record, PickParts(data, keys));
  }
  const edit = EditFor(row, sort === "string" ? Text : text);
  if (!edit) throw Refusal(row, Text);
  return edit;
}

function ReadChoice(row: IRow, text: string, index: unknown, isDrawn: boolean): [unknown] {
  const choices = ChoicesOf(row);
  const Plain = (label: unknown): string => (IsObject(label) ? "\0" : String(label).trim().toLowerCase());
  const choice =
    [choices[index as number], ...choices].find((each) => each?.[0] === text) ??
    choices.find((each) => each.map(Plain).includes(Plain(text)));
  if (choice) return [choice[1]];
  // Flags are sums of their choices.
  if (isDrawn && typeof row.values[0] === "number" && /^-?\d+$/.test(text)) return [+text];
  throw Refusal(row, text, '"{text}" is not one of the choices.');
}

/** Reads the values that an inspector does not paste as text. */
function ReadWhole(row: IRow, text: string, isDrawn: boolean): [unknown] | undefined {
  const { sort, session, values } = row;
  if (sort === "bigint" || sort === "date") {
    const [Read, refusal] = TypedSorts[sort];
    if (Read(text) === undefined) throw Refusal(row, text, refusal);
    return [Read(text)];
  }
  if (sort === "boolean") {
    const words = ["true", "false", "yes", "no", "on", "off", "1", "0"];
    const index = words.findIndex((word) => [word, session.Translate(word).toLowerCase()].includes(text.toLowerCase()));
    if (index < 0) throw Refusal(row, text, '"{text}" is neither true nor false.');
    return [index % 2 === 0];
  }
  if (!IsData(row, isDrawn) || KeysOfParts(row)) return undefined;
  const data = JsonIn(text);
  if (!IsAlike(data, values[0])) throw Refusal(row, text);
  return [data];
}

/** Whether data is of the kind that a value is, as far as the two have the same parts. */
function IsAlike(data: unknown, value: unknown): boolean {
  if (!IsObject(data) || !IsObject(value)) return typeof data === typeof value && IsObject(data) === IsObject(value);
  if (Array.isArray(data) !== Array.isArray(value)) return false;
  const shared = Object.keys(value).filter((key) => Object.hasOwn(data, key));
  return (Array.isArray(data) || shared.length > 0) && shared.every((key) => IsAlike(data[key], value[key]));
}
