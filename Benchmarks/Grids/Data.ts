export type Row = { id: number; name: string } & Record<string, string | number | boolean>;

export const RowHeight = 24;
export const ColumnWidth = 110;

/** A name that is mostly its own, and then numbers, words and toggles in turn: 20 in all. */
export const keys = ["name", ...Array.from({ length: 19 }, (_, index) => `c${index}`)];

export const KindOf = (index: number): string => (index ? ["toggle", "number", "text"][index % 3]! : "text");

/** Every app sorts texts by this. */
export const collator = new Intl.Collator("en", { numeric: true });

const words = ["lamp", "Light", "éclair", "spot", "Rim", "fill", "Sun", "torch"];

export function MakeRows(count: number): Row[] {
  let seed = 1;
  const Next = (below: number): number => (seed = (seed * 48271) % 2147483647) % below;
  const Value = (index: number): string | number | boolean =>
    KindOf(index) === "number" ? Next(1e6) : KindOf(index) === "text" ? words[Next(8)]! : !Next(2);
  const blank = Object.fromEntries(["id", ...keys].map((key) => [key, 0]));
  return Array.from({ length: count }, (_, id) => {
    const row = { ...blank, id } as Row;
    keys.forEach((key, index) => (row[key] = index ? Value(index) : `${words[Next(8)]} ${Next(count)}`));
    return row;
  });
}
