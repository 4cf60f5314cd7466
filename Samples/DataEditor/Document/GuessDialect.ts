// Papa Parse's own guess looks at ten lines, and is misled by a title or by decimal commas.
import { Count } from "../../Shared/Count";
import { LineAt } from "../../Shared/Position";
import { NameOfSeparator, Quote, Separators, type Ask, type IChoices, type IDialect } from "./Format";
import { IsNumber } from "./Numbers";
import { ReadSample, type IRecord } from "./Records";

/** The start of the file as one dialect reads it. */
interface ITrial extends IDialect {
  readonly records: IRecord[];
  /** The most common number of cells. */
  readonly width: number;
  /** From 0 to 2: how many records are split at all, and how many have the common width. */
  readonly shape: number;
  /** From 0 to 1: how many cells are free of quotes and of other separators. */
  readonly purity: number;
}

/** Tries each separator on the start of the file, and takes the one that gives the most regular table. */
export function GuessDialect(text: string, start: number, choices: IChoices, ask: Ask): IDialect {
  const { separator, hasQuotes } = Choose(text, start, choices, ask);
  return { separator, hasQuotes };
}

function Choose(text: string, start: number, choices: IChoices, ask: Ask): ITrial {
  const separators = choices.separator ? [choices.separator] : Candidates(text.slice(start, start + 100_000));
  const trials = separators.map((separator) => BestTrial(text, start, separator, choices));
  const [best, ...others] = trials.sort((a, b) => ScoreOf(b) - ScoreOf(a)) as [ITrial, ...ITrial[]];
  if (choices.separator) return best;

  const split = best.records.find(({ cells }) => cells.length > 1);
  if (!split) return trials.find(({ separator, width }) => separator === "," && width === 1) ?? best;
  const line = `line ${LineAt(text, split.start)}, ${Quote(text.slice(split.start, split.end))},`;
  const whole = others.find(({ shape }) => shape === 0);
  if (whole && IsOneColumn(best, whole)) {
    ask(
      `The file seems to have one column, but ${line} could be several cells.`,
      { label: "One column", choices: { separator: whole.separator }, isShown: true },
      AnswerFor(best),
    );
    return whole;
  }
  const rival = others.find(({ separator }) => separator[0] !== best.separator[0])!;
  if (rival.shape >= best.shape && rival.purity > best.purity - 0.25) {
    ask(
      `Two separators fit the file equally well: ${line} can be split at either.`,
      { ...AnswerFor(best), isShown: true },
      AnswerFor(rival),
    );
  }
  return best;
}

/** A quote counts only at a cell's very start, so in `a, "b, c"` the space has to be part of the separator. */
const Candidates = (head: string): string[] =>
  Object.keys(Separators).flatMap((mark) => (head.includes(`${mark} "`) ? [`${mark} `, mark] : [mark]));

const ScoreOf = ({ shape, purity }: ITrial): number => shape + purity;

const AnswerFor = ({ separator, width }: ITrial) => ({
  label: `${NameOfSeparator(separator)}: ${Count(width, "column")}`,
  choices: { separator },
});

/** A list of names of which a few hold a comma, or of numbers with decimal commas. */
function IsOneColumn({ records, width }: ITrial, whole: ITrial): boolean {
  if (records[0]!.cells.length > 1) return false;
  const fromSplit = records.slice(records.findIndex(({ cells }) => cells.length > 1));
  const isSeldomSplit = fromSplit.length === 1 || Share(fromSplit, ({ cells }) => cells.length > 1) <= 0.5;
  return (width === 1 && isSeldomSplit) || whole.records.slice(1).every(({ cells }) => IsNumber(cells[0]!));
}

/** Quotes count, unless they are used against the rules and the table is more regular without them. */
function BestTrial(text: string, start: number, separator: string, { hasQuotes }: IChoices): ITrial {
  const quoted = Try(text, start, { separator, hasQuotes: hasQuotes ?? true });
  if (hasQuotes !== undefined || !quoted.records.some(({ fault }) => fault)) return quoted;
  const plain = Try(text, start, { separator, hasQuotes: false });
  return plain.shape > quoted.shape ? plain : quoted;
}

function Try(text: string, start: number, dialect: IDialect): ITrial {
  const records = ReadSample(text, start, dialect);
  const width = MostCommon(records.map(({ cells }) => cells.length)) ?? 1;
  const split = Share(records, ({ cells }) => cells.length > 1);
  const regular = Share(records, ({ cells, fault }) => cells.length === width && width > 1 && !fault);
  const cells = records.flatMap(({ cells }) => cells);
  const purity = Share(cells, (cell) => !/[\t;,|"]/.test(cell) || IsNumber(cell));
  return { ...dialect, records, width, shape: split + regular, purity };
}

const Share = <T>(items: T[], test: (item: T) => boolean): number => items.filter(test).length / (items.length || 1);

/** Of two that are equally common, the greater. */
export function MostCommon(numbers: number[]): number | undefined {
  const counts = new Map<number, number>();
  for (const number of numbers) counts.set(number, (counts.get(number) ?? 0) + 1);
  return [...counts].sort((a, b) => b[1] - a[1] || b[0] - a[0])[0]?.[0];
}
