import { BaseSheet, Theme, type SheetStyle } from "../../Styling";

/** What stands for a value that differs among several objects. */
export const Dash = "—";

export const focusRing: SheetStyle = { outline: `2px solid ${Theme.Accent}`, outlineOffset: -1 };

/** The class of a text box, a `select`, or a button that looks like one. */
export const InputClass = BaseSheet({
  boxSizing: "border-box",
  width: "100%",
  minWidth: 0,
  height: Theme.RowHeight,
  margin: 0,
  padding: "0 6px",
  border: `1px solid ${Theme.Outline}`,
  borderRadius: Theme.Radius,
  background: Theme.Field,
  color: "inherit",
  font: "inherit",
  fontVariantNumeric: "tabular-nums",
  textOverflow: "ellipsis",
  "&:is(input)": { display: "block", contain: "size layout", containIntrinsicWidth: 120 },
  // Numbers and colours read left to right in any language, but line up with their neighbours.
  ":dir(rtl)>&": { textAlign: "right" },
  "&::placeholder": { color: Theme.Muted, opacity: 0.85 },
  "&:hover": { borderColor: Theme.Muted },
  "[data-readonly] &": { borderStyle: "dashed", backgroundColor: "transparent" },
  "&:focus-visible": focusRing,
  "&[aria-invalid]": { borderColor: Theme.Error, outlineColor: Theme.Error },
});
