import * as Fields from "lithium-ts/Fields";
import { All, One, Press, Show, Type } from "./Support";

const choices = ["a", "b"];
const Said = (name: string) => One("[data-control]").getAttribute(name);

test.each([
  ["TextField", "a"],
  ["SearchField", "a"],
  ["FileField", null],
  ["Dropdown", "a"],
  ["RadioGroup", "a"],
  ["MultiSelect", ["a"]],
] as const)("a mixed %s says so, with its hint", (name, value) => {
  const Field = (mixed: boolean) => (Fields[name] as any)({ value }, { label: "A", hint: "Help", choices, mixed });
  const root = Show(Field(true));
  expect([Said("aria-description"), Said("aria-describedby")]).toEqual(["Mixed. Help", null]);
  root.Update(Field(false));
  expect(Said("aria-description")).toBe(null);
  expect(document.getElementById(Said("aria-describedby")!)!.textContent).toBe("Help");
});

test("a TextField can say what it asks for", () => {
  for (const autocomplete of [undefined, "email"]) Show(Fields.TextField({ value: "" }, { autocomplete }));
  expect(All("input").map((input) => input.getAttribute("autocomplete"))).toEqual(["off", "email"]);
});

test("a read-only FileField, and the boxes of a read-only MultiSelect, say that they cannot be used", () => {
  Show([
    Fields.FileField({ value: null }, { readOnly: true }),
    Fields.MultiSelect({ value: ["a"] }, { choices, readOnly: true }),
  ]);
  One("[role=combobox]").click();
  expect(Said("aria-disabled")).toBe("true");
  expect(All("[type=checkbox]").map((box) => box.getAttribute("aria-readonly"))).toEqual(["true", "true", "true"]);
});

test("a RadioGroup says its direction, and its label focuses the first button that can be picked", () => {
  const isDisabled = (choice: string) => choice === "a";
  Show(Fields.RadioGroup({ value: "none" }, { label: "A", choices, isDisabled, direction: "vertical" }));
  One("[data-label]").click();
  expect([Said("aria-orientation"), document.activeElement]).toEqual(["vertical", All("input")[1]]);
});

test.each(["ArrowLeft", "ArrowRight", "Home", "End"])("%s goes back from a suggestion to the text", (key) => {
  Show(Fields.SearchField({ initialValue: "" }, { suggestions: ["Lamp"] }));
  Type(One(), "a");
  Press(One(), "ArrowDown");
  expect(Press(One(), key)).toBe(false);
  expect([Said("aria-activedescendant"), Said("aria-expanded")]).toEqual([null, "true"]);
  Press(One(), "Enter");
  expect(One().value).toBe("a");
});

test("Alt+Down opens the suggestions, and Alt+Up closes them", () => {
  Show(Fields.SearchField({ initialValue: "" }, { suggestions: ["Lamp"] }));
  const states = ["ArrowDown", "ArrowUp"].map((key) => (Press(One(), key, { altKey: true }), Said("aria-expanded")));
  expect(states).toEqual(["true", "false"]);
});
