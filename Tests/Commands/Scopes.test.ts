import { CommandsAt, DefineCommand, FocusedShare, Scope, ShareScopes } from "lithium-ts/Commands";
import { Element } from "lithium-ts/Common";
import { FloatField } from "lithium-ts/Fields";
import { Dialog, MenuButton } from "lithium-ts/Layout";
import { Anchor, Link, Portal } from "lithium-ts/Portals";
import { MutableValue, WithState } from "lithium-ts/Runtime";
import { HasShortcut, OnKey, Ref } from "lithium-ts/Utils";
import { NewContainer, Settle, Show } from "../Support";
import { All, Area, Focus, Notice, Noting, Press, ran, Type } from "./Support";

describe("a command", () => {
  test("runs only while it is enabled, and returns its result", () => {
    const isOn = new MutableValue(false);
    const { Run } = DefineCommand({ id: "a", label: "A", enabled: () => isOn.Value, run: () => 7 });
    expect(Run()).toBeUndefined();
    isOn.Value = true;
    expect(Run()).toBe(7);
  });

  test.each([
    [{ id: "" }, /needs an id/],
    [{ label: undefined }, /"a" needs a label/],
    [{ run: undefined }, /function as its run/],
    [{ enabled: false }, /function as its enabled/],
    [{ checked: true }, /function as its checked/],
    [{ shortcut: "Cmd+S" }, /"cmd".*is no modifier/],
    [{ shortcut: "Esc" }, /"Esc".*is no key/],
    [{ shortcut: "Ctrl + S" }, /too many parts/],
    [{ shortcut: ["F2", "Mod+K Shift"] }, /"Shift".*is no key/],
  ])("with %j is refused", (fault, message) => {
    expect(() => DefineCommand({ id: "a", label: "A", run() {}, ...fault } as never)).toThrow(message);
  });

  test("that throws or rejects is reported, and leaves the others working", async () => {
    const onError = jest.fn();
    const [thrown, rejected, asked] = [new Error("thrown"), new Error("rejected"), new Error("asked")];
    const Throw = (error: Error) => (): never => {
      throw error;
    };
    const commands = [
      Noting("throws", "A", { run: Throw(thrown) }),
      Noting("rejects", "B", { run: () => Promise.reject(rejected) }),
      Noting("cannot tell", "C", { enabled: Throw(asked) }),
      Noting("works", "C"),
    ];
    Show(Area("app").Manipulate(Scope(commands)), { onError });
    Focus("app");
    Press("a b c c");
    await Settle();
    expect(onError.mock.calls.map(([error]) => error)).toEqual([thrown, asked, rejected]);
    expect(ran).toEqual(["works", "works"]);
  });

  test("repeats under a held key only if it asks for that", () => {
    Show(Area("app").Manipulate(Scope([Noting("once", "A"), Noting("again", "B", { repeat: true })])));
    Focus("app");
    Press("a");
    expect(Press("a a", { repeat: true }).defaultPrevented).toBe(true);
    Press("b");
    Press("b", { repeat: true });
    expect(ran).toEqual(["once", "again", "again"]);
  });

  test("that a key runs finds what was being typed committed, and its listeners told", () => {
    const width = new MutableValue(1);
    let copy = 1;
    width.Subscribe(() => (copy = width.Value));
    const Save = Noting("save", "Mod+S", { run: (target) => ran.push(`${copy} in ${target?.localName}`) });
    Show(Area("app", FloatField(width, { label: "Width" })).Manipulate(Scope([Save])))
      .Find("input")
      .focus();
    Type("42");
    Press("Ctrl+s");
    expect(ran).toEqual(["42 in input"]);
  });
});

describe("a scope", () => {
  test("is in force only while the focus is in it, unless it is global", () => {
    Show([
      Area("a").Manipulate(Scope([Noting("local", "L")]), Scope([Noting("global", "G")], { global: true })),
      Area("b"),
    ]);
    Focus("b");
    Press("l g");
    Focus("a");
    Press("l g");
    expect(ran).toEqual(["global", "local", "global"]);
  });

  test("gives a key to the innermost command that is enabled", () => {
    const isOn = new MutableValue(true);
    const inner = Area("inner").Manipulate(Scope([Noting("inner", "Delete", { enabled: () => isOn.Value })]));
    Show(Area("outer", inner).Manipulate(Scope([Noting("outer", "Delete")], { global: true })));
    Focus("inner");
    Press("Delete");
    isOn.Value = false;
    Press("Delete");
    expect(ran).toEqual(["inner", "outer"]);
  });

  test("shares a press with no OnKey and no menu", () => {
    const Save = Noting("save", "Mod+S");
    const menu = MenuButton("File", [Save, { label: "Old", shortcut: "Mod+S", onSelect: () => ran.push("item") }]);
    const key = OnKey("Mod+S", () => ran.push("key"), { global: true });
    Show(Area("app", menu).Manipulate(Scope([Save], { global: true }), Scope([Save]), key));
    Focus("app");
    Press("Ctrl+s");
    expect(ran).toEqual(["save"]);
  });

  test("follows its list, and leaves nothing behind", () => {
    const isSecond = new MutableValue(false);
    const [first, second] = [Noting("first", "A"), Noting("second", "A")];
    const shown = Show(
      WithState(() => Area("app").Manipulate(Scope([isSecond.Value ? second : first, false], { global: true }))),
    );
    Press("a");
    isSecond.Value = true;
    Press("a");
    shown.Dispose();
    Press("a");
    expect(ran).toEqual(["first", "second"]);
    expect(CommandsAt(document.body)).toEqual([]);
  });

  test("leaves typing to a text box, and Space to a button", () => {
    const scope = Scope([Noting("play", "Space"), Noting("all", "Mod+A"), Noting("save", "Mod+S")]);
    const shown = Show(Area("app", Element("input"), Element("button")).Manipulate(scope));
    shown.Find("input").focus();
    Press("Space Ctrl+a Ctrl+s");
    shown.Find("button").focus();
    Press("Space");
    Focus("app");
    Press("Space");
    expect(ran).toEqual(["save", "play"]);
  });

  test("is not in force behind a modal dialog", () => {
    const inside = Area("inside").Manipulate(Scope([Noting("inside", "I")]));
    const dialog = Dialog("Question", inside, { initiallyOpen: true });
    const shown = Show(Area("app", dialog).Manipulate(Scope([Noting("behind", "B")], { global: true })));
    Press("b i");
    expect(ran).toEqual(["inside"]);
    expect(CommandsAt(shown.Find("#inside")).map(({ Id }) => Id)).toEqual(["inside"]);
  });

  test("gets its keys from a widget that takes all those that no shortcut has", () => {
    const onKeyDown = (event: KeyboardEvent): void => {
      if (HasShortcut(event)) return;
      event.preventDefault();
      ran.push(`terminal ${event.key}`);
    };
    const scope = Scope([Noting("next", "F6"), Noting("grid", "G"), Noting("zen", "Mod+K Z")], { global: true });
    Show([Element("textarea", { onKeyDown }), Area("app").Manipulate(scope)])
      .Find("textarea")
      .focus();
    Press("F6 F7 g Ctrl+k z");
    expect(ran).toEqual(["next", "terminal F7", "terminal g", "zen"]);
  });

  test("refuses what is no command", () => {
    expect(() => Show(Area("app").Manipulate(Scope([{ id: "a" } as never])))).toThrow(/what DefineCommand returns/);
  });
});

describe("another document that shares the scopes", () => {
  function ShowShared(): Document {
    const other = NewContainer().appendChild(document.createElement("iframe")).contentDocument!;
    const home = new MutableValue<HTMLElement | null>(null);
    const panel = Area("panel").Manipulate(
      Scope([Noting("panel", "P")]),
      Scope([Noting("panel's global", "Q")], { global: true }),
    );
    const popOut = Portal(Element("div", panel).Manipulate(ShareScopes(home)), new Link(other.body));
    Show([
      Area("dock", Element("i").Manipulate(Ref(home)), popOut).Manipulate(Scope([Noting("dock", ["F6", "P"])])),
      Area("elsewhere").Manipulate(
        Scope([Noting("elsewhere", "E")]),
        Scope([Noting("chord", "Mod+K Mod+S")], { global: true }),
      ),
    ]);
    return other;
  }

  test("has those around its home, and the global ones, after its own", () => {
    const other = ShowShared();
    Press("p", {}, other);
    other.getElementById("panel")!.focus();
    Press("p F6 e Ctrl+k", {}, other);
    expect([Notice(other), Notice()]).toEqual([expect.stringContaining("Ctrl+K"), undefined]);
    Press("Ctrl+s", {}, other);
    expect(ran).toEqual(["dock", "panel", "dock", "chord"]);
  });

  test("can be given the dialog that a command opens there", () => {
    const other = ShowShared();
    const [link, open] = [new Link(), new MutableValue(false)];
    const run = (): void => {
      link.Container = FocusedShare(document.body);
      open.Value = true;
    };
    const scope = Scope([Noting("ask", "A", { run })], { global: true });
    Show(Area("app", Anchor(link), Portal(Dialog("Question", "Well?", { open }), link)).Manipulate(scope));
    const focus = jest.spyOn(other, "hasFocus").mockReturnValue(true);
    Press("a", {}, other);
    expect([All("dialog", other).length, All("dialog").length]).toEqual([1, 0]);
    open.Value = false;
    focus.mockRestore();
    Focus("app");
    Press("a");
    expect([All("dialog", other).length, All("dialog").length]).toEqual([0, 1]);
  });

  test("lends its global scopes to its home", () => {
    const other = ShowShared();
    Focus("elsewhere");
    Press("q p");
    Press("q", {}, other);
    expect(ran).toEqual(["panel's global", "panel's global"]);
  });
});
