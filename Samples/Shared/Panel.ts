import * as Common from "lithium-ts/Common";
import * as Layout from "lithium-ts/Layout";
import type { Child, IComponent } from "lithium-ts/Runtime";
import { Sheet, Theme } from "lithium-ts/Styling";

/** A title bar, with a note at its end, over content that takes the rest. */
export const Panel = (title: string, note: Child, content: IComponent): IComponent =>
  Common.Element(
    "section",
    { "aria-label": title, class: Frame },
    Layout.Row(Common.Heading(title), Common.Element("span", note)).WithClasses(TitleBar),
    content.WithStyle({ flex: 1, minHeight: 0 }),
  );

const Frame = Sheet({ display: "flex", flexDirection: "column", minWidth: 0, minHeight: 0 });

const TitleBar = Sheet({
  flex: "none",
  alignItems: "center",
  justifyContent: "space-between",
  gap: 8,
  height: 30,
  padding: "0 10px",
  borderBottom: `1px solid ${Theme.Border}`,
  whiteSpace: "nowrap",
  "& > h2": { margin: 0, font: "inherit", fontWeight: 600 },
  "& > span": { overflow: "hidden", color: Theme.Muted, textOverflow: "ellipsis" },
});
