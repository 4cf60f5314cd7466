import * as Common from "lithium-ts/Common";
import type * as Layout from "lithium-ts/Layout";
import { UndoItems } from "../Shared/Toolbars";
import * as Commands from "./Commands";
import * as Files from "./Files";
import { Harbour, Stress } from "./Model/Examples";
import { Scene, Shapes, type Shape } from "./Model/Scene";
import type { Workspace } from "./Workspace";

export const ShapeIcons: Record<Shape, string> = {
  rectangle: Common.SquareIcon,
  ellipse: Common.CircleIcon,
  triangle: "M8 2.5 14 13H2z",
  star: "m8 1.8 1.9 4 4.3.6-3.1 3 .7 4.3L8 11.7l-3.8 2 .7-4.3-3.1-3 4.3-.6z",
  text: Common.TextIcon,
  group: Common.FolderIcon,
};

export const FileMenu = (workspace: Workspace, pickFile: () => void): Layout.MenuEntry[] => [
  { label: "New", icon: Common.FileIcon, onSelect: () => Files.Show(workspace, new Scene(), "New scene") },
  { label: "Open…", icon: Common.FolderIcon, shortcut: "Mod+O", onSelect: pickFile },
  { label: "Save", icon: Common.SaveIcon, shortcut: "Mod+S", onSelect: () => Files.Save(workspace) },
  "separator",
  { label: "Harbour scene", onSelect: () => Files.Show(workspace, Harbour(), "Open the harbour") },
  { label: "Stress scene: 10,000 objects", onSelect: () => Files.Show(workspace, Stress(), "Open the stress scene") },
];

export const EditMenu = (workspace: Workspace): Layout.MenuEntry[] => [
  ...UndoItems(workspace.history),
  "separator",
  ...SelectionMenu(workspace),
];

/** What can be done to the selection. The Edit menu and both context menus show it. */
export function SelectionMenu(workspace: Workspace): Layout.MenuEntry[] {
  const [first, second] = workspace.Selected;
  const disabled = !first;
  return [
    {
      label: "Rename",
      icon: Common.EditIcon,
      shortcut: "F2",
      disabled: disabled || !!second,
      onSelect: () => (workspace.renaming.Value = first),
    },
    {
      label: "Duplicate",
      icon: Common.CopyIcon,
      shortcut: "Mod+D",
      disabled,
      onSelect: () => Commands.Duplicate(workspace),
    },
    { label: "Group", icon: Common.FolderIcon, shortcut: "Mod+G", disabled, onSelect: () => Commands.Group(workspace) },
    "separator",
    {
      label: "Delete",
      icon: Common.TrashIcon,
      shortcut: "Delete",
      variant: "danger",
      disabled,
      onSelect: () => Commands.Delete(workspace),
    },
  ];
}

export const AddMenu = (workspace: Workspace): Layout.MenuEntry[] =>
  Object.entries(Shapes).map(([label, shape]) => ({
    label,
    icon: ShapeIcons[shape],
    onSelect: () => Commands.Add(workspace, label, shape),
  }));

export const ViewMenu = ({ camera, snaps }: Workspace): Layout.MenuEntry[] => [
  { label: "Zoom in", shortcut: "+", onSelect: () => camera.ZoomBy(1.25) },
  { label: "Zoom out", shortcut: "-", onSelect: () => camera.ZoomBy(0.8) },
  { label: "Fit the page", icon: Common.ExpandIcon, shortcut: "0", onSelect: () => camera.Fit() },
  "separator",
  { label: "Snap to the grid", checked: snaps },
];
