import * as Common from "lithium-ts/Common";
import * as Layout from "lithium-ts/Layout";
import { Memo, OnChange, RememberRef, WithState } from "lithium-ts/Runtime";
import { RenameBox, TreeRow } from "../../Shared/TreeRow";
import type { Actions } from "../Actions";
import * as Commands from "../Commands";
import { SelectionMenu } from "../Menus";
import type { SceneObject } from "../Model/Scene";
import type { Workspace } from "../Workspace";
import { ShapeIcons } from "./Icons";

export const Hierarchy = Memo(function Hierarchy(workspace: Workspace, actions: Actions) {
  const { scene, selection, renaming } = workspace;
  const handle = RememberRef<Layout.IListHandle<number> | null>(null);
  // What is picked on the canvas comes into view here. In a body of its own, so that the tree is not described again.
  const reveal = WithState(() => {
    OnChange(() => selection.Value.length === 1 && handle.Value?.ScrollTo(selection.Value[0]!), selection, renaming);
    return null;
  });

  const tree = Layout.TreeView(
    scene.Value.children,
    (object) => object.id,
    (object) => object.children,
    (object) => Row(workspace, object),
    {
      label: "Objects",
      selection,
      selectionMode: "multiple",
      textOf: (object) => object.name.Value,
      onActivate: (object) => (renaming.Value = object),
      onMove: (move) => Commands.Reparent(workspace, move),
      empty: "Use the Add menu to make an object.",
      handle,
    },
  );
  return [Layout.ContextMenu(tree, SelectionMenu(actions)).WithStyle({ padding: 4 }), reveal];
});

const Row = Memo(function Row(workspace: Workspace, object: SceneObject) {
  const { name, shape, visible, locked } = object;
  const Rename = (name: string) => Commands.Rename(workspace, object, name);
  const Finish = () => (workspace.renaming.Value = undefined);
  return TreeRow(
    ShapeIcons[shape.Value],
    workspace.renaming.Is(object) ? RenameBox(name.Value, Rename, Finish) : Common.Text(name.Value),
    locked.Value && Common.Icon(Common.LockIcon, { label: "Locked", size: 12 }),
    !visible.Value && Common.Icon(Common.EyeOffIcon, { label: "Hidden", size: 12 }),
  );
});
