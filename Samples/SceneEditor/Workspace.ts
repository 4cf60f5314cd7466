import * as Editor from "lithium-ts/Editor";
import { Derive, MutableList, MutableValue } from "lithium-ts/Runtime";
import type { IDockHandle } from "lithium-ts/Workbench";
import { PoseIn } from "./Model/Geometry";
import { Origin, type IPose } from "./Model/Pose";
import type { Scene, SceneObject } from "./Model/Scene";
import { Camera } from "./Viewport/Camera";

export interface IMessage {
  readonly id: number;
  readonly level: "info" | "warning" | "error";
  readonly text: string;
  readonly time: Date;
}

interface IPlace {
  readonly object: SceneObject;
  readonly parent: SceneObject | undefined;
  /** Its index among all objects. */
  readonly order: number;
}

/** All that the panels share. They read it, and so follow it, and never speak to one another. */
export class Workspace {
  readonly scene: MutableValue<Scene>;
  readonly history = new Editor.History();
  readonly dock = new MutableValue<IDockHandle | null>(null);
  readonly selection = new MutableValue<readonly number[]>([]);
  readonly renaming = new MutableValue<SceneObject | undefined>(undefined);
  readonly messages = new MutableList<IMessage>();
  readonly camera = new Camera(() => this.scene.Value.size.Value);
  readonly tool = new MutableValue<"select" | "pan">("select");
  readonly snaps = new MutableValue(false);

  /** Each object by its id, in the order of the hierarchy. Only a change of structure computes it again. */
  readonly #places = Derive(() => {
    const places = new Map<number, IPlace>();
    const Visit = (object: SceneObject, parent?: SceneObject): void => {
      places.set(object.id, { object, parent, order: places.size });
      for (const child of object.children) Visit(child, object);
    };
    for (const object of this.scene.Value.children) Visit(object);
    return places;
  });

  constructor(scene: Scene) {
    this.scene = new MutableValue(scene);
    // Opening a file assigns it, so even that can be undone.
    this.history.Follow(this.scene);
  }

  /** All objects, in the order of the hierarchy, which is from back to front. */
  get Objects(): SceneObject[] {
    return Array.from(this.#places.Value.values(), ({ object }) => object);
  }

  get Selected(): SceneObject[] {
    return this.selection.Value.flatMap((id) => this.#places.Value.get(id)?.object ?? []);
  }

  /** The selected objects that no selected ancestor takes along, in the order of the hierarchy. */
  get SelectedTops(): SceneObject[] {
    const ids = new Set(this.selection.Value);
    const OrderOf = ({ id }: SceneObject) => this.#places.Value.get(id)!.order;
    const IsTop = (object: SceneObject) => !this.AncestorsOf(object).some(({ id }) => ids.has(id));
    return this.Selected.filter(IsTop).sort((a, b) => OrderOf(a) - OrderOf(b));
  }

  Select(objects: Iterable<SceneObject>): void {
    this.selection.Value = Array.from(objects, ({ id }) => id);
  }

  ParentOf(object: SceneObject): SceneObject | undefined {
    return this.#places.Value.get(object.id)?.parent;
  }

  AncestorsOf(object: SceneObject): SceneObject[] {
    const parent = this.ParentOf(object);
    return parent ? [parent, ...this.AncestorsOf(parent)] : [];
  }

  /** With no parent, the objects at the top. */
  ChildrenOf(parent: SceneObject | undefined): MutableList<SceneObject> {
    return (parent ?? this.scene.Value).children;
  }

  /** Where an object is on the page. */
  PoseOf(object: SceneObject | undefined): IPose {
    return object ? PoseIn(this.PoseOf(this.ParentOf(object)), object) : Origin;
  }

  /** Assigns a value so that it can be undone. Call it in a transaction. */
  Set<T>(target: MutableValue<T>, value: T): void {
    this.history.Record(target);
    target.Value = value;
  }

  /** Runs an edit as one step, whose undo also brings back the selection, and says so in the console. */
  Command(name: string, edit: () => void): void {
    this.history.Transaction(name, () => {
      this.history.Record(this.selection);
      edit();
    });
    this.Log("info", name);
  }

  Log(level: IMessage["level"], text: string): void {
    this.messages.Add({ id: this.messages.Count, level, text, time: new Date() });
    if (level !== "info") this.dock.Value?.Open("console");
  }
}
