/**
 * The theme's values, for use in styles. Each is a CSS variable with its default built in, so setting the variable on
 * any ancestor overrides it. Colours follow the CSS `color-scheme` that the element inherits.
 */
export const Theme = {
  /** A panel. */
  Background: "var(--li-background,light-dark(#f6f7f9,#23252b))",
  /** Headers and toolbars. */
  Header: "var(--li-header,light-dark(#e9ebef,#2c2f36))",
  /** Menus, popups and dialogs. */
  Raised: "var(--li-raised,light-dark(#fff,#2f323a))",
  /** The inside of an input. */
  Field: "var(--li-field,light-dark(#fff,#17181c))",
  Button: "var(--li-button,light-dark(#e1e4ea,#3b3f49))",
  /** A wash over whatever is under the pointer. */
  Hover: "var(--li-hover,light-dark(#1b254012,#ffffff12))",
  /** Behind a selected row. */
  Selection: "var(--li-selection,light-dark(#d5e3fd,#2c4066))",
  Text: "var(--li-text,light-dark(#1d2027,#e4e6eb))",
  /** Labels and hints. */
  Muted: "var(--li-muted,light-dark(#525966,#abb1bd))",
  /** Lines between areas. */
  Border: "var(--li-border,light-dark(#d5d9e0,#383c45))",
  /** The edge of a menu, dialog or window. It follows `--li-outline` where only that is set. */
  Frame: "var(--li-frame,var(--li-outline,light-dark(#b9bfca,#464b57)))",
  /** The edge of a control, which has a contrast of 3:1 with each surface. */
  Outline: "var(--li-outline,light-dark(#7f8693,#767d8b))",
  Accent: "var(--li-accent,light-dark(#2360d8,#78a9ff))",
  /** Text on the accent. */
  OnAccent: "var(--li-on-accent,light-dark(#fff,#0e1524))",
  Error: "var(--li-error,light-dark(#bf2330,#ff8f8f))",
  Warning: "var(--li-warning,light-dark(#8a5a00,#f0c05a))",
  Success: "var(--li-success,light-dark(#17733c,#6fd394))",
  Shadow: "var(--li-shadow,0 6px 24px #0004)",
  /** Its lines are a whole 16 px, so that text sits on one baseline in every control. */
  Font: "var(--li-font,12px/calc(4/3) Inter,system-ui,sans-serif)",
  MonoFont: "var(--li-mono-font,12px/calc(4/3) ui-monospace,Menlo,Consolas,monospace)",
  RowHeight: "var(--li-row-height,24px)",
  /** It gives up what foldouts indent, so that controls stay in one column. */
  LabelWidth: "calc(var(--li-label-width,clamp(72px,36% + .36*var(--li-indent,0px),180px)) - var(--li-indent,0px))",
  Gap: "var(--li-gap,4px)",
  Radius: "var(--li-radius,4px)",
} as const;
