// Controls under zoom and transforms. Where a point of an element is drawn is found by putting a marker there.
import type { Page } from "puppeteer-core";
import { Click, Frames, Hover, Log, OpenStage, WaitForOverlays } from "./Stage";

type Point = [x: number, y: number];

declare global {
  /** Where the browser draws a point of an element, given as shares of its size and then pixels more. */
  function Drawn(element: Element, x?: number, y?: number, dx?: number, dy?: number): Point;
}

/** The styles of an outer element, and of the one in its shadow root that is mounted in. */
const Settings: [name: string, outer: string, inner: string][] = [
  ["zoom", "zoom:1.5", ""],
  ["a scale", "transform:scale(.5)", ""],
  ["a rotation, right to left", "rotate:135deg;translate:20px 10%", "direction:rtl"],
  [
    "a flip, a skew and zoom, nested",
    "scale:-1 .9;transform:skewX(20deg);zoom:.8",
    "rotate:-30deg;scale:1.2;zoom:1.25",
  ],
];

async function Open(outer: string, inner: string): Promise<Page> {
  const page = await OpenStage("a shadow root");
  await page.evaluate(
    (outer, inner) => {
      const { host } = stage.container.getRootNode() as ShadowRoot;
      (host as HTMLElement).style.cssText = `position:absolute;left:200px;top:130px;width:300px;height:280px;${outer}`;
      stage.container.style.cssText = `height:280px;${inner}`;
      const Marked: typeof Drawn = (element, x = 0.5, y = 0.5, dx = 0, dy = 0) => {
        const { style } = element as HTMLElement;
        const { position } = style;
        if (getComputedStyle(element).position === "static") style.position = "relative";
        const marker = element.appendChild(document.createElement("i"));
        marker.style.cssText = `all:initial;position:absolute;left:calc(${x * 100}% + ${dx}px);top:calc(${y * 100}% + ${dy}px)`;
        const { X, Y } = Lithium.Utils.BoundsOf(marker);
        marker.remove();
        style.position = position;
        return [X, Y];
      };
      Object.assign(window, { Drawn: Marked });
    },
    outer,
    inner,
  );
  return page;
}

const At = async (page: Page, what: string, ...place: number[]): Promise<Point> =>
  page.evaluate((what, place) => Drawn(stage.Find(what), ...place).map(Math.round) as Point, what, place);

async function Drag(page: Page, from: Point, to: Point): Promise<void> {
  await page.mouse.move(...from);
  await page.mouse.down();
  await page.mouse.move(...to, { steps: 2 });
  await page.mouse.up();
}

const Value = (page: Page, name: string) => page.evaluate((name) => stage.values[name]!.Value, name);

/** The pointer goes to whole pixels of the window. */
const ExpectNear = (actual: number, expected: number, slack = 2): void =>
  expect(Math.abs(actual - expected) <= slack ? expected : actual).toBe(expected);

test("SpaceOf agrees with where the browser draws, in random nests of zoom and transforms", async () => {
  const page = await Open("", "");
  const misses = await page.evaluate(() => {
    const looks = [
      ...["zoom:1.5", "zoom:.75", "rotate:45deg", "rotate:x 40deg", "rotate:1 2 3 .1turn", "scale:-1 1", "scale:50%"],
      ...["translate:10% 7px", "transform:skew(20deg,-10deg)", "transform:rotate(90deg) scale(2,.5)", "direction:rtl"],
      ...[
        "transform-origin:0 100%",
        "padding:3.3px",
        "display:contents",
        "overflow:scroll",
        "writing-mode:vertical-rl",
      ],
    ];
    let seed = 1;
    const Random = (count: number): number => (seed = (seed * 48271) % 2147483647) % count;
    const misses: string[] = [];
    for (let run = 0; run < 150; run++) {
      stage.container.replaceChildren();
      let parent: Element = stage.container;
      const story: string[] = [];
      for (let depth = 0; depth < 4; depth++) {
        const box = parent.appendChild(document.createElement("div"));
        box.style.cssText = `width:150.5px;height:90px;${looks[Random(looks.length)]};${looks[Random(looks.length)]}`;
        const kind = ["plain", "plain", "slot", "popover"][Random(4)];
        story.push(`${kind} ${box.style.cssText}`);
        if (kind === "slot")
          box.attachShadow({ mode: "open" }).innerHTML = `<div style="rotate:10deg"><slot></slot></div>`;
        if (kind === "popover") Object.assign(box, { popover: "manual" }).showPopover();
        parent = box;
      }
      const element = parent.appendChild(document.createElement("div"));
      element.style.cssText = "width:80.25px;height:40px";
      const space = Lithium.Utils.SpaceOf(element);
      const [X, Y] = Drawn(element, 0, 0, 70, 10);
      const [local, drawn] = [space.ToLocal({ X, Y }), space.ToWindow({ X: 70, Y: 10 })];
      const error = Math.max(Math.hypot(local.X - 70, local.Y - 10), Math.hypot(drawn.X - X, drawn.Y - Y));
      if (!(error < 0.5)) misses.push(`${error} in ${story.join(" > ")}`);
    }
    return misses;
  });
  expect(misses).toEqual([]);
});

test("SpaceOf follows a view box, and a scale that a closed shadow root hides", async () => {
  const page = await Open("zoom:1.5", "");
  const points = await page.evaluate(() => {
    const box = `<p style="width:50px;height:30px;margin:0"></p>`;
    stage.container.innerHTML = `<svg width="200" height="200" viewBox="0 0 100 100">
      <foreignObject width="80" height="80" transform="rotate(20)">${box}</foreignObject></svg><div>${box}</div>`;
    stage.Find("div").attachShadow({ mode: "closed" }).innerHTML = `<div style="scale:2 .5"><slot></slot></div>`;
    return [...stage.container.querySelectorAll("p")].map((element) => {
      const dot = element.appendChild(document.createElement("div"));
      dot.style.cssText = "width:0;height:0;margin-left:40px";
      const { X, Y } = Lithium.Utils.SpaceOf(element).ToLocal(Lithium.Utils.BoundsOf(dot));
      return [Math.round(X), Math.abs(Math.round(Y))];
    });
  });
  expect(points).toEqual([
    [40, 0],
    [40, 0],
  ]);
});

describe.each(Settings)("under %s", (_, outer, inner) => {
  const way = inner.includes("rtl") ? -1 : 1;

  test("a slider, a label, a pad and a divider follow the pointer, and a menu opens at its button", async () => {
    const page = await Open(outer, inner);
    await page.evaluate(() => {
      const { Fields, Layout, MutableValue } = Lithium;
      const [share, count, size] = [new MutableValue(0), new MutableValue(0), new MutableValue(100)];
      const color = new MutableValue("#ff0000");
      stage.values = { share, count, size, color };
      stage.Show([
        Fields.Slider(share, { min: 0, max: 100, step: 1 }),
        Fields.IntField(count, { label: "שלום" }).WithClasses("count"),
        Layout.SplitArea("Main", "Side", { side: "start", size }).WithStyle({ height: 100 }),
        Layout.MenuButton("More", [{ label: "Reset" }]),
        Fields.ColorField(color).WithClasses("color"),
      ]);
      stage.Find(".count [data-label]").dir = getComputedStyle(stage.container).direction;
    });
    const rail = "div:has(>[type=range])";
    await Drag(page, await At(page, rail), await At(page, rail, 0.5 + way * 0.3, 3));
    ExpectNear(await Value(page, "share"), 80);
    await Drag(page, await At(page, "[data-label]"), await At(page, "[data-label]", 0.5, 0.5, way * 61, 30));
    ExpectNear(await Value(page, "count"), 20, 1);
    const divider = "[role=separator]";
    await Drag(page, await At(page, divider, 0.5, 0.2), await At(page, divider, 0.5, 0.2, way * 40, 25));
    ExpectNear(await Value(page, "size"), 140);

    await Click(page, "[aria-haspopup=menu]");
    await WaitForOverlays(page, 1);
    const [below, beside] = await page.evaluate((way) => {
      const [button, menu] = ["[aria-haspopup=menu]", "[role=menu]"].map((s) => Lithium.Utils.BoundsOf(stage.Find(s)));
      const Start = ({ X, Width } = button!) => (way > 0 ? X : X + Width);
      return [menu!.Y - button!.Y - button!.Height, Start(menu) - Start(button)];
    }, way);
    ExpectNear(below!, 2);
    ExpectNear(beside!, 0);
    await page.keyboard.press("Escape");

    await Click(page, ".color button");
    await WaitForOverlays(page, 1);
    await page.mouse.click(...(await At(page, "[role=slider]", 0.25, 0.4)));
    const [s, v] = await page.evaluate(() => stage.Find("[role=slider]").ariaValueText!.match(/\d+/g)!.map(Number));
    ExpectNear(s!, 25, 1);
    ExpectNear(v!, 60, 1);
  });

  test("rows of a list and of an inspector land where they are dropped", async () => {
    const page = await Open(outer, inner);
    await page.evaluate(() => {
      const { Editor, Layout, MutableList } = Lithium;
      const [rows, sizes] = [new MutableList(["A", "B", "C", "D"]), [1, 2, 3]];
      stage.values = { rows: { Value: rows }, sizes: { Value: sizes } };
      const onSelectionChanged = (ids: string[]) => stage.log.push(ids.join());
      stage.Show([
        Layout.ListView(rows, String, String, { reorderable: true, onSelectionChanged }).WithStyle({ height: 130 }),
        Editor.Inspector({ sizes }),
      ]);
      stage.container.querySelector<HTMLElement>("[aria-expanded=false]")?.click();
    });
    await Drag(page, await At(page, "[aria-posinset='1']"), await At(page, "[aria-posinset='3']", 0.8, 0.8));
    expect(await page.evaluate(() => [...stage.values.rows!.Value].join(""))).toBe("BCAD");
    await page.mouse.click(...(await At(page, "[role=listbox]", 0.9, 1, 0, 15)));
    expect(await Log(page)).toEqual(["A", ""]);
    await Drag(page, await At(page, "[aria-label^=Reorder]"), await At(page, "[data-item]:nth-child(2)", 0.3, 0.9));
    expect(await Value(page, "sizes")).toEqual([2, 1, 3]);
  });

  test("a child glides from where it was, and a canvas has a pixel for each of the screen's", async () => {
    const page = await Open(outer, inner);
    const [jump, ghost] = await page.evaluate(() => {
      const { Common, Layout, Mount, Utils } = Lithium;
      const Rows = (...names: string[]) =>
        Layout.Col(...names.map((name) => Layout.Box(name).WithStyle({ height: 30 }).Id(name))).Manipulate(
          Utils.AnimateChildren({ duration: 1e7, easing: "linear" }),
        );
      const root = Mount(Rows("A", "B", "C"), stage.container);
      const rows = ["C", "B"].map(stage.Find);
      const before = rows.map((row) => Drawn(row, 0, 0));
      root.Update(Rows("C", "A"));
      const Draw = (_: unknown, { Scale }: { Scale: number }) => stage.log.push(Scale);
      stage.Show(Common.Canvas(Draw).WithStyle({ width: 100, height: 40 }));
      return rows.map((row, i) => Math.hypot(...Drawn(row, 0, 0).map((value, axis) => value - before[i]![axis]!)));
    });
    ExpectNear(jump!, 0, 0.5);
    ExpectNear(ghost!, 0, 0.5);
    await page.waitForFunction(() => stage.log.length);
    const width = await page.evaluate(() => (stage.Find("canvas") as HTMLCanvasElement).width);
    if (outer === "zoom:1.5") expect(width).toBe(150);
    else expect(width).toBeGreaterThanOrEqual(100);
  });
});

test.each(["body", "html"])("with zoom on the %s, a window follows the pointer and stays on screen", async (tag) => {
  const page = await OpenStage();
  await page.evaluate((tag) => {
    document.querySelector<HTMLElement>(tag)!.style.zoom = "1.5";
    class Tools extends Lithium.Editor.ComposableWindow {
      readonly WindowName = "Tools";
      protected Layout = () => Lithium.Layout.MenuButton("More", [{ label: "Reset" }, { label: "Save" }]);
    }
    new Tools().Show({ container: stage.container, left: 100, top: 100, width: 200, height: 100 });
  }, tag);
  const Box = (what = "[role=dialog]") =>
    page.evaluate((what) => Object.values(Lithium.Utils.BoundsOf(stage.Find(what))).map(Math.round), what);
  expect(await Box()).toEqual([150, 150, 300, 150]);
  await Drag(page, [250, 170], [340, 230]);
  expect(await Box()).toEqual([240, 210, 300, 150]);
  await Drag(page, [540, 360], [570, 375]);
  expect(await Box()).toEqual([240, 210, 330, 165]);
  await Drag(page, [340, 230], [990, 690]);
  const [x, y] = await Box();
  ExpectNear(x!, 670);
  ExpectNear(y!, 535);

  const [left, top] = await Box("[aria-haspopup]");
  await page.mouse.click(left! + 10, top! + 10);
  await WaitForOverlays(page, 2);
  const [, menuTop, , menuHeight] = await Box("[role=menu]");
  ExpectNear(menuTop! + menuHeight!, top! - 3);
  await page.setViewport({ width: 800, height: 400 });
  await page.waitForFunction(() => Lithium.Utils.BoundsOf(stage.Find("[role=dialog]")).Y < 237);
});

test("a trackpad's small moves add up to steps, and sideways ones are none", async () => {
  const page = await OpenStage();
  await page.evaluate(() => {
    stage.values.count = new Lithium.MutableValue(0);
    stage.Show(Lithium.Fields.IntField(stage.values.count));
    addEventListener("wheel", () => stage.log.push("wheel"), true);
  });
  await Click(page, "input");
  await Hover(page, "input");
  const Turn = async (times: number, deltaX: number, deltaY: number): Promise<number> => {
    for (let i = 0; i < times; i++) await page.mouse.wheel({ deltaX, deltaY });
    await page.waitForFunction(() => stage.log.length);
    await Frames(page);
    await Log(page);
    return Value(page, "count");
  };
  expect(await Turn(20, 0, -2)).toBe(1);
  expect(await Turn(5, 60, -10)).toBe(1);
  expect(await Turn(1, 0, 120)).toBe(0);
});

test("OnSize and a drawing may change the layout, with no loop error from any observer", async () => {
  const page = await OpenStage();
  const atFirstPaint = await page.evaluate(() => {
    const { Common, Layout, MutableValue, Utils, WithState } = Lithium;
    const [isWide, height] = [new MutableValue(false), new MutableValue(20)];
    stage.Show(
      WithState(() =>
        Layout.Box(
          Layout.Box(isWide.Value ? "Wide" : "Narrow").WithStyle({ height: isWide.Value ? 50 : 100 }),
        ).Manipulate(Utils.OnSize(({ Width }) => (isWide.Value = Width > 500))),
      ),
    );
    const Draw = (_: unknown, { Width }: { Width: number }) => (height.Value = Width / 10);
    const canvas = WithState(() => Common.Canvas(Draw).WithStyle({ height: height.Value }));
    Lithium.Mount(canvas, document.body);
    return new Promise((done) => new ResizeObserver(() => done(stage.container.textContent)).observe(stage.container));
  });
  expect(atFirstPaint).toBe("Wide");
  await page.evaluate(() => (document.body.style.width = "300px"));
  await page.waitForFunction(
    () => stage.container.textContent === "Narrow" && document.querySelector("canvas")!.height === 30,
  );
  await Frames(page);
});
