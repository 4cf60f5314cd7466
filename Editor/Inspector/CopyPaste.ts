// A row's value as text for the clipboard: as it is shown where it has a field, and else as JSON.
import { Editing } from "../Objects/Changes";
import { IsPlain, type Properties } from "../Objects/Keys";
import { PresetText } from "../Presets/ExportPreset";
import { FormatName, PresetError } from "../Presets/Format";
import { ExportGathered, ImportGathered } from "../Presets/Gathered";
import { ParsePreset, type IPreset } from "../Presets/Parse";
import { Announce, Edit } from "./Session";
import type { IRow } from "./Sorts";
import { EditFor, FieldTextOf, JsonIn, Refusal } from "./Texts";

/** What the one value is called in a preset, and so in a message about it. */
const Name = "value";

export function TextOf(row: IRow): string {
  const { held } = row;
  const text = FieldTextOf(row);
  if (text !== undefined) return text;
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
  try {
    Editing(() => session.history.Transaction(name, () => held.cells.forEach((_, index) => PasteOne(index))));
  } catch (error) {
    // A field shows no parts that the message could name.
    throw row.sort === "drawn" && error instanceof PresetError ? Refusal(row, text) : error;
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
