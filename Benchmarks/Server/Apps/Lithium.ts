import { Element } from "lithium-ts/Common";
import { RenderToString } from "lithium-ts/Server";
import { ForEach } from "lithium-ts/Utils";
import type { IRow } from "../../Table/Data";

const TableRow = (row: IRow) =>
  Element(
    "tr",
    Element("td", { class: "id" }, row.id),
    Element("td", { class: "label" }, Element("a", { onClick: () => row.id }, row.label)),
    Element("td", { class: "actions" }, Element("span", { class: "icon", "aria-hidden": "true" })),
  );

export const Render = (rows: IRow[]): string =>
  RenderToString(
    Element(
      "tbody",
      ForEach(rows, (row) => row.id, TableRow),
    ),
  );
