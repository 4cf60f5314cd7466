/** What a cell is sorted by. Nothing is an empty one. */
export type SortValue = number | string | undefined;

/** One column of a sort. */
export interface ISorter {
  /** Nothing for a column that has no values. */
  readonly SortValueOf: ((item: object) => SortValue) | undefined;
  readonly compare: ((a: object, b: object) => number) | undefined;
  readonly isDescending: boolean;
}

export type CompareTexts = (a: string, b: string) => number;

/** Compares the items at two indexes. */
type Compare = (a: number, b: number) => number;

const [IsNumber, IsText, IsEmpty] = [0, 1, 2];

/**
 * A stable sort, with numbers before texts, and empty values last in both directions. `before` is how the items were
 * last sorted. It changes nothing in the result, but an order that is nearly right takes far fewer comparisons.
 */
export function Sorted(
  items: readonly object[],
  sorters: readonly ISorter[],
  texts: CompareTexts,
  before?: readonly object[],
): object[] {
  const order = before ? IndexesIn(items, before) : items.map((_, index) => index);
  const compares = sorters.map((sorter, index) => ComparerOf(items, order, sorter, texts, !!before && !index));
  order.sort((a, b) => {
    for (const Compare of compares) {
      const result = Compare(a, b);
      if (result) return result;
    }
    return a - b;
  });
  return order.map((index) => items[index]!);
}

/** Where an item belongs among sorted ones. Between equals, their order in `all` decides. */
export function PlaceOf(
  item: object,
  sorted: readonly object[],
  all: readonly object[],
  sorters: readonly ISorter[],
  texts: CompareTexts,
): number {
  const Passes = (a: object, b: object): boolean => Sorted([b, a], sorters, texts)[0] === a;
  const index = all.lastIndexOf(item);
  let low = 0;
  for (let high = sorted.length; low < high;) {
    const middle = (low + high) >> 1;
    const other = sorted[middle]!;
    if (Passes(item, other) || (!Passes(other, item) && all.includes(other, index))) high = middle;
    else low = middle + 1;
  }
  // Its values are read even among no others, so that they are followed.
  if (!sorted.length) Sorted([item], sorters, texts);
  return low;
}

/** The indexes of the items in an earlier order, and then those of the new ones. */
function IndexesIn(items: readonly object[], before: readonly object[]): number[] {
  const indexes = new Map<object, number>();
  items.forEach((item, index) => indexes.set(item, index));
  const order: number[] = [];
  for (const item of before) {
    const index = indexes.get(item);
    if (index !== undefined && indexes.delete(item)) order.push(index);
  }
  return order.concat([...indexes.values()]);
}

/** Reads each value once, and has each text stand for its rank, so that the sort itself compares only numbers. */
function ComparerOf(
  items: readonly object[],
  order: readonly number[],
  { SortValueOf, compare, isDescending }: ISorter,
  texts: CompareTexts,
  isNearlySorted: boolean,
): Compare {
  const kinds = new Uint8Array(items.length);
  const numbers = new Float64Array(items.length);
  const distinct = new Map<string, number>();
  for (const index of SortValueOf ? order : []) {
    const value = SortValueOf!(items[index]!);
    kinds[index] = value === undefined ? IsEmpty : typeof value === "string" && !compare ? IsText : IsNumber;
    if (kinds[index] !== IsText) numbers[index] = typeof value === "number" ? value : 0;
    else numbers[index] = distinct.get(value as string) ?? distinct.set(value as string, distinct.size).size - 1;
  }
  if (distinct.size) {
    const ranks = RanksOf([...distinct.keys()], texts, isNearlySorted);
    for (const index of order) if (kinds[index] === IsText) numbers[index] = ranks[numbers[index]!]!;
  }

  const sign = isDescending ? -1 : 1;
  return (a, b) => {
    if (kinds[a] === IsEmpty || kinds[b] === IsEmpty) return kinds[a]! - kinds[b]!;
    return sign * (compare ? compare(items[a]!, items[b]!) : kinds[a]! - kinds[b]! || numbers[a]! - numbers[b]!);
  };
}

/** The place of each text among them all. Texts that compare as equal share one. */
function RanksOf(texts: readonly string[], compare: CompareTexts, isNearlySorted: boolean): Uint32Array {
  const order = texts.map((_, index) => index);
  if (!isNearlySorted) {
    // A collator is slow. After this guess, which is mostly right, it has little more to do than to confirm.
    const guesses = texts.map((text) => text.toLowerCase().replace(/\d+/g, (digits) => digits.padStart(12, "0")));
    order.sort((a, b) => (guesses[a]! < guesses[b]! ? -1 : 1));
  }
  let hasTies = false;
  order.sort((a, b) => {
    const result = compare(texts[a]!, texts[b]!);
    hasTies ||= !result;
    return result;
  });
  const ranks = new Uint32Array(texts.length);
  order.forEach((index, rank) => {
    const last = order[rank - 1]!;
    ranks[index] = hasTies && rank && !compare(texts[last]!, texts[index]!) ? ranks[last]! : rank;
  });
  return ranks;
}
