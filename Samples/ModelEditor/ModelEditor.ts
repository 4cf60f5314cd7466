import * as Common from "lithium-ts/Common";
import { Cache, Composable, Memo, WithState, type IComponent } from "lithium-ts/Runtime";
import { DropCover, OnFileDrop } from "../Shared/OnFileDrop";
import { Shell } from "../Shared/Shell";
import { Steps } from "../Shared/Steps";
import { UnsavedDialog } from "../Shared/UnsavedDialog";
import { DefineActions } from "./Actions";
import * as Files from "./Files/Actions";
import { FromDrop } from "./Files/Given";
import { Menus } from "./Menus";
import { Assets } from "./Panels/Assets";
import { Hierarchy } from "./Panels/Hierarchy";
import { Objects } from "./Panels/Objects";
import { Properties } from "./Panels/Properties";
import { StatusBar } from "./Panels/StatusBar";
import { Toolbar } from "./Panels/Toolbar";
import { Viewport } from "./Viewport/Viewport";
import type { Workspace } from "./Workspace";

const initialLayout = {
  row: [
    { tabs: ["hierarchy"], size: 220 },
    { column: [{ tabs: ["view"] }, { tabs: ["assets", "objects"], size: 170 }] },
    { tabs: ["inspector", "history"], size: 340 },
  ],
};

/** The app: its commands, and its panels on a dock. It reads nothing of the model, so no edit renders it again. */
export class ModelEditor extends Composable {
  constructor(readonly workspace: Workspace) {
    super();
  }

  protected Layout(): IComponent {
    const { workspace } = this;
    const { history, dock } = workspace;
    const actions = Cache(() => DefineActions(workspace), workspace);
    const count = WithState(() => workspace.objects.Value.size.toLocaleString());
    const panels = [
      {
        id: "hierarchy",
        label: "Hierarchy",
        icon: Common.LayersIcon,
        content: Hierarchy(workspace, actions),
        actions: count,
      },
      { id: "view", label: "Scene", icon: Common.CubeIcon, content: Viewport(workspace, actions), closable: false },
      { id: "inspector", label: "Inspector", icon: Common.SettingsIcon, content: Properties(workspace), minWidth: 220 },
      { id: "assets", label: "Assets", icon: Common.ImageIcon, content: Assets(workspace) },
      { id: "objects", label: "Objects", icon: Common.GridIcon, content: Objects(workspace) },
      { id: "history", label: "History", icon: Common.UndoIcon, content: Steps(history) },
    ];
    const commands = Object.values(actions).flat();
    const [menus, toolbar] = [Menus(actions), Toolbar(workspace, actions)];

    return Shell(
      { id: "model-editor", history, dock, commands, menus, toolbar, panels, initialLayout },
      StatusBar(workspace),
      Question(workspace),
    )
      .WithClasses(DropCover)
      .Manipulate(OnFileDrop((drop) => Files.Open(workspace, FromDrop(drop))));
  }
}

const Question = Memo(function Question(workspace: Workspace) {
  const { model, waiting } = workspace;
  const next = waiting.Value;
  if (!next) return null;
  return UnsavedDialog(model.Value.name, next.model.name, {
    onCancel: () => (waiting.Value = undefined),
    onDiscard: () => Files.Show(workspace, next),
    async onSave() {
      waiting.Value = undefined;
      if (await Files.Save(workspace)) Files.Offer(workspace, next);
    },
  });
});
