// The same DOM as Lithium's rows have, with a signal for each label and each checkbox.
import { For, batch, createSelector, createSignal } from "solid-js";
import { render } from "solid-js/web";
import { NextRowsAs } from "../../Table/Data.ts";

function MakeRow(id, text) {
  const [label, setLabel] = createSignal(text);
  const [isShown, setShown] = createSignal(false);
  return { id, label, setLabel, isShown, setShown };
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
