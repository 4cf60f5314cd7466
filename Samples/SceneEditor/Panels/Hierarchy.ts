import * as Common from "lithium-ts/Common";
import * as Fields from "lithium-ts/Fields";
import * as Layout from "lithium-ts/Layout";
import { Memo, OnChange, RememberRef, WithState, type IComponent } from "lithium-ts/Runtime";
import { Sheet, Theme } from "lithium-ts/Styling";
import * as Utils from "lithium-ts/Utils";
import * as Commands from "../Commands";
import { SelectionMenu, ShapeIcons } from "../Menus";
import type { SceneObject } from "../Model/Scene";
import type { Workspace } from "../Workspace";
import { Panel } from "./Panel";

export const Hierarchy = Memo(function Hierarchy(workspace: Workspace) {
  const { scene, selection, renaming } = workspace;
  const handle = RememberRef<Layout.IListHandle<number> | null>(null);
  // What is picked on the canvas comes into view here.
  OnChange(() => selection.Value.length === 1 && handle.Value?.ScrollTo(selection.Value[0]!), selection, renaming);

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
  return Panel(
    "Hierarchy",
    WithState(() => workspace.Objects.length.toLocaleString()),
    Layout.ContextMenu(tree, () => SelectionMenu(workspace)).WithStyle({ padding: 4 }),
  );
});

const Row = Memo(function Row(workspace: Workspace, object: SceneObject) {
  const { name, shape, visible, locked } = object;
  return Layout.Row(
    Common.Icon(ShapeIcons[shape.Value]),
    workspace.renaming.Is(object) ? RenameBox(workspace, object) : Common.Text(name.Value),
    locked.Value && Common.Icon(Common.LockIcon, { label: "Locked", size: 12 }),
    !visible.Value && Common.Icon(Common.EyeOffIcon, { label: "Hidden", size: 12 }),
  ).WithClasses(RowLook);
});

const RenameBox = (workspace: Workspace, object: SceneObject): IComponent =>
  Fields.TextField(
    { value: object.name.Value, onValueChanged: (name) => Commands.Rename(workspace, object, name) },
    {
      label: "New name",
      hideLabel: true,
      focused: true,
      delayed: true,
      onFinish: () => (workspace.renaming.Value = undefined),
    },
  ).Manipulate(Utils.Ref<HTMLInputElement>((input) => input?.select()));

const RowLook = Sheet({
  flex: 1,
  alignItems: "center",
  gap: 6,
  minWidth: 0,
  "& > svg": { flex: "none", color: Theme.Muted },
  "& > :nth-child(2)": { flex: 1, minWidth: 0 },
  "& > span": { overflow: "hidden", textOverflow: "ellipsis", whiteSpace: "nowrap" },
});
