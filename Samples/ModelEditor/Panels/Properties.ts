import * as Editor from "lithium-ts/Editor";
import * as Layout from "lithium-ts/Layout";
import { Cache, Memo, Track, WithState } from "lithium-ts/Runtime";
import { Theme } from "lithium-ts/Styling";
import type * as THREE from "three";
import { InspectorPanel } from "../../Shared/InspectorPanel";
import { NameOfAsset } from "../Assets/Library";
import { MaterialSlot, SchemaWithSlots } from "../Assets/Slots";
import { MaterialsOf, NameOfAll, TexturesOf } from "../Model/Model";
import type { Workspace } from "../Workspace";

/** The inspector of the selection and its textures. `DefineThreeTypes` describes their fields. */
export const Properties = Memo(function Properties(workspace: Workspace) {
  const { Selected: objects, history } = workspace;
  const title = WithState(() => (Track(history), objects.length ? NameOfAll(objects) : "Nothing is selected"));
  const schema = Cache(() => SchemaWithSlots(workspace), workspace);
  const textures = WithState(() => {
    Track(history);
    return TexturesOf(MaterialsOf(objects)).map((texture) => TextureFoldout(texture, history).Id(texture.id));
  });
  const content = objects.length
    ? Layout.Col(
        MaterialSlot(workspace),
        Editor.MultiInspector(objects, { history, schema, search: true, live: true }),
        objects.length === 1 && textures,
      ).WithStyle({ gap: Theme.Gap })
    : Layout.Box("Select an object in the view or in the hierarchy.").WithStyle({ color: Theme.Muted });
  return InspectorPanel(title, content);
});

const TextureFoldout = Memo(function TextureFoldout(texture: THREE.Texture, history: Editor.History) {
  return Layout.Foldout(NameOfAsset(texture), () => Editor.Inspector(texture, { history }));
});
