// The table's operations, each with a model of what it must do to the DOM.
import { Click, Drive } from "../Page/Drive.js";
import { ExpectText } from "../Page/Expect.mjs";
import { NextRows } from "./Data.ts";

let markup;
let rows = [];
let selectedId = 0;

const Body = () => document.querySelector(markup.body);

const idsByElement = new WeakMap();
const elementsByRow = new WeakMap();

function CheckTable() {
  const expected = rows.map((row) => markup.RowHtml(row, row.id === selectedId));
  // Reading markup makes no JavaScript wrappers for the cells, which would burden the apps' garbage collection.
  ExpectText("table", markup.Normalize(Body().innerHTML), expected.join(""));

  let element = Body().firstElementChild;
  for (const row of rows) {
    if ((elementsByRow.get(row) ?? element) !== element || (idsByElement.get(element) ?? row.id) !== row.id) {
      throw new Error(`The table is not keyed: row ${row.id} lost its element or took another row's.`);
    }
    elementsByRow.set(row, element);
    idsByElement.set(element, row.id);
    element = element.nextElementSibling;
  }
}

/** What each of the toolbar's buttons does to the model. */
const effects = {
  create: () => (rows = NextRows(1000)),
  "create-many": () => (rows = NextRows(10000)),
  append: () => rows.push(...NextRows(1000)),
  update: () => rows.forEach((row, index) => index % 10 === 0 && (row.label += " !")),
  swap: () => ([rows[1], rows[998]] = [rows[998], rows[1]]),
  clear: () => (rows = []),
};

const Button = (id) => ({
  Target: () => document.getElementById(id),
  Check() {
    effects[id]();
    CheckTable();
  },
});

/** A link in a row. Each step takes another row, so that a sample covers the whole table. */
function Link(name, effect) {
  const IndexAt = (step) => (40 + step * 397) % rows.length;
  return {
    Target: (step) => Body().children[IndexAt(step)].querySelector(markup[name]),
    Check(step) {
      effect(IndexAt(step));
      CheckTable();
    },
  };
}

async function Press(id) {
  const button = Button(id);
  await Click(button.Target());
  button.Check();
}

const Empty = () => Press("clear");
const Refill = () => Press("create");
const Fill = () => rows.length === 1000 || Refill();

const operations = {
  create: { Prepare: Empty, ...Button("create") },
  replace: { Prepare: Fill, ...Button("create") },
  update: { Prepare: Refill, ...Button("update") },
  select: { Prepare: Fill, ...Link("select", (index) => (selectedId = rows[index].id)) },
  swap: { Prepare: Fill, ...Button("swap") },
  remove: { Prepare: Fill, ...Link("remove", (index) => rows.splice(index, 1)) },
  "create-many": { Prepare: Empty, ...Button("create-many") },
  append: { Prepare: Fill, ...Button("append") },
  clear: { Prepare: Fill, ...Button("clear") },
};

/** `given` has the selectors `body`, `select` and `remove`, `RowHtml(row, isSelected)` and `Normalize(html)`. */
export function DriveTable(given) {
  markup = given;
  Drive(operations);
}
