import * as THREE from "three";
import { OrbitControls } from "three/addons/controls/OrbitControls.js";

/** The box around objects. One with nothing to draw, such as a light, counts as a point. */
export function BoxAround(objects: readonly THREE.Object3D[]): THREE.Box3 {
  const box = new THREE.Box3();
  for (const object of objects) {
    object.updateWorldMatrix(true, true);
    const own = new THREE.Box3().setFromObject(object);
    box.union(own.isEmpty() ? own.expandByPoint(object.getWorldPosition(new THREE.Vector3())) : own);
  }
  return box;
}

/** The editor's own camera, which the pointer and the arrow keys move. */
export class Orbit {
  readonly camera = new THREE.PerspectiveCamera(40);
  readonly #controls: OrbitControls;
  readonly #onChange: () => void;

  constructor(canvas: HTMLCanvasElement, onChange: () => void) {
    this.camera.position.set(2, 2, 4);
    this.#onChange = onChange;
    this.#controls = new OrbitControls(this.camera, canvas);
    this.#controls.listenToKeyEvents(canvas);
    this.#controls.addEventListener("change", onChange);
  }

  get Distance(): number {
    return this.#controls.getDistance();
  }

  set IsEnabled(isEnabled: boolean) {
    this.#controls.enabled = isEnabled;
  }

  /** Keeps the direction, and goes as near as shows the objects whole. */
  Frame(objects: readonly THREE.Object3D[]): void {
    const { camera } = this;
    const { center, radius } = BoxAround(objects).getBoundingSphere(new THREE.Sphere());
    const halfAngle = Math.atan(Math.tan(THREE.MathUtils.degToRad(camera.fov / 2)) * Math.min(camera.aspect, 1));
    const back = camera.position.clone().sub(this.#controls.target);
    camera.position.copy(center).add(back.setLength((radius || 2) / Math.sin(halfAngle)));
    this.#controls.target.copy(center);
    this.#controls.update();
    this.#onChange();
  }

  /** Suits the near and far planes to the distance, since a model may be a ring or a city. */
  Clip(reach: number): void {
    this.camera.near = this.Distance / 100;
    this.camera.far = Math.max(this.Distance * 100, this.camera.position.length() + reach);
    this.camera.updateProjectionMatrix();
  }

  Dispose(): void {
    this.#controls.dispose();
  }
}
