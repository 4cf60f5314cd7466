// The edits that the inspector does not make. Those of structure are all made of `Move`.
import { Bind } from "lithium-ts/Fields";
import type * as Layout from "lithium-ts/Layout";
import * as THREE from "three";
import { Copy, CopyMaterials } from "./Model/Copy";
import { ChildrenOf, Family, NameOf, NameOfAll } from "./Model/Model";
import type { Workspace } from "./Workspace";

export function Add(workspace: Workspace, name: string, object: THREE.Object3D): void {
  object.name = name;
  workspace.Command(`Add ${name}`, () => {
    Move(workspace, object, workspace.model.Value.scene);
    workspace.Select([object]);
  });
}

export function Delete(workspace: Workspace): void {
  const objects = workspace.SelectedTops;
  const leaving = new Set(objects.flatMap(Family));
  const skin = [...workspace.objects.Value.values()].find(
    (object) =>
      object instanceof THREE.SkinnedMesh && !leaving.has(object) && object.skeleton.bones.some((b) => leaving.has(b)),
  );
  if (skin) return workspace.Say("error", `Nothing was deleted, since ${NameOf(skin)} needs those bones.`);
  workspace.Command(`Delete ${NameOfAll(objects)}`, () => {
    for (const object of objects) Move(workspace, object, null);
    workspace.Select([]);
  });
}

/** The copies get materials of their own, so that an edit of one leaves the original alone. */
export function Duplicate(workspace: Workspace): void {
  const originals = workspace.SelectedTops;
  const copies = Copy(originals);
  CopyMaterials([...copies.values()]);
  workspace.Command(`Duplicate ${NameOfAll(originals)}`, () => {
    for (const original of originals) {
      const copy = Object.assign(copies.get(original)!, { name: `${NameOf(original)} copy` });
      Move(workspace, copy, original.parent, original.parent!.children.indexOf(original) + 1);
    }
    workspace.Select(originals.map((original) => copies.get(original)!));
  });
}

/** Moves objects in the hierarchy, and leaves them where they are in the world. */
export function Reparent(workspace: Workspace, { Items, Parent, Index }: Layout.IListMove<THREE.Object3D>): void {
  const parent = Parent ?? workspace.model.Value.scene;
  const next = ChildrenOf(parent).filter((child) => !Items.includes(child))[Index];
  workspace.Command(`Move ${NameOfAll(Items)} in ${NameOf(parent)}`, () => {
    for (const object of Items) {
      if (object.parent !== parent) KeepInPlace(workspace, object, parent);
      Move(workspace, object, null);
      Move(workspace, object, parent, next && parent.children.indexOf(next));
    }
  });
}

export function Rename(workspace: Workspace, object: THREE.Object3D, name: string): void {
  workspace.Command(`Rename ${NameOf(object)} to ${name}`, () => {
    workspace.history.Record(Bind(object, "name"));
    Bind(object, "name").Value = name;
  });
}

/** Puts an object among the children of another, by default last. With no parent, takes it out of the scene. */
function Move(workspace: Workspace, object: THREE.Object3D, parent: THREE.Object3D | null, index = Infinity): void {
  const Put = (parent: THREE.Object3D | null, index = 0) => {
    object.removeFromParent();
    parent?.add(object);
    parent?.children.splice(index, 0, parent.children.pop()!);
    workspace.model.NotifyChanged();
  };
  const [oldParent, oldIndex] = [object.parent, object.parent?.children.indexOf(object)];
  Put(parent, index);
  workspace.history.Add({ Undo: () => Put(oldParent, oldIndex), Redo: () => Put(parent, index) });
}

function KeepInPlace({ history }: Workspace, object: THREE.Object3D, parent: THREE.Object3D): void {
  for (const each of [object, parent]) each.updateWorldMatrix(true, false);
  const change = parent.matrixWorld.clone().invert().multiply(object.parent!.matrixWorld);
  // Under a scale of 0 there is no place to keep.
  if (!change.determinant() || !object.matrix.determinant()) return;
  for (const part of [object.position, object.rotation, object.scale]) history.Record(part);
  object.applyMatrix4(change);
}
