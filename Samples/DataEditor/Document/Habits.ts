// How a column spells its values, as far as its first rows tell. An edit follows that, and so does a sort.
import type { DecimalMark } from "./Format";
import { PlainNumber } from "./Numbers";

/** Each count of decimals that its numbers have. */
export function DecimalsOf(texts: readonly string[], mark: DecimalMark): number[] {
  const numbers = texts.flatMap((text) => PlainNumber(text, mark) ?? []).filter((number) => !/e/i.test(number));
  return [...new Set(numbers.map((number) => number.split(".")[1]?.length ?? 0))];
}

export type DateOrder = "day first" | "month first";

const DateWithYearLast = /^(\d\d?)([./-])(\d\d?)\2(\d{4})\b/;

/** With points, the day always comes first. Otherwise only a number over 12 tells. */
export function DateOrderOf(texts: readonly string[]): DateOrder | undefined {
  const dates = texts.filter(Boolean).map((text) => DateWithYearLast.exec(text));
  if (!dates.every((date) => date !== null)) return undefined;
  const isDayFirst = dates.some(([, first, mark]) => +first! > 12 || mark === ".");
  const isMonthFirst = dates.some(([, , , second]) => +second! > 12);
  return isDayFirst === isMonthFirst ? undefined : isDayFirst ? "day first" : "month first";
}

/** Orders dates whose year comes last. A sort asks about each many times, so their keys are kept. */
export function DateComparer(order: DateOrder): (a: string, b: string) => number {
  const keys = new Map<string, string>();
  const KeyOf = (text: string): string => {
    const Rewrite = (_: string, first: string, _mark: string, second: string, year: string) =>
      [year, ...(order === "day first" ? [second, first] : [first, second])]
        .map((part) => part.padStart(2, "0"))
        .join("");
    return keys.get(text) ?? keys.set(text, text.replace(DateWithYearLast, Rewrite)).get(text)!;
  };
  return (a, b) => (a === b ? 0 : KeyOf(a) < KeyOf(b) ? -1 : 1);
}
