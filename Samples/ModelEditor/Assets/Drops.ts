// What it means to drop an asset on an object, in whichever panel.
import type * as Layout from "lithium-ts/Layout";
import * as Utils from "lithium-ts/Utils";
import * as THREE from "three";
import { Family, IsDrawn, MaterialsOf, NameOfAll } from "../Model/Model";
import type { Workspace } from "../Workspace";
import { IsTexture, NameOfAsset, type Asset } from "./Library";
import { Preview } from "./Preview";

export const AssetType = Utils.CreateDragType<Asset>("asset", { labelOf: NameOfAsset, previewOf: Preview });

/** A texture needs coordinates to lie on. Lines and points have materials of their own sorts. */
export function Suits(asset: Asset, object: THREE.Object3D): object is THREE.Mesh | THREE.Line | THREE.Points {
  if (!IsDrawn(object)) return false;
  if (IsTexture(asset)) return object.geometry.hasAttribute("uv") && MaterialsOf([object]).every((m) => "map" in m);
  const isForLines = asset instanceof THREE.LineBasicMaterial;
  const isForPoints = asset instanceof THREE.PointsMaterial;
  return isForLines === object instanceof THREE.Line && isForPoints === object instanceof THREE.Points;
}

/** A group passes an asset on to all that is in it. */
const TakersOf = (asset: Asset, objects: readonly THREE.Object3D[]) =>
  objects.flatMap((object) => (IsDrawn(object) ? object : Family(object))).filter((object) => Suits(asset, object));

export const CanAssign = (assets: Utils.DraggedItems<Asset>, objects: readonly THREE.Object3D[]): boolean =>
  assets.length === 1 && TakersOf(assets[0], objects).length > 0;

/** Gives objects a material, or their materials a texture for their colour, as one step. */
export function Assign(workspace: Workspace, asset: Asset, objects: readonly THREE.Object3D[]): void {
  const takers = TakersOf(asset, objects);
  const Change = <T>(old: T, next: T, Put: (value: T) => void): void => {
    if (old === next) return;
    const PutAndTell = (value: T) => () => {
      Put(value);
      workspace.model.NotifyChanged();
    };
    PutAndTell(next)();
    workspace.history.Add({ Undo: PutAndTell(old), Redo: PutAndTell(next) });
  };
  workspace.history.Transaction(`Give ${NameOfAsset(asset)} to ${NameOfAll(objects)}`, () => {
    if (!IsTexture(asset)) {
      for (const object of takers) Change(object.material, asset, (material) => (object.material = material));
      return;
    }
    for (const material of MaterialsOf(takers) as THREE.MeshBasicMaterial[]) {
      Change(material.map, asset, (map) => Object.assign(material, { map, needsUpdate: true }));
    }
  });
}

/** The options by which the rows of a view of objects take assets. */
export const AssetDrops = (workspace: Workspace): Layout.IListDragOptions<THREE.Object3D, Asset> => ({
  dropType: AssetType,
  dropPosition: "on",
  canDrop: (assets, { Target }) => CanAssign(assets, [Target!]),
  onDrop: ([asset], { Target }) => Assign(workspace, asset, [Target!]),
});

/** Lets a picture of the scene take assets: for the object at the pointer, or by keyboard for the selection. */
export function DropOnView(workspace: Workspace, ObjectAt: (x: number, y: number) => THREE.Object3D | undefined) {
  // A drag asks in every frame, and a ray through a large model is dear.
  let last: { event: Event; objects: THREE.Object3D[] } | undefined;
  const ObjectsAt = ({ Local, Event }: Utils.IDrop): THREE.Object3D[] => {
    if (!Local) return workspace.Selected;
    if (last?.event !== Event) last = { event: Event, objects: [ObjectAt(Local.X, Local.Y) ?? []].flat() };
    return last.objects;
  };
  return Utils.DropTarget(AssetType, {
    label: () => `View, ${NameOfAll(workspace.aimed.Value ? [workspace.aimed.Value] : workspace.Selected)}`,
    canDrop: (assets, drop) =>
      drop.Local || drop.IsByKeyboard ? CanAssign(assets, ObjectsAt(drop)) : assets.length === 1,
    onOver: (_, drop) => (workspace.aimed.Value = drop.Local && ObjectsAt(drop)[0]),
    onLeave: () => (workspace.aimed.Value = undefined),
    onDrop: ([asset], drop) => Assign(workspace, asset, ObjectsAt(drop)),
  });
}
