import { ProvideKeymap, Scope, ShareScopes, type ICommand } from "lithium-ts/Commands";
import { Element } from "lithium-ts/Common";
import { FloatField } from "lithium-ts/Fields";
import { MenuBar } from "lithium-ts/Layout";
import { Link, Portal } from "lithium-ts/Portals";
import { MutableValue, WithState, type IMountOptions } from "lithium-ts/Runtime";
import { CommandPalette, OpenPalette, type ICommandPaletteOptions } from "lithium-ts/Workbench";
import { NewContainer, Settle, Show } from "../Support";
import { UseLayout } from "../Utils/Keyboard/Support";
import { All, Area, Click, Focus, Named, Noting, Press, ran, Texts, Type } from "./Support";

const Titles = (inside?: Document): string[] => Texts("[role=option]>span", inside);
const Active = (): string | undefined => Texts("[role=option][aria-selected=true]>span")[0];

function Open(commands: (ICommand | string)[], options?: ICommandPaletteOptions, mount?: IMountOptions): void {
  const all = commands.map((each) => (typeof each === "string" ? Noting(each) : each));
  Show(Area("app", CommandPalette(options)).Manipulate(Scope(all, { global: true })), mount);
  Focus("app");
  Press("F1");
}

test("it offers the enabled commands that were in force where the focus was", () => {
  const global = [Noting("Save", "Mod+S", { category: "File" }), Noting("Off", [], { enabled: () => false })];
  const panels = ["tree", "view"].map((id) =>
    Area(id).Manipulate(Scope([Noting(`In ${id}`), Noting("Unlisted", [], { palette: false })])),
  );
  Show(Area("app", ...panels, CommandPalette()).Manipulate(Scope(global, { global: true })));
  Focus("view");
  Press("Ctrl+Shift+P");
  expect(Titles()).toEqual(["File: Save", "In view"]);
  expect(Press("F1").defaultPrevented).toBe(true);
  Press("Escape");
  expect([All("dialog"), document.activeElement!.id, ran]).toEqual([[], "view", []]);
});

test.each([
  ["sa", "Save As", "Sa"],
  ["tws", "Toggle Wire Shading", "T W S"],
  ["wrshd", "Toggle Wire Shading", "W r Sh d"],
  ["shading wire", "Toggle Wire Shading", "Wire Shading"],
  ["ETE", "Été".normalize("NFD"), "Été"],
  ["sâve", "Save As", "Save"],
  ["grosse", "Größe ändern", "Größe"],
  ["andern", "Größe ändern", "ändern"],
  ["lacz", "Łącz", "Łącz"],
  ["ΑΝΟΙΓΜΑ", "Άνοιγμα", "Άνοιγμα"],
  ["елка", "Ёлка", "Ёлка"],
  ["istanbul", "🗺️ İstanbul", "İstanbul"],
  ["저장", "파일 저장", "저장"],
  ["<b>", "<b>Bold</b>", "<b>"],
])("%s finds %s first, and marks %s", (query, title, marked) => {
  Open([...new Set(["Pass All", "Save As", "Toggle Wire Shading", "Two Worlds", title])]);
  Type(query);
  expect([Active(), Texts("[aria-selected=true] mark").join(" ")]).toEqual([title.normalize(), marked]);
});

test("it says when nothing matches, and Enter then does nothing", () => {
  Open(["Save"]);
  Type("zzz(");
  Press("Enter");
  expect([ran, Texts("dialog")[0]]).toEqual([[], expect.stringContaining("No command matches.")]);
});

test("recent commands come first, unless another matches far better", () => {
  const recent = new MutableValue<readonly string[]>(["gone", "Sort by age"]);
  Open(["Cut", "Save", "Save all", "Sort by age", "Close all views"], { recent });
  Type("save al");
  Press("Enter F1");
  Type("close");
  Press("Enter F1");
  expect(recent.Value).toEqual(["Close all views", "Save all", "gone", "Sort by age"]);
  expect(Titles()).toEqual(["Close all views", "Save all", "Sort by age", "Cut", "Save"]);
  Type("save");
  expect(Titles()).toEqual(["Save all", "Save", "Close all views"]);
});

test("it shows present shortcuts as the platform writes them, and what is checked", () => {
  UseLayout("Mac");
  const commands = [Noting("Grid", "G", { checked: () => true }), Noting("Save", "Mod+S")];
  Show(
    WithState(() => {
      ProvideKeymap({ Value: { Grid: ["Mod+K Alt+G"] } });
      return Area("app", CommandPalette({ initiallyOpen: true })).Manipulate(Scope(commands));
    }),
  );
  expect(Texts("kbd")).toEqual(["⌘K ⌥G", "⌘S"]);
  expect(All("[role=option]").map(({ ariaChecked }) => ariaChecked)).toEqual(["true", null]);
});

test("keys reach any of 5,000 commands, of which few are in the DOM", () => {
  Open(Array.from({ length: 5000 }, (_, index) => `Command ${index}`));
  const After = (keys: string): unknown => (Press(keys), Active());
  expect(["ArrowUp", "ArrowDown ArrowDown", "PageDown", "Ctrl+End PageUp"].map(After)).toEqual(
    [4999, 1, 12, 4988].map((index) => `Command ${index}`),
  );
  expect(document.getElementById(document.activeElement!.getAttribute("aria-activedescendant")!)!.ariaPosInSet).toBe(
    "4989",
  );
  expect(Titles().length).toBeLessThan(30);
});

test("an Enter that is held, or an input method's, chooses nothing", () => {
  Open(["Save"]);
  Press("Enter", { repeat: true });
  Press("Enter", { isComposing: true });
  expect([ran, Titles()]).toEqual([[], ["Save"]]);
});

test.each<[string, () => unknown]>([
  ["its key", () => Press("F1")],
  ["a menu", () => [Click(Named("button", "View")), Click(Named("[role=menu]>*", "Show all"))]],
  ["an item of the app's own", () => [Click(Named("button", "View")), Click(Named("[role=menu]>*", "Own"))]],
])("opened by %s, its command acts on what had the focus, and finds its edit committed", (_, OpenIt) => {
  const [width, open] = [new MutableValue(1), new MutableValue(false)];
  const run = (target?: HTMLElement): unknown =>
    ran.push(`${width.Value} ${target === box} ${document.activeElement === box}`);
  const panel = Area("panel", FloatField(width, { label: "Width" })).Manipulate(Scope([Noting("Apply", [], { run })]));
  const bar = MenuBar([{ label: "View", items: [OpenPalette, { label: "Own", onSelect: () => (open.Value = true) }] }]);
  const box = Show([bar, panel, CommandPalette({ open })]).Find("input");
  box.focus();
  Type("42");
  OpenIt();
  Click(Named("[role=option]", "Apply"));
  expect([ran, open.Value]).toEqual([["42 true true"], false]);
});

test("a command that throws or rejects is reported, and the palette works on", async () => {
  const onError = jest.fn();
  const failing = [
    Noting("A", [], { run: () => JSON.parse("{") }),
    Noting("B", [], { run: () => Promise.reject(new Error()) }),
  ];
  Open([...failing, "C"], {}, { onError });
  for (const name of ["A", "B", "C"]) {
    Type(name);
    Press("Enter F1");
  }
  await Settle();
  expect([ran, onError.mock.calls.length]).toEqual([["C"], 2]);
});

test("it runs the latest definition of a command, and follows what is enabled", () => {
  const turn = new MutableValue(0);
  const Commands = (now: number): ICommand[] => [
    Noting("Early", [], { enabled: () => turn.Value > 0 }),
    Noting("Late", [], { run: () => ran.push(`turn ${now}`) }),
    Noting("Next"),
  ];
  Show(WithState(() => Area("app", CommandPalette()).Manipulate(Scope(Commands(turn.Value), { global: true }))));
  Press("F1 ArrowDown ArrowUp");
  turn.Value++;
  expect([Titles(), Active()]).toEqual([["Early", "Late", "Next"], "Late"]);
  Press("Enter");
  expect(ran).toEqual(["turn 1"]);
});

test("of two palettes, the one beside the focus opens", () => {
  Show(["a", "b"].map((id) => Area(id, CommandPalette({ placeholder: id })).Id(id)));
  Focus("b");
  Press("F1");
  expect(All("input").map(({ ariaLabel }) => ariaLabel)).toEqual(["b"]);
});

test("it opens in another window that has the focus, with the commands there", () => {
  const other = NewContainer().appendChild(document.createElement("iframe")).contentDocument!;
  const panel = Area("panel").Manipulate(Scope([Noting("In panel")]));
  const popOut = Portal(Element("div", panel).Manipulate(ShareScopes(document.body)), new Link(other.body));
  Show(Area("app", popOut, CommandPalette()).Manipulate(Scope([Noting("Save")], { global: true })));
  jest.spyOn(other, "hasFocus").mockReturnValue(true);
  other.getElementById("panel")!.focus();
  Press("F1", {}, other);
  expect([Titles(other), Titles()]).toEqual([["In panel", "Save"], []]);
  Press("Enter", {}, other);
  expect([ran, other.activeElement!.id]).toEqual([["In panel"], "panel"]);
  Focus("app");
  Press("F1");
  expect([Titles(other), Titles()]).toEqual([[], ["Save"]]);
});
