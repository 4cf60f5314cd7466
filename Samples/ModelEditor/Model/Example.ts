import * as THREE from "three";
import { Facing, Solid } from "./Kinds";
import { AimByRotation, type IModel } from "./Model";

/** The scene that the editor starts on. */
export function StillLife(): IModel {
  const plinth = Solid(new THREE.CylinderGeometry(2.3, 2.3, 0.16, 64), { name: "Slate", color: 0x707888 });
  const knot = Solid(new THREE.TorusKnotGeometry(0.5, 0.17, 128, 20), {
    name: "Amber",
    color: 0xff8800,
    roughness: 0.3,
  });
  const ball = Solid(new THREE.SphereGeometry(0.42, 48, 24), { name: "Steel", metalness: 1, roughness: 0.2 });
  const block = Solid(new THREE.BoxGeometry(0.7, 0.7, 0.7), { name: "Cobalt", color: 0x2f6fde });
  block.rotation.y = Math.PI / 6;

  const sun = AimByRotation(new THREE.DirectionalLight(0xfff4e5, 2.5));
  sun.castShadow = true;
  sun.shadow.mapSize.set(1024, 1024);
  sun.shadow.normalBias = 0.03;
  sun.shadow.radius = 3;

  const scene = new THREE.Scene().add(
    Put("Plinth", plinth, 0, 0.08, 0),
    Put("Exhibits", new THREE.Group(), 0, 0.16, 0).add(
      Put("Knot", knot, 0, 0.95, -0.3),
      Put("Ball", ball, 1.3, 0.42, 0.2),
      Put("Block", block, -1.1, 0.35, 0.9),
    ),
    Object.assign(Facing(sun, -1.6, 2.6, 1.6), { name: "Sun" }),
    Put("Rim light", new THREE.PointLight(0x88bbff, 12), 1.2, 2, -1.8),
    Object.assign(Facing(new THREE.PerspectiveCamera(50, 1.5, 0.5, 8), -1, 1.4, 3.4), { name: "Camera" }),
  );
  scene.name = "Still life";
  return { name: scene.name, scene, animations: [] };
}

function Put(name: string, object: THREE.Object3D, x: number, y: number, z: number): THREE.Object3D {
  object.name = name;
  object.position.set(x, y, z);
  return object;
}
