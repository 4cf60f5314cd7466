// The table's operations, each with a model of what it must do to the DOM.
import { Click, Drive } from "../Page/Drive.js";
import { ExpectText } from "../Page/Expect.mjs";
import { NextRows } from "./Data.ts";

let rows = [];
let selectedId = 0;

const Body = () => document.querySelector("tbody");

const RowHtml = ({ id, label }) =>
  `<tr${id === selectedId ? ' class="selected"' : ""}><td class="id">${id}</td><td class="label"><a>${label}</a></td>` +
  `<td class="actions"><a><span class="icon" aria-hidden="true"></span></a></td><td class="rest"></td></tr>`;

/** Evens out what the apps may differ in: an empty class, and the order of the icon's attributes. */
const Normalize = (html) =>
  html.replaceAll(' class=""', "").replaceAll('aria-hidden="true" class="icon"', 'class="icon" aria-hidden="true"');

const idsByElement = new WeakMap();
const elementsByRow = new WeakMap();

function CheckTable() {
  // Reading markup makes no JavaScript wrappers for the cells, which would burden the apps' garbage collection.
  ExpectText("table", Normalize(Body().innerHTML), rows.map(RowHtml).join(""));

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
function Link(cell, effect) {
  const IndexAt = (step) => (40 + step * 397) % rows.length;
  return {
    Target: (step) => Body().children[IndexAt(step)].querySelector(`.${cell} a`),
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

Drive({
  create: { Prepare: Empty, ...Button("create") },
  replace: { Prepare: Fill, ...Button("create") },
  update: { Prepare: Refill, ...Button("update") },
  select: { Prepare: Fill, ...Link("label", (index) => (selectedId = rows[index].id)) },
  swap: { Prepare: Fill, ...Button("swap") },
  remove: { Prepare: Fill, ...Link("actions", (index) => rows.splice(index, 1)) },
  "create-many": { Prepare: Empty, ...Button("create-many") },
  append: { Prepare: Fill, ...Button("append") },
  clear: { Prepare: Fill, ...Button("clear") },
});
