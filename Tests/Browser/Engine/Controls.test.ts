import type { Page } from "puppeteer-core";
import { BrowserName, OpenPage, TestIn } from "../Harness";

declare const state: { Value: any };
declare const renders: { Value: number };
declare const Render: () => void;

/** A page with a value in `state`, and `Render`, which renders again whatever has read `renders`. */
async function Open(value: unknown): Promise<Page> {
  const page = await OpenPage();
  await page.evaluate((value) => {
    const renders = new Lithium.MutableValue(0);
    Object.assign(window, { state: new Lithium.MutableValue(value), renders, Render: () => void renders.Value++ });
  }, value);
  return page;
}

/** An input over `state`. `read` says what its handler makes of the text. It renders again after each event. */
async function OpenInput(type: string, value: unknown, read = "text", handler = "onInput"): Promise<Page> {
  const page = await Open(value);
  await page.evaluate(
    (type, read, handler) => {
      const readers: Record<string, (input: HTMLInputElement) => unknown> = {
        text: ({ value }) => value,
        "text, if any": ({ value }) => value || state.Value,
        digits: ({ value }) => value.replace(/\D/g, ""),
        Number: ({ value }) => Number(value),
        parseFloat: ({ value }) => parseFloat(value),
        valueAsNumber: ({ valueAsNumber }) => valueAsNumber,
        "numbers only": ({ valueAsNumber }) => (isNaN(valueAsNumber) ? state.Value : valueAsNumber),
      };
      const Hear = (event: Event) => (state.Value = readers[read]!(event.currentTarget as HTMLInputElement));
      const Input = () =>
        Lithium.Common.Element("input", { type, value: state.Value, "data-renders": renders.Value, [handler]: Hear });
      // The button is somewhere for Tab to go: WebKit's window has nothing else.
      const next = Lithium.Common.Element("button", { type: "button" });
      Lithium.Mount(Lithium.Common.Element("form", Lithium.WithState(Input), next), document.body);
      for (const type of ["keydown", "keyup", "input", "pointermove"]) document.addEventListener(type, Render);
    },
    type,
    read,
    handler,
  );
  await page.focus("input");
  return page;
}

const Value = (page: Page) => page.evaluate(() => state.Value);
const Text = (page: Page) => page.$eval("input", ({ value }) => value);
const Timers = (page: Page) => page.evaluate(() => new Promise((done) => setTimeout(done)));
async function Press(page: Page, keys: string): Promise<void> {
  for (const key of keys.split(" ")) await page.keyboard.press(key === "Space" ? " " : (key as "End"));
}

describe("typing", () => {
  test.each([
    ["number", "Number"],
    ["number", "valueAsNumber"],
    ["number", "numbers only"],
    ["text", "Number"],
  ])("a %s input over numeric state, read as %s, takes any number key by key", async (type, read) => {
    const page = await OpenInput(type, 1.05, read);
    await Press(page, "End Backspace 7");
    expect([await Value(page), await Text(page)]).toEqual([1.07, "1.07"]);
    await Press(page, "Backspace Backspace 5");
    expect(await Value(page)).toBe(1.5);
    await Press(page, "Backspace Backspace Backspace - 0 . 0 2 0 e 3");
    expect(await Value(page)).toBe(-20);
    await Press(page, "Tab");
    await page.waitForFunction(() => document.querySelector("input")!.value === "-20");
  });

  test("a new value from the app replaces what is being typed", async () => {
    const page = await OpenInput("number", 1.05, "Number");
    await Press(page, "End Backspace");
    await page.evaluate(() => void (state.Value = 4));
    expect(await Text(page)).toBe("4");
  });

  test("a value with onChange keeps the typing through renders, and hears it at the end", async () => {
    const page = await OpenInput("text", "Lamp", "text", "onChange");
    await Press(page, "End Space 2");
    expect([await Value(page), await Text(page)]).toEqual(["Lamp", "Lamp 2"]);
    await Press(page, "Tab");
    expect([await Value(page), await Text(page)]).toEqual(["Lamp 2", "Lamp 2"]);
  });

  test("a letter that the app refuses goes, and the caret stays", async () => {
    const page = await OpenInput("text", "14", "digits");
    await Press(page, "End ArrowLeft 2 x 3");
    expect(await Text(page)).toBe("1234");
  });

  test("a letter that the app refuses goes from a number too", async () => {
    const page = await OpenInput("text", 14, "parseFloat");
    await Press(page, "End x 5");
    expect(await Text(page)).toBe("145");
  });

  test("an address keeps a space that is typed on the way", async () => {
    const page = await OpenInput("email", "a");
    await Press(page, "End Space b");
    expect(await Value(page)).toBe("a b");
  });

  // In WebKit's date box, typing does not go on from one part to the next.
  TestIn("chromium", "firefox").each(["text", "text, if any"])(
    "a date, read as %s, can be emptied in part and typed again",
    async (read) => {
      const page = await OpenInput("date", "2024-03-03", read);
      await Press(page, "Backspace");
      expect(await Text(page)).toBe("");
      await Press(page, "1 1 1 1 1 9 9 9");
      expect([await Value(page), await Text(page)]).toEqual(["1999-11-11", "1999-11-11"]);
    },
  );

  test("a typed password stays out of the markup, and lives through a reset", async () => {
    const page = await OpenInput("password", "");
    await Press(page, "x y z");
    expect(await page.$eval("form", (form) => (form.reset(), form.innerHTML))).not.toContain("xyz");
    await Timers(page);
    expect(await Text(page)).toBe("xyz");
  });

  test("a number that is typed off its step is invalid, and lives through a reset", async () => {
    const page = await OpenInput("number", 1, "Number");
    await Press(page, "End . 5 Tab");
    await Timers(page);
    expect(await page.$eval("form", (form) => [form.checkValidity(), form.reset()][0])).toBe(false);
    await Timers(page);
    expect(await Text(page)).toBe("1.5");
  });

  TestIn("chromium")("a new value waits for an input method to finish", async () => {
    const page = await OpenInput("text", "", "digits");
    const session = await page.createCDPSession();
    await session.send("Input.imeSetComposition", { text: "1に", selectionStart: 2, selectionEnd: 2 });
    expect([await Value(page), await Text(page)]).toEqual(["1", "1に"]);
    await session.send("Input.insertText", { text: "1二" });
    await page.waitForFunction(() => document.querySelector("input")!.value === "1");
  });
});

describe("a range", () => {
  test("with onChange follows a drag through renders", async () => {
    const page = await OpenInput("range", 0, "Number", "onChange");
    const { x, y, width, height } = (await (await page.$("input"))!.boundingBox())!;
    await page.mouse.move(x + 5, y + height / 2);
    await page.mouse.down();
    await page.mouse.move(x + width + 20, y + height / 2, { steps: 4 });
    expect([await Value(page), await Text(page)]).toEqual([0, "100"]);
    await page.mouse.up();
    expect(await Value(page)).toBe(100);
  });

  test("with no value starts in the middle of its limits, and one with a value keeps it whatever their order", async () => {
    const page = await OpenPage();
    const values = await page.evaluate(() => {
      const { Element } = Lithium.Common;
      const ranges = [
        Element("input", { type: "range", min: 0, max: 1000 }),
        Element("input", { value: 700.5, type: "range", step: 0.5, max: 1000 }),
      ];
      Lithium.Mount(ranges, document.body);
      return [...document.querySelectorAll("input")].map(({ value }) => value);
    });
    expect(values).toEqual(["500", "700.5"]);
  });
});

/** Shows one control over a new `state`, in a row that renders at each event of a click. */
function ShowRow(way: string, control: string, value: unknown): void {
  const { Common, Fields, Mount, Utils, WithState } = Lithium;
  const { Element } = Common;
  const state = new Lithium.MutableValue(value);
  Object.assign(window, { state });
  document.body.replaceChildren();
  const choices = ["a", "b", "c"];
  const onChange = ({ currentTarget: { type, checked, value } }: any) =>
    (state.Value = type === "checkbox" ? checked : value);
  const controls: Record<string, () => any> = {
    Toggle: () => Fields.Toggle(state, { label: `${renders.Value}` }),
    RadioGroup: () => Fields.RadioGroup(state, { choices, label: `${renders.Value}` }),
    Dropdown: () => Fields.Dropdown(state, { choices, label: `${renders.Value}` }),
    checkbox: () => Element("input", { type: "checkbox", checked: state.Value, onChange }),
    radios: () =>
      choices.map((value) =>
        Element("input", { type: "radio", name: "r", value, checked: state.Value === value, onChange }),
      ),
    list: () =>
      Element(
        "select",
        { size: 3, value: state.Value, onChange },
        choices.map((value) => Element("option", value)),
      ),
    options: () =>
      Element(
        "select",
        { size: 3, onChange },
        choices.map((value) => Element("option", { selected: state.Value === value }, value)),
      ),
  };
  const host = document.body.appendChild(document.createElement("div"));
  const container = way.includes("shadow") ? host.attachShadow({ mode: "open" }) : host;
  const types = ["mousedown", "mouseup", "click", "input", "change"] as const;
  const handlers = way === "a handler" ? types.map((type) => Utils.On(type, Render)) : [];
  const Row = () => Element("p", { "data-renders": renders.Value }, controls[control]!()).Manipulate(...handlers);
  Mount(WithState(Row), container);
  for (const type of types) {
    if (way.includes("capturing")) container.addEventListener(type, Render, true);
    if (way.includes("promise")) container.addEventListener(type, () => void Promise.resolve().then(Render));
  }
}

describe.each(["a handler", "a capturing listener", "a promise, in a shadow root"])(
  "in a row that %s renders",
  (way) => {
    test("a box can be ticked and cleared", async () => {
      const page = await Open(null);
      for (const control of ["Toggle", "checkbox"]) {
        await page.evaluate(ShowRow, way, control, false);
        const Seen = async () => [
          control,
          await Value(page),
          await page.$eval("pierce/input", (box: any) => box.checked),
        ];
        await page.click("pierce/input");
        expect(await Seen()).toEqual([control, true, true]);
        await Press(page, "Space");
        expect(await Seen()).toEqual([control, false, false]);
      }
    });

    test("radio buttons and options can be picked", async () => {
      const page = await Open(null);
      // In WebKit, the driver's click picks no option even of a plain list box.
      for (const control of ["RadioGroup", "radios", ...(BrowserName === "webkit" ? [] : ["list", "options"])]) {
        await page.evaluate(ShowRow, way, control, "a");
        const items = await page.$$("pierce/input,option");
        await items[2]!.click();
        expect([control, await Value(page)]).toEqual([control, "c"]);
        await Press(page, "ArrowUp");
        const isShown = await items[1]!.evaluate((item) => item.matches(":checked"));
        expect([control, await Value(page), isShown]).toEqual([control, "b", true]);
      }
      await page.evaluate(ShowRow, way, "Dropdown", "a");
      await page.focus("pierce/select");
      await Press(page, "ArrowDown");
      expect(await Value(page)).toBe("b");
    });
  },
);

test("a box that the app does not tick, or whose click it prevents, ends as its props say", async () => {
  const page = await Open(false);
  await page.evaluate(() => {
    const { Element } = Lithium.Common;
    const onClick = (event: Event) => (event.preventDefault(), (state.Value = true));
    const Boxes = () => [
      Element("input", { id: "refuses", type: "checkbox", checked: renders.Value < 0, onClick: Render }),
      Element("input", { id: "prevents", type: "checkbox", checked: state.Value, onClick }),
    ];
    Lithium.Mount(Lithium.WithState(Boxes), document.body);
  });
  await page.click("#refuses");
  await page.click("#prevents");
  await Timers(page);
  expect(await page.$$eval("input", (boxes) => boxes.map(({ checked }) => checked))).toEqual([false, true]);
});

test("selected holds on an option that the user has picked before", async () => {
  const page = await Open("a");
  await page.evaluate(() => {
    const { Element } = Lithium.Common;
    const Option = (value: string) => Element("option", { selected: state.Value === value }, value);
    const onChange = (event: any) => (state.Value = event.currentTarget.value);
    const Select = () => Element("select", { onChange }, ["a", "b", "c"].map(Option));
    Lithium.Mount(Lithium.WithState(Select), document.body);
  });
  await page.focus("select");
  await Press(page, "ArrowDown ArrowDown");
  const Show = (value: string) => ((state.Value = value), document.querySelector("select")!.value);
  for (const value of ["b", "a", "c"]) expect(await page.evaluate(Show, value)).toBe(value);
});

describe("a reset of the form", () => {
  test.each(["the page", "a shadow root"])("leaves every kind of field showing its value, in %s", async (where) => {
    const page = await OpenPage();
    await page.evaluate((where) => {
      const { Common, Fields, Mount, MutableValue } = Lithium;
      const choices = ["a", "b", "c"];
      const specs: [string, unknown, unknown, object?][] = [
        ["TextField", "one", "two"],
        ["TextField", "one", "two\nlines", { multiline: true }],
        ["TextField", "one", "secret", { password: true }],
        ["SearchField", "one", "two"],
        ["IntField", 1, 2],
        ["FloatField", 1, 2.5],
        ["Slider", 0.1, 0.83, { min: 0, max: 1 }],
        ["MinMaxSlider", { min: 1, max: 2 }, { min: 3, max: 9 }, { min: 0, max: 10 }],
        ["Vector3Field", { x: 1, y: 2, z: 3 }, { x: 4, y: 5, z: 6 }],
        ["ColorField", "#112233", "#445566"],
        ["Toggle", false, true],
        ["Toggle", true, false],
        ["Toggle", true, true, { mixed: true }],
        ["Dropdown", "a", "c", { choices }],
        ["Dropdown", "b", "stranger", { choices }],
        ["RadioGroup", "a", "c", { choices }],
        ["RadioGroup", "a", "stranger", { choices }],
        ["MultiSelect", ["a"], ["b"], { choices }],
        ["FileField", null, new File([], "a.txt")],
      ];
      const sources = specs.map(([, first]) => new MutableValue(first));
      const fields = specs.flatMap(([name, , last, options], i) =>
        [sources[i], { value: last }].map((source) => (Fields as any)[name](source, { label: name, ...options })),
      );
      const host = document.body.appendChild(document.createElement("div"));
      const container = where === "the page" ? host : host.attachShadow({ mode: "open" });
      const stranger = Common.Element("select", { value: "none" }, Common.Element("option", "a"));
      Mount(Common.Element("form", Common.Element("button", { type: "reset" }, "Reset"), fields, stranger), container);
      specs.forEach(([, , last], i) => (sources[i]!.Value = last));
    }, where);
    const Shown = () =>
      page.$eval("pierce/form", (form: any) =>
        [...form.elements].map(({ value, checked, indeterminate }) => `${value} ${checked} ${indeterminate}`),
      );
    const before = await Shown();
    expect(before).toContain("secret false false");
    await page.click("pierce/[type=reset]");
    await Timers(page);
    expect(await Shown()).toEqual(before);
  });

  test("leaves an output following its value", async () => {
    const page = await Open("a");
    await page.evaluate(() => {
      const { Element } = Lithium.Common;
      Lithium.Mount(
        Element(
          "form",
          Lithium.WithState(() => Element("output", state.Value)),
        ),
        document.body,
      );
      document.querySelector("form")!.reset();
    });
    await Timers(page);
    expect(await page.$eval("output", (output) => ((state.Value = "b"), output.value))).toBe("b");
  });

  test("drops text that a field has refused", async () => {
    const page = await Open(5);
    await page.evaluate(() => {
      const { Element } = Lithium.Common;
      const field = Lithium.Fields.IntField(state, { label: "Count" });
      Lithium.Mount(Element("form", field, Element("button", { type: "reset" }, "Reset")), document.body);
    });
    await page.type("input", "x");
    await Press(page, "Enter");
    await page.waitForSelector("[role=alert]");
    await page.click("[type=reset]");
    expect([await Text(page), await page.$("[role=alert]")]).toEqual(["5", null]);
  });
});
