// A CSV file does not say how it is to be read. The editor guesses, and asks where the guess could be wrong.
import type { EncodingName } from "../../Shared/Encoding";

export type DecimalMark = "." | ",";

export type ColumnKind = "text" | "number";

/** How lines are split into cells. */
export interface IDialect {
  readonly separator: string;
  /** Whether a cell may stand between double quotes. If not, they are characters like any other. */
  readonly hasQuotes: boolean;
}

/** Where the table starts. */
export interface IPlace {
  /** The line of the header, or else of the first row. */
  readonly firstLine: number;
  readonly hasHeader: boolean;
}

/** What the user has settled. The rest is guessed. */
export interface IChoices extends Partial<IDialect>, Partial<IPlace> {
  readonly encoding?: EncodingName;
  /** Whether a header that is one cell short leaves the first column unnamed, and not the last. */
  readonly hasRowNames?: boolean;
  /** For the columns whose own numbers do not tell. */
  readonly decimalMark?: DecimalMark;
  /** By the column's index. */
  readonly kinds?: Readonly<Record<number, ColumnKind>>;
}

export interface IAnswer {
  readonly label: string;
  readonly choices: IChoices;
  /** The table already shows this reading. */
  readonly isShown?: boolean;
}

/** Says why the file can be read in more than one way. */
export interface IQuestion {
  readonly text: string;
  readonly answers: readonly IAnswer[];
}

export type Ask = (text: string, ...answers: IAnswer[]) => void;

/** The separators that are looked for. Of two that fit equally well, the earlier is taken. */
export const Separators: Readonly<Record<string, string>> = { "\t": "Tab", ";": "Semicolon", ",": "Comma", "|": "Bar" };

export function NameOfSeparator(separator: string): string {
  if (separator.length > 1) return `${NameOfSeparator(separator[0]!)} and space`;
  return Separators[separator] ?? (separator === " " ? "Space" : Quote(separator));
}

/** A piece of the file, short enough for a message. */
export function Quote(text: string): string {
  const line = text.slice(0, 200).trim().replace(/\s+/g, " ");
  return `“${line.length > 40 ? `${line.slice(0, 39)}…` : line}”`;
}
