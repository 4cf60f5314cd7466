import * as Layout from "lithium-ts/Layout";
import { Derive, Memo } from "lithium-ts/Runtime";
import * as Tables from "lithium-ts/Tables";
import type { AppCommands } from "../Commands";
import type { IColumn } from "../Document/Columns";
import type { DataDocument } from "../Document/DataDocument";
import { CreateFilter } from "../Document/Filter";
import { DateComparer } from "../Document/Habits";
import type { Row } from "../Document/Row";
import { ParseCell } from "../Document/Typing";
import type { Workspace } from "../Workspace";

/** Each call of `Table` reads all rows again, so this body reads only which file is open. */
export const Grid = Memo(function Grid(workspace: Workspace, commands: AppCommands) {
  const { Document: document, history, sort, selection } = workspace;
  const { columns } = document.Reading;
  const filter = Derive(() => CreateFilter(workspace.filter.Value, columns));

  const table = Tables.Table(
    document.Rows,
    (row) => row.Id,
    columns.map((column) => ColumnOf(document, column)),
    {
      label: document.Name,
      history,
      sort,
      filter: (row) => filter.Value?.(row) ?? true,
      rowNumbers: (row) => String(document.NumberOf(row.Id)),
      newItem: () => document.CreateRow(),
      selection,
      selectionMode: "multiple",
      handle: workspace.table,
      // Only the table and its history change cells, so it need not look for changes.
      live: false,
      empty: () => (document.Rows.Count ? "No row matches the filter." : "There are no rows. Insert one to begin."),
    },
  );
  const { insertAbove, insertBelow, deleteRows, numbers } = commands;
  return Layout.ContextMenu(table, [insertAbove, insertBelow, deleteRows, "separator", numbers])
    .WithStyle({ flex: 1, minHeight: 0 })
    .Id(workspace.fileNumber.Value);
});

function ColumnOf(document: DataDocument, column: IColumn): Tables.Column<Row> {
  const CompareDates = column.DateOrder && DateComparer(column.DateOrder);
  return {
    key: column.Key,
    label: column.Label,
    width: WidthOf(document, column),
    align: column.Kind === "number" ? "end" : "start",
    format: (_, row) => row.Show(column),
    parse: (text) => ParseCell(text, column, document.Reading.dialect),
    compare: CompareDates && ((a, b) => CompareDates(a.TextOf(column), b.TextOf(column))),
  };
}

/** Room for the heading and for most of the first rows. A double click on the heading's edge makes it fit exactly. */
function WidthOf({ Reading }: DataDocument, column: IColumn): number {
  const lengths = Reading.rows.slice(0, 100).map((row) => row.TextOf(column).length);
  return Math.min(Math.max(Math.max(column.Label.length + 4, ...lengths) * 7.3 + 16, 64), 360);
}
