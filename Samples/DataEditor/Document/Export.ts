// The table as a spreadsheet should get it. Unlike a save, this changes text: a spreadsheet would run =1+1.
import { GuardFormula } from "lithium-ts/Tables";
import Papa from "papaparse";
import { Encode } from "../../Shared/Encoding";
import type { IColumn } from "./Columns";
import type { DataDocument } from "./DataDocument";
import type { DecimalMark } from "./Format";
import { PlainNumber } from "./Numbers";
import type { Row } from "./Row";
import { CreatePause, type IWork } from "./Work";

const CellsInBatch = 20_000;

/** A spreadsheet reads a file by the user's regional settings, which the browser's language is the best hint of. */
export const LocalDecimalMark = (): DecimalMark => ((1.5).toLocaleString().includes(",") ? "," : ".");

/** The header and all rows, with an apostrophe before each text that could start a formula. */
export async function Export(
  document: DataDocument,
  mark: DecimalMark,
  work: IWork = {},
): Promise<Uint8Array<ArrayBuffer>> {
  const pause = CreatePause(work);
  const { columns, place } = document.Reading;
  const rows = document.Rows.ToArray();
  const parts = place.hasHeader ? [WriteLines([columns.map(({ Label }) => GuardFormula(Label))], mark)] : [];
  const step = Math.ceil(CellsInBatch / columns.length);
  for (let start = 0; start < rows.length; start += step) {
    const lines = rows.slice(start, start + step).map((row) => columns.map((column) => CellText(row, column, mark)));
    parts.push(WriteLines(lines, mark));
    await pause(start / rows.length);
  }
  // Excel takes a file with no byte-order mark for Windows-1252.
  return Encode(parts.join(""), { name: "UTF-8", hasByteOrderMark: true });
}

function CellText(row: Row, column: IColumn, mark: DecimalMark): string {
  const text = row.TextOf(column);
  const number = column.Kind === "number" && PlainNumber(text, column.DecimalMark);
  return number ? number.replace(".", mark) : GuardFormula(text);
}

function WriteLines(lines: string[][], mark: DecimalMark): string {
  const delimiter = mark === "," ? ";" : ",";
  // A spreadsheet may split at another separator than this one, which would give the rest of a cell a new start.
  const quotes = (text: string) =>
    /[\t;]/.test(text) || (text.includes(",") && !/^[-+]?\d*,\d+(e[-+]?\d+)?$/i.test(text));
  return `${Papa.unparse(lines, { delimiter, quotes })}\r\n`;
}
