import type { Page } from "puppeteer-core";
import { Violations } from "../Editor/Axe";
import { OpenPage, TestIn } from "../Harness";
import { Press } from "../Layout/Stage";
import { Frames, OpenField, PointIn, Probe } from "./Support";

const Plot = "[role=application]";
const hill = { keys: [0, 0.8, 0.4, 0].map((value, index) => ({ time: [0, 0.3, 0.5, 1][index], value })) };
const unit = { min: 0, max: 1, time: { min: 0, max: 1 } };

const Points = async (page: Page) => (await Probe(page)).value.keys.map((key: any) => [key.time, key.value]);

/** Where each key is drawn in the window, once the plot has taken its size. */
async function Drawn(page: Page): Promise<[number, number][]> {
  await Frames(page, 3);
  return page.$eval("[data-part=keys]", (path) => {
    const { X: left, Y: top, Width: width } = Lithium.Utils.BoundsOf(path.closest("[role=application]")!);
    const scale = width / (path.closest("[role=application]") as HTMLElement).offsetWidth;
    const marks = [...path.getAttribute("d")!.matchAll(/M(\S+) (\S+?)l/g)];
    return marks.map(([, x, y]) => [Math.round(left + +x! * scale), Math.round(top + (+y! + 4.5) * scale)]);
  }) as Promise<[number, number][]>;
}

async function Drag(page: Page, from: [number, number], to: [number, number]): Promise<void> {
  await page.mouse.move(...from);
  await page.mouse.down();
  await page.mouse.move(...to, { steps: 3 });
  await page.mouse.up();
}

test("a key follows the pointer under zoom, past its neighbour and out of the popup, as one undo step", async () => {
  const page = await OpenPage();
  await page.evaluate(
    (hill, unit) => {
      const { Editor, Fields, Layout, Mount, MutableValue } = Lithium;
      const [source, history] = [new MutableValue(hill as any), new Editor.History()];
      history.Follow(source);
      const field = Fields.CurveField(source, { label: "Size", ...unit });
      Mount(
        Layout.Col(field).WithStyle({ width: 300, zoom: 1.25 }).Manipulate(Editor.Undoable(history)),
        document.body,
      );
      Object.assign(window, { probe: { source, changes: [], commits: [] } });
    },
    hill,
    unit,
  );
  await page.click("button");
  const [, second, , last] = await Drawn(page);
  await Drag(page, second!, [last![0] - 100, second![1]]);
  const [x, y] = (await Drawn(page))[2]!;
  expect(Math.hypot(x - last![0] + 100, y - second![1])).toBeLessThan(2);
  await Drag(page, [x, y], [790, 2]);
  expect((await Points(page))[2]).toEqual([0.99, 1]);
  await Press(page, "Control+z", "Control+z");
  expect((await Probe(page)).value).toEqual(hill);
  await Press(page, "Escape");
  expect(
    await page.evaluate(() => [document.activeElement!.localName, !!document.querySelector(":popover-open")]),
  ).toEqual(["button", false]);
});

test("a box selects, a click on a tool leaves the keys to the plot, and a double click adds one key", async () => {
  const page = await OpenField(["CurveEditor", hill, unit]);
  const [, second, third, last] = await Drawn(page);
  await Drag(page, [third![0] + 40, second![1] - 20], [second![0] - 20, third![1] + 10]);
  await page.click("[aria-label=Stepped]");
  await Press(page, "Shift+ArrowUp");
  expect((await Probe(page)).value.keys.slice(1, 3)).toEqual([
    { time: 0.3, value: 0.9, mode: "step" },
    { time: 0.5, value: 0.5, mode: "step" },
  ]);
  await page.mouse.click(last![0] - 30, second![1], { count: 2 });
  const { value, commits } = await Probe(page);
  expect([value.keys.length, commits.length]).toEqual([5, 3]);
});

test("by keyboard alone a curve is opened, edited, copied and pasted, with nothing for axe to find", async () => {
  const page = await OpenField(["CurveField", hill, unit]);
  await Press(page, "Tab", "Enter");
  await page.waitForSelector(`${Plot}:focus`);
  await Press(page, "Control+c", "End", "Enter");
  await page.keyboard.type("0.9");
  await Press(page, "Tab");
  await page.keyboard.type("1/4\n");
  expect((await Points(page))[3]).toEqual([0.9, 0.25]);
  expect(await Violations(page, "[data-field]")).toEqual([]);
  await Press(page, "Shift+Tab", "Shift+Tab", "Control+v");
  await page.waitForFunction(() => probe.source.Value.keys[3].time === 1);
  expect((await Probe(page)).value).toEqual(hill);
  await Press(page, "Shift+F10");
  await page.waitForSelector("[role=menu]");
  await Press(page, "Enter");
  expect(await Points(page)).toHaveLength(5);
});

test("the wheel scrolls the page until the editor has the focus, and then zooms, and F fits again", async () => {
  const page = await OpenField(["CurveEditor", hill, unit]);
  await page.evaluate(() => void (document.body.style.height = "3000px"));
  await page.mouse.move(...(await PointIn(page, Plot, 0.8, 0.3)));
  await page.mouse.wheel({ deltaY: 40 });
  await page.waitForFunction(() => scrollY > 0);
  const Path = () => page.$eval("[data-part=keys]", (path) => path.getAttribute("d"));
  await Drawn(page);
  const fitted = await Path();
  await page.mouse.click(...(await PointIn(page, Plot, 0.8, 0.3)));
  await page.mouse.wheel({ deltaY: -120 });
  await page.waitForFunction((d) => document.querySelector("[data-part=keys]")!.getAttribute("d") !== d, {}, fitted);
  await Press(page, "f");
  expect([await Path(), (await Probe(page)).changes]).toEqual([fitted, []]);
});

TestIn("chromium")("one finger moves a key, and a second takes that back and zooms", async () => {
  const page = await OpenField(["CurveEditor", hill, unit], { viewport: { width: 800, height: 600, hasTouch: true } });
  await page.evaluate(() => {
    const undo = new Lithium.Editor.History();
    undo.Follow(probe.source as any);
    Lithium.Mount(Lithium.Layout.Box().Manipulate(Lithium.Editor.Undoable(undo, { global: true })), document.body);
    Object.assign(window, { undo });
  });
  const before = await Drawn(page);
  const [x, y] = before[1]!;
  const session = await page.createCDPSession();
  const Touch = async (type: "touchStart" | "touchMove" | "touchEnd", ...offsets: number[]) => {
    const touchPoints = offsets.map((offset, id) => ({ id, x: x + offset, y }));
    await session.send("Input.dispatchTouchEvent", { type, touchPoints });
    await Frames(page);
  };
  await Touch("touchStart", 0);
  await Touch("touchMove", 30);
  expect((await Points(page))[1][0]).toBeGreaterThan(0.35);
  await Touch("touchStart", 30, 80);
  await Touch("touchMove", 5, 105);
  await Touch("touchEnd");
  const after = await Drawn(page);
  expect(await page.evaluate("undo.Steps")).toEqual([]);
  expect((await Probe(page)).value).toEqual(hill);
  expect((after[3]![0] - after[0]![0]) / (before[3]![0] - before[0]![0])).toBeCloseTo(2, 1);
});

test.each(["light", "dark"] as const)(
  "at 240 px in the %s theme nothing overflows, and axe is content",
  async (scheme) => {
    const page = await OpenPage();
    await page.evaluate(
      (hill, scheme) => {
        const { Fields, Layout, Mount, Styling } = Lithium;
        const fields = [
          Fields.CurveEditor({ initialValue: { Size: hill, Speed: { keys: [{ time: 0, value: NaN }] } } as any }),
          Fields.CurveField({ initialValue: hill as any }, { label: "Size", mixed: true }),
          Fields.EasingField({ initialValue: [0.34, 1.56, 0.64, 1] }, { label: "Easing" }),
        ];
        const panel = Layout.Col(...fields).WithClasses(Styling.Surface(scheme));
        Mount(panel.WithStyle({ width: 240, gap: 4 }), document.body);
      },
      hill,
      scheme,
    );
    await page.focus(Plot);
    await Press(page, "Control+a");
    await page.click("[aria-label='Edit Easing']");
    await page.waitForSelector("[role=slider]");
    const widths = await page.$$eval("[data-field], [role=toolbar], [role=dialog]", (all) =>
      all.map((each) => each.scrollWidth),
    );
    expect(Math.max(...widths)).toBeLessThanOrEqual(240);
    expect(await Violations(page, "[data-field]")).toEqual([]);
  },
);

test("an easing agrees with the browser's own timing of an animation", async () => {
  const page = await OpenPage();
  const worst = await page.evaluate(() => {
    const { EvaluateEasing, ParseEasing } = Lithium.Fields;
    const own = [".34,1.56,.64,1", ".68,-.6,.32,1.6", "0,1,0,1", "1,0,1,0", ".9,0,.1,1"];
    const keywords = ["linear", "ease", "ease-in", "ease-out", "ease-in-out"];
    const errors = [...keywords, ...own.map((numbers) => `cubic-bezier(${numbers})`)].flatMap((easing) => {
      const animation = new Animation(new KeyframeEffect(null, null, { duration: 1000, easing, fill: "both" }));
      return Array.from({ length: 51 }, (_, step) => {
        animation.currentTime = step * 20;
        return Math.abs(
          animation.effect!.getComputedTiming().progress! - EvaluateEasing(ParseEasing(easing)!, step / 50),
        );
      });
    });
    return Math.max(...errors);
  });
  // A browser solves the curve only as exactly as the animation's length calls for.
  expect(worst).toBeLessThan(2e-3);
});

test("an easing's handle follows a drag or a plain click, and the preview moves with it until it is paused", async () => {
  const page = await OpenField(["EasingField", [0.25, 0.1, 0.25, 1]]);
  await page.click("button");
  await page.waitForSelector("[role=slider]");
  await Frames(page);
  const [x, y] = await PointIn(page, "[aria-label='End handle']");
  await Drag(page, [x, y], [x + 62, y]);
  expect((await Probe(page)).commits).toEqual([[0.25, 0.1, 0.75, 1]]);
  await page.mouse.click(x + 62, y - 30);
  const { value } = await Probe(page);
  expect(value[3]).toBeCloseTo(1.25, 1);
  const Easings = () =>
    page.evaluate(() =>
      document.getAnimations().map(({ effect }) => (effect as KeyframeEffect).getKeyframes()[1]!.easing),
    );
  expect(await Easings()).toEqual([`cubic-bezier(${value.join(", ")})`]);
  await page.click("[aria-label='Pause the preview']");
  expect(await Easings()).toEqual([]);
});
