import * as THREE from "three";
import { IconOf } from "../Panels/Icons";

const Selected = 0x3d8bff;

/** Stands for something that cannot be seen, with its icon from the hierarchy. */
export class Marker extends THREE.Sprite {
  constructor(readonly marked: THREE.Object3D) {
    super(new THREE.SpriteMaterial({ sizeAttenuation: false, depthTest: false, toneMapped: false }));
    this.material.map = Badge(IconOf(marked));
    this.renderOrder = Infinity;
  }

  Highlight(isSelected: boolean): void {
    this.material.color.set(isSelected ? 0x8ab8ff : 0xffffff);
  }
}

function Badge(icon: string): THREE.Texture {
  const context = Object.assign(document.createElement("canvas"), { width: 64, height: 64 }).getContext("2d")!;
  Object.assign(context, { fillStyle: "#23252be0", strokeStyle: "#fff", lineWidth: 1.4, lineCap: "round" });
  context.arc(32, 32, 31, 0, 2 * Math.PI);
  context.fill();
  context.setTransform(2.5, 0, 0, 2.5, 12, 12);
  context.stroke(new Path2D(icon));
  return Object.assign(new THREE.CanvasTexture(context.canvas), { colorSpace: THREE.SRGBColorSpace });
}

export type Outline = THREE.Object3D & { update(): void };

/** Shows a selected object's extent: what a camera sees, where a light points, or else a box. */
export function OutlineOf(object: THREE.Object3D, size: number): Outline {
  if (object instanceof THREE.SpotLight) return new THREE.SpotLightHelper(object, Selected);
  if (object instanceof THREE.DirectionalLight) return new THREE.DirectionalLightHelper(object, size / 4, Selected);
  if (!(object instanceof THREE.Camera)) return new THREE.BoxHelper(object, Selected);
  const color = new THREE.Color(Selected);
  return new THREE.CameraHelper(object).setColors(color, color, color, color, color);
}
