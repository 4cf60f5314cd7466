import type { IColumn } from "./Columns";
import type { Row } from "./Row";

type Test = (row: Row) => boolean;

/** Passes the rows that have each word in some cell, in any case. With no words, there is no filter. */
export function CreateFilter(words: string, columns: readonly IColumn[]): Test | undefined {
  const tests = words.match(/\S+/g)?.map((word) => TestFor(word, columns));
  return tests && ((row) => tests.every((test) => test(row)));
}

function TestFor(word: string, columns: readonly IColumn[]): Test {
  const escaped = word.replace(/[\\^$.*+?()[\]{}|]/g, "\\$&");
  // An accent may be stored as a character of its own.
  const pattern = new RegExp([...new Set([escaped.normalize("NFC"), escaped.normalize("NFD")])].join("|"), "iu");
  // The file's 1.234,50 is shown as 1234.50, and is found by either.
  const numeric = /^[-\d.]+$/.test(word) ? columns.filter(({ Kind }) => Kind === "number") : [];
  return (row) =>
    columns.some((column) => pattern.test(row.TextOf(column))) ||
    numeric.some((column) => row.Show(column).includes(word));
}
