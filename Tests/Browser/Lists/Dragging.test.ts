import type { Page } from "puppeteer-core";
import { TestIn } from "../Harness";
import { Carry, ClickRow, OpenView, Press, YOf } from "./Support";

const options = { reorderable: true, selectionMode: "multiple" } as const;

async function Drop(page: Page): Promise<string> {
  await page.mouse.up();
  return page.evaluate(() => view.Outline());
}

test.each(["page", "shadow", "iframe"] as const)("a drag and the keys move a row, in a %s", async (host) => {
  const page = await OpenView({ count: 4, host, options });
  await Carry(page, "0", 150, await YOf(page, "2", 0.8));
  expect(await page.evaluate(() => view.Row("2").dataset.drop)).toBe("after");
  expect(await Drop(page)).toBe("1 2 0 3");
  await Press(page, "Alt+ArrowUp");
  expect(await page.evaluate(() => [view.Outline(), view.Focused(), view.selection.Value])).toEqual([
    "1 0 2 3",
    "0",
    ["0"],
  ]);
});

test("the whole selection moves, and stays selected", async () => {
  const page = await OpenView({ count: 5, options });
  await page.evaluate(() => void (view.selection.Value = ["3", "1"]));
  await Carry(page, "3", 150, 2);
  expect(await Drop(page)).toBe("1 3 0 2 4");
  expect(await page.evaluate(() => view.selection.Value)).toEqual(["3", "1"]);
});

test("Escape, or a drop beside the view, moves nothing", async () => {
  const page = await OpenView({ count: 4, options });
  await Carry(page, "0", 150, 90);
  await Press(page, "Escape");
  expect(await Drop(page)).toBe("0 1 2 3");
  await Carry(page, "1", 600, 90);
  expect(await Drop(page)).toBe("0 1 2 3");
  expect(await page.$("[data-drop],[data-dragged]")).toBeNull();
});

test("a drag that rests at the edge scrolls", async () => {
  const page = await OpenView({ count: 60, options });
  await Carry(page, "0", 150, 330);
  await page.waitForFunction(() => view.InView().at(-1)?.[0] === "59" && view.Row("59").dataset.drop === "after");
  expect(await Drop(page)).toMatch(/^1 2 .* 59 0$/);
});

test("a row that is removed in mid-drag moves nothing", async () => {
  const page = await OpenView({ count: 4, options });
  await Carry(page, "0", 150, 70);
  await page.evaluate(() => view.items.RemoveAt(0));
  expect(await Drop(page)).toBe("1 2 3");
});

test.each([
  ["into an empty branch", "b", 150, "f", 0.5, "a(c(d)) e f(b)"],
  ["not into a leaf, but beside it", "f", 150, "b", 0.6, "a(b f() c(d)) e"],
  ["to the front of an open branch", "e", 150, "a", 0.9, "a(e b c(d)) f()"],
  ["not into itself", "a", 150, "c", 0.5, "a(b c(d)) e f()"],
  ["to the deepest level where branches end", "f", 150, "d", 0.9, "a(b c(d f())) e"],
  ["to a middle level there", "f", 32, "d", 0.9, "a(b c(d) f()) e"],
  ["to the top level there", "f", 10, "d", 0.9, "a(b c(d)) f() e"],
  ["to the end, from under the last row", "d", 150, "f", 3, "a(b c()) e f() d"],
])("in a tree a row goes %s", async (_, name, x, target, part, outline) => {
  const page = await OpenView({ options });
  await Carry(page, name, x, await YOf(page, target, part));
  expect(await Drop(page)).toBe(outline);
});

test("right to left, the level counts from the right edge", async () => {
  const page = await OpenView({ dir: "rtl", options });
  await Carry(page, "f", 290, await YOf(page, "d", 0.9));
  expect(await Drop(page)).toBe("a(b c(d)) f() e");
});

test("a closed branch opens under a drag that rests on it", async () => {
  const page = await OpenView({ options: { ...options, initiallyOpen: false } });
  await ClickRow(page, "e");
  await Carry(page, "f", 150, await YOf(page, "a"));
  await page.waitForFunction(() => view.Row("b"));
  await page.mouse.move(150, await YOf(page, "b", 0.9));
  expect(await Drop(page)).toBe("a(b f() c(d)) e");
});

TestIn("chromium")("a finger moves a row by its grip, and scrolls anywhere else", async () => {
  const page = await OpenView({ count: 40, options }, { viewport: { width: 400, height: 400, hasTouch: true } });
  const Swipe = async (x: number, from: number, to: number): Promise<void> => {
    await page.touchscreen.touchStart(x, from);
    for (const part of [0.3, 0.6, 1]) await page.touchscreen.touchMove(x, from + (to - from) * part);
    await page.touchscreen.touchEnd();
  };
  await Swipe(await page.$eval("[data-grip]", (grip) => grip.getBoundingClientRect().left + 6), 12, 92);
  await page.waitForFunction(() => view.Outline().startsWith("1 2 3 0 4"));
  await Swipe(100, 200, 60);
  await page.waitForFunction(() => view.Scroller().scrollTop > 0);
  expect(await page.evaluate(() => view.Outline().slice(0, 19))).toBe("1 2 3 0 4 5 6 7 8 9");
});
