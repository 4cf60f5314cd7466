// The floor: no library. Rows are clones of one template, one listener serves them all, and each action makes exactly
// the DOM calls that it needs.
import { NextRowsAs } from "../Data.ts";

const app = document.getElementById("app");
app.innerHTML =
  '<div><button id="create">Create 1,000</button><button id="create-many">Create 10,000</button>' +
  '<button id="append">Append 1,000</button><button id="update">Update every tenth</button>' +
  '<button id="swap">Swap</button><button id="clear">Clear</button><table><tbody></tbody></table></div>';
const body = app.querySelector("tbody");

// Made in this document, not in a `template` element's, so that its clones need no adopting.
const template = document.createElement("tr");
template.innerHTML =
  '<td class="id"> </td><td class="label"><a> </a></td>' +
  '<td class="actions"><a><span class="icon" aria-hidden="true"></span></a></td><td class="rest"></td>';

let rows = [];
let selected = null;

function AddRow(id, label) {
  const element = template.cloneNode(true);
  const idCell = element.firstChild;
  const labelText = idCell.nextSibling.firstChild.firstChild;
  idCell.firstChild.nodeValue = id;
  labelText.nodeValue = label;
  body.appendChild(element);
  return { id, label, element, labelText };
}

function Clear() {
  body.textContent = "";
  rows = [];
  selected = null;
}

function Create(count) {
  Clear();
  rows = NextRowsAs(count, AddRow);
}

function Append() {
  rows = rows.concat(NextRowsAs(1000, AddRow));
}

function Update() {
  for (let index = 0; index < rows.length; index += 10) {
    const row = rows[index];
    row.labelText.nodeValue = row.label += " !";
  }
}

function Swap() {
  if (rows.length < 999) return;
  const first = rows[1];
  const second = rows[998];
  const afterSecond = second.element.nextSibling;
  body.insertBefore(second.element, first.element);
  body.insertBefore(first.element, afterSecond);
  rows[1] = second;
  rows[998] = first;
}

function Select(element) {
  if (selected) selected.className = "";
  element.className = "selected";
  selected = element;
}

function Remove(element) {
  const index = rows.findIndex((row) => row.element === element);
  rows.splice(index, 1);
  element.remove();
}

const On = (id, action) => document.getElementById(id).addEventListener("click", action);
On("create", () => Create(1000));
On("create-many", () => Create(10000));
On("append", Append);
On("update", Update);
On("swap", Swap);
On("clear", Clear);

body.addEventListener("click", (event) => {
  const cell = event.target.closest("a")?.parentNode;
  if (!cell) return;
  if (cell.className === "label") Select(cell.parentNode);
  else Remove(cell.parentNode);
});
