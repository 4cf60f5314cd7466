import type * as Layout from "lithium-ts/Layout";
import type { Actions } from "./Actions";

/** The Edit menu and both context menus show it. */
export const SelectionMenu = ({ rename, duplicate, group, remove }: Actions): Layout.MenuEntry[] => [
  rename,
  duplicate,
  group,
  "separator",
  remove,
];

export const Menus = (actions: Actions): Layout.IMenuBarItem[] => [
  { label: "File", items: [actions.create, actions.open, actions.save, "separator", ...actions.examples] },
  { label: "Edit", items: [actions.undo, actions.redo, "separator", ...SelectionMenu(actions)] },
  { label: "Add", items: actions.add },
  { label: "View", items: [...actions.tools, "separator", ...actions.zooms, actions.fit, "separator", actions.snap] },
];
