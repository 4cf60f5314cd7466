// The plain way: one body lists every row with `Select` and `Id`, and `Memo` skips the rows that are as they were.
import { Element } from "lithium-ts/Common";
import { Memo, Mount, MutableList, MutableValue, WithState } from "lithium-ts/Runtime";
import { NextRows, type IRow } from "../Data";

const rows = new MutableList<IRow>();
const selectedId = new MutableValue(0);

function Update() {
  for (let index = 0; index < rows.Count; index += 10) {
    const { id, label } = rows.Get(index);
    rows.Set(index, { id, label: label + " !" });
  }
}

function Swap() {
  if (rows.Count >= 999) rows.Swap(1, 998);
}

const TableRow = Memo((row: IRow, isSelected: boolean) =>
  Element(
    "tr",
    { class: isSelected ? "selected" : undefined },
    Element("td", { class: "id" }, row.id),
    Element("td", { class: "label" }, Element("a", { onClick: () => (selectedId.Value = row.id) }, row.label)),
    Element(
      "td",
      { class: "actions" },
      Element("a", { onClick: () => rows.Remove(row) }, Element("span", { class: "icon", "aria-hidden": "true" })),
    ),
    Element("td", { class: "rest" }),
  ),
);

const Action = (id: string, text: string, onClick: () => void) => Element("button", { id, onClick }, text);

const App = WithState(() =>
  Element(
    "div",
    Action("create", "Create 1,000", () => rows.Replace(NextRows(1000))),
    Action("create-many", "Create 10,000", () => rows.Replace(NextRows(10000))),
    Action("append", "Append 1,000", () => rows.AddRange(NextRows(1000))),
    Action("update", "Update every tenth", Update),
    Action("swap", "Swap", Swap),
    Action("clear", "Clear", () => rows.Clear()),
    Element(
      "table",
      Element(
        "tbody",
        rows.Select((row) => TableRow(row, row.id === selectedId.Value).Id(row.id)),
      ),
    ),
  ),
);

Mount(App, document.getElementById("app")!);
