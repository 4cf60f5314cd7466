import * as Layout from "lithium-ts/Layout";
import { WithState, type IComponent } from "lithium-ts/Runtime";
import { Title, Tools } from "../../Shared/Toolbars";
import type { Actions } from "../Actions";
import type { Workspace } from "../Workspace";

export const Toolbar = ({ scene, history }: Workspace, actions: Actions): IComponent =>
  Layout.Toolbar(
    [
      ...Tools([actions.undo, actions.redo], actions.tools, [actions.snap, actions.fit]),
      Layout.Spacer(),
      WithState(() => Title(scene.Value.name.Value, history)),
    ],
    { label: "Scene" },
  );
