// A signal for each label, `For` over the rows, and `createSelector` for the selection.
import { For, createSignal } from "solid-js";
import { render } from "solid-js/web";
import { createTable } from "./SolidTable.jsx";

function MakeRow(id, text) {
  const [label, setLabel] = createSignal(text);
  return { id, label, setLabel };
}

function App() {
  const { rows, isSelected, setSelectedId, remove, buttons } = createTable(MakeRow);
  return (
    <div>
      {buttons}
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
