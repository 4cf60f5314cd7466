import type { Page } from "puppeteer-core";
import { Violations } from "../Editor/Axe";
import { OpenPage, TempFile, TestIn } from "../Harness";
import { Frames, Grab, OpenField, Probe } from "./Support";

const Dial = "[role=slider]";
/** A picture of 1 × 1 pixels. */
const Gif = Buffer.from("R0lGODlhAQABAAAAACH5BAEKAAEALAAAAAABAAEAAAICTAEAOw==", "base64");

const Upload = async (page: Page, path: string) => (await page.$("input"))!.uploadFile(path);
const Shows = (page: Page, text: string) =>
  page.waitForFunction((text) => document.body.textContent.includes(text), {}, text);

/** Drags the dial once round: up, left, down, right, and up again. */
async function Circle(options: object): Promise<number[]> {
  const page = await OpenField(["AngleField", 10, options]);
  const Move = await Grab(page, Dial);
  for (const [x, y] of [
    [0, -80],
    [-80, 0],
    [0, 80],
    [80, 0],
    [0, -80],
  ])
    await Move(x!, y);
  await page.mouse.up();
  const { changes, commits } = await Probe(page);
  expect(commits).toHaveLength(1);
  return changes;
}

test.each<[object, number[]]>([
  [{}, [90, 180, 270, 360, 450]],
  [{ min: 0, max: 360, zero: "top", clockwise: true }, [0, 270, 180, 90, 0]],
  [{ min: -10, max: 100 }, [90, 100, -10, 0, 90]],
])("a dial with %j follows the pointer round", async (options, angles) => {
  expect(await Circle(options)).toEqual(angles);
});

test("over several angles, a drag turns each by as much as the pointer goes round", async () => {
  const page = await OpenPage();
  await page.evaluate(() => {
    const { Editor, Fields, Mount } = Lithium;
    const ships = [{ heading: 10 }, { heading: 350 }];
    const schema = { heading: { drawer: Fields.AngleField, min: 0, max: 360 } };
    Mount(Editor.MultiInspector(ships, { schema }).WithStyle({ margin: 100 }), document.body);
    Object.assign(window, { probe: { source: { Value: ships } } });
  });
  const Move = await Grab(page, Dial);
  await Move(80, 0);
  await Move(0, -80);
  await page.mouse.up();
  expect((await Probe(page)).value).toEqual([{ heading: 100 }, { heading: 80 }]);
});

test("a long list of flags shows whole labels, and a large preview stays in a narrow panel", async () => {
  const page = await OpenPage({ viewport: { width: 240, height: 500 } });
  await page.evaluate(
    (initialValue) => {
      const { Fields, Layout, Mount } = Lithium;
      const choices = Object.fromEntries(Array.from({ length: 32 }, (_, bit) => [`Collision layer ${bit}`, 1 << bit]));
      const image = Fields.ImageField({ initialValue }, { label: "Map", previewSize: 160 });
      Mount(Layout.Col(Fields.FlagsField({ initialValue: 0 }, { label: "Layers", choices }), image), document.body);
    },
    `data:image/gif;base64,${Gif.toString("base64")}`,
  );
  await page.click("[role=combobox]");
  await page.waitForSelector("label");
  const Cut = (parts: Element[]) => parts.filter((part) => part.scrollWidth > part.clientWidth).length;
  expect(await page.$$eval("label>span, [data-empty]", Cut)).toBe(0);
});

test("a list of flags is as wide as its button", async () => {
  const page = await OpenField(["FlagsField", 0, { choices: { A: 1 } }]);
  await page.click("button");
  await Frames(page);
  const Widths = (parts: Element[]) => parts.map((part) => (part as HTMLElement).offsetWidth);
  const [button, list] = await page.$$eval("button, [data-overlay]", Widths);
  expect(list).toBe(button);
});

test("Shift snaps a dial, and Escape brings the very radians back", async () => {
  const page = await OpenField(["AngleField", 0.1, { radians: true }]);
  const Move = await Grab(page, Dial);
  await page.keyboard.down("Shift");
  await Move(6, -80);
  await page.keyboard.up("Shift");
  await page.keyboard.press("Escape");
  await page.mouse.up();
  expect((await Probe(page)).changes).toEqual([Math.PI / 2, 0.1]);
});

test("an image shows its size, a broken file is refused, and a cleared one's URL is dead", async () => {
  const page = await OpenField(["ImageField", null]);
  await Upload(page, TempFile("dot.gif", Gif));
  await Shows(page, "dot.gif1 × 1");
  await Upload(page, TempFile("broken.png", "no picture"));
  await Shows(page, "broken.png cannot be read as an image.");
  const url = await page.$eval("img", (image) => image.src);
  const IsAlive = (url: string) => fetch(url).then(Boolean, () => false);
  expect(await page.evaluate(IsAlive, url)).toBe(true);
  await page.click("[aria-label=Clear]");
  expect(await page.evaluate(IsAlive, url)).toBe(false);
});

TestIn("chromium")("an image on the system's clipboard is pasted by keyboard", async () => {
  const page = await OpenField(["ImageField", ""]);
  await page.click("[data-label]");
  await page.evaluate(async () => {
    const canvas = new OffscreenCanvas(3, 2);
    canvas.getContext("2d");
    await navigator.clipboard.write([new ClipboardItem({ "image/png": canvas.convertToBlob() })]);
  });
  await page.keyboard.down("Control");
  await page.keyboard.press("v");
  await page.keyboard.up("Control");
  await Shows(page, "3 × 2");
  expect((await Probe(page)).value).toMatch(/^data:image\/png;base64,/);
});

test("a drag of a channel's letter in the picker is one gesture, and leaves the picker open", async () => {
  const page = await OpenField(["ColorField", "#336699"]);
  await page.click("button");
  await (
    await Grab(page, "[role=spinbutton]+span")
  )(30, 0, 3);
  await page.mouse.up();
  expect([(await Probe(page)).commits, !!(await page.$(Dial))]).toEqual([["#3d6699"], true]);
});

test.each(["light", "dark"])("axe-core finds nothing in the %s theme, with each popup open", async (colorScheme) => {
  const page = await OpenPage();
  await page.evaluate((colorScheme) => {
    const { Fields, Layout, Mount, MutableValue, Styling } = Lithium;
    const swatches = new MutableValue(["#e5484d"]);
    const panel = Layout.Col(
      Fields.ColorField({ initialValue: { r: 4, g: 2, b: 0, a: 1 } }, { label: "Glow", maxIntensity: 8, swatches }),
      Fields.FlagsField({ initialValue: 1 }, { label: "Layers", choices: { World: 1, Water: 2 } }),
      Fields.AngleField({ initialValue: -400 }, { label: "Turn", hint: "About Z" }),
      Fields.ImageField({ initialValue: "" }, { label: "Map" }),
      Fields.GradientEditor({ initialValue: { colors: [{ at: 0, color: "bleu" }] } }, { label: "Tint" }),
    );
    Mount(panel.WithClasses(Styling.Surface()).WithStyle({ colorScheme, width: 240, gap: 4 }), document.body);
  }, colorScheme);
  for (const opener of ["[aria-label='Pick Glow']", "[role=combobox]"]) {
    await page.click(opener);
    expect(await Violations(page, "[data-field]")).toEqual([]);
    await page.keyboard.press("Escape");
  }
});
