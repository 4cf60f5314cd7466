// What each column is called, and whether it holds numbers. Every row has a say, so a late 007 is not missed.
import { Quote, type Ask, type ColumnKind, type DecimalMark, type IChoices } from "./Format";
import { DateOrderOf, DecimalsOf, type DateOrder } from "./Habits";
import { IsMissing, IsNumberWith, ReadNumber } from "./Numbers";
import { WidthOf } from "./Records";

/** A heading may be empty, repeated or `constructor`, so a column goes by its index. */
export type CellKey = `c${number}`;

export interface IColumn {
  readonly Index: number;
  readonly Key: CellKey;
  /** Its heading, made unique. */
  readonly Label: string;
  readonly Kind: ColumnKind;
  readonly DecimalMark: DecimalMark;
  /** Each count of decimals that its first numbers have. If there is only one, an edit gets as many. */
  readonly Decimals: readonly number[];
  /** It holds dates with the year last, which would not sort as text. */
  readonly DateOrder?: DateOrder;
  /** Why it is text, though it holds numbers or what looks like them. */
  readonly Reason?: string;
}

interface IExample {
  readonly row: number;
  readonly text: string;
}

/** What has been seen in one column. */
interface IFindings {
  hasNumbers?: boolean;
  /** The marks that some number needs. */
  readonly marks: Set<DecimalMark>;
  /** A number such as 1,234, which is another with each mark. */
  ambiguous?: IExample;
  other?: IExample;
}

const SampleCells = 20_000;

/** Is shown all rows, and then describes the columns. */
export class ColumnSurvey {
  readonly #findings: IFindings[] = [];
  readonly #firstRows: (readonly string[])[] = [];
  #rows = 0;

  get Width(): number {
    return this.#findings.length;
  }

  Add(cells: readonly string[]): void {
    const row = ++this.#rows;
    const width = WidthOf(cells);
    this.Widen(width);
    if (row * this.Width <= SampleCells) this.#firstRows.push(cells);
    // A line with one cell under a wider table is a note, such as where the data came from.
    if (width === 1 && this.Width > 1 && !/^[-+.,]?\d/.test(cells[0]!)) return;
    for (let index = 0; index < width; index++) {
      const findings = this.#findings[index]!;
      const isSettled = findings.other && (findings.hasNumbers || row > 100);
      if (!isSettled) Examine(findings, cells[index]!, row);
    }
  }

  Finish(headings: readonly string[], separator: string, choices: IChoices, ask: Ask): IColumn[] {
    this.Widen(1);
    const seen = new Set(this.#findings.flatMap(({ marks, other }) => (other ? [] : [...marks])));
    const fileMark = choices.decimalMark ?? Only(seen);
    const labels = LabelsOf(headings, this.Width);
    let hasAsked = false;

    return this.#findings.map(({ hasNumbers, marks, ambiguous, other }, Index): IColumn => {
      const Label = labels[Index]!;
      // Where commas separate the cells, nobody groups digits with a point.
      const isPlain = separator[0] === "," && !ambiguous?.text.includes(",") && !marks.size;
      const mark = Only(marks) ?? (marks.size ? choices.decimalMark : fileMark) ?? (isPlain ? "." : undefined);
      const DecimalMark = mark ?? (separator[0] === ";" ? "," : ".");
      const texts = this.#firstRows.map((cells) => cells[Index] ?? "");
      const column = { Index, Key: `c${Index}` as const, Label, DecimalMark, Decimals: DecimalsOf(texts, DecimalMark) };
      const chosen = choices.kinds?.[Index];
      if (chosen === "text" || (!chosen && (other || !hasNumbers))) {
        const needsReason = other && (hasNumbers || /^[-+]?\d/.test(other.text));
        const Reason = needsReason ? `row ${other.row} has ${Quote(other.text)}` : undefined;
        return { ...column, Kind: "text", DateOrder: DateOrderOf(texts), Reason };
      }
      if (mark || !ambiguous) return { ...column, Kind: "number" };
      if (!hasAsked) AskForMark(Label, ambiguous, ask);
      hasAsked = true;
      return { ...column, Kind: "text", Reason: `${Quote(ambiguous.text)} can be read in two ways` };
    });
  }

  Widen(width: number): void {
    while (this.Width < width) this.#findings.push({ marks: new Set() });
  }
}

function Examine(findings: IFindings, text: string, row: number): void {
  const [withPoint, withComma] = [IsNumberWith(text, "."), IsNumberWith(text, ",")];
  if (withPoint || withComma) findings.hasNumbers = true;
  else if (!IsMissing(text)) findings.other ??= { row, text };
  if (withPoint !== withComma) findings.marks.add(withPoint ? "." : ",");
  if (!withPoint || !withComma) return;
  // One with a comma is the better example, since it is ambiguous in any file.
  const isBetter = findings.ambiguous
    ? text.includes(",") && !findings.ambiguous.text.includes(",")
    : /[.,]/.test(text);
  if (isBetter) findings.ambiguous = { row, text };
}

function AskForMark(label: string, { row, text }: IExample, ask: Ask): void {
  const [point, comma] = [ReadNumber(text, "."), ReadNumber(text, ",")];
  ask(
    `In row ${row} of ${Quote(label)}, ${text} may mean ${point} or ${comma}, and no other number tells which. Until you choose, the column is text.`,
    { label: `Decimal point: ${point}`, choices: { decimalMark: "." } },
    { label: `Decimal comma: ${comma}`, choices: { decimalMark: "," } },
  );
}

const Only = <T>(items: Set<T>): T | undefined => (items.size === 1 ? [...items][0] : undefined);

/** A column with no heading is named by its place, and a repeated heading is numbered. */
function LabelsOf(headings: readonly string[], width: number): string[] {
  const names = Array.from({ length: width }, (_, index) => headings[index]?.trim() || `Column ${index + 1}`);
  const taken = new Set(names);
  const counts = new Map<string, number>();
  return names.map((name) => {
    let count = (counts.get(name) ?? 0) + 1;
    while (count > 1 && taken.has(`${name} (${count})`)) count++;
    counts.set(name, count);
    return count > 1 ? `${name} (${count})` : name;
  });
}
