import * as Editor from "lithium-ts/Editor";
import { Batch, Derive, MutableValue } from "lithium-ts/Runtime";
import type { IDockHandle } from "lithium-ts/Workbench";
import type * as THREE from "three";
import { Library } from "./Assets/Library";
import type { ILoaded } from "./Files/Load";
import { AncestorsOf, Family, type IModel } from "./Model/Model";
import type { ToolName } from "./Viewport/Gizmo";

export interface INotice {
  readonly variant: "warning" | "error";
  readonly text: string;
}

/** All that the panels share. three.js's objects tell nobody of a change, so the panels follow the history instead. */
export class Workspace {
  readonly model: MutableValue<IModel>;
  readonly history = new Editor.History();
  readonly dock = new MutableValue<IDockHandle | null>(null);
  readonly selection = new MutableValue<readonly number[]>([]);
  readonly library: Library;
  /** The object in the view that a dragged asset would go to. */
  readonly aimed = new MutableValue<THREE.Object3D | undefined>(undefined);
  readonly renaming = new MutableValue<THREE.Object3D | undefined>(undefined);
  readonly notice = new MutableValue<INotice | undefined>(undefined);
  /** Stands for the latest request to open a model, until that has been read. */
  readonly opening = new MutableValue<object | undefined>(undefined);
  /** A model that has been read, and waits for an answer about the unsaved changes. */
  readonly waiting = new MutableValue<ILoaded | undefined>(undefined);
  /** What the view should show whole. Each assignment moves the camera. */
  readonly framed: MutableValue<readonly THREE.Object3D[]>;
  readonly tool = new MutableValue<ToolName>("Move");
  readonly showsGuides = new MutableValue(true);

  /** Each object by its id, in the order of the hierarchy. Only a change of structure computes it again. */
  readonly objects = Derive(() => {
    const [, ...objects] = Family(this.model.Value.scene);
    return new Map(objects.map((object) => [object.id, object]));
  });

  constructor(model: IModel, spareTextures: readonly THREE.Texture[] = []) {
    this.model = new MutableValue(model);
    this.framed = new MutableValue<readonly THREE.Object3D[]>([model.scene]);
    this.library = new Library(spareTextures);
    this.library.Take(model);
    this.model.Subscribe(() => this.library.Take(this.model.Value));
  }

  get Selected(): THREE.Object3D[] {
    return this.selection.Value.flatMap((id) => this.objects.Value.get(id) ?? []);
  }

  /** The selected objects that no selected ancestor takes along. */
  get SelectedTops(): THREE.Object3D[] {
    const selected = new Set(this.Selected);
    return [...selected].filter((object) => !AncestorsOf(object).some((ancestor) => selected.has(ancestor)));
  }

  Select(objects: readonly THREE.Object3D[]): void {
    this.selection.Value = objects.map(({ id }) => id);
  }

  /** Runs an edit as one step, whose undo also brings back the selection. */
  Command(name: string, edit: () => void): void {
    this.history.Transaction(name, () => {
      this.history.Record(this.selection);
      edit();
    });
  }

  /** Starts afresh on another model. */
  Replace(model: IModel): void {
    Batch(() => {
      this.history.Clear();
      this.history.MarkSaved();
      this.model.Value = model;
      this.framed.Value = [model.scene];
      this.selection.Value = [];
      this.waiting.Value = this.notice.Value = this.renaming.Value = undefined;
    });
  }

  Say(variant: INotice["variant"], ...sentences: string[]): void {
    this.notice.Value = { variant, text: sentences.join(" ") };
    this.dock.Value?.Open("view");
  }
}
