import type { ElementHandle, Page } from "puppeteer-core";
import { OpenPage, TempFile } from "../Harness";
import { BoxText, Frames, Grab, OpenField, Probe, TypeOver } from "./Support";

const Pad = "div[role=slider]";
const Focused = (page: Page) => page.evaluate(() => document.activeElement!.getAttribute("aria-label"));

async function Press(page: Page, ...keys: string[]): Promise<void> {
  for (const key of keys) await page.keyboard.press(key as "Enter");
}

test("a drag through black, grey and white comes back to the same hue", async () => {
  const page = await OpenField(["ColorField", "hsl(200, 100%, 50%)"]);
  await page.click("button");
  const Move = await Grab(page, Pad);
  for (const [x, y] of [
    [0, 150],
    [-150, 0],
    [-150, -150],
    [150, -150],
  ])
    await Move(x!, y);
  await page.mouse.up();
  expect((await Probe(page)).changes.slice(1)).toEqual([
    "hsl(0, 0%, 0%)",
    "hsl(0, 0%, 50%)",
    "hsl(0, 0%, 100%)",
    "hsl(200, 100%, 50%)",
  ]);
});

test("the colour picker works by keyboard, and gives the focus back", async () => {
  const page = await OpenField(["ColorField", { r: 255, g: 0, b: 0, a: 1 }]);
  await page.focus("button");
  await Press(page, "Enter", "PageDown", "Tab", "PageUp", "Tab", "Home", "Escape");
  expect((await Probe(page)).commits).toEqual([
    { r: 230, g: 0, b: 0, a: 1 },
    { r: 230, g: 38, b: 0, a: 1 },
    { r: 230, g: 38, b: 0, a: 0 },
  ]);
  expect([await page.$(Pad), await Focused(page)]).toEqual([null, "Pick Size"]);
});

test("any colour that the browser knows can be typed or given", async () => {
  const page = await OpenField(["ColorField", "rebeccapurple"]);
  expect(await page.$eval("button span", (swatch) => getComputedStyle(swatch).color)).toBe("rgb(102, 51, 153)");
  for (const text of ["oklch(1 0 0)", "teal", "tealish"]) await TypeOver(page, `${text}\n`);
  expect((await Probe(page)).commits).toEqual(["#ffffff", "#008080"]);
  expect(await page.$eval("[role=alert]", (message) => message.textContent)).toMatch(/tealish/);
});

test.each([false, true])("the pad of a vector follows pointer and keys, with yDown %s", async (yDown) => {
  const page = await OpenField(["Vector2Field", { x: 3, y: 0 }, { yDown }]);
  await page.click("button");
  await (
    await Grab(page, Pad)
  )(150, -150);
  await page.mouse.up();
  await Press(page, "ArrowLeft", "ArrowDown");
  const up = yDown ? -1 : 1;
  expect((await Probe(page)).commits).toEqual([
    { x: 10, y: 10 * up },
    { x: 9.9, y: 10 * up },
    { x: 9.9, y: 9.9 * up },
  ]);
});

test("a click on a suggestion picks it, as one gesture with the typing", async () => {
  const page = await OpenField(["SearchField", "", { suggestions: ["Camera", "Lamp"] }]);
  await TypeOver(page, "am");
  await page.click("[role=option]:last-child");
  expect([await BoxText(page), (await Probe(page)).commits]).toEqual(["Lamp", ["Lamp"]]);
  expect([await Focused(page), await page.$("[role=listbox]")]).toEqual(["Size", null]);
});

test("the active suggestion scrolls into view, and Tab closes the list", async () => {
  const page = await OpenField(["SearchField", "", { suggestions: Array.from({ length: 50 }, (_, i) => `Item ${i}`) }]);
  await page.focus("input");
  await Press(page, "ArrowUp");
  await Frames(page);
  expect(await (await page.$("[role=option]:last-child"))!.isIntersectingViewport({ threshold: 0.9 })).toBe(true);
  await page.evaluate(() => document.body.append(document.createElement("input")));
  await Press(page, "Tab");
  expect([await page.$("[role=listbox]"), (await Probe(page)).changes]).toEqual([null, []]);
});

test("a multi-select works by keyboard, and gives the focus back", async () => {
  const page = await OpenField(["MultiSelect", [], { choices: ["a", "b", "c"] }]);
  await page.focus("button");
  await Press(page, "ArrowDown", "End", " ", "ArrowUp", " ", "Escape");
  expect([(await Probe(page)).commits, await Focused(page)]).toEqual([[["c"], ["b", "c"]], "Size"]);
});

test.each(["default", "buttons"])(
  "radio buttons of the %s variant are one tab stop, and arrows choose",
  async (variant) => {
    const page = await OpenField(["RadioGroup", "a", { choices: ["a", "b", "c"], variant }]);
    await page.evaluate(() => document.body.append(document.createElement("textarea")));
    await page.click("label:nth-child(2)");
    await Press(page, "ArrowDown", "ArrowUp", "Tab");
    expect((await Probe(page)).commits).toEqual(["b", "c", "b"]);
    expect(await page.evaluate(() => document.activeElement!.localName)).toBe("textarea");
  },
);

test.each(["default", "buttons"])("radio buttons of the %s variant stack when vertical", async (variant) => {
  const page = await OpenField(["RadioGroup", "a", { choices: ["a", "b"], variant, direction: "vertical" }]);
  const [first, second] = await page.$$eval("fieldset > label", (labels) =>
    labels.map((label) => label.getBoundingClientRect().toJSON() as DOMRect),
  );
  expect(second!.left).toBe(first!.left);
  expect(second!.top).toBeGreaterThanOrEqual(first!.bottom);
});

test("a select shows the right choice as its value and choices change, and follows the keys", async () => {
  const page = await OpenField(["Dropdown", "a", { choices: ["a", "b"] }]);
  await page.focus("select");
  await Press(page, "ArrowDown");
  expect((await Probe(page)).commits).toEqual(["b"]);
  const shown = await page.evaluate(() =>
    ["zxyz", "qxy", "xx"].map(([value, ...choices]) => {
      probe.root.Update(Lithium.Fields.Dropdown({ value, onValueChanged() {} }, { choices }));
      return document.querySelector("select")!.selectedOptions[0]!.text;
    }),
  );
  expect(shown).toEqual(["z", "q", "x"]);
});

test("a toggle that the caller holds stays as it was after a real click", async () => {
  const page = await OpenPage();
  await page.evaluate(() => {
    const source = { value: false, onValueChanged() {} };
    Lithium.Mount(
      [false, true].map((mixed) => Lithium.Fields.Toggle(source, { mixed }).Id(+mixed)),
      document.body,
    );
  });
  for (const box of await page.$$("input")) await box.click();
  const states = await page.$$eval("input", (all) => all.map((box) => [box.checked, box.indeterminate]));
  expect(states).toEqual([
    [false, false],
    [false, true],
  ]);
});

test("a file can be picked, picked again, and dropped", async () => {
  const page = await OpenField(["FileField", null]);
  const input = (await page.$("input")) as ElementHandle<HTMLInputElement>;
  const path = TempFile("scene.json", "{}");
  for (const count of [1, 2]) {
    await input.uploadFile(path);
    await page.waitForFunction((count) => probe.commits.length === count, {}, count);
  }
  const texts = await page.evaluate(() => {
    const dataTransfer = new DataTransfer();
    dataTransfer.items.add(new File(["dropped"], "b.txt"));
    const { x, y } = document.querySelector("svg")!.getBoundingClientRect();
    document.elementFromPoint(x + 5, y + 5)!.dispatchEvent(new DragEvent("drop", { dataTransfer, cancelable: true }));
    return Promise.all(probe.commits.map((file: File) => file.text()));
  });
  expect(texts).toEqual(["{}", "{}", "dropped"]);
});
