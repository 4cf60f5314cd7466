import { ProvideKeymap, Scope, type IKeymapOptions, type Keymap } from "lithium-ts/Commands";
import { History, HistoryCommands, RememberStored, Undoable } from "lithium-ts/Editor";
import { CommandButton, MenuButton } from "lithium-ts/Layout";
import { MutableValue, WithState, type IComponent, type IValueSource } from "lithium-ts/Runtime";
import { NormalShortcut, PressedShortcut, IsShortcut } from "lithium-ts/Utils";
import { Show, Warnings } from "../Support";
import { Send, UseLayout } from "../Utils/Keyboard/Support";
import { All, Area, Focus, Noting, Press, ran, Texts } from "./Support";

const [Save, Open] = [Noting("save", "Mod+S"), Noting("open", "Mod+O")];

function ShowWith(overrides: IValueSource<Keymap>, content?: IComponent, options?: IKeymapOptions): void {
  Show(
    WithState(() => {
      ProvideKeymap(overrides, options);
      return Area("app", content).Manipulate(Scope([Save, Open], { global: true }));
    }),
  );
}

test("keys, menus and buttons follow a keymap", () => {
  const keymap = new MutableValue<Keymap>({});
  const open = new MutableValue(false);
  ShowWith(keymap, Area("bar", CommandButton(Save), MenuButton("File", [Save, Open], { open })));
  keymap.Value = { save: ["F2", "Mod+K S"], open: [] };
  Press("Ctrl+s Ctrl+o F2 Ctrl+k s");
  expect(ran).toEqual(["save", "save"]);
  open.Value = true;
  expect([Texts("kbd"), All("button")[0]!.ariaKeyShortcuts]).toEqual([["F2"], "F2"]);
  keymap.Value = {};
  expect(Texts("kbd")).toEqual(["Ctrl+S", "Ctrl+O"]);
});

test("a key that the user gave beats one that a command came with", () => {
  ShowWith({ Value: { open: ["Mod+S"] } });
  Press("Ctrl+s");
  expect(ran).toEqual(["open"]);
});

test.each<[unknown, RegExp, string[]]>([
  [{ gone: ["F3"], open: ["F2"] }, /"gone", and no command/, ["save", "open"]],
  [{ save: ["Hyper+S"], open: ["F2"] }, /"save".*"hyper".*no modifier/, ["save", "open"]],
  [{ save: ["Mod+Banana"], open: "F2" }, /"Banana".*no key/, ["save", "open"]],
  [{ open: [7, "F2"] }, /"open".*no number/, ["save", "open"]],
  [{ save: null, open: ["F2"] }, /"save"/, ["save", "open"]],
  [JSON.parse('{ "__proto__": ["F3"], "open": ["F2"] }'), /"__proto__"/, ["save", "open"]],
  [["F2"], /no object/, ["save"]],
])("the keymap %j loses only its bad entry, says so once, and is left as it is", (stored, message, expected) => {
  const keymap = new MutableValue(stored as Keymap);
  const before = JSON.stringify(stored);
  ShowWith(keymap);
  keymap.NotifyChanged();
  Press("Ctrl+s F2 F3");
  expect([ran, Warnings(), JSON.stringify(keymap.Value)]).toEqual([expected, [expect.stringMatching(message)], before]);
});

test("onError hears of a bad entry in place of the console", () => {
  const onError = jest.fn();
  ShowWith({ Value: { save: [""] } }, undefined, { onError });
  expect([onError.mock.calls, Warnings()]).toEqual([[[expect.any(Error)]], []]);
});

test("an id that the app expects later is no fault", () => {
  ShowWith({ Value: { "show.later": ["F3"], gone: ["F4"] } }, undefined, {
    isExpected: (id) => id.startsWith("show."),
  });
  expect(Warnings()).toEqual([expect.stringContaining('"gone"')]);
});

test("a keymap outlasts the page through RememberStored", () => {
  const App = WithState(() => {
    const keymap = ProvideKeymap(RememberStored<Keymap>("keys", {}));
    const Bind = Noting("bind", "B", { run: () => (keymap.Overrides = { save: ["F2"] }) });
    return Area("app").Manipulate(Scope([Save, Bind], { global: true }));
  });
  const first = Show(App);
  Press("b");
  first.Dispose();
  Show(App);
  Press("F2");
  expect(ran).toEqual(["save"]);
});

test("a history's own keys follow the keymap too", () => {
  const [history, value] = [new History(), new MutableValue(0)];
  history.Follow(value);
  for (const next of [1, 2, 3]) value.Value = next;
  const panel = Area("panel").Manipulate(Undoable(history));
  ShowWith(
    { Value: { "edit.undo": ["Mod+U", "Mod+K U"] } },
    Area("editor", panel).Manipulate(Scope(HistoryCommands(history))),
  );
  Focus("panel");
  Press("Ctrl+z");
  expect(value.Value).toBe(3);
  Press("Ctrl+u Ctrl+k u");
  expect(value.Value).toBe(1);
});

test("the ways to write a shortcut have one normal form", () => {
  UseLayout("US");
  expect(["shift+mod+s", "Ctrl+Shift+S"].map(NormalShortcut)).toEqual(["Ctrl+Shift+S", "Ctrl+Shift+S"]);
  expect(["mod++  pageup", "Ctrl+ "].map(NormalShortcut)).toEqual(["Ctrl++ PageUp", "Ctrl+Space"]);
});

test.each([
  ["US", "Ctrl+Shift KeyS S", "Mod+Shift+S"],
  ["US", "Ctrl+Shift Digit1 !", "Mod+Shift+1"],
  ["US", "Shift Slash ?", "?"],
  ["US", "Ctrl+Shift Equal +", "Mod++"],
  ["US", "Ctrl NumpadAdd +", "Mod++"],
  ["US", "- Space Space", "Space"],
  ["US", "Shift ShiftLeft Shift", undefined],
  ["US Mac", "Meta KeyS s", "Mod+S"],
  ["US Mac", "Ctrl+Alt Digit3 £", "Ctrl+Alt+3"],
  ["US Mac", "Alt KeyE Dead", "Alt+E"],
  ["Russian", "Ctrl KeyS ы", "Mod+S"],
  ["French", "Ctrl Digit2 é", "Mod+2"],
  ["French", "Ctrl Digit6 -", "Mod+-"],
  ["German", "Ctrl+Alt+AltGr Digit8 [", "["],
  ["German", "- Minus ß", "ß"],
  ["German", "- Equal Dead", undefined],
])("on %s, %s is recorded as %s, which it then fits", (layout, press, expected) => {
  UseLayout(layout);
  const event = Send(document.body, press);
  expect(PressedShortcut(event)).toBe(expected);
  if (expected) expect(IsShortcut(event, expected)).toBe(true);
});
