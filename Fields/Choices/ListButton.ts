import { Element, type ElementProps } from "../../Common";
import type { Child, IComponent } from "../../Runtime";
import { BaseSheet } from "../../Styling";
import { Description } from "../Base/Description";
import type { IField } from "../Base/Types";
import { opener } from "./Arrow";

/** The control of a field that looks like a `select`, and is the anchor of a popup of its own. */
export const ListButton = <T>(field: IField<T>, props: ElementProps<"button">, content: Child): IComponent =>
  Element(
    "button",
    {
      type: "button",
      role: "combobox",
      class: `${opener} ${face}`,
      ...field.ControlProps(),
      ...Description(field),
      "aria-readonly": field.Options.readOnly || undefined,
      ...props,
    },
    content,
  );

const face = BaseSheet({
  overflow: "hidden",
  textAlign: "start",
  whiteSpace: "nowrap",
  // Forced colours drop the gradients of the arrow, and a button has none of its own.
  "@media (forced-colors:active)": {
    "&": { position: "relative", paddingInlineEnd: 22 },
    "&::after": {
      content: '""',
      position: "absolute",
      top: "calc(50% - 5px)",
      insetInlineEnd: 7,
      padding: 2,
      border: "solid",
      borderWidth: "0 2px 2px 0",
      rotate: "45deg",
    },
  },
});
