import { BaseSheet, Theme } from "../Styling";

const line = `1px solid ${Theme.Border}`;
const ForcedColors = "@media (forced-colors: active)";

/** A row is opaque, so that its pinned cells, which take its colour, hide what scrolls under them. */
export const rowLook = BaseSheet({
  height: Theme.RowHeight,
  "&:not([aria-selected=true],[data-drop=into])": {
    background: Theme.Background,
    "@media not (pointer: coarse)": {
      "&:hover": { background: `linear-gradient(${Theme.Hover} 0 0) ${Theme.Background}` },
    },
  },
  // The marks of a drop lie over the pinned cells.
  "&[data-drop]::after": { zIndex: 3 },
  "&[data-drop=into]::after": {
    content: '""',
    position: "absolute",
    inset: 0,
    border: `2px solid ${Theme.Accent}`,
    pointerEvents: "none",
  },
  "&>[data-grip]": {
    position: "sticky",
    zIndex: 2,
    insetInlineStart: 0,
    width: 24,
    margin: 0,
    opacity: 1,
    background: "inherit",
    boxShadow: "inherit",
  },
});

export const headerLook = BaseSheet({
  position: "sticky",
  zIndex: 4,
  top: 0,
  display: "flex",
  height: Theme.RowHeight,
  background: Theme.Header,
  userSelect: "none",
  "&>[data-corner]": { position: "sticky", zIndex: 2, insetInlineStart: 0, flex: "0 0 24px", background: "inherit" },
});

export const cellLook = BaseSheet({
  flex: "none",
  boxSizing: "border-box",
  padding: "0 6px",
  overflow: "hidden",
  borderInlineEnd: line,
  borderBottom: line,
  outline: "none",
  outlineOffset: -2,
  lineHeight: Theme.RowHeight,
  textOverflow: "ellipsis",
  whiteSpace: "nowrap",
  fontVariantNumeric: "tabular-nums",
  "&[data-align=end]": { justifyContent: "end", textAlign: "end" },
  "&>span[dir]": {
    display: "inline-block",
    maxWidth: "100%",
    overflow: "hidden",
    textOverflow: "ellipsis",
    verticalAlign: "top",
  },
  "&[data-kind=boolean],&[data-kind=drawn]": {
    display: "flex",
    alignItems: "center",
    gap: Theme.Gap,
    lineHeight: "normal",
  },
  "&>[inert]": { flex: 1, minWidth: 0, "--li-row-height": "20px", "--li-outline": "transparent" },
  "&>[inert] [role=alert]": { display: "none" },
  "&[data-tree]": { paddingInlineStart: "min(6px + var(--li-depth) * 16px, 200px)" },
  "&>[data-arrow]": { float: "inline-start" },
  "[aria-expanded=false]>&>[data-arrow]>svg": { rotate: "-90deg", "&:dir(rtl)": { rotate: "90deg" } },
  // A border would cut the outline of the range, so there the lines between cells lie under it.
  "&[data-range]": {
    position: "relative",
    border: 0,
    boxShadow: `inset -1px -1px ${Theme.Border}`,
    paddingInlineEnd: 7,
    paddingBottom: 1,
    "&:dir(rtl)": { boxShadow: `inset 1px -1px ${Theme.Border}` },
  },
  "&[data-pin]": { position: "sticky", zIndex: 2, background: "inherit" },
  "&[data-pin=end]": { borderInlineStart: line, paddingInlineStart: 5 },
  "&[data-kind=heading]": { background: Theme.Header, color: Theme.Muted, textAlign: "end" },
  "&[data-pin]:first-child": { boxShadow: "inherit" },
  "&[data-range]::after": {
    "--li-cursor": Theme.Outline,
    content: '""',
    position: "absolute",
    inset: 0,
    border: "0 solid var(--li-cursor)",
    background: "color-mix(in srgb,var(--li-cursor) 12%,transparent)",
    pointerEvents: "none",
  },
  "&[data-range*=t]::after": { borderTopWidth: 1 },
  "&[data-range*=b]::after": { borderBottomWidth: 1 },
  "&[data-range*=s]::after": { borderInlineStartWidth: 1 },
  "&[data-range*=e]::after": { borderInlineEndWidth: 1 },
  "&[data-active]::after": { background: "none" },
  "&[data-active]:focus-within::after": { borderWidth: 2 },
  "&[data-editing]": { zIndex: 3, overflow: "visible", "&::after": { content: "none" } },
  [ForcedColors]: { "&[data-range]::after": { borderColor: "Highlight", background: "none" } },
});

/** These rules name no class of a cell. If they did, each move of the focus would have all cells' styles computed again. */
export const gridLook = BaseSheet({
  minWidth: "100%",
  background: Theme.Background,
  // The marks of the range are quiet until the table has the focus. One that nobody has touched shows none.
  "&>[role=rowgroup]:focus-within [data-range]::after": { "--li-cursor": Theme.Accent },
  "&>[role=rowgroup]:not(:focus-within)>:not([aria-selected=true])>[data-range=tbse]::after": { content: "none" },
});

export const headingLook = BaseSheet({
  position: "relative",
  display: "flex",
  alignItems: "center",
  gap: 2,
  fontWeight: 600,
  cursor: "default",
  "&[data-pin]": { position: "sticky" },
  "&>[data-label]": { overflow: "hidden", textOverflow: "ellipsis" },
  "&>svg": { flex: "none" },
  "&[data-align=end]": { justifyContent: "end", "&>[data-menu]": { insetInline: "0 auto" } },
  "&[data-rank]::after": { content: "attr(data-rank)", fontSize: 10 },
  "&>[data-menu]": {
    position: "absolute",
    insetBlock: 0,
    insetInlineEnd: 6,
    display: "grid",
    placeItems: "center",
    width: 24,
    background: Theme.Header,
    opacity: 0,
    pointerEvents: "none",
  },
  "&:is(:hover,:focus)>[data-menu]": { opacity: 1, pointerEvents: "auto" },
  "&>[data-divider]": { position: "absolute", insetBlock: 0, insetInlineEnd: 0, width: 6, cursor: "col-resize" },
  "&[data-pin=end]>[data-divider]": { insetInline: "0 auto" },
  "&>[data-divider]:hover": { background: Theme.Outline },
  "&:focus-visible": { outline: `2px solid ${Theme.Accent}` },
  "&[data-dragged]": { color: Theme.Muted, cursor: "grabbing" },
  "&[data-drop=before]": { borderInlineStart: `3px solid ${Theme.Accent}` },
  "&[data-drop=after]": { borderInlineEnd: `3px solid ${Theme.Accent}` },
});

/** It shows only while it holds the text that an input method is composing. */
export const standbyLook = BaseSheet({
  position: "absolute",
  inset: 0,
  boxSizing: "border-box",
  width: "100%",
  height: "100%",
  margin: 0,
  padding: "0 6px",
  overflow: "hidden",
  border: 0,
  outline: 0,
  background: Theme.Field,
  color: "inherit",
  font: "inherit",
  whiteSpace: "pre",
  resize: "none",
  pointerEvents: "none",
  "&:placeholder-shown": { opacity: 0 },
});

export const editorLook = BaseSheet({
  position: "absolute",
  top: 0,
  insetInlineStart: 0,
  width: "100%",
  background: Theme.Raised,
  lineHeight: "normal",
  textAlign: "start",
  whiteSpace: "normal",
  userSelect: "text",
  "--li-radius": "0px",
  "&[data-editor=drawn],&:has(textarea,fieldset,[role=alert])": { minWidth: 240, boxShadow: Theme.Shadow },
  "&[data-at-end]": { insetInline: "auto 0" },
  "& [role=alert]": { padding: "2px 6px", color: Theme.Error },
});

export const swatchLook = BaseSheet({
  display: "inline-block",
  width: 12,
  height: 12,
  marginInlineEnd: 6,
  border: `1px solid ${Theme.Outline}`,
  borderRadius: 2,
  verticalAlign: -3,
  forcedColorAdjust: "none",
});

export const messageLook = BaseSheet({
  flex: "none",
  padding: "4px 6px",
  borderTop: line,
  background: Theme.Background,
  color: Theme.Error,
  overflowWrap: "anywhere",
});

export const menuLook = BaseSheet({
  width: 190,
  "--li-label-width": "112px",
  "& button": { display: "flex", justifyContent: "start", width: "100%", padding: "0 4px" },
  "& [data-field]": { paddingInline: 5 },
  "&>[role=group]": { marginTop: 6, paddingTop: 6, borderTop: line },
});
