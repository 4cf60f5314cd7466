import * as Common from "lithium-ts/Common";
import { Memo, Track, WithState } from "lithium-ts/Runtime";
import { Sheet, Theme } from "lithium-ts/Styling";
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
    { class: Bar },
    Common.Element("span", { role: "status" }, opening.Value ? "Opening…" : Hint),
    // The inspector can change which textures are used.
    WithState(() => (Track(history), Common.Text(Counts().join(" · ")))),
  );
});

const Hint = "Drop a .glb, or a .gltf with its files. Drag to orbit, right-drag to pan, scroll to zoom.";

const Count = (count: number, noun: string) => `${count.toLocaleString()} ${noun}${count === 1 ? "" : "s"}`;

const Bar = Sheet({
  display: "flex",
  gap: 16,
  padding: "4px 10px",
  borderTop: `1px solid ${Theme.Border}`,
  background: Theme.Header,
  color: Theme.Muted,
  whiteSpace: "nowrap",
  "& > :first-child": { flex: 1, overflow: "hidden", textOverflow: "ellipsis" },
});
