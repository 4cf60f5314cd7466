import * as Common from "lithium-ts/Common";
import { Memo, Track, WithState } from "lithium-ts/Runtime";
import { Count } from "../../Shared/Count";
import { StatusBarLook } from "../../Shared/StatusBar";
import { MaterialsOf, TexturesOf, TrianglesOf } from "../Model/Model";
import type { Workspace } from "../Workspace";

export const StatusBar = Memo(function StatusBar({ model, objects, opening, history }: Workspace) {
  const all = [...objects.Value.values()];
  const materials = MaterialsOf(all);
  const triangles = all.reduce((sum, object) => sum + TrianglesOf(object), 0);
  const Counts = () => [
    Count(triangles, "triangle"),
    Count(materials.length, "material"),
    Count(TexturesOf(materials).length, "texture"),
    Count(model.Value.animations.length, "animation"),
  ];
  return Common.Element(
    "footer",
    { class: StatusBarLook },
    Common.Element("span", { role: "status" }, opening.Value ? "Opening…" : Hint),
    // The inspector can change which textures are used.
    WithState(() => (Track(history), Common.Text(Counts().join(" · ")))),
  );
});

const Hint = "Drop a .glb, or a .gltf with its files. Drag to orbit, right-drag to pan, scroll to zoom.";
