import * as Common from "lithium-ts/Common";
import * as Editor from "lithium-ts/Editor";
import * as Layout from "lithium-ts/Layout";
import { Composable, Memo, type IComponent } from "lithium-ts/Runtime";
import { Sheet, Surface } from "lithium-ts/Styling";
import { GuardUnload } from "../Shared/GuardUnload";
import { DropCover, OnFileDrop } from "../Shared/OnFileDrop";
import { UnsavedDialog } from "../Shared/UnsavedDialog";
import * as Files from "./Files/Actions";
import { FromDrop } from "./Files/Given";
import { Hierarchy } from "./Panels/Hierarchy";
import { Properties } from "./Panels/Properties";
import { StatusBar } from "./Panels/StatusBar";
import { Toolbar } from "./Panels/Toolbar";
import { Viewport } from "./Viewport/Viewport";
import type { Workspace } from "./Workspace";

/** The app: a toolbar over three panels. It reads nothing of the model, so no edit renders it again. */
export class ModelEditor extends Composable {
  constructor(readonly workspace: Workspace) {
    super();
  }

  protected Layout(): IComponent {
    const { workspace } = this;
    const middle = Layout.SplitArea(Viewport(workspace), Hierarchy(workspace), {
      side: "start",
      size: Editor.RememberStored("model-editor/hierarchy", 220),
      label: "Resize the hierarchy",
    });
    const panels = Layout.SplitArea(middle, Properties(workspace), {
      size: Editor.RememberStored("model-editor/inspector", 340),
      label: "Resize the inspector",
    });

    return Layout.Col(
      Common.Element("header", Toolbar(workspace)),
      Common.Element("main", panels),
      StatusBar(workspace),
      Question(workspace),
    )
      .WithClasses(Surface(), App, DropCover)
      .Manipulate(
        Editor.Undoable(workspace.history, { global: true }),
        OnFileDrop((drop) => Files.Open(workspace, FromDrop(drop))),
        GuardUnload(() => workspace.history.IsDirty),
      );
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

const App = Sheet({
  height: "100%",
  "& > main": { flex: 1, display: "grid", gridTemplate: "minmax(0,1fr)/minmax(0,1fr)", minHeight: 0 },
});
