import * as Async from "lithium-ts/Async";
import * as Commands from "lithium-ts/Commands";
import * as Common from "lithium-ts/Common";
import * as Layout from "lithium-ts/Layout";
import { Cache, OnInit, WithState, type IComponent } from "lithium-ts/Runtime";
import { Sheet, Surface } from "lithium-ts/Styling";
import * as Workbench from "lithium-ts/Workbench";
import { GuardUnload } from "../Shared/GuardUnload";
import { DropCover, OnFileDrop } from "../Shared/OnFileDrop";
import { DefineCommands } from "./Commands";
import type { DataDocument } from "./Document/DataDocument";
import { Open } from "./Files";
import { ProgressDialog } from "./Panels/Dialogs";
import { Grid } from "./Panels/Grid";
import { Messages } from "./Panels/Messages";
import { StatusBar } from "./Panels/StatusBar";
import { Toolbar } from "./Panels/Toolbar";
import { Workspace } from "./Workspace";

/** The app. It reads nothing of the workspace, so each part renders alone, and no edit renders the table again. */
export const DataEditor = (first: DataDocument): IComponent =>
  WithState(() => {
    const task = Async.RememberTask<void>();
    const workspace = Cache(() => new Workspace(first, task));
    const commands = Cache(() => DefineCommands(workspace));
    OnInit(() => workspace.FocusTable());

    return Layout.Col(
      Toolbar(workspace, commands),
      Common.Element("main", Messages(workspace), Grid(workspace, commands)),
      StatusBar(workspace, commands),
      WithState(() => workspace.dialog.Value),
      ProgressDialog(workspace),
      Workbench.CommandPalette(),
    )
      .WithClasses(Surface(), App, DropCover)
      .Manipulate(
        Commands.Scope(Object.values(commands), { global: true }),
        OnFileDrop(({ files }) => Open(workspace, [...files])),
        GuardUnload(() => workspace.history.IsDirty),
      );
  });

const App = Sheet({
  height: "100%",
  "& > main": { flex: 1, display: "flex", flexDirection: "column", minHeight: 0 },
});
