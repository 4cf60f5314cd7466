// The fields of the inspector that take assets.
import type * as Editor from "lithium-ts/Editor";
import * as Fields from "lithium-ts/Fields";
import { Memo, Track } from "lithium-ts/Runtime";
import type * as THREE from "three";
import { IsDrawn, MaterialsOf } from "../Model/Model";
import type { Workspace } from "../Workspace";
import { Assign, AssetType, Suits } from "./Drops";
import { Preview } from "./Preview";

/** The places for textures that glTF has in every material. They show even while they are empty. */
const Slots = ["map", "roughnessMap", "metalnessMap", "emissiveMap", "normalMap", "aoMap"];

/** Adds to what `DefineThreeTypes` says of an object: its materials' textures are chosen from the library. */
export function SchemaWithSlots({ library }: Workspace): Editor.Schema<THREE.Object3D> {
  const slot = { choices: library.textures, dragType: AssetType, nullable: true, showIf: () => true };
  const material = { properties: Object.fromEntries(Slots.map((key) => [key, slot])) };
  return { material: { ...material, items: material } } as Editor.Schema<THREE.Object3D>;
}

/** Which material the selection has. The inspector below edits that material itself. */
export const MaterialSlot = Memo(function MaterialSlot(workspace: Workspace) {
  const { history, library, Selected: objects } = workspace;
  Track(history);
  const [value, other] = MaterialsOf(objects);
  if (!value || !objects.every(IsDrawn)) return null;
  return Fields.ObjectField(
    { value, onValueChanged: (material) => Assign(workspace, material, objects) },
    {
      label: "Uses material",
      choices: library.materials,
      isDisabled: (material) => !objects.some((object) => Suits(material, object)),
      previewOf: (material) => Preview(material, history),
      dragType: AssetType,
      required: true,
      mixed: !!other,
    },
  );
});
