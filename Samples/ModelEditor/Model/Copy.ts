import * as THREE from "three";
import { IsAimed, IsDrawn, MaterialsOf } from "./Model";

/**
 * Clones objects with all below them, and gives each original's copy. `clone()` alone would leave a light aimed at
 * a target that does not move with it, and a skin on the original's bones. Geometry and materials stay shared.
 */
export function Copy(roots: readonly THREE.Object3D[]): Map<THREE.Object3D, THREE.Object3D> {
  const copies = new Map<THREE.Object3D, THREE.Object3D>();
  const Pair = (original: THREE.Object3D, copy: THREE.Object3D): void => {
    copies.set(original, copy);
    original.children.forEach((child, i) => Pair(child, copy.children[i]!));
  };
  for (const root of roots) Pair(root, root.clone());

  const CopyOf = <T extends THREE.Object3D>(original: T) => (copies.get(original) ?? original) as T;
  for (const original of copies.keys()) {
    if (IsAimed(original)) CopyOf(original).target = CopyOf(original.target);
    if (original instanceof THREE.SkinnedMesh) {
      const { bones, boneInverses } = original.skeleton;
      CopyOf(original).skeleton = new THREE.Skeleton(bones.map(CopyOf), boneInverses);
    }
  }
  return copies;
}

/** Gives objects materials of their own, still shared among them, and gives each new material's original. */
export function CopyMaterials(objects: readonly THREE.Object3D[]): Map<THREE.Material, THREE.Material> {
  const copies = new Map(MaterialsOf(objects).map((material) => [material, material.clone()]));
  for (const object of objects.filter(IsDrawn)) {
    const { material } = object;
    object.material = Array.isArray(material) ? material.map((each) => copies.get(each)!) : copies.get(material)!;
  }
  return new Map(Array.from(copies, ([original, copy]) => [copy, original]));
}
