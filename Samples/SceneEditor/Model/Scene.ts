// The document. Whatever is public here is what the inspector shows and what a file holds.
import type * as Editor from "lithium-ts/Editor";
import { MutableList, MutableValue } from "lithium-ts/Runtime";

export const Shapes = {
  Rectangle: "rectangle",
  Ellipse: "ellipse",
  Triangle: "triangle",
  Star: "star",
  Text: "text",
  Group: "group",
} as const;

export type Shape = (typeof Shapes)[keyof typeof Shapes];

let lastId = 0;

export class SceneObject {
  readonly id = ++lastId;
  readonly name = new MutableValue("Object");
  readonly shape = new MutableValue<Shape>("rectangle");
  readonly visible = new MutableValue(true);
  readonly locked = new MutableValue(false);
  /** Of its centre, in its parent's space. */
  readonly position = new MutableValue({ x: 0, y: 0 });
  readonly size = new MutableValue({ x: 100, y: 100 });
  readonly rotation = new MutableValue(0);
  readonly text = new MutableValue("");
  readonly color = new MutableValue("#5b8def");
  readonly opacity = new MutableValue(1);
  readonly cornerRadius = new MutableValue(0);
  /** Later ones are drawn on top. */
  readonly children = new MutableList<SceneObject>();
}

export class Scene {
  readonly name = new MutableValue("Untitled");
  /** Of the page, whose centre is the origin. */
  readonly size = new MutableValue({ x: 960, y: 600 });
  readonly background = new MutableValue("#ffffff");
  readonly children = new MutableList<SceneObject>();
}

const children: Editor.PropertySchema<MutableList<SceneObject>> = { hidden: true, newItem: () => new SceneObject() };

/** The inspector makes its fields from this, and opening a file checks the same ranges. */
export const ObjectSchema: Editor.Schema<SceneObject> = {
  id: { hidden: true, transient: true },
  shape: { choices: Shapes },
  locked: { hint: "Presses on the canvas go through a locked object." },
  size: { min: 1 },
  rotation: { min: -180, max: 180, unit: "°" },
  color: { label: "Colour", drawer: "color" },
  text: { drawer: "text" },
  opacity: { min: 0, max: 1, step: 0.01 },
  cornerRadius: { min: 0 },
  children,
};

children.items = { properties: ObjectSchema };

export const SceneSchema: Editor.Schema<Scene> = {
  size: { label: "Page size", min: 1 },
  background: { drawer: "color" },
  children,
};
