import * as Async from "lithium-ts/Async";
import * as Common from "lithium-ts/Common";
import { Debugger, DebuggerWindow } from "lithium-ts/Editor";
import * as Layout from "lithium-ts/Layout";
import {
  Cache,
  Composable,
  CreateContext,
  Derive,
  Memo,
  MutableList,
  MutableValue,
  ProvideContext,
  Remember,
  RememberDictionary,
  RememberList,
  RememberRef,
  UseContext,
  WithState,
  type Body,
  type Child,
} from "lithium-ts/Runtime";
import * as Utils from "lithium-ts/Utils";
import { Fire, Show, Warnings } from "../Support";

beforeEach(() => jest.useFakeTimers());
afterEach(() => jest.useRealTimers());

const Wait = (): void => void jest.advanceTimersByTime(2000);
const Named = (name: string, body: Body) => WithState(body, { name });
const App = (body: Body) => Show(Named("App", body), { name: "Root" });
const Lamp = Memo((name: string) => Common.Text(`${name} ${Remember(0).Value}`), { name: "Lamp" });

function Open() {
  const shown = Show(Debugger());
  const All = (selector: string) => (Wait(), [...shown.container.querySelectorAll<HTMLElement>(selector)]);
  const Labelled = (label: string) => All(`[aria-label="${label}"]`)[0] as HTMLInputElement;
  const TextOf = (row: Element) =>
    [...row.querySelector("[data-key]")!.children].map((part) => part.textContent).join(" ");
  return {
    ...shown,
    All,
    Labelled,
    Rows: () =>
      All("[role=treeitem]").map((row) => "-".repeat(Number(row.getAttribute("aria-level")) - 1) + TextOf(row)),
    Select: (text: string) =>
      All("[role=treeitem]")
        .find((row) => TextOf(row).startsWith(text))!
        .click(),
    Details: () => Labelled("Details").textContent!,
    Unfold: (name: string) =>
      All("button[aria-expanded=false]")
        .find((b) => b.textContent!.startsWith(name))!
        .click(),
    Type(label: string, text: string) {
      const input = Labelled(label);
      input.focus();
      input.value = text;
      Fire(input, "input");
      Fire(input, "keydown", { key: "Enter" });
    },
  };
}

describe("the tree", () => {
  test("lists the roots and their components, with ids and render counts, and leaves itself out", () => {
    const tools = Open();
    expect(tools.Text()).toContain("Nothing is mounted.");
    const names = new MutableList(["Key", "Fill"]);
    const count = new MutableValue(0);
    const app = App(() =>
      Layout.Col(
        count.Value,
        Utils.ForEach(names, String, Lamp),
        Utils.If(true, () => "x"),
      ),
    );
    Show("plain");
    count.Value++;
    expect(tools.Rows()).toEqual([
      "Root",
      "-App ×2",
      "--ForEach",
      '---Item "Key" ×1',
      "----Lamp ×1",
      '---Item "Fill" ×1',
      "----Lamp ×1",
      "--If: then ×2",
      "Root in <div>",
    ]);
    names.RemoveAt(0);
    expect(tools.Rows().join()).not.toContain("Key");
    app.Dispose();
    expect(tools.Rows()).toEqual(["Root in <div>"]);
    expect(Warnings()).toEqual([]);
  });

  test("shows elements on request, and finds components by name or id", () => {
    App(() => Layout.Col(Lamp("a").Id("key"), Lamp("b").Id("fill")));
    const tools = Open();
    tools.Labelled("Show elements").click();
    expect(tools.Rows().slice(2, 5)).toEqual(["--Col", '---Lamp "key" ×0', "----Text"]);
    tools.Type("Find a component", "FIL");
    expect(tools.Rows()).toEqual(['Lamp "fill" ×0']);
  });

  test("picking selects the component under a click, which the app does not hear", () => {
    const onClick = jest.fn();
    const Deep = (n: number): Child => Named(`Level${n}`, () => (n < 8 ? Deep(n + 1) : Common.Button(onClick, "Go")));
    const app = Show(Deep(1));
    const tools = Open();
    tools.Labelled("Pick from the page").click();
    app.Find("button").click();
    expect(tools.All("[aria-selected=true]")[0]!.textContent).toContain("Level8");
    expect(onClick).not.toHaveBeenCalled();
    app.Find("button").click();
    expect(onClick).toHaveBeenCalledTimes(1);
  });
});

describe("values", () => {
  test("remembered values are shown live, and can be edited", () => {
    const app = App(() => {
      const values = [Remember(1), Remember("a"), Remember(false), Remember<unknown>(null), RememberRef(5)];
      return Common.Button(() => (values[0]!.Value = 9), JSON.stringify(values.map(({ Value }) => Value)));
    });
    const tools = Open();
    tools.Select("App");
    app.Find("button").click();
    expect(tools.Labelled("Remember 1").value).toBe("9");
    tools.Type("Remember 1", "2*3");
    tools.Type("Remember 2", "b");
    tools.Labelled("Remember 3").click();
    tools.Type("Remember 4", "{bad");
    expect(tools.Details()).toContain("Enter JSON");
    tools.Type("Remember 4", "[1]");
    tools.Type("RememberRef 5", "7");
    expect(app.Text()).toBe('[6,"b",true,[1],7]');
  });

  test("an edit inside an object, list or dictionary renders its readers", () => {
    const app = App(() => {
      const [object, list, dictionary] = [
        Remember({ at: { x: 1 } }),
        RememberList(["a"]),
        RememberDictionary([["k", 1]]),
      ];
      return `${object.Value.at.x} ${list.Get(0)} ${dictionary.Get("k")}`;
    });
    const tools = Open();
    tools.Select("App");
    for (const name of ["Remember 1", "at", "RememberList 2", "RememberDictionary 3"]) tools.Unfold(name);
    tools.Type("x", "2");
    tools.Type("0", "b");
    tools.Type("k", "3");
    expect(app.Text()).toBe("2 b 3");
  });

  test("cycles, frozen objects, huge arrays and getters that throw harm nothing", () => {
    const getter = jest.fn(() => {
      throw new Error("No entry");
    });
    const odd: Record<string, unknown> = { frozen: Object.freeze({ n: 1 }), huge: Array(100_000).fill(0), big: 1n };
    Object.defineProperty(odd, "trap", { get: getter, enumerable: true });
    Object.assign(odd, { self: odd, node: document.body, bare: Object.create(null), symbol: Symbol("s") });
    App(() => (Remember(odd), null));
    const tools = Open();
    tools.Select("App");
    for (const name of ["Remember 1", "frozen", "huge", "self", "bare"]) tools.Unfold(name);
    expect(tools.Labelled("n").localName).toBe("output");
    expect(tools.All("[role=spinbutton]")).toHaveLength(50);
    expect(getter).not.toHaveBeenCalled();
    tools.Labelled("Read trap").click();
    expect(tools.Details()).toContain("Error: No entry");
  });

  test("a value that throws at a mere look costs only its own row, and numbers need not be finite", () => {
    const { proxy, revoke } = Proxy.revocable({}, {});
    const outside = new MutableValue(0);
    App(() => (Remember(proxy), Remember(NaN), Remember(Infinity), outside.Value));
    const tools = Open();
    tools.Select("App");
    revoke();
    outside.Value++;
    expect(tools.Labelled("Remember 1").textContent).toContain("revoked");
    expect(tools.Details()).toContain("A value changed.");
    tools.Type("Remember 2", "4");
    expect(tools.Labelled("Remember 2").value).toBe("4");
  });

  test("contexts are sorted into provided, read and merely visible; arguments and loads show too", () => {
    const [Unit, Unused, Own] = ["Unit", "Unused", "Own"].map((name) => CreateContext<string>(name));
    const Inner = Memo(
      (size: number) => (
        ProvideContext(Own!, "mine"),
        Async.Load(() => new Promise(() => {})),
        size + UseContext(Unit!)
      ),
      { name: "Inner" },
    );
    App(() => (ProvideContext(Unit!, "cm"), ProvideContext(Unused!, "u"), Inner(4)));
    const tools = Open();
    tools.Select("Inner");
    const sections = ["Contexts that it provides", "Contexts that it reads", "Other contexts above it", "Inputs"];
    expect(sections.map((title) => tools.Labelled(title).querySelector("[data-field]")!.textContent)).toEqual([
      'Own"mine"',
      'Unit"cm"',
      'Unused"u"',
      "Argument 14",
    ]);
    tools.Unfold("Load 1");
    tools.Labelled("Read IsLoading").click();
    expect(tools.Labelled("IsLoading").textContent).toBe("true");
  });
});

describe("why a component rendered", () => {
  test("names the value, argument, context or parent", () => {
    const Unit = CreateContext<string>("Unit");
    const outside = new MutableValue(0);
    const held: Record<string, MutableValue<number>> = {};
    const Part = Memo(
      (_: string, size: number) => {
        held.own = Remember(0);
        held.unread = Remember(0);
        return [size, held.own.Value, held.shared!.Value, outside.Value, UseContext(Unit)];
      },
      { name: "Part" },
    );
    const tools = Open();
    App(() => {
      for (const name of ["shared", "size", "unit"]) held[name] = Remember(0);
      ProvideContext(Unit, `u${held.unit!.Value}`);
      return [Part("a", held.size!.Value), Named("Plain", () => null)];
    });
    tools.Select("Part");
    const Why = () => tools.All("li").map((line) => line.textContent);
    expect(Why()).toEqual(["It appeared."]);
    for (const [value, why] of [
      [held.own, "Remember 1 changed."],
      [held.unread, "Remember 2 changed, and nothing reads it, so its owner rendered."],
      [held.shared, "Remember 1 of App changed."],
      [held.size, "Its parent changed argument 2."],
      [held.unit, "The context Unit changed."],
      [outside, "A value from outside the tree changed."],
    ] as const) {
      value!.Value++;
      expect(Why()).toEqual([why]);
    }
    expect(tools.Details()).toContain("Renders: 7");
    tools.Select("Plain");
    expect(Why()).toEqual(["Its parent rendered."]);
  });

  test("finds a value in the model of an app class", () => {
    class Panel extends Composable {
      readonly model = { items: new MutableList([1]) };
      protected Layout = () => [this.model.items.Count, ...this.model.items];
    }
    const panel = new Panel();
    Show(panel);
    const tools = Open();
    tools.Select("Panel");
    expect(tools.Details()).toContain("has not rendered since");
    panel.model.items.Add(2);
    expect(tools.All("li").map((line) => line.textContent)).toEqual(["model.items changed."]);
  });
});

describe("why a component lost its state", () => {
  const Other = Memo(() => Remember(0).Value, { name: "Other" });
  test.each<[string, () => Child, () => Child, string]>([
    ["look-alikes", () => [Lamp("a")], () => [Lamp("a"), Lamp("b")], "no id went from 1 to 2"],
    ["a new id", () => Lamp("a").Id(1), () => Lamp("a").Id("1"), 'The id changed from 1 to "1".'],
    ["a new kind for an id", () => Other().Id("x"), () => Lamp("a").Id("x"), 'The id "x" went to another kind'],
    ["a new kind", () => Other(), () => Lamp("a"), "Other lost its state. Another kind of component took its place."],
    ["a new wrapper", () => Layout.Row(Lamp("a")), () => Layout.Col(Lamp("a")), "Another kind of component"],
    ["a move", () => [Lamp("a"), "text"], () => ["text", Lamp("a")], "It changed position, and has no id."],
    ["a branch", () => Utils.If(true, Other), () => Utils.If(false, Other, () => Lamp("a")), "If changed its branch."],
  ])("%s", (_, before, after, reason) => {
    const isAfter = new MutableValue(false);
    App(() => (isAfter.Value ? after() : before()));
    const tools = Open();
    isAfter.Value = true;
    for (const row of ["Lamp", "App"]) {
      tools.Select(row);
      expect(tools.Details()).toContain(reason);
    }
  });

  test("a component that kept its state, or appeared later, is not blamed", () => {
    const [id, isShown] = [new MutableValue(1), new MutableValue(false)];
    const Holder = Memo(() => (Remember(0), isShown.Value && Other()), { name: "Holder" });
    App(() => [Holder().Id(id.Value), Lamp("a")]);
    const tools = Open();
    id.Value++;
    isShown.Value = true;
    for (const row of ["Lamp", "Other"]) {
      tools.Select(row);
      expect(tools.Details()).not.toContain("lost");
    }
  });

  test("when the selected component goes, the one around it says why", () => {
    const isShown = new MutableValue(true);
    App(() => isShown.Value && Lamp("a"));
    const tools = Open();
    tools.Select("Lamp");
    isShown.Value = false;
    expect(tools.Details()).toMatch(/^App.*Lamp lost its state\. It was removed\./);
  });
});

describe("it is only a watcher", () => {
  test("a value that it shows still counts as unread, and a Derive is not computed", () => {
    const compute = jest.fn(() => 1);
    let unread!: MutableValue<{ n: number }>;
    const body = jest.fn(() => ((unread = Remember({ n: 0 })), Cache(() => Derive(compute)), null));
    App(body);
    const tools = Open();
    tools.Select("App");
    tools.Unfold("Remember 1");
    Wait();
    expect(body).toHaveBeenCalledTimes(1);
    unread.Value = { n: 1 };
    Wait();
    expect(body).toHaveBeenCalledTimes(2);
    expect(compute).not.toHaveBeenCalled();
  });

  test("two debuggers, one inside the app, render nothing while the app is still", () => {
    // Every body of the debugger that shows words asks for them at each render.
    const translate = jest.fn(() => undefined);
    App(() => (Utils.ProvideTranslations(translate), [Lamp("a"), Debugger()]));
    const tools = Open();
    for (const row of document.querySelectorAll<HTMLElement>("[role=treeitem]")) row.click();
    expect(tools.Rows()).toEqual(["Root", "-App ×0", "--Lamp ×0"]);
    expect(translate).toHaveBeenCalled();
    translate.mockClear();
    Wait();
    expect(translate).not.toHaveBeenCalled();
  });

  test("closing it ends its timers, its outline and its picking, and forgets the counts", () => {
    const count = new MutableValue(0);
    const app = App(() => Common.Button(() => count.Value++, count.Value));
    const tools = Open();
    count.Value++;
    tools.Labelled("Pick from the page").click();
    tools.Dispose();
    expect(jest.getTimerCount()).toBe(0);
    app.Find("button").click();
    expect(app.Text()).toBe("2");
    expect(Open().Rows()).toEqual(["Root", "-App ×0"]);
  });

  test("closing one of two leaves the other recording", () => {
    const count = new MutableValue(0);
    App(() => count.Value);
    const [first, second] = [Open(), Open()];
    first.Dispose();
    count.Value++;
    expect(second.Rows()).toEqual(["Root", "-App ×1"]);
  });

  test("in a window, it leaves the window out too", () => {
    App(() => "x");
    const window = new DebuggerWindow().Show({ storageKey: null });
    Wait();
    expect([...document.querySelectorAll("[role=treeitem]")].map((row) => row.textContent)).toEqual(["Root", "App×0"]);
    window.Close();
  });
});
