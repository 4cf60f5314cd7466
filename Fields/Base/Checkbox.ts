import { BaseSheet, Theme } from "../../Styling";
import { focusRing } from "./Look";

/** The class of a checkbox or a radio button. In forced colours the browser draws its own. */
export const check = BaseSheet({
  flex: "none",
  width: 16,
  height: 16,
  margin: `calc(${Theme.RowHeight}/2 - 8px) 0`,
  cursor: "pointer",
  "@media (forced-colors:none)": {
    "&": {
      appearance: "none",
      position: "relative",
      display: "grid",
      border: `1px solid color-mix(in srgb,${Theme.Outline},${Theme.Muted})`,
      borderRadius: Theme.Radius,
      background: Theme.Field,
    },
    // It looks 16 px wide, and takes a press within 24 (WCAG 2.5.8).
    "&::after": { content: '""', position: "absolute", inset: -5 },
    "&:hover": { borderColor: Theme.Text },
    "&:checked,&[type=checkbox]:indeterminate": { borderColor: "transparent", background: Theme.Accent },
    "&::before": { content: '""', background: Theme.OnAccent, clipPath: "circle(0)" },
    "&:checked::before": { clipPath: "polygon(14% 53%,25% 42%,41% 58%,75% 22%,86% 33%,41% 80%)" },
    "&[type=checkbox]:indeterminate::before": { clipPath: "inset(43% 20%)" },
  },
  "[data-readonly] &": { filter: "grayscale(1)", cursor: "default" },
  "&:focus-visible": { ...focusRing, outlineOffset: 1 },
  "&[aria-invalid]": { borderColor: Theme.Error },
});
