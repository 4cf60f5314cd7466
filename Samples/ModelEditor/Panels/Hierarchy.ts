import * as Common from "lithium-ts/Common";
import * as Layout from "lithium-ts/Layout";
import { Memo, OnChange, RememberRef, Track } from "lithium-ts/Runtime";
import type * as THREE from "three";
import { RenameBox, TreeRow } from "../../Shared/TreeRow";
import type { Actions } from "../Actions";
import { AssetDrops } from "../Assets/Drops";
import * as Commands from "../Commands";
import { SelectionMenu } from "../Menus";
import { ChildrenOf, NameOf } from "../Model/Model";
import type { Workspace } from "../Workspace";
import { IconOf } from "./Icons";

export const Hierarchy = Memo(function Hierarchy(workspace: Workspace, actions: Actions) {
  const { model, selection, renaming } = workspace;
  const handle = RememberRef<Layout.IListHandle<number> | null>(null);
  // What is picked in the view comes into sight here.
  OnChange(() => selection.Value.length === 1 && handle.Value?.ScrollTo(selection.Value[0]!), selection, renaming);

  /** Anything with children shows them, and a group may be given some. */
  const RowsUnder = (object: THREE.Object3D) => {
    Track(model);
    const children = ChildrenOf(object);
    return children.length || IconOf(object) === Common.FolderIcon ? children : undefined;
  };
  const tree = Layout.TreeView(
    ChildrenOf(model.Value.scene),
    (object) => object.id,
    RowsUnder,
    (object) => Row(workspace, object),
    {
      label: "Objects",
      selection,
      selectionMode: "multiple",
      initiallyOpen: (_, depth) => depth < 2,
      textOf: NameOf,
      onActivate: (object) => (renaming.Value = object),
      onMove: (move) => Commands.Reparent(workspace, move),
      empty: "Use the Add menu to make an object.",
      handle,
      ...AssetDrops(workspace),
    },
  );
  return Layout.ContextMenu(tree, SelectionMenu(actions)).WithStyle({ padding: 4 });
});

const Row = Memo(function Row(workspace: Workspace, object: THREE.Object3D) {
  Track(workspace.history);
  const Rename = (name: string) => Commands.Rename(workspace, object, name);
  const Finish = () => (workspace.renaming.Value = undefined);
  return TreeRow(
    IconOf(object),
    workspace.renaming.Is(object) ? RenameBox(object.name, Rename, Finish) : Common.Text(NameOf(object)),
    !object.visible && Common.Icon(Common.EyeOffIcon, { label: "Hidden", size: 12 }),
  );
});
