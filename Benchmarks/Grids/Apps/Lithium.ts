import { Mount, MutableValue } from "lithium-ts/Runtime";
import { Table, type ISortKey } from "lithium-ts/Tables";
import { collator, ColumnWidth, keys } from "../Data";
import { StepsOf } from "../Steps";

export const steps = StepsOf((host, rows) => {
  const sort = new MutableValue<readonly ISortKey[]>([]);
  const search = new MutableValue("");
  const columns = keys.map((key) => ({ key, width: ColumnWidth }));
  const table = Table(rows, (row) => row.id, columns, {
    sort,
    collator,
    filter: (row) => row.name.includes(search.Value),
  });
  Mount(table.WithStyle({ height: "100%" }), host);
  return {
    Scroller: () => host.querySelector("[data-scroll]")!,
    Sort: (id) => (sort.Value = id ? [{ id }] : []),
    Filter: (text) => (search.Value = text),
  };
});
