/** @jest-environment node */
import { ParseNumber } from "lithium-ts/Fields";

const letters = [..."abcdefghijklmnopqrstuvwxyz"];
const pairs = letters.flatMap((first) => letters.map((second) => first + second));
const languages = Intl.NumberFormat.supportedLocalesOf([
  ...pairs,
  ...pairs.flatMap((pair) => letters.map((last) => pair + last)),
]);
const regions = "150 419 AF AT AU BE CA CH CR CV DZ EG FI IN LB LI LU MA MX PT SE TN US ZA".split(" ");
const regional = languages
  .filter((tag) => !tag.includes("-"))
  .flatMap((tag) => regions.map((region) => `${tag}-${region}`));
const locales = [
  ...new Set([...languages, ...regional].map((tag) => new Intl.NumberFormat(tag).resolvedOptions().locale)),
];
const systems = Intl.supportedValuesOf("numberingSystem");

const values = [
  0, 7, 12.75, 0.001, 0.125, 1.234, 123.456, 999, 1000, 1234.5, 12345, 123456, 1234.567, 1234567, 9876543210.125,
].flatMap((n) => (n ? [n, -n] : [n]));
const notations: Intl.NumberFormatOptions[] = [
  {},
  { minimumFractionDigits: 3, signDisplay: "always" },
  { notation: "scientific", maximumSignificantDigits: 15 },
  { notation: "engineering", maximumSignificantDigits: 15 },
];

/** One locale and numbering system for each way of writing a number. */
function DistinctTags(): string[] {
  const bySample = new Map<string, string>();
  for (const locale of locales) {
    for (const tag of [locale, ...systems.map((system) => `${locale}-u-nu-${system}`)]) {
      const { format } = new Intl.NumberFormat(tag);
      const sample = [
        format(-123456789.5),
        format(1234),
        (-1.5e-7).toLocaleString(tag, { notation: "scientific" }),
      ].join();
      // The data of Azerbaijani has the words for "standard decimal" in its pattern for Arabic digits.
      if (!sample.includes("standart")) bySample.set(sample, tag);
    }
  }
  return [...bySample.values()];
}

/** The mark of a number whose only one could stand between groups or before decimals, as in 1,234. */
function LoneMark(parts: Intl.NumberFormatPart[], value: number): string | undefined {
  const [whole, mark, rest, ...more] = parts.filter(({ type }) => !/Sign|literal/.test(type)).map((part) => part.value);
  const isLone = rest && !more.length && [...whole!].length <= 3 && [...rest].length === 3 && Math.abs(value) >= 1;
  return isLone && ".,،".includes(mark!) ? mark : undefined;
}

test("what Intl writes, in any locale and numbering system, is read unless it is ambiguous", () => {
  const tags = DistinctTags();
  const wrong: string[] = [];
  for (const tag of tags) {
    for (const notation of notations) {
      const format = new Intl.NumberFormat(tag, notation);
      for (const value of values) {
        const parts = format.formatToParts(value);
        const text = parts.map((part) => part.value).join("");
        const mark = LoneMark(parts, value);
        const isCaret = parts.some((part) => part.value === "^");
        // Only `whole` tells that a lone point may stand between groups.
        const whole = Number.isInteger(value);
        const { Value, Error } = ParseNumber(text, undefined, { whole });
        const isAmbiguous = isCaret || (mark && (whole || mark !== "."));
        if (isAmbiguous ? !Error?.includes("may mean") : Value !== value)
          wrong.push(`${tag} ${text}: ${Value ?? Error}`);
      }
    }
  }
  expect(tags.length).toBeGreaterThan(systems.length);
  expect(wrong.slice(0, 20)).toEqual([]);
}, 120_000);
