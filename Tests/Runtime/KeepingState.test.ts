import { Element, Text } from "lithium-ts/Common";
import { Box, Col, Row } from "lithium-ts/Layout";
import { Memo, RememberF, WithState, type Child } from "lithium-ts/Runtime";
import { InProduction, NewContainer, Show, Stateful, Warnings, WatchMoves } from "../Support";

/** The text that shows after one child gave way to another. */
function After(first: Child, second: Child): string {
  const view = Show(first);
  view.Update(second);
  return view.Text();
}

const S = Stateful;
const Born = (label: string) => RememberF(() => label).Value + label;
const Other = (label: string) => Stateful(label, { name: "Other" });

describe("kinds", () => {
  test.each<[string, Child, Child]>([
    ["helpers with one tag", Row(S("a")), Col(S("b"))],
    ["a helper and its tag", Box(S("a")), Element("div", S("b"))],
    ["tags", Element("p", S("a")), Element("b", S("b"))],
    ["names", S("a", { name: "A" }), S("b", { name: "B" })],
    ["a name and none", S("a", { name: "A" }), S("b")],
    ["source texts", WithState(() => S("a")), WithState(() => S("b"))],
    ["two Memos of one body", Memo(S)("a"), Memo(S)("b")],
    ["two bound functions", WithState(S.bind(null, "a")), WithState(S.bind(null, "b"))],
    ["kinds with one id", S("a").Id(1), Other("b").Id(1)],
  ])("state does not pass between %s", (_, first, second) => {
    expect(After(first, second)).toBe("(b)");
  });

  test("a bound function keeps its state while it is the same function", () => {
    let label = "a";
    const bound = (() => Born(label)).bind(null);
    const view = Show(WithState(bound));
    label = "b";
    view.Update(WithState(bound));
    expect(view.Text()).toBe("ab");
  });
});

describe("ids", () => {
  test.each([0, "", "__proto__", -1.5])("%p is an id", (id) => {
    expect(After([S("a").Id(id), S("b")], [S("b"), S("c").Id("c"), S("a2").Id(id)])).toBe("(b)(c)(a>a2)");
  });

  test('1 is not "1", and no id is not an id', () => {
    expect(After([S("a").Id(1)], [S("b").Id("1"), S("c")])).toBe("(b)(c)");
  });

  test("each nested iterable is a group of its own", () => {
    expect(After(Box(S("a").Id(1), [S("b").Id(1)], []), Box(S("a").Id(1), [], [S("c").Id(1)]))).toBe("(a)(c)");
  });

  test("two equal ids are an error that names the id and the place, before the group's DOM is touched", () => {
    const Panel = (...children: Child[]) => WithState(() => Col(...children), { name: "Panel" });
    const view = Show(Panel(Text("a").Id("x"), Text("b").Id("y")));
    const html = view.Html();
    const broken = Panel(Text("changed").Id("x"), Text("c").Id("z"), Text("d").Id("z"));
    expect(() => view.Update(broken)).toThrow(/Duplicate id "z".*Col in Panel/);
    expect(view.Html()).toBe(html);
  });

  test.each([undefined, null, NaN, {}])("%p is refused as an id", (id) => {
    expect(() => Text("a").Id(id as any)).toThrow(TypeError);
  });
});

describe("children with no id", () => {
  test("match by position while the group keeps its length", () => {
    expect(After([S("a"), S("b"), null], [null, S("b"), S("c")])).toBe("(b)(c)");
    expect(After([S("a"), Other("b")], [Other("c"), S("d")])).toBe("(c)(d)");
  });

  test("match by position where a hole and a child with an id trade places", () => {
    expect(After([null, S("a"), null], [S("x").Id(1), S("a"), S("b")])).toBe("(x)(a)(b)");
  });

  test("match in order once a child with an id has passed them", () => {
    expect(After([S("x").Id(1), S("a"), S("b")], [S("a"), S("b"), S("x").Id(1)])).toBe("(a)(b)(x)");
  });

  test("match in order where their kind occurs as often as before", () => {
    expect(After([S("a"), S("b")], [Other("x"), S("c"), "-", S("d")])).toBe("(x)(a>c)-(b>d)");
  });

  test("lose all state in and under them where their kind does not", () => {
    expect(After([Box(S("a")), Box(S("b")), Other("x")], [Box(S("c")), Other("y")])).toBe("(c)(x>y)");
  });

  test("lose what was typed into them where their kind does not", () => {
    const view = Show([Element("input"), Element("input")]);
    view.Find<HTMLInputElement>("input").value = "typed";
    view.Update([Element("input")]);
    expect(view.Find<HTMLInputElement>("input").value).toBe("");
  });
});

describe("isStatic", () => {
  const Static = (child: Child) => WithState(() => child, { isStatic: true });

  test("makes positions hold when the length changes, without a warning", () => {
    expect(After(Static(Box([S("a"), S("b")])), Static(Box([S("c")])))).toBe("(a>c)");
    expect(Warnings()).toEqual([]);
  });

  test("makes bound functions match by position", () => {
    const Bound = (label: string) => Static(Box(WithState(Born.bind(null, label))));
    expect(After(Bound("a"), Bound("b"))).toBe("ab");
  });

  test("passes no state between kinds or ids", () => {
    expect(After(Static([S("a"), S("b").Id(1)]), Static([Other("c"), S("d").Id(2), null]))).toBe("(c)(d)");
  });

  test("ends at the next body", () => {
    const Inner = (...children: Child[]) => Static(WithState(() => Box(...children)));
    expect(After(Inner(S("a"), S("b")), Inner(S("c")))).toBe("(c)");
  });
});

describe("warnings", () => {
  const Panel = (count: number) =>
    WithState(() => Col(...Array.from({ length: count }, () => S("a", { name: "Lamp" }))), { name: "Panel" });

  test("lost state is reported once per place, with the component and the cure", () => {
    const view = Show(Panel(2));
    expect(Warnings()).toEqual([]);
    view.Update(Panel(1));
    view.Update(Panel(3));
    expect(Warnings()).toEqual([expect.stringMatching(/Lamp.*Panel.*Id.*ForEach.*If/)]);
  });

  test("an iterable of look-alikes with state and no id is reported once", () => {
    const Lamps = () => Box([S("a", { name: "Lamp" }), S("b", { name: "Lamp" })]);
    Show(Lamps()).Update(Lamps());
    expect(Warnings()).toEqual([expect.stringMatching(/Lamp.*Id/)]);
  });

  test("children with no state, with ids or of different kinds are not reported", () => {
    After([Text("a"), Text("b"), S("c").Id(1), S("d").Id(2), S("e"), Other("f")], [Text("a"), S("e")]);
    expect(Warnings()).toEqual([]);
  });

  test("a production build discards the same state in silence", () =>
    InProduction(({ Mount, WithState, RememberF }) => {
      const Lamps = (...labels: string[]) => labels.map((label) => WithState(() => RememberF(() => label).Value));
      const container = NewContainer();
      Mount(Lamps("a", "b"), container).Update(Lamps("c"));
      expect([container.textContent, Warnings()]).toEqual(["c", []]);
    }));
});

test.each([
  ["xabcdey", ""],
  ["bxd", ""],
  ["bcdea", "a"],
  ["eabcd", "e"],
  ["aecdb", "be"],
])("abcde becomes %s by moving only [%s]", (order, expected) => {
  const Letters = (letters: string) => Box([...letters].map((letter) => Text(letter).Id(letter)));
  const view = Show(Letters("abcde"));
  const { moved } = WatchMoves(view.container, () => view.Update(Letters(order)));
  expect([view.Text(), moved.map((node) => node.textContent).sort()]).toEqual([order, [...expected]]);
});
