import { Element } from "lithium-ts/Common";
import { TextField } from "lithium-ts/Fields";
import { ListView, type IListHandle, type IListViewOptions } from "lithium-ts/Layout";
import { Batch, MutableList, MutableValue, Remember } from "lithium-ts/Runtime";
import { Show } from "../../Support";
import { Click, Focused, Press, RowOf, Rows, Selected, Texts } from "./Support";

const Fruit = ["Apple", "Avocado", "Banana", "Éclair", "Fig"];
const Same = (item: string): string => item;
const ShowList = (items: Iterable<string> = Fruit, options?: IListViewOptions<string, string>) =>
  Show(ListView(items, Same, Same, options));
const Many = (): string[] => Array.from({ length: 100_000 }, (_, index) => `Item ${index}`);

describe("items", () => {
  test("a list is a named listbox whose options know their place", () => {
    const shown = ShowList(Fruit, { label: "Fruit" });
    expect(shown.Find("[role=listbox]").getAttribute("aria-label")).toBe("Fruit");
    expect(Texts(shown)).toEqual(Fruit);
    expect(["aria-posinset", "aria-setsize"].map((name) => RowOf(shown, "Banana").getAttribute(name))).toEqual([
      "3",
      "5",
    ]);
  });

  test("with no layout, a long list shows its first rows, and scrolls to any other", () => {
    const handle = new MutableValue<IListHandle<string> | null>(null);
    const shown = ShowList(Many(), { handle });
    expect(Rows(shown).length).toBeLessThan(50);
    handle.Value!.ScrollTo("Item 70000");
    expect(Texts(shown)).toContain("Item 70000");
    expect(Rows(shown).length).toBeLessThan(50);
    shown.Dispose();
    expect(handle.Value).toBeNull();
  });

  test("it follows a MutableList, and a row keeps its element and state", () => {
    const items = new MutableList(["a", "b"]);
    let made = 0;
    const shown = Show(ListView(items, Same, (item) => `${item}${Remember(++made).Value}`));
    const row = RowOf(shown, "b2");
    items.Move(1, 0);
    items.RemoveAt(1);
    expect(Rows(shown)).toEqual([row]);
    expect(Texts(shown)).toEqual(["b2"]);
  });

  test("an array that was edited in place shows at the next render", () => {
    const items = ["a", "b"];
    const shown = ShowList(items);
    items.reverse();
    shown.Update(ListView(items, Same, Same));
    expect(Texts(shown)).toEqual(["b", "a"]);
  });

  test("an iterator is read once, however often the view renders", () => {
    const shown = ShowList(Fruit.values());
    Click(shown, "Fig");
    expect(Texts(shown)).toEqual(Fruit);
  });

  test("a change inside an item renders that item alone, and selecting renders none", () => {
    const items = new MutableList(["a", "b"].map((text) => new MutableValue(text)));
    const ids = new Map(items.Select((item, index) => [item, index]));
    const render = jest.fn((item: MutableValue<string>) => item.Value);
    const shown = Show(ListView(items, (item) => ids.get(item)!, render));
    render.mockClear();
    items.Get(1).Value = "c";
    Click(shown, "c");
    expect(render).toHaveBeenCalledTimes(1);
  });

  test("a duplicate id is named", () => {
    expect(() => ShowList(["a", "b", "a"])).toThrow('Duplicate id "a" in a ListView');
  });

  test("the empty slot shows while there are no items", () => {
    const items = new MutableList<string>();
    const shown = ShowList(items, { empty: "Nothing" });
    expect(shown.Text()).toBe("Nothing");
    items.Add("a");
    expect(shown.Text()).toBe("a");
  });

  test("a command finds an item that was added in the same batch", () => {
    const items = new MutableList(Many());
    const handle = new MutableValue<IListHandle<string> | null>(null);
    ShowList(items, { handle });
    Batch(() => {
      items.Add("New");
      handle.Value!.Focus("New");
    });
    expect(Focused()).toBe("New");
  });
});

describe("selection", () => {
  test("a single selection follows clicks and keys, whatever the modifiers", () => {
    const onSelectionChanged = jest.fn();
    const shown = ShowList(Fruit, { onSelectionChanged });
    Click(shown, "Apple");
    Click(shown, "Apple");
    Click(shown, "Banana", { shiftKey: true });
    Press("Shift+ArrowDown");
    expect(onSelectionChanged.mock.calls).toEqual([[["Apple"]], [["Banana"]], [["Éclair"]]]);
  });

  test("Shift selects a range, and Ctrl one more or one less", () => {
    const shown = ShowList(Fruit, { selectionMode: "multiple" });
    Click(shown, "Éclair");
    Click(shown, "Avocado", { shiftKey: true });
    Click(shown, "Banana", { ctrlKey: true });
    expect(Selected(shown)).toEqual(["Avocado", "Éclair"]);
    Press("Home", "Shift+ArrowDown", "Ctrl+End", " ");
    expect(Selected(shown)).toEqual(["Apple", "Avocado", "Fig"]);
  });

  test("Ctrl+A also selects the rows that are not in the DOM", () => {
    const selection = new MutableValue<string[]>([]);
    Click(ShowList(Many(), { selection, selectionMode: "multiple" }), "Item 1");
    Press("Ctrl+a");
    expect(selection.Value).toHaveLength(100_000);
  });

  test("a bound selection shows, takes the tab stop along, and is not reported back", () => {
    const selection = new MutableValue(["Banana"]);
    const onSelectionChanged = jest.fn();
    const shown = ShowList(Fruit, { selection, onSelectionChanged });
    selection.Value = ["Fig"];
    expect(Selected(shown)).toEqual(["Fig"]);
    expect(Rows(shown).filter((row) => row.tabIndex === 0)).toEqual([RowOf(shown, "Fig")]);
    expect(onSelectionChanged).not.toHaveBeenCalled();
  });

  test("an untracked selection works too", () => {
    const selection = { Value: [] as string[] };
    const shown = ShowList(Fruit, { selection });
    Click(shown, "Fig");
    expect([selection.Value, Selected(shown)]).toEqual([["Fig"], ["Fig"]]);
  });

  test("with no selection, the keys still move the focus", () => {
    const shown = ShowList(Fruit, { selectionMode: "none" });
    Click(shown, "Apple");
    Press("ArrowDown");
    expect([Focused(), shown.container.querySelector("[aria-selected]")]).toEqual(["Avocado", null]);
  });
});

describe("keys", () => {
  test("type-ahead ignores case and accents, and one letter goes round", () => {
    Click(ShowList(), "Fig");
    const After = (...keys: string[]): string => (Press("End", ...keys), Focused());
    expect([After("a", "v"), After("e", "C"), After("a", "a"), After("a", "a", "a"), After("z")]).toEqual([
      "Avocado",
      "Éclair",
      "Avocado",
      "Apple",
      "Fig",
    ]);
  });

  test("Enter and a double click activate", () => {
    const onActivate = jest.fn();
    const shown = ShowList(Fruit, { onActivate });
    Click(shown, "Fig");
    Press("Enter");
    RowOf(shown, "Apple").dispatchEvent(new MouseEvent("dblclick", { bubbles: true }));
    expect(onActivate.mock.calls).toEqual([["Fig"], ["Apple"]]);
  });

  test("a field that takes the focus as its new row appears keeps it", () => {
    const items = new MutableList(["a"]);
    const selection = new MutableValue<string[]>([]);
    const Render = (item: string) => (item === "a" ? item : TextField({ initialValue: item }, { focused: true }));
    const shown = Show(ListView(items, Same, Render, { selection }));
    Click(shown, "a");
    Batch(() => {
      items.Add("b");
      selection.Value = ["b"];
    });
    expect([document.activeElement, Rows(shown)[1]!.tabIndex]).toEqual([shown.Find("input"), 0]);
  });

  test("keys that mean nothing here are left to the app", () => {
    Click(ShowList(), "Fig");
    for (const key of ["Delete", "F2", "Ctrl+s", "Escape", "Enter", "Alt+ArrowUp"]) expect(Press(key)).toBe(false);
  });

  test("a field in a row keeps its keys; Enter goes in and Escape comes out", () => {
    const shown = Show(ListView(Fruit, Same, () => Element("input"), { hasControls: true, onMove: () => {} }));
    Rows(shown)[0]!.focus();
    Press("Enter");
    for (const key of ["ArrowDown", "End", " ", "b", "Ctrl+a", "Alt+ArrowDown"]) expect(Press(key)).toBe(false);
    expect(document.activeElement).toBe(shown.Find("[role=grid] > [role=row] > [role=gridcell] input"));
    Press("Escape");
    expect(document.activeElement).toBe(Rows(shown)[0]);
  });
});

describe("reordering", () => {
  test("Alt and an arrow move the selection in a MutableList, and say so", () => {
    const items = new MutableList(["a", "b", "c", "d"]);
    const shown = ShowList(items, { reorderable: true, selectionMode: "multiple" });
    Click(shown, "a");
    Press("Shift+ArrowDown", "Alt+ArrowDown", "Alt+ArrowDown", "Alt+ArrowDown");
    expect(items.ToArray()).toEqual(["c", "d", "a", "b"]);
    expect([Focused(), shown.Find("[role=status]").textContent]).toEqual(["b", "Moved to 4 of 4"]);
  });

  test("onMove gets the index after removal, and canMove may refuse", () => {
    const onMove = jest.fn();
    Click(ShowList(Fruit, { onMove, canMove: ({ Index }) => Index > 0 }), "Avocado");
    Press("Alt+ArrowUp", "Alt+ArrowDown");
    expect(onMove.mock.calls).toEqual([[{ Items: ["Avocado"], Parent: undefined, Index: 2 }]]);
  });

  test("moving in a plain array with no onMove says what to do", () => {
    const onError = jest.fn();
    Click(Show(ListView(Fruit, Same, Same, { reorderable: true }), { onError }), "Apple");
    Press("Alt+ArrowDown");
    expect(String(onError.mock.calls[0][0])).toContain("give it onMove");
  });
});
