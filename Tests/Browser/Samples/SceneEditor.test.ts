import axe from "axe-core";
import type { ElementHandle, Page } from "puppeteer-core";
import { Download, OpenSample, TestIn } from "../Harness";
import { Press } from "../Lists/Support";
import { Pick as PickIn } from "./ModelEditor/Support";

type Point = [x: number, y: number];

const Open = (options?: Parameters<typeof OpenSample>[1]): Promise<Page> =>
  OpenSample("SceneEditor", { viewport: { width: 1200, height: 760 }, ...options });

const Field = (label: string): string =>
  `[aria-label=Inspector] :is(input[aria-label='${label}']:not([type=range]), [aria-label='${label}'] input[type=text])`;
const ValueOf = (page: Page, label: string): Promise<string> =>
  page.$eval(Field(label), (input) => (input as HTMLInputElement).value);
const Texts = (page: Page, selector: string): Promise<string[]> =>
  page.$$eval(selector, (elements) => elements.map((element) => element.textContent));
const Selected = (page: Page): Promise<string[]> => Texts(page, "[role=treeitem][aria-selected=true]");
const Save = async (page: Page): Promise<string> => (await Download(() => Press(page, "Control+s"))).bytes.toString();

async function Find(page: Page, selector: string, text: string): Promise<ElementHandle> {
  const Search = (selector: string, text: string) =>
    [...document.querySelectorAll(selector)].find((element) => element.textContent.startsWith(text));
  return (await page.waitForFunction(Search, {}, selector, text)) as ElementHandle;
}

async function Choose(page: Page, menu: string, item: string): Promise<void> {
  await (await Find(page, "header button", menu)).click();
  await (await Find(page, "[role^=menuitem]", item)).click();
}

async function Middle(element: ElementHandle): Promise<Point> {
  const { x, y, width, height } = (await element.boundingBox())!;
  return [x + width / 2, y + height / 2];
}

const RowAt = async (page: Page, name: string): Promise<Point> => Middle(await Find(page, "[role=treeitem]", name));

/** Where a point of the scene is in the window, while the page is fitted. */
async function OnCanvas(page: Page, x: number, y: number, [pageWidth, pageHeight] = [960, 600]): Promise<Point> {
  const box = (await (await page.$("[aria-label=Canvas]"))!.boundingBox())!;
  const zoom = 0.9 * Math.min(box.width / pageWidth, box.height / pageHeight);
  return [Math.round(box.x + box.width / 2 + x * zoom), Math.round(box.y + box.height / 2 + y * zoom)];
}

async function Hold(page: Page, from: Point, to: Point): Promise<void> {
  await page.mouse.move(...from);
  await page.mouse.down();
  await page.mouse.move(...to, { steps: 4 });
}

const Drag = (page: Page, from: Point, to: Point): Promise<void> => Hold(page, from, to).then(() => page.mouse.up());

const NextPaint = (page: Page): Promise<unknown> =>
  page.evaluate(() => new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(done))));

async function Retype(page: Page, label: string, text: string): Promise<void> {
  await page.click(Field(label));
  await Press(page, "Control+a");
  await page.keyboard.type(text);
}

async function Pick(page: Page, name: string, content: string | Buffer): Promise<void> {
  await PickIn(page, () => Press(page, "Control+o"), { [name]: content });
}

/** Waits until the scene has this colour at a point of the window. */
async function ExpectPixel(page: Page, [x, y]: Point, rgb: string): Promise<void> {
  const Has = (x: number, y: number, rgb: string) => {
    const merged = new OffscreenCanvas(1, 1).getContext("2d")!;
    for (const canvas of document.querySelectorAll("canvas")) {
      const { left, top } = canvas.getBoundingClientRect();
      merged.drawImage(canvas, left - x, top - y);
    }
    const { data } = merged.getImageData(0, 0, 1, 1);
    return data.slice(0, 3).join() === rgb;
  };
  await page.waitForFunction(Has, {}, x, y, rgb);
}

test("add, rename, reparent, drag, edit several, undo all, redo all, save, reload and open", async () => {
  const page = await Open();
  const start = await Save(page);

  await Choose(page, "Add", "Rectangle");
  await Press(page, "F2");
  await page.keyboard.type("Bouée\n");
  expect(await Selected(page)).toEqual(["Bouée"]);

  await Drag(page, await RowAt(page, "Bouée"), await RowAt(page, "Lighthouse"));
  expect([await ValueOf(page, "Position X"), await ValueOf(page, "Position Y")]).toEqual(["-330", "-20"]);

  await Drag(page, await OnCanvas(page, 0, 0), await OnCanvas(page, 150, 200));
  expect(Math.abs(+(await ValueOf(page, "Position X")) + 180)).toBeLessThan(3);

  await page.keyboard.down("Shift");
  await page.mouse.click(...(await OnCanvas(page, 0, -20)));
  await page.keyboard.up("Shift");
  expect(await Selected(page)).toEqual(["Sun", "Bouée"]);
  expect(await ValueOf(page, "Colour")).toBe("");
  await Retype(page, "Colour", "#00ff00\n");
  await Retype(page, "Size Y", "60\n");
  await ExpectPixel(page, await OnCanvas(page, 150, 200), "0,255,0");

  await (await Find(page, "[role=tab]", "History")).click();
  const steps = [
    "Add Rectangle",
    "Rename Rectangle to Bouée",
    "Move Bouée in Lighthouse",
    "Move Bouée",
    "Change Colour",
    "Change Size",
  ];
  expect(await Texts(page, "[aria-label=Steps] [role=option]")).toEqual(["Start", ...steps]);

  const end = await Save(page);
  const [, sun, , , , , lighthouse] = JSON.parse(end).values.children;
  expect(sun).toMatchObject({ color: "#00ff00", size: { x: 170, y: 60 } });
  expect(lighthouse.children.at(-1)).toMatchObject({ name: "Bouée", color: "#00ff00", size: { x: 100, y: 60 } });

  await Press(page, ...steps.map(() => "Control+z"));
  expect(await page.$("button[aria-label=Undo]:disabled")).not.toBeNull();
  expect(await Save(page)).toBe(start);
  await Press(page, ...steps.map(() => "Control+Shift+z"));
  expect(await Save(page)).toBe(end);

  await page.reload();
  await Find(page, "[role=treeitem]", "Sun");
  await Find(page, "[role=tab][aria-selected=true]", "History");
  await (await Find(page, "[role=tab]", "Console")).click();
  await Pick(page, "mine.json", end);
  await Find(page, "[aria-label=Messages] [role=option]", "Open mine.json");
  await ExpectPixel(page, await OnCanvas(page, 150, 200), "0,255,0");
  expect(await Save(page)).toBe(end);
});

test("Escape takes back a drag and a rename, and a save takes in what is still being typed", async () => {
  const page = await Open();
  await Hold(page, await OnCanvas(page, 0, -20), await OnCanvas(page, 100, -100));
  expect(await ValueOf(page, "Position X")).not.toBe("-20");
  await Press(page, "Escape");
  await page.mouse.up();
  await Press(page, "F2");
  await page.keyboard.type("Moon");
  await Press(page, "Escape");
  expect([await ValueOf(page, "Position X"), await Selected(page)]).toEqual(["-20", ["Sun"]]);
  expect(await page.$("button[aria-label=Undo]:disabled")).not.toBeNull();

  await Retype(page, "Position X", "77");
  expect(JSON.parse(await Save(page)).values.children[1].position.x).toBe(77);
});

test("a marquee, a group, a copy, a nudge, a resize and a deletion are a step each", async () => {
  const page = await Open();
  const start = await Save(page);
  await Drag(page, await OnCanvas(page, -210, -165), await OnCanvas(page, -50, -95));
  expect(await Texts(page, "[aria-label=Inspector] h2")).toEqual(["3 objects"]);
  await Press(page, "Control+g", "Control+d", "Shift+ArrowRight");
  const cloud = JSON.parse(await Save(page)).values.children[4];
  expect(cloud.children.map((group: any) => group.children.length)).toEqual([3, 3]);
  expect(cloud.children[1].position.x - cloud.children[0].position.x).toBeCloseTo(40);
  await Press(page, "Delete");

  await page.mouse.click(...(await RowAt(page, "Sun")));
  await Drag(page, await OnCanvas(page, 65, -75), await OnCanvas(page, 100, -75));
  expect(Math.abs(+(await ValueOf(page, "Size X")) - 240)).toBeLessThan(4);
  await Press(page, ...Array<string>(5).fill("Control+z"));
  expect(await Save(page)).toBe(start);
});

test("a file as Windows saves it opens, and a faulty one is named in the console and changes nothing", async () => {
  const page = await Open();
  const text = (await Save(page)).replace('"Harbour"', '"Côte"');
  await Pick(page, "windows.json", Buffer.from(`\uFEFF${text.replaceAll("\n", "\r\n")}`, "utf16le"));
  await Find(page, "h1", "Côte");
  const faults: [string | Buffer, string][] = [
    [text.replace('"ellipse"', '"blob"'), "children[1].shape: expected one of"],
    [Buffer.from(text, "latin1"), "Line 5 of the preset is not valid UTF-8"],
    [
      '{ "format": "lithium-preset", "version": 1, "values": { "name": "Lamp" } }',
      "It is a preset, but not of a scene.",
    ],
  ];
  for (const [content, message] of faults) {
    await Pick(page, "bad.json", content);
    await Find(page, "[role=alert]", `bad.json was not opened. ${message}`);
  }
  expect(await Save(page)).toBe(text);
});

TestIn("chromium")(
  "among 10,000 objects, dragging one renders only its position's row, and paints only itself; selecting paints none",
  async () => {
    const page = await Open();
    // The profiler counts the calls only of functions that are compiled after it has started.
    const profiler = await page.createCDPSession();
    await profiler.send("Profiler.enable");
    await profiler.send("Profiler.startPreciseCoverage", { callCount: true });
    await page.reload();
    await Choose(page, "File", "Stress");
    expect(await Texts(page, "[aria-label=Hierarchy] ~ [data-actions]")).toEqual(["10,000"]);
    const [x, y] = await OnCanvas(page, 0, 0, [2000, 2000]);
    await Hold(page, [x, y], [x + 20, y]);
    await NextPaint(page);
    const before = await ValueOf(page, "Position X");
    await profiler.send("Profiler.takePreciseCoverage");
    await page.mouse.move(x + 70, y, { steps: 5 });
    await NextPaint(page);
    let { result } = await profiler.send("Profiler.takePreciseCoverage");
    const Calls = (name: string): number =>
      result
        .flatMap(({ functions }) => functions)
        .filter(({ functionName }) => functionName.replace(/\d+$/, "") === name)
        .reduce((sum, { ranges }) => sum + ranges[0]!.count, 0);

    expect(await ValueOf(page, "Position X")).not.toBe(before);
    expect(Calls("NumbersField")).toBe(5);
    expect(Calls("Leaf")).toBe(5);
    expect(Calls("rectangle")).toBeGreaterThan(0);
    expect(Calls("rectangle")).toBeLessThanOrEqual(5);
    for (const name of ["Layout", "Toolbar", "Hierarchy", "Flatten", "Item", "Properties", "Shell", "Console"]) {
      expect([name, Calls(name)]).toEqual([name, 0]);
    }
    await page.mouse.up();
    await Press(page, "Control+z");
    expect(Math.abs(+(await ValueOf(page, "Position X")))).toBeLessThan(10);

    await NextPaint(page);
    await profiler.send("Profiler.takePreciseCoverage");
    await page.click("[role=treeitem][aria-selected=false]:nth-child(4)");
    await NextPaint(page);
    ({ result } = await profiler.send("Profiler.takePreciseCoverage"));
    expect([Calls("Properties"), Calls("rectangle"), Calls("Hierarchy")]).toEqual([1, 0, 0]);
  },
);

TestIn("chromium").each(["light", "dark"] as const)("axe finds nothing in the %s theme", async (colorScheme) => {
  const page = await Open({ colorScheme });
  await page.evaluate(axe.source);
  const found = await page.evaluate(async () => {
    const { violations } = await (window as unknown as { axe: typeof axe }).axe.run();
    return violations.map(({ id, nodes }) => `${id}: ${nodes[0]!.html} ${nodes[0]!.failureSummary}`);
  });
  expect(found).toEqual([]);
});

test("Save says so and waits while typed text is refused", async () => {
  const page = await Open();
  const start = await Save(page);
  await page.mouse.click(...(await OnCanvas(page, 0, 0)));
  const box = "[aria-label=Inspector] [role=spinbutton]";
  await page.type(box, "x");
  await Choose(page, "File", "Save");
  expect(await page.$eval("body", (body) => body.textContent)).toContain("Not saved");
  await page.focus(box);
  await Press(page, "Escape");
  expect(await Save(page)).toBe(start);
});
