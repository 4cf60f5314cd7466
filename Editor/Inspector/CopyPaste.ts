// A row's value as text for the clipboard: as it is shown where it has a field, and else as JSON.
import * as Fields from "../../Fields";
import { Editing } from "../Objects/Changes";
import { IsPlain, type Properties } from "../Objects/Keys";
import { PresetText } from "../Presets/ExportPreset";
import { FormatName } from "../Presets/Format";
import { ExportGathered, ImportGathered } from "../Presets/Gathered";
import { ParsePreset, type IPreset } from "../Presets/Parse";
import { IsColor, SetColor } from "./Leaves";
import { HasNumberBoxes, ViewOf, Whole } from "./Numbers";
import { Announce, Edit, type EditCell } from "./Session";
import type { IRow } from "./Sorts";
import { SetValue } from "./Writing";

/** What the one value is called in a preset, and so in a message about it. */
const Name = "value";

export function TextOf(row: IRow): string {
  const { sort, schema, cells, held } = row;
  const value = cells[0]!.Value;
  if (typeof value === "string" && sort !== "choice") return value;
  // Hex cannot hold an intensity.
  const color = IsColor(sort) && !schema.maxIntensity && Fields.ParseColor(value as Fields.ColorValue, schema);
  if (color) return Fields.FormatColor(color, "#", { alpha: color.a !== undefined });
  if (HasNumberBoxes(sort)) {
    const numbers = ViewOf(row).Read(cells[0]!);
    return sort === "number" ? String(numbers[Whole]) : JSON.stringify(numbers);
  }
  const { values, notes } = ExportGathered(new Map([[Name, { cell: held.cells[0]!, schema: held.schema }]]));
  const own = (values as Properties)[Name];
  if (own === undefined) throw new Error(row.session.Translate("It cannot be copied."));
  return notes ? PresetText(values, notes) : JSON.stringify(own, null, 2);
}

/** Gives each object the value that a text stands for, as one step. It throws if any refuses, or takes only a part. */
export function Paste(row: IRow, text: string): void {
  const { session, held, label } = row;
  const name = session.Translate("Paste into {label}", { label });
  const edit = EditFor(row, text);
  if (edit) return Edit(row, name, edit);

  const preset = PresetOf(text);
  const PasteOne = (index: number): void => {
    const onImported = (): void => {
      Announce(held, index);
      session.onCommit?.();
    };
    const rows = new Map([[Name, { cell: held.cells[index]!, schema: held.schema, onImported }]]);
    const { UnknownKeys, ReadOnlyKeys, Messages } = ImportGathered(rows, preset, session.history);
    if (UnknownKeys.length || ReadOnlyKeys.length) throw new Error(Messages[0]);
  };
  Editing(() => session.history.Transaction(name, () => held.cells.forEach((_, index) => PasteOne(index))));
}

/** The edit that pastes into a row that has a field for text, a colour or numbers. */
function EditFor(row: IRow, text: string): EditCell | undefined {
  const { sort, schema, session } = row;
  const Refusal = (message: string): Error =>
    new Error(session.Translate(message, { text: text.length > 40 ? `${text.slice(0, 40)}…` : text }));
  if (sort === "string" || sort === "date") return (cell, record) => SetValue(cell, record, text);
  if (IsColor(sort) && !(schema.maxIntensity && IsPlain(JsonIn(text)))) {
    const color = Fields.ParseColor(text);
    if (!color) throw Refusal('"{text}" is not a colour.');
    const options = { ...schema, intensity: schema.maxIntensity && 1 };
    return (cell, record) =>
      SetColor(cell, record, Fields.FormatColor(color, cell.Value as Fields.ColorValue, options));
  }
  if (!HasNumberBoxes(sort)) return undefined;

  const view = ViewOf(row);
  const parsed = sort === "number" ? Fields.ParseNumber(text, session.Translate, { whole: schema.integer }) : undefined;
  if (parsed?.Error) throw new Error(parsed.Error);
  const given = parsed ? { [Whole]: parsed.Value } : JsonIn(text);
  const list: unknown[] = Array.isArray(given) ? given : IsPlain(given) ? view.keys.map((key) => given[key]) : [];
  if (list.length !== view.keys.length || !list.every(Number.isFinite)) throw Refusal('"{text}" does not fit here.');
  const entries = view.keys.map((key, index) => [
    key,
    Fields.ConstrainNumber(list[index] as number, view.RangeOf(key)),
  ]);
  return (cell, record) => view.Write(cell, record, Object.fromEntries(entries) as Record<string, number>);
}

function JsonIn(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return undefined;
  }
}

/** Text that is no JSON may still be the name of a choice. */
function PresetOf(text: string): IPreset {
  const json = JsonIn(text) ?? (text.trim() === "null" ? null : text.trim());
  if (!IsPlain(json) || json.format !== FormatName) return { values: { [Name]: json }, notes: undefined };
  const { values, notes } = ParsePreset(text);
  if (IsPlain(values) && Object.keys(values).join() === Name) return { values, notes };
  return { values: { [Name]: values }, notes: notes && { in: { [Name]: notes } } };
}
