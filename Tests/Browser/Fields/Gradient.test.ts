import type { Page } from "puppeteer-core";
import { Violations } from "../Editor/Axe";
import { OpenPage, TestIn } from "../Harness";
import { PixelsOf } from "../Hosts/Pixels";
import { Frames, Grab, OpenField, PointIn, Probe } from "./Support";

const Of = (...stops: [number, string][]) => ({ colors: stops.map(([at, color]) => ({ at, color })) });
const Flag = Of([0, "#ff0000"], [0.25, "#00ff00"], [0.5, "#0000ff"]);

const Bar = "[data-lane=colors] [data-picture]";
const Stop = (number: number) => `[aria-label="Colour stop ${number}"]`;
const Focused = (page: Page) => page.evaluate(() => document.activeElement!.getAttribute("aria-label"));
const WidthOf = async (page: Page) => (await (await page.$(Bar))!.boundingBox())!.width;

async function OpenEditor(): Promise<Page> {
  const page = await OpenField(["GradientField", Flag]);
  await page.click("button");
  await page.waitForSelector(Bar);
  await Frames(page);
  return page;
}

test("a gradient blends as the browser's color-mix() does", async () => {
  const page = await OpenPage();
  const errors = await page.evaluate(() => {
    const colors = ["#ff0000", "#0000ff", "#ffffff", "#000000", "#20c060", "rgb(255 200 0 / 0.2)", "rgb(90 0 140 / 0)"];
    const probe = document.body.appendChild(document.createElement("div"));
    const spaces = { srgb: "srgb", linear: "srgb-linear", oklab: "oklab" };
    return Object.entries(spaces).flatMap(([blend, space]) =>
      colors.flatMap((from, index) =>
        colors.slice(0, index).flatMap((to) =>
          [10, 50, 85].map((percent) => {
            const mix = `color-mix(in ${space}, ${from}, ${to} ${percent}%)`;
            probe.style.color = `color-mix(in srgb, ${mix}, ${mix})`;
            const theirs = getComputedStyle(probe)
              .color.match(/-?[\d.]+(e-?\d+)?/g)!
              .map(Number);
            const gradient = { colors: [from, to].map((color, at) => ({ at, color })), blend: blend as "srgb" };
            const { r, g, b, a = 1 } = Lithium.Fields.EvaluateGradient(gradient, percent / 100);
            const Cut = (n = 1) => 255 * Math.max(0, Math.min(1, n));
            return Math.max(...[r, g, b, a * 255].map((n, channel) => Math.abs(n - Cut(theirs[channel]))));
          }),
        ),
      ),
    );
  });
  expect(errors).toHaveLength(189);
  expect(Math.max(...errors)).toBeLessThan(0.5);
});

test.each(["linear", "oklab", "step"])("the picture of a gradient in %s is what it evaluates to", async (blend) => {
  const gradient = { ...Of([0.1, "#ff0000"], [0.5, "#20c060"], [0.9, "#2020ff"]), blend };
  const page = await OpenField(["GradientEditor", gradient, { hideLabel: true }]);
  const width = await WidthOf(page);
  const [pixels] = await PixelsOf(page, Bar);
  const columns = [0.05, 0.13, 0.3, 0.45, 0.55, 0.7, 0.85, 0.95].map((share) => Math.round(share * width));
  const Evaluate = (ats: number[]) => ats.map((at) => Lithium.Fields.EvaluateGradient(probe.source.Value, at));
  const wanted = await page.evaluate(
    Evaluate,
    columns.map((x) => (x + 0.5) / width),
  );
  const errors = wanted.flatMap(({ r, g, b }, index) =>
    [r, g, b].map((n, channel) => Math.abs(n - pixels![20 * width + columns[index]!]![channel]!)),
  );
  expect(Math.max(...errors)).toBeLessThan(3);
});

test("a stop that is dragged past its neighbour stays selected, and the drag is one gesture", async () => {
  const page = await OpenEditor();
  const width = await WidthOf(page);
  await (
    await Grab(page, Stop(2))
  )(width / 2, 5, 4);
  await page.mouse.up();
  await page.keyboard.press("ArrowRight");
  expect((await Probe(page)).commits).toEqual(
    [0.75, 0.76].map((at) => Of([0, "#ff0000"], [0.5, "#0000ff"], [at, "#00ff00"])),
  );
  expect(await Focused(page)).toBe("Colour stop 3");
});

test("a click selects a stop and writes nothing, and one on the bar adds the colour that is there", async () => {
  const page = await OpenEditor();
  await page.click(Stop(3));
  expect([await Focused(page), (await Probe(page)).changes]).toEqual(["Colour stop 3", []]);
  await page.mouse.click(...(await PointIn(page, Bar, 0.1)));
  expect((await Probe(page)).commits).toEqual([
    Of([0, "#ff0000"], [0.1, "#996600"], [0.25, "#00ff00"], [0.5, "#0000ff"]),
  ]);
  expect(await Focused(page)).toBe("Colour stop 2");
});

test("a stop that is dragged away goes, and comes back with the pointer or by Escape", async () => {
  const page = await OpenEditor();
  const Move = await Grab(page, Stop(3));
  await Move(0, 80, 2);
  expect((await Probe(page)).value.colors).toHaveLength(2);
  await Move(0, 0);
  expect((await Probe(page)).value).toEqual(Flag);
  await Move(0, 80);
  await page.keyboard.press("Escape");
  await page.mouse.up();
  expect([(await Probe(page)).commits, await Focused(page)]).toEqual([[Flag], "Colour stop 3"]);
});

test("the editor works by keyboard, Escape closes one popup at a time, and axe-core finds nothing", async () => {
  const page = await OpenField(["GradientField", Flag]);
  await page.focus("button");
  for (const key of ["Enter", "Tab", "Delete", "Enter", "PageDown"] as const) await page.keyboard.press(key);
  expect((await Probe(page)).value).toEqual(Of([0, "#ff0000"], [0.5, "#0000e6"]));
  expect(await Violations(page, "[data-field]")).toEqual([]);
  await page.keyboard.press("Escape");
  expect(await Focused(page)).toBe("Pick Colour");
  await page.keyboard.press("Escape");
  expect([await Focused(page), await page.$(Bar)]).toEqual(["Size", null]);
});

test("the focus stays in the editor when its stop goes in an outside change", async () => {
  const page = await OpenEditor();
  await page.click(Stop(3));
  await page.evaluate((gradient) => void (probe.source.Value = gradient), Of([0, "#000"], [1, "#fff"]));
  expect(await Focused(page)).toBe("Colour stop 2");
});

test("a stop follows the pointer under a transform, and from right to left", async () => {
  const page = await OpenField(["GradientEditor", Flag]);
  await page.$eval("[data-field]", (row) => row.setAttribute("style", "width:400px;scale:.5;direction:rtl"));
  await (
    await Grab(page, Stop(3))
  )((await WidthOf(page)) / 4, 0, 2);
  await page.mouse.up();
  expect((await Probe(page)).value.colors[2].at).toBe(0.75);
});

test("the editor and the picker fit a window of 240 px", async () => {
  const page = await OpenPage({ viewport: { width: 240, height: 600 } });
  await page.evaluate(
    (initialValue) => void Lithium.Mount(Lithium.Fields.GradientField({ initialValue }), document.body),
    Flag,
  );
  await page.click("button");
  await page.keyboard.press("Enter");
  await page.waitForSelector("[aria-label=Hue]");
  const Overflows = (popups: Element[]) => popups.map((popup) => popup.scrollWidth > popup.clientWidth);
  expect(await page.$$eval("[data-overlay]", Overflows)).toEqual([false, false]);
});

TestIn("chromium")("a finger drags a stop sideways, and adds none when it scrolls", async () => {
  const page = await OpenField(["GradientEditor", Flag], { viewport: { width: 800, height: 600, hasTouch: true } });
  const Swipe = async ([x, y]: [number, number], dx: number, dy: number): Promise<void> => {
    await page.touchscreen.touchStart(x, y);
    for (const share of [0.5, 1]) await page.touchscreen.touchMove(x + dx * share, y + dy * share);
    await page.touchscreen.touchEnd();
  };
  await Swipe(await PointIn(page, Stop(3)), (await WidthOf(page)) / 4, 0);
  await Swipe(await PointIn(page, Bar, 0.9), 0, -80);
  expect((await Probe(page)).commits).toEqual([Of([0, "#ff0000"], [0.25, "#00ff00"], [0.75, "#0000ff"])]);
});
