import type { IColumn } from "./Columns";
import type { Row } from "./Row";

type Test = (row: Row) => boolean;

/** Passes the rows that have each word in some cell, in any case and with any accents. With no words, there is no filter. */
export function CreateFilter(words: string, columns: readonly IColumn[]): Test | undefined {
  const tests = words.match(/\S+/g)?.map((word) => TestFor(word, columns));
  return tests && ((row) => tests.every((test) => test(row)));
}

function TestFor(word: string, columns: readonly IColumn[]): Test {
  const pattern = PatternOf(word);
  // The file's 1.234,50 is shown as 1234.50, and is found by either.
  const numeric = /^[-\d.]+$/.test(word) ? columns.filter(({ Kind }) => Kind === "number") : [];
  return (row) =>
    columns.some((column) => pattern.test(row.TextOf(column))) ||
    numeric.some((column) => row.Show(column).includes(word));
}

const Unaccented = (text: string): string =>
  text
    .normalize("NFD")
    .replace(/[\u0300-\u036f]/g, "")
    .normalize();

const AccentedLetters = Array.from({ length: 0x190 }, (_, index) => String.fromCharCode(0xc0 + index));

/** Each letter stands for its accented forms too. That is far quicker than taking the accents off every cell. */
function PatternOf(word: string): RegExp {
  const parts = [...word.normalize()].map((letter) => {
    const plain = Unaccented(letter);
    const forms = [letter, plain, ...AccentedLetters.filter((accented) => Unaccented(accented) === plain)];
    return `[${forms.join("").replace(/[\\\]^-]/g, "\\$&")}][\\u0300-\\u036f]*`;
  });
  return new RegExp(parts.join(""), "iu");
}
