import type { Condition, IComponent } from "../../Runtime";
import { BaseSheet, Theme } from "../../Styling";
import type { Slot } from "../../Utils";
import { Pane, PaneContent, type IPaneContent } from "../Pane";

/**
 * The content of one tab of a `TabList`: made when first shown, and kept while hidden. `id` is the element's, which the
 * list's `paneIdOf` must give for that tab.
 */
export const TabPane = (isShown: Condition, content: Slot, id: string): IComponent =>
  PaneOfTab(!!isShown, PaneContent(content), id);

export const PaneOfTab = (isShown: boolean, content: IPaneContent, id: string): IComponent =>
  Pane(isShown, content, id, { role: "tabpanel", class: look, tabindex: 0 });

// With no height of its own the pane is as tall as its content. In a `Tabs` that has one, it scrolls.
const look = BaseSheet({
  flex: "auto",
  minHeight: 0,
  paddingBlock: Theme.Gap,
  overflow: "auto",
  scrollbarWidth: "thin",
  "&:focus-visible": { outline: `2px solid ${Theme.Accent}`, outlineOffset: -2 },
});
