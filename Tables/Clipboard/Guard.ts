/** Signs, and their full-width forms, with which a spreadsheet begins a formula, also after white space. */
const FormulaStart = /^[\t\r]|^[\s\p{Cc}]*[=+\-@＝＋－＠]/u;
/** A number with a sign, in any grouping. A spreadsheet finds nothing to call in it. */
const SignedNumber = /^[+-]\d[\d.,]*(e[+-]?\d+)?%?$/i;

/**
 * Makes a text safe as a cell of a spreadsheet: one that would be taken for a formula gets an apostrophe before it.
 * Other texts, and numbers such as `-5`, stay as they are. Quote the result as your file's format needs.
 */
export function GuardFormula(text: string): string {
  return FormulaStart.test(text) && !SignedNumber.test(text) ? `'${text}` : text;
}
