import fc from "fast-check";
import { ParseNumber } from "lithium-ts/Fields";
import { Readable, Unreadable } from "./TypedNumbers";

const Runs = { seed: 4, numRuns: 3000 };

test.each([
  ...Readable,
  ["1.", 1],
  ["1234,567", 1234.567],
  ["1’234’567,5", 1234567.5],
  ["-1,234.5 + 0,5", -1234],
  ["0.1 + 0.2", 0.3],
  ["1 - 2 - 3", -4],
  ["8/2/2", 2],
  ["2^3^2", 512],
  ["-2^2", -4],
  ["2 × 3 ÷ 4", 1.5],
  ["-0", 0],
  ["1,23,456", 123456],
  ["12,34,567.5", 1234567.5],
  ["١٢٫٧٥", 12.75],
  ["١٬٢٣٤", 1234],
  ["١٫٢٣٤", 1.234],
  ["\u200e-3", -3],
  ["१२.५ + ๑ + 二〇 + 𝟡", 42.5],
  ["1,234E3", 1234],
  ["1,1×10^−7", 1.1e-7],
  ["1/2×10^3", 500],
])("%j is read as %d", (text, value) => {
  expect(ParseNumber(text)).toEqual({ Value: value });
});

test.each<[string, RegExp]>([
  ...Unreadable,
  ["2*-1,234", /may mean/],
  ["1 2", /not a number/],
  ["1.2.3", /not a number/],
  ["1,23,45", /not a number/],
  ["123,45,678", /not a number/],
  ["1,234,56,789", /not a number/],
  ["1·5", /not a number/],
  ["十二", /not a number/],
  ["٢^١٠", /may mean 2e10 or 2\^10/],
  ["2²", /not a number/],
  ["0x10", /not a number/],
  ["Infinity", /not a number/],
  ["(1+2", /not finished/],
  ["1+2)", /not a number/],
  ["1e999", /out of range/],

  ["(-1)^0.5", /out of range/],
])("%j is refused", (text, message) => {
  expect(ParseNumber(text)).toEqual({ Error: expect.stringMatching(message) });
});

test.each<[string, number | string]>([
  ["12.345", "12.345 may mean 12345 or 12.345."],
  ["-12,345", "12,345 may mean 12345 or 12.345."],
  ["1.5", 1.5],
  ["0.500", 0.5],
  ["1234.567", 1234.567],
  ["1.234.567", 1234567],
  ["12 345", 12345],
  ["1.234e3", 1234],
])("where a whole number is expected, %j gives %j", (text, expected) => {
  const { Value, Error } = ParseNumber(text, undefined, { whole: true });
  expect(Value ?? Error).toBe(expected);
});

test("any text gives a finite number or a message, never both", () => {
  const likely = fc.string({ unit: fc.constantFrom(..."0011259..,,' eE+-*/^()−１a"), maxLength: 14 });
  fc.assert(
    fc.property(fc.oneof(likely, likely, fc.string({ unit: "binary" })), (text) => {
      const { Value, Error } = ParseNumber(text);
      if (Error === undefined) expect(Number.isFinite(Value)).toBe(true);
      else expect([Value, Error]).toEqual([undefined, expect.stringMatching(/\.$/)]);
    }),
    Runs,
  );
});

test("every finite number is read back exactly from its own text", () => {
  fc.assert(
    fc.property(fc.double({ noNaN: true, noDefaultInfinity: true }), (n) => ParseNumber(`${n}`).Value === n),
    Runs,
  );
});

test.each(["en-US", "de-DE", "fr-FR", "de-CH", "sv-SE"])("numbers as %s writes them are read", (locale) => {
  const format = new Intl.NumberFormat(locale, { minimumFractionDigits: 2 });
  fc.assert(
    fc.property(fc.integer(), (cents) => ParseNumber(format.format(cents / 100)).Value === cents / 100),
    Runs,
  );
});

test.each(["(", "-", "2^", "1,", "1 ", "1.000", "9"])("a long run of %j ends in an answer", (piece) => {
  for (const length of [999, 1e6]) expect(ParseNumber(`${"".padEnd(length, piece)}x`).Error).toBeDefined();
});
