// Which texts are numbers. A field also reads arithmetic, which would make one of the date 2024-01-31.
import type { DecimalMark } from "./Format";

/** What a column of numbers may hold in the place of one. */
export const IsMissing = (text: string): boolean =>
  /^([-–—?.]*|n\/?a|nan|null|none|\\N|[-+]?inf(inity)?|#[A-Z/0]+[!?]?)$/i.test(text);

/**
 * No zero comes first, as it does in the code 007. At most 15 digits come before the mark, since a longer id would be
 * rounded. A plus needs decimals after it, or it may start a telephone number.
 */
function Pattern(mark: DecimalMark, groupMark: DecimalMark): RegExp {
  const grouped = String.raw`[1-9]\d{0,2}([${groupMark}'’ \u00a0\u202f])\d{3}(?:\1\d{3}){0,3}`;
  const whole = String.raw`0|[1-9]\d{0,14}|${grouped}`;
  const decimals = String.raw`[${mark}]\d+`;
  return new RegExp(String.raw`^(?:[-−]?(?:${whole})|[-−+]?(?:${whole})?${decimals})(?:e[-+]?\d{1,3})?$`, "i");
}

const Patterns = { ".": Pattern(".", ","), ",": Pattern(",", ".") };

/** An IP address, or a code such as 12E456, which is beyond any number. */
const LookAlike = /^(?:[12]\d\d\.){3}[12]\d\d$|e\+?(?:29|[3-9]\d)\d$/i;

export const OtherMark = (mark: DecimalMark): DecimalMark => (mark === "." ? "," : ".");

/** Whether a text is a number where this is the decimal mark. `1,234` is one with either, and so is `12`. */
export const IsNumberWith = (text: string, mark: DecimalMark): boolean =>
  Patterns[mark].test(text) && !LookAlike.test(text);

export const IsNumber = (text: string): boolean => IsNumberWith(text, ".") || IsNumberWith(text, ",");

/** Spells a number as JavaScript does: `1.234,50` is `1234.50`. The mark decides only where either would fit. */
export function PlainNumber(text: string, mark: DecimalMark): string | undefined {
  if (!IsNumberWith(text, mark) && !IsNumberWith(text, (mark = OtherMark(mark)))) return undefined;
  if (mark === "." && !Number.isNaN(+text)) return text;
  const ungrouped = text.replace(mark === "." ? /[,'’\s]/g : /[.'’\s]/g, "");
  return ungrouped.replace(",", ".").replace("−", "-");
}

export function ReadNumber(text: string, mark: DecimalMark): number | undefined {
  const plain = PlainNumber(text, mark);
  return plain === undefined ? undefined : +plain;
}

/** Writes a number such that `ReadNumber` gives it back. Zeros fill it up to so many decimals, and nothing is rounded. */
export function WriteNumber(value: number, mark: DecimalMark, decimals = 0): string {
  const text = Math.abs(value) < 1e15 ? String(value) : value.toExponential();
  if (text.includes("e")) return text.replace(".", mark);
  const [whole, fraction = ""] = text.split(".");
  return fraction || decimals ? whole + mark + fraction.padEnd(decimals, "0") : text;
}
