// The edits of a scene's structure. Each records what it is about to change, and the history does the rest.
import * as Editor from "lithium-ts/Editor";
import type { IVector2 } from "lithium-ts/Fields";
import type * as Layout from "lithium-ts/Layout";
import { Around, Round, ToLocal } from "./Model/Pose";
import { ObjectSchema, SceneObject, type Shape } from "./Model/Scene";
import type { Workspace } from "./Workspace";

export const NameOf = (objects: readonly SceneObject[]): string =>
  objects.length === 1 ? objects[0]!.name.Value : `${objects.length.toLocaleString()} objects`;

export function Add(workspace: Workspace, name: string, shape: Shape): void {
  const object = new SceneObject();
  object.name.Value = name;
  object.shape.Value = shape;
  object.position.Value = Round(workspace.camera.centre.Value, 1);
  if (shape === "text") {
    object.text.Value = "Text";
    object.size.Value = { x: 160, y: 40 };
  }
  workspace.Command(`Add ${name}`, () => {
    Edit(workspace, undefined).Add(object);
    workspace.Select([object]);
  });
}

export function Delete(workspace: Workspace): void {
  const objects = workspace.SelectedTops;
  workspace.Command(`Delete ${NameOf(objects)}`, () => {
    TakeOut(workspace, objects);
    workspace.Select([]);
  });
}

export function Duplicate(workspace: Workspace): void {
  const originals = workspace.SelectedTops;
  const parents = originals.map((object) => workspace.ParentOf(object));
  workspace.Command(`Duplicate ${NameOf(originals)}`, () => {
    const copies = originals.map((original, i) => {
      const copy = new SceneObject();
      Editor.ImportPreset(copy, Editor.ExportPreset(original, { schema: ObjectSchema }), { schema: ObjectSchema });
      copy.position.Value = { x: copy.position.Value.x + 20, y: copy.position.Value.y + 20 };
      const siblings = Edit(workspace, parents[i]);
      siblings.Insert(siblings.IndexOf(original) + 1, copy);
      return copy;
    });
    workspace.Select(copies);
  });
}

/** Moves objects in the hierarchy, and leaves them where they are on the page. */
export function Reparent(workspace: Workspace, { Items, Parent, Index }: Layout.IListMove<SceneObject>): void {
  workspace.Command(`Move ${NameOf(Items)} in ${(Parent ?? workspace.scene.Value).name.Value}`, () => {
    MoveInto(workspace, Items, Parent, Index);
  });
}

export function Group(workspace: Workspace): void {
  const objects = workspace.SelectedTops;
  const parent = workspace.ParentOf(objects[0]!);
  const { x, y, width, height } = Around(objects.map((object) => workspace.PoseOf(object)));
  const group = new SceneObject();
  group.name.Value = "Group";
  group.shape.Value = "group";
  group.position.Value = Round(ToLocal(workspace.PoseOf(parent), { x: x + width / 2, y: y + height / 2 }));
  workspace.Command(`Group ${NameOf(objects)}`, () => {
    const siblings = Edit(workspace, parent);
    siblings.Insert(siblings.IndexOf(objects[0]!), group);
    MoveInto(workspace, objects, group, 0);
    workspace.Select([group]);
  });
}

export function Rename(workspace: Workspace, object: SceneObject, name: string): void {
  workspace.Command(`Rename ${object.name.Value} to ${name}`, () => workspace.Set(object.name, name));
}

/** Returns a function that puts the selection at an offset on the page from where it is now. */
export function StartMoving(workspace: Workspace): (offset: IVector2, step?: number) => void {
  const objects = workspace.SelectedTops;
  const starts = objects.map((object) => ({
    object,
    pose: workspace.PoseOf(object),
    space: workspace.PoseOf(workspace.ParentOf(object)),
  }));
  return (offset, step) =>
    workspace.history.Transaction(`Move ${NameOf(objects)}`, () => {
      for (const { object, pose, space } of starts) {
        const target = Round({ x: pose.x + offset.x, y: pose.y + offset.y }, step);
        workspace.Set(object.position, Round(ToLocal(space, target)));
      }
    });
}

/** The children of an object, or the objects at the top, ready to be changed. */
function Edit(workspace: Workspace, parent: SceneObject | undefined) {
  const children = workspace.ChildrenOf(parent);
  workspace.history.Record(children);
  return children;
}

function TakeOut(workspace: Workspace, objects: readonly SceneObject[]): void {
  const leaving = new Set(objects);
  for (const parent of new Set(objects.map((object) => workspace.ParentOf(object)))) {
    Edit(workspace, parent).RemoveAll((child) => leaving.has(child));
  }
}

function MoveInto(workspace: Workspace, objects: readonly SceneObject[], parent: SceneObject | undefined, at: number) {
  const space = workspace.PoseOf(parent);
  for (const object of objects.filter((object) => workspace.ParentOf(object) !== parent)) {
    const pose = workspace.PoseOf(object);
    const rotation = pose.rotation - space.rotation;
    workspace.Set(object.position, Round(ToLocal(space, pose)));
    workspace.Set(object.rotation, rotation - 360 * Math.round(rotation / 360));
  }
  TakeOut(workspace, objects);
  const children = Edit(workspace, parent);
  children.Replace(children.ToArray().toSpliced(at, 0, ...objects));
}
