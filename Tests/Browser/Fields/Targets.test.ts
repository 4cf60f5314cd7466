import { OpenField, PointIn, Probe } from "./Support";

test("a Toggle takes a press anywhere in a square of 24 px", async () => {
  const page = await OpenField(["Toggle", false, { hideLabel: true }]);
  const [x, y] = await PointIn(page, "input");
  for (const offset of [-11, 11]) await page.mouse.click(x + offset, y + offset);
  expect((await Probe(page)).changes).toEqual([true, false]);
});
