import { MutableDictionary, MutableList, MutableValue } from "lithium-ts/Runtime";
import { Table, TreeTable, type ISortKey, type ITreeTableOptions } from "lithium-ts/Tables";
import { Fire, Show } from "../Support";
import { Drive, LampColumns, Lamps, ShowItems, ShowLamps } from "./Support";

test("a click on a heading sorts as people count, then descending, then not, and never changes the list", () => {
  const { table, list } = ShowLamps();
  const orders = [0, 1, 2].map(() => {
    Fire(table.Heading(0), "click");
    return [table.Heading(0).getAttribute("aria-sort"), ...table.Column(0)];
  });
  expect(orders).toEqual([
    ["ascending", "Key", "lamp 9", "lamp 10", "Rim"],
    ["descending", "Rim", "lamp 10", "lamp 9", "Key"],
    [null, "lamp 10", "lamp 9", "Key", "Rim"],
  ]);
  expect(list.ToArray()).toEqual(Lamps());
});

test("a sort is stable in both directions, and Shift adds a column", () => {
  const sort = new MutableValue<readonly ISortKey[]>([{ id: "gone" }, { id: "power", descending: true }]);
  const { table } = ShowLamps({ sort });
  expect(table.Column(0)).toEqual(["lamp 9", "Key", "Rim", "lamp 10"]);
  Fire(table.Heading(2), "click", { shiftKey: true });
  expect(sort.Value).toEqual([{ id: "power", descending: true }, { id: "isOn" }]);
  expect(table.Column(0)).toEqual(["lamp 9", "Rim", "Key", "lamp 10"]);
});

test.each([false, true])("empty values come last, and numbers before texts (descending: %s)", (descending) => {
  const values = [null, "b", 10, "", NaN, -Infinity, "á", undefined, Infinity];
  const items = values.map((value, index) => ({ value, index }));
  const table = ShowItems(items, [{ key: "index" }, { key: "value" }], {
    sort: { Value: [{ id: "value", descending }] },
  });
  expect(table.Column(0).join("")).toBe(descending ? "168250347" : "528610347");
});

test("a column sorts by its compare, dates by time, choices by label, and texts by a given collator", () => {
  const items = [
    { name: "Ö", day: new Date(2e12), size: 1 },
    { name: "Zz", day: new Date(-1), size: 0 },
    { name: "Ooo", day: new Date(0), size: 2 },
  ];
  const sort = new MutableValue<readonly ISortKey[]>([]);
  const table = ShowItems(
    items,
    [
      { key: "name" },
      { key: "day" },
      { key: "size", choices: { Small: 0, Medium: 1, Large: 2 } },
      { id: "length", render: () => "", compare: (a, b) => a.name.length - b.name.length },
    ],
    { sort, collator: new Intl.Collator("sv") },
  );
  const By = (id: string): string => {
    sort.Value = [{ id }];
    return table.Column(0).join();
  };
  expect(["name", "day", "size", "length"].map(By)).toEqual(["Ooo,Zz,Ö", "Zz,Ooo,Ö", "Ooo,Ö,Zz", "Ö,Zz,Ooo"]);
});

test("the rows follow the tracked values that the sort and the filter read", () => {
  const items = [1, 2, 3].map((id) => ({ id, size: new MutableValue(id) }));
  const least = new MutableValue(2);
  const filter = ({ size }: (typeof items)[0]): boolean => size.Value >= least.Value;
  const table = ShowItems(items, [{ key: "size" }], { filter, sort: { Value: [{ id: "size" }] }, empty: "Nothing" });
  items[0]!.size.Value = 9;
  expect(table.Column(0)).toEqual(["2", "3", "9"]);
  least.Value = 10;
  expect([table.rows, table.headings, table.shown.Text()]).toEqual([[], ["Size"], "SizeNothing"]);
});

test("Alt with an arrow moves a row, unless the table is sorted", () => {
  const { table, list } = ShowLamps({ reorderable: true });
  table.Click(0, 1);
  table.Press("Alt+ArrowDown");
  expect([list.Select(({ id }) => id), table.focus]).toEqual([
    [2, 1, 3, 4],
    [1, 1],
  ]);
  Fire(table.Heading(0), "click");
  table.Press("Alt+ArrowUp");
  expect(list.Select(({ id }) => id)).toEqual([2, 1, 3, 4]);
});

test("bad input gets an error that says what to do", () => {
  expect(() => Show(Table(Lamps(), () => 1, LampColumns))).toThrow("Duplicate id 1 in a Table");
  expect(() => ShowLamps({}, [{ key: "name" }, { key: "name" }])).toThrow('Two columns have the id "name"');
  expect(() => ShowLamps({}, [{ id: "cost" }])).toThrow("needs either a key, or an id with valueOf or render");
});

test("an edit and a move of the cursor read as many items among 100,000 rows as among 1,000", () => {
  const [few, many] = [1000, 100_000].map((length) => {
    let reads = 0;
    const Count = <T>(value: T): T => (reads++, value);
    const items = new MutableList(Array.from({ length }, (_, id) => ({ id, size: id })));
    const options = { sort: { Value: [{ id: "size" }] }, filter: () => Count(true) };
    const table = Drive(Table(items, ({ id }) => Count(id), [{ key: "size" }], options));
    table.Click(3, 0);
    reads = 0;
    table.Press("7", "Enter", "PageDown", "Shift+ArrowDown", "Delete");
    expect(table.rows.length).toBeLessThan(50);
    return reads;
  });
  expect(many).toBe(few);
});

test("an item that is added to a long sorted list is compared with few others, and its values are followed", () => {
  const Item = (id: number, size: number) => ({ id, size: new MutableValue(size) });
  const items = new MutableList(Array.from({ length: 5000 }, (_, id) => Item(id, id % 50)));
  const compare = jest.fn((a: ReturnType<typeof Item>, b: ReturnType<typeof Item>) => a.size.Value - b.size.Value);
  const columns = [{ key: "id" } as const, { key: "size", compare } as const];
  const table = Drive(Table(items, ({ id }) => id, columns, { sort: { Value: [{ id: "size" }] } }));
  const fresh = Item(-1, 0);
  compare.mockClear();
  items.Insert(60, fresh);
  expect([table.Column(0).slice(0, 4), compare.mock.calls.length < 30]).toEqual([["0", "50", "-1", "100"], true]);
  fresh.size.Value = -1;
  expect(table.Column(0)[0]).toBe("-1");
  expect(() => items.Add(Item(7, 0))).toThrow("Duplicate id 7");
});

describe("a TreeTable", () => {
  interface INode {
    name: string;
    children?: MutableList<INode>;
  }
  const Node = (name: string, ...children: INode[]): INode => ({
    name,
    children: children.length ? new MutableList(children) : undefined,
  });
  function ShowTree(options?: ITreeTableOptions<INode, INode["name"]>) {
    const top = new MutableList([Node("b", Node("b2", Node("leaf")), Node("b1")), Node("a", Node("a1"))]);
    const ids = new WeakMap<INode, string>();
    const IdOf = (node: INode): string => ids.get(node) ?? ids.set(node, node.name).get(node)!;
    return {
      top,
      table: Drive(
        TreeTable(top, IdOf, (node) => node.children, [{ key: "name" }, { id: "x", valueOf: () => 1 }], options),
      ),
    };
  }

  test("opens and closes by the arrows of its first column, and tells each row's level", () => {
    const { table } = ShowTree();
    table.Click(0, 0);
    table.Press("ArrowRight", "ArrowDown");
    expect(table.shown.Find("[role=treegrid]").getAttribute("aria-rowcount")).toBe("5");
    expect(["aria-level", "aria-expanded", "aria-posinset"].map((name) => table.rows[1]!.getAttribute(name))).toEqual([
      "2",
      "false",
      "1",
    ]);
    table.Press("ArrowLeft", "ArrowLeft");
    expect([table.focus, table.Column(0)]).toEqual([
      [0, 0],
      ["b", "a"],
    ]);
    Fire(table.rows[0]!.querySelector("[data-arrow]")!, "click", { altKey: true });
    expect(table.Column(0)).toEqual(["b", "b2", "leaf", "b1", "a"]);
  });

  test("sorts siblings, follows their lists, and keeps an edited row in its place", () => {
    const { table, top } = ShowTree({ initiallyOpen: true, sort: { Value: [{ id: "name" }] } });
    expect(table.Column(0)).toEqual(["a", "a1", "b", "b1", "b2", "leaf"]);
    table.Click(3, 0);
    table.Press("z", "Enter");
    top.Get(0).children!.Add(Node("b3"));
    expect(table.Column(0)).toEqual(["a", "a1", "b", "z", "b2", "leaf", "b3"]);
  });

  test("keeps and opens the ancestors of what a filter passes", () => {
    const search = new MutableValue("");
    const open = new MutableDictionary([["b2", false]]);
    const { table, top } = ShowTree({ open, filter: ({ name }) => name.includes(search.Value) });
    expect(table.Column(0)).toEqual(["b", "a"]);
    search.Value = "lea";
    expect(table.Column(0)).toEqual(["b", "b2", "leaf"]);
    top.Get(1).children!.Add(Node("lead"));
    expect(table.Column(0)).toEqual(["b", "b2", "leaf", "a", "lead"]);
    search.Value = "b2";
    expect([table.Column(0), table.rows[1]!.hasAttribute("aria-expanded")]).toEqual([["b", "b2"], false]);
    search.Value = "";
    expect(table.Column(0)).toEqual(["b", "a"]);
  });
});
