import { OpenPage } from "../Harness";
import { Frames, Grab, TypeOver } from "./Support";

test("a bound DOMRect is dragged in place, and Escape restores it", async () => {
  const page = await OpenPage();
  const Read = await page.evaluateHandle(() => {
    const rect = new DOMRect(1, 2, 30, 40);
    const owner = { rect };
    Lithium.Mount(Lithium.Fields.RectField(Lithium.Fields.Bind(owner, "rect"), { step: 1 }), document.body);
    return () => [owner.rect === rect, rect.right];
  });
  const Move = await Grab(page, "input + span");
  await Move(30);
  expect(await Read.evaluate((Read) => Read())).toEqual([true, 41]);
  await page.keyboard.press("Escape");
  await page.mouse.up();
  expect(await Read.evaluate((Read) => Read())).toEqual([true, 31]);
});

test.each(["DOMPoint", "DOMPointReadOnly"] as const)("a %s in a mutable value is copied", async (name) => {
  const page = await OpenPage();
  const Read = await page.evaluateHandle((name) => {
    const first = new window[name](1, 2, 3);
    const source = new Lithium.MutableValue(first);
    Lithium.Mount(Lithium.Fields.Vector3Field(source), document.body);
    return () => {
      const { x, y, z, w } = name === "DOMPoint" ? source.Value.matrixTransform() : source.Value;
      return [first.x, source.Value instanceof window[name], x, y, z, w];
    };
  }, name);
  await TypeOver(page, "9\n");
  expect(await Read.evaluate((Read) => Read())).toEqual([1, true, 9, 2, 3, 1]);
});

test("a drag of a mixed label moves each number by the same amount, in one gesture", async () => {
  const page = await OpenPage();
  const seen = await page.evaluateHandle(() => {
    const seen = { values: [0.1, 5], events: [] as string[] };
    const field = Lithium.Fields.FloatField(
      { value: 0.1, onValueChanged: () => seen.events.push("write") },
      {
        label: "Size",
        mixed: true,
        onAdjust: (adjust) => (seen.values = [0.1, 5].map(adjust)),
        onCancel: () => seen.events.push("cancel"),
        onCommit: () => seen.events.push("commit"),
      },
    );
    Lithium.Mount(field, document.body);
    return seen;
  });
  const Move = await Grab(page, "[data-label]");
  await Move(18, 0, 6);
  await page.keyboard.press("Escape");
  await page.mouse.up();
  expect(await seen.jsonValue()).toEqual({ values: [0.7, 5.6], events: ["cancel", "commit"] });
});

test("200 live fields share one observer and one timer, which stops while they are hidden", async () => {
  const page = await OpenPage({ body: "<main></main>" });
  const state = await page.evaluateHandle(() => {
    const state = { observers: 0, timers: new Set<number>(), values: Array<number>(200).fill(0) };
    const { setInterval, clearInterval } = window as Window;
    Object.assign(window, {
      IntersectionObserver: new Proxy(IntersectionObserver, {
        construct: (Observer, args) => (state.observers++, Reflect.construct(Observer, args)),
      }),
      setInterval: (tick: () => void, ms: number) => [...state.timers.add(setInterval(tick, ms))].at(-1),
      clearInterval: (id: number) => (state.timers.delete(id), clearInterval(id)),
    });
    const { Bind, FloatField } = Lithium.Fields;
    const rows = state.values.map((_, index) => FloatField(Bind(state.values, index, { live: true })));
    Lithium.Mount(Lithium.Layout.Col(...rows), document.querySelector("main")!);
    state.values[0] = 1;
    return state;
  });
  const Counts = () => state.evaluate(({ observers, timers }) => [observers, timers.size]);
  await page.waitForFunction(() => document.querySelector("input")!.value === "1");
  expect(await Counts()).toEqual([1, 1]);

  await page.$eval("main", (main) => void (main.hidden = true));
  await Frames(page, 4);
  await state.evaluate(({ values }) => void (values[0] = 2));
  expect(await Counts()).toEqual([1, 0]);
  await page.$eval("main", (main) => void (main.hidden = false));
  await page.waitForFunction(() => document.querySelector("input")!.value === "2");
});

test("the content of a custom field lines up with the control of any other", async () => {
  const page = await OpenPage();
  const [box, button] = await page.evaluate(() => {
    const { Common, Fields, Layout } = Lithium;
    const bake = Common.Button(() => {}, "Bake");
    const rows = [Fields.FloatField({ initialValue: 1 }, { label: "Size" }), Fields.CustomField("Map", bake)];
    Lithium.Mount(Layout.Col(...rows).WithStyle({ width: 300 }), document.body);
    return [...document.querySelectorAll("input, button")].map((control) => {
      const { left, right, height } = control.getBoundingClientRect();
      return { left, right, height };
    });
  });
  expect(button).toEqual(box);
});
