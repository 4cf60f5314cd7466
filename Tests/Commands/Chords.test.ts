import { Scope } from "lithium-ts/Commands";
import { Element } from "lithium-ts/Common";
import { History, Undoable } from "lithium-ts/Editor";
import { MenuButton } from "lithium-ts/Layout";
import { MutableValue, WithState } from "lithium-ts/Runtime";
import { OnKey, ProvideTranslations } from "lithium-ts/Utils";
import { Fire, Show, type IShown } from "../Support";
import { Send } from "../Utils/Keyboard/Support";
import { Area, Focus, Notice, Noting, Press, ran, Texts } from "./Support";

beforeEach(() => jest.useFakeTimers());
afterEach(() => jest.useRealTimers());

function ShowChords(): IShown {
  const inner = Area("inner", Element("input")).Manipulate(
    Scope([Noting("inner chord", "Mod+K I"), Noting("save", "Mod+S"), Noting("delete", "Delete")]),
    OnKey("Mod+S", () => ran.push("key")),
    OnKey(({ key }) => key === "x" && ran.push("handler")),
  );
  const menu = MenuButton("File", [{ label: "Old", shortcut: "I", onSelect: () => ran.push("item") }]);
  const outer = [Noting("outer chord", "Mod+K Mod+S"), Noting("grow", "Mod+K G", { repeat: true })];
  const shown = Show(Area("outer", inner, menu).Manipulate(Scope(outer, { global: true })));
  Focus("inner");
  return shown;
}

test("chords of several scopes may begin alike, and their second key runs nothing else", () => {
  ShowChords();
  Press("Ctrl+k");
  expect(Notice()).toBe("Ctrl+K was pressed. Waiting for the second key…");
  Press("Ctrl+Control Ctrl+s Ctrl+k i");
  expect(ran).toEqual(["outer chord", "inner chord"]);
  expect(Notice()).toBeUndefined();
});

test("a wrong second key runs nothing and says so, and the key after it works", () => {
  ShowChords();
  Press("Ctrl+k Delete");
  expect([ran, Notice()]).toEqual([[], "Ctrl+K Delete is no command."]);
  jest.advanceTimersByTime(500);
  expect(Texts("[aria-live]")).toEqual(["Ctrl+K Delete is no command."]);
  Press("Delete");
  expect(ran).toEqual(["delete"]);
  jest.advanceTimersByTime(3000);
  expect(Notice()).toBeUndefined();
});

test.each<[string, () => unknown]>([
  ["time", () => jest.advanceTimersByTime(3000)],
  ["Escape", () => Press("Escape")],
  ["a press of the pointer", () => Fire(document.body, "pointerdown")],
  ["a move of the focus", () => [Focus("outer"), Focus("inner")]],
  ["leaving the window", () => window.dispatchEvent(new Event("blur"))],
])("a chord that %s ends runs nothing, says so, and eats no later key", (_, End) => {
  ShowChords();
  Press("Ctrl+k");
  End();
  expect([ran, Notice()]).toEqual([[], "Ctrl+K was not finished, so nothing ran."]);
  Press("Ctrl+s");
  expect(ran).toEqual(["save"]);
});

test("in a text box, a character that finishes a chord is not typed, and any other is", () => {
  ShowChords().Find("input").focus();
  expect(Press("Ctrl+k i").defaultPrevented).toBe(true);
  expect(Press("Ctrl+k x").defaultPrevented).toBe(false);
  expect(ran).toEqual(["inner chord"]);
});

test("keys that are held stay the chord's, and repeat only a command that asks for it", () => {
  ShowChords();
  Press("Ctrl+k");
  Press("Ctrl+k Ctrl+k", { repeat: true });
  Press("Ctrl+s");
  Press("Ctrl+s Ctrl+s", { repeat: true });
  Press("Ctrl+k g");
  Press("g", { repeat: true });
  expect(ran).toEqual(["outer chord", "grow", "grow"]);
});

test("a chord works on a Russian layout", () => {
  const inner = ShowChords().Find("#inner");
  Send(inner, "Ctrl KeyK л");
  Send(inner, "Ctrl KeyS ы");
  expect(ran).toEqual(["outer chord"]);
});

test("a second key is not a history's Undo as well, even while the focus is on the body", () => {
  const [value, history] = [new MutableValue(0), new History()];
  history.Follow(value);
  value.Value = 1;
  const shown = Show(
    Area("app").Manipulate(Undoable(history), Scope([Noting("zen", "Mod+K Mod+Z")], { global: true })),
  );
  Focus("app");
  shown.Find("#app").blur();
  Press("Ctrl+k Ctrl+z");
  expect([ran, value.Value]).toEqual([["zen"], 1]);
});

test("a scope that goes takes its chord along", () => {
  const shown = ShowChords();
  Press("Ctrl+k");
  shown.Dispose();
  expect([Notice(), Press("a").defaultPrevented]).toEqual([undefined, false]);
});

test("an app can show what a chord says itself, in its own language", () => {
  const onChord = jest.fn();
  Show(
    WithState(() => {
      ProvideTranslations({ "{keys} was pressed. Waiting for the second key…": "{keys} …", Ctrl: "Strg" });
      return Area("app").Manipulate(Scope([Noting("a", "Mod+K A")], { global: true, onChord }));
    }),
  );
  Press("Ctrl+k");
  expect(Notice()).toBeUndefined();
  Press("a");
  expect(onChord.mock.calls).toEqual([["Strg+K …"], [undefined]]);
});
