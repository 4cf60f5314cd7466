import { Button, Element } from "lithium-ts/Common";
import * as Fields from "lithium-ts/Fields";
import { MutableValue, WithState } from "lithium-ts/Runtime";
import { All, Enter, One, Press, Show, Type } from "./Support";

const DescriptionOf = (control: Element) =>
  control
    .getAttribute("aria-describedby")
    ?.split(" ")
    .map((id) => document.getElementById(id)!.textContent);

const hint = "In metres";

test.each([
  Fields.FloatField({ initialValue: 1 }, { hint }),
  Fields.Slider({ initialValue: 1 }, { hint, min: 0, max: 2 }),
  Fields.Vector3Field({ initialValue: { x: 1, y: 2, z: 3 } }, { hint }),
  Fields.Toggle({ initialValue: true }, { hint }),
  Fields.Dropdown({ initialValue: 1 }, { hint, choices: [1] }),
  Fields.RadioGroup({ initialValue: 1 }, { hint, choices: [1] }),
  Fields.Monitor({ value: 1 }, { hint }),
  Fields.CustomField("Size", "Large", { hint }),
])("a hint is the row's tooltip, and describes each of its controls (%#)", (field) => {
  Show(field);
  expect(One("[data-field]").title).toBe(hint);
  for (const control of All("input:not([type=radio]), [data-control]")) expect(DescriptionOf(control)).toEqual([hint]);
});

test("a file field is described by its file and its hint", () => {
  Show(Fields.FileField({ initialValue: new File([], "map.png") }, { hint }));
  expect([One().getAttribute("aria-description"), DescriptionOf(One())]).toEqual(["map.png. In metres", undefined]);
});

test("a message is read out before the hint", () => {
  Show(Fields.FloatField({ initialValue: 1 }, { hint }));
  Enter(One(), "");
  expect(DescriptionOf(One())).toEqual(["Enter a number.", hint]);
});

test.each([
  ["a mutable value", () => new MutableValue("a")],
  ["a binding", () => Fields.Bind({ name: "a" }, "name")],
  ["an initial value", () => ({ initialValue: "a" })],
])("over %s, Escape is heard as a write, a cancel and a commit", (_, Source) => {
  const events: string[] = [];
  Show(
    Fields.TextField(Source(), {
      onValueChanged: (value) => events.push(value),
      onCancel: () => events.push("cancel"),
      onCommit: (value) => events.push(`commit ${value}`),
    }),
  );
  Press(One(), "Escape");
  Type(One(), "ab");
  Press(One(), "Escape");
  expect(events).toEqual(["ab", "a", "cancel", "commit a"]);
});

test("onCancel hears a gesture that began mixed, but not text that was never written", () => {
  const onCancel = jest.fn();
  Show(Fields.FloatField({ initialValue: 1 }, { mixed: true, onCancel }));
  Type(One(), "5");
  Press(One(), "Escape");
  expect(onCancel).not.toHaveBeenCalled();
  One().dispatchEvent(new KeyboardEvent("keydown", { key: "ArrowUp" }));
  Press(One(), "Escape");
  expect(onCancel).toHaveBeenCalledTimes(1);
});

test("one object as both source and options hears each write once", () => {
  const both = { initialValue: 1, label: "Size", onValueChanged: jest.fn() };
  Show(Fields.FloatField(both, both));
  Enter(One(), "2");
  expect(both.onValueChanged.mock.calls).toEqual([[2]]);
});

describe("text that was refused on blur", () => {
  function ShowRefused() {
    const [source, disabled] = [new MutableValue(1), new MutableValue(false)];
    const root = Show(WithState(() => Fields.FloatField(source, { disabled: disabled.Value })));
    Type(One(), "abc");
    One().blur();
    return { source, disabled, root };
  }

  test.each<[string, (shown: ReturnType<typeof ShowRefused>) => unknown]>([
    ["it is corrected", () => Enter(One(), "2")],
    ["Escape takes it away", () => Press(One(), "Escape")],
    ["a new value replaces it", ({ source }) => (source.Value = 3)],
    ["its field is disabled", ({ disabled }) => (disabled.Value = true)],
    ["its field is removed", ({ root }) => root.Update(null)],
  ])("makes CommitEdits false until %s", (_, End) => {
    const shown = ShowRefused();
    expect([Fields.CommitEdits(), Fields.CommitEdits()]).toEqual([false, false]);
    End(shown);
    expect(Fields.CommitEdits()).toBe(true);
  });
});

test("a refused click leaves no text, so CommitEdits is true", () => {
  Show(Fields.Toggle({ initialValue: false }, { validate: () => "Not now." }));
  One().click();
  expect(Fields.CommitEdits()).toBe(true);
});

test("a custom field names its content as a group", () => {
  const onClick = jest.fn();
  Show(Fields.CustomField("Cache", [Element("span", "12 MB"), Button(onClick, "Clear")]));
  One("[data-label]").click();
  expect([One("fieldset").getAttribute("aria-label"), One("fieldset").textContent]).toEqual(["Cache", "12 MBClear"]);
  expect(onClick).not.toHaveBeenCalled();
});

test.each([
  ["IntField", Fields.IntField({ initialValue: 1 })],
  ["IntSlider", Fields.IntSlider({ initialValue: 1 }, { min: 0, max: 1e6 })],
  ["a FloatField with a whole step", Fields.FloatField({ initialValue: 1 }, { step: 5 })],
  [
    "a component with a whole step",
    Fields.Vector2Field({ initialValue: { x: 1, y: 1 } }, { parts: { x: { step: 1 } } }),
  ],
])("%s refuses 12.345 as ambiguous", (_, field) => {
  Show(field);
  for (const text of ["12.345", "+=12.345"]) {
    Enter(One("[role=spinbutton]"), text);
    expect(One("[role=alert]").textContent).toBe("12.345 may mean 12345 or 12.345.");
  }
});

test("a point is decimal in a factor, and where whole steps count from a fraction", () => {
  const [count, offset] = [new MutableValue(1000), new MutableValue(0.125)];
  Show(Element("div", Fields.IntField(count), Fields.FloatField(offset, { min: 0.125, step: 1 })));
  Enter(All("input")[0]!, "*=1.125");
  Enter(All("input")[1]!, "1.125");
  expect([count.Value, offset.Value]).toEqual([1125, 1.125]);
});
