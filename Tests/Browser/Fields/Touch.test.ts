import type { Page } from "puppeteer-core";
import { TestIn } from "../Harness";
import { Frames, OpenField, PointIn, Probe, Rail, type Spec } from "./Support";

const range = { min: 0, max: 100, step: 1, mixed: true };

async function OpenTall(spec: Spec): Promise<Page> {
  const page = await OpenField(spec, { viewport: { width: 800, height: 600, hasTouch: true } });
  await page.evaluate(() => void Object.assign(document.body.style, { height: "3000px", paddingTop: "300px" }));
  await Frames(page);
  return page;
}

/** Puts a finger on an element, moves it through some offsets, and lifts it. */
async function Swipe(page: Page, selector: string, path: [number, number][]): Promise<void> {
  const [x, y] = await PointIn(page, selector);
  const session = await page.createCDPSession();
  await session.send("Input.dispatchTouchEvent", { type: "touchStart", touchPoints: [{ x, y }] });
  for (const [dx, dy] of path) {
    await session.send("Input.dispatchTouchEvent", { type: "touchMove", touchPoints: [{ x: x + dx, y: y + dy }] });
    await Frames(page, 1);
  }
  await session.send("Input.dispatchTouchEvent", { type: "touchEnd", touchPoints: [] });
  await Frames(page);
}

TestIn("chromium").each<[string, string, unknown]>([
  ["Slider", Rail, 10],
  ["Slider", "[data-label]", 10],
  ["FloatField", "[data-label]", 10],
  ["MinMaxSlider", Rail, { min: 10, max: 20 }],
  ["Vector3Field", "input + span", { x: 1, y: 2, z: 3 }],
])("a finger that scrolls the page from a mixed %s, at %s, writes nothing", async (name, handle, value) => {
  const page = await OpenTall([name, value, range]);
  const wobble: [number, number][] = [
    [4, -1],
    [9, -3],
    [9, -12],
  ];
  await Swipe(page, handle, [...wobble, [10, -40], [30, -150]]);
  expect(await page.evaluate(() => scrollY)).toBeGreaterThan(50);
  expect(await Probe(page)).toEqual({ value, changes: [], commits: [] });
});

TestIn("chromium")("a tap on a rail sets its value", async () => {
  const page = await OpenTall(["Slider", 10, { ...range, step: 10 }]);
  await Swipe(page, Rail, []);
  expect(await Probe(page)).toEqual({ value: 50, changes: [50], commits: [50] });
});

TestIn("chromium")("a finger that drags a label sideways counts from where it came down", async () => {
  const page = await OpenTall(["IntField", 10]);
  await Swipe(page, "[data-label]", [
    [6, 0],
    [30, 2],
  ]);
  expect((await Probe(page)).commits).toEqual([20]);
});

TestIn("chromium")("a finger on a pad edits, and does not scroll the page", async () => {
  const page = await OpenTall(["Vector2Field", { x: 0, y: 0 }, range]);
  await page.click("button");
  await Swipe(page, "div[role=slider]", [
    [0, -30],
    [0, -150],
  ]);
  expect([await page.evaluate(() => scrollY), (await Probe(page)).commits]).toEqual([0, [{ x: 50, y: 100 }]]);
});
