/** @jest-environment jsdom */
const { expect, test } = require("@jest/globals");

test("the bundled app counts clicks", () => {
  require("./dist/main.js");
  document.querySelector("button").click();
  expect(document.body.textContent).toBe("Clicked 1");
});
