const { expect, test } = require("@jest/globals");
const { MutableValue } = require("lithium-ts");
const { Derive } = require("lithium-ts/Runtime");

test("a model works with no DOM", () => {
  const count = new MutableValue(1);
  const double = Derive(() => count.Value * 2);
  expect(double.Value).toBe(2);
  count.Value = 4;
  expect(double.Value).toBe(8);
});
