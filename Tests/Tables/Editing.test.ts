import { History, MultiInspector } from "lithium-ts/Editor";
import { Bind } from "lithium-ts/Fields";
import { Batch, MutableValue, WithState } from "lithium-ts/Runtime";
import { Table } from "lithium-ts/Tables";
import { OnKey } from "lithium-ts/Utils";
import { Fire, Settle, Show } from "../Support";
import { Drive, LampColumns, Lamps, ShowItems, ShowLamps } from "./Support";

test("keys move the active cell as in a spreadsheet", () => {
  const { table } = ShowLamps();
  table.Click(0, 0);
  const steps: [string, number, number][] = [
    ["ArrowDown", 1, 0],
    ["ArrowRight", 1, 1],
    ["Tab", 1, 2],
    ["Tab", 2, 0],
    ["Shift+Tab", 1, 2],
    ["Home", 1, 0],
    ["End", 1, 2],
    ["Ctrl+Home", 0, 0],
    ["ArrowLeft", 0, 0],
    ["Ctrl+ArrowDown", 3, 0],
    ["PageUp", 0, 0],
    ["ArrowUp", -1, 0],
    ["ArrowRight", -1, 1],
    ["ArrowDown", 0, 1],
    ["PageDown", 3, 1],
    ["Ctrl+End", 3, 2],
  ];
  for (const [key, ...cell] of steps) expect([key, table.Press(key), table.focus]).toEqual([key, true, cell]);
});

test("Tab leaves the table from its last cell, and from any after Escape", () => {
  const { table } = ShowLamps();
  table.Click(3, 2);
  expect(table.Press("Tab")).toBe(false);
  table.Click(1, 0);
  expect(table.Press("Escape", "Tab")).toBe(false);
  expect(table.shown.container.querySelectorAll("[tabindex='0'],textarea")).toHaveLength(1);
});

test("typing replaces a value, Enter writes it and goes down, and it is one step", () => {
  const history = new History();
  const onValueChanged = jest.fn();
  const { table, lamps } = ShowLamps({ history, onValueChanged });
  table.Click(0, 1);
  table.Press("7");
  expect(table.editor!.value).toBe("7");
  table.Type("2*(3+4)");
  expect(lamps[0]!.power).toBe(5);
  table.Press("Enter");
  expect([lamps[0]!.power, table.focus, table.editor, history.Steps]).toEqual([14, [1, 1], null, ["Change Power"]]);
  expect(onValueChanged.mock.calls).toEqual([[{ Item: lamps[0], Key: "power", Value: 14 }]]);
  table.Press("Ctrl+z");
  expect(table.Column(1)).toEqual(["5", "20", "10", "10"]);
});

test("edits that Tab ends are a step each", () => {
  const history = new History();
  const { table } = ShowLamps({ history });
  table.Click(0, 0);
  for (const text of ["A", "1"]) {
    table.Type(text);
    table.Press("Tab");
  }
  expect(history.Steps).toEqual(["Change Name", "Change Power"]);
});

test("F2 keeps the text and its arrow keys, and Escape leaves no trace", () => {
  const history = new History();
  const { table, lamps } = ShowLamps({ history });
  table.Click(2, 0);
  table.Press("F2");
  expect([table.editor!.value, table.editor!.selectionStart, table.Press("ArrowLeft")]).toEqual(["Key", 3, false]);
  table.Type("Other");
  table.Press("Escape");
  expect([lamps[2]!.name, table.focus, table.editor, history.Steps]).toEqual(["Key", [2, 0], null, []]);
  table.Press("F2", "ArrowRight", "Tab", "F2", "ArrowUp", "Escape");
  expect([lamps[2]!.power, history.Steps]).toEqual([10, []]);
});

test("after typing to replace, an arrow key writes and moves", () => {
  const { table, lamps } = ShowLamps();
  table.Click(1, 1);
  table.Press("3", "ArrowUp");
  expect([lamps[1]!.power, table.focus]).toEqual([3, [0, 1]]);
});

test("refused text keeps its editor and says why, whatever key or click would leave", () => {
  const { table, lamps } = ShowLamps();
  table.Click(0, 1);
  table.Type("1,234");
  table.Press("Enter", "Tab");
  table.Click(2, 0);
  expect([table.alert, table.focus, lamps[0]!.power]).toEqual(["1,234 may mean 1234 or 1.234.", [0, 1], 5]);
  table.Press("Escape");
  expect([table.alert, table.editor]).toEqual([undefined, null]);
});

test("a click on another cell, and the focus going elsewhere, write what was typed", async () => {
  const { table, lamps } = ShowLamps();
  table.Click(0, 0);
  table.Type("A");
  table.Click(1, 0);
  table.Type("B");
  const outside = Show(null).container.appendChild(document.createElement("input"));
  outside.focus();
  await Settle();
  expect([lamps[0]!.name, lamps[1]!.name, table.editor, document.activeElement]).toEqual(["A", "B", null, outside]);
});

test("Alt+Enter breaks a line, and a text of several lines keeps them", () => {
  const { table, lamps } = ShowLamps();
  table.Click(0, 0);
  table.Press("a", "Alt+Enter");
  expect(table.editor!.value).toBe("a\n");
  table.Type("a\nb");
  table.Press("Enter", "ArrowUp", "F2");
  expect([lamps[0]!.name, table.editor!.value]).toEqual(["a\nb", "a\nb"]);
});

test("Space and a click flip a toggle", () => {
  const { table, lamps } = ShowLamps();
  table.Click(0, 2);
  table.Press(" ");
  table.Cell(1, 2).querySelector("input")!.click();
  expect(lamps.map(({ isOn }) => isOn)).toEqual([false, true, true, false]);
  expect(table.Column(2)).toEqual(["false", "true", "true", "false"]);
});

test("Delete empties a range, and Ctrl+D fills it down, each as one step", () => {
  const history = new History();
  const { table, lamps } = ShowLamps({ history });
  table.Click(0, 0);
  table.Press("Shift+End", "Shift+ArrowDown", "Shift+ArrowDown", "Ctrl+d");
  expect([table.rangeSize, table.focus, table.Column(1)]).toEqual([9, [0, 0], ["5", "5", "5", "10"]]);
  table.Press("Delete");
  expect(lamps[1]).toEqual({ id: 2, name: "", power: 0, isOn: false });
  expect(history.Steps).toEqual(["Fill down", "Clear"]);
  table.Press("Ctrl+z", "Ctrl+z");
  expect(lamps).toEqual(Lamps());
});

test("a table that is read-only changes nothing, and leaves Delete and letters to the app", () => {
  const lamps = Lamps();
  const [Remove, onActivate] = [jest.fn(), jest.fn()];
  const options = { readOnly: true, onActivate };
  const table = Drive(Table(lamps, (lamp) => lamp.id, LampColumns, options).Manipulate(OnKey("Delete", Remove)));
  table.Click(1, 0);
  expect(table.Press("x")).toBe(false);
  table.Press("Delete", "Ctrl+d", "Enter", "End", " ");
  table.Paste("true");
  expect([lamps, Remove.mock.calls.length, onActivate.mock.calls]).toEqual([Lamps(), 1, [[lamps[1]]]]);
});

test("an app's shortcuts work on a cell that could be typed in", () => {
  const Undo = jest.fn();
  const table = Drive(Table(Lamps(), (lamp) => lamp.id, LampColumns).Manipulate(OnKey("Mod+Z", Undo)));
  table.Click(0, 0);
  table.Press("Ctrl+z");
  expect(Undo).toHaveBeenCalledTimes(1);
});

test("a setter that throws is named, and nothing changes, with no history too", () => {
  class Valve {
    #flow = 1;
    constructor(readonly limit: number) {}
    get flow(): number {
      return this.#flow;
    }
    set flow(flow: number) {
      if (flow > this.limit) throw new Error("Too much.");
      this.#flow = flow;
    }
  }
  for (const history of [undefined, new History()]) {
    const table = ShowItems([new Valve(9), new Valve(3)], [{ key: "flow" }], { history });
    table.Click(0, 0);
    table.Paste("5\n5");
    expect([table.alert, table.Column(0)]).toEqual(["Nothing was changed. Row 2, Flow: Too much.", ["1", "1"]]);
  }
});

test("the selected rows follow the range, and an inspector of them stays in step", () => {
  const lamps = Lamps();
  const selection = new MutableValue<readonly number[]>([]);
  const table = Drive(Table(lamps, (lamp) => lamp.id, LampColumns, { selection, selectionMode: "multiple" }));
  const panel = Show(WithState(() => MultiInspector(lamps.filter(({ id }) => selection.Value.includes(id)))));
  table.Select(0, 0, 1, 1);
  table.Click(3, 0, { ctrlKey: true });
  expect(selection.Value).toEqual([1, 2, 4]);
  const box = panel.Find<HTMLInputElement>("[aria-label=Name]");
  box.value = "Same";
  box.dispatchEvent(new InputEvent("input", { bubbles: true }));
  expect(table.Column(0)).toEqual(["Same", "Same", "Key", "Same"]);
  selection.Value = [3];
  expect(table.focus).toEqual([2, 0]);
  table.Press("Ctrl+a");
  expect([selection.Value, table.rangeSize]).toEqual([[1, 2, 3, 4], 12]);
});

test("cells follow bindings at once, and plain objects by looking", () => {
  jest.useFakeTimers();
  const { table, lamps } = ShowLamps({}, [{ key: "power" }, { id: "twice", valueOf: ({ power }) => power * 2 }]);
  Bind(lamps[0]!, "power").Value = 1;
  expect(table.Column(1)[0]).toBe("2");
  lamps[0]!.power = 3;
  jest.advanceTimersByTime(150);
  jest.useRealTimers();
  expect(table.Column(1)[0]).toBe("6");
});

describe("an edit goes to the item that is shown there", () => {
  test("under a sort and a filter, and rows that are filtered out are never written", () => {
    const { table, lamps } = ShowLamps({ sort: { Value: [{ id: "name" }] }, filter: ({ id }) => id !== 2 });
    table.Click(0, 1);
    table.Paste("1\n2\n3");
    expect(lamps.map(({ power }) => power)).toEqual([2, 20, 1, 3]);
    table.Press("Ctrl+a", "Delete");
    expect(lamps[1]).toEqual(Lamps()[1]);
  });

  test("though rows arrive, move and are sorted in mid-edit", () => {
    const sort = new MutableValue<readonly { id: string }[]>([]);
    const { table, lamps, list } = ShowLamps({ sort });
    table.Click(2, 0);
    table.Type("Mine");
    const box = table.editor;
    Batch(() => {
      list.Insert(0, { id: 5, name: "New", power: 0, isOn: true });
      list.Move(1, 4);
    });
    sort.Value = [{ id: "name" }];
    expect([table.editor, box!.value, table.focus]).toEqual([box, "Mine", [0, 0]]);
    table.Press("Enter");
    expect(lamps.map(({ name }) => name)).toEqual(["lamp 10", "lamp 9", "Mine", "Rim"]);
  });

  test("when another object takes its id, and nowhere when it has gone", () => {
    const { table, lamps, list } = ShowLamps();
    const fresh = { ...lamps[0]! };
    table.Click(0, 0);
    table.Type("A");
    list.Set(0, fresh);
    table.Press("Enter");
    table.Type("B");
    list.RemoveAt(1);
    expect(table.alert).toContain("has gone");
    table.Cell(1, 0).focus();
    table.Press("x", "Backspace", "Enter");
    expect([fresh.name, lamps, table.editor]).toEqual(["A", Lamps(), null]);
  });
});

describe("a row that the user edits", () => {
  test("stays put, and Tab stays in it, until they sort again", () => {
    const { table, list } = ShowLamps();
    Fire(table.Heading(0), "click");
    table.Click(0, 0);
    table.Type("Zed");
    table.Press("Tab");
    expect([table.focus, table.Column(0)]).toEqual([
      [0, 1],
      ["Zed", "lamp 9", "lamp 10", "Rim"],
    ]);
    list.Add({ id: 5, name: "Mid", power: 0, isOn: true });
    expect(table.Column(0)).toEqual(["Zed", "lamp 9", "lamp 10", "Mid", "Rim"]);
    Fire(table.Heading(0), "click");
    Fire(table.Heading(0), "click");
    Fire(table.Heading(0), "click");
    expect(table.Column(0)).toEqual(["lamp 9", "lamp 10", "Mid", "Rim", "Zed"]);
  });

  test.each(["reads", "closes over"])("stays shown until they filter again, by a filter that %s the text", (how) => {
    const items = ["ab", "abc", "x"].map((name, id) => ({ id, name: new MutableValue(name) }));
    const [search, other] = [new MutableValue("a"), new MutableValue(0)];
    const Body = () => {
      const text = how === "reads" ? undefined : search.Value;
      const filter = ({ name }: (typeof items)[0]): boolean => name.Value.includes(text ?? search.Value);
      return Table(items, ({ id }) => id, [{ key: "name" }], { filter, label: `${other.Value}` });
    };
    const table = Drive(WithState(Body));
    table.Click(0, 0);
    table.Press("z", "Enter");
    other.Value++;
    expect(table.Column(0)).toEqual(["z", "abc"]);
    search.Value = how === "reads" ? "ab" : "x";
    expect(table.Column(0)).toEqual([how === "reads" ? "abc" : "x"]);
  });
});

test("an input method composes in a box that already has the focus, and keeps Enter, Tab and Escape", () => {
  const { table, lamps } = ShowLamps();
  table.Click(0, 0);
  const box = document.activeElement as HTMLTextAreaElement;
  const Composing = (key: string): boolean =>
    Fire(document.activeElement!, "keydown", { key, isComposing: true }).defaultPrevented;
  expect(Fire(box, "keydown", { key: "k", keyCode: 229 } as KeyboardEventInit).defaultPrevented).toBe(false);
  box.value = "か";
  box.dispatchEvent(new InputEvent("input", { bubbles: true, isComposing: true }));
  expect([["Enter", "Tab", "Escape"].some(Composing), document.activeElement]).toEqual([false, box]);
  box.dispatchEvent(new CompositionEvent("compositionend", { bubbles: true }));
  expect([["Enter", "Tab", "Escape"].some(Composing), table.editor!.value]).toEqual([false, "か"]);
  table.Press("Enter");
  expect(lamps[0]!.name).toBe("か");
});
