import type { IRect, IVector2 } from "lithium-ts/Fields";
import { Around, Contains, CornersOf, Origin, ToLocal, ToWorld, type IPose } from "./Pose";
import type { Scene, SceneObject } from "./Scene";

/** The pose of an object whose parent has the pose `space`. */
export const PoseIn = (space: IPose, object: SceneObject): IPose => ({
  ...ToWorld(space, object.position.Value),
  rotation: space.rotation + object.rotation.Value,
});

/** The rectangle around an object, in its own space. That of a group is around its children. */
function BoundsOf({ shape, size, children }: SceneObject): IRect {
  if (shape.Value === "group" && children.Count) {
    return Around([...children].flatMap((child) => CornersIn(PoseIn(Origin, child), child)));
  }
  const { x: width, y: height } = size.Value;
  return { x: -width / 2, y: -height / 2, width, height };
}

export const CornersIn = (pose: IPose, object: SceneObject): IVector2[] =>
  CornersOf(BoundsOf(object)).map((corner) => ToWorld(pose, corner));

/** What a press on the canvas can reach, from back to front. */
function* Reachable(parent: Scene | SceneObject, space = Origin): Generator<[SceneObject, IPose]> {
  for (const object of parent.children) {
    if (!object.visible.Value || object.locked.Value) continue;
    const pose = PoseIn(space, object);
    if (object.shape.Value !== "group") yield [object, pose];
    yield* Reachable(object, pose);
  }
}

function Covers(object: SceneObject, point: IVector2): boolean {
  if (!Contains(BoundsOf(object), point)) return false;
  // From -1 to 1 across the object.
  const [x, y] = [(2 * point.x) / object.size.Value.x, (2 * point.y) / object.size.Value.y];
  if (object.shape.Value === "triangle") return Math.abs(x) <= (y + 1) / 2;
  return object.shape.Value === "ellipse" || object.shape.Value === "star" ? Math.hypot(x, y) <= 1 : true;
}

export const ObjectAt = (scene: Scene, point: IVector2): SceneObject | undefined =>
  [...Reachable(scene)].findLast(([object, pose]) => Covers(object, ToLocal(pose, point)))?.[0];

export const ObjectsWithin = (scene: Scene, area: IRect): SceneObject[] =>
  [...Reachable(scene)]
    .filter(([object, pose]) => CornersIn(pose, object).every((corner) => Contains(area, corner)))
    .map(([object]) => object);
