import { Element } from "lithium-ts/Common";
import * as Fields from "lithium-ts/Fields";
import { MutableValue, ValueReference, WithState, type IComponent } from "lithium-ts/Runtime";
import { Attributes, Disabled, If, Ref } from "lithium-ts/Utils";
import { All, Choose, Drop, Enter, Message, One, Press, Show } from "./Support";

interface IKind {
  Field: (source: any, options: any) => IComponent;
  from: unknown;
  to: unknown;
  options?: object;
  /** Changes `from` into `to`, as a user would. */
  Edit(): void;
  Read(): unknown;
  /** What `Read` gives for `from`, for `to`, and for mixed values. */
  shown: unknown[];
}

const box = (text: string, ...shown: string[]) => ({
  Edit: () => Enter(One("[type=text]"), text),
  Read: () => One("[type=text]").value || One("[type=text]").placeholder,
  shown: [...shown, text, "—"],
});
const number = { from: 1, to: 2, options: { min: 0, max: 9 }, ...box("2", "1") };
const parts = (key: string, rest: object) => ({ ...number, from: { [key]: 1, ...rest }, to: { [key]: 2, ...rest } });
const choices = { from: "a", to: "b", options: { choices: ["a", "b"] } };
const ramp = (first: object) => ({
  keys: [
    { time: 0, value: 0, ...first },
    { time: 1, value: 1 },
  ],
});
const files = [new File([], "a.txt"), new File([], "b.txt")];
const images = ["a.png", "b.png"].map((name) => new File([], name, { type: "image/png" }));
const plain = (color: string) => ({ colors: [{ at: 0, color }] });

/** A field as a user makes one. */
const Stars = Fields.DefineField<number>("Stars", (field) => () => {
  const onClick = () => (field.Set(field.Value + 1), field.Commit());
  return field.Row(
    Element("button", { ...field.ControlProps(), onClick }, field.IsMixed ? "—" : "★".repeat(field.Value)),
  );
});

const kinds: Record<string, IKind> = {
  TextField: { Field: Fields.TextField, from: "a", to: "b", ...box("b", "a") },
  "delayed TextField": { Field: Fields.TextField, from: "a", to: "b", options: { delayed: true }, ...box("b", "a") },
  SearchField: { Field: Fields.SearchField, from: "a", to: "b", ...box("b", "a") },
  FloatField: { Field: Fields.FloatField, ...number },
  IntField: { Field: Fields.IntField, ...number },
  Slider: { Field: Fields.Slider, ...number },
  IntSlider: { Field: Fields.IntSlider, ...number },
  MinMaxSlider: { Field: Fields.MinMaxSlider, ...parts("min", { max: 5 }) },
  Vector2Field: { Field: Fields.Vector2Field, ...parts("x", { y: 5 }) },
  Vector3Field: { Field: Fields.Vector3Field, ...parts("x", { y: 5, z: 6 }) },
  Vector4Field: { Field: Fields.Vector4Field, ...parts("x", { y: 5, z: 6, w: 7 }) },
  RectField: { Field: Fields.RectField, ...parts("x", { y: 5, width: 6, height: 7 }) },
  ColorField: { Field: Fields.ColorField, from: 0xff0000, to: 0x00ff00, ...box("#00ff00", "#ff0000") },
  AngleField: { Field: Fields.AngleField, from: 1, to: 2, ...box("2°", "1°") },
  GradientField: {
    Field: Fields.GradientField,
    from: plain("#ff0000"),
    to: plain("#00ff00"),
    options: { presets: { Green: plain("#00ff00") } },
    Edit: () => (One("button").click(), One("[title=Green]").click()),
    Read: () => /#\w+/.exec(One("button").innerHTML)?.[0] ?? One("button").textContent,
    shown: ["#ff0000", "#00ff00", "—"],
  },
  ImageField: {
    Field: Fields.ImageField,
    from: images[0],
    to: images[1],
    Edit: () => Drop(One(), images[1]!),
    Read: () => One("[aria-hidden] span").textContent,
    shown: ["a.png", "b.png", "—"],
  },
  Toggle: {
    Field: Fields.Toggle,
    from: false,
    to: true,
    Edit: () => One().click(),
    Read: () => (One().indeterminate ? "—" : One().checked),
    shown: [false, true, "—"],
  },
  Dropdown: {
    Field: Fields.Dropdown,
    ...choices,
    Edit: () => Choose(One("select"), "b"),
    Read: () => One<HTMLSelectElement>("select").options[One<HTMLSelectElement>("select").selectedIndex]!.text,
    shown: ["a", "b", "—"],
  },
  RadioGroup: {
    Field: Fields.RadioGroup,
    ...choices,
    Edit: () => All("input")[1]!.click(),
    Read: () => All("input").findIndex((radio) => radio.checked),
    shown: [0, 1, -1],
  },
  MultiSelect: {
    Field: Fields.MultiSelect,
    ...choices,
    from: [],
    to: ["b"],
    Edit: () => (One("button").click(), All("input")[2]!.click()),
    Read: () => One("button").textContent,
    shown: ["None", "b", "—"],
  },
  FlagsField: {
    Field: Fields.FlagsField,
    from: 0,
    to: 2,
    options: { choices: { a: 1, b: 2 } },
    Edit: () => (One("button").click(), All("input")[2]!.click()),
    Read: () => One("button").textContent,
    shown: ["None", "b", "—"],
  },
  ObjectField: {
    Field: Fields.ObjectField,
    ...choices,
    Edit: () => (One("button").click(), All("[role=option]")[1]?.click()),
    Read: () => One("button").textContent,
    shown: ["a", "b", "—"],
  },
  CurveField: {
    Field: Fields.CurveField,
    from: ramp({}),
    to: ramp({ mode: "step" }),
    Edit() {
      One("button").click();
      for (const key of ["Home", "5"]) Press(One("[role=application]"), key);
    },
    // How far down the preview is, halfway along.
    Read: () => /L80 (\d+)/.exec(One("button").innerHTML)?.[1] ?? One("button").textContent,
    shown: ["100", "200", "—"],
  },
  CurveEditor: {
    Field: Fields.CurveEditor,
    from: ramp({}),
    to: ramp({ value: 0.5 }),
    Edit: () => (Press(One("[role=application]"), "Home"), Enter(One("[aria-label=Value]"), "0.5")),
    Read: () => /Mixed|value [\d.]*\d/.exec(One("[role=application]").getAttribute("aria-description")!)![0],
    shown: ["value 0", "value 0.5", "Mixed"],
  },
  EasingField: { Field: Fields.EasingField, from: [0, 0, 1, 1], to: [0.42, 0, 1, 1], ...box("ease-in", "linear") },
  FileField: {
    Field: Fields.FileField,
    from: files[0],
    to: files[1],
    Edit: () => Drop(One(), files[1]!),
    Read: () => One("[aria-hidden] span").textContent,
    shown: ["a.txt", "b.txt", "—"],
  },
  "a user's own field": {
    Field: Stars,
    from: 1,
    to: 2,
    Edit: () => One("button").click(),
    Read: () => One("button").textContent,
    shown: ["★", "★★", "—"],
  },
};

describe.each(Object.entries(kinds))("%s", (_, { Field, from, to, options, Edit, Read, shown }) => {
  const [before, after, mixed] = shown;
  const onCommit = jest.fn();
  const Make = (source: unknown, more?: object) => Field(source, { label: "Size", onCommit, ...options, ...more });
  beforeEach(() => onCommit.mockReset());

  test("writes to a mutable value, and commits once", () => {
    const source = new MutableValue(from);
    Show(Make(source));
    expect(Read()).toBe(before);
    Edit();
    (document.activeElement as HTMLElement).blur();
    expect([source.Value, Read(), onCommit.mock.calls]).toEqual([to, after, [[to]]]);
  });

  test("follows a mutable value without calling back or rendering its parent", () => {
    const source = new MutableValue(from);
    const parent = jest.fn(() => Make(source));
    Show(WithState(parent));
    source.Value = to;
    expect([Read(), onCommit.mock.calls, parent.mock.calls.length]).toEqual([after, [], 1]);
  });

  test("reads an untracked value again at each render, also with the same options", () => {
    const source = { Value: from };
    const same = { ...options };
    const root = Show(Field(source, same));
    source.Value = to;
    root.Update(Field(source, same));
    expect(Read()).toBe(after);
  });

  test("undoes on screen a change that the caller does not take", () => {
    const onValueChanged = jest.fn();
    Show(Make({ value: from, onValueChanged }));
    Edit();
    expect([onValueChanged.mock.calls, Read()]).toEqual([[[to]], before]);
  });

  test("shows a change that the caller takes", () => {
    const state = new MutableValue(from);
    Show(WithState(() => Make({ value: state.Value, onValueChanged: (value: unknown) => (state.Value = value) })));
    Edit();
    expect([Read(), onCommit.mock.calls]).toEqual([after, [[to]]]);
  });

  test("holds its own value across renders", () => {
    const onValueChanged = jest.fn();
    const root = Show(Make({ initialValue: from, onValueChanged }));
    Edit();
    root.Update(Make({ initialValue: from, onValueChanged }));
    expect([onValueChanged.mock.calls, Read()]).toEqual([[[to]], after]);
  });

  test("shows the message of validate as text, and writes nothing", () => {
    const source = new MutableValue(from);
    Show(Make(source, { validate: () => "<b>No</b>" }));
    Edit();
    expect([source.Value, Message(), onCommit.mock.calls]).toEqual([from, "<b>No</b>", []]);
    expect(All("[aria-invalid=true]")).toHaveLength(1);
  });

  test("changes nothing while read-only", () => {
    const source = new MutableValue(from);
    Show(Make(source, { readOnly: true }));
    Edit();
    expect([source.Value, Read(), onCommit.mock.calls]).toEqual([from, before, []]);
  });

  test("shows no value while mixed, and takes an entry that equals the value", () => {
    const onValueChanged = jest.fn();
    Show(Make({ value: Field === Stars ? from : to, onValueChanged }, { mixed: true }));
    expect(Read()).toBe(mixed);
    Edit();
    expect([onValueChanged.mock.calls, Read()]).toEqual([[[to]], mixed]);
  });

  test("can be removed by its own change handler", () => {
    const isShown = new MutableValue(true);
    const onValueChanged = jest.fn(() => (isShown.Value = false));
    Show(WithState(() => If(isShown.Value, () => Make({ value: from, onValueChanged }))));
    Edit();
    expect([document.body.innerHTML, onValueChanged.mock.calls, onCommit.mock.calls]).toEqual(["", [[to]], [[to]]]);
  });

  test.each(["option", "manipulator"])("is disabled throughout by the %s", (way) => {
    const field = Make({ initialValue: from }, { disabled: way === "option" });
    Show(field.Manipulate(Disabled(way !== "option")));
    expect(One("[data-control]").disabled).toBe(true);
    expect(All("[data-control] :is(input, button)").filter((input) => !input.closest("[disabled]"))).toEqual([]);
  });

  test("is one wrapper, whose control has the label as its name and gets Ref and Attributes", () => {
    const ref = new ValueReference<HTMLElement | null>(null);
    Show(Make({ initialValue: from }).Manipulate(Ref(ref), Attributes({ "data-mark": "" })));
    expect([...document.body.children]).toEqual([One("[data-field]")]);
    expect([ref.Value, One("[data-mark]")]).toEqual([One("[data-control]"), One("[data-control]")]);
    expect([ref.Value!.getAttribute("aria-label"), One("[data-label]").textContent]).toEqual(["Size", "Size"]);
    expect(All("[id]")).toEqual([]);
  });

  test("takes the focus when focused turns true, and only then", () => {
    const source = new MutableValue(from);
    const root = Show(Make(source));
    expect(document.activeElement).toBe(document.body);
    root.Update(Make(source, { focused: true }));
    expect(One("[data-control]").contains(document.activeElement)).toBe(true);
    (document.activeElement as HTMLElement).blur();
    root.Update(Make(source, { focused: true }));
    expect(document.activeElement).toBe(document.body);
  });

  test("keeps its name when the label is hidden", () => {
    Show(Make({ initialValue: from }, { hideLabel: true }));
    expect([All("[data-label]"), One("[data-control]").getAttribute("aria-label")]).toEqual([[], "Size"]);
  });

  test("shows a missing value without an error", () => {
    Show(Make({ initialValue: undefined }));
    expect(document.body.innerHTML).not.toMatch(/undefined|NaN/);
  });

  test("says what a source is when given a bare value", () => {
    expect(() => Make(5)).toThrow(/needs a source/);
  });
});
