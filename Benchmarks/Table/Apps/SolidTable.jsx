// The state and the buttons that Solid's apps in the `table` and `rows` suites share.
import { batch, createSelector, createSignal } from "solid-js";
import { NextRowsAs } from "../Data.ts";

const Action = (props) => (
  <button id={props.id} onClick={props.onClick}>
    {props.text}
  </button>
);

/** `MakeRow(id, text)` makes a row, which has a `setLabel`. */
export function createTable(MakeRow) {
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

  const buttons = (
    <>
      <Action id="create" text="Create 1,000" onClick={() => setRows(NextRowsAs(1000, MakeRow))} />
      <Action id="create-many" text="Create 10,000" onClick={() => setRows(NextRowsAs(10000, MakeRow))} />
      <Action id="append" text="Append 1,000" onClick={() => setRows(rows().concat(NextRowsAs(1000, MakeRow)))} />
      <Action id="update" text="Update every tenth" onClick={update} />
      <Action id="swap" text="Swap" onClick={swap} />
      <Action id="clear" text="Clear" onClick={() => setRows([])} />
    </>
  );
  return { rows, isSelected, setSelectedId, remove, buttons };
}
