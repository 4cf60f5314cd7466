import * as THREE from "three";
import { TexturesOf } from "../Model/Model";

interface IResource {
  dispose(): void;
}

/** Frees the GPU's copy of whatever has left the scene. If an undo brings it back, three.js uploads it again. */
export class Resources {
  #used = new Set<IResource>();

  KeepOnly(scene: THREE.Scene): void {
    const used = new Set<IResource>();
    scene.traverse((object) => ResourcesOf(object).forEach((resource) => used.add(resource)));
    for (const resource of this.#used) if (!used.has(resource)) resource.dispose();
    this.#used = used;
  }
}

function ResourcesOf(object: THREE.Object3D): IResource[] {
  const { geometry, material = [], skeleton } = object as Partial<THREE.SkinnedMesh>;
  const materials = [material].flat();
  // A light has its shadow map, and an instanced mesh its matrices.
  const own = object instanceof THREE.Light || object instanceof THREE.InstancedMesh ? object : undefined;
  return [own, geometry, skeleton, ...materials, ...TexturesOf(materials)].filter((resource) => !!resource);
}
