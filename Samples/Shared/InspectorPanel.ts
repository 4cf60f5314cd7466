import * as Common from "lithium-ts/Common";
import * as Layout from "lithium-ts/Layout";
import type { Child, IComponent } from "lithium-ts/Runtime";
import { Sheet, Theme } from "lithium-ts/Styling";

/** The content of an inspector's panel: the name of what is inspected, over rows that scroll. */
export const InspectorPanel = (subject: Child, rows: IComponent): IComponent =>
  Common.Element(
    "section",
    { "aria-label": "Inspector", class: Look },
    Common.Heading(subject),
    Layout.Scroll(rows.WithStyle({ padding: 10 }), { direction: "vertical" }).WithStyle({ flex: 1, minHeight: 0 }),
  );

const Look = Sheet({
  display: "flex",
  flexDirection: "column",
  "& > h2": {
    flex: "none",
    margin: 0,
    padding: "7px 10px",
    borderBottom: `1px solid ${Theme.Border}`,
    overflow: "hidden",
    font: "inherit",
    fontWeight: 600,
    textOverflow: "ellipsis",
    whiteSpace: "nowrap",
  },
});
