import { CommandsAt, Scope, TargetOf } from "lithium-ts/Commands";
import { Element, SaveIcon } from "lithium-ts/Common";
import { History, HistoryCommands, Undoable } from "lithium-ts/Editor";
import { FloatField } from "lithium-ts/Fields";
import { CommandButton, ContextMenu, MenuBar, MenuButton } from "lithium-ts/Layout";
import { MutableValue, WithState, type Child } from "lithium-ts/Runtime";
import { ProvideTranslations } from "lithium-ts/Utils";
import { Fire, Show } from "../Support";
import { All, Area, Click, Focus, Named, Noting, Press, ran, Texts, Type } from "./Support";

const Item = (text: string): HTMLElement => Named("[role=menu] [role^=menuitem]", text);
const Focused = (): string => document.activeElement!.id || document.activeElement!.textContent;

describe("a command in a menu", () => {
  test("shows its label, state and shortcut, and follows them", () => {
    const isOn = new MutableValue(false);
    const items = [
      Noting("Save", ["Mod+S", "F2"], { enabled: () => isOn.Value }),
      Noting("Show grid", "Mod+K G", { checked: () => isOn.Value, menuLabel: "Grid" }),
      { command: Noting("Delete", "Delete"), label: "Delete lamp" },
    ];
    Show(MenuButton("File", items, { initiallyOpen: true }));
    const State = (): unknown[] => [Item("Save").ariaDisabled, Item("Grid").ariaChecked];
    expect(Texts("[role^=menuitem]")).toEqual(["SaveCtrl+S", "GridCtrl+K G", "Delete lampDelete"]);
    expect(State()).toEqual(["true", "false"]);
    isOn.Value = true;
    expect(State()).toEqual([null, "true"]);
    Press("F2");
    expect([ran, All("[role=menu]")]).toEqual([["Save"], []]);
  });

  test("leaves its keys to its scope while the menu is closed", () => {
    const Delete = Noting("delete", "Delete");
    Show([MenuButton("Edit", [Delete]), Area("tree").Manipulate(Scope([Delete])), Area("view")]);
    Focus("view");
    Press("Delete");
    expect(ran).toEqual([]);
  });

  test("can be the one of its id that is nearest to the focus", () => {
    const Panel = (id: string) => Area(id).Manipulate(Scope([Noting("delete", "Delete", { run: () => ran.push(id) })]));
    const Items = () => CommandsAt(TargetOf(document) ?? document.body).filter(({ Id }) => Id === "delete");
    Show([MenuBar([{ label: "Edit", items: Items }]), Panel("tree"), Panel("view")]);
    for (const id of ["view", "tree"]) {
      Focus(id);
      Press("F10 ArrowDown Enter");
    }
    expect(ran).toEqual(["view", "tree"]);
  });

  test("whose state throws is reported once, and the menu works", () => {
    const onError = jest.fn();
    const broken = Noting("broken", undefined, { enabled: () => JSON.parse("{") });
    Show(MenuButton("File", [broken, Noting("sound")], { initiallyOpen: true }), { onError });
    expect(Item("broken").ariaDisabled).toBe("true");
    Click(Item("sound"));
    expect([ran, onError.mock.calls.length]).toEqual([["sound"], 1]);
  });
});

describe("a command acts on what had the focus, and finds its edit committed", () => {
  const width = new MutableValue(1);
  const Save = Noting("Save", undefined, {
    run: (target) => ran.push(`${width.Value} ${target?.localName} ${document.activeElement === target}`),
  });
  const Button = (text: string): HTMLElement => Named("button", text);
  const PressInSafari = (button: HTMLElement): void => {
    Fire(button, "pointerdown");
    (document.activeElement as HTMLElement).blur();
    Fire(button, "click", { detail: 1 });
  };

  test.each<[string, Child, () => unknown]>([
    ["from a menu", MenuButton("File", [Save]), () => [Click(Button("File")), Click(Item("Save"))]],
    ["from a menu in Safari", MenuButton("File", [Save]), () => [PressInSafari(Button("File")), Click(Item("Save"))]],
    ["from a button", CommandButton(Save), () => Click(Button("Save"))],
    ["from a button in Safari", CommandButton(Save), () => PressInSafari(Button("Save"))],
    ["from a button that takes no focus", CommandButton(Save), () => Button("Save").click()],
    [
      "from a context menu",
      ContextMenu(Element("p"), [Save]),
      () => [Fire(All("p")[0]!, "contextmenu", { button: 2 }), Click(Item("Save"))],
    ],
    [
      "from a submenu of a menu bar, by keys",
      MenuBar([
        { label: "Edit", items: [{ label: "Other" }] },
        { label: "File", items: () => [{ label: "More", items: [Save] }] },
      ]),
      () => Press("F10 ArrowDown ArrowRight ArrowRight Enter"),
    ],
  ])("%s", (_, control, Choose) => {
    width.Value = 1;
    const box = Show([FloatField(width, { label: "Width" }), control]).Find("input");
    box.focus();
    Type("42");
    Choose();
    expect(ran).toEqual(["42 input true"]);
    expect(document.activeElement).toBe(box);
  });

  test("and whoever came to a button by the keyboard stays on it", () => {
    Show([Area("view"), CommandButton(Save), MenuButton("File", [Save])]);
    width.Value = 1;
    Focus("view");
    Button("Save").focus();
    Button("Save").click();
    expect(Focused()).toBe("Save");
    Button("File").focus();
    Press("ArrowDown Enter");
    expect([ran, Focused()]).toEqual([["1 div true", "1 div true"], "File"]);
  });
});

test("a command's button shows its state, and its tooltip the shortcut", () => {
  const isOn = new MutableValue(false);
  const Save = Noting("Save", ["Mod+S", "Mod+K S"], {
    icon: SaveIcon,
    enabled: () => isOn.Value,
    checked: () => isOn.Value,
  });
  const button = Show(CommandButton(Save, { iconOnly: true })).Find<HTMLButtonElement>("button");
  expect([button.disabled, button.ariaPressed, button.ariaLabel, button.textContent]).toEqual([
    true,
    "false",
    "Save",
    "",
  ]);
  isOn.Value = true;
  expect([button.disabled, button.ariaPressed, button.ariaKeyShortcuts]).toEqual([false, "true", "Control+S"]);
  jest.useFakeTimers();
  Fire(button, "pointerenter");
  jest.advanceTimersByTime(500);
  jest.useRealTimers();
  expect(Texts("[role=tooltip]")).toEqual(["Save Ctrl+S"]);
});

describe("a menu bar", () => {
  function ShowBar(): void {
    const Menu = (label: string, disabled = false) => ({
      label,
      disabled,
      items: [Noting(`${label} 1`), { label: `${label} 2` }],
    });
    Show([MenuBar([Menu("File"), Menu("Edit"), false, Menu("Tools", true), Menu("View")]), Area("view")]);
    Focus("view");
  }

  test("is one stop for Tab, with the roles of its pattern", () => {
    ShowBar();
    const items = All("[role=menubar]>[role=menuitem]");
    expect(items.map((item) => `${item.tabIndex} ${item.ariaHasPopup}`)).toEqual([
      "0 menu",
      "-1 menu",
      "-1 menu",
      "-1 menu",
    ]);
  });

  test.each([
    ["F10", "File"],
    ["F10 F10", "view"],
    ["F10 ArrowLeft", "View"],
    ["F10 End ArrowRight", "File"],
    ["F10 e", "Edit"],
    ["F10 ArrowUp", "File 2"],
    ["F10 ArrowUp Enter", "view"],
    ["F10 ArrowDown ArrowRight ArrowRight", "View 1"],
    ["F10 ArrowDown ArrowLeft Escape", "View"],
    ["F10 ArrowDown ArrowRight Escape Escape", "view"],
  ])("after %s has the focus on %s", (keys, focused) => {
    ShowBar();
    Press(keys);
    expect(Focused()).toBe(focused);
    expect(All("[role=menu]")).toHaveLength(/\d/.test(focused) ? 1 : 0);
  });
});

describe("a history's commands", () => {
  function Edited(): [History, MutableValue<number>] {
    const [history, value] = [new History(), new MutableValue(0)];
    history.Follow(value, { name: "Move" });
    for (const next of [1, 2, 3]) value.Value = next;
    return [history, value];
  }

  test.each([false, true])("take one step at a press, beside the history's own keys (global: %s)", (global) => {
    const [history, value] = Edited();
    const commands = HistoryCommands(history);
    Show(
      Area("app", Area("panel").Manipulate(Undoable(history, { global }))).Manipulate(
        Scope(commands, { global: true }),
      ),
    );
    Focus("panel");
    Press("Ctrl+z");
    Focus("app");
    Press("Ctrl+z");
    expect(value.Value).toBe(1);
    Press("Ctrl+y");
    expect(value.Value).toBe(2);
  });

  test("name their step in a menu, in the app's language", () => {
    const [history] = Edited();
    Show(
      WithState(() => {
        ProvideTranslations({ "Undo {name}": "{name} rückgängig" });
        return MenuButton("Edit", HistoryCommands(history), { initiallyOpen: true });
      }),
    );
    expect(Texts("[role=menuitem]>span")).toEqual(["Move rückgängig", "Redo"]);
    expect(Item("Redo").ariaDisabled).toBe("true");
  });

  test("leave the undo of text that is being typed to the browser, and wait for a drag", () => {
    const [history, value] = Edited();
    const app = Area("app", Element("input")).Manipulate(Scope(HistoryCommands(history)), Undoable(history));
    Show(app).Find("input").focus();
    Type("a");
    expect(Press("Ctrl+z").defaultPrevented).toBe(false);
    Focus("app");
    Fire(document.activeElement!, "pointerdown");
    Press("Ctrl+z");
    expect(value.Value).toBe(3);
  });
});
