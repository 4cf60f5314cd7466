import * as Common from "lithium-ts/Common";
import * as Layout from "lithium-ts/Layout";
import { Memo } from "lithium-ts/Runtime";
import { Sheet } from "lithium-ts/Styling";
import { Count } from "../../Shared/Count";
import { NameOfEncoding, NameOfLineEnd, StatusBarLook } from "../../Shared/StatusBar";
import type { AppCommands } from "../Commands";
import { NameOfSeparator } from "../Document/Format";
import { LineEndOf } from "../Document/Write";
import type { Workspace } from "../Workspace";

/** What the active column holds, how many rows there are, and how the file is stored. */
export const StatusBar = Memo(function StatusBar(workspace: Workspace, commands: AppCommands) {
  const { Reading, Rows, Encoding } = workspace.Document;
  const shown = workspace.table.Value?.Count ?? Rows.Count;
  const selected = workspace.TargetIds.length;
  const rows = Count(Rows.Count, "row");
  const format = [
    NameOfEncoding(Encoding.Value),
    Reading.columns.length > 1 ? NameOfSeparator(Reading.dialect.separator) : "One column",
    NameOfLineEnd(LineEndOf(Reading)),
    Reading.place.firstLine > 1 && `From line ${Reading.place.firstLine}`,
  ];
  return Common.Element(
    "footer",
    Common.Text(DescribeColumn(workspace)),
    selected > 1 && Common.Text(`${selected.toLocaleString()} selected`),
    Common.Element("span", { role: "status" }, shown < Rows.Count ? `${shown.toLocaleString()} of ${rows}` : rows),
    Layout.CommandButton(commands.format, { label: format.filter(Boolean).join(" · "), variant: "ghost" }),
  ).WithClasses(StatusBarLook, WithButton);
});

function DescribeColumn({ ActiveColumn: column }: Workspace): string {
  if (!column) return "";
  if (column.DateOrder) return `${column.Label}: text, sorted as dates with the ${column.DateOrder}`;
  if (column.Kind === "text") return `${column.Label}: text${column.Reason ? `, because ${column.Reason}` : ""}`;
  return `${column.Label}: numbers${column.DecimalMark === "," ? ", saved with a decimal comma" : ""}`;
}

const WithButton = Sheet({
  flexWrap: "wrap",
  rowGap: 0,
  alignItems: "center",
  padding: "1px 3px 1px 10px",
  "& > button": { color: "inherit" },
});
