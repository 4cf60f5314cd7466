import { EditModule, FilterModule, FormatModule, InteractionModule, SortModule, Tabulator } from "tabulator-tables";
import { collator, ColumnWidth, keys, KindOf, RowHeight } from "../Data";
import { StepsOf } from "../Steps";

Tabulator.registerModule([EditModule, FilterModule, FormatModule, InteractionModule, SortModule]);

const kinds = {
  text: { editor: "input", sorter: (a, b) => collator.compare(a, b) },
  number: { editor: "number", sorter: (a, b) => a - b },
  toggle: { editor: "tickCross", formatter: "tickCross" },
};

export const steps = StepsOf((host, data) => {
  const table = new Tabulator(host, {
    data,
    height: host.style.height,
    rowHeight: RowHeight,
    renderHorizontal: "virtual",
    editTriggerEvent: "dblclick",
    columns: keys.map((field, index) => ({ field, title: field, width: ColumnWidth, ...kinds[KindOf(index)] })),
  });
  return {
    Scroller: () => host.querySelector(".tabulator-tableholder"),
    Sort: (field) => (field ? table.setSort(field, "asc") : table.clearSort()),
    Filter: (text) => (text ? table.setFilter((row) => row.name.includes(text)) : table.clearFilter()),
  };
});
