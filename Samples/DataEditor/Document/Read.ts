// From bytes to a table. Whatever is no row of it, such as a title or an empty line, stays in the text between the rows.
import { Decode, type IEncoding } from "../../Shared/Encoding";
import { StartOfLine } from "../../Shared/Position";
import { ColumnSurvey, type IColumn } from "./Columns";
import type { Ask, IChoices, IDialect, IPlace, IQuestion } from "./Format";
import { GuessDialect } from "./GuessDialect";
import { GuessPlace } from "./GuessPlace";
import { CheckCounts, CheckKind, CheckText } from "./Limits";
import { AskAboutQuotes, AskForEncoding } from "./Questions";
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
  if (choices.hasQuotes === undefined) AskAboutQuotes(text, top, dialect, body.faulty, ask);
  const columns = survey.Finish(HeadingsOf(body, survey.Width, choices, ask), dialect.separator, choices, ask);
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

/** R writes no heading over the names of its rows. */
function HeadingsOf({ header, rows }: IBody, width: number, { hasRowNames }: IChoices, ask: Ask): string[] {
  const headings = header?.cells ?? [];
  if (!header || headings.length !== width - 1 || rows.some(({ Cells }) => Cells.length !== width)) return headings;
  if (hasRowNames === undefined) {
    ask(
      "Every row has one cell more than the header, so one column has no heading.",
      { label: "The first", choices: { hasRowNames: true }, isShown: true },
      { label: "The last", choices: { hasRowNames: false } },
    );
  }
  return hasRowNames === false ? headings : ["", ...headings];
}
