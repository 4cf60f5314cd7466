// From bytes to a table. Whatever is no row of it, such as a title or an empty line, stays in the text between the rows.
import { Decode, type IEncoding } from "../../Shared/Encoding";
import { LineAt, StartOfLine } from "../../Shared/Position";
import { ColumnSurvey, type IColumn } from "./Columns";
import { Quote, type Ask, type IChoices, type IDialect, type IPlace, type IQuestion } from "./Format";
import { GuessDialect } from "./GuessDialect";
import { GuessPlace } from "./GuessPlace";
import { CheckCounts, CheckKind, CheckText } from "./Limits";
import { ReadRecords, ReadSample, WidthOf, type IRecord } from "./Records";
import { DefineCells, Row } from "./Row";
import { CreatePause, type IWork } from "./Work";

/** A file as it was read. */
export interface IReading extends IBody {
  readonly text: string;
  readonly encoding: IEncoding;
  readonly dialect: IDialect;
  readonly place: IPlace;
  readonly choices: IChoices;
  readonly columns: readonly IColumn[];
  readonly questions: readonly IQuestion[];
}

interface IBody {
  header?: IRecord;
  readonly rowClass: typeof Row;
  readonly rows: Row[];
  /** How many records of each sort are in the table's part of the file, and are no rows. */
  readonly skipped: { empty: number; headers: number };
  /** The first record whose quotes break the rules. */
  faulty?: IRecord;
  /** The last record, if a quote in it is never closed. */
  unclosed?: IRecord;
}

/** Rejects with a message for the user if the file cannot be read. */
export async function Read(bytes: Uint8Array, choices: IChoices = {}, work: IWork = {}): Promise<IReading> {
  const pause = CreatePause(work);
  const questions: IQuestion[] = [];
  const ask: Ask = (text, ...answers) => questions.push({ text, answers });

  CheckKind(bytes);
  const { text, encoding } = Decode(bytes, { name: choices.encoding, fallback: "Windows-1252" });
  CheckText(text);
  if (!choices.encoding && encoding.name === "Windows-1252") AskForEncoding(bytes, text, ask);
  await pause(0);

  // Excel's way to name the separator.
  const [sepLine = "", separator] = /^"?sep=([^"\r\n])"?\1*(?:\r\n?|\n|$)/i.exec(text) ?? [];
  const top = Math.max(sepLine.length, StartOfLine(text, choices.firstLine ?? 1));
  const dialect = GuessDialect(text, top, { ...choices, separator: choices.separator ?? separator }, ask);
  const place = GuessPlace(text, ReadSample(text, top, dialect), choices, ask);
  await pause(0);

  const survey = new ColumnSurvey();
  const start = Math.max(top, StartOfLine(text, place.firstLine));
  const body: IBody = { rowClass: class extends Row {}, rows: [], skipped: { empty: 0, headers: 0 } };
  for (const records of ReadRecords(text, start, dialect)) {
    for (const record of records) Take(record, text, place, body, survey);
    CheckCounts(body.rows.length, survey.Width);
    await pause((records.at(-1)?.end ?? body.rows.at(-1)?.End ?? 0) / text.length);
  }

  if (!body.header && !body.rows.length) throw new Error(`It has no values from line ${place.firstLine} on.`);
  if (body.header && body.header === body.unclosed) {
    // All of the file would be one heading.
    if (choices.hasQuotes) throw new Error(`Its header, line ${place.firstLine}, has a quote that is never closed.`);
    return Read(bytes, { ...choices, hasQuotes: false }, work);
  }
  if (choices.hasQuotes === undefined) AskAboutQuotes(text, top, dialect, body, ask);
  const columns = survey.Finish(body.header?.cells ?? [], dialect.separator, choices, ask);
  DefineCells(body.rowClass, columns);
  return { ...body, text, encoding, dialect, place, choices, columns, questions };
}

function Take(record: IRecord, text: string, { hasHeader }: IPlace, body: IBody, survey: ColumnSurvey): void {
  const { cells, start, end, fault } = record;
  const { header, rowClass, rows, skipped } = body;
  if (fault) body.faulty ??= record;
  if (fault === "MissingQuotes") body.unclosed = record;

  // In a file of one column, "" is how an empty value is told from an empty line.
  const isEmptyValue = cells.length === 1 && text[start] === '"' && (header || !hasHeader);
  if (!WidthOf(cells) && !isEmptyValue) skipped.empty++;
  else if (hasHeader && !header) {
    body.header = record;
    survey.Widen(WidthOf(cells));
  } else if (header && IsRepeatOf(header.cells, cells)) skipped.headers++;
  else {
    rows.push(new rowClass(rows.length, cells, start, end));
    survey.Add(cells);
  }
}

/** Files that were joined, and reports in pages, have their header again further down. */
const IsRepeatOf = (headings: string[], cells: string[]): boolean =>
  cells.length > 1 && cells.length === headings.length && cells.every((cell, index) => cell === headings[index]);

/** Shows one word as each of the likely encodings reads it. */
function AskForEncoding(bytes: Uint8Array, text: string, ask: Ask): void {
  const first = text.search(/[^\0-\x7f]/);
  // Many letters are the same in Central Europe, so a word with one that is not tells more.
  const central = Decode(bytes.subarray(first, first + 10_000), { name: "Windows-1250" }).text;
  const offset =
    first +
    Math.max(
      0,
      [...central].findIndex((letter, index) => letter !== text[first + index]),
    );
  const start = offset - /[^\s,;|"]*$/.exec(text.slice(Math.max(0, offset - 12), offset))![0].length;
  const word = bytes.subarray(start, offset + /^.[^\s,;|"]*/s.exec(text.slice(offset, offset + 12))![0].length);
  const answers = (["Windows-1252", "Windows-1250", "Windows-1251", "Macintosh"] as const).map((encoding, index) => ({
    label: `${Decode(word, { name: encoding }).text} (${encoding})`,
    choices: { encoding },
    isShown: index === 0,
  }));
  const line = LineAt(text, offset);
  ask(`The file is not UTF-8, and does not name its encoding. Which is right for line ${line}?`, ...answers);
}

function AskAboutQuotes(text: string, top: number, dialect: IDialect, { faulty }: IBody, ask: Ask): void {
  const { hasQuotes } = dialect;
  if (!hasQuotes) faulty = ReadSample(text, top, { ...dialect, hasQuotes: true }).find(({ fault }) => fault);
  if (!faulty) return;
  const what = faulty.fault === "MissingQuotes" ? "is never closed" : "closes in the middle of a cell";
  ask(
    `Line ${LineAt(text, faulty.start)}, ${Quote(text.slice(faulty.start, faulty.end))}, has a quote that ${what}. If quotes enclose cells, that may join several rows into one.`,
    { label: "Quotes enclose cells", choices: { hasQuotes: true }, isShown: hasQuotes },
    { label: "Quotes are plain text", choices: { hasQuotes: false }, isShown: !hasQuotes },
  );
}
