import { DefineType, History } from "lithium-ts/Editor";
import { FlagsField, Slider, Vector3Field, type IControlledSource } from "lithium-ts/Fields";
import { Button } from "lithium-ts/Common";
import { MutableValue } from "lithium-ts/Runtime";
import type { Column } from "lithium-ts/Tables";
import { Color, Euler, Vector3 } from "three";
import { Fire } from "../Support";
import { ShowItems } from "./Support";

const [wood, steel] = [{ name: "Same" }, { name: "Same" }];

const Sample = () => ({
  third: 1 / 3,
  turn: Math.PI / 7,
  count: 12n,
  day: new Date("2030-01-31T12:00Z"),
  tint: new Color(0.123456, 0.5, 4),
  position: new Vector3(0.1 + 0.2, 2, 3),
  rotation: new Euler(1, 0, 0, "ZYX"),
  stuff: steel,
  note: null as string | null,
  box: new MutableValue("inside"),
});

const Other = (): ReturnType<typeof Sample> => ({
  third: 0,
  turn: 0,
  count: 0n,
  day: new Date(0),
  tint: new Color(0xff8800),
  position: new Vector3(),
  rotation: new Euler(),
  stuff: wood,
  note: "x",
  box: new MutableValue(""),
});

const columns: Column<ReturnType<typeof Sample>>[] = [
  { key: "third", unit: "W" },
  { key: "turn", radians: true },
  { key: "count" },
  { key: "day" },
  { key: "tint" },
  { key: "position" },
  { key: "rotation" },
  { key: "stuff", choices: [wood, steel] },
  { key: "note", nullable: true },
  { key: "box" },
];

test("a cell shows a value as an inspector's field does", () => {
  const table = ShowItems([{ ...Sample(), tint: new Color(0xff8800) }], columns);
  expect(columns.map((_, index) => table.Column(index)[0])).toEqual([
    ...["0.3333333 W", "25.71429°", "12", "2030-01-31T12:00:00.000Z", "#ff8800"],
    ...["0.3, 2, 3", "57.29578, 0, 0", "Same", "", "inside"],
  ]);
});

test.each(["the clipboard", "a fill"])(
  "values of every kind go through %s exactly, in place, and back by undo",
  (way) => {
    const history = new History();
    const [source, target] = [Sample(), Other()];
    const { tint, position } = target;
    const table = ShowItems([source, target], columns, { history });
    table.Click(0, 0);
    table.Press("Shift+End");
    const copy = table.Copy();
    table.Press("ArrowDown", "Shift+End");
    if (way === "a fill") table.Press("Ctrl+d");
    else table.Paste(copy);
    const Data = (item: typeof source) => ({ ...item, box: item.box.Value, rotation: item.rotation.toArray() });
    expect([table.alert, Data(target)]).toEqual([undefined, Data(Sample())]);
    expect([target.tint === tint, target.position === position, target.stuff === steel]).toEqual([true, true, true]);
    history.Undo();
    expect(Data(target)).toEqual(Data(Other()));
  },
);

test("text from elsewhere is read by the kind of its cell", () => {
  const item = Other();
  const table = ShowItems([item], columns);
  table.Click(0, 0);
  table.Paste("2 W\t90°\t-7\t2031-02-03\t#336699\t1, 2, 3\t0, 180, 0\tsame");
  expect([item.third, item.turn, item.count, +item.day]).toEqual([2, Math.PI / 2, -7n, Date.UTC(2031, 1, 3)]);
  expect([item.tint.getHexString(), item.position.toArray(), item.rotation.y]).toEqual(["336699", [1, 2, 3], Math.PI]);
});

test("an empty cell takes what its column holds, and a missing property comes and goes", () => {
  const history = new History();
  const items: { size?: number | null; day?: Date }[] = [{}, { size: 2, day: new Date(0) }];
  const table = ShowItems(items, [{ key: "size", nullable: true }, { key: "day" }], { history });
  table.Click(0, 0);
  table.Type("abc");
  table.Press("Enter");
  expect(table.alert).toBe('"abc" is not a number.');
  table.Type("1,5");
  table.Press("Tab");
  table.Paste("2030-01-01");
  table.Press("ArrowLeft", "ArrowDown", "Delete");
  expect(items).toEqual([
    { size: 1.5, day: new Date("2030-01-01") },
    { size: null, day: new Date(0) },
  ]);
  history.Position = 0;
  expect(items[0]).toStrictEqual({});
});

test("a class gains no property, and its type's schema and onChanged hold", () => {
  class Light {
    power = 1;
  }
  class Folder {}
  const onChanged = jest.fn();
  DefineType(Light, { schema: { power: { max: 5 } }, onChanged });
  const items = [new Light(), new Folder()] as Light[];
  const table = ShowItems(items, [{ key: "power" }]);
  table.Click(0, 0);
  table.Press("9", "Enter", "9");
  expect([{ ...items[0] }, { ...items[1] }, table.editor, onChanged.mock.calls]).toEqual([
    { power: 5 },
    {},
    null,
    [[items[0], "power"]],
  ]);
});

test("a text that looks like a colour stays a text among texts", () => {
  const items = [{ tag: "bug" }, { tag: "#123456" }];
  const table = ShowItems(items, [{ key: "tag" }]);
  table.Click(1, 0);
  table.Press("x", "Enter");
  expect(items[1]!.tag).toBe("x");
});

test("choices get a dropdown, and Escape takes back what its keys picked", () => {
  const items = [{ size: 0 }];
  const table = ShowItems(items, [{ key: "size", choices: { Small: 0, Large: 1 } }]);
  const Pick = (): void => {
    table.Press("Enter");
    table.editor!.value = "1";
    Fire(table.editor!, "change");
  };
  table.Click(0, 0);
  Pick();
  table.Press("Escape");
  expect(table.Column(0)).toEqual(["Small"]);
  Pick();
  table.Press("Enter");
  expect(table.Column(0)).toEqual(["Large"]);
});

test("a column's drawer shows its cells and edits them, and Tab goes through its boxes", () => {
  const items = [{ position: new Vector3(1, 2, 3), share: 0.5, layers: 1 }];
  const { position } = items[0]!;
  const table = ShowItems(items, [
    { key: "position", drawer: Vector3Field },
    { key: "share", drawer: (source) => Slider(source, { label: "Share", min: 0, max: 1 }) },
    { key: "layers", drawer: FlagsField, choices: { Sky: 1, Sea: 2 } },
  ]);
  expect(table.Cell(0, 0).querySelectorAll("[inert] input")).toHaveLength(3);
  table.Click(0, 0);
  expect(table.Press("7", "Tab")).toBe(false);
  table.Press("Enter", "Tab");
  table.Paste("0,25\t3");
  expect([items[0]!.position === position, position.x, items[0]!.share, items[0]!.layers]).toEqual([true, 7, 0.25, 3]);
});

test("what a drawer edits as a whole is copied as JSON, and other JSON is refused", () => {
  const items = [{ path: { keys: [{ at: 1 }] } }, { path: { keys: [{ at: 2 }, { at: 3 }] } }];
  const drawer = ({ value }: IControlledSource<(typeof items)[0]["path"]>): string => `${value.keys.length} keys`;
  const table = ShowItems(items, [{ key: "path", drawer }]);
  table.Click(1, 0);
  table.Paste('{"keys":[{"at":"x"}]}');
  expect(table.alert).toContain("does not fit here");
  table.Press("Ctrl+d");
  expect([table.Column(0), items[1]!.path === items[0]!.path]).toEqual([["1 keys", "1 keys"], false]);
});

test("render shows a cell, follows edits, and Enter and Escape go into its control and back", () => {
  const items = [{ name: "a" }];
  const table = ShowItems(items, [{ key: "name" }, { id: "go", render: ({ name }) => Button(() => {}, name) }]);
  table.Click(0, 0);
  table.Press("b", "Tab", "Enter");
  expect([document.activeElement!.localName, document.activeElement!.textContent]).toEqual(["button", "b"]);
  table.Press("Escape");
  expect(document.activeElement).toBe(table.Cell(0, 1));
});

test("a colour, a vector and a bounded number are edited by an inspector's fields, in place", () => {
  const item = { tint: new Color(0xff8800), position: new Vector3(1, 2, 3), share: 0.5 };
  const { tint, position } = item;
  const table = ShowItems([item], [{ key: "tint" }, { key: "position" }, { key: "share", min: 0, max: 1 }]);
  const Count = (selector: string): number =>
    table.shown.container.querySelectorAll(`[data-editor] ${selector}`).length;
  table.Click(0, 0);
  table.Type("#336699");
  expect(Count("button")).toBe(1);
  table.Press("Tab", "7");
  expect(Count("[role=spinbutton]")).toBe(3);
  table.Press("Enter", "Tab", "9");
  expect(Count("[role=slider],[data-editor] [type=range]")).toBe(1);
  table.Press("Enter");
  expect([item.tint === tint, tint.getHexString(), position.toArray(), item.share]).toEqual([
    true,
    "336699",
    [7, 2, 3],
    1,
  ]);
});

test("format alone changes what is shown, and with parse also what is typed, copied and pasted", () => {
  const items = [{ price: 1.5, cents: 250 as number | null }];
  const parse = (text: string): number | null => {
    if (!/^(\$[\d.]+)?$/.test(text)) throw new Error("Begin with $.");
    return text ? +text.slice(1) * 100 : null;
  };
  const table = ShowItems(items, [
    { key: "price", format: (price) => price.toFixed(2) },
    { key: "cents", format: (cents) => `$${cents / 100}`, parse },
  ]);
  table.Select(0, 1, 0, 0);
  expect([table.Column(0), table.Copy()["text/plain"]]).toEqual([["1.50"], "1.5\t$2.5"]);
  table.Press("3", "Enter");
  expect(table.alert).toBe("Begin with $.");
  table.Type("$3");
  table.Press("Enter");
  expect(items[0]!.cents).toBe(300);
  table.Press("Delete");
  expect(items[0]!.cents).toBe(null);
});

test("all the keys that pick a choice, or fill in a vector, are one step", () => {
  const history = new History();
  const items = [{ size: "a", position: new Vector3() }];
  const table = ShowItems(items, [{ key: "size", choices: ["a", "b", "c"] }, { key: "position" }], { history });
  table.Click(0, 0);
  table.Press("Enter");
  for (const index of ["1", "2"]) {
    table.Press("ArrowDown");
    table.editor!.value = index;
    Fire(table.editor!, "change");
  }
  table.Press("Tab", "5", "Tab");
  const box = table.shown.container.querySelectorAll<HTMLInputElement>("[data-editor] input")[1]!;
  box.focus();
  box.value = "6";
  box.dispatchEvent(new InputEvent("input", { bubbles: true }));
  table.Press("Enter");
  expect([items[0]!.size, items[0]!.position.toArray(), history.Steps]).toEqual([
    "c",
    [5, 6, 0],
    ["Change Size", "Change Position"],
  ]);
});

test("a blank is pasted as null or the default, Space sets an empty toggle, and (12) is no 12", () => {
  const items = [
    { note: "x" as string | null, size: 2, isOld: null as boolean | null },
    { note: "y", size: 3, isOld: false },
  ];
  const table = ShowItems(items, [{ key: "note", nullable: true }, { key: "size", default: 1 }, { key: "isOld" }]);
  table.Click(0, 0);
  table.Paste("\t\n");
  table.Paste("a\t(12)");
  table.Press("End", " ");
  expect(items[0]).toEqual({ note: null, size: 1, isOld: true });
});

test("a cell follows whatever its format reads of the item", () => {
  const item = { price: 1, sign: "$" };
  const table = ShowItems([item], [{ key: "price", format: (price, { sign }) => sign + price }, { key: "sign" }]);
  table.Click(0, 1);
  table.Press("£", "Enter");
  expect(table.Column(0)).toEqual(["£1"]);
});

test("a vector is typed as its cell shows it, and a cell that is pasted into an editor has no guard", () => {
  const items = [{ position: new Vector3(), a: "=1+1", b: "x" }];
  const table = ShowItems(items, [{ key: "position" }, { key: "a" }, { key: "b" }]);
  table.Click(0, 0);
  table.Type("1, 2, 9");
  table.Press("Enter", "Tab");
  const copy = table.Copy();
  table.Press("Tab", "F2");
  table.Paste(copy);
  table.Press("Enter");
  expect([items[0]!.position.toArray(), items[0]!.b]).toEqual([[1, 2, 9], "x=1+1"]);
});
