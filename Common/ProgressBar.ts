import { WithState, type IComponent } from "../Runtime";
import { BaseSheet, Keyframes, Theme } from "../Styling";
import { UseTranslate } from "../Utils";
import { Element } from "./Element";

export interface IProgressBarOptions {
  /** What is under way. It is shown above the bar, with how far it is. */
  label?: string;
  /** The value at which it is done. By default 1. */
  max?: number;
  /** Words for how far it is, such as "3 of 8". By default a percentage. */
  format?: (value: number, max: number) => string;
}

/** How far a task has come. `null` and `undefined` mean that this is not known. */
export type Progress = number | null | undefined;

/** How far a task is, from 0 to `max`. With no number it shows only that work goes on. It follows a `Value` by itself. */
export function ProgressBar(
  progress: Progress | { readonly Value: Progress },
  { label, max = 1, format }: IProgressBarOptions = {},
): IComponent {
  const Body = (): IComponent => {
    const translate = UseTranslate();
    const given = (typeof progress === "object" ? progress?.Value : progress) ?? NaN;
    const isKnown = max > 0 && !Number.isNaN(given / max);
    const value = Math.max(0, Math.min(given, max));
    // Rounded down, so that 100% means done, after the dust of the division is gone.
    const percent = Math.floor((value / max) * 100 + 1e-9);
    const text = isKnown ? (format?.(value, max) ?? translate("{percent}%", { percent })) : undefined;
    const range = isKnown && { "aria-valuenow": value, "aria-valuemax": max, "aria-valuetext": text };
    const fill = Element("div", { class: fillLook, style: { width: isKnown ? `${(value / max) * 100}%` : undefined } });
    return Element(
      "div",
      { class: look, role: "progressbar", "aria-label": label ?? translate("Progress"), ...range },
      !!(label || format) && [Element("span", label), Element("span", text)],
      Element("div", { class: trackLook }, fill),
    );
  };
  return WithState(Body, { name: "ProgressBar" });
}

const look = BaseSheet({
  display: "grid",
  gridTemplateColumns: "minmax(0,1fr) auto",
  alignContent: "center",
  gap: "3px 8px",
  minWidth: 48,
  minHeight: Theme.RowHeight,
  color: Theme.Muted,
  font: Theme.Font,
  fontVariantNumeric: "tabular-nums",
  "&>span": { overflow: "hidden", textOverflow: "ellipsis", whiteSpace: "nowrap" },
  "&[hidden]": { display: "none" },
});

const trackLook = BaseSheet({
  gridColumn: "1/-1",
  height: 5,
  borderRadius: 3,
  overflow: "hidden",
  background: `linear-gradient(${Theme.Outline} 0 0) 50%/100% 1px no-repeat`,
  "@media (forced-colors:active)": { outline: "1px solid" },
});

const sweep = Keyframes({ from: { marginInlineStart: "-30%" }, to: { marginInlineStart: "100%" } });

const fillLook = BaseSheet({
  height: "100%",
  borderRadius: "inherit",
  background: Theme.Accent,
  "[role=progressbar]:not([aria-valuenow])>*>&": {
    width: "30%",
    marginInlineStart: "35%",
    "@media (prefers-reduced-motion:no-preference)": { animation: `${sweep} 1.4s ease-in-out infinite` },
  },
  "@media (forced-colors:active)": { background: "Highlight" },
});
