import { BaseSheet, Sheet, Theme } from "../../../Styling";

export const surfaceLook = BaseSheet({
  position: "relative",
  isolation: "isolate",
  flex: 1,
  alignSelf: "stretch",
  boxSizing: "border-box",
  height: "100%",
  minWidth: 0,
  minHeight: 0,
  // Nothing in it has a say in its size. This is what it takes where its parent gives it none.
  contain: "size",
  containIntrinsicSize: "600px 400px",
  // Unlike `hidden`, this cannot be scrolled by a `scrollIntoView` in a panel.
  overflow: "clip",
  background: Theme.Background,
  color: Theme.Text,
  font: Theme.Font,
  "&[hidden]": { display: "none" },
  "&>[data-empty]": { position: "absolute", inset: 0, display: "grid", placeItems: "center", color: Theme.Muted },
});

export const boxLook = BaseSheet({
  position: "absolute",
  display: "flex",
  flexDirection: "column",
  overflow: "clip",
  background: Theme.Background,
  // A hidden box keeps its size, out of sight.
  "&[inert]": { marginTop: -1e5, visibility: "hidden" },
  // With no basis to find, content is laid out once and not twice.
  "&>[role=tabpanel]": { flex: "1 1 0px", paddingBlock: 0 },
  // Content that is one element fills the panel. Its menus and dialogs do not count.
  "&>[role=tabpanel]>:first-child:not(:has(~:not([popover],dialog,[hidden])))": { flex: "1 1 0px", minHeight: 0 },
  "&:not(:focus-within)>:first-child [role=tab][aria-selected=true]": { borderColor: Theme.Outline },
});

// In Firefox an iframe that is not displayed forgets how far it was scrolled. So a hidden pane that has one stays laid
// out, against a page's `[hidden]` too. What must notice that it is hidden is then taken out by itself.
export const hiddenFramesLook = Sheet({
  "&[inert]>[hidden]:has(iframe)": { display: "flex !important", "& :is(canvas,dialog)": { display: "none" } },
});

export const stripLook = BaseSheet({
  display: "flex",
  alignItems: "center",
  minHeight: 28,
  paddingInlineEnd: 2,
  background: Theme.Header,
  boxShadow: `inset 0 -1px ${Theme.Border}`,
  "&>[role=tablist]": {
    position: "relative",
    flex: "auto",
    flexWrap: "nowrap",
    alignItems: "start",
    alignSelf: "end",
    minWidth: 32,
    overflow: "hidden",
  },
  "&>[role=tablist]>[role=tab]": {
    flex: "none",
    boxSizing: "border-box",
    maxWidth: "17em",
    height: 28,
    paddingTop: 6,
    borderRadius: 0,
    "&[aria-selected=true]": { background: Theme.Background },
    "&>[data-close]": { top: 2 },
    "@media (hover:hover)": { "&:not(:hover,:focus-visible,[aria-selected=true])>[data-close]": { opacity: 0 } },
  },
  "&>[data-actions]": {
    display: "flex",
    flex: "0 99 auto",
    alignItems: "center",
    gap: 2,
    minWidth: 0,
    paddingInline: 4,
    overflow: "hidden",
    color: Theme.Muted,
    whiteSpace: "nowrap",
    "--li-bar-button": "transparent",
  },
});

export const frameLook = BaseSheet({
  borderEndStartRadius: 0,
  borderEndEndRadius: 0,
  pointerEvents: "none",
  // The boxes inside are placed by the height of its title bar.
  "--li-row-height": "24px",
  "&>:first-child,&>[data-edges]": { pointerEvents: "auto" },
});

export const troubleLook = BaseSheet({ alignItems: "start", gap: 8, padding: 8, overflowWrap: "anywhere" });

export const signLook = BaseSheet({
  position: "absolute",
  inset: 0,
  zIndex: 1e6,
  "&>*": { position: "absolute", boxSizing: "border-box", pointerEvents: "none" },
  "&>[data-drop-preview]": {
    border: `1px solid ${Theme.Accent}`,
    outline: `1px solid ${Theme.Accent}`,
    outlineOffset: -2,
    background: `color-mix(in srgb,${Theme.Accent} 22%,transparent)`,
    "@media (prefers-reduced-motion:no-preference)": { transition: "inset 70ms,width 70ms,height 70ms" },
    "@media (forced-colors:active)": { background: "none", borderWidth: 3 },
  },
  "&>span": {
    zIndex: 1,
    margin: 12,
    padding: "4px 10px",
    border: `1px solid ${Theme.Frame}`,
    borderRadius: Theme.Radius,
    background: Theme.Raised,
    boxShadow: Theme.Shadow,
    whiteSpace: "nowrap",
  },
});
