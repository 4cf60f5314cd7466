import * as Fields from "lithium-ts/Fields";
import { MutableValue } from "lithium-ts/Runtime";
import { All, Choose, One, Show } from "./Support";

const Select = () => One<HTMLSelectElement>("select");
const Labels = () => All<HTMLOptionElement>("option:not([hidden])").map((option) => option.text);
const Chosen = () => Select().options[Select().selectedIndex]!;
const Given = <T>(value: T) => ({ value, onValueChanged() {} });

enum Numeric {
  Low,
  High = 5,
  Negative = -1.5,
}
enum Texts {
  Left = "left",
  Right = "right",
}

test("a dropdown lists the names of a numeric enum once, and writes its numbers", () => {
  const source = new MutableValue(Numeric.Low);
  Show(Fields.Dropdown(source, { choices: Numeric }));
  Choose(Select(), "High");
  expect([Labels(), source.Value]).toEqual([["Low", "High", "Negative"], 5]);
});

test("a dropdown takes a string enum, or an object of labels", () => {
  const root = Show(Fields.Dropdown(Given(Texts.Right), { choices: Texts }));
  expect([Labels(), Chosen().text]).toEqual([["Left", "Right"], "Right"]);
  root.Update(Fields.Dropdown(Given(2), { choices: { One: 1, "A pair": 2 } }));
  expect(Chosen().text).toBe("A pair");
});

test("a dropdown tells apart values that look alike", () => {
  const choices = [1, "1", null, undefined, NaN, {}];
  const source = new MutableValue<unknown>(0);
  Show(Fields.Dropdown(source, { choices }));
  choices.forEach((choice, i) => {
    Select().selectedIndex = i;
    Select().dispatchEvent(new Event("change"));
    expect(source.Value).toBe(choice);
    expect(Select().selectedIndex).toBe(i);
  });
});

test("a dropdown shows the right choice when its value and choices change together", () => {
  const root = Show(Fields.Dropdown(Given("b"), { choices: ["a", "b"] }));
  for (const [value, ...choices] of ["zxyz", "xx", "qpqrs", "pqp"]) {
    root.Update(Fields.Dropdown(Given(value), { choices }));
    expect([Chosen().text, Labels()]).toEqual([value, choices]);
  }
});

test("a value that is not among the choices is shown as itself, cannot be picked, and is left alone", () => {
  const source = new MutableValue("gone");
  const root = Show(Fields.Dropdown(source, { choices: ["a"] }));
  expect([Chosen().text, Chosen().disabled, source.Value]).toEqual(["gone", true, "gone"]);
  root.Update(Fields.Dropdown(source, { choices: [], placeholder: "Pick one" }));
  expect(Chosen().text).toBe("Pick one");
});

test("idOf finds a copy among the choices, and isDisabled rules one out", () => {
  const choices = [{ id: 1 }, { id: 2 }];
  Show(
    Fields.Dropdown(Given({ id: 2 }), {
      choices,
      idOf: ({ id }) => id,
      labelOf: ({ id }) => `No. ${id}`,
      isDisabled: ({ id }) => id === 1,
    }),
  );
  expect([Chosen().text, One("option").disabled]).toEqual(["No. 2", true]);
});

test("a dropdown shows its new choices after a render in which idOf threw", () => {
  const Over = (choices: string[], idOf = (choice: string) => choice) => Fields.Dropdown(Given("a"), { choices, idOf });
  const Broken = (): string => {
    throw new Error("No id.");
  };
  const root = Show(Over(["a", "b"]));
  expect(() => root.Update(Over(["x", "y", "a"], Broken))).toThrow("No id.");
  root.Update(Over(["x", "y", "a"]));
  expect([Labels(), Chosen().text]).toEqual([["x", "y", "a"], "a"]);
});

test("radio groups in two roots do not share a selection", () => {
  for (let i = 0; i < 2; i++) Show(Fields.RadioGroup({ initialValue: "a" }, { choices: ["a", "b"] }));
  All("input")[3]!.click();
  expect(All("input").map((radio) => radio.checked)).toEqual([true, false, false, true]);
});

test("a radio group follows its value and choices together, and checks nothing for a stranger", () => {
  const root = Show(Fields.RadioGroup(Given("a"), { choices: ["a", "b"] }));
  const Checked = () =>
    All("label")
      .filter((label) => label.querySelector("input")!.checked)
      .map((l) => l.textContent);
  root.Update(Fields.RadioGroup(Given("z"), { choices: ["x", "y", "z"] }));
  expect(Checked()).toEqual(["z"]);
  root.Update(Fields.RadioGroup(Given("z"), { choices: ["x", "y", "w"] }));
  expect(Checked()).toEqual([]);
});

test("a multi-select writes a new array in the order of the choices, and keeps values that are not on offer", () => {
  const first = Object.freeze(["gone", "c"]);
  const source = new MutableValue(first);
  Show(Fields.MultiSelect(source, { choices: ["a", "b", "c"] }));
  One("button").click();
  All("input")[1]!.click();
  expect([source.Value, One("button").textContent]).toEqual([["a", "c", "gone"], "a, c, gone"]);
});

test("All checks or clears every choice that is not disabled", () => {
  const source = new MutableValue(["a"]);
  Show(Fields.MultiSelect(source, { choices: ["a", "b", "c"], isDisabled: (choice) => choice === "c" }));
  One("button").click();
  expect(One().indeterminate).toBe(true);
  One().click();
  expect([source.Value, One().checked, One().indeterminate]).toEqual([["a", "b"], true, false]);
  One().click();
  expect(source.Value).toEqual([]);
});
