import { ProvideKeymap, Scope, type Keymap } from "lithium-ts/Commands";
import { History } from "lithium-ts/Editor";
import { MutableValue, WithState } from "lithium-ts/Runtime";
import { KeymapEditor } from "lithium-ts/Workbench";
import { Show } from "../Support";
import { All, Area, Click, Focus, Named, Noting, Press, ran, Texts, Type } from "./Support";

const hasTree = new MutableValue(true);

function ShowEditor(stored: unknown = {}): MutableValue<Keymap> {
  const keymap = new MutableValue(stored as Keymap);
  const global = [Noting("Save", "Mod+S"), Noting("Open", "Mod+O"), Noting("Zen", "Mod+K Z")];
  const Panel = (id: string) => Area(id).Manipulate(Scope([Noting(`Delete in ${id}`, "Delete")]));
  const commands = [Noting("Closed")];
  hasTree.Value = true;
  Show(
    WithState(() => {
      ProvideKeymap(keymap);
      const tree = WithState(() => hasTree.Value && Panel("tree"));
      return Area("app", KeymapEditor({ commands }), tree, Panel("view")).Manipulate(Scope(global, { global: true }));
    }),
  );
  return keymap;
}

const Rows = (): string[] => Texts("[role=row]");
const Row = (title: string): string => Named("[role=row]", title).textContent;
const Use = (button: string): void => Click(Named("button", button));

test("it lists the commands of every scope and those it is given, and follows the scopes", () => {
  ShowEditor();
  expect(Rows()).toEqual([
    "Closed",
    "Delete in treeDelete",
    "Delete in viewDelete",
    "OpenCtrl+O",
    "SaveCtrl+S",
    "ZenCtrl+K Z",
  ]);
  hasTree.Value = false;
  expect(Rows()).toHaveLength(5);
});

test.each([
  ["sv", ["SaveCtrl+S"]],
  ["ctrl+k", ["ZenCtrl+K Z"]],
  ["Ctrl O", ["OpenCtrl+O"]],
])("a search for %s finds %j", (query, rows) => {
  ShowEditor();
  All("input")[0]!.focus();
  Type(query);
  expect(Rows()).toEqual(rows);
  Press("ArrowDown");
  expect(document.activeElement!.textContent).toBe(rows[0]);
});

test("it records a key, and a chord, while they run nothing", () => {
  const keymap = ShowEditor();
  Use("Change Ctrl+S");
  Press("Ctrl+Control Ctrl+o Ctrl+j F2");
  Press("F2", { repeat: true });
  Press("Enter");
  Use("Add a shortcut for “Save”");
  Press("Ctrl+k Shift+Shift Shift+S Enter");
  expect([keymap.Value, ran]).toEqual([{ Save: ["F2", "Mod+K Shift+S"] }, []]);
  Focus("app");
  Press("Ctrl+s F2 Ctrl+k Shift+S");
  expect(ran).toEqual(["Save", "Save"]);
});

test("Escape cancels and Tab leaves, and a button records Escape", () => {
  const keymap = ShowEditor();
  Use("Add a shortcut for “Closed”");
  expect(Press("F2 Tab").defaultPrevented).toBe(false);
  Press("Escape");
  expect([keymap.Value, All("dialog")]).toEqual([{}, []]);
  Use("Add a shortcut for “Closed”");
  Use("Use Escape");
  Press("Enter");
  expect(keymap.Value).toEqual({ Closed: ["Escape"] });
});

test("it shows conflicts, also with the start of a chord, but not between panels that lie apart", () => {
  ShowEditor({ Open: ["ctrl+s"], Closed: ["Mod+K"] });
  expect(Row("Save")).toContain("Ctrl+S also belongs to “Open”.");
  expect(Row("Open")).toContain("Ctrl+S also belongs to “Save”.");
  expect(Row("Closed")).toContain("Ctrl+K clashes with Ctrl+K Z of “Zen”.");
  expect(Row("Delete in tree")).not.toContain("also");
});

test("it warns while recording, and can take the keys from the others, as one step of a history", () => {
  const keymap = ShowEditor();
  const history = new History();
  history.Follow(keymap);
  Use("Change Ctrl+O");
  Press("Ctrl+s");
  expect(Texts("dialog [role=alert]")).toEqual(["Ctrl+S also belongs to “Save”."]);
  Use("Save and remove");
  expect(keymap.Value).toEqual({ Save: [], Open: ["Mod+S"] });
  history.Undo();
  expect([keymap.Value, Row("Open")]).toEqual([{}, "OpenCtrl+O"]);
});

test("it shows keys that the browser keeps, also in a chord", () => {
  ShowEditor({ Open: ["Mod+W"], Save: ["Mod+K Mod+T"] });
  expect(Row("Open")).toContain("keeps Ctrl+W for itself");
  expect(Row("Save")).toContain("keeps Ctrl+K Ctrl+T for itself");
});

test("the browser asks before keys that are being recorded close the page", () => {
  const IsAsked = (): boolean => !window.dispatchEvent(new Event("beforeunload", { cancelable: true }));
  ShowEditor();
  Use("Change Ctrl+S");
  expect(IsAsked()).toBe(false);
  Press("Ctrl+Control");
  expect(IsAsked()).toBe(true);
  Press("Escape");
  expect(IsAsked()).toBe(false);
});

test("it removes a shortcut, resets one command, and resets all in a way that can be taken back", () => {
  const keymap = ShowEditor({ Open: ["F3"], Zen: ["F4"] });
  Use("Remove Ctrl+S");
  Use("Reset “Open”");
  expect(keymap.Value).toEqual({ Save: [], Zen: ["F4"] });
  Use("Reset all");
  expect(keymap.Value).toEqual({});
  Use("Undo reset");
  expect(keymap.Value).toEqual({ Save: [], Zen: ["F4"] });
});

test("it says which stored entries are of no use, and keeps an unknown id until it is asked to remove that", () => {
  const keymap = ShowEditor({ gone: ["F3"], Save: ["Hyper+S", "F2"] });
  expect(Texts("[role=alert]")[0]).toMatch(/“gone”, which is not available.*“Hyper\+S”, saved for “Save”/);
  Use("Remove Ctrl+O");
  expect(keymap.Value).toEqual({ gone: ["F3"], Save: ["F2"], Open: [] });
  Use("Remove these");
  expect([keymap.Value, All("[role=alert]")]).toEqual([{ Save: ["F2"], Open: [] }, []]);
});

test("with no keymap above it, it says what to call", () => {
  expect(() => Show(KeymapEditor())).toThrow(/ProvideKeymap/);
});
