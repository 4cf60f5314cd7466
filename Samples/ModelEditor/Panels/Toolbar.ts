import * as Layout from "lithium-ts/Layout";
import { WithState, type IComponent } from "lithium-ts/Runtime";
import { Title, Tools } from "../../Shared/Toolbars";
import type { Actions } from "../Actions";
import type { Workspace } from "../Workspace";

export const Toolbar = ({ model, history }: Workspace, actions: Actions): IComponent =>
  Layout.Toolbar(
    [
      ...Tools([actions.open, actions.save], [actions.undo, actions.redo], actions.tools, [
        actions.frame,
        actions.guides,
      ]),
      Layout.Spacer(),
      WithState(() => Title(model.Value.name, history)),
    ],
    { label: "Model" },
  );
