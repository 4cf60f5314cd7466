// Finds the table under whatever stands above it, and whether its first line is a header.
import { LineAt } from "../../Shared/Position";
import { Quote, type Ask, type IChoices, type IPlace } from "./Format";
import { MostCommon } from "./GuessDialect";
import { IsMissing, IsNumber } from "./Numbers";
import { WidthOf, type IRecord } from "./Records";

/** `records` are the first that are not blank. */
export function GuessPlace(text: string, records: IRecord[], choices: IChoices, ask: Ask): IPlace {
  if (!records.length) return { firstLine: choices.firstLine ?? 1, hasHeader: choices.hasHeader ?? true };
  const LineOf = ({ start }: IRecord) => LineAt(text, start);
  const Describe = (record: IRecord) => `${LineOf(record)}, ${Quote(text.slice(record.start, record.end))},`;
  const numbersIn = NumberFinder(records);
  const [index, rival] = choices.firstLine ? [0] : FindFirst(records, (record) => numbersIn(record).length > 0);
  const first = records[index]!;
  const firstLine = LineOf(first);
  if (rival !== undefined) {
    const other = records[rival]!;
    ask(
      `The header seems to be line ${Describe(first)} but line ${Describe(other)} could be it too.`,
      { label: `Start at line ${firstLine}`, choices: { firstLine }, isShown: true },
      { label: `Start at line ${LineOf(other)}`, choices: { firstLine: LineOf(other) } },
    );
  }

  const numbers = numbersIn(first);
  if (choices.hasHeader !== undefined || !numbers.length) return { firstLine, hasHeader: choices.hasHeader ?? true };
  const isNamed = numbersIn(records.at(-1)!).length > numbers.length && !first.cells.includes("");
  const hasHeader = isNamed || IsYears(numbers);
  ask(
    `Line ${Describe(first)} has numbers where the rows under it do, so it may be data and not a header.`,
    { label: "It is the header", choices: { hasHeader: true }, isShown: hasHeader },
    { label: "It is data", choices: { hasHeader: false }, isShown: !hasHeader },
  );
  return { firstLine, hasHeader };
}

/** The index of the table's first record, and of another that it could be. */
function FindFirst(records: IRecord[], isData: (record: IRecord) => boolean): [first: number, rival?: number] {
  const width = MostCommon(LaterHalf(records).map(({ cells }) => WidthOf(cells)))!;
  // A header may leave its first column unnamed, but a row of group names has more gaps than that.
  const IsFull = (record: IRecord) =>
    WidthOf(record.cells) >= width && FilledIn(record) > (width - 1) / 2 && !IsComment(record);
  const IsNames = ({ cells }: IRecord) => !cells.slice(0, width).some((cell) => IsNumber(cell) || IsMissing(cell));
  const full = records.findIndex(IsFull);
  if (full < 0) return [0];

  // Names of groups, with gaps between them, may stand over the names of the columns.
  const under = records[full + 1];
  if (
    under &&
    FilledIn(under) > FilledIn(records[full]!) &&
    IsNames(under) &&
    records.slice(full + 2, full + 3).some(isData)
  ) {
    return [full + 1, full];
  }

  // Details such as "Account,1234" are as full as the rows of a narrow table. An empty line and the header follow them.
  const IsHeaderAfterGap = (record: IRecord, index: number) =>
    index > full &&
    record.start > records[index - 1]!.end &&
    IsFull(record) &&
    IsNames(record) &&
    record.cells.join() !== records[full]!.cells.join() &&
    records.slice(index + 1, index + 2).some(isData);
  const later = records.slice(0, 30).findIndex(IsHeaderAfterGap);
  if (later > 0) return [later, full];

  // The header of ragged rows may be shorter than they are, and one of unnamed columns has gaps.
  const names = records.slice(0, full).map((record) => (IsComment(record) || isData(record) ? 0 : FilledIn(record)));
  const most = Math.max(0, ...names);
  const shorter = most > 1 ? names.indexOf(most) : undefined;
  if (isData(records[full]!) && !IsYears(records[full]!.cells.filter(IsNumber))) {
    const firstData = records.findIndex(isData);
    if (shorter === undefined) return [firstData];
    return most > width / 2 && shorter === firstData - 1 ? [shorter] : [shorter, firstData];
  }
  // An empty line parts the table from what is said about it.
  if (shorter === undefined || records[full - 1]!.end < records[full]!.start) return [full];
  return most > width / 2 && !records.some(isData) ? [shorter, full] : [full, shorter];
}

/** Statistics often have a column for each year. */
const IsYears = (numbers: string[]): boolean =>
  numbers.length > 1 && numbers.every((number, index) => /^(19|20)\d\d$/.test(number) && number !== numbers[index - 1]);

/** Gives a function for the numbers that a record has in the columns that hold mostly numbers. */
function NumberFinder(records: IRecord[]): (record: IRecord) => string[] {
  const rows = LaterHalf(records);
  const isNumeric: boolean[] = [];
  const IsNumeric = (column: number) =>
    (isNumeric[column] ??= rows.filter(({ cells }) => IsNumber(cells[column] ?? "")).length >= rows.length / 2);
  return ({ cells }) => cells.filter((cell, column) => IsNumber(cell) && IsNumeric(column));
}

/** These are the likeliest to be rows of the table. */
const LaterHalf = (records: IRecord[]): IRecord[] => records.slice(records.length >> 1);

const FilledIn = ({ cells }: IRecord): number => cells.filter(Boolean).length;

/** A heading may be `#` or `#id`, so only a mark with words after it counts. */
const IsComment = ({ cells }: IRecord): boolean => /^(#+|\/\/) \S+ /.test(cells[0]!);
