// What the Add menu makes.
import * as THREE from "three";
import { AimByRotation } from "./Model";

export function Solid(geometry: THREE.BufferGeometry, look: THREE.MeshPhysicalMaterialParameters = {}): THREE.Mesh {
  const material = new THREE.MeshPhysicalMaterial({ color: 0xb8bec9, roughness: 0.5, ...look });
  return Object.assign(new THREE.Mesh(geometry, material), { castShadow: true, receiveShadow: true });
}

/** Puts a light or camera at a point, facing the origin. */
export function Facing<T extends THREE.Light | THREE.Camera>(object: T, x: number, y: number, z: number): T {
  object.position.set(x, y, z);
  object.lookAt(0, 0, 0);
  return object;
}

export const Kinds: Record<string, () => THREE.Object3D> = {
  Box: () => Solid(new THREE.BoxGeometry()),
  Sphere: () => Solid(new THREE.SphereGeometry(0.5, 48, 24)),
  Cylinder: () => Solid(new THREE.CylinderGeometry(0.5, 0.5, 1, 48)),
  Group: () => new THREE.Group(),
  "Point light": () => new THREE.PointLight(0xffffff, 10).translateY(2),
  "Spot light": () => Facing(AimByRotation(new THREE.SpotLight(0xffffff, 40, 0, Math.PI / 6, 0.3)), 0, 3, 2),
  "Directional light": () => Facing(AimByRotation(new THREE.DirectionalLight(0xffffff, 2)), 2, 3, 2),
  Camera: () => Facing(new THREE.PerspectiveCamera(40, 1.5, 0.1, 100), 0, 2, 5),
};
