import { Memo } from "lithium-ts/Runtime";
import * as Tables from "lithium-ts/Tables";
import type * as THREE from "three";
import { AssetDrops } from "../Assets/Drops";
import { NameOfAsset } from "../Assets/Library";
import { MaterialsOf, NameOf, TrianglesOf } from "../Model/Model";
import type { Workspace } from "../Workspace";

const columns: Tables.Column<THREE.Object3D>[] = [
  { key: "name", drawer: "text", pinned: true, width: 120 },
  { id: "type", valueOf: ({ type }) => type, width: 110 },
  { id: "material", valueOf: (object) => MaterialsOf([object]).map(NameOfAsset).join(", "), width: 110 },
  { id: "triangles", valueOf: (object) => TrianglesOf(object) || undefined, width: 90 },
  { key: "visible", width: 80 },
  { key: "castShadow", label: "Shadow", width: 80 },
  { key: "position", width: 120 },
];

/** Every object as a row, to sort, to edit many at once, and to copy to a spreadsheet. */
export const Objects = Memo(function Objects(workspace: Workspace) {
  const { objects, selection, history } = workspace;
  return Tables.Table([...objects.Value.values()], (object) => object.id, columns, {
    label: "Table of objects",
    selection,
    selectionMode: "multiple",
    textOf: NameOf,
    history,
    empty: "Use the Add menu to make an object.",
    ...AssetDrops(workspace),
  });
});
