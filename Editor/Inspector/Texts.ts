// Text, colours and numbers as text for the clipboard, and back.
import * as Fields from "../../Fields";
import { IsPlain } from "../Objects/Keys";
import { IsColor, SetColor } from "./Leaves";
import { HasNumberBoxes, ViewOf, Whole } from "./Numbers";
import type { EditCell } from "./Session";
import type { IRow } from "./Sorts";
import { SetValue } from "./Writing";

/** A number of radians is copied and pasted in degrees, whichever field shows it. */
const AsShown = (row: IRow): IRow =>
  row.sort === "drawn" && row.schema.radians && typeof row.values[0] === "number" ? { ...row, sort: "number" } : row;

/** The value of a row that has a field for text, a colour or numbers. */
export function FieldTextOf(held: IRow): string | undefined {
  const row = AsShown(held);
  const { sort, schema, cells } = row;
  const value = cells[0]!.Value;
  if (typeof value === "string" && sort !== "choice") return value;
  const color = IsColor(sort) && Fields.ParseColor(value as Fields.ColorValue, schema);
  if (color) {
    const { r, g, b } = value as Fields.IColor;
    const intensity = schema.maxIntensity ? Math.max(r, g, b) : 1;
    const hex = Fields.FormatColor(color, "#", { alpha: color.a !== undefined });
    return intensity > 1 ? `${hex} ×${Fields.FormatNumber(intensity)}` : hex;
  }
  if (!HasNumberBoxes(sort)) return undefined;
  const numbers = ViewOf(row).Read(cells[0]!);
  return sort === "number" ? String(numbers[Whole]) : JSON.stringify(numbers);
}

export const Refusal = ({ session }: IRow, text: string, message = '"{text}" does not fit here.'): Error =>
  new Error(session.Translate(message, { text: text.length > 40 ? `${text.slice(0, 40)}…` : text }));

/** The edit that pastes into a row that has a field for text, a colour or numbers. */
export function EditFor(held: IRow, text: string): EditCell | undefined {
  const row = AsShown(held);
  const { sort, schema, session } = row;
  if (sort === "string" || sort === "date") return (cell, record) => SetValue(cell, record, text);
  if (IsColor(sort)) {
    const [, hex = text, factor = 1] = (schema.maxIntensity && /^(.*)×(\d+(?:\.\d+)?)\s*$/.exec(text)) || [];
    const color = Fields.ParseColor(hex);
    if (!color) throw Refusal(row, text, '"{text}" is not a colour.');
    const options = { ...schema, intensity: schema.maxIntensity && +factor };
    return (cell, record) =>
      SetColor(cell, record, Fields.FormatColor(color, cell.Value as Fields.ColorValue, options));
  }
  if (!HasNumberBoxes(sort)) return undefined;

  const view = ViewOf(row);
  const { unit } = view.RangeOf(Whole);
  const bare = unit && text.trim().endsWith(unit) ? text.trim().slice(0, -unit.length) : text;
  const parsed = sort === "number" ? Fields.ParseNumber(bare, session.Translate, { whole: schema.integer }) : undefined;
  if (parsed?.Error) throw new Error(parsed.Error);
  const given = parsed ? { [Whole]: parsed.Value } : (JsonIn(text) ?? JsonIn(`[${bare}]`));
  const list: unknown[] = Array.isArray(given) ? given : IsPlain(given) ? view.keys.map((key) => given[key]) : [];
  if (list.length !== view.keys.length || !list.every(Number.isFinite)) throw Refusal(row, text);
  const entries = view.keys.map((key, index) => [
    key,
    Fields.ConstrainNumber(list[index] as number, view.RangeOf(key)),
  ]);
  return (cell, record) => view.Write(cell, record, Object.fromEntries(entries) as Record<string, number>);
}

export function JsonIn(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return undefined;
  }
}
