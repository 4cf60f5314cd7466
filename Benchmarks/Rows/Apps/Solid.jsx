// The same DOM as Lithium's rows have, with a signal for each label and each checkbox.
import { For, createSignal } from "solid-js";
import { render } from "solid-js/web";
import { createTable } from "../../Table/Apps/SolidTable.jsx";

function MakeRow(id, text) {
  const [label, setLabel] = createSignal(text);
  const [isShown, setShown] = createSignal(false);
  return { id, label, setLabel, isShown, setShown };
}

function App() {
  const { rows, isSelected, setSelectedId, remove, buttons } = createTable(MakeRow);
  return (
    <div>
      {buttons}
      <div id="rows">
        <For each={rows()}>
          {(row) => {
            // Read outside the JSX, so that the compiler makes no effect for it.
            const id = row.id;
            return (
              <div class="row" style={{ gap: "8px", background: isSelected(id) ? "gold" : undefined }}>
                <span style={{ width: "60px" }} textContent={id} />
                <a onClick={[setSelectedId, id]} textContent={row.label()} />
                <div class="field" data-field="">
                  <input
                    type="checkbox"
                    class="check"
                    data-control=""
                    aria-label="Shown"
                    checked={row.isShown()}
                    onChange={(event) => row.setShown(event.currentTarget.checked)}
                  />
                </div>
                <b onClick={[remove, row]}>x</b>
              </div>
            );
          }}
        </For>
      </div>
    </div>
  );
}

render(App, document.getElementById("app"));
