// The file's own text, with the edits put in. Only a cell that was changed, or a row that was added, is written anew.
import type { IReading } from "./Read";
import { SplitSource, WriteCell } from "./Records";
import type { Row } from "./Row";

/** `rows` are those of the file that are left, in their order, with any new ones among them. */
export function Write(reading: IReading, rows: Iterable<Row>): string {
  const { text, header, rows: originals } = reading;
  const lineEnd = LineEndOf(reading);
  const model = originals[0] ?? (header && { Start: header.start, End: header.end });
  const modelCells = model ? MannerOf(reading, Split(reading, model.Start, model.End).sources) : [];
  const parts: string[] = [];
  /** The text from `written` to `kept` has yet to be copied. `next` is the first row of the file after it. */
  let [written, kept, next] = [0, originals[0]?.Start ?? header?.end ?? text.length, 0];

  function Put(part: string, resumeAt: number): void {
    if (kept > written) parts.push(text.slice(written, kept));
    if (part) parts.push(part);
    written = kept = resumeAt;
  }

  function DropRowsBefore(id: number): void {
    for (; next < id; next++) {
      kept = originals[next]!.Start;
      Put("", originals[next]!.End);
    }
  }

  const all = [...rows];
  for (const [index, row] of all.entries()) {
    const isLast = index === all.length - 1;
    if (row.IsNew) {
      Put("", kept);
      // A file that ends with no line end still does so after the new row.
      const isOpen = parts.length > 0 && !EndsLine(parts.at(-1)!);
      const isFinal = isLast && kept === text.length && !EndsLine(text);
      parts.push((isOpen ? lineEnd : "") + WriteNew(reading, row, modelCells) + (isFinal ? "" : lineEnd));
      continue;
    }
    DropRowsBefore(row.Id);
    next++;
    // An open quote would swallow the rows that were added after it.
    const mustClose = row.Start === reading.unclosed?.start && !isLast;
    kept = row.Edits || mustClose ? row.Start : row.End;
    if (kept === row.Start) Put(WriteEdited(reading, row, mustClose), row.End);
  }
  DropRowsBefore(originals.length);
  return parts.join("") + text.slice(written);
}

/** The line end that new rows get. */
export function LineEndOf({ text, header, rows }: IReading): string {
  const end = header?.end ?? rows[0]?.End ?? 0;
  return /\r\n?$|\n$/.exec(text.slice(Math.max(0, end - 2), end))?.[0] ?? "\n";
}

const EndsLine = (text: string): boolean => text.endsWith("\n") || text.endsWith("\r");

/** Reads a record again, for the text of each of its cells. */
function Split({ text, dialect }: IReading, start: number, end: number): { sources: string[]; lineEnd: string } {
  const source = text.slice(start, end);
  const lineEnd = /\r\n?$|\n$/.exec(source.slice(-2))?.[0] ?? "";
  return { sources: SplitSource(source.slice(0, source.length - lineEnd.length), dialect), lineEnd };
}

function WriteEdited(reading: IReading, row: Row, mustClose: boolean): string {
  const { sources, lineEnd } = Split(reading, row.Start, row.End);
  const edits = new Map(row.Edits);
  const last = sources.length - 1;
  const isWidened = [...edits.keys()].some((index) => index > last);
  if (row.Start === reading.unclosed?.start && (mustClose || isWidened) && !edits.has(last)) {
    edits.set(last, row.Cells[last]!);
  }
  for (const [index, text] of edits) sources[index] = WriteCell(text, sources[index] ?? "", reading.dialect);
  return Join(reading, sources) + lineEnd;
}

/** Quotes that a cell needs for its own text say nothing of the file's manner, unless all cells have them. */
function MannerOf({ dialect }: IReading, sources: string[]): string[] {
  if (sources.every((source) => source.startsWith('"'))) return sources;
  const IsNeeded = (inside: string) => /["\r\n]|^\s|\s$/.test(inside) || inside.includes(dialect.separator[0]!);
  return sources.map((source) => (source.startsWith('"') && IsNeeded(source.trim().slice(1, -1)) ? "" : source));
}

/** A new row is quoted and spaced as the first one is. */
function WriteNew(reading: IReading, row: Row, model: string[]): string {
  const length = Math.max(reading.columns.length, reading.header?.cells.length ?? 0);
  const cells = Array.from({ length }, (_, index) => row.Edits?.get(index) ?? "");
  return Join(
    reading,
    cells.map((text, index) => WriteCell(text, model[index] ?? "", reading.dialect)),
  );
}

function Join({ dialect }: IReading, sources: string[]): string {
  // An empty line would be no row.
  return sources.join(dialect.separator) || (dialect.hasQuotes ? '""' : "");
}
