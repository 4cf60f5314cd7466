// What becomes of text that is typed or pasted into a cell. Each refusal says what to do instead.
import { ParseNumber } from "lithium-ts/Fields";
import type { IColumn } from "./Columns";
import { NameOfSeparator, Quote, type IDialect } from "./Format";
import { IsMissing, IsNumber, PlainNumber, ReadNumber } from "./Numbers";
import type { Cell } from "./Row";

/** Throws if the cell cannot take the text. */
export function ParseCell(text: string, column: IColumn, { separator, hasQuotes }: IDialect): Cell {
  if (column.Kind === "number") return ParseAsNumber(text.trim(), column);
  if (hasQuotes || !(text.includes(separator) || /[\r\n]/.test(text))) return text;
  const name = NameOfSeparator(separator).toLowerCase();
  throw new Error(`This file is read without quotes, so a cell cannot hold a line break or its separator (${name}).`);
}

/** A code, a long id or a date. A field would drop its zeros, round it, or work it out as a sum. */
const Code = /^0\d+$|^\d{16,}$|^\d+([-/.])\d+\1\d+$/;

function ParseAsNumber(text: string, { DecimalMark, Decimals }: IColumn): Cell {
  if (IsMissing(text)) return text || null;
  if (Code.test(text) && !IsNumber(text)) {
    throw new Error(`${Quote(text)} would not stay as it is. To enter it, turn off View > Read the column as numbers.`);
  }
  const [withPoint, withComma] = [ReadNumber(text, "."), ReadNumber(text, ",")];
  if (DecimalMark === "," && withPoint !== withComma) {
    // Among numbers with three decimals, 1,500 is as the file has them and 1.500 as the table shows them.
    if (Decimals.includes(3)) return Math.abs(withPoint!) < Math.abs(withComma!) ? withPoint! : withComma!;
    throw new Error(`${text} may mean ${withComma} or ${withPoint}.`);
  }
  const { Value, Error: problem } = ParseNumber(text);
  if (problem) throw new Error(problem);
  // Where the decimals vary, as in 1.1 and 1.10, the last zero may matter. So the cell gets the text, and not the number.
  const spelling = Decimals.length > 1 && PlainNumber(text, ".");
  return spelling ? spelling.replace(".", DecimalMark) : Value!;
}
