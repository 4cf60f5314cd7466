import { Element } from "lithium-ts/Common";
import { History, Undoable } from "lithium-ts/Editor";
import { Dropdown, TextField } from "lithium-ts/Fields";
import { Box, Dialog, ListView, MenuButton } from "lithium-ts/Layout";
import { MutableValue, WithState } from "lithium-ts/Runtime";
import { DefineManipulator, ListenForShortcuts, OnKey, TrapShortcuts } from "lithium-ts/Utils";
import { Fire, Show } from "../../Support";
import { Send } from "./Support";

let log: string[];
beforeEach(() => (log = []));
const Logs = (keys: string, name = keys, global = false) => OnKey(keys, () => log.push(name), { global });
const Item = (label: string, shortcut?: string) => ({ label, shortcut, onSelect: () => log.push(label) });

function Recorded(steps: number): History {
  const history = new History();
  for (let step = 0; step < steps; step++) history.Add({ Undo() {}, Redo() {} });
  return history;
}

test("the innermost enabled shortcut takes a press, and no other runs", () => {
  const Inner = (disabled: boolean) =>
    Box(Element("button")).Manipulate(!disabled && Logs("F2", "inner"), Logs("F2", "global", true));
  const Tree = (disabled: boolean) => [
    MenuButton("Menu", [Item("menu", "F2")]),
    Element("main", Inner(disabled)).Manipulate(Logs("F2", "outer")),
  ];
  const shown = Show(Tree(false));
  Send(shown.Find("main button"), "- F2 F2");
  shown.Update(Tree(true));
  Send(shown.Find("main button"), "- F2 F2");
  Send(document.body, "- F2 F2");
  expect(log).toEqual(["inner", "outer", "menu"]);
});

test.each([
  ["Ctrl Digit6 -", "Ctrl+6", "Ctrl+-"],
  ["Ctrl+Shift Digit1 1", "Ctrl+1", "Ctrl+Shift+1"],
  ["- KeyW ц", "W", "Ц"],
])("%s passes over %s for %s, which fits better, for as long as that is there", (press, loose, exact) => {
  const inner = Element("button").Manipulate(Logs(loose));
  const button = Show(inner).Find("button");
  const menu = Show(MenuButton("Menu", [Item(exact, exact)]));
  Send(button, press);
  menu.Dispose();
  Send(button, press);
  expect(log).toEqual([exact, loose]);
});

test("a manipulator of one's own can make a chord of its shortcuts", () => {
  const Chord = DefineManipulator((element, _, scope) => {
    let isBegun = false;
    const first = { keys: "Ctrl+K", run: () => (isBegun = true) };
    const second = { keys: "Ctrl+S", run: () => ((isBegun = false), log.push("chord")) };
    return ListenForShortcuts(element, scope, () => [isBegun ? second : first]);
  });
  const button = Show(Element("button").Manipulate(Chord(), Logs("Ctrl+S", "save", true))).Find("button");
  for (const press of ["Ctrl KeyK л", "Ctrl KeyS ы", "Ctrl KeyS ы"]) Send(button, press);
  expect(log).toEqual(["chord", "save"]);
});

test("nothing behind a dialog runs, wherever the focus is, and what is in it does", () => {
  const [history, open] = [Recorded(1), new MutableValue(true)];
  const dialog = Dialog("Title", Element("a").Manipulate(Logs("F3", "inside", true)), { open });
  const shown = Show(
    Box(MenuButton("Menu", [Item("menu", "F2")]), dialog).Manipulate(
      Logs("Delete", "global", true),
      Logs("F4", "ancestor"),
      Undoable(history, { global: true }),
    ),
  );
  const presses = ["- F2 F2", "- F3 F3", "- F4 F4", "- Delete Delete", "Ctrl KeyZ z"];
  for (const target of [shown.Find("a"), document.body]) for (const press of presses) Send(target, press);
  expect([log.splice(0), history.Position]).toEqual([["inside", "inside"], 1]);
  open.Value = false;
  for (const press of presses) Send(shown.Find("button"), press);
  expect([log, history.Position]).toEqual([["menu", "ancestor", "global"], 0]);
});

test("a modal of one's own shuts out the page by TrapShortcuts, or by aria-modal around the focus", () => {
  const shown = Show(Element("p", { "aria-modal": true }));
  Show(Box().Manipulate(Logs("F2", "page", true)));
  Send(shown.Find("p"), "- F2 F2");
  const trap = Show(Box().Manipulate(TrapShortcuts(), Logs("F2", "trap", true)));
  Send(document.body, "- F2 F2");
  trap.Dispose();
  Send(document.body, "- F2 F2");
  expect(log).toEqual(["trap", "page"]);
});

test.each([false, true])("the manual's Edit menu undoes one step from a dropdown, with Undoable %s", (isUndoable) => {
  const history = new History();
  const edit = WithState(() =>
    MenuButton("Edit", [
      { label: "Undo", shortcut: "Mod+Z", disabled: !history.CanUndo, onSelect: () => history.Undo() },
      { label: "Redo", shortcut: "Mod+Shift+Z", disabled: !history.CanRedo, onSelect: () => history.Redo() },
    ]),
  );
  const size = new MutableValue("S");
  history.Follow(size);
  const shown = Show(
    Box(edit, Dropdown(size, { choices: ["S", "M", "L"] })).Manipulate(isUndoable && Undoable(history)),
  );
  size.Value = "M";
  size.Value = "L";
  const presses = ["Ctrl KeyZ z", "Ctrl KeyZ z", "Ctrl+Shift KeyZ Z"];
  expect(presses.map((press) => (Send(shown.Find("select"), press), size.Value))).toEqual(["M", "S", "M"]);
});

test("the Enter that ends a composition does not end the spell of typing", () => {
  const [name, history] = [new MutableValue(""), new History()];
  history.Follow(name);
  const input = Show(Box(TextField(name)).Manipulate(Undoable(history))).Find<HTMLInputElement>("input");
  for (const text of ["に", "にほ"]) {
    input.value = text;
    input.dispatchEvent(new InputEvent("input", { bubbles: true, inputType: "insertText" }));
    Send(input, "- Enter Enter 229");
    Fire(input, "keyup", { key: "Enter" });
  }
  Fire(input, "focusout");
  expect([name.Value, history.Steps.length]).toEqual(["にほ", 1]);
});

describe.each(["menu", "list"])("type-ahead in a %s", (sort) => {
  let clock: jest.SpyInstance;
  beforeEach(() => (clock = jest.spyOn(Event.prototype, "timeStamp", "get").mockReturnValue(1000)));
  afterEach(() => clock.mockRestore());

  const labels = ["Copy", "Delete all", "Delete selected", "Éditer", "Łuk", "Pole", "Połącz"];
  const Letters = (text: string) => [...text].map((letter) => `- KeyA ${letter === " " ? "Space" : letter}`);

  test.each([
    ["Delete selected", Letters("delete s")],
    ["Delete selected", Letters("dd")],
    ["Éditer", Letters("e")],
    ["Łuk", ["AltGr AltRight AltGraph", "Ctrl+Alt+AltGr KeyL ł"]],
    ["Połącz", [...Letters("po"), "Ctrl ControlLeft Control", "AltGr AltRight AltGraph", "Ctrl+Alt+AltGr KeyL ł"]],
    ["Delete selected", [...Letters("d"), "- Equal Dead", ...Letters("élete s")]],
    ["Copy", ["Ctrl KeyD d"]],
  ])("reaches %s by %j, and runs nothing", (label, presses) => {
    const items = labels.map((label) => Item(label));
    const shown = Show(sort === "menu" ? MenuButton("Menu", items) : ListView(labels, String, String));
    if (sort === "menu") shown.Find("button").click();
    else shown.Find("[role=option]").focus();
    for (const press of presses) Send(document.activeElement!, press);
    expect([document.activeElement!.textContent, log]).toEqual([label, []]);
  });
});

test("in a menu, Space chooses an item once the word has ended", () => {
  const clock = jest.spyOn(Event.prototype, "timeStamp", "get").mockReturnValue(1000);
  Show(MenuButton("Menu", [Item("Copy"), Item("Delete")], { initiallyOpen: true }));
  Send(document.activeElement!, "- KeyD d");
  clock.mockReturnValue(2000);
  Send(document.activeElement!, "- Space Space");
  clock.mockRestore();
  expect(log).toEqual(["Delete"]);
});
