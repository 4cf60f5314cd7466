// From a model to the bytes of a .glb, by three.js's own exporter.
import type * as THREE from "three";
import { GLTFExporter } from "three/addons/exporters/GLTFExporter.js";
import { Copy, CopyMaterials } from "../Model/Copy";
import { ChildrenOf, TargetOf, type IModel } from "../Model/Model";
import { WriteExtras } from "./Extras";

export async function Export({ scene, animations, copyright }: IModel): Promise<ArrayBuffer> {
  // A copy can do without the lights' targets, which would come back as one more empty node at each export.
  const copies = Copy([scene]);
  for (const [{ uuid }, copy] of copies) Object.assign(copy, { uuid, children: ChildrenOf(copy) });
  // The exporter would write the triangles of a wireframe as lines, which no program can make a surface of again.
  const originals = CopyMaterials([...copies.values()]);
  for (const material of originals.keys()) if ("wireframe" in material) material.wireframe = false;

  const uuids = new Set(Array.from(copies.keys(), ({ uuid }) => uuid));
  const clips = animations
    .map((clip) => Object.assign(clip.clone(), { tracks: clip.tracks.filter((track) => uuids.has(TargetOf(track))) }))
    .filter(({ tracks }) => tracks.length);

  const exporter = new GLTFExporter().register(() => ({
    writeNode: WriteExtras,
    writeMaterialAsync: async (material: THREE.Material, definition: object) =>
      WriteExtras(originals.get(material)!, definition),
  }));
  const options = { binary: true, trs: true, onlyVisible: false, animations: clips, copyright };
  return (await exporter.parseAsync(copies.get(scene)!, options)) as ArrayBuffer;
}
