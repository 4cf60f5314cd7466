import type { IComponent } from "../../Runtime";
import { BaseSheet, Theme } from "../../Styling";

/** Lets a field's control drop below its label when there is no room beside it for so many boxes. */
export const Wrapping = (row: IComponent, boxes: number): IComponent =>
  row.WithClasses(look).WithStyle({ "--li-boxes": boxes });

const look = BaseSheet({
  "&:not([hidden])": { display: "flex", flexWrap: "wrap" },
  "&>[data-label]": { boxSizing: "border-box", width: Theme.LabelWidth },
  "&>fieldset": { flex: "1 1 calc(var(--li-boxes)*56px)" },
  "&>[role=alert]": { width: "100%" },
});
