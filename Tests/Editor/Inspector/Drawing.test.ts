import { DefineDrawer, History, ImportPreset, Inspector, ProvideDrawers } from "lithium-ts/Editor";
import { Bind, TextField } from "lithium-ts/Fields";
import { Derive, MutableList, MutableValue, WithState } from "lithium-ts/Runtime";
import { ProvideTranslations } from "lithium-ts/Utils";
import { Preset } from "../Presets/Support";
import { All, Choose, Click, Enter, Labels, Message, Named, One, Show, Type } from "./Support";

test("each sort of value gets its field, and is written with its own type", () => {
  const object = {
    speed: 1,
    name: "a",
    isOn: false,
    tint: "#ff8800",
    glow: { r: 0, g: 0, b: 0 },
    at: { x: 1, y: 2, z: 3 },
    box: { x: 0, y: 0, width: 1, height: 1 },
    seed: 1n,
    made: new Date(0),
    boxed: new MutableValue(5),
  };
  Show(Inspector(object));
  const typed = { Speed: "2*3", Name: "b", "At Y": "7", "Box Width": "4", Seed: "99", Made: "2030-01-01", Boxed: "6" };
  for (const [name, text] of Object.entries(typed)) Enter(Named(name), text);
  Named("Is on").click();
  for (const input of All("fieldset:is([aria-label=Tint],[aria-label=Glow]) input[type=text]")) Enter(input, "#00ff00");
  expect({ ...object, boxed: object.boxed.Value }).toEqual({
    speed: 6,
    name: "b",
    isOn: true,
    tint: "#00ff00",
    glow: { r: 0, g: 255, b: 0 },
    at: { x: 1, y: 7, z: 3 },
    box: { x: 0, y: 0, width: 4, height: 1 },
    seed: 99n,
    made: new Date("2030-01-01"),
    boxed: 6,
  });
  Enter(Named("Seed"), "1.5");
  expect([Message(), object.seed]).toEqual(["Enter a whole number.", 99n]);
});

test("keys become words", () => {
  Show(Inspector({ castShadows: 1, base_URL: 1, maxHTTPRate: 1, étéChaud: 1, "": 1 }));
  expect(Labels()).toEqual(["Cast shadows", "Base URL", "Max HTTP rate", "Été chaud", '""']);
});

test("the schema sets label, range, choices, order, hidden and read-only", () => {
  const object = { a: 1, b: "x", secret: 1, id: 7, inner: { n: 1 } };
  const schema = {
    a: { label: "Gain", min: 0, max: 10 },
    b: { choices: ["x", "y"], order: -1 },
    secret: { hidden: true },
    id: { readOnly: true },
    inner: { readOnly: true, properties: { n: { label: "Count" } } },
  };
  Show(Inspector(object, { schema }));
  expect(Labels()).toEqual(["B", "Gain", "Id", "Count"]);
  Enter(One("fieldset input[type=text]"), "50");
  Choose(Named("B"), "y");
  Enter(Named("Id"), "8");
  Enter(Named("Count"), "8");
  expect(object).toEqual({ a: 10, b: "y", secret: 1, id: 7, inner: { n: 1 } });
});

test("a class shows its getters, and the methods that the schema names, whose work can be undone", () => {
  class Counter {
    count = 1;
    get double() {
      return this.count * 2;
    }
    Bump() {
      this.count++;
    }
    Dispose() {}
  }
  const history = new History();
  Show(Inspector(new Counter(), { schema: { Bump: {} }, history }));
  expect(All("button").map((button) => button.textContent)).toEqual(["Bump"]);
  Click("Bump");
  expect([Named("Double").value, Named("Double").readOnly, history.Steps]).toEqual(["4", true, ["Bump"]]);
  history.Undo();
  expect(Named("Double").value).toBe("2");
});

test("text that is being typed stays in its box when it comes to look like a colour", () => {
  Show(Inspector({ note: "" }));
  const box = Named("Note");
  Type(box, "#ff8800");
  expect(document.activeElement).toBe(box);
});

describe("awkward objects", () => {
  test("a cycle, null and a getter that throws show as such, beside fields that work", () => {
    const object: any = {
      nothing: null,
      unset: undefined,
      node: document.body,
      n: 1,
      get bad() {
        throw new Error("Gone");
      },
    };
    object.inner = { back: object };
    Show(Inspector(object, { label: "Lamp" }));
    expect(All("output").map((note) => note.textContent)).toEqual([
      "null",
      "undefined",
      "<body>",
      "Gone",
      "Same as Lamp",
    ]);
    Enter(Named("N"), "2");
    expect(object.n).toBe(2);
  });

  test("a getter that makes new objects without end opens one level at a time", () => {
    const Endless = (): object => ({
      n: 1,
      get next() {
        return Endless();
      },
    });
    Show(Inspector(Endless()));
    expect(Labels()).toEqual(["N", "N"]);
    Enter(Named("N"), "2");
    expect(Labels()).toEqual(["N", "N"]);
  });

  test("a revoked proxy, and one that refuses to list its keys, show their errors", () => {
    const { proxy, revoke } = Proxy.revocable({}, {});
    revoke();
    const shy = new Proxy(
      {},
      {
        ownKeys() {
          throw new Error("Private");
        },
      },
    );
    Show([Inspector({ proxy, shy, n: 1 }).Id(1), Inspector(shy).Id(2)]);
    expect(All("output").map((note) => /revoked|Private/.exec(note.textContent)?.[0])).toEqual([
      "revoked",
      "Private",
      "Private",
    ]);
  });

  test("what is frozen or derived is read-only", () => {
    Show(
      Inspector(
        Object.freeze({ n: 1, list: Object.freeze([1]), at: Object.freeze({ x: 1, y: 1 }), d: Derive(() => 1) }),
      ),
    );
    expect(All("input").map((input) => input.readOnly)).toEqual([true, true, true, true, true]);
    expect(All("[data-item] button")).toEqual([]);
  });

  test("an array of 100,000 reads only the items of the range that is opened", () => {
    const read = new Set<PropertyKey>();
    const items = Array.from({ length: 100_000 }, (_, i) => i);
    Show(Inspector({ items: new Proxy(items, { get: (target, key) => (read.add(key), Reflect.get(target, key)) }) }));
    for (const header of ["Items", "90000 … 99999", "99900 … 99999"]) Click(header);
    expect(All("input")).toHaveLength(100);
    expect(read.size).toBeLessThan(120);
    Enter(Named("99999"), "-1");
    expect(items.at(-1)).toBe(-1);
  });

  test("a setter or a function that throws is reported in its row", () => {
    Show(
      Inspector({
        get n() {
          return 1;
        },
        set n(_) {
          throw new Error("Too loud");
        },
        run: () => JSON.parse(""),
      }),
    );
    Enter(Named("N"), "2");
    expect([Message(), Named("N").value]).toEqual(["Too loud", "1"]);
    Click("Run");
    expect(All("[role=alert]")).toHaveLength(2);
  });
});

describe("following", () => {
  afterEach(() => jest.useRealTimers());

  test("mutable values, bindings and presets show with no polling", () => {
    const object = { a: new MutableValue(1), b: 1, list: new MutableList([1]), plain: [1] };
    Show(Inspector(object));
    object.a.Value = 2;
    Bind(object, "b").Value = 3;
    object.list.Replace([4, 5]);
    ImportPreset(object, Preset({ plain: [6, 7] }));
    expect(All("input").map((input) => input.value)).toEqual(["2", "3", "4", "5", "6", "7"]);
  });

  test("live shows outside changes of values, types, keys and lengths, and stops with the inspector", () => {
    jest.useFakeTimers();
    const object: any = { n: 1, at: { x: 1, y: 1 }, list: [1], map: new Map([["a", 1]]), later: null };
    const root = Show(Inspector(object, { live: true }));
    Object.assign(object, { n: 2, later: "text", added: 9 });
    object.at.y = 3;
    object.list.push(4);
    object.map = new Map([["b", 5]]);
    jest.advanceTimersByTime(100);
    expect(All("input").map((input) => input.value)).toEqual(["2", "1", "3", "1", "4", "5", "", "text", "9"]);
    root.Dispose();
    expect(jest.getTimerCount()).toBe(0);
  });

  test("live draws only the row that changed, and leaves typing alone", () => {
    jest.useFakeTimers();
    const [object, draw] = [{ a: 1, b: 1, c: 1 }, jest.fn(() => null)];
    Show(Inspector(object, { live: 10, drawers: [DefineDrawer("spy", draw)], schema: { b: { drawer: "spy" } } }));
    Type(Named("A"), "12");
    object.a = object.c = 5;
    jest.advanceTimersByTime(50);
    expect([Named("A").value, Named("C").value, draw.mock.calls.length]).toEqual(["12", "5", 1]);
  });
});

describe("drawers", () => {
  class Tag {
    constructor(readonly text: string) {}
  }
  const tags = DefineDrawer(Tag, ({ value, onValueChanged }, { label, onCommit }) =>
    TextField(
      { value: value.text, onValueChanged: (text) => onValueChanged(new Tag(text)) },
      { label, onCommit: () => onCommit?.(value) },
    ),
  );

  test("one that is provided above draws its class at any depth, with undo", () => {
    const [object, history] = [{ list: [new Tag("a")] }, new History()];
    Show(WithState(() => (ProvideDrawers(tags), Inspector(object, { history }))));
    Type(Named("0"), "b");
    Enter(Named("0"), "bc");
    expect([object.list[0], history.Steps.length]).toEqual([new Tag("bc"), 1]);
  });

  test("one that throws harms only its row", () => {
    const broken = DefineDrawer({ test: (value): value is string => typeof value === "string" }, () => JSON.parse(""));
    Show(Inspector({ text: "a", n: 1 }, { drawers: [broken] }));
    expect([One("output").textContent, Named("N").value]).toEqual([expect.stringContaining("JSON"), "1"]);
  });
});

test("its own words are translated", () => {
  Show(WithState(() => (ProvideTranslations({ "Add to {label}": "{label} +" }), Inspector({ list: [1] }))));
  expect(Named("List +").localName).toBe("button");
});
