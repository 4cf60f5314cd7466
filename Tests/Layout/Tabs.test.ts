import { Tabs, type ITabsOptions } from "lithium-ts/Layout";
import { MutableList, MutableValue, WithState } from "lithium-ts/Runtime";
import { Fire, Show, Stateful } from "../Support";

function ShowTabs(options: ITabsOptions<string>, ids: Iterable<string> = "abc") {
  const TabOf = (id: string) => ({ id, label: id, content: Stateful(id), closable: id !== "c" });
  const { container } = Show(WithState(() => Tabs([...ids].map(TabOf), options)));
  const All = () => [...container.querySelectorAll<HTMLElement>("[role=tab]")];
  return {
    container,
    Row: () =>
      All()
        .map((tab) => tab.textContent + (tab.getAttribute("aria-selected") === "true" ? "*" : ""))
        .join(""),
    Press: (id: string, key: string, altKey = false) =>
      Fire(
        All().find((tab) => tab.textContent === id)!,
        "keydown",
        { key, altKey },
      ),
  };
}

test("a closed tab gives way to its neighbour, and comes back when it is selected", () => {
  const selected = new MutableValue("b");
  const { Row, Press } = ShowTabs({ selected });
  Press("b", "Delete");
  expect([Row(), selected.Value, Press("c", "Delete").defaultPrevented]).toEqual(["ac*", "c", false]);
  selected.Value = "b";
  expect(Row()).toBe("ab*c");
});

test("with onClose, a tab stays selected until the app takes it out", () => {
  const [ids, selected, onClose] = [new MutableList("abc"), new MutableValue("b"), jest.fn()];
  const { Row, Press } = ShowTabs({ selected, onClose }, ids);
  Press("b", "Delete");
  expect([Row(), onClose.mock.calls]).toEqual(["ab*c", [["b"]]]);
  ids.Remove("b");
  expect([Row(), selected.Value]).toEqual(["ac*", "c"]);
});

test.each([false, true])("a moved tab stays selected and no pane moves; the app holds the order: %s", (isHeld) => {
  const ids = new MutableList("abc");
  const onMove = (id: string, index: number) => ids.Move(ids.IndexOf(id), index);
  const { Row, Press, container } = ShowTabs(isHeld ? { onMove } : { reorderable: true }, ids);
  const Panes = () => [...container.querySelectorAll("[role=tabpanel]")].map(({ id }) => id);
  const panes = Panes();
  for (let i = 0; i < 3; i++) Press("a", "ArrowRight", true);
  expect([Row(), Panes(), ids.ToArray().join("")]).toEqual(["bca*", panes, isHeld ? "bca" : "abc"]);
});

test("when the last enabled tab is closed, the focus stays on the row", () => {
  const { Find } = Show(
    Tabs([
      { id: 1, label: "A", content: "", closable: true },
      { id: 2, label: "B", content: "", disabled: true },
    ]),
  );
  Find("[role=tab]").focus();
  Fire(document.activeElement!, "keydown", { key: "Delete" });
  expect(document.activeElement).toBe(Find("[role=tablist]"));
});
