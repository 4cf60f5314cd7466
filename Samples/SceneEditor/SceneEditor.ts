import * as Common from "lithium-ts/Common";
import { Cache, Composable, WithState, type IComponent } from "lithium-ts/Runtime";
import { Shell } from "../Shared/Shell";
import { Steps } from "../Shared/Steps";
import { DefineActions } from "./Actions";
import { Menus } from "./Menus";
import { Console } from "./Panels/Console";
import { Hierarchy } from "./Panels/Hierarchy";
import { Properties } from "./Panels/Properties";
import { Toolbar } from "./Panels/Toolbar";
import { Viewport } from "./Viewport/Viewport";
import type { Workspace } from "./Workspace";

const initialLayout = {
  row: [
    { tabs: ["hierarchy"], size: 220 },
    { column: [{ tabs: ["canvas"] }, { tabs: ["console", "history"], size: 132 }] },
    { tabs: ["inspector"], size: 300 },
  ],
};

/** The app: its commands, and five panels on a dock. It reads nothing of the scene, so no edit renders it again. */
export class SceneEditor extends Composable {
  constructor(readonly workspace: Workspace) {
    super();
  }

  protected Layout(): IComponent {
    const { workspace } = this;
    const { history, dock } = workspace;
    const actions = Cache(() => DefineActions(workspace), workspace);
    const count = WithState(() => workspace.Objects.length.toLocaleString());
    return Shell({
      id: "scene-editor",
      history,
      dock,
      commands: Object.values(actions).flat(),
      menus: Menus(actions),
      toolbar: Toolbar(workspace, actions),
      initialLayout,
      panels: [
        {
          id: "hierarchy",
          label: "Hierarchy",
          icon: Common.LayersIcon,
          content: Hierarchy(workspace, actions),
          actions: count,
        },
        {
          id: "canvas",
          label: "Scene",
          icon: Common.ImageIcon,
          content: Viewport(workspace, actions),
          closable: false,
        },
        {
          id: "inspector",
          label: "Inspector",
          icon: Common.SettingsIcon,
          content: Properties(workspace),
          minWidth: 220,
        },
        { id: "console", label: "Console", icon: Common.InfoIcon, content: Console(workspace) },
        { id: "history", label: "History", icon: Common.UndoIcon, content: Steps(history) },
      ],
    });
  }
}
