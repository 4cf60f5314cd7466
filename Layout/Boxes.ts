import { DefineElement } from "../Common";
import { BaseSheet, type SheetStyle } from "../Styling";

const FlexProps = (style: SheetStyle): { class: string } => ({
  // Without a minimum of 0, one long label would widen the whole panel.
  class: BaseSheet({ display: "flex", minWidth: 0, "&[hidden]": { display: "none" }, ...style }),
});

// Fields side by side share no column of labels.
const rowProps = /*#__PURE__*/ FlexProps({ flexDirection: "row", "&>[data-field]": { "--li-label-column": "auto" } });
const colProps = /*#__PURE__*/ FlexProps({ flexDirection: "column" });

/** A `div` that lays its children out side by side. */
export const Row = /*#__PURE__*/ DefineElement("Row", "div", rowProps);

/** A `div` that stacks its children. */
export const Col = /*#__PURE__*/ DefineElement("Col", "div", colProps);

/** A plain `div`. */
export const Box = /*#__PURE__*/ DefineElement("Box", "div");
