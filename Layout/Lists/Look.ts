import { BaseSheet, Theme, type SheetStyle } from "../../Styling";

/** How far each level of a tree is set in, in pixels. */
export const Indent = 16;

/** However deep a row is, it keeps room for its content. */
const IndentOf = (depth: string): string => `min(var(${depth},0) * ${Indent}px, 50%)`;

const ForcedColors = "@media (forced-colors: active)";

export const viewLook = BaseSheet({
  position: "relative",
  display: "flex",
  flexDirection: "column",
  boxSizing: "border-box",
  minWidth: 0,
  minHeight: 0,
  // With no limit at all, the view would grow until it showed every row.
  maxHeight: "100vh",
  color: Theme.Text,
  font: Theme.Font,
  "&[hidden]": { display: "none" },
});

export const scrollerLook = BaseSheet({
  flex: "1 1 auto",
  overflowAnchor: "none",
  scrollBehavior: "auto",
  "&[data-dragging]": { cursor: "grabbing" },
  "& > *": { display: "flow-root" },
});

export const emptyLook = BaseSheet({ padding: 12, color: Theme.Muted, textAlign: "center" });

export const statusLook = BaseSheet({
  position: "absolute",
  width: 1,
  height: 1,
  overflow: "hidden",
  clipPath: "inset(50%)",
});

/** What a row looks like in any view, when it is selected or dragged, or a drag would land there. */
const anyRow: SheetStyle = {
  position: "relative",
  display: "flex",
  boxSizing: "border-box",
  minHeight: Theme.RowHeight,
  outline: "none",
  outlineOffset: -1,
  cursor: "default",
  userSelect: "none",
  // A wash that leaves text legible is too faint to be the only mark, so a bar runs down the row's start.
  "&[aria-selected=true]": {
    "--li-mark": Theme.Muted,
    background: `color-mix(in srgb, ${Theme.Selection} 45%, ${Theme.Button})`,
    boxShadow: "inset 2px 0 var(--li-mark)",
    "&:dir(rtl)": { boxShadow: "inset -2px 0 var(--li-mark)" },
  },
  ":focus-within > * > &[aria-selected=true]": { "--li-mark": Theme.Accent, background: Theme.Selection },
  "&:focus-visible": { outline: `1px solid ${Theme.Accent}` },
  "&[data-dragged] > *": { opacity: 0.7 },
  "&[data-drop=into]": { background: Theme.Selection, outline: `2px solid ${Theme.Accent}`, outlineOffset: -2 },
  "&[data-drop=before]::after, &[data-drop=after]::after": {
    content: '""',
    position: "absolute",
    zIndex: 1,
    insetInline: `calc(6px + ${IndentOf("--li-drop-depth")}) 2px`,
    borderTop: `2px solid ${Theme.Accent}`,
    borderRadius: 1,
  },
  "&[data-drop=before]::after": { top: -1 },
  "&[data-drop=before]:first-child::after": { top: 0 },
  "&[data-drop=after]::after": { bottom: -1 },
  "&[data-drop=after]:last-child::after": { bottom: 0 },
  [ForcedColors]: {
    // Text gets a backplate in these modes, and fields bring their own colours, so a frame marks the selection.
    "&[aria-selected=true]": { outline: "2px solid Highlight", outlineOffset: -2 },
    "&:focus-visible": { outline: "2px dashed CanvasText", outlineOffset: -2 },
    "&[aria-selected=true]:focus-visible": { outline: "4px double Highlight", outlineOffset: -4 },
  },
};

export const rowLook = BaseSheet({
  paddingInline: `calc(6px + ${IndentOf("--li-depth")}) 6px`,
  borderRadius: Theme.Radius,
  // A guide line under the arrow of each ancestor.
  "&[aria-level]::before": {
    content: '""',
    position: "absolute",
    insetBlock: 0,
    insetInlineStart: 6,
    width: IndentOf("--li-depth"),
    background: `linear-gradient(90deg, #0000 7px, currentColor 0 8px, #0000 0) 0 0 / ${Indent}px`,
    opacity: 0.14,
    pointerEvents: "none",
  },
  "@media not (pointer: coarse)": { "&:hover": { background: Theme.Hover } },
  // Selected neighbours read as one block.
  "&[aria-selected=true] + &[aria-selected=true]": { borderStartStartRadius: 0, borderStartEndRadius: 0 },
  "&[aria-selected=true]:has(+ [aria-selected=true])": { borderEndStartRadius: 0, borderEndEndRadius: 0 },
  ...anyRow,
});

export const gridRowLook = BaseSheet(anyRow);

export const cellLook = BaseSheet({
  display: "flex",
  flex: 1,
  alignItems: "center",
  gap: Theme.Gap,
  minWidth: 0,
  whiteSpace: "nowrap",
  "& > *": { minWidth: 0 },
  "& > span": { overflow: "hidden", textOverflow: "ellipsis" },
  "& > div": { flexGrow: 1, whiteSpace: "normal" },
});

const gutter = { flex: "none", display: "grid", placeItems: "center", height: Theme.RowHeight, color: Theme.Muted };

export const arrowLook = BaseSheet({
  ...gutter,
  // It takes the room of one level, and reaches beyond that to be a target of 24 px.
  position: "relative",
  width: Indent + 8,
  marginInline: "-6px 0",
  paddingInlineStart: 4,
  boxSizing: "border-box",
  "& > svg": { pointerEvents: "none", "@media (prefers-reduced-motion: no-preference)": { transition: "rotate .1s" } },
  "[aria-expanded=false] > & > svg": { rotate: "-90deg" },
  "[aria-expanded=false] > &:dir(rtl) > svg": { rotate: "90deg" },
  "&:hover": { color: Theme.Text },
});

export const gripLook = BaseSheet({
  ...gutter,
  position: "relative",
  width: 24,
  marginInline: -2,
  cursor: "grab",
  touchAction: "none",
  "&::before": { content: '""', width: 8, height: 3, borderBlock: "1px solid" },
  "@media not (pointer: coarse)": { opacity: 0, ":hover > &": { opacity: 1 } },
  "@media (pointer: coarse)": { width: 32 },
});
