import type { Page } from "puppeteer-core";
import { OpenPage, TestIn } from "../Harness";
import { BoxText, Grab, OpenField, PointIn, Probe, Rail, TypeOver, type Spec } from "./Support";

const Label = "[data-label]";
const Axis = "input + span";
const Pad = "div[role=slider]";
const range = { min: 0, max: 100, step: 1 };
const vector = { x: 0, y: 0, z: 0, w: 0, width: 0, height: 0 };

const drags: { name: string; spec: Spec; handle: string; isInPopup: boolean }[] = (
  [
    ["the label of FloatField", Label, 0],
    ["the label of IntField", Label, 0],
    ["the label of Slider", Label, 0],
    ["the rail of Slider", Rail, 0],
    ["the rail of IntSlider", Rail, 0],
    ["the rail of MinMaxSlider", Rail, { min: 0, max: 10 }],
    ["an axis of Vector2Field", Axis, vector],
    ["an axis of Vector3Field", Axis, vector],
    ["an axis of Vector4Field", Axis, vector],
    ["an axis of RectField", Axis, vector],
    ["the pad of Vector2Field", Pad, vector, true],
    ["the pad of ColorField", Pad, "#ff0000", true],
    ["the hue of ColorField", Rail, "#ff0000", true],
  ] as const
).map(([name, handle, value, isInPopup = false]) => ({
  name,
  handle,
  isInPopup,
  spec: [name.split(" ").at(-1)!, value, range],
}));

describe.each(drags)("$name", ({ spec, handle, isInPopup }) => {
  const first = spec[1];
  async function Open(): Promise<Page> {
    const page = await OpenField(spec);
    if (isInPopup) await page.click("button");
    return page;
  }

  test("is one gesture that goes on outside the control, and Escape takes another back", async () => {
    const page = await Open();
    let Move = await Grab(page, handle);
    await Move(12);
    const near = await Probe(page);
    await Move(40, 300);
    await page.mouse.up();
    await Move(0);
    const { value, commits } = await Probe(page);
    expect([near.commits, commits]).toEqual([[], [value]]);
    expect(new Set([first, near.value, value].map((seen) => JSON.stringify(seen))).size).toBe(3);

    Move = await Grab(page, handle);
    await Move(-20);
    expect((await Probe(page)).value).not.toEqual(value);
    await page.keyboard.press("Escape");
    await Move(-30);
    await page.mouse.up();
    expect(await Probe(page)).toMatchObject({ value, commits: [value, value] });
  });

  test("writes nothing more once its field is removed, and still ends its gesture", async () => {
    const page = await Open();
    const Move = await Grab(page, handle);
    await Move(12);
    const { value, changes } = await Probe(page);
    await page.evaluate(() => probe.root.Update(null));
    await Move(40);
    await page.mouse.up();
    expect(await Probe(page)).toEqual({ value, changes, commits: [value] });
  });

  TestIn("chromium")("goes on outside the window, works by touch, and is undone by a cancelled touch", async () => {
    const page = await Open();
    const [x, y] = await PointIn(page, handle);
    const session = await page.createCDPSession();
    const Touch = (type: any, dx?: number) =>
      session.send("Input.dispatchTouchEvent", { type, touchPoints: dx === undefined ? [] : [{ x: x + dx, y }] });
    for (const end of ["touchCancel", "touchEnd"]) {
      await Touch("touchStart", 0);
      await Touch("touchMove", 30);
      await page.waitForFunction((first) => JSON.stringify(probe.source.Value) !== first, {}, JSON.stringify(first));
      await Touch(end);
      await page.waitForFunction((count) => probe.commits.length === count, {}, end === "touchEnd" ? 2 : 1);
    }
    const touched = await Probe(page);
    expect(touched.commits).toEqual([first, touched.value]);

    const Move = await Grab(page, handle);
    await Move(-2000);
    await page.mouse.up();
    const { value, commits } = await Probe(page);
    expect(value).not.toEqual(touched.value);
    expect(commits.slice(2)).toEqual([value]);
  });
});

describe.each(drags.filter(({ handle }) => handle === Label || handle === Axis))("$name", ({ spec, handle }) => {
  test("starts from the last good value, and adds up a slow drag to steps without dust", async () => {
    const isWhole = spec[0] === "IntField";
    const page = await OpenField([spec[0], spec[1], { ...range, step: isWhole ? 1 : 0.1 }]);
    await TypeOver(page, "abc");
    const Move = await Grab(page, handle);
    await Move(10, 0, 10);
    await page.mouse.up();
    const { changes } = await Probe(page);
    expect(changes.map((value) => value.x ?? value)).toEqual(isWhole ? [1, 2, 3] : [0.1, 0.2, 0.3]);
    expect([await BoxText(page), await page.$("[role=alert]")]).toEqual([isWhole ? "3" : "0.3", null]);
  });
});

test.each<[Spec, string]>([
  [["Slider", 0.5, { min: 0, max: 1, step: 0.5 }], Rail],
  [["IntSlider", 1, { min: 0, max: 2 }], Rail],
  [["MinMaxSlider", { min: 0, max: 1 }, { min: 0, max: 2, step: 1 }], Rail],
])("a drag of %j inside one step calls nothing back", async (spec, handle) => {
  const page = await OpenField(spec);
  await (
    await Grab(page, handle)
  )(12, 0, 4);
  await page.mouse.up();
  expect(await Probe(page)).toMatchObject({ changes: [], commits: [] });
});

test("Alt slows a scrub and Shift speeds it up", async () => {
  const page = await OpenField(["FloatField", 0]);
  for (const key of ["Alt", "Shift"] as const) {
    const Move = await Grab(page, Label);
    await page.keyboard.down(key);
    await Move(30);
    await page.mouse.up();
    await page.keyboard.up(key);
  }
  expect((await Probe(page)).commits).toEqual([0.1, 10.1]);
});

test("a click on the label focuses the box, and a scrub does not", async () => {
  const page = await OpenField(["FloatField", 0]);
  const Focused = () => page.evaluate(() => document.activeElement!.localName);
  await (
    await Grab(page, Label)
  )(20);
  await page.mouse.up();
  expect(await Focused()).toBe("body");
  await page.click(Label);
  expect(await Focused()).toBe("input");
});

test("a press on the thumb leaves the value exact, and gives the slider the keys", async () => {
  const page = await OpenField(["Slider", 0.512345, { min: 0, max: 1 }]);
  await page.click(Rail);
  expect((await Probe(page)).changes).toEqual([]);
  await page.keyboard.press("End");
  expect((await Probe(page)).commits).toEqual([1]);
});

test("the middle of a logarithmic slider is the geometric mean", async () => {
  const page = await OpenField(["IntSlider", 1, { min: 1, max: 100, logarithmic: true }]);
  await page.click(Rail);
  expect((await Probe(page)).commits).toEqual([10]);
});

test.each([-1, 1])("two thumbs in one place part in the direction %d", async (way) => {
  const page = await OpenField(["MinMaxSlider", { min: 5, max: 5 }, { min: 0, max: 10 }]);
  await (
    await Grab(page, Rail)
  )(way * 150, 0, 3);
  await page.mouse.up();
  expect((await Probe(page)).value).toEqual(way < 0 ? { min: 0, max: 5 } : { min: 5, max: 10 });
});

test("right to left, a slider grows leftwards by pointer and by key", async () => {
  const page = await OpenField(["IntSlider", 0, { min: 0, max: 10 }]);
  await page.evaluate(() => (document.dir = "rtl"));
  await page.mouse.click(...(await PointIn(page, Rail, 0.2)));
  await page.keyboard.press("ArrowLeft");
  expect((await Probe(page)).commits).toEqual([8, 9]);
});

test.each(["disabled", "readOnly"])("a %s slider takes no drag", async (option) => {
  const page = await OpenField(["Slider", 0, { ...range, [option]: true }]);
  for (const handle of [Label, Rail]) {
    await (
      await Grab(page, handle)
    )(30);
    await page.mouse.up();
  }
  expect((await Probe(page)).changes).toEqual([]);
});

test("a drag stops when its field is given another object", async () => {
  const page = await OpenField(["IntField", 0]);
  const Move = await Grab(page, Label);
  await Move(9);
  await page.evaluate(() =>
    probe.root.Update(
      Lithium.Fields.IntField(new Lithium.MutableValue(50), { label: "Size" }).WithStyle({ margin: 100 }),
    ),
  );
  await Move(30);
  await page.mouse.up();
  expect([await BoxText(page), (await Probe(page)).commits]).toEqual(["50", [3]]);
});

test("a slider in an iframe has its styles and its drags, under a strict policy", async () => {
  const page = await OpenPage({
    body: "<iframe></iframe>",
    headers: { "Content-Security-Policy": "default-src 'self'" },
  });
  const source = await page.evaluateHandle(() => {
    const source = new Lithium.MutableValue(0);
    Lithium.Mount(
      Lithium.Fields.IntSlider(source, { min: 0, max: 10 }),
      document.querySelector("iframe")!.contentDocument!.body,
    );
    return source;
  });
  await page.mouse.move(100, 22);
  await page.mouse.down();
  await page.mouse.move(290, 100);
  await page.mouse.up();
  expect(await source.evaluate(({ Value }) => Value)).toBe(10);
});
