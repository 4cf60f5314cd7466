import type { Child, IComponent } from "../Runtime";
import { ElementKind, MakeElement, NoProps } from "../Runtime/Seams/Elements";
import { BaseSheet, type SheetStyle } from "../Styling";

/** A `div` that lays its children out side by side. */
export function Row(...children: Child[]): IComponent {
  return MakeElement(RowKind, rowProps, children);
}

/** A `div` that stacks its children. */
export function Col(...children: Child[]): IComponent {
  return MakeElement(ColKind, colProps, children);
}

/** A plain `div`. */
export function Box(...children: Child[]): IComponent {
  return MakeElement(BoxKind, NoProps, children);
}

const RowKind = /*#__PURE__*/ ElementKind("div", "Row");
const ColKind = /*#__PURE__*/ ElementKind("div", "Col");
const BoxKind = /*#__PURE__*/ ElementKind("div", "Box");

const FlexProps = (style: SheetStyle): { class: string } => ({
  // Without a minimum of 0, one long label would widen the whole panel.
  class: BaseSheet({ display: "flex", minWidth: 0, "&[hidden]": { display: "none" }, ...style }),
});

// Fields side by side share no column of labels.
const rowProps = /*#__PURE__*/ FlexProps({ flexDirection: "row", "&>[data-field]": { "--li-label-column": "auto" } });
const colProps = /*#__PURE__*/ FlexProps({ flexDirection: "column" });
