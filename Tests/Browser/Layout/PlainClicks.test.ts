// What a drag does, plain clicks do too (WCAG 2.5.7), on targets of 24 px (2.5.8).
import type { Page } from "puppeteer-core";
import { TestIn, type IBlankPageOptions } from "../Harness";
import { BoxOf, Click, Frames, Log, OpenStage } from "./Stage";

async function Open(options?: IBlankPageOptions): Promise<Page> {
  const page = await OpenStage("a shadow root", options);
  await page.evaluate(() => {
    const { Editor, Fields, Layout, MutableList, MutableValue } = Lithium;
    const rows = new MutableList([..."ABCDEFGHIJ"]);
    const [size, sizes] = [new MutableValue(200), [1, 2, 3]];
    stage.values = { size, rows: { Value: rows }, sizes: { Value: sizes } };
    const tree = Layout.TreeView(rows, String, (name) => (name === "B" ? ["Child"] : undefined), String, {
      reorderable: true,
    });
    const split = Layout.SplitArea(Layout.Box(stage.Button("Save")), tree, { side: "start", size });
    stage.Show(split.WithStyle({ width: 500, height: 245 }));
    class Tools extends Editor.ComposableWindow {
      readonly WindowName = "Tools";
      protected Layout = () => [
        Editor.Inspector({ sizes }).Id("sizes"),
        Fields.MinMaxSlider({ initialValue: { min: 2, max: 6 } }, { min: 0, max: 10, step: 1 }).Id("range"),
      ];
    }
    new Tools().Show({ container: stage.container, left: 300, top: 250, height: 260 });
    stage.container.querySelector<HTMLElement>("[role=dialog] [aria-expanded=false]")?.click();
  });
  return page;
}

const RowGrip = "[role=treeitem] [data-grip]";
const DividerGrip = "[role=separator] [data-grip]";
const WindowGrip = "[data-title]~[data-grip]";
const Corner = "[data-edges=se]";
const ItemGrip = "[aria-label^=Reorder]";

const Order = (page: Page) => page.evaluate(() => [...stage.values.rows!.Value].join(""));
const Size = (page: Page) => page.evaluate(() => stage.values.size!.Value);

async function Take(page: Page, what: string, dx: number, dy: number): Promise<void> {
  const { x, y } = await BoxOf(page, what);
  await page.mouse.click(Math.round(x), Math.round(y));
  await page.mouse.click(Math.round(x) + dx, Math.round(y) + dy);
}

test("two clicks move a row, an item, a divider and a window, and resize that", async () => {
  const page = await Open();
  await Take(page, RowGrip, -50, 56);
  expect(await Order(page)).toBe("BCADEFGHIJ");
  await Take(page, ItemGrip, -100, 36);
  expect(await page.evaluate(() => stage.values.sizes!.Value)).toEqual([2, 1, 3]);
  await Take(page, DividerGrip, 60, 10);
  expect(await Size(page)).toBe(260);
  await Take(page, WindowGrip, 100, 50);
  await Take(page, Corner, 40, -20);
  expect(await BoxOf(page, "[role=dialog]")).toMatchObject({ left: 400, top: 300, width: 340, height: 240 });
});

test("the second click presses nothing, Escape cancels, and the list scrolls in between", async () => {
  const page = await Open();
  await page.evaluate(() => (stage.Find("[role=separator]").parentElement!.style.width = "249px"));
  await Frames(page);
  await Click(page, DividerGrip);
  await Click(page, "Save");
  expect(await Log(page)).toEqual([]);
  await Click(page, "Save");
  expect(await Log(page)).toEqual(["Save"]);

  await Click(page, DividerGrip);
  await page.mouse.move(120, 60);
  expect(await Size(page)).toBeLessThan(130);
  await page.keyboard.press("Escape");
  await page.mouse.move(100, 60);
  expect(await Size(page)).toBe(200);

  await page.evaluate(() => (stage.Find("[role=separator]").parentElement!.style.height = "150px"));
  // GTK lays its scroll bar over the rest of the grip.
  const grip = await BoxOf(page, RowGrip);
  await page.mouse.click(grip.left + 3, grip.y);
  await page.mouse.move(100, 75);
  await page.mouse.wheel({ deltaY: 600 });
  await page.waitForFunction(() => stage.Find("[data-scroll]").scrollTop >= 90);
  await page.mouse.click(100, (await BoxOf(page, "H")).y + 8);
  expect(await Order(page)).toBe("BCDEFGHAIJ");
});

TestIn("chromium")("two taps move a row and a divider", async () => {
  const page = await Open({ viewport: { width: 800, height: 600, hasTouch: true } });
  for (const [what, dx, dy] of [
    [RowGrip, -50, 56],
    [DividerGrip, 60, 0],
  ] as const) {
    const { x, y } = await BoxOf(page, what);
    await page.touchscreen.tap(x, y);
    await page.touchscreen.tap(x + dx, y + dy);
  }
  expect([await Order(page), await Size(page)]).toEqual(["BCADEFGHIJ", 260]);
});

test("each handle is a target of 24 px, and the thumbs of a range tell each other's limit", async () => {
  const page = await Open();
  const targets = [RowGrip, DividerGrip, WindowGrip, Corner, "[aria-expanded]>[data-arrow]", "[data-tools]>*"];
  const missed = await page.evaluate((targets) => {
    const root = stage.container.getRootNode() as ShadowRoot;
    return targets.filter((what) => {
      const target = stage.Find(what);
      const { X, Y, Width, Height } = Lithium.Utils.BoundsOf(target);
      const Hits = (dx: number, dy: number) =>
        target.contains(root.elementFromPoint(X + Width / 2 + dx, Y + Height / 2 + dy));
      return Math.min(Width, Height) < 24 || !(Hits(-11, 0) && Hits(11, 0) && Hits(0, -11) && Hits(0, 11));
    });
  }, targets);
  expect(missed).toEqual([]);

  const Limits = () =>
    page.evaluate(() =>
      [...stage.container.querySelectorAll<HTMLInputElement>("[type=range]")].map(
        ({ min, value, max, ariaValueMin, ariaValueMax }) => `${min} ${value} ${max}, ${ariaValueMin} ${ariaValueMax}`,
      ),
    );
  expect(await Limits()).toEqual(["0 2 6, 0 6", "2 6 10, 2 10"]);
  await page.evaluate(() => stage.Find("[type=range]").focus());
  await page.keyboard.press("End");
  expect(await Limits()).toEqual(["0 6 6, 0 6", "6 6 10, 6 10"]);
});

test("Home and End take a pad's point to its edges, and Escape takes a held key back", async () => {
  const page = await OpenStage();
  await page.evaluate(() => {
    stage.values.point = new Lithium.MutableValue({ x: 2, y: 5 });
    stage.Show(Lithium.Fields.Vector2Field(stage.values.point, { min: 0, max: 10 }));
  });
  const Point = () => page.evaluate(() => stage.values.point!.Value);
  await Click(page, "button");
  await page.keyboard.press("End");
  expect(await Point()).toEqual({ x: 10, y: 5 });
  await page.keyboard.down("Home");
  expect(await Point()).toEqual({ x: 0, y: 5 });
  await page.keyboard.press("Escape");
  await page.keyboard.up("Home");
  expect(await Point()).toEqual({ x: 10, y: 5 });
});
