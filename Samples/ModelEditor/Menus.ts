import * as Common from "lithium-ts/Common";
import type * as Layout from "lithium-ts/Layout";
import { PickFiles, type IPickOptions } from "../Shared/PickFiles";
import { UndoItems } from "../Shared/Toolbars";
import * as Commands from "./Commands";
import * as Files from "./Files/Actions";
import { FromPicker } from "./Files/Given";
import { ApplyPreset, SavePreset, type Target } from "./Files/Presets";
import { StillLife } from "./Model/Example";
import { Kinds } from "./Model/Kinds";
import { MaterialsOf } from "./Model/Model";
import type { Workspace } from "./Workspace";

export async function PickModel(workspace: Workspace, options: IPickOptions = { multiple: true }): Promise<void> {
  const files = await PickFiles(options);
  if (files.length) await Files.Open(workspace, FromPicker(files));
}

export const FileMenu = (workspace: Workspace): Layout.MenuEntry[] => [
  { label: "Open…", icon: Common.FileIcon, shortcut: "Mod+O", onSelect: () => PickModel(workspace) },
  { label: "Open a folder…", icon: Common.FolderIcon, onSelect: () => PickModel(workspace, { webkitdirectory: true }) },
  { label: "Open the example", onSelect: () => Files.Offer(workspace, { model: StillLife(), warnings: [] }) },
  "separator",
  { label: "Export as .glb", icon: Common.DownloadIcon, shortcut: "Mod+S", onSelect: () => Files.Save(workspace) },
];

export const EditMenu = (workspace: Workspace): Layout.MenuEntry[] => [
  ...UndoItems(workspace.history),
  "separator",
  ...SelectionMenu(workspace),
];

/** What can be done to the selection. The Edit menu and the hierarchy's context menu show it. */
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
  Object.entries(Kinds).map(([label, make]) => ({ label, onSelect: () => Commands.Add(workspace, label, make()) }));

export function PresetMenu(workspace: Workspace): Layout.MenuEntry[] {
  const Items = (kind: string, targets: Target[]): Layout.MenuEntry[] => [
    { label: `Save ${kind} preset`, disabled: targets.length !== 1, onSelect: () => SavePreset(targets[0]!) },
    { label: `Apply ${kind} preset…`, disabled: !targets.length, onSelect: () => ApplyPreset(workspace, targets) },
  ];
  return [...Items("material", MaterialsOf(workspace.Selected)), "separator", ...Items("object", workspace.Selected)];
}

export function Frame({ Selected, framed, model }: Workspace): void {
  framed.Value = Selected.length ? Selected : [model.Value.scene];
}

export const ViewMenu = (workspace: Workspace): Layout.MenuEntry[] => [
  { label: "Frame the selection", icon: Common.ExpandIcon, onSelect: () => Frame(workspace) },
  { label: "Guides", checked: workspace.showsGuides },
];
