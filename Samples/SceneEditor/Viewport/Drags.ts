import type { IRect, IVector2 } from "lithium-ts/Fields";
import type { MutableValue } from "lithium-ts/Runtime";
import type * as Utils from "lithium-ts/Utils";
import { StartMoving } from "../Commands";
import { CornersIn, ObjectAt, ObjectsWithin } from "../Model/Geometry";
import { Around, Round, ToLocal } from "../Model/Pose";
import type { SceneObject } from "../Model/Scene";
import type { Workspace } from "../Workspace";

export const GridStep = 20;

/** What a drag does as the pointer moves to a point of the page. */
type Follower = (point: IVector2, drag: Utils.IDrag) => void;

/** The corners that resize the selected object, on the page. */
export function HandlesOf(workspace: Workspace): IVector2[] {
  const [object, another] = workspace.Selected;
  if (!object || another || object.shape.Is("group") || object.locked.Value) return [];
  return CornersIn(workspace.PoseOf(object), object);
}

/** Selects what was pressed, and decides what a drag from there does. */
export function Press(
  workspace: Workspace,
  start: IVector2,
  isAdding: boolean,
  marquee: MutableValue<IRect | undefined>,
): Follower {
  const { camera, scene, tool, snaps, Selected: selected } = workspace;
  const Step = () => (snaps.Value ? GridStep : 1);
  if (tool.Is("pan")) return (_, drag) => camera.Pan(drag.Local.DeltaX, drag.Local.DeltaY);

  const IsPressed = ({ x, y }: IVector2) => Math.hypot(x - start.x, y - start.y) * camera.Zoom < 7;
  if (HandlesOf(workspace).some(IsPressed)) return (point) => Resize(workspace, selected[0]!, point, Step());

  const object = ObjectAt(scene.Value, start);
  const kept = isAdding ? selected : [];
  if (!object) {
    workspace.Select(kept);
    return (point) => {
      marquee.Value = Around([start, point]);
      workspace.Select(new Set([...kept, ...ObjectsWithin(scene.Value, marquee.Value)]));
    };
  }

  // A press on a part of what is selected keeps the selection, so that a whole group can be dragged.
  const isHeld = [object, ...workspace.AncestorsOf(object)].some((other) => selected.includes(other));
  if (isAdding && selected.includes(object)) workspace.Select(selected.filter((other) => other !== object));
  else if (isAdding || !isHeld) workspace.Select([...kept, object]);
  const MoveBy = StartMoving(workspace);
  return (point) => MoveBy({ x: point.x - start.x, y: point.y - start.y }, Step());
}

/** Brings a corner to a point. The centre stays, and so do the children. */
function Resize(workspace: Workspace, object: SceneObject, point: IVector2, step: number): void {
  const corner = ToLocal(workspace.PoseOf(object), point);
  const size = { x: Math.max(step, 2 * Math.abs(corner.x)), y: Math.max(step, 2 * Math.abs(corner.y)) };
  workspace.history.Transaction(`Resize ${object.name.Value}`, () => workspace.Set(object.size, Round(size, step)));
}
