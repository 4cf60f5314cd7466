import * as THREE from "three";
import { IsShown } from "../Model/Model";
import { Marker, OutlineOf, type Outline } from "./Marks";
import { BoxAround } from "./Orbit";

/** What the editor draws besides the model: a grid, a marker at each light and camera, and the selection's outlines. */
export class Guides extends THREE.Group {
  readonly #grid = new THREE.GridHelper(20, 20, 0x808894, 0x808894);
  #markers = new Map<THREE.Object3D, Marker>();
  #outlines: Outline[] = [];

  constructor() {
    super();
    Object.assign(this.#grid.material, { transparent: true, opacity: 0.25, depthWrite: false });
  }

  /** How far from the origin there may be something to see. */
  get Reach(): number {
    return this.#grid.scale.x * 40;
  }

  /** Makes a square of the grid a power of ten that suits the model. */
  FitGrid(scene: THREE.Scene): void {
    const size = BoxAround([scene]).getSize(new THREE.Vector3()).length() || 5;
    this.#grid.scale.setScalar(10 ** Math.round(Math.log10(size / 8)));
  }

  Show(objects: THREE.Object3D[], selected: THREE.Object3D[], showsAll: boolean): void {
    const marked = objects.filter((object) => object instanceof THREE.Light || object instanceof THREE.Camera);
    this.#markers = new Map(marked.map((object) => [object, this.#markers.get(object) ?? new Marker(object)]));
    for (const [object, marker] of this.#markers) marker.Highlight(selected.includes(object));
    this.#outlines = selected.map((object) => OutlineOf(object, this.#grid.scale.x));
    this.clear();
    for (const guide of showsAll ? [this.#grid, ...this.#markers.values(), ...this.#outlines] : []) this.add(guide);
  }

  /** Follows the objects, whose world matrices must be up to date. */
  Update(camera: THREE.PerspectiveCamera, viewHeight: number): void {
    for (const outline of this.#outlines) outline.update();
    for (const [object, marker] of this.#markers) {
      marker.visible = IsShown(object);
      marker.position.setFromMatrixPosition(object.matrixWorld);
      marker.scale.setScalar((26 / viewHeight) * 2 * Math.tan(THREE.MathUtils.degToRad(camera.fov / 2)));
    }
  }

  MarkedAt(ray: THREE.Raycaster): THREE.Object3D | undefined {
    const shown = [...this.#markers.values()].filter(({ parent, visible }) => parent && visible);
    return ray.intersectObjects<Marker>(shown)[0]?.object.marked;
  }
}
