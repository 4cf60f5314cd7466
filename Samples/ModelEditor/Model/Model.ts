import * as THREE from "three";

/** The document: ordinary three.js objects, which know nothing of the editor. */
export interface IModel {
  /** The file's name, without its extension. */
  readonly name: string;
  readonly scene: THREE.Scene;
  /** Their tracks name objects by `uuid`, so renaming an object does not part it from its animation. */
  readonly animations: readonly THREE.AnimationClip[];
  readonly copyright?: string;
}

export const NameOf = (object: THREE.Object3D): string => object.name || object.type;

export const NameOfAll = (objects: readonly THREE.Object3D[]): string =>
  objects.length === 1 ? NameOf(objects[0]!) : `${objects.length.toLocaleString()} objects`;

/** Without the target that aims a light, which is a part of that light. */
export const ChildrenOf = (object: THREE.Object3D): THREE.Object3D[] =>
  object.children.filter((child) => !(IsAimed(object) && child === object.target));

/** The object and all that is below it, in the order of the hierarchy. */
export const Family = (object: THREE.Object3D): THREE.Object3D[] => [object, ...ChildrenOf(object).flatMap(Family)];

export const AncestorsOf = ({ parent }: THREE.Object3D): THREE.Object3D[] =>
  parent ? [parent, ...AncestorsOf(parent)] : [];

export const IsShown = (object: THREE.Object3D): boolean =>
  [object, ...AncestorsOf(object)].every(({ visible }) => visible);

export const IsDrawn = (object: THREE.Object3D): object is THREE.Mesh | THREE.Line | THREE.Points =>
  object instanceof THREE.Mesh || object instanceof THREE.Line || object instanceof THREE.Points;

export const IsAimed = (object: THREE.Object3D): object is THREE.DirectionalLight | THREE.SpotLight =>
  object instanceof THREE.DirectionalLight || object instanceof THREE.SpotLight;

/** Makes a light shine along its own -Z, as glTF's do, so that its rotation aims it. */
export function AimByRotation<T extends THREE.DirectionalLight | THREE.SpotLight>(light: T): T {
  light.target.position.set(0, 0, -1);
  light.add(light.target);
  return light;
}

export const MaterialsOf = (objects: readonly THREE.Object3D[]): THREE.Material[] => [
  ...new Set(objects.filter(IsDrawn).flatMap(({ material }) => material)),
];

export const TexturesOf = (materials: readonly THREE.Material[]): THREE.Texture[] => [
  ...new Set(
    materials.flatMap((material) => Object.values(material).filter((value) => value instanceof THREE.Texture)),
  ),
];

export function TrianglesOf(object: THREE.Object3D): number {
  if (!(object instanceof THREE.Mesh)) return 0;
  const { index, attributes }: THREE.BufferGeometry = object.geometry;
  return Math.floor(((index ?? attributes.position)?.count ?? 0) / 3) * object.count;
}

/** The `uuid` of the object that a track moves. */
export const TargetOf = (track: THREE.KeyframeTrack): string => track.name.slice(0, track.name.lastIndexOf("."));
