import { Element, type ElementProps } from "../../Common";
import type { IComponent } from "../../Runtime";
import { BaseSheet, Theme } from "../../Styling";
import { check } from "../Base/Checkbox";

/** A checkbox or radio button with its text. Its tooltip has the whole text, which may be cut short. */
export const Option = (label: string, props: ElementProps<"input">): IComponent =>
  Element(
    "label",
    { class: look },
    Element("input", { class: check, ...props }),
    Element("span", { title: label }, label),
  );

const look = BaseSheet({
  display: "flex",
  gap: 6,
  minWidth: 0,
  lineHeight: Theme.RowHeight,
  cursor: "pointer",
  userSelect: "none",
  "&>span": { overflow: "hidden", textOverflow: "ellipsis", whiteSpace: "nowrap" },
  "&:has([disabled])": { opacity: 0.5, cursor: "default" },
});
