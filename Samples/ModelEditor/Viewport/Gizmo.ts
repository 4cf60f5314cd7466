import type * as Editor from "lithium-ts/Editor";
import type * as THREE from "three";
import { TransformControls } from "three/addons/controls/TransformControls.js";
import { NameOf } from "../Model/Model";
import type { Orbit } from "./Orbit";

const Modes = { Move: "translate", Rotate: "rotate", Scale: "scale" } as const;

export type ToolName = keyof typeof Modes;

/** The handles that move, rotate or scale an object. It shows how a control that is not ours joins a history. */
export class Gizmo {
  readonly #controls: TransformControls;
  readonly #history: Editor.History;
  #tool: ToolName = "Move";
  #drag?: { name: string; object: THREE.Object3D; start: Pose };

  constructor(orbit: Orbit, canvas: HTMLCanvasElement, history: Editor.History, onChange: () => void) {
    const controls = (this.#controls = new TransformControls(orbit.camera, canvas));
    this.#history = history;
    controls.size = 0.8;
    controls.setColors(0xf0475a, 0x5cc244, 0x3d8bff, 0xffc933);
    controls.addEventListener("change", onChange);
    controls.addEventListener("dragging-changed", ({ value }) => (orbit.IsEnabled = !value));
    controls.addEventListener("mouseDown", () => {
      const { object } = controls;
      this.#drag = { name: `${this.#tool} ${NameOf(object)}`, object, start: PoseOf(object) };
    });
    controls.addEventListener("mouseUp", () => this.#Finish());
  }

  get Handles(): THREE.Object3D {
    return this.#controls.getHelper();
  }

  get IsUnderPointer(): boolean {
    return !!this.#controls.axis;
  }

  Attach(object: THREE.Object3D | undefined, tool: ToolName): void {
    this.Cancel();
    this.#tool = tool;
    this.#controls.mode = Modes[tool];
    if (object) this.#controls.attach(object);
    else this.#controls.detach();
  }

  /** Takes back the drag under way, and answers whether there was one. */
  Cancel(): boolean {
    if (!this.#drag) return false;
    Assume(this.#drag.object, this.#drag.start);
    this.#drag = undefined;
    this.#controls.pointerUp(null);
    return true;
  }

  Dispose(): void {
    this.#controls.dispose();
  }

  #Finish(): void {
    if (!this.#drag) return;
    const { name, object, start } = this.#drag;
    const end = PoseOf(object);
    this.#drag = undefined;
    if (start.position.equals(end.position) && start.rotation.equals(end.rotation) && start.scale.equals(end.scale))
      return;
    this.#history.Add({ Undo: () => Assume(object, start), Redo: () => Assume(object, end) }, { name });
  }
}

type Pose = Pick<THREE.Object3D, "position" | "rotation" | "scale">;

const PoseOf = ({ position, rotation, scale }: Pose): Pose => ({
  position: position.clone(),
  rotation: rotation.clone(),
  scale: scale.clone(),
});

function Assume(object: THREE.Object3D, { position, rotation, scale }: Pose): void {
  object.position.copy(position);
  object.rotation.copy(rotation);
  object.scale.copy(scale);
}
