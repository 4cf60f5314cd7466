import { Element } from "lithium-ts/Common";
import { History, Inspector, RememberStored } from "lithium-ts/Editor";
import { Batch, CreateContext, Hydrate, MutableValue, ProvideContext, UseContext, WithState } from "lithium-ts/Runtime";
import { RenderToString } from "lithium-ts/Server";
import { ProvideTranslations } from "lithium-ts/Utils";
import { Dock, ReadLayout, UseVisible, type DockLayout } from "lithium-ts/Workbench";
import { Fire, NewContainer, Settle, Show, Warnings } from "../../Support";
import { Editor, FakeWindows, Ids, ShowDock } from "./Support";

const First = ["tree*", "view* game", "log*", "props*"];
const Stored = (value: unknown) => JSON.stringify({ version: 1, value });

afterEach(() => {
  localStorage.clear();
  jest.useRealTimers();
  jest.restoreAllMocks();
});

describe("content", () => {
  test("is made when first shown, and lives through every change of layout", () => {
    const { handle, inits, Find, Groups } = ShowDock();
    expect([Groups(), inits.toSorted(), Warnings()]).toEqual([First, ["log", "props", "tree", "view"], []]);
    const button = Find("[data-content=view]");
    button.click();
    const observer = new MutationObserver(() => {});
    observer.observe(button.closest("[id$=-box]")!.parentNode!, { childList: true });
    handle.Open("game");
    handle.Move("view", { to: "tree", side: "top" });
    handle.Float("view");
    handle.Maximize("log");
    handle.Close("view");
    handle.Reset();
    expect([Groups(), inits.length, button.textContent, button.isConnected]).toEqual([First, 5, "view 1", true]);
    expect(observer.takeRecords().flatMap(({ removedNodes }) => [...removedNodes])).toEqual([]);
  });

  test("knows whether it is visible, and an inspector in it reads nothing while it is not", () => {
    jest.useFakeTimers();
    let reads = 0;
    const watched = {
      get speed() {
        reads++;
        return 1;
      },
    };
    const content = () => [Element("output", String(UseVisible())), Inspector(watched, { live: true })];
    const { handle, Find } = ShowDock({}, Ids, { view: { content } });
    const Look = () => {
      jest.advanceTimersByTime(300);
      reads = 0;
      jest.advanceTimersByTime(1000);
      return [Find("output").textContent, reads > 0];
    };
    expect(Look()).toEqual(["true", true]);
    for (const Hide of [() => handle.Open("game"), () => handle.Close("view"), () => handle.Maximize("log")]) {
      Hide();
      expect(Look()).toEqual(["false", false]);
      handle.Open("view");
      expect(Look()).toEqual(["true", true]);
    }
  });

  test("that throws is reported and can be tried again, and the rest works on", () => {
    const isBroken = new MutableValue(true);
    const Throwing = () => {
      if (isBroken.Value) throw new Error("No GPU");
      return "Mended";
    };
    const { handle, errors, Text, All, Groups } = ShowDock({}, Ids, {
      view: { content: Throwing },
      log: { actions: Throwing },
    });
    expect(errors.map(({ message }) => message).sort()).toEqual([
      'The panel "log" has thrown. Error: No GPU',
      'The panel "view" has thrown. Error: No GPU',
    ]);
    handle.Move("view", { to: "tree" });
    expect([Groups()[0], Text()]).toEqual([
      "tree view*",
      expect.stringContaining("view has stopped working. Error: No GPU"),
    ]);
    isBroken.Value = false;
    All("button")
      .find((button) => button.textContent === "Try again")!
      .click();
    expect(Text()).toContain("Mended");
  });

  test("is rendered on a server", () => {
    const html = RenderToString(
      Dock([
        { id: "a", label: "Alpha", content: "First" },
        { id: "b", label: "Beta", content: "Second" },
      ]),
    );
    expect([/Alpha.*Beta.*First/.test(html), html.includes("Second")]).toEqual([true, false]);
  });
});

test("a dock from a server is hydrated in place, and one in a panel has its own groups and visibility", () => {
  const handle = new MutableValue<any>(null);
  const inner = Dock([{ id: "c", label: "Inner", content: () => Element("output", String(UseVisible())) }]);
  const app = Dock(
    [
      { id: "a", label: "Alpha", content: inner },
      { id: "b", label: "Beta", content: "" },
    ],
    { handle },
  );
  const container = NewContainer();
  container.innerHTML = RenderToString(app);
  const output = container.querySelector("output")!;
  const root = Hydrate(app, container);
  expect([output.isConnected, output.textContent, container.querySelectorAll("[role=tab]").length, Warnings()]).toEqual(
    [true, "true", 3, []],
  );
  container.querySelectorAll<HTMLElement>("[role=tab]")[1]!.click();
  expect(output.textContent).toBe("false");
  ["b", "a"].forEach(handle.Value.Close);
  expect(handle.Value.Layout.closed).toEqual(["b", "a"]);
  root.Dispose();
});

describe("closing", () => {
  test("a group's last panel hands the focus to the one that was used before", () => {
    const { Tab, handle } = ShowDock();
    for (const id of ["props", "log"]) Tab(id).focus();
    handle.Close("log");
    expect([document.activeElement, handle.ActiveId]).toEqual([Tab("props"), "props"]);
  });

  test("a closed panel opens again where it was, at its size, and the others keep theirs", () => {
    const { handle, BoxOf, Tab, Groups } = ShowDock();
    const boxes = Ids.map(BoxOf);
    handle.Close("tree");
    expect([Groups(), BoxOf("props"), BoxOf("log")[3]]).toEqual([First.slice(1), boxes[4], 140]);
    Tab("log").querySelector<HTMLElement>("[data-close]")!.click();
    Fire(Tab("view"), "keydown", { key: "Delete" });
    Fire(Tab("game"), "auxclick", { button: 1 });
    expect([Groups(), BoxOf("props")]).toEqual([["props*"], [0, 0, 1000, 700]]);
    for (const id of ["log", "game", "tree", "view"]) handle.Open(id);
    expect(Ids.map(BoxOf)).toEqual(boxes);
  });

  test("a panel may refuse, at once or after asking", async () => {
    const answers: ((mayClose: boolean) => void)[] = [];
    const onClosed = jest.fn();
    const { handle, Tab } = ShowDock({}, Ids, {
      tree: { canClose: () => false },
      props: { closable: false },
      log: { canClose: () => new Promise((answer) => answers.push(answer)), onClosed },
    });
    for (const id of ["tree", "props", "log", "log"]) handle.Close(id);
    expect([answers.length, Tab("props").querySelector("[data-close]")]).toEqual([1, null]);
    answers[0]!(false);
    await Settle();
    expect([Ids.filter(handle.IsOpen), onClosed.mock.calls.length]).toEqual([Ids, 0]);
    handle.Close("log");
    answers[1]!(true);
    await Settle();
    expect([handle.IsOpen("log"), onClosed.mock.calls.length]).toEqual([false, 1]);
  });

  test("the focus goes to the tab in its place, and at last to a button that brings all back", () => {
    const { Find, Groups, handle } = ShowDock();
    Find("[data-content=view]").focus();
    handle.Close("view");
    const focused = [];
    for (let i = 0; i < 4; i++) {
      focused.push(document.activeElement!.textContent);
      Fire(document.activeElement!, "keydown", { key: "Delete" });
    }
    expect([...focused, document.activeElement!.textContent]).toEqual([
      "game",
      "tree",
      "log",
      "props",
      "Reset the layout",
    ]);
    (document.activeElement as HTMLElement).click();
    expect([Groups(), document.activeElement!.textContent]).toEqual([First, "props"]);
  });
});

describe("the layout", () => {
  test("that is loaded into an empty value is no undo step, and is what undoing all gives back", () => {
    localStorage.setItem("k", Stored({ tabs: Ids }));
    const layout = new MutableValue<DockLayout | null>(null);
    const history = new History();
    history.Follow(layout);
    const { handle, Groups } = ShowDock({ layout, storageKey: "k" });
    expect([Groups().length, history.CanUndo]).toEqual([1, false]);
    handle.Float("log");
    history.Undo();
    expect([Groups().length, localStorage.getItem("k")]).toEqual([1, Stored({ tabs: Ids })]);
  });

  test("is read again when it has been changed in place", () => {
    const layout = new MutableValue<any>({ tabs: [...Ids] });
    const { Groups } = ShowDock({ layout });
    layout.Value.selected = "log";
    layout.NotifyChanged();
    expect(Groups()).toEqual(["tree view game log* props"]);
  });

  test("closes and pops out no panel that forbids it", () => {
    const windows = FakeWindows();
    const stored = { ...Editor, closed: ["tree"], poppedOut: [{ tabs: ["props"], width: 400, height: 300 }] };
    const { handle, Groups } = ShowDock({ layout: { Value: stored } }, Ids, {
      tree: { closable: false },
      props: { poppable: false },
    });
    handle.PopOut("props");
    expect([Groups(), windows]).toEqual([First, []]);
    handle.PopOut("log");
    handle.Move("props", { to: "log" });
    expect([Groups(), Groups(windows[0]!.document)]).toEqual([["tree*", "view* game", "props*"], ["log*"]]);
  });

  test("is bound both ways, and each change is one undo step", () => {
    const layout = new MutableValue<DockLayout>(Editor);
    const history = new History();
    const onLayoutChanged = jest.fn();
    history.Follow(layout);
    const { handle, Groups, Find, Tab } = ShowDock({ layout, onLayoutChanged });
    Tab("log").focus();
    handle.Open("view");
    handle.Move("log", { to: "log" });
    expect(layout.Value).toBe(Editor);
    handle.Move("log", { to: "tree" });
    Fire(Find("[role=separator]"), "keydown", { key: "ArrowRight" });
    expect([history.Steps.length, onLayoutChanged.mock.calls.length, handle.Layout]).toEqual([2, 2, layout.Value]);
    history.Position = 0;
    expect([layout.Value, Groups()]).toEqual([Editor, First]);
    layout.Value = { tabs: Ids, selected: "log" };
    expect([Groups(), onLayoutChanged.mock.calls.length]).toEqual([["tree view game log* props"], 2]);
  });

  test.each(["storageKey", "storageKey and layout", "RememberStored"])(
    "comes back on the next visit through %s",
    (way) => {
      const Visit = () => {
        let layout = way === "storageKey" ? undefined : new MutableValue<DockLayout>(Editor);
        if (way === "RememberStored") Show(WithState(() => void (layout = RememberStored<DockLayout>("k", Editor))));
        return ShowDock({ layout, storageKey: way === "RememberStored" ? undefined : "k" });
      };
      const first = Visit();
      expect(localStorage.length).toBe(0);
      first.handle.Move("game", { side: "top" });
      first.handle.Float("props");
      first.handle.Close("log");
      const layout = first.handle.Layout;
      first.Dispose();
      expect([first.box.Value, Visit().handle.Layout, Warnings()]).toEqual([null, layout, []]);
    },
  );

  test.each(["{oops", Stored({ row: [{ tabs: 5 }] }), Stored({ version: 2, tabs: ["log"] })])(
    "stored as %s gives the initial one and a report, and is kept",
    (text) => {
      localStorage.setItem("k", text);
      const { handle, errors, Groups } = ShowDock({ storageKey: "k" });
      expect([Groups(), errors.length, localStorage.getItem("k")]).toEqual([First, 1, text]);
      handle.Close("log");
      expect([localStorage.getItem("k:unreadable"), errors[1]!.message]).toEqual([
        text,
        expect.stringContaining("k:unreadable"),
      ]);
    },
  );

  test("that is bound and damaged gives the initial one and one report, and is not written over", () => {
    const damaged = { row: [{ tabs: ["tree"], size: "wide" }] };
    const layout = new MutableValue<any>(damaged);
    const { errors, Groups, SetPanels } = ShowDock({ layout });
    SetPanels(Ids);
    expect([Groups(), layout.Value]).toEqual([First, damaged]);
    expect(errors.map(({ message }) => message)).toEqual([
      expect.stringContaining("layout.row[0].size must be a number"),
    ]);
  });

  test("stored before a panel was added, renamed or removed still opens", () => {
    localStorage.setItem(
      "k",
      Stored({
        row: [
          { tabs: ["outline"], size: 100 },
          { tabs: ["view", "old"], selected: "old" },
          { tabs: ["props"], size: 250 },
        ],
      }),
    );
    const initialLayout = { ...Editor, closed: ["keys"] };
    const { Groups, BoxOf, errors, handle } = ShowDock({ storageKey: "k", initialLayout }, [...Ids, "keys", "new"]);
    expect([Groups(), errors, handle.IsOpen("keys")]).toEqual([
      ["tree*", "view game* new", "log*", "props*"],
      [],
      false,
    ]);
    expect([BoxOf("tree")[2], BoxOf("log")[3], BoxOf("props")[2]]).toEqual([220, 140, 250]);
  });

  test("stored on a larger screen leaves nothing out of reach, and is left as it is", () => {
    const large = {
      row: [{ tabs: ["tree"], size: 900 }, { tabs: ["view", "game", "log"] }, { tabs: ["props"], size: 1800 }],
      floating: [{ tabs: ["log"], x: 3000, y: -50, width: 400, height: 2000 }],
    };
    const { BoxOf, handle } = ShowDock({ layout: { Value: large } }, Ids, { view: { minWidth: 200 } });
    expect(["tree", "view", "props", "log"].map(BoxOf)).toEqual([
      [0, 0, 266, 700],
      [267, 0, 200, 700],
      [468, 0, 532, 700],
      [601, 30, 398, 669],
    ]);
    expect(handle.Layout).toEqual(ReadLayout(large));
  });

  test("keeps the place of a panel that goes and comes back, and opens one in the update that adds it", () => {
    const { handle, Groups, SetPanels, inits } = ShowDock();
    handle.Move("game", { to: "log" });
    SetPanels(["tree", "view", "log"]);
    handle.Close("tree");
    Batch(() => {
      SetPanels([...Ids, "doc"]);
      handle.Open("doc");
    });
    expect([Groups(), inits.filter((id) => id === "game").length]).toEqual([["view doc*", "log game*", "props*"], 2]);
  });

  test("mistakes say what to do", () => {
    const { handle } = ShowDock();
    expect(() => handle.Open("lgo")).toThrow(
      'no panel with the id "lgo". Its panels are tree, view, game, log, props.',
    );
    expect(() => ShowDock({}, ["a", "a"])).toThrow('two panels with the id "a"');
    expect(() => ShowDock({ initialLayout: { row: ["tree"] } as never })).toThrow("initialLayout.row[0] must be");
  });
});

describe("without a drag", () => {
  const Said = () => (jest.advanceTimersByTime(200), document.querySelector("[data-announcer]")!.textContent);

  test.each([
    [["Move to", "log", "As a tab"], ["tree*", "view*", "log game*", "props*"], "Moved game to the group of log."],
    [
      ["Move to", "view", "To the left"],
      ["tree*", "game*", "log*", "view*", "props*"],
      "Moved game to the left of view.",
    ],
    [["Move to", "tree", "Below"], ["tree*", "game*", "view*", "log*", "props*"], "Moved game below tree."],
    [["Move to", "Right edge"], ["tree*", "view*", "log*", "props*", "game*"], "Moved game to the right edge."],
    [["Move tab back"], ["tree*", "game* view", "log*", "props*"], "Moved game to position 1 of 2."],
    [["Float panel"], ["tree*", "game*", "view*", "log*", "props*"], "game is floating."],
    [["Maximise panel"], ["view game*"], "Maximised game."],
  ])("a tab's menu does %j, says so, and leaves the focus on the tab", (path, groups, said) => {
    jest.useFakeTimers();
    const { Tab, Choose, Groups } = ShowDock();
    Fire(Tab("game"), "contextmenu", { button: 2 });
    Choose(...path);
    expect([Groups(), Said(), document.activeElement]).toEqual([groups, said, Tab("game")]);
  });

  test("F6 goes from group to group, floating ones too, and Shift+F6 back", () => {
    const { handle } = ShowDock();
    handle.Float("tree");
    const Go = (shiftKey: boolean) => (
      Fire(document.activeElement!, "keydown", { key: "F6", shiftKey }),
      document.activeElement!.textContent
    );
    expect([false, false, false, false, false, true, true].map(Go)).toEqual([
      "view",
      "log",
      "props",
      "tree",
      "view",
      "tree",
      "props",
    ]);
  });

  test("a divider's keys keep to the least sizes, move no other divider, and Enter brings back the first size", () => {
    const initialLayout = {
      row: [{ tabs: ["tree"], size: 220 }, { tabs: ["view"] }, { tabs: ["game", "log", "props"] }],
    };
    const { Find, BoxOf } = ShowDock({ initialLayout }, Ids, { tree: { minWidth: 150 }, view: { minWidth: 100 } });
    const Widths = (key: string) => (
      Fire(Find("[role=separator]"), "keydown", { key }),
      ["tree", "view", "game"].map((id) => BoxOf(id)[2])
    );
    expect(["Home", "End", "Enter"].map(Widths)).toEqual([
      [150, 459, 389],
      [509, 100, 389],
      [220, 389, 389],
    ]);
  });

  test("the Window menu has a check mark for each panel, and follows the panels", () => {
    const { handle, SetPanels } = ShowDock();
    const Marks = () => (handle.WindowMenu as any[]).slice(0, 3).map((item) => `${item.MenuLabel} ${item.IsChecked}`);
    const shown = Show(WithState(() => Marks().join()));
    (handle.WindowMenu[1] as any).Run();
    expect(shown.Text()).toBe("tree true,view false,game true");
    SetPanels(Ids.slice(1));
    expect(shown.Text()).toBe("view false,game true,log true");
  });
});

describe("a pop-out", () => {
  test("has the dock's contexts and words, and closing it puts its panels back where they came from", () => {
    const windows = FakeWindows();
    const Key = CreateContext<string>("Key");
    const box = { Value: null as any };
    const panels = Ids.map((id) => ({ id, label: id, content: () => `${id} in ${UseContext(Key)}` }));
    Show(
      WithState(() => {
        ProvideContext(Key, "context");
        ProvideTranslations({ "Arrange {name}": "{name} anordnen" });
        return Dock(panels, { initialLayout: Editor, handle: box });
      }),
    );
    box.Value.Float("props");
    const before = box.Value.Layout;
    box.Value.PopOut("log");
    box.Value.Move("props", { to: "log", side: "end" });
    const page = windows[0]!.document;
    expect([page.title, page.body.textContent]).toEqual(["log, props", "loglog in contextpropsprops in context"]);
    expect(page.querySelector("[aria-label='log anordnen']")).not.toBeNull();
    windows[0]!.dispatchEvent(new Event("pagehide"));
    expect([box.Value.Layout, windows]).toEqual([before, []]);
    expect(document.body.textContent).toContain("log in context");
  });

  test("closes and opens with undo and redo, and goes with the dock", () => {
    const windows = FakeWindows();
    const layout = new MutableValue<DockLayout>(Editor);
    const history = new History();
    history.Follow(layout);
    const { handle, Groups, Dispose, inits } = ShowDock({ layout });
    handle.PopOut("log");
    history.Undo();
    expect([windows.length, Groups()]).toEqual([0, First]);
    history.Redo();
    expect([Groups(windows[0]!.document), inits.length]).toEqual([["log*"], 4]);
    Dispose();
    expect([windows.length, layout.Value.poppedOut?.length, history.Steps.length]).toEqual([0, 1, 1]);
  });

  test("goes with the page, and stays in the layout", () => {
    const windows = FakeWindows();
    const { handle } = ShowDock({ storageKey: "k" });
    handle.PopOut("log");
    window.dispatchEvent(new Event("pagehide"));
    expect([windows.length, localStorage.getItem("k")]).toEqual([0, expect.stringContaining("poppedOut")]);
  });

  test("that is blocked loses nothing, and is reported", () => {
    const open = jest.spyOn(window, "open").mockReturnValue(null);
    const layout = new MutableValue<DockLayout>({
      ...Editor,
      poppedOut: [{ tabs: ["tree"], width: 400, height: 300 }],
    });
    const stored = layout.Value;
    const { handle, Groups, errors, SetPanels } = ShowDock({ layout });
    SetPanels([...Ids]);
    handle.PopOut("log");
    expect([Groups(), layout.Value, open.mock.calls.length]).toEqual([First, stored, 2]);
    expect(errors.map(({ message }) => message)).toEqual(
      ["tree", "log"].map((id) => expect.stringContaining(`blocked the window for ${id}`)),
    );
  });
});
