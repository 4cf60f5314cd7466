// All that the user can ask for. Each is defined once, for the menus, the toolbar, the keys and the palette.
import { DefineCommand, type ICommand } from "lithium-ts/Commands";
import * as Common from "lithium-ts/Common";
import { HistoryCommands } from "lithium-ts/Editor";
import { PickFiles, type IPickOptions } from "../Shared/PickFiles";
import { SelectionCommands } from "../Shared/SelectionCommands";
import * as Commands from "./Commands";
import * as Files from "./Files/Actions";
import { FromPicker } from "./Files/Given";
import { ApplyPreset, SavePreset, type Target } from "./Files/Presets";
import { StillLife } from "./Model/Example";
import { Kinds } from "./Model/Kinds";
import { MaterialsOf } from "./Model/Model";
import type { ToolName } from "./Viewport/Gizmo";
import type { Workspace } from "./Workspace";

export type Actions = ReturnType<typeof DefineActions>;

export function DefineActions(workspace: Workspace) {
  const [undo, redo] = HistoryCommands(workspace.history);
  const selection = SelectionCommands({
    Count: () => workspace.Selected.length,
    Rename() {
      workspace.dock.Value?.Open("hierarchy");
      workspace.renaming.Value = workspace.Selected[0];
    },
    Duplicate: () => Commands.Duplicate(workspace),
    Delete: () => Commands.Delete(workspace),
  });
  const add = Object.entries(Kinds).map(([label, make]) =>
    DefineCommand({ id: `add.${label}`, label, category: "Add", run: () => Commands.Add(workspace, label, make()) }),
  );
  return {
    ...FileActions(workspace),
    undo,
    redo,
    ...selection,
    add,
    materialPresets: PresetActions(workspace, "material", () => MaterialsOf(workspace.Selected)),
    objectPresets: PresetActions(workspace, "object", () => workspace.Selected),
    ...ViewActions(workspace),
  };
}

function FileActions(workspace: Workspace) {
  const category = "File";
  const Pick = (options: IPickOptions) => async () => {
    const files = await PickFiles(options);
    if (files.length) await Files.Open(workspace, FromPicker(files));
  };
  return {
    open: DefineCommand({
      id: "file.open",
      label: "Open a model",
      menuLabel: "Open…",
      category,
      icon: Common.FolderIcon,
      shortcut: "Mod+O",
      run: Pick({ multiple: true }),
    }),
    openFolder: DefineCommand({
      id: "file.openFolder",
      label: "Open a folder…",
      category,
      run: Pick({ webkitdirectory: true }),
    }),
    openExample: DefineCommand({
      id: "file.openExample",
      label: "Open the example",
      category,
      run: () => Files.Offer(workspace, { model: StillLife(), warnings: [] }),
    }),
    save: DefineCommand({
      id: "file.export",
      label: "Export as .glb",
      category,
      icon: Common.DownloadIcon,
      shortcut: "Mod+S",
      run: () => Files.Save(workspace),
    }),
  };
}

const PresetActions = (workspace: Workspace, kind: string, targets: () => Target[]): ICommand[] => [
  DefineCommand({
    id: `presets.save.${kind}`,
    label: `Save ${kind} preset`,
    category: "Presets",
    enabled: () => targets().length === 1,
    run: () => SavePreset(targets()[0]!),
  }),
  DefineCommand({
    id: `presets.apply.${kind}`,
    label: `Apply ${kind} preset…`,
    category: "Presets",
    enabled: () => targets().length > 0,
    run: () => ApplyPreset(workspace, targets()),
  }),
];

function ViewActions(workspace: Workspace) {
  const { tool, showsGuides, framed, model } = workspace;
  const category = "View";
  const Tool = (label: ToolName, icon: string, shortcut: string): ICommand =>
    DefineCommand({
      id: `tool.${label}`,
      label,
      category: "Tool",
      icon,
      shortcut,
      radio: true,
      checked: () => tool.Is(label),
      run: () => (tool.Value = label),
    });
  return {
    tools: [
      Tool("Move", Common.MoveIcon, "W"),
      Tool("Rotate", Common.RefreshIcon, "E"),
      Tool("Scale", Common.ExternalIcon, "R"),
    ],
    frame: DefineCommand({
      id: "view.frame",
      label: "Frame the selection",
      category,
      icon: Common.ExpandIcon,
      shortcut: "F",
      run: () => (framed.Value = workspace.Selected.length ? workspace.Selected : [model.Value.scene]),
    }),
    guides: DefineCommand({
      id: "view.guides",
      label: "Guides",
      category,
      icon: Common.GridIcon,
      checked: () => showsGuides.Value,
      run: () => (showsGuides.Value = !showsGuides.Value),
    }),
  };
}
