import { History } from "lithium-ts/Editor";
import { MutableValue, WithState } from "lithium-ts/Runtime";
import { RenderToString } from "lithium-ts/Server";
import { Table, type IColumnState, type ITableHandle } from "lithium-ts/Tables";
import { Fire, Show } from "../Support";
import { LampColumns, Lamps, ShowLamps, type ILamp } from "./Support";

test("the handle tells what is shown and active, and Focus shows an item that the filter hides", () => {
  const handle = new MutableValue<ITableHandle<ILamp, number> | null>(null);
  const { table, list } = ShowLamps({ handle, filter: ({ isOn }) => isOn, sort: { Value: [{ id: "name" }] } });
  const status = Show(WithState(() => `${handle.Value?.Count} ${JSON.stringify(handle.Value?.Active)}`));
  table.Click(1, 1);
  expect(status.Text()).toBe('2 {"Id":1,"Column":"power"}');
  list.Add({ id: 5, name: "A", power: 0, isOn: false });
  handle.Value!.Focus(5, "name");
  expect([status.Text(), table.focus]).toEqual(['3 {"Id":5,"Column":"name"}', [0, 0]]);
  expect(handle.Value!.ShownItems().map(({ id }) => id)).toEqual([5, 3, 1]);
  table.shown.Dispose();
  expect(handle.Value).toBe(null);
});

test("row numbers select rows, name them in a message, and are not copied", () => {
  const selection = new MutableValue<readonly number[]>([]);
  const { table } = ShowLamps({ rowNumbers: ({ id }) => id * 10, selection, selectionMode: "multiple" });
  Fire(table.rows[1]!.querySelector("[role=rowheader]")!, "click");
  Fire(table.rows[2]!.querySelector("[role=rowheader]")!, "click", { shiftKey: true });
  expect([selection.Value, table.Copy()["text/plain"]]).toEqual([[2, 3], "lamp 9\t20\tfalse\nKey\t10\ttrue"]);
  table.Paste("a\tb");
  expect(table.alert).toContain("Row 20, Power");
});

test("an undo takes the cursor to its cell", () => {
  const { table } = ShowLamps({ history: new History() });
  table.Click(0, 1);
  table.Press("7", "Enter", "Ctrl+End", "Ctrl+z");
  expect(table.focus).toEqual([0, 1]);
});

test("an undo shows a row that the filter has hidden since, and Focus selects its row", () => {
  const [least, selection] = [new MutableValue(0), new MutableValue<readonly number[]>([])];
  const handle = new MutableValue<ITableHandle<ILamp, number> | null>(null);
  const { table } = ShowLamps({
    history: new History(),
    filter: ({ power }) => power >= least.Value,
    selection,
    handle,
  });
  table.Click(0, 1);
  table.Press("7", "Enter");
  least.Value = 20;
  table.Press("Ctrl+z");
  expect([table.Column(1), table.focus]).toEqual([
    ["5", "20"],
    [0, 1],
  ]);
  handle.Value!.Focus(2);
  expect(selection.Value).toEqual([2]);
});

test("a right click keeps the range and the selection that it is in", () => {
  const selection = new MutableValue<readonly number[]>([]);
  const { table } = ShowLamps({ selection, selectionMode: "multiple" });
  table.Select(0, 0, 1, 1);
  Fire(table.Cell(1, 1), "pointerdown", { button: 2 });
  expect([table.rangeSize, selection.Value]).toEqual([4, [1, 2]]);
  Fire(table.Cell(3, 1), "pointerdown", { button: 2 });
  expect([table.rangeSize, selection.Value]).toEqual([1, [4]]);
});

test.each<[unknown, string]>([
  [{ order: ["gone", "isOn", "name"] }, "Is on,Name,Power"],
  [{ hidden: ["name", "gone"], widths: { power: NaN } }, "Power,Is on"],
  [{ hidden: ["name", "power", "isOn"] }, "Name"],
  [{ order: 3, hidden: "name", widths: null }, "Name,Power,Is on"],
  [null, "Name,Power,Is on"],
])("the column state %j shows %s", (state, headings) => {
  const { table } = ShowLamps({ columnState: { Value: state as IColumnState } });
  expect([table.headings.join(), table.Heading(0).style.width]).toEqual([headings, "120px"]);
});

test("a column's menu moves it and shows a hidden one, and pinned columns stay at their sides", () => {
  const columnState = { Value: {} };
  const { table } = ShowLamps({ columnState }, [
    { key: "id", hidden: true },
    { key: "isOn", pinned: "end" },
    { key: "name" },
    { key: "power" },
  ]);
  Fire(table.Heading(0), "contextmenu");
  const forward = [...table.shown.container.querySelectorAll("button")].find(
    (button) => button.textContent === "Move forward",
  )!;
  forward.click();
  table.shown.Find("[role=dialog] [aria-label=Id]").click();
  expect([table.headings.join(), forward.disabled]).toEqual(["Id,Power,Name,Is on", true]);
  expect(columnState.Value).toEqual({ order: ["id", "power", "name", "isOn"], hidden: [] });
});

test("a server renders the first rows", () => {
  expect(RenderToString(Table(Lamps(), ({ id }) => id, LampColumns))).toContain(">lamp 9<");
});
