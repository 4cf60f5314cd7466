export interface IRow {
  readonly id: number;
  readonly label: string;
}

const finishes = ["matte", "glossy", "rough", "worn", "polished", "dusty", "frosted"];
const materials = ["oak", "steel", "clay", "glass", "brass", "slate", "linen", "cork", "marble", "tin", "wax"];
const props = ["lamp", "crate", "door", "bench", "vase"];

let lastId = 0;

const Pick = (words: string[], id: number) => words[id % words.length];

/** Makes the next `count` rows, in the shape that `make` gives them. Every page sees the same sequence. */
export function NextRowsAs<T>(count: number, make: (id: number, label: string) => T): T[] {
  const rows: T[] = [];
  while (rows.length < count) {
    const id = ++lastId;
    rows.push(make(id, `${Pick(finishes, id)} ${Pick(materials, id)} ${Pick(props, id)}`));
  }
  return rows;
}

const MakeRow = (id: number, label: string): IRow => ({ id, label });

/** Makes the next `count` rows as plain objects. */
export const NextRows = (count: number): IRow[] => NextRowsAs(count, MakeRow);
