import * as Fields from "lithium-ts/Fields";
import { MutableValue, WithState } from "lithium-ts/Runtime";
import { All, Enter, Message, One, Press, Show, Type } from "./Support";

test("a text field writes at each input, and commits the spell once", () => {
  const [onValueChanged, onCommit] = [jest.fn(), jest.fn()];
  Show(Fields.TextField({ initialValue: "", onValueChanged }, { onCommit }));
  for (const text of ["a", "ab"]) Type(One(), text);
  expect([onValueChanged.mock.calls, onCommit.mock.calls]).toEqual([[["a"], ["ab"]], []]);
  Press(One(), "Enter");
  One().blur();
  expect(onCommit.mock.calls).toEqual([["ab"]]);
});

test("Escape brings back the text from before the spell, ends it, and goes no further until then", () => {
  const [source, onCommit] = [new MutableValue("old"), jest.fn()];
  Show(Fields.TextField(source, { onCommit }));
  Type(One(), "new");
  expect([Press(One(), "Escape"), Press(One(), "Escape")]).toEqual([true, false]);
  expect([source.Value, One().value, onCommit.mock.calls]).toEqual(["old", "old", [["old"]]]);
});

test("Escape does not write one object's value over mixed ones", () => {
  const onValueChanged = jest.fn();
  Show(Fields.TextField({ initialValue: "first", onValueChanged }, { mixed: true }));
  Type(One(), "x");
  Press(One(), "Escape");
  expect(onValueChanged.mock.calls).toEqual([["x"]]);
});

test("refused text stays to be mended, and its Enter submits no form", () => {
  const source = new MutableValue("abc");
  Show(Fields.TextField(source, { validate: (text) => text.length < 3 && "Too short." }));
  Type(One(), "x");
  expect([Press(One(), "Enter"), One().value, source.Value, Message()]).toEqual([true, "x", "abc", "Too short."]);
  Type(One(), "xyz");
  expect([Press(One(), "Enter"), source.Value, Message()]).toEqual([false, "xyz", undefined]);
});

test("text that the caller takes later shows once it arrives", () => {
  const Field = (value: string) => Fields.TextField({ value, onValueChanged() {} });
  const root = Show(Field(""));
  Type(One(), "a");
  root.Update(Field("a"));
  expect(One().value).toBe("a");
});

test("onCommit can clear the text, as a console's prompt does", () => {
  const source = new MutableValue("");
  Show(Fields.TextField(source, { onCommit: () => (source.Value = "") }));
  Enter(One(), "help");
  expect(One().value).toBe("");
});

test("in a multiline field Enter is text, and Ctrl+Enter commits", () => {
  const onCommit = jest.fn();
  Show(Fields.TextField({ initialValue: "" }, { multiline: true, onCommit }));
  Enter(One("textarea"), "a\nb");
  expect(onCommit).not.toHaveBeenCalled();
  Press(One("textarea"), "Enter", { ctrlKey: true });
  expect(onCommit.mock.calls).toEqual([["a\nb"]]);
});

test("a password is hidden, also with multiline", () => {
  Show(Fields.TextField({ initialValue: "secret" }, { password: true, multiline: true }));
  expect([One().type, document.body.innerHTML.includes("secret")]).toEqual(["password", false]);
});

test.each([{ isComposing: true }, { keyCode: 229 }])("Enter and Escape with %j are the input method's", (init) => {
  const source = new MutableValue("");
  Show(Fields.TextField(source, { delayed: true }));
  Type(One(), "に");
  expect([Press(One(), "Enter", init), Press(One(), "Escape", init)]).toEqual([false, false]);
  expect([source.Value, One().value]).toEqual(["", "に"]);
});

test("a pending edit goes to the object that it was typed for when code selects another", () => {
  const objects = [{ size: 1 }, { size: 2 }];
  const selected = new MutableValue(0);
  const commits: number[][] = [];
  Show(
    WithState(() => {
      const index = selected.Value;
      return Fields.FloatField(Fields.Bind(objects[index]!, "size"), { onCommit: (n) => commits.push([index, n]) });
    }),
  );
  Type(One(), "5");
  selected.Value = 1;
  expect(One().value).toBe("2");
  One().blur();
  expect([objects, commits]).toEqual([[{ size: 5 }, { size: 2 }], [[0, 5]]]);
});

test("a refused entry does not carry over to another object with the same value", () => {
  const root = Show(Fields.FloatField(new MutableValue(1)));
  Enter(One(), "abc");
  root.Update(Fields.FloatField(new MutableValue(1)));
  expect([One().value, Message()]).toEqual(["1", undefined]);
});

test.each(["removed", "disabled"])("a pending edit is committed when its field is %s", (fate) => {
  const [source, onCommit] = [new MutableValue(1), jest.fn()];
  const root = Show(Fields.FloatField(source, { onCommit }));
  Type(One(), "5");
  root.Update(fate === "disabled" && Fields.FloatField(source, { onCommit, disabled: true }));
  expect([source.Value, onCommit.mock.calls]).toEqual([5, [[5]]]);
});

test("entering the value that is there already calls nothing back", () => {
  const callback = jest.fn();
  Show(Fields.FloatField({ value: 2, onValueChanged: callback }, { onCommit: callback, validate: callback }));
  Enter(One(), "1+1");
  expect([callback.mock.calls, One().value]).toEqual([[], "2"]);
});

test("a click on its label flips a toggle once", () => {
  const onValueChanged = jest.fn();
  Show(Fields.Toggle({ initialValue: false, onValueChanged }, { label: "On" }));
  One("[data-label]").click();
  expect(onValueChanged.mock.calls).toEqual([[true]]);
});

describe("Bind", () => {
  test("keeps all the fields of one property in step", () => {
    const lamp = { power: 1 };
    Show([Fields.FloatField(Fields.Bind(lamp, "power")), Fields.IntField(Fields.Bind(lamp, "power"))]);
    Enter(One(), "4");
    expect([lamp.power, All("input")[1]!.value]).toEqual([4, "4"]);
  });

  test("shows a direct assignment once it is told, and steps from it even before", () => {
    const lamp = { power: 1 };
    Show(Fields.FloatField(Fields.Bind(lamp, "power")));
    lamp.power = 5;
    Fields.Bind(lamp, "power").NotifyChanged();
    expect(One().value).toBe("5");
    One().focus();
    lamp.power = 10;
    Press(One(), "ArrowUp");
    expect(lamp.power).toBe(11);
  });

  test("shows and commits what a setter made of the value", () => {
    let held = 0;
    const onCommit = jest.fn();
    const lamp = {
      get power() {
        return held;
      },
      set power(n) {
        held = Math.min(n, 3);
      },
    };
    Show(Fields.FloatField(Fields.Bind(lamp, "power"), { onCommit }));
    Enter(One(), "9");
    expect([One().value, onCommit.mock.calls]).toEqual(["3", [[3]]]);
  });

  test("names the key when there is no object", () => {
    expect(() => Fields.Bind(undefined as any, "power")).toThrow('Bind needs an object that has "power"');
  });
});

test("CommitEdits hands over what is being typed, says if it is refused, and leaves the focus", () => {
  const source = new MutableValue(1);
  Show(Fields.FloatField(source));
  Type(One(), "5");
  expect([Fields.CommitEdits(), source.Value, document.activeElement]).toEqual([true, 5, One()]);
  Type(One(), "x");
  expect([Fields.CommitEdits(), source.Value]).toEqual([false, 5]);
});

test.each<[string | undefined, string, string, boolean]>([
  [undefined, "Enter", "old", false],
  [undefined, "Escape", "old", true],
  [undefined, "blur", "old", false],
  ["new", "Enter", "new", false],
  ["new", "Escape", "old", true],
  ["new", "blur", "new", false],
  ["", "blur", "old", true],
])("after typing %j, %s finishes a rename once, with %j", (text, end, name, isCancelled) => {
  const [source, onFinish] = [new MutableValue("old"), jest.fn()];
  Show(Fields.TextField(source, { delayed: true, focused: true, onFinish, validate: (text) => !text && "Empty." }));
  if (text !== undefined) Type(One(), text);
  if (end !== "blur") Press(One(), end);
  One().blur();
  expect([source.Value, onFinish.mock.calls]).toEqual([name, [[isCancelled]]]);
});

test("Enter on refused text is no finish, and typing after a finish starts another edit", () => {
  const onFinish = jest.fn();
  Show(Fields.TextField({ initialValue: "old" }, { onFinish, validate: (text) => !text && "Empty." }));
  for (const text of ["", "a", "b"]) Enter(One(), text);
  expect(onFinish.mock.calls).toEqual([[false], [false]]);
});
