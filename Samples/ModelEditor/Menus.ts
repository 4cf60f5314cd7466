import type * as Layout from "lithium-ts/Layout";
import type { Actions } from "./Actions";

/** The Edit menu and the hierarchy's context menu both show it. */
export const SelectionMenu = ({ rename, duplicate, remove }: Actions): Layout.MenuEntry[] => [
  rename,
  duplicate,
  "separator",
  remove,
];

export const Menus = (actions: Actions): Layout.IMenuBarItem[] => [
  { label: "File", items: [actions.open, actions.openFolder, actions.openExample, "separator", actions.save] },
  { label: "Edit", items: [actions.undo, actions.redo, "separator", ...SelectionMenu(actions)] },
  { label: "Add", items: actions.add },
  { label: "Presets", items: [...actions.materialPresets, "separator", ...actions.objectPresets] },
  { label: "View", items: [...actions.tools, "separator", actions.frame, actions.guides] },
];
