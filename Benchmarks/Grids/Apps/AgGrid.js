import {
  CheckboxEditorModule,
  ClientSideRowModelModule,
  ColumnApiModule,
  createGrid,
  ExternalFilterModule,
  NumberEditorModule,
  TextEditorModule,
} from "ag-grid-community";
import { collator, ColumnWidth, keys, KindOf, RowHeight } from "../Data";
import { StepsOf } from "../Steps";

const modules = [
  ClientSideRowModelModule,
  ColumnApiModule,
  ExternalFilterModule,
  TextEditorModule,
  NumberEditorModule,
  CheckboxEditorModule,
];

export const steps = StepsOf((host, rowData) => {
  let search = "";
  const options = {
    rowData,
    columnDefs: keys.map((field, index) => ({
      field,
      width: ColumnWidth,
      editable: true,
      comparator: KindOf(index) === "text" ? collator.compare : undefined,
    })),
    rowHeight: RowHeight,
    headerHeight: RowHeight,
    animateRows: false,
    isExternalFilterPresent: () => search !== "",
    doesExternalFilterPass: ({ data }) => data.name.includes(search),
  };
  const api = createGrid(host, options, { modules });
  return {
    Scroller: () => host.querySelector(".ag-body-viewport,.ag-grid-viewport"),
    Sort: (colId) =>
      api.applyColumnState({ state: colId ? [{ colId, sort: "asc" }] : [], defaultState: { sort: null } }),
    Filter(text) {
      search = text;
      api.onFilterChanged();
    },
  };
});
