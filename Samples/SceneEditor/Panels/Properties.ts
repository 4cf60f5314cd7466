import * as Editor from "lithium-ts/Editor";
import { Memo } from "lithium-ts/Runtime";
import { InspectorPanel } from "../../Shared/InspectorPanel";
import { NameOf } from "../Commands";
import { ObjectSchema, SceneSchema, type SceneObject, type Shape } from "../Model/Scene";
import type { Workspace } from "../Workspace";

/** The inspector of the selection, or else of the scene. No field is written by hand. */
export const Properties = Memo(function Properties(workspace: Workspace) {
  const { Selected: objects, history } = workspace;
  const inspector = objects.length
    ? Editor.MultiInspector(objects, { schema: SchemaFor(objects), history })
    : Editor.Inspector(workspace.scene.Value, { schema: SceneSchema, history });
  return InspectorPanel(objects.length ? NameOf(objects) : "Scene", inspector);
});

/** Hides what means nothing for these shapes. */
function SchemaFor(objects: SceneObject[]): Editor.Schema<SceneObject> {
  const AllAre = (shape: Shape) => objects.every((object) => object.shape.Is(shape));
  return {
    ...ObjectSchema,
    size: { ...ObjectSchema.size, hidden: AllAre("group") },
    color: { ...ObjectSchema.color, hidden: AllAre("group") },
    text: { ...ObjectSchema.text, hidden: !AllAre("text") },
    cornerRadius: { ...ObjectSchema.cornerRadius, hidden: !AllAre("rectangle") },
  };
}
