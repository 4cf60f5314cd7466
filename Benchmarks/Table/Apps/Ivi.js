// Precompiled templates, a keyed `List`, rows that skip equal props, and handlers made once per component.
import { List, component, createRoot, getProps, html, update, useState } from "ivi";
import { NextRows } from "../Data.ts";

const TableRow = component(
  (c) => {
    const select = () => getProps(c).actions.select(getProps(c).row);
    const remove = () => getProps(c).actions.remove(getProps(c).row);
    // prettier-ignore
    return ({ row, isSelected }) => html`
      <tr class=${isSelected ? "selected" : undefined}>
        <td class="id" .textContent=${row.id} />
        <td class="label"><a @click=${select} .textContent=${row.label} /></td>
        <td class="actions"><a @click=${remove}><span class="icon" aria-hidden="true" /></a></td>
        <td class="rest" />
      </tr>
    `;
  },
  (last, next) => last.row === next.row && last.isSelected === next.isSelected,
);

const Action = (id, text, onClick) => html`<button id=${id} @click=${onClick}>${text}</button>`;

const IdOf = (row) => row.id;

const App = component((c) => {
  const [rows, setRows] = useState(c, []);
  const [selectedId, setSelectedId] = useState(c, 0);

  const actions = {
    select: (row) => setSelectedId(row.id),
    remove: (row) => setRows(rows().toSpliced(rows().indexOf(row), 1)),
  };
  const updateRows = () => {
    const next = rows().slice();
    for (let index = 0; index < next.length; index += 10) {
      next[index] = { id: next[index].id, label: next[index].label + " !" };
    }
    setRows(next);
  };
  const swap = () => {
    if (rows().length < 999) return;
    const next = rows().slice();
    [next[1], next[998]] = [next[998], next[1]];
    setRows(next);
  };

  const toolbar = [
    Action("create", "Create 1,000", () => setRows(NextRows(1000))),
    Action("create-many", "Create 10,000", () => setRows(NextRows(10000))),
    Action("append", "Append 1,000", () => setRows(rows().concat(NextRows(1000)))),
    Action("update", "Update every tenth", updateRows),
    Action("swap", "Swap", swap),
    Action("clear", "Clear", () => setRows([])),
  ];

  return () => {
    const id = selectedId();
    const list = List(rows(), IdOf, (row) => TableRow({ row, isSelected: row.id === id, actions }));
    // prettier-ignore
    return html`<div>${toolbar}<table><tbody>${list}</tbody></table></div>`;
  };
});

update(createRoot(document.getElementById("app")), App());
