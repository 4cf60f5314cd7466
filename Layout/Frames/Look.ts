import { BaseSheet, OverlayReset, Theme } from "../../Styling";

export const frameLook = BaseSheet({
  ...OverlayReset,
  position: "fixed",
  top: 0,
  display: "flex",
  flexDirection: "column",
  boxSizing: "border-box",
  maxWidth: "100%",
  maxHeight: "100%",
  border: `1px solid ${Theme.Frame}`,
  borderRadius: `calc(${Theme.Radius} + 2px)`,
  outline: 0,
  boxShadow: Theme.Shadow,
});

export const barLook = BaseSheet({
  display: "flex",
  flex: "none",
  padding: 2,
  borderRadius: `calc(${Theme.Radius} + 1px)`,
  background: Theme.Header,
  userSelect: "none",
  "&:not(:has(>[data-fold][aria-expanded=false]))": { borderEndStartRadius: 0, borderEndEndRadius: 0 },
  "&>[data-fold],&>[data-title]": { all: "unset", borderRadius: Theme.Radius, lineHeight: Theme.RowHeight },
  "&>[data-fold]": { display: "grid", flex: "none", placeItems: "center", width: 24, cursor: "pointer" },
  "&>[data-fold]:hover": { background: Theme.Hover },
  "&>[data-fold][aria-expanded=false]>svg": { rotate: "-90deg" },
  "&>[data-fold][aria-expanded=false]:dir(rtl)>svg": { rotate: "90deg" },
  "&>[data-title]": {
    flex: 1,
    overflow: "hidden",
    fontWeight: 600,
    textOverflow: "ellipsis",
    whiteSpace: "nowrap",
    cursor: "move",
  },
  "&>[data-title]:first-child": { paddingInlineStart: 8 },
  "&>[data-grip]": {
    display: "grid",
    flex: "none",
    placeItems: "center",
    width: 24,
    color: Theme.Muted,
    cursor: "move",
  },
  "@media (hover:hover)": { "&:not(:hover,[data-carrying])>[data-grip]": { opacity: 0 } },
  "&[data-carrying]>[data-grip]": { color: Theme.Accent },
  "&>:focus-visible": { outline: `2px solid ${Theme.Accent}`, outlineOffset: -2 },
});

export const contentLook = BaseSheet({
  display: "flex",
  flex: "auto",
  flexDirection: "column",
  gap: Theme.Gap,
  minHeight: 0,
  padding: "var(--li-window-padding,8px)",
  borderTop: `1px solid ${Theme.Border}`,
  borderEndStartRadius: Theme.Radius,
  borderEndEndRadius: Theme.Radius,
  overflow: "auto",
  overscrollBehavior: "contain",
  scrollbarWidth: "thin",
  "&>*": { flexShrink: 0 },
  "&[hidden]": { display: "none" },
});

// The edges lie mostly outside the frame, clear of the content's scroll bars.
export const edgeLook = BaseSheet({
  position: "absolute",
  inset: 0,
  zIndex: 2,
  "--size": "7px",
  "--out": "-6px",
  "&:not([data-edges=n],[data-edges=e],[data-edges=s],[data-edges=w])": {
    "--size": "15px",
    "&[data-grip]": { "@media not (pointer:coarse)": { "--size": "24px", "--out": "-12px" } },
    "@media (pointer:coarse)": { "--size": "28px", "--out": "-16px" },
  },
  "&[data-edges*=n]": { top: "var(--out)", bottom: "auto", height: "var(--size)", cursor: "ns-resize" },
  "&[data-edges*=s]": { top: "auto", bottom: "var(--out)", height: "var(--size)", cursor: "ns-resize" },
  "&[data-edges*=w]": { left: "var(--out)", right: "auto", width: "var(--size)", cursor: "ew-resize" },
  "&[data-edges*=e]": { left: "auto", right: "var(--out)", width: "var(--size)", cursor: "ew-resize" },
  "&[data-edges=nw],&[data-edges=se]": { cursor: "nwse-resize" },
  "&[data-edges=ne],&[data-edges=sw]": { cursor: "nesw-resize" },
  "&:focus-visible,&[data-carrying]": { borderRadius: Theme.Radius, outline: `2px solid ${Theme.Accent}` },
});
