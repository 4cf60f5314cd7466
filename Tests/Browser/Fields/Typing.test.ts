import { OpenPage, TestIn } from "../Harness";
import { Box, BoxText, Frames, OpenField, PointIn, Probe, TypeOver } from "./Support";

const range = { min: 0, max: 999 };
const Number = (name: string) => ({ name, options: range, from: 1, other: 2, text: "123", to: 123 });
const Parts = (name: string, key: string, rest: object) => ({
  ...Number(name),
  from: { [key]: 1, ...rest },
  other: { [key]: 2, ...rest },
  to: { [key]: 123, ...rest },
});
const Words = (name: string, options = {}) => ({ name, options, from: "a", other: "b", text: "123", to: "123" });

const numbers = [
  ...["FloatField", "IntField", "Slider", "IntSlider"].map(Number),
  Parts("MinMaxSlider", "min", { max: 500 }),
  Parts("Vector2Field", "x", { y: 0 }),
  Parts("Vector3Field", "x", { y: 0, z: 0 }),
  Parts("Vector4Field", "x", { y: 0, z: 0, w: 0 }),
  Parts("RectField", "x", { y: 0, width: 0, height: 0 }),
];
const boxes = [
  ...numbers,
  Words("TextField"),
  Words("TextField", { delayed: true }),
  Words("TextField", { multiline: true }),
  Words("SearchField", { suggestions: ["1234"] }),
  { name: "ColorField", options: {}, from: "#000000", other: "#ffffff", text: "123", to: "#112233" },
];

describe.each(boxes)("$name $options", (kind) => {
  const { name, options, from, other, text, to } = kind;

  test("a value that changes every frame disturbs neither the selection, the text nor the caret", async () => {
    const page = await OpenField([name, from, options]);
    await page.$eval(Box, (box: any) => (box.focus(), box.select()));
    await page.evaluate(
      (values) => {
        const Change = () => ((probe.source.Value = values.reverse()[0]), requestAnimationFrame(Change));
        Change();
      },
      [from, other],
    );
    for (const key of ["1", "3", "ArrowLeft", "2"] as const) {
      await Frames(page);
      await page.keyboard.press(key);
    }
    await Frames(page);
    expect(await page.$eval(Box, (box: any) => [box.value, box.selectionStart])).toEqual([text, 2]);
  });

  TestIn("chromium")("a composition survives outside changes, and keeps Enter and Escape", async () => {
    const page = await OpenField([name, from, options]);
    const session = await page.createCDPSession();
    await page.$eval(Box, (box: any) => (box.focus(), box.select()));
    const Compose = (text: string) =>
      session.send("Input.imeSetComposition", { text, selectionStart: 1, selectionEnd: 1 });
    await Compose("に");
    await page.evaluate((value) => void (probe.source.Value = value), other);
    for (const key of ["Enter", "Escape"]) await session.send("Input.dispatchKeyEvent", { type: "rawKeyDown", key });
    await Compose("にほ");
    expect([await BoxText(page), (await Probe(page)).commits]).toEqual(["にほ", []]);
    await session.send("Input.insertText", { text });
    await page.mouse.click(5, 5);
    expect((await Probe(page)).commits).toEqual([to]);
  });

  test("a pending edit goes to its own object when a press selects another", async () => {
    const page = await OpenPage();
    await page.evaluate(({ name, options, from, other }) => {
      const { Common, Fields, MutableValue, Mount, WithState } = Lithium;
      const objects = [from, other].map((value) => new MutableValue(value));
      const selected = new MutableValue(0);
      const Panel = () => {
        const object = objects[selected.Value]!;
        const source = { value: object.Value, onValueChanged: (value: any) => (object.Value = value) };
        const onPointerDown = () => (selected.Value = 1);
        return [Common.Element("p", { onPointerDown }, "Other"), (Fields as any)[name](source, options)];
      };
      Mount(WithState(Panel), document.body);
      Object.assign(window, { objects });
    }, kind);
    await TypeOver(page, text);
    await page.click("p");
    expect(await page.evaluate(() => (window as any).objects.map((object: any) => object.Value))).toEqual([to, other]);
  });

  test("removal while it has the focus commits once, and lets the handler set state", async () => {
    const page = await OpenPage();
    await page.evaluate(({ name, options, from }) => {
      const { Fields, Mount, Remember, Utils, WithState } = Lithium;
      const Panel = () => {
        const isShown = Remember(true);
        const commits = Remember<unknown[]>([]);
        const onCommit = (value: unknown) => (commits.Value = [...commits.Value, value]);
        const field = (Fields as any)[name]({ initialValue: from }, { ...options, onCommit });
        const hide = Utils.OnKey("F2", () => (isShown.Value = false));
        return [isShown.Value && field.Manipulate(hide), JSON.stringify(commits.Value)];
      };
      Mount(WithState(Panel), document.body);
    }, kind);
    await TypeOver(page, text);
    await page.keyboard.press("F2");
    expect(JSON.parse(await page.evaluate(() => document.body.innerHTML))).toEqual([to]);
  });
});

describe.each(numbers)("$name", ({ name, options, from }) => {
  test("the wheel scrolls the page, and steps only a box that has the focus", async () => {
    const page = await OpenField([name, from, { ...options, step: 1 }]);
    await page.evaluate(() => (document.body.style.height = "3000px"));
    await page.focus(Box);
    await page.mouse.move(...(await PointIn(page, Box)));
    await page.mouse.wheel({ deltaY: -40 });
    await page.waitForFunction(() => probe.changes.length);
    expect(await BoxText(page)).toBe("2");
    await page.$eval(Box, (box: any) => box.blur());
    await Frames(page);
    await page.mouse.move(...(await PointIn(page, Box, 0.8)));
    await page.mouse.wheel({ deltaY: 40 });
    await page.waitForFunction(() => scrollY > 0);
    const { changes, commits } = await Probe(page);
    expect([changes.length, commits]).toEqual([1, changes]);
  });

  test("tabbing through writes nothing, and a refusal is in view until Escape", async () => {
    const page = await OpenField([name, from, { ...options, step: 7 }]);
    await page.focus("input");
    for (let i = await page.$$eval("input", (all) => all.length); i > 1; i--) await page.keyboard.press("Tab");
    await TypeOver(page, "1,234");
    await page.keyboard.press("Enter");
    expect(await (await page.$("[role=alert]"))!.isVisible()).toBe(true);
    await page.keyboard.press("Escape");
    expect([await BoxText(page), await page.$("[role=alert]"), (await Probe(page)).changes]).toEqual(["1", null, []]);
  });
});

test("the caret stays where it is when the caller corrects or refuses a letter", async () => {
  const page = await OpenPage();
  await page.evaluate(() => {
    const text = new Lithium.MutableValue("AD");
    const onValueChanged = (value: string) => /\d/.test(value) || (text.Value = value.toUpperCase());
    Lithium.Mount(
      Lithium.WithState(() => Lithium.Fields.TextField({ value: text.Value, onValueChanged })),
      document.body,
    );
  });
  await page.$eval("input", (box) => (box.focus(), box.setSelectionRange(1, 1)));
  await page.keyboard.type("b5c");
  expect(await BoxText(page)).toBe("ABCD");
});

test("in a closed shadow root, a click in the box does not end the typing, and one outside does", async () => {
  const page = await OpenPage({ body: "<div></div>" });
  const commits = await page.evaluateHandle(() => {
    const commits: number[] = [];
    const field = Lithium.Fields.FloatField({ initialValue: 0 }, { focused: true, onCommit: (n) => commits.push(n) });
    Lithium.Mount(field, document.querySelector("div")!.attachShadow({ mode: "closed" }));
    document.addEventListener("mousedown", (event) => event.preventDefault());
    return commits;
  });
  await page.keyboard.press("End");
  await page.keyboard.type("+2");
  await page.click("div");
  expect(await commits.jsonValue()).toEqual([]);
  await page.mouse.click(500, 400);
  expect(await commits.jsonValue()).toEqual([2]);
});
