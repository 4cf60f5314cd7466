import { DefineThreeTypes } from "lithium-ts/Three";
import * as THREE from "three";
import { FindModel } from "../../../Samples/ModelEditor/Files/Given";
import { Load, type ILoaded } from "../../../Samples/ModelEditor/Files/Load";

DefineThreeTypes(THREE);

/** Opens some files, given by path. An object that is not bytes is written as JSON. */
export async function Open(contents: Record<string, unknown>): Promise<ILoaded> {
  const files = new Map<string, File>();
  for (const [path, content] of Object.entries(contents)) {
    const part = Buffer.isBuffer(content) || typeof content === "string" ? content : JSON.stringify(content);
    const file = new File([part as BlobPart], path.split("/").at(-1)!);
    // Node's own would come from outside Jest's sandbox, and so be no `ArrayBuffer` to the loader.
    file.arrayBuffer = async () => Uint8Array.from(Buffer.from(part as string)).buffer;
    files.set(path, file);
  }
  return Load(FindModel(files), files);
}

/** The names of a hierarchy, as in `Group(Child, Child), Other`. */
export const Outline = ({ children }: THREE.Object3D): string =>
  children
    .filter(({ name }) => name)
    .map((child) => child.name + (Outline(child) && `(${Outline(child)})`))
    .join(", ");
