// All that the user can ask for. Each is defined once, for the menus, the toolbar, the keys and the palette.
import { DefineCommand, type ICommand } from "lithium-ts/Commands";
import * as Common from "lithium-ts/Common";
import { HistoryCommands } from "lithium-ts/Editor";
import { PickFiles } from "../Shared/PickFiles";
import { SelectionCommands } from "../Shared/SelectionCommands";
import * as Commands from "./Commands";
import * as Files from "./Files";
import { Harbour, Stress } from "./Model/Examples";
import { Scene, Shapes } from "./Model/Scene";
import { ShapeIcons } from "./Panels/Icons";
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
  const group = DefineCommand({
    id: "edit.group",
    label: "Group",
    category: "Edit",
    icon: Common.FolderIcon,
    shortcut: "Mod+G",
    enabled: () => workspace.Selected.length > 0,
    run: () => Commands.Group(workspace),
  });
  const add = Object.entries(Shapes).map(([label, shape]) =>
    DefineCommand({
      id: `add.${shape}`,
      label,
      category: "Add",
      icon: ShapeIcons[shape],
      run: () => Commands.Add(workspace, label, shape),
    }),
  );
  return { ...FileActions(workspace), undo, redo, ...selection, group, add, ...ViewActions(workspace) };
}

function FileActions(workspace: Workspace) {
  const category = "File";
  const Open = async (): Promise<void> => {
    const [file] = await PickFiles({ accept: ".json" });
    if (file) await Files.Open(workspace, file);
  };
  return {
    create: DefineCommand({
      id: "file.new",
      label: "New",
      category,
      icon: Common.FileIcon,
      run: () => Files.Show(workspace, new Scene(), "New scene"),
    }),
    open: DefineCommand({
      id: "file.open",
      label: "Open…",
      category,
      icon: Common.FolderIcon,
      shortcut: "Mod+O",
      run: Open,
    }),
    save: DefineCommand({
      id: "file.save",
      label: "Save",
      category,
      icon: Common.SaveIcon,
      shortcut: "Mod+S",
      run: () => Files.Save(workspace),
    }),
    examples: [
      DefineCommand({
        id: "file.harbour",
        label: "Harbour scene",
        category,
        run: () => Files.Show(workspace, Harbour(), "Open the harbour"),
      }),
      DefineCommand({
        id: "file.stress",
        label: "Stress scene: 10,000 objects",
        category,
        run: () => Files.Show(workspace, Stress(), "Open the stress scene"),
      }),
    ],
  };
}

function ViewActions({ camera, snaps, tool }: Workspace) {
  const category = "View";
  const Tool = (name: typeof tool.Value, label: string, icon: string, shortcut: string): ICommand =>
    DefineCommand({
      id: `tool.${name}`,
      label,
      category: "Tool",
      icon,
      shortcut,
      radio: true,
      checked: () => tool.Is(name),
      run: () => (tool.Value = name),
    });
  const Zoom = (name: string, shortcut: string, factor: number): ICommand =>
    DefineCommand({
      id: `view.zoom.${name}`,
      label: `Zoom ${name}`,
      category,
      shortcut,
      repeat: true,
      run: () => camera.ZoomBy(factor),
    });
  return {
    tools: [Tool("select", "Select", Common.PointerIcon, "V"), Tool("pan", "Pan", Common.MoveIcon, "H")],
    zooms: [Zoom("in", "+", 1.25), Zoom("out", "-", 0.8)],
    fit: DefineCommand({
      id: "view.fit",
      label: "Fit the page",
      category,
      icon: Common.ExpandIcon,
      shortcut: "0",
      run: () => camera.Fit(),
    }),
    snap: DefineCommand({
      id: "view.snap",
      label: "Snap to the grid",
      category,
      icon: Common.GridIcon,
      checked: () => snaps.Value,
      run: () => (snaps.Value = !snaps.Value),
    }),
  };
}
