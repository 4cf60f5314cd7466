import * as Fields from "lithium-ts/Fields";
import { MutableValue, WithState, type IComponent } from "lithium-ts/Runtime";
import { ProvideTranslations } from "lithium-ts/Utils";
import { All, Enter, Message, One, Press, Show, Type } from "./Support";
import { Readable, Unreadable } from "./TypedNumbers";

const wide = { min: -1e7, max: 1e7 };

/** Each field with a number box, and the key of its first box in the value, if that is an object. */
const kinds: [string, (source: any, options: any) => IComponent, string?][] = [
  ["FloatField", Fields.FloatField],
  ["IntField", Fields.IntField],
  ["Slider", Fields.Slider],
  ["IntSlider", Fields.IntSlider],
  ["MinMaxSlider", Fields.MinMaxSlider, "min"],
  ["Vector2Field", Fields.Vector2Field, "x"],
  ["Vector3Field", Fields.Vector3Field, "x"],
  ["Vector4Field", Fields.Vector4Field, "x"],
  ["RectField", Fields.RectField, "x"],
];

describe.each(kinds.map(([name, Field, key]) => ({ name, Field, key })))("$name", ({ name, Field, key }) => {
  const isWhole = name.startsWith("Int");
  function Start(first: number, options = {}) {
    const Wrap = (n: number) => (key ? { max: 1e7, y: 0, z: 0, w: 0, width: 0, height: 0, [key]: n } : n);
    const source = new MutableValue<any>(Wrap(first));
    const [onChange, onCommit] = [jest.fn(), jest.fn()];
    source.Subscribe(onChange);
    Show(Field(source, { ...wide, ...options, onCommit }));
    const Get = (): number => (key ? source.Value[key] : source.Value);
    return { box: One("[role=spinbutton]"), Get, Set: (n: number) => (source.Value = Wrap(n)), onChange, onCommit };
  }

  test.each(["Enter", "blur"])("reads each way of typing a number, at %s", (end) => {
    const { box, Get, Set } = Start(7);
    for (const [text, value] of Readable) {
      // Where a whole number is expected, this may be 1234.
      if (isWhole && text === "1.234") continue;
      Set(7);
      Type(box, text);
      expect(Get()).toBe(7);
      if (end === "blur") box.blur();
      else Press(box, end);
      expect([text, Get(), Message()]).toEqual([text, isWhole ? Math.round(value) : value, undefined]);
    }
  });

  test.each(["Enter", "blur"])("refuses what is no number at %s, says why, and recovers with Escape", (end) => {
    const { box, onChange, onCommit } = Start(7);
    for (const [text, message] of Unreadable) {
      Type(box, text);
      if (end === "blur") box.blur();
      else Press(box, end);
      expect(All("[aria-invalid=true]")).toEqual([box]);
      expect([box.value, Message()]).toEqual([text, expect.stringMatching(message)]);
      expect(document.getElementById(box.getAttribute("aria-describedby")!)).toBe(One("[role=alert]"));
      Press(box, "Escape");
      expect([box.value, Message(), box.getAttribute("aria-invalid")]).toEqual(["7", undefined, null]);
    }
    expect([...onChange.mock.calls, ...onCommit.mock.calls]).toEqual([]);
  });

  test("steps from the last good value when the entry is empty or refused, and from a good entry itself", () => {
    const { box, Get } = Start(7, { step: 1 });
    Type(box, "");
    Press(box, "ArrowUp");
    expect([Get(), box.value]).toEqual([8, "8"]);
    Enter(box, "abc");
    Press(box, "ArrowUp");
    expect([Get(), box.value, Message()]).toEqual([9, "9", undefined]);
    Type(box, "20");
    Press(box, "ArrowDown");
    expect(Get()).toBe(19);
  });

  test("steps without dust, counting from min", () => {
    const { box, Get } = Start(1, { min: 1, step: isWhole ? 5 : 0.1 });
    for (let i = 0; i < 3; i++) Press(box, "ArrowUp");
    expect(Get()).toBe(isWhole ? 16 : 1.3);
  });

  test("steps to a number from NaN", () => {
    const { box, Get } = Start(NaN, { step: 1 });
    Press(box, "ArrowUp");
    expect(Get()).toBe(1);
  });

  test("does not write back a rounded value when it is tabbed through", () => {
    const { box, onChange, onCommit } = Start(Math.PI, { format: (n: number) => n.toFixed(1), step: 1 });
    for (const input of All("input")) Press(input, "Enter");
    (document.activeElement as HTMLElement).blur();
    expect([box.value, onChange.mock.calls, onCommit.mock.calls]).toEqual(["3.1", [], []]);
  });

  test("drops a refused entry that was left behind once the value changes", () => {
    const { box, Set } = Start(7);
    Type(box, "abc");
    box.blur();
    Set(8);
    expect([box.value, Message()]).toEqual(["8", undefined]);
  });
});

function Float(first: number, options?: Fields.INumberFieldOptions) {
  const source = new MutableValue(first);
  Show(Fields.FloatField(source, options));
  return { source, box: One() };
}

test("Shift and Page keys step ten times as far, and Alt a tenth", () => {
  const { source, box } = Float(0);
  Press(box, "ArrowUp", { shiftKey: true });
  Press(box, "ArrowDown", { altKey: true });
  Press(box, "PageUp");
  expect(source.Value).toBe(19.9);
});

test("a held arrow key is one gesture", () => {
  const onCommit = jest.fn();
  const { box } = Float(0, { onCommit });
  box.focus();
  for (let i = 0; i < 2; i++) box.dispatchEvent(new KeyboardEvent("keydown", { key: "ArrowUp" }));
  Press(box, "ArrowUp");
  expect(onCommit.mock.calls).toEqual([[3]]);
});

test("a typed number is brought into range and onto a step", () => {
  const { source, box } = Float(0, { min: 0, max: 10, step: 0.25 });
  Enter(box, "3.3");
  expect([source.Value, box.value]).toEqual([3.25, "3.25"]);
  Enter(box, "99");
  expect(["min", "max", "now"].map((part) => box.getAttribute(`aria-value${part}`))).toEqual(["0", "10", "10"]);
});

test("a unit is shown and announced, and may be typed or not", () => {
  const { source, box } = Float(2, { unit: "px" });
  expect([box.value, box.getAttribute("aria-valuetext")]).toEqual(["2 px", "2 px"]);
  Enter(box, "3*2px");
  expect(source.Value).toBe(6);
  Enter(box, "7");
  expect(box.value).toBe("7 px");
});

test("the focus shows every digit", () => {
  const { box } = Float(51.5073509);
  expect(box.value).toBe("51.50735");
  box.focus();
  expect(box.value).toBe("51.5073509");
});

test("a format that cannot be read back gives way to the plain number while it is edited", () => {
  const { box } = Float(5, { format: (n) => `$${n}` });
  expect(box.value).toBe("$5");
  box.focus();
  expect(box.value).toBe("5");
});

test("a format that would be read back as another number gives way too", () => {
  const { box } = Float(1234, { format: (n) => n.toLocaleString("de-DE") });
  expect(box.value).toBe("1.234");
  box.focus();
  expect(box.value).toBe("1234");
});

test("parse reads what format writes", () => {
  const parse = (text: string) => (text.startsWith("0x") ? Number(text) : undefined);
  const { source, box } = Float(0, { format: (n) => `0x${n.toString(16)}`, parse });
  Enter(box, "0xff");
  expect(source.Value).toBe(255);
  Enter(box, "4*4");
  expect(box.value).toBe("0x10");
});

test("a whole number stays whole between fractional bounds", () => {
  const source = new MutableValue(1);
  Show(Fields.IntField(source, { min: 0.5, max: 3.5 }));
  Enter(One(), "9");
  expect(source.Value).toBe(3);
  Enter(One(), "0");
  expect(source.Value).toBe(1);
});

test("a refusal survives a value that differs at each read", () => {
  let ticks = 0;
  const clock = {
    get Value() {
      return ticks++;
    },
    set Value(_) {},
  };
  Show(Fields.FloatField(clock));
  Enter(One(), "abc");
  expect(Message()).toMatch(/not a number/);
});

test("messages are translated", () => {
  Show(
    WithState(() => {
      ProvideTranslations({ '"{text}" is not a number.': "„{text}“ ist keine Zahl." });
      return Fields.FloatField({ initialValue: 1 });
    }),
  );
  Enter(One(), "x");
  expect(Message()).toBe("„x“ ist keine Zahl.");
});
