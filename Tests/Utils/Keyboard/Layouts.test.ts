import { Element } from "lithium-ts/Common";
import { History, Undoable } from "lithium-ts/Editor";
import { Box, MenuButton } from "lithium-ts/Layout";
import { IsShortcut, OnKey, ShortcutText, TypedCharacter } from "lithium-ts/Utils";
import { Show } from "../../Support";
import { Send, UseLayout } from "./Support";

/** Whether a shortcut fires for a press on an element. `OnKey` and a closed menu must agree. */
function Fires(shortcut: string, press: string, tag: "button" | "input" | "textarea" | "select"): boolean {
  const [onKey, onSelect] = [jest.fn(), jest.fn()];
  for (const owner of [
    Box().Manipulate(OnKey(shortcut, onKey, { global: true })),
    MenuButton("Menu", [{ label: "a", shortcut, onSelect }]),
  ]) {
    const shown = Show([Element(tag, { id: "focus" }), owner]);
    Send(shown.Find("#focus"), press);
    shown.Dispose();
  }
  expect(onSelect).toHaveBeenCalledTimes(onKey.mock.calls.length);
  return onKey.mock.calls.length === 1;
}

test.each([
  ["US", "Ctrl+Shift Digit1 !", "Ctrl+Shift+1", "Ctrl+1"],
  ["US", "Ctrl+Shift Digit1 !", "Ctrl+!", "!"],
  ["US", "Ctrl+Shift Slash ?", "Ctrl+Shift+/", "Ctrl+/"],
  ["US", "Ctrl+Shift Equal +", "Ctrl++", "Ctrl+="],
  ["US", "Ctrl+Alt KeyZ z", "Ctrl+Alt+Z", "Z"],
  ["US", "- Numpad1 End", "End", "1"],
  ["US international", "Ctrl Backquote Dead", "Ctrl+`", "`"],
  ["French", "Ctrl Digit2 é", "Ctrl+2", "Ctrl+Shift+2"],
  ["French", "Ctrl Digit1 &", "Ctrl+1", "Ctrl+7"],
  ["French", "Shift Digit1 1", "1", "!"],
  ["French", "Ctrl KeyW z", "Mod+Z", "Mod+W"],
  ["French", "Ctrl KeyM ,", "Mod+,", "Mod+M"],
  ["French", "- BracketLeft Dead", "Dead", "["],
  ["German", "Ctrl KeyY z", "Mod+Z", "Mod+Y"],
  ["German", "Ctrl Semicolon ö", "Ctrl+Ö", "Ctrl+;"],
  ["German", "Ctrl Minus ß", "Ctrl+ß", "Ctrl+-"],
  ["German", "Ctrl+Shift Slash _", "Ctrl+Shift+-", "Ctrl+Shift+/"],
  ["German", "Ctrl+Shift Period :", "Ctrl+Shift+.", "Ctrl+Shift+;"],
  ["German", "Ctrl+Alt+AltGr Digit8 [", "[", "Ctrl+Alt+8"],
  ["German on Linux", "AltGr KeyQ @", "@", "Q"],
  ["Polish", "Ctrl+Alt+AltGr KeyZ ż", "Ż", "Ctrl+Alt+Z"],
  ["Dvorak", "Ctrl Slash z", "Mod+Z", "Mod+/"],
  ["Dvorak", "Ctrl KeyZ ;", "Mod+;", "Mod+Z"],
  ["Dvorak", "Ctrl+Shift KeyW <", "Mod+Shift+,", "Mod+Shift+W"],
  ["Bépo", "- KeyW é", "É", "W"],
  ["Turkish", "Ctrl KeyI ı", "Mod+I", "I"],
  ["Russian", "- KeyW ц", "W", "Shift+W"],
  ["Russian", "Ctrl+Shift KeyZ Я", "Mod+Shift+Z", "Mod+Z"],
  ["Russian", "Ctrl BracketLeft х", "Mod+[", "Mod+X"],
  ["Greek", "Ctrl KeyS σ", "Mod+S", "S"],
  ["Greek", "Ctrl KeyQ ; 81", "Mod+Q", "Q"],
  ["Hindi", "- KeyS े", "S", "Shift+S"],
  ["Mac", "Alt Digit3 £", "Alt+3", "3"],
  ["Mac", "Alt KeyE Dead", "Alt+E", "E"],
  ["Mac", "Alt Space \u00a0", "Alt+Space", "Space"],
  ["Mac", "Meta+Alt KeyS ß", "Mod+Alt+S", "Mod+S"],
  ["Mac with Firefox", "Alt+AltGr KeyS ß", "Alt+S", "S"],
  ["French Mac", "Alt KeyQ æ 65", "Alt+A", "Alt+Q"],
  ["German Mac", "Alt KeyL @ 76", "Alt+L", "L"],
  ["German Mac", "Alt Digit5 [", "[", "5"],
])("on %s, %s is %s and not %s", (layout, press, right, wrong) => {
  UseLayout(layout);
  expect([Fires(right, press, "button"), Fires(wrong, press, "button")]).toEqual([true, false]);
});

test.each([
  ["Russian", "Ctrl KeyA ф", "Mod+A", "input", false],
  ["Russian", "- KeyW ц", "W", "input", false],
  ["Russian", "Ctrl KeyS ы", "Mod+S", "input", true],
  ["Greek", "Ctrl KeyV ω", "Mod+V", "textarea", false],
  ["Dvorak", "Ctrl KeyI c", "Mod+C", "input", false],
  ["Dvorak", "Ctrl KeyC j", "Mod+J", "input", true],
  ["Polish", "Ctrl+Alt+AltGr KeyZ ż", "Ctrl+Alt+Z", "input", false],
  ["Polish", "Ctrl+Alt KeyZ ż", "Ctrl+Alt+Z", "input", false],
  ["US", "Ctrl+Alt KeyZ z", "Ctrl+Alt+Z", "input", true],
  ["US", "Alt KeyS s", "Alt+S", "input", true],
  ["US", "Alt Numpad1 1", "Alt+1", "input", false],
  ["US", "Shift Insert Insert", "Shift+Insert", "input", false],
  ["US", "- Enter Enter", "Enter", "input", true],
  ["US", "- Enter Enter", "Enter", "textarea", false],
  ["US", "Ctrl Enter Enter", "Mod+Enter", "textarea", true],
  ["Mac", "Alt Digit3 £", "Alt+3", "input", false],
  ["Mac", "Alt KeyE Dead", "Alt+E", "input", false],
  ["Japanese Mac", "- Enter Enter 229", "Enter", "input", false],
  ["US", "Ctrl KeyZ z", "Mod+Z", "select", true],
  ["US", "- Delete Delete", "Delete", "select", true],
  ["US", "- KeyZ z", "Z", "select", false],
  ["US", "- ArrowDown ArrowDown", "ArrowDown", "select", false],
] as const)("on %s, whether %s fires %s in a %s is %s", (layout, press, shortcut, tag, fires) => {
  UseLayout(layout);
  expect(Fires(shortcut, press, tag)).toBe(fires);
});

test.each([
  ["Ctrl KeyZ я", 0],
  ["Ctrl KeyY z", 0],
  ["Ctrl KeyZ ;", 1],
  ["Ctrl+Alt+AltGr KeyZ ż", 1],
  ["Ctrl KeyZ z 229", 1],
])("after %s a history is at step %i", (press, position) => {
  const history = new History();
  history.Add({ Undo() {}, Redo() {} });
  Send(Show(Box(Element("button")).Manipulate(Undoable(history))).Find("button"), press);
  expect(history.Position).toBe(position);
});

test.each([
  ["- KeyW ц", "ц"],
  ["Ctrl+Alt+AltGr KeyZ ż", "ż"],
  ["- KeyA 𐐨", "𐐨"],
  ["Ctrl KeyA a", undefined],
  ["- Equal Dead", undefined],
  ["- F2 F2", undefined],
  ["- KeyA a 229", undefined],
])("%s types %s", (press, character) => {
  expect(TypedCharacter(Send(document.body, press))).toBe(character);
});

test("an event with no key, as autofill sends, is no shortcut", () => {
  expect(IsShortcut(new Event("keydown") as KeyboardEvent, "A")).toBe(false);
});

test("an unknown modifier is refused", () => {
  expect(() => ShortcutText("Cmd+S")).toThrow('"cmd" in the shortcut "Cmd+S" is no modifier');
});
