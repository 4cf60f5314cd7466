export { GuardFormula } from "./Clipboard/Guard";
export type { Column, IColumnOptions, IColumnState, IColumnText, IComputedColumn, KeyColumn } from "./Columns/Types";
export type { ITableHandle } from "./Handle";
export type { ISortKey, ITableChange, ITableOptions, ITreeTableOptions } from "./Options";
export { Table } from "./Table";
export { TreeTable } from "./TreeTable";
