import { BaseSheet, Theme } from "../../Styling";

export const ThumbRadius = 7;

/** The class of the knob on a track or a pad. Its container places it. */
export const thumb = BaseSheet({
  position: "absolute",
  top: "50%",
  boxSizing: "border-box",
  width: 2 * ThumbRadius,
  height: 2 * ThumbRadius,
  margin: -ThumbRadius,
  border: "2px solid #fff",
  borderRadius: "50%",
  background: `var(--li-thumb,${Theme.Accent})`,
  boxShadow: "0 0 0 1px #0007,0 1px 3px #0003",
  forcedColorAdjust: "none",
  ":hover>&": { scale: 1.15 },
  ":focus-visible+&": { outline: `2px solid ${Theme.Accent}`, outlineOffset: 1 },
});
