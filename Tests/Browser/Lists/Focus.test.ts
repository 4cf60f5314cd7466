import { ClickRow, OpenView, Press } from "./Support";

test("a view is one tab stop, at its selected row", async () => {
  const page = await OpenView({ count: 1000 });
  await page.evaluate(() => void (view.selection.Value = ["700"]));
  await Press(page, "Tab");
  expect(await page.evaluate(() => view.Focused())).toBe("700");
  await page.waitForFunction(() => view.InView().some(([name]) => name === "700"));
  await Press(page, "Tab");
  expect(await page.evaluate(() => document.activeElement!.textContent)).toBe("After");
  await Press(page, "Shift+Tab");
  expect(await page.evaluate(() => view.Focused())).toBe("700");
});

test("when the focused row goes, the next has the focus; but it is never taken from elsewhere", async () => {
  const page = await OpenView({ count: 10 });
  await ClickRow(page, "3");
  await page.evaluate(() => view.items.RemoveAt(3));
  expect(await page.evaluate(() => view.Focused())).toBe("4");
  await page.mouse.click(600, 500);
  await page.evaluate(() => view.items.RemoveAt(3));
  expect(await page.evaluate(() => document.activeElement!.localName)).toBe("body");
});

test("when a focused field goes, its row has the focus", async () => {
  const page = await OpenView({ count: 3, rows: "fields" });
  await page.click("input[aria-label='1']");
  await page.$eval("input[aria-label='1']", (input) => input.remove());
  expect(await page.evaluate(() => view.Focused())).toBe("1");
});

test("a field in a row of a reorderable list takes the pointer and the keys, and survives scrolling", async () => {
  const page = await OpenView({ count: 1000, rows: "fields", options: { reorderable: true } });
  const box = (await (await page.$("input[aria-label='2']"))!.boundingBox())!;
  await page.mouse.move(box.x + 120, box.y + 12);
  await page.mouse.down();
  await page.mouse.move(box.x + 2, box.y + 12, { steps: 4 });
  await page.mouse.up();
  await page.keyboard.type("4 5");
  await page.evaluate(() => ((view.Scroller().scrollTop = 9000), view.Settle()));
  await Press(page, "Home", "3");
  expect(await page.evaluate(() => (document.activeElement as HTMLInputElement).value)).toBe("34 5");
  expect(await page.evaluate(() => view.Outline().slice(0, 7))).toBe("0 1 2 3");
});

test("Tab goes from field to field, beyond the rows that were in the DOM", async () => {
  const page = await OpenView({ count: 1000, rows: "fields" });
  await page.click("input");
  for (let i = 0; i < 25; i++) await Press(page, "Tab");
  expect(await page.evaluate(() => document.activeElement!.getAttribute("aria-label"))).toBe("25");
});

test("a click under the last row clears the selection", async () => {
  const page = await OpenView({ count: 3 });
  await ClickRow(page, "1");
  await page.mouse.click(150, 200);
  expect(await page.evaluate(() => [view.selection.Value, view.Focused()])).toEqual([[], "1"]);
});

test("right to left, the sideways keys are mirrored", async () => {
  const page = await OpenView({ dir: "rtl", options: { initiallyOpen: false, reorderable: true } });
  await ClickRow(page, "a");
  await Press(page, "ArrowLeft", "ArrowLeft", "Alt+ArrowRight");
  expect(await page.evaluate(() => view.Outline())).toBe("a(c(d)) b e f()");
});
