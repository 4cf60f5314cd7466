import { Box, GridView, ListView, TreeView, type IListDrop, type IListViewOptions } from "lithium-ts/Layout";
import { MutableList, MutableValue, type Child } from "lithium-ts/Runtime";
import { CreateDragType, Draggable } from "lithium-ts/Utils";
import { Show } from "../../Support";
import { Keys, Said } from "../../Support/Drags";

const Word = CreateDragType<string>("word");
let log: string[] = [];
beforeEach(() => (log = []));

const onDrop = (items: readonly string[], { Target, Parent, Index }: IListDrop<string>) =>
  log.push(`${items} on ${Target} in ${Parent} at ${Index}`);
const ChildrenOf = (name: string) => ({ a: ["b", "c"], c: ["d"] })[name];

function Start(...children: Child[]) {
  const shown = Show(children);
  shown.Find("[tabindex='0']").focus();
  return shown;
}

const Walk = (...keys: string[]) => keys.map((key) => (Keys(key), Said()!.replace(/.*Items, /, "")));
const Source = () => Box("New").Manipulate(Draggable(Word, "new"));

test("the arrows visit every place between the rows of a tree, and open a branch", () => {
  Start(Source(), TreeView(["a", "e"], String, ChildrenOf, String, { dropType: Word, onDrop }));
  expect(Walk("Enter", "ArrowRight", "Home", ...Array<string>(6).fill("ArrowDown"), "End", "ArrowDown")).toEqual([
    ...["inside a", "inside a", "before a", "inside a", "before b", "after b", "inside c", "after c", "after a"],
    ...["after e", "after e"],
  ]);
  Keys("ArrowUp", "ArrowUp", "Enter");
  expect(log).toEqual(["new on undefined in a at 2"]);
});

test("a drop on rows passes over those that refuse, and a view that refuses everywhere is no stop", () => {
  const options = { dropType: Word, onDrop, dropPosition: "on" } as const;
  Start(
    Source(),
    ListView(["x"], String, String, { ...options, canDrop: () => false }),
    ListView([..."abcd"], String, String, { ...options, canDrop: (_, { Target }) => "bd".includes(Target!) }),
  );
  expect(Walk("Enter", "ArrowDown", "ArrowUp", "ArrowUp", "End")).toEqual(["on b", "on d", "on b", "on b", "on d"]);
  Keys("Enter");
  expect([log, document.activeElement!.textContent]).toEqual([["new on d in undefined at 3"], "d"]);
});

test("the selection goes to another list, less what cannot be dragged, and its own list is left as it is", () => {
  const items = new MutableList([..."abcd"]);
  const selection = new MutableValue([..."dab"]);
  const options: IListViewOptions<string, string> = { selectionMode: "multiple", selection, dragType: Word };
  Start(
    ListView(items, String, String, { ...options, canDrag: (item) => item !== "b" }),
    ListView<string, string, string>([], String, String, { label: "Bag", dropType: Word, onDrop }),
  );
  Keys("Alt+Enter");
  expect(Said()).toBe("Dragging 2 items. Tab moves, Enter drops, Escape cancels. Bag");
  Keys("Enter");
  expect([log, items.ToArray().join("")]).toEqual([["a,d on undefined in undefined at 0"], "abcd"]);
});

test("a row goes far in its own list in one move, and on a neighbour but not on itself", () => {
  const onMove = jest.fn();
  Start(ListView([..."abc"], String, String, { onMove, dragType: Word, dropType: Word, dropPosition: "on", onDrop }));
  expect(Walk("Alt+Enter", "ArrowUp", "ArrowDown", "End")).toEqual(["on b", "on b", "after b", "after c"]);
  Keys("Enter", "Alt+Enter", "Enter");
  expect(onMove.mock.calls).toEqual([[{ Items: ["a"], Parent: undefined, Index: 2 }]]);
  expect(log).toEqual(["a on b in undefined at 1"]);
});

test("a drag of all of a long list asks about few places, and a list that stops being reorderable ends its drag", () => {
  const items = Array.from({ length: 5000 }, (_, index) => index);
  const canMove = jest.fn(() => false);
  const List = (reorderable: boolean) =>
    ListView(items, Number, String, { selectionMode: "multiple", reorderable, canMove });
  const shown = Start(List(true));
  Keys("Ctrl+a", "End", "Shift+Home", "Ctrl+ArrowDown", " ", "Ctrl+ArrowDown", "Alt+Enter");
  expect(Said()).toBe("Nothing in view takes 4999 items");
  expect(canMove.mock.calls.length).toBeLessThan(20);
  canMove.mockReturnValue(true);
  Keys("Alt+Enter");
  expect(shown.container.querySelectorAll("[data-drop]")).toHaveLength(1);
  shown.Update([List(false)]);
  expect(document.querySelectorAll("[data-drop],[data-dragged],[data-drag-preview]")).toHaveLength(0);
});

test("an item that is removed in mid-drag is not dropped", () => {
  const items = new MutableList([..."ab"]);
  Start(
    ListView(items, String, String, { dragType: Word }),
    ListView(["x"], String, String, { dropType: Word, onDrop }),
  );
  Keys("Alt+Enter");
  items.Remove("a");
  Keys("Enter");
  expect([log, Said(), document.querySelector("[data-drop],[data-drag-preview]")]).toEqual([[], "Not dropped", null]);
});

test("dropType and onDrop come together", () => {
  expect(() => Show(ListView([], String, String, { dropType: Word }))).toThrow("both dropType and onDrop");
});

describe("GridView", () => {
  const Letters = (items: Iterable<string>, options?: IListViewOptions<string, string>) =>
    Start(GridView(items, String, String, { columns: 3, ...options }));
  const Visit = (...keys: string[]) => keys.map((key) => (Keys(key), document.activeElement!.textContent)).join("");

  test("the arrows go along and across the lines, and stop at the edges", () => {
    Letters([..."abcdefgh"]);
    expect(Visit("ArrowLeft", "ArrowUp", "ArrowRight", "ArrowRight", "ArrowUp", "ArrowDown", "ArrowDown")).toBe(
      "aabccfh",
    );
    expect(Visit("ArrowDown", "ArrowRight", "ArrowLeft", "ArrowDown", "ArrowLeft", "PageUp", "End", "d")).toBe(
      "hhggfchd",
    );
  });

  test("Shift selects a range, and Alt moves it by a tile or a line", () => {
    const [items, selection] = [new MutableList([..."abcdefgh"]), new MutableValue(["a"])];
    Letters(items, { selection, selectionMode: "multiple", reorderable: true });
    Keys("Shift+ArrowRight", "Alt+ArrowDown");
    expect([selection.Value.join(""), items.ToArray().join("")]).toEqual(["ab", "cdeabfgh"]);
    Keys("Alt+ArrowRight", "Alt+ArrowUp");
    expect(items.ToArray().join("")).toBe("cabdefgh");
  });

  test("a drag by keyboard goes by tiles and by lines", () => {
    Start(
      Source(),
      GridView([..."abcdefgh"], String, String, { columns: 3, dropType: Word, dropPosition: "on", onDrop }),
    );
    expect(Walk("Enter", "ArrowRight", "ArrowDown", "ArrowLeft")).toEqual(["on a", "on b", "on e", "on d"]);
  });

  test("it follows its list, renders only the lines near the view, and shows what is for an empty one", () => {
    const items = new MutableList(Array.from({ length: 10_000 }, (_, index) => `${index}`));
    const shown = Letters(items, { empty: "Nothing" });
    items.Insert(1, "new");
    const tiles = [...shown.container.querySelectorAll<HTMLElement>("[role=option]")];
    const places = tiles.map(
      ({ textContent, style }) => `${textContent} ${style.getPropertyValue("--li-column")} ${parseInt(style.top)}`,
    );
    expect([tiles.length, ...places.slice(1, 4)]).toEqual([21, "new 1 0", "1 2 0", "2 0 112"]);
    items.Clear();
    expect(shown.Text()).toBe("Nothing");
  });

  test("a tile has its text as a tooltip", () => {
    expect(Letters(["a"], { textOf: (item) => `All of ${item}` }).Find("[role=option]").title).toBe("All of a");
  });

  test.each([{ tileWidth: 0 }, { tileHeight: NaN }, { columns: 1.5 }])("%j is refused", (options) => {
    expect(() => GridView([], String, String, options)).toThrow(RangeError);
  });
});
