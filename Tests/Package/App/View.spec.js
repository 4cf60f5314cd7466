/** @jest-environment jsdom */
const { expect, test } = require("@jest/globals");
const { MutableValue } = require("lithium-ts");
const Common = require("lithium-ts/Common");
const { Mount, WithState } = require("lithium-ts/Runtime");

test("a view follows its model", () => {
  const name = new MutableValue("Key");
  Mount(
    WithState(() => Common.Text(name.Value)),
    document.body,
  );
  name.Value = "Fill";
  expect(document.body.textContent).toBe("Fill");
});
