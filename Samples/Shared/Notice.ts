import * as Common from "lithium-ts/Common";
import * as Layout from "lithium-ts/Layout";
import type { Child, IComponent } from "lithium-ts/Runtime";
import { Sheet, Theme } from "lithium-ts/Styling";

/** A message that stays until the user dismisses it. */
export const Notice = (
  content: Child,
  variant: Common.IHelpBoxOptions["variant"],
  dismiss: () => unknown,
): IComponent =>
  Layout.Row(
    Common.HelpBox(content, { variant }).WithStyle({ flex: 1, minWidth: 0, overflowWrap: "anywhere" }),
    Common.Button(dismiss, Common.Icon(Common.CloseIcon), { label: "Dismiss", variant: "ghost" }),
  ).WithClasses(Look);

const Look = Sheet({ alignItems: "start", gap: Theme.Gap, margin: "8px 8px 4px" });
