// Between text and cells. Papa Parse does the parsing; this adds where each record and cell stands in the text.
import Papa from "papaparse";
import type { IDialect } from "./Format";

/** A line of the file, or several if a quoted cell holds line breaks. */
export interface IRecord {
  readonly cells: string[];
  readonly start: number;
  /** After its line end. */
  readonly end: number;
  /** It has a quote that is never closed, or is closed in the middle of a cell. */
  readonly fault?: "MissingQuotes" | "InvalidQuotes";
}

const BatchLength = 64 * 1024;

/** The records from an offset on, a few hundred at a time, so that the caller can pause between them. */
export function* ReadRecords(text: string, start: number, dialect: IDialect): Generator<IRecord[]> {
  let length = BatchLength;
  while (start < text.length) {
    const records = ReadBatch(text, start, length, dialect);
    yield records;
    start = records.at(-1)?.end ?? start;
    length = records.length ? BatchLength : length * 2;
  }
}

/** The first records that are not blank: enough to guess from, at a cost that does not grow with the file. */
export function ReadSample(text: string, start: number, dialect: IDialect): IRecord[] {
  const records = ReadBatch(text, start, BatchLength * 2, dialect);
  return records.filter(({ cells }) => WidthOf(cells) > 0).slice(0, 300);
}

/** How many cells there are, without the empty ones at the end. */
export const WidthOf = (cells: readonly string[]): number => cells.findLastIndex(Boolean) + 1;

/**
 * Papa Parse takes one kind of line end, and a file may mix three. So each lone CR becomes an LF, which moves nothing.
 * The line end in front keeps it from dropping a byte-order mark, which files that were joined have in their middle.
 */
const InputOf = (text: string, isLast: boolean): string =>
  `\n${text}${isLast ? "\n" : ""}`.replace(/\r(?!\n|$)/g, "\n");

/** Its fast mode knows no quotes. */
const ConfigOf = ({ separator, hasQuotes }: IDialect) =>
  ({ delimiter: separator, newline: "\n", fastMode: !hasQuotes }) as const;

/** The records that lie whole in a stretch of the text. */
function ReadBatch(text: string, offset: number, length: number, dialect: IDialect): IRecord[] {
  const isLast = offset + length >= text.length;
  const input = InputOf(text.slice(offset, offset + length), isLast);
  const records: IRecord[] = [];
  let start = offset;
  Papa.parse<string[]>(input, {
    ...ConfigOf(dialect),
    step: ({ data, errors, meta }) => {
      const end = Math.min(offset + meta.cursor - 1, text.length);
      if (end === start || (!isLast && meta.cursor === input.length)) return;
      const fault = errors.at(-1)?.code as IRecord["fault"];
      // An open quote has taken in the line end that was added, and the file's own last one.
      if (fault === "MissingQuotes") data.push(data.pop()!.replace(/(\r?\n){1,2}$/, ""));
      records.push({ cells: Tidy(data, text.slice(start, end), dialect), start, end, fault });
      start = end;
    },
  });
  return records;
}

/** Takes off the spaces around cells that are not quoted, and makes each line break in a cell an LF. */
function Tidy(cells: string[], source: string, dialect: IDialect): string[] {
  let sources: string[] | undefined;
  const hasQuotes = dialect.hasQuotes && source.includes('"');
  return cells.map((cell, index) => {
    if (!hasQuotes) return cell.trim();
    if (cell.includes("\r")) cell = cell.replace(/\r(?=\n|$)/g, "");
    const trimmed = cell.trim();
    if (trimmed.length === cell.length) return cell;
    sources ??= Regroup(source, cells, dialect);
    return sources[index]!.startsWith('"') ? cell : trimmed;
  });
}

/** Each cell of a record as it is written, with its quotes and spaces. Joined by the separator, they are the source. */
export function SplitSource(source: string, dialect: IDialect): string[] {
  const { data } = Papa.parse<string[]>(InputOf(source, true), ConfigOf(dialect));
  return Regroup(source, data[1]!, dialect);
}

function Regroup(source: string, cells: readonly string[], { separator }: IDialect): string[] {
  const pieces = source.split(separator);
  // A cell that holds the separator was cut into as many pieces as its own text would be.
  return cells.map((cell) => pieces.splice(0, cell.split(separator).length).join(separator));
}

/** Writes a cell in the manner of another: quoted if that is, or else with the same spaces around it. */
export function WriteCell(text: string, like: string, { separator, hasQuotes }: IDialect): string {
  if (hasQuotes && text) {
    const quotes = like.startsWith('"') || text !== text.trim();
    const written = Papa.unparse([[text]], { delimiter: separator[0], quotes });
    if (written !== text) return written;
  }
  if (hasQuotes && like.startsWith('"')) return '""';
  const [, before, after] = /^( *)(?:.*[^ ])?( *)$/s.exec(like)!;
  return before + text + after;
}
