import * as Editor from "lithium-ts/Editor";
import * as Layout from "lithium-ts/Layout";
import { Memo, Track, WithState } from "lithium-ts/Runtime";
import { Theme } from "lithium-ts/Styling";
import { InspectorPanel } from "../../Shared/InspectorPanel";
import { MaterialsOf, NameOfAll, TexturesOf } from "../Model/Model";
import type { Workspace } from "../Workspace";

/** The inspector of the selection and its textures. No field is written by hand: `DefineThreeTypes` describes them. */
export const Properties = Memo(function Properties(workspace: Workspace) {
  const { Selected: objects, history } = workspace;
  const title = WithState(() => (Track(history), objects.length ? NameOfAll(objects) : "Nothing is selected"));
  const textures = objects.length === 1 ? TexturesOf(MaterialsOf(objects)) : [];
  const content = objects.length
    ? Layout.Col(
        Editor.MultiInspector(objects, { history, search: true, live: true }),
        textures.map((texture) =>
          Layout.Foldout(texture.name || "Texture", () => Editor.Inspector(texture, { history })).Id(texture.id),
        ),
      ).WithStyle({ gap: Theme.Gap })
    : Layout.Box("Select an object in the view or in the hierarchy.").WithStyle({ color: Theme.Muted });
  return InspectorPanel(title, content);
});
