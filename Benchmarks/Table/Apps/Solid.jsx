// A signal for each label, `For` over the rows, and `createSelector` for the selection.
import { For, batch, createSelector, createSignal } from "solid-js";
import { render } from "solid-js/web";
import { NextRowsAs } from "../Data.ts";

function MakeRow(id, text) {
  const [label, setLabel] = createSignal(text);
  return { id, label, setLabel };
}

const Action = (props) => (
  <button id={props.id} onClick={props.onClick}>
    {props.text}
  </button>
);

function App() {
  const [rows, setRows] = createSignal([]);
  const [selectedId, setSelectedId] = createSignal(0);
  const isSelected = createSelector(selectedId);

  const remove = (row) => setRows((last) => last.toSpliced(last.indexOf(row), 1));
  const update = () =>
    batch(() => {
      const all = rows();
      for (let index = 0; index < all.length; index += 10) all[index].setLabel((label) => label + " !");
    });
  const swap = () => {
    if (rows().length < 999) return;
    const next = rows().slice();
    [next[1], next[998]] = [next[998], next[1]];
    setRows(next);
  };

  return (
    <div>
      <Action id="create" text="Create 1,000" onClick={() => setRows(NextRowsAs(1000, MakeRow))} />
      <Action id="create-many" text="Create 10,000" onClick={() => setRows(NextRowsAs(10000, MakeRow))} />
      <Action id="append" text="Append 1,000" onClick={() => setRows(rows().concat(NextRowsAs(1000, MakeRow)))} />
      <Action id="update" text="Update every tenth" onClick={update} />
      <Action id="swap" text="Swap" onClick={swap} />
      <Action id="clear" text="Clear" onClick={() => setRows([])} />
      <table>
        <tbody>
          <For each={rows()}>
            {(row) => {
              // Read outside the JSX, so that the compiler makes no effect for it.
              const id = row.id;
              return (
                <tr class={isSelected(id) ? "selected" : undefined}>
                  <td class="id" textContent={id} />
                  <td class="label">
                    <a onClick={[setSelectedId, id]} textContent={row.label()} />
                  </td>
                  <td class="actions">
                    <a onClick={[remove, row]}>
                      <span class="icon" aria-hidden="true" />
                    </a>
                  </td>
                  <td class="rest" />
                </tr>
              );
            }}
          </For>
        </tbody>
      </table>
    </div>
  );
}

render(App, document.getElementById("app"));
