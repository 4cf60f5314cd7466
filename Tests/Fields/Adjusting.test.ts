import { FloatField, IntField, Slider, Vector3Field, type INumberFieldOptions } from "lithium-ts/Fields";
import { MutableValue, WithState } from "lithium-ts/Runtime";
import { All, Enter, Message, One, Press, Show, Type } from "./Support";

/** A field over several numbers, as an inspector of several objects would set it up. */
function ShowSeveral(first: number[], options: INumberFieldOptions = {}, Field = FloatField) {
  const values = new MutableValue(first);
  const events: string[] = [];
  let before = first;
  Show(
    WithState(() =>
      Field(
        { value: values.Value[0]!, onValueChanged: (value) => (values.Value = first.map(() => value)) },
        {
          mixed: new Set(values.Value).size > 1,
          onAdjust: (adjust) => (values.Value = before.map(adjust)),
          onCancel: () => (events.push("cancel"), (values.Value = before)),
          onCommit: () => (events.push("commit"), (before = values.Value)),
          ...options,
        },
      ),
    ),
  );
  return { values, events };
}

const Hold = (key: string, input = One()) => {
  input.focus();
  input.dispatchEvent(new KeyboardEvent("keydown", { key, bubbles: true, cancelable: true }));
};

test.each([
  ["+=0.2", [0.3, 5.2]],
  ["-=1", [-0.9, 4]],
  ["*=3", [0.3, 15]],
  [" /= 2", [0.05, 2.5]],
  ["+=2*3 m", [6.1, 11]],
  ["＋＝１", [1.1, 6]],
  ["7", [7, 7]],
])("typing %s over 0.1 and 5 gives %j in one commit", (text, expected) => {
  const { values, events } = ShowSeveral([0.1, 5], { unit: "m" });
  Enter(One(), text);
  expect([values.Value, events]).toEqual([expected, ["commit"]]);
});

test("the amount is added before the range is applied", () => {
  const { values } = ShowSeveral([10, 19.5], { min: 10, max: 20 });
  Enter(One(), "+=1");
  expect(values.Value).toEqual([11, 20]);
});

test("a held key adds up from where the gesture began, and the box stays mixed though the numbers meet", () => {
  const { values, events } = ShowSeveral([8, 9], { min: 0, max: 10 }, IntField);
  for (let i = 0; i < 3; i++) Hold("ArrowUp");
  expect([values.Value, One().value, One().placeholder]).toEqual([[10, 10], "", "—"]);
  for (let i = 0; i < 3; i++) Hold("ArrowDown");
  expect([values.Value, events]).toEqual([[8, 9], []]);
  Press(One(), "PageDown");
  expect([values.Value, events]).toEqual([[0, 0], ["commit"]]);
});

test("each gesture starts afresh", () => {
  const { values, events } = ShowSeveral([0, 1], { step: 0.1 });
  for (let i = 0; i < 3; i++) Press(One(), "ArrowUp");
  expect([values.Value, events.length]).toEqual([[0.3, 1.3], 3]);
});

test("Escape after the wheel cancels, then commits, and writes nothing", () => {
  const { values, events } = ShowSeveral([1, 5]);
  One().focus();
  One().dispatchEvent(new WheelEvent("wheel", { deltaY: -100, bubbles: true, cancelable: true }));
  expect(values.Value).toEqual([2, 6]);
  Press(One(), "Escape");
  expect([values.Value, events]).toEqual([
    [1, 5],
    ["cancel", "commit"],
  ]);
});

test("a step after a typed number goes on from that number", () => {
  const { values } = ShowSeveral([1, 5]);
  Type(One(), "20");
  Press(One(), "ArrowUp");
  expect(values.Value).toEqual([21, 21]);
});

test("a slider's box adjusts, and its rail sets one value", () => {
  const { values } = ShowSeveral([1, 5], {}, (source, options) => Slider(source, { ...options, min: 0, max: 100 }));
  Press(One("[type=text]"), "ArrowUp");
  expect(values.Value).toEqual([2, 6]);
  Press(One("[type=range]"), "End");
  expect(values.Value).toEqual([100, 100]);
});

test("a vector adjusts the components that are mixed, by name, and writes the others", () => {
  const source = new MutableValue({ x: 1, y: 2, z: 3 });
  const heard: unknown[] = [];
  Show(Vector3Field(source, { mixed: { y: true }, onAdjust: (adjust, key) => heard.push(key, adjust(10)) }));
  for (const box of All("input")) Enter(box, "+=1");
  expect([source.Value, heard]).toEqual([{ x: 2, y: 2, z: 4 }, ["y", 11]]);
});

test("over one number, a relative entry is a plain write", () => {
  const source = new MutableValue(10.1);
  Show(FloatField(source, { min: 10, onAdjust: () => (source.Value = NaN) }));
  Enter(One(), "+=0.2");
  expect([source.Value, One().value]).toEqual([10.3, "10.3"]);
});

test.each([
  ["/=0", "Cannot divide by zero."],
  ["+=", "Enter a number."],
  ["*=1e308", "That is out of range."],
])("%s is refused", (text, message) => {
  const source = new MutableValue(10);
  Show(FloatField(source));
  Enter(One(), text);
  expect([source.Value, Message()]).toEqual([10, message]);
});

test("with no onAdjust, a relative entry over mixed numbers is refused", () => {
  const { values } = ShowSeveral([1, 5], { onAdjust: undefined });
  Enter(One(), "+=1");
  expect([values.Value, Message()]).toEqual([[1, 5], '"+=1" is not a number.']);
});
