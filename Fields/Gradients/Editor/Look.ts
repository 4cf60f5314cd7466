import { BaseSheet, Theme } from "../../../Styling";
import { focusRing, InputClass } from "../../Base/Look";

/** Half the width of a stop's target, in pixels. */
export const StopReach = 12;

export const editorLook = BaseSheet({
  display: "flex",
  flex: 1,
  flexDirection: "column",
  gap: Theme.Gap,
  minWidth: 0,
  "--li-label-column": "64px",
  "--li-basis": "0px",
  "&>p": { margin: 0, contain: "inline-size", color: Theme.Muted, overflowWrap: "anywhere" },
  "&>p[data-problem]": { color: Theme.Error },
  "&>[data-tools]": { display: "flex", flexWrap: "wrap" },
  "&>[data-tools]>:nth-child(5)": { marginInlineStart: "auto" },
});

export const laneLook = BaseSheet({
  position: "relative",
  direction: "ltr",
  margin: `0 ${StopReach}px`,
  paddingBottom: 2 * StopReach,
  cursor: "copy",
  userSelect: "none",
  "[data-readonly] &": { cursor: "default" },
  "&>[data-picture]": { height: 40, borderRadius: 2, outline: `1px solid ${Theme.Outline}` },
  // The strip in which the stops stand shows itself to a pointer that could add one.
  "&::before": { content: '""', position: "absolute", inset: "auto 0 0", height: 2 * StopReach, borderRadius: 2 },
  ":not([data-readonly] *)>&:hover::before": { background: Theme.Hover },
});

/** A chip whose tip points at its place on the bar. */
export const stopLook = BaseSheet({
  position: "absolute",
  bottom: 0,
  display: "grid",
  boxSizing: "border-box",
  width: 2 * StopReach,
  minWidth: 0,
  height: 2 * StopReach,
  margin: `0 -${StopReach}px`,
  padding: "7px 4px 1px",
  border: 0,
  borderRadius: Theme.Radius,
  background: "none",
  boxShadow: "none",
  color: Theme.Error,
  font: "inherit",
  lineHeight: "12px",
  cursor: "ew-resize",
  "--li-edge": Theme.Outline,
  "&:hover": { "--li-edge": Theme.Text },
  "&[data-main]": { zIndex: 1, "--li-edge": Theme.Accent },
  "&:focus-visible": { ...focusRing, outlineOffset: 0 },
  "[data-readonly] &": { cursor: "default" },
  "&>span": {
    border: "1px solid var(--li-edge)",
    borderRadius: 3,
    boxShadow: `inset 0 0 0 1px ${Theme.Field}`,
    forcedColorAdjust: "none",
  },
  "&[data-main]>span": { margin: -1, borderWidth: 2 },
  "&::before": {
    content: '""',
    position: "absolute",
    inset: "1px 7px auto",
    height: 6,
    background: "var(--li-edge)",
    clipPath: "polygon(50% 0,100% 100%,0 100%)",
    forcedColorAdjust: "none",
  },
  "[data-lane=alphas]>&": { paddingBlock: "1px 7px" },
  "[data-lane=alphas]>&::before": { inset: "auto 7px 1px", scale: "1 -1" },
});

export const presetsLook = BaseSheet({
  display: "grid",
  gridTemplateColumns: "repeat(6,1fr)",
  gap: Theme.Gap,
  paddingTop: 6,
  marginTop: 2,
  borderTop: `1px solid ${Theme.Border}`,
});

export const presetLook = `${InputClass} ${BaseSheet({
  display: "grid",
  padding: 0,
  overflow: "hidden",
  cursor: "pointer",
  "&:disabled": { opacity: 0.5, cursor: "default" },
})}`;
