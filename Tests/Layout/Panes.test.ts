import { Button } from "lithium-ts/Common";
import { Dialog, Flex, Foldout, Grid, Popup, SplitArea, Tabs, Toolbar, type ITab } from "lithium-ts/Layout";
import { MutableValue, type Child } from "lithium-ts/Runtime";
import { Fire, Show, Stateful, Warnings, type IShown } from "../Support";

test.each<[string, (content: Child) => Child]>([
  ["Flex", Flex],
  ["Grid", Grid],
  ["Toolbar", Toolbar],
  ["Foldout", (content) => Foldout("", content, { initiallyOpen: true })],
  ["Tabs", (content) => Tabs([{ id: 1, label: "", content }])],
  ["Popup", (content) => Popup(Button(jest.fn(), ""), content, { initiallyOpen: true })],
  ["Dialog", (content) => Dialog("", content, { initiallyOpen: true })],
])("fixed look-alike children of %s need no ids", (_, Container) => {
  expect([Show(Container([Stateful("a"), Stateful("b")])).Text(), Warnings()]).toEqual(["(a)(b)", []]);
});

describe("a foldout", () => {
  test("runs its content when first opened, and not again for folding", () => {
    const content = jest.fn(() => "Content");
    const shown = Show(Foldout((isOpen) => (isOpen ? "Open" : "Closed"), content));
    expect([shown.Text(), content.mock.calls.length]).toEqual(["Closed", 0]);
    for (let i = 0; i < 3; i++) shown.Find("button").click();
    expect([shown.Text(), content.mock.calls.length]).toEqual(["OpenContent", 1]);
  });

  test("reads an iterable once, when it is handed over", () => {
    const shown = Show(Foldout("", ["a", "b"].values()));
    for (let i = 0; i < 3; i++) shown.Find("button").click();
    expect(shown.Text()).toBe("ab");
  });

  test("is not folded by its actions, nor while disabled", () => {
    const action = jest.fn();
    const shown = Show(Foldout("Header", "Content", { actions: Button(action, "Reset", { label: "Reset" }) }));
    shown.Find("[aria-label=Reset]").click();
    shown.Update(Foldout("Header", "Content", { disabled: true }));
    shown.Find("button").click();
    expect([shown.Text(), action.mock.calls.length]).toEqual(["Header", 1]);
  });
});

describe("tabs", () => {
  const Tab = (id: string): ITab<string> => ({ id, label: id, content: Stateful(id) });
  const Visible = (shown: IShown): string | null => shown.Find("[role=tabpanel]:not([hidden])").textContent;

  test("make content when it is first shown, and keep it with its id through a reorder", () => {
    const onSelectedChanged = jest.fn();
    const shown = Show(Tabs([Tab("a"), Tab("b"), Tab("c")], { initiallySelected: "b", onSelectedChanged }));
    expect(shown.Text()).toBe("abc(b)");
    shown.Find("[role=tab]").click();
    shown.Find("[role=tab]").click();
    shown.Update(Tabs([Tab("c"), false, Tab("b"), Tab("a")]));
    expect([shown.Text(), Visible(shown), onSelectedChanged.mock.calls]).toEqual(["cba(b)(a)", "(a)", [["a"]]]);
    expect(Warnings()).toEqual([]);
  });

  test("show the first enabled one while the selected one is missing, and write nothing", () => {
    const selected = new MutableValue("c");
    const shown = Show(Tabs([{ ...Tab("a"), disabled: true }, Tab("b")], { selected }));
    expect([Visible(shown), selected.Value]).toEqual(["(b)", "c"]);
    shown.Update(Tabs([Tab("b"), Tab("c")], { selected }));
    expect(Visible(shown)).toBe("(c)");
  });

  test("and their panels name each other", () => {
    const shown = Show(Tabs([Tab("a")]));
    const [tab, panel] = [shown.Find("[role=tab]"), shown.Find("[role=tabpanel]")];
    expect([tab.getAttribute("aria-controls"), panel.getAttribute("aria-labelledby")]).toEqual([panel.id, tab.id]);
  });

  test("may be none, but not two with one id", () => {
    expect(Show(Tabs([])).Text()).toBe("");
    expect(() => Show(Tabs([Tab("a"), Tab("a")]))).toThrow(/Duplicate id "a".* in Tabs/);
  });
});

describe("a split area", () => {
  test("keeps its areas' state when it turns or swaps sides", () => {
    const shown = Show(SplitArea(Stateful("a"), Stateful("b")));
    shown.Update(SplitArea(Stateful("A"), Stateful("B"), { side: "start", direction: "vertical" }));
    expect(shown.Text()).toBe("(b>B)(a>A)");
  });

  test.each([
    [NaN, 250],
    [Infinity, 250],
    [-5, 58],
  ])("steps on from a size of %d to %d", (start, end) => {
    const size = new MutableValue(start);
    Fire(Show(SplitArea("a", "b", { size })).Find("[role=separator]"), "keydown", { key: "ArrowLeft" });
    expect(size.Value).toBe(end);
  });
});
