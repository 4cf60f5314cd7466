import type { Page } from "puppeteer-core";
import { Download, OpenPage, TempFile } from "../Harness";
import { Press } from "../Lists/Support";
import { Violations } from "./Axe";

declare const lamp: any;
declare const panel: any;
declare let reads: number;

async function Open(): Promise<Page> {
  const page = await OpenPage({ viewport: { width: 700, height: 700 } });
  await page.evaluate(() => {
    const { PropertyField, ShowPanel } = Lithium.Editor;
    const lamp = {
      count: 0,
      power: 0.5,
      tint: "#ffcc88",
      at: { x: 1, y: 2, z: 3 },
      tags: ["a", "b", "c"],
      get frames() {
        reads++;
        return 1;
      },
      flash() {},
    };
    Object.assign(window, { lamp, reads: 0 });
    const rows = [
      Lithium.Layout.Section("Light", PropertyField(lamp, "power", { min: 0, max: 1 }), PropertyField(lamp, "tint")),
      ...(["count", "at", "tags", "frames", "flash"] as const).map((key) => PropertyField(lamp, key)),
    ];
    Object.assign(window, { panel: ShowPanel("Lamp", rows) });
  });
  return page;
}

async function Centre(page: Page, selector: string): Promise<[number, number]> {
  const { x, y, width, height } = (await (await page.$(selector))!.boundingBox())!;
  return [x + Math.min(width / 2, 12), y + height / 2];
}

async function Hold(page: Page, selector: string, dx: number, dy: number): Promise<void> {
  const [x, y] = await Centre(page, selector);
  await page.mouse.move(x, y);
  await page.mouse.down();
  await page.mouse.move(x + dx, y + dy, { steps: 5 });
}

async function Choose(page: Page, label: string): Promise<void> {
  await page.waitForSelector("[role=menuitem]", { visible: true });
  const items = await page.$$("[role=menuitem]");
  const labels = await Promise.all(items.map((item) => item.evaluate(({ textContent }) => textContent)));
  await items[labels.findIndex((text) => text.startsWith(label))]!.click();
}

test("Ctrl+Z undoes the drag of a label, until the page has been pressed", async () => {
  const page = await Open();
  await Hold(page, "[data-label][title=Count]", 30, 0);
  await page.mouse.up();
  expect(await page.evaluate(() => lamp.count)).toBe(1);
  await Press(page, "Control+z");
  expect(await page.evaluate(() => lamp.count)).toBe(0);
  await page.mouse.click(20, 600);
  await Press(page, "Control+y");
  expect(await page.evaluate(() => lamp.count)).toBe(0);
});

test("in an inspector on the bare page too", async () => {
  const page = await OpenPage();
  await page.evaluate(() => {
    const lamp = { count: 0 };
    Object.assign(window, { lamp });
    Lithium.Mount(Lithium.Editor.Inspector(lamp, { history: new Lithium.Editor.History() }), document.body);
  });
  await Hold(page, "[data-label]", 30, 0);
  await page.mouse.up();
  const dragged = await page.evaluate(() => lamp.count);
  await Press(page, "Control+z");
  expect([dragged, await page.evaluate(() => lamp.count)]).toEqual([1, 0]);
});

test("a drag of a grip moves its item, and Escape leaves it", async () => {
  const page = await Open();
  await Hold(page, "[aria-label='Reorder Tags 0']", 0, 65);
  expect(await page.$$eval("[data-drop]", (rows) => rows.map((row) => row.getAttribute("data-drop")))).toEqual([
    "source",
    "after",
  ]);
  await page.mouse.up();
  expect(await page.evaluate(() => lamp.tags.join(""))).toBe("bca");
  await Hold(page, "[aria-label='Reorder Tags 2']", 0, -65);
  await Press(page, "Escape");
  await page.mouse.up();
  expect(await page.evaluate(() => [lamp.tags.join(""), panel.History.Steps])).toEqual(["bca", ["Reorder Tags"]]);
});

test("an item's buttons take clicks, and Ctrl+Z works once the pressed one has gone", async () => {
  const page = await Open();
  await page.click("[aria-label='Move Tags 0 down']");
  await page.click("[aria-label='Remove Tags 2']");
  expect(await page.evaluate(() => lamp.tags.join(""))).toBe("ba");
  await Press(page, "Control+z", "Control+z");
  expect(await page.evaluate(() => lamp.tags.join(""))).toBe("abc");
});

test("a row's menu opens from its text box by Shift+F10, and resets it", async () => {
  const page = await Open();
  await page.click("[aria-label=Count]");
  await Press(page, "Control+a", "7", "Enter");
  expect(await Violations(page, "[role=dialog]")).toEqual([]);
  await Press(page, "Shift+F10");
  await Choose(page, "Reset");
  expect(await page.evaluate(() => lamp.count)).toBe(0);
});

test("the menu saves a file, with what is being typed, and opens one", async () => {
  const page = await Open();
  await page.click("[aria-label=Count]");
  await Press(page, "Control+a", "7");
  await page.click("[aria-label='Menu of Lamp']");
  const { name, bytes } = await Download(() => Choose(page, "Save values"));
  const preset = JSON.parse(Buffer.from(bytes).toString());
  expect([name, preset.values.count]).toEqual(["Lamp.json", 7]);
  Object.assign(preset.values, { count: 9, gone: 1 });
  await (await page.$("input[type=file]"))!.uploadFile(TempFile("other.json", JSON.stringify(preset)));
  await page.waitForSelector("[role=alert]");
  expect(await page.evaluate(() => [lamp.count, document.querySelector("[role=alert]")!.textContent])).toEqual([
    9,
    expect.stringContaining("gone:"),
  ]);
});

test("a collapsed panel reads nothing, and is right at once when it opens", async () => {
  const page = await Open();
  const ReadsInAWhile = () =>
    page.evaluate(async () => {
      const before = reads;
      await new Promise((done) => setTimeout(done, 350));
      return reads - before;
    });
  expect(await ReadsInAWhile()).toBeGreaterThan(0);
  await page.click("[aria-label='Collapse Lamp']");
  await ReadsInAWhile();
  expect(await ReadsInAWhile()).toBe(0);
  await page.evaluate(() => (lamp.count = 4));
  await page.click("[aria-label='Collapse Lamp']");
  await page.waitForFunction(() => document.querySelector<HTMLInputElement>("[aria-label=Count]")!.value === "4");
});

test("the browser's own objects are edited, saved and undone through their accessors", async () => {
  const page = await OpenPage();
  const Read = await page.evaluateHandle(() => {
    const { Editor, Mount } = Lithium;
    const { gain } = new OfflineAudioContext(1, 1, 44100).createGain();
    const object = { rect: new DOMRect(1, 2, 3, 4), matrix: new DOMMatrix(), url: new URL("https://a.test/b"), gain };
    const [history, first] = [new Editor.History(), { ...object }];
    const preset = Editor.ExportPreset(object);
    Mount(Editor.Inspector(object, { history, schema: { matrix: { initiallyOpen: true } } }), document.body);
    return (then?: string) => {
      if (then === "undo") history.Position = 0;
      if (then === "redo") history.Position = Infinity;
      const messages = then === "import" ? Editor.ImportPreset(object, preset).Messages : [];
      const isSame = Object.entries(first).every(([key, value]) => object[key as "url"] === value);
      return [object.rect.right, object.matrix.m41, object.url.href, gain.value, isSame, ...messages];
    };
  });
  for (const [label, text] of Object.entries({ "Rect Width": "9", E: "5", Pathname: "/c", Value: "0.25" })) {
    await page.click(`input[aria-label='${label}']`);
    await Press(page, "Control+a");
    await page.keyboard.type(`${text}\n`);
  }
  const [start, edited] = [
    [4, 0, "https://a.test/b", 1, true],
    [10, 5, "https://a.test/c", 0.25, true],
  ];
  const After = (then?: string) => Read.evaluate((Read, then) => Read(then), then);
  expect([await After(), await After("undo"), await After("redo"), await After("import")]).toEqual([
    edited,
    start,
    edited,
    start,
  ]);
});
