import fc from "fast-check";
import { ConstrainNumber, FormatNumber, StepNumber } from "lithium-ts/Fields";

test.each([
  [5, { min: 0, max: 3 }, 3],
  [-5, { min: 0 }, 0],
  [0.29, { step: 0.1 }, 0.3],
  [0.35, { step: 0.1 }, 0.4],
  [4, { min: 1, step: 5 }, 6],
  [0.2, { min: 0.05, step: 0.1 }, 0.25],
  [10, { min: 0, max: 10, step: 4 }, 8],
  [0.3, { min: 0, max: 0.3, step: 0.1 }, 0.3],
  [-0.01, { step: 1 }, 0],
  [3.4e-9, { step: 1e-9 }, 3e-9],
  [1e300, { step: 1e-20 }, 1e300],
  [2.4, { min: -Infinity, step: 1 }, 2],
  [NaN, { min: 2 }, 2],
  [Infinity, { max: 9 }, 9],
])("%d within %j is %d", (value, range, expected) => {
  expect(ConstrainNumber(value, range)).toBe(expected);
});

test.each([
  [0.2, 1, { step: 0.1 }, 0.3],
  [0.25, 1, { step: 0.1 }, 0.3],
  [0.25, -1, { step: 0.1 }, 0.2],
  [1, 0.1, { step: 1 }, 2],
  [0.2, 0.1, {}, 0.3],
  [1.1, -1, {}, 0.1],
  [0.5, 1, { min: 0, max: 1 }, 0.51],
  [NaN, 1, {}, 1],
])("%d moved by %d within %j is %d", (value, count, range, expected) => {
  expect(StepNumber(value, count, range)).toBe(expected);
});

test("any walk of steps stays in range, on the grid from min, and free of dust", () => {
  const whole = (min: number, max: number) => fc.integer({ min, max });
  fc.assert(
    fc.property(whole(-1e5, 1e5), whole(1, 999), whole(0, 1e5), fc.array(whole(-9, 9)), (min, step, span, counts) => {
      const range = { min: min / 1000, max: (min + span) / 1000, step: step / 1000 };
      let value = range.min;
      let index = 0;
      for (const count of counts) {
        value = StepNumber(value, count, range);
        index = Math.max(0, Math.min(index + count, Math.floor(span / step)));
        expect(value).toBe((min + index * step) / 1000);
      }
    }),
    { seed: 4, numRuns: 1000 },
  );
});

test("no number and no step gives NaN or an infinity", () => {
  fc.assert(
    fc.property(fc.double(), fc.option(fc.double({ min: 0, max: 1e300 }), { nil: undefined }), (value, step) =>
      [ConstrainNumber(value, { step }), StepNumber(value, 1, { step })].every(Number.isFinite),
    ),
    { seed: 4, numRuns: 2000 },
  );
});

test.each([
  [0.1 + 0.2, "0.3"],
  [Math.PI, "3.141593"],
  [123456789.125, "123456789.13"],
  [2 ** 53 - 1, "9007199254740991"],
  [1.5e-9, "1.5e-9"],
  [-0, "0"],
])("%d is shown as %s", (value, text) => {
  expect(FormatNumber(value)).toBe(text);
});
