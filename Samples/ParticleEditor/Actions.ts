// All that the user can ask for. Each is defined once, for the menus, the toolbar, the keys and the palette.
import { DefineCommand } from "lithium-ts/Commands";
import * as Common from "lithium-ts/Common";
import { HistoryCommands } from "lithium-ts/Editor";
import { PickFiles } from "../Shared/PickFiles";
import { Examples } from "./Model/Examples";
import * as Presets from "./Presets";
import type { Workspace } from "./Workspace";

export function DefineActions(workspace: Workspace) {
  const { history, isPlaying } = workspace;
  const [undo, redo] = HistoryCommands(history);
  const open = DefineCommand({
    id: "file.open",
    label: "Open…",
    category: "File",
    icon: Common.FolderIcon,
    shortcut: "Mod+O",
    run: async () => Presets.Open(workspace, (await PickFiles({ accept: ".json" }))[0]),
  });
  const save = DefineCommand({
    id: "file.save",
    label: "Save",
    category: "File",
    icon: Common.SaveIcon,
    shortcut: "Mod+S",
    run: () => Presets.Save(workspace),
  });
  const play = DefineCommand({
    id: "view.play",
    label: "Play",
    category: "View",
    icon: Common.PlayIcon,
    shortcut: "P",
    checked: () => isPlaying.Value,
    run: () => (isPlaying.Value = !isPlaying.Value),
  });
  const presets = Object.entries(Examples).map(([label, Make]) =>
    DefineCommand({ id: `preset.${label}`, label, category: "Preset", run: () => Presets.Apply(workspace, Make()) }),
  );
  return { open, save, undo, redo, play, presets };
}
