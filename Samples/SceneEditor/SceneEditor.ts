import * as Common from "lithium-ts/Common";
import * as Editor from "lithium-ts/Editor";
import * as Layout from "lithium-ts/Layout";
import { Composable, type IComponent } from "lithium-ts/Runtime";
import { Sheet, Surface } from "lithium-ts/Styling";
import { GuardUnload } from "../Shared/GuardUnload";
import { Drawer } from "./Panels/Drawer";
import { Hierarchy } from "./Panels/Hierarchy";
import { Properties } from "./Panels/Properties";
import { Toolbar } from "./Panels/Toolbar";
import { Viewport } from "./Viewport/Viewport";
import type { Workspace } from "./Workspace";

/** The app: a toolbar over four panels. It reads nothing of the scene, so no edit renders it again. */
export class SceneEditor extends Composable {
  constructor(readonly workspace: Workspace) {
    super();
  }

  protected Layout(): IComponent {
    const { workspace } = this;
    const stage = Layout.SplitArea(Viewport(workspace), Drawer(workspace), {
      direction: "vertical",
      size: Editor.RememberStored("scene-editor/console", 132),
      label: "Resize the console",
    });
    const middle = Layout.SplitArea(stage, Hierarchy(workspace), {
      side: "start",
      size: Editor.RememberStored("scene-editor/hierarchy", 220),
      label: "Resize the hierarchy",
    });
    const panels = Layout.SplitArea(middle, Properties(workspace), {
      size: Editor.RememberStored("scene-editor/inspector", 300),
      label: "Resize the inspector",
    });

    return Layout.Col(Common.Element("header", Toolbar(workspace)), Common.Element("main", panels))
      .WithClasses(Surface(), App)
      .Manipulate(
        Editor.Undoable(workspace.history, { global: true }),
        GuardUnload(() => workspace.history.IsDirty),
      );
  }
}

const App = Sheet({
  height: "100%",
  "& > main": { flex: 1, display: "grid", gridTemplate: "minmax(0,1fr)/minmax(0,1fr)", minHeight: 0 },
});
