import type { IWindowOptions } from "lithium-ts/Editor";
import type { Page } from "puppeteer-core";
import { OpenPage, OpenSample } from "../Harness";
import { Violations } from "./Axe";

const ShowWindow = (page: Page, options: IWindowOptions = {}, name = "Tool", rows = 3) =>
  page.evaluate(
    (options, name, rows) => {
      const { Editor, Fields } = Lithium;
      class Tool extends Editor.ComposableWindow {
        readonly WindowName = name;
        protected Layout() {
          return Array.from({ length: rows }, (_, i) =>
            Fields.ColorField({ initialValue: "#f80" }, { label: `Tint ${i}` }).Id(i),
          );
        }
      }
      new Tool().Show(options);
    },
    options,
    name,
    rows,
  );

const Box = (page: Page, selector = '[role=dialog][aria-label="Tool"]') =>
  page.$eval(selector, (element) => {
    const { left, top, width, height } = element.getBoundingClientRect();
    return { left, top, width, height };
  });

/** A browser may answer before the page has its new size. */
async function Resize(page: Page, width: number, height: number) {
  await page.setViewport({ width, height });
  await page.waitForFunction((size) => `${innerWidth} ${innerHeight}` === size, {}, `${width} ${height}`);
  await page.evaluate(() => new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(done))));
}

async function Drag(page: Page, selector: string, dx: number, dy: number, beforeRelease?: () => Promise<unknown>) {
  const { left, top, width, height } = await Box(page, selector);
  const [x, y] = [Math.round(left + width / 2), Math.round(top + height / 2)];
  await page.mouse.move(x, y);
  await page.mouse.down();
  await page.mouse.move(x + dx, y + dy, { steps: 3 });
  await beforeRelease?.();
  await page.mouse.up();
}

const NameAt = (page: Page, x: number, y: number) =>
  page.evaluate((x, y) => document.elementFromPoint(x, y)?.closest("[role=dialog]")?.ariaLabel, x, y);

const Middle = { left: 300, top: 200, width: 300, height: 200 };

test("the title bar moves it, Escape takes a move back, and its place lasts to the next visit", async () => {
  const page = await OpenPage({ headers: { "Content-Security-Policy": "default-src 'self'" } });
  await ShowWindow(page, { height: 200 });
  expect(await Box(page)).toEqual({ left: 688, top: 12, width: 300, height: 200 });
  await Drag(page, "[data-title]", -500, 100);
  const moved = { left: 188, top: 112, width: 300, height: 200 };
  expect(await Box(page)).toEqual(moved);
  await Drag(page, "[data-title]", 50, 50, () => page.keyboard.press("Escape"));
  expect(await Box(page)).toEqual(moved);
  await page.reload();
  await ShowWindow(page);
  expect(await Box(page)).toEqual(moved);
});

test("each edge and corner resizes it and leaves the opposite one, down to the least size", async () => {
  const page = await OpenPage();
  await ShowWindow(page, Middle);
  const expected = { ...Middle };
  for (const edges of ["n", "e", "s", "w", "ne", "nw", "se", "sw"]) {
    await Drag(page, `[data-edges=${edges}]`, 20, 10);
    if (edges.includes("n")) Object.assign(expected, { top: expected.top + 10, height: expected.height - 10 });
    if (edges.includes("w")) Object.assign(expected, { left: expected.left + 20, width: expected.width - 20 });
    if (edges.includes("s")) expected.height += 10;
    if (edges.includes("e")) expected.width += 20;
    expect([edges, await Box(page)]).toEqual([edges, expected]);
  }
  await Drag(page, "[data-edges=se]", -400, -300);
  expect(await Box(page)).toEqual({ ...expected, width: 160, height: 64 });
});

test("the keyboard moves, resizes, resets and collapses it", async () => {
  const page = await OpenPage();
  await ShowWindow(page, Middle);
  for (const label of ["Move Tool", "Resize Tool"]) {
    await page.focus(`[aria-label="${label}"]`);
    await page.keyboard.press("ArrowRight");
    await page.keyboard.press("ArrowUp");
  }
  expect(await Box(page)).toEqual({ left: 310, top: 190, width: 310, height: 190 });
  await page.keyboard.press("Home");
  await page.focus('[aria-label="Move Tool"]');
  await page.keyboard.press("Home");
  expect(await Box(page)).toEqual(Middle);
  await page.focus('[aria-label="Collapse Tool"]');
  await page.keyboard.press("Enter");
  expect(await Box(page)).toEqual({ ...Middle, height: 30 });
});

test("it stays whole on the screen, and goes back to its place when there is room again", async () => {
  const page = await OpenPage();
  await ShowWindow(page, Middle);
  await Drag(page, "[data-title]", 540, 480);
  expect(await Box(page)).toEqual({ ...Middle, left: 700, top: 500 });
  await Resize(page, 500, 400);
  expect(await Box(page)).toEqual({ ...Middle, left: 200, top: 200 });
  await Resize(page, 250, 150);
  expect(await Box(page)).toEqual({ left: 0, top: 0, width: 250, height: 150 });
  await Resize(page, 1000, 700);
  expect(await Box(page)).toEqual({ ...Middle, left: 700, top: 500 });
});

test("a place far off the screen, and content taller than it, still leave the title bar in reach", async () => {
  const page = await OpenPage();
  await ShowWindow(page, { left: -900, top: 5000 }, "Tool", 60);
  expect(await Box(page)).toEqual({ left: 0, top: 0, width: 300, height: 700 });
  expect(await page.$eval("[data-field]", ({ parentElement }) => parentElement!.scrollHeight)).toBeGreaterThan(1600);
});

test("it is over a page that is transformed, clipped and stacked high, and a pressed window comes to the front", async () => {
  const page = await OpenPage({ body: '<div style="position:fixed;inset:0;z-index:2147483647"></div>' });
  await page.evaluate(() => void (document.body.style.cssText = "transform:translate(40px,40px);overflow:clip"));
  await ShowWindow(page, Middle);
  await ShowWindow(page, { ...Middle, left: 400, top: 250 }, "Other");
  expect(await Box(page)).toEqual(Middle);
  expect(await NameAt(page, 500, 350)).toBe("Other");
  await page.mouse.click(320, 380);
  expect(await NameAt(page, 500, 350)).toBe("Tool");
  expect(await NameAt(page, 50, 50)).toBeFalsy();
});

test("in an iframe it has its styles, and keeps to that frame's screen", async () => {
  const page = await OpenPage({
    body: '<iframe srcdoc="<body></body>" width="400" height="300" style="border:0"></iframe>',
  });
  const box = await page.evaluate(() => {
    const inner = document.querySelector("iframe")!.contentDocument!;
    class Tool extends Lithium.Editor.ComposableWindow {
      readonly WindowName = "Tool";
      protected Layout = () => "x";
    }
    new Tool().Show({ container: inner.body, left: 900, top: 900, height: 100 });
    const { left, top } = inner.querySelector("[role=dialog]")!.getBoundingClientRect();
    return [left, top];
  });
  expect(box).toEqual([100, 200]);
});

test.each(["light", "dark"] as const)(
  "a popup opens over it, and axe finds nothing in the %s theme",
  async (colorScheme) => {
    const page = await OpenPage();
    await ShowWindow(page, { ...Middle, height: 80, colorScheme });
    await page.click('[aria-label="Pick Tint 0"]');
    const popup = await Box(page, "[data-overlay]");
    expect(popup.top + popup.height).toBeGreaterThan(300);
    expect(await NameAt(page, popup.left + 20, popup.top + popup.height - 10)).toBe("Pick Tint 0");
    expect(await Violations(page, "[role=dialog]")).toEqual([]);
  },
);

test("the tuning sample's window changes its animation", async () => {
  const warnings: string[] = [];
  const page = await OpenSample("Tuning", {
    viewport: { width: 500, height: 400 },
    beforeLoad: (page) => page.on("console", (message) => warnings.push(message.text())),
  });
  await page.click('input[aria-label="Colour"]', { count: 3 });
  await page.keyboard.type("#00ff00\n");
  await page.waitForFunction(() => {
    const { data } = document.querySelector("canvas")!.getContext("2d")!.getImageData(150, 100, 200, 200);
    return data.some((red, i) => i % 4 === 0 && red === 0 && data[i + 1] === 255);
  });
  expect(warnings.filter((text) => text.includes("look-alike"))).toEqual([]);
});
