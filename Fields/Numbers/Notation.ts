// The ways in which the world writes one number: its digits, signs, marks and exponent.

const HanDigits = "〇一二三四五六七八九";
const Digit = /\p{Nd}/u;
/** Groups of two, as Toki Pona has them. Only with its own separators, so that a mistyped `12 34` is refused. */
const InPairs = /(?<![\d.,\u00a0\u066c])[1-9]\d?(?:[\u00a0\u066c]\d\d)+(?![\d\u00a0\u066c])/g;

/** Unicode keeps each set of digits together, from 0 to 9, though one set may directly follow another. */
function ValueOfDigit(digit: string): number {
  const code = digit.codePointAt(0)!;
  let before = 0;
  while (Digit.test(String.fromCodePoint(code - before - 1))) before++;
  return before % 10;
}

/** The same text with ASCII digits, signs and exponents. The marks that `MeaningsOf` must tell apart stay. */
export const Normalize = (text: string): string =>
  text
    .replace(/\p{Bidi_C}/gu, "")
    // Only full-width and small forms: the rest of NFKC would read 2² as 22.
    .replace(/[！-～﹢﹣]/g, (wide) => wide.normalize("NFKC"))
    .replace(/\p{Nd}/gu, (digit) => `${ValueOfDigit(digit)}`)
    .replace(/[〇一二三四五六七八九]/g, (digit) => `${HanDigits.indexOf(digit)}`)
    // A leading zero tells that a mark further on is a decimal one.
    .replace(InPairs, (digits) => `0${digits.replace(/\D/g, "")}`)
    .replace(/\s/g, " ")
    .replace(/[\u2010-\u2015−➖]/g, "-")
    // The exponents of Arabic and Ukrainian.
    .replace(/[\u0623\u0627]\u0633|\u0415/g, "e")
    // Within a longer sum, this is a product like any other.
    .replace(/^([ +-]*[\d.,\u060c\u066b]+)[×·]10\^([+-]?\d+ *)$/, "$1e$2")
    .replace(/[×÷’\u066c]/g, (sign) => "*/''"["×÷’\u066c".indexOf(sign)]!);

/** A literal with its marks and exponent, or any other character. */
export const Token = /[.,\u060c\u066b]?\d(?:[\d.,\u060c\u066b]|[' ](?=\d))*(?:e[+-]?\d+)?|\S/giu;

// U+060C, the Arabic comma, may be either kind of mark, as a comma may. U+066B is always a decimal mark.
const Plain = /^\d*([.,\u060c\u066b]\d*)?$/;
/** Groups of three, or as in India, groups of two before a last one of three. */
const Grouped =
  /^[1-9](?:\d{0,2}([.,\u060c' ])(?:\d{3}\1)*|\d?([.,\u060c' ])(?:\d\d\2)+)\d{3}(?:([.,\u060c\u066b])\d*)?$/;
const OneGroup = /^[1-9]\d{0,2}([.,\u060c])\d{3}$/;

/**
 * What a literal may mean, as texts that JavaScript reads: none, one, or a whole number and a decimal one.
 * A lone point is a decimal mark, unless a whole number is expected.
 */
export function MeaningsOf(literal: string, isWhole?: boolean): string[] {
  const [digits = "", exponent] = literal.split(/e/i);
  const WithPoint = (text: string): string => text.replace(/\D/, ".") + (exponent ? `e${exponent}` : "");
  // What stands before an exponent has no groups.
  const loneMark = !exponent && OneGroup.exec(digits)?.[1];
  if (loneMark && (isWhole || loneMark !== ".")) return [digits.replace(loneMark, ""), WithPoint(digits)];
  if (Plain.test(digits)) return [WithPoint(digits)];
  const [, western, indian, decimalMark] = Grouped.exec(digits) ?? [];
  const separator = western ?? indian;
  return separator && separator !== decimalMark ? [WithPoint(digits.replaceAll(separator, ""))] : [];
}

/** Hausa and Pashto write an exponent as `^` after Arabic or Persian digits. Gives such a text as an exponent, and as a power. */
export function ExponentOrPower(text: string): string[] | undefined {
  const plain = /[\u0660-\u0669\u06f0-\u06f9]\^/.test(text) && Normalize(text).trim();
  return plain && /^[+-]?[\d.,\u066b]+\^-?\d+$/.test(plain) ? [plain.replace("^", "e"), plain] : undefined;
}
