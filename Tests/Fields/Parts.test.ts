import * as Fields from "lithium-ts/Fields";
import { MutableValue } from "lithium-ts/Runtime";
import { All, Enter, Message, One, Press, Show, Type } from "./Support";

const Boxes = () => All("[role=spinbutton]");

test("an edit writes a copy of the same class, with all else that the object holds", () => {
  class Point {
    x = 1;
    y = 2;
    z = 3;
    name = "p";
  }
  const first = Object.freeze(new Point());
  const source = new MutableValue<Point>(first);
  Show(Fields.Vector3Field(source));
  Enter(Boxes()[1]!, "9");
  expect(source.Value).toStrictEqual(Object.assign(new Point(), { y: 9 }));
});

test("each box is named for its component, and has its own options", () => {
  const source = new MutableValue({ x: 0, y: 0, width: 5, height: 5 });
  Show(Fields.RectField(source, { label: "Crop", max: 9, parts: { width: { min: 1 } } }));
  expect(Boxes().map((box) => box.getAttribute("aria-label"))).toEqual([
    "Crop X",
    "Crop Y",
    "Crop Width",
    "Crop Height",
  ]);
  Boxes().forEach((box, i) => Enter(box, i < 3 ? "-4" : "99"));
  expect(source.Value).toEqual({ x: -4, y: -4, width: 1, height: 9 });
});

test("only the mixed components show a dash, and an edit says which one it wrote", () => {
  const onPartChanged = jest.fn();
  Show(Fields.Vector3Field({ initialValue: { x: 1, y: 2, z: 3 } }, { mixed: { y: true }, onPartChanged }));
  expect(Boxes().map((box) => box.value || box.placeholder)).toEqual(["1", "—", "3"]);
  Enter(Boxes()[0]!, "1");
  Enter(Boxes()[1]!, "2");
  expect(onPartChanged.mock.calls).toEqual([["y", 2]]);
});

test("Escape also tells onPartChanged of the component that it brings back", () => {
  const onPartChanged = jest.fn();
  Show(Fields.Vector3Field({ initialValue: { x: 1, y: 2, z: 3 } }, { onPartChanged }));
  Boxes()[0]!.focus();
  Boxes()[0]!.dispatchEvent(new KeyboardEvent("keydown", { key: "ArrowUp" }));
  Press(Boxes()[0]!, "Escape");
  expect(onPartChanged.mock.calls).toEqual([
    ["x", 2],
    ["x", 1],
  ]);
});

test("a pending component joins what has changed from outside meanwhile", () => {
  const source = new MutableValue({ x: 1, y: 2 });
  Show(Fields.Vector2Field(source));
  Type(One(), "5");
  source.Value = { x: 1, y: 7 };
  One().blur();
  expect(source.Value).toEqual({ x: 5, y: 7 });
});

test("two boxes can be refused at once, and mending one leaves the other's message", () => {
  Show(Fields.Vector2Field({ initialValue: { x: 1, y: 2 } }));
  Enter(Boxes()[0]!, "abc");
  Enter(Boxes()[1]!, "1/0");
  expect(All("[aria-invalid]")).toEqual(Boxes());
  Enter(Boxes()[1]!, "3");
  expect([All("[aria-invalid]"), Message()]).toEqual([[Boxes()[0]], '"abc" is not a number.']);
});

test("the ends of a range cannot pass each other", () => {
  const source = new MutableValue({ min: 2, max: 5 });
  Show(Fields.MinMaxSlider(source, { min: 0, max: 10 }));
  Enter(Boxes()[0]!, "8");
  Press(All("[type=range]")[1]!, "Home");
  expect(source.Value).toEqual({ min: 5, max: 5 });
});

test("a slider follows the keys of its pattern", () => {
  const seen: number[] = [];
  Show(Fields.Slider({ initialValue: 0 }, { min: 0, max: 2, step: 0.1, onCommit: (n) => seen.push(n) }));
  for (const key of ["ArrowRight", "ArrowUp", "ArrowUp", "ArrowLeft", "PageUp", "End", "End", "Home"])
    Press(One(), key);
  expect(seen).toEqual([0.1, 0.2, 0.3, 0.2, 1.2, 2, 0]);
});

test("a logarithmic slider steps by ratio, and never stalls on a step", () => {
  const source = new MutableValue(1);
  Show(Fields.IntSlider(source, { min: 1, max: 1e10, logarithmic: true }));
  Press(One(), "PageUp");
  expect(source.Value).toBe(10);
  source.Value = 1;
  Press(One(), "ArrowUp");
  expect(source.Value).toBe(2);
});

test("assistive technology can set a slider", () => {
  const onCommit = jest.fn();
  Show(Fields.Slider({ initialValue: 0 }, { min: 0, max: 10, onCommit }));
  Type(One(), "4");
  expect(onCommit.mock.calls).toEqual([[4]]);
});

test.each([
  { min: 5, max: 1 },
  { min: 0, max: Infinity },
  { min: 0, max: 1, logarithmic: true },
])("a slider over %j says what is wrong", (range) =>
  expect(() => Show(Fields.Slider({ initialValue: 1 }, range))).toThrow(/A slider cannot run from/),
);
