import * as THREE from "three";
import { RoomEnvironment } from "three/addons/environments/RoomEnvironment.js";
import { IsDrawn, IsShown } from "../Model/Model";
import type { Workspace } from "../Workspace";
import { Gizmo } from "./Gizmo";
import { Guides } from "./Guides";
import { Orbit } from "./Orbit";
import { Resources } from "./Resources";

/** Draws the workspace's model: once after each change while it can be seen, and not otherwise. */
export class View {
  readonly gizmo: Gizmo;
  readonly #workspace: Workspace;
  readonly #renderer: THREE.WebGLRenderer;
  readonly #orbit: Orbit;
  /** Holds the model beside the things of the editor's own, so that those are never exported. */
  readonly #stage = new THREE.Scene();
  readonly #guides = new Guides();
  readonly #resources = new Resources();
  readonly #subscriptions: (() => void)[];
  #studio?: THREE.RenderTarget;
  #isVisible = true;
  #cancelFrame?: () => void;

  constructor(workspace: Workspace, canvas: HTMLCanvasElement, context: WebGL2RenderingContext) {
    this.#workspace = workspace;
    this.#renderer = new THREE.WebGLRenderer({ canvas, context, alpha: true });
    this.#renderer.toneMapping = THREE.NeutralToneMapping;
    this.#renderer.shadowMap.enabled = true;
    this.#orbit = new Orbit(canvas, this.#Invalidate);
    this.gizmo = new Gizmo(this.#orbit, canvas, workspace.history, this.#Invalidate);
    canvas.addEventListener("webglcontextrestored", this.#Light);

    const { model, selection, aimed, showsGuides, tool, framed, history } = workspace;
    this.#subscriptions = [
      ...[model, selection, aimed, showsGuides, tool].map((value) => value.Subscribe(this.#Arrange)),
      framed.Subscribe(this.#Frame),
      history.Subscribe(this.#Invalidate),
      // The inspector may have put another texture in a material.
      history.Subscribe(() => this.#resources.KeepOnly(this.#stage)),
    ];
    this.Resize(canvas.clientWidth, canvas.clientHeight);
    this.#Light();
    this.#Arrange();
    this.#Frame();
  }

  Resize(width: number, height: number): void {
    if (!width || !height) return;
    this.#renderer.setDrawingBufferSize(width, height, Math.min(devicePixelRatio, 2));
    this.#orbit.camera.aspect = width / height;
    // Resizing clears the canvas, which would flash if the next picture waited for the next frame.
    if (this.#studio) this.#Draw();
  }

  SetVisible(isVisible: boolean): void {
    if (isVisible === this.#isVisible) return;
    this.#isVisible = isVisible;
    this.#Invalidate();
  }

  /** The nearest object at a point of the canvas. Markers come first, since they are drawn over all else. */
  ObjectAt(x: number, y: number): THREE.Object3D | undefined {
    const size = this.#renderer.getSize(new THREE.Vector2());
    const ray = new THREE.Raycaster();
    ray.setFromCamera(new THREE.Vector2((2 * x) / size.x - 1, 1 - (2 * y) / size.y), this.#orbit.camera);
    ray.params.Line.threshold = ray.params.Points.threshold = this.#orbit.Distance / 200;
    const drawn = [...this.#workspace.objects.Value.values()].filter((object) => IsDrawn(object) && IsShown(object));
    return this.#guides.MarkedAt(ray) ?? ray.intersectObjects(drawn, false)[0]?.object;
  }

  Dispose(): void {
    this.#cancelFrame?.();
    for (const stop of this.#subscriptions) stop();
    this.#renderer.domElement.removeEventListener("webglcontextrestored", this.#Light);
    this.#resources.KeepOnly(this.#stage.clear());
    this.#studio?.dispose();
    this.gizmo.Dispose();
    this.#orbit.Dispose();
    this.#renderer.dispose();
  }

  /** Surrounds the model with a lit room, so that one with no lights shows, and metals have something to reflect. */
  readonly #Light = (): void => {
    const [room, generator] = [new RoomEnvironment(), new THREE.PMREMGenerator(this.#renderer)];
    this.#studio?.dispose();
    this.#studio = generator.fromScene(room, 0.04, 0.1, 100, { size: 64 });
    this.#stage.environment = this.#studio.texture;
    room.dispose();
    generator.dispose();
    this.#Invalidate();
  };

  readonly #Arrange = (): void => {
    const { model, objects, Selected, aimed, showsGuides, tool } = this.#workspace;
    const { scene } = model.Value;
    const all = [...objects.Value.values()];
    if (scene.parent !== this.#stage) {
      this.#stage.clear().add(scene, this.#guides, this.gizmo.Handles);
      this.#stage.environmentIntensity = all.some((object) => object instanceof THREE.Light) ? 0.35 : 0.7;
      this.#guides.FitGrid(scene);
    }
    this.#guides.Show(all, aimed.Value ? [aimed.Value] : Selected, showsGuides.Value);
    this.gizmo.Attach(showsGuides.Value && Selected.length === 1 ? Selected[0] : undefined, tool.Value);
    this.#resources.KeepOnly(this.#stage);
    this.#Invalidate();
  };

  readonly #Frame = (): void => this.#orbit.Frame(this.#workspace.framed.Value);

  readonly #Invalidate = (): void => {
    this.#cancelFrame?.();
    if (!this.#isVisible) return;
    // The panel may have been popped out, into a window with frames of its own.
    const window = this.#renderer.domElement.ownerDocument.defaultView!;
    const frame = window.requestAnimationFrame(() => this.#Draw());
    this.#cancelFrame = () => window.cancelAnimationFrame(frame);
  };

  #Draw(): void {
    this.#cancelFrame?.();
    this.#stage.updateMatrixWorld();
    this.#guides.Update(this.#orbit.camera, this.#renderer.domElement.clientHeight);
    this.#orbit.Clip(this.#guides.Reach);
    this.#renderer.render(this.#stage, this.#orbit.camera);
  }
}
