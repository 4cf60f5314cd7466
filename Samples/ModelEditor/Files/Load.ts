// From the files that the user gave to a model, by three.js's own loader.
import * as THREE from "three";
import { GLTFLoader, type GLTF } from "three/addons/loaders/GLTFLoader.js";
import { AimByRotation, Family, IsAimed, NameOf, TargetOf, type IModel } from "../Model/Model";
import { ReadExtras } from "./Extras";
import { FileNameOf, List, type GivenFiles } from "./Given";
import { ReadGltf, type IGltf } from "./Gltf";
import { ResolveLinks } from "./Links";

export interface ILoaded {
  readonly model: IModel;
  /** What the file has and the model does not. */
  readonly warnings: readonly string[];
}

/** Throws an error whose message says what is wrong with the file. It never asks the network for anything. */
export async function Load(path: string, files: GivenFiles): Promise<ILoaded> {
  const { json, data } = ReadGltf(await files.get(path)!.arrayBuffer());
  const gltf = await Parse(data, ResolveLinks(json, path, files));
  const warnings = Losses(json, gltf);
  const scene = SceneOf(gltf);
  warnings.push(...ReadExtras(scene));
  const name = FileNameOf(path).replace(/\.(glb|gltf)$/i, "");
  return { model: { name, scene, animations: gltf.animations, copyright: gltf.asset.copyright }, warnings };
}

async function Parse(data: ArrayBuffer | string, links: Map<string, File>): Promise<GLTF> {
  const addresses = new Map([...links].map(([uri, file]) => [uri.normalize(), URL.createObjectURL(file)]));
  const manager = new THREE.LoadingManager();
  // Every address that the loader reads passes through here, and all that come out are in memory.
  manager.setURLModifier((uri) => addresses.get(uri.normalize()) ?? (/^(data|blob):/i.test(uri) ? uri : "data:,"));
  // The loader would go on without an image that it cannot read, and an export would then lose it.
  const unread: string[] = [];
  manager.onError = (address) =>
    unread.push([...addresses].find(([, each]) => each === address)?.[0] ?? "an image in it");

  try {
    const gltf = await new GLTFLoader(manager).parseAsync(data, "");
    if (unread.length) throw new Error(`The browser cannot read ${List([...new Set(unread)])}`);
    if (!gltf.scene) throw new Error("Its default scene does not exist");
    return gltf;
  } catch (cause) {
    const reason = (cause as Error).message.replace("THREE.GLTFLoader: ", "").replace(/data:[^"]{40,}/, "data:…");
    throw new Error(`It is damaged. ${reason.replace(/\.?$/, ".")}`, { cause });
  } finally {
    for (const address of addresses.values()) URL.revokeObjectURL(address);
  }
}

function Losses({ extensionsUsed = [], extensionsRequired = [] }: IGltf, { parser, scenes }: GLTF): string[] {
  const Unknown = (names: string[]) => List(names.filter((name) => !parser.extensions[name]));
  if (Unknown(extensionsRequired)) throw new Error(`It needs ${Unknown(extensionsRequired)}, which three.js lacks.`);
  return [
    Unknown(extensionsUsed) && `It uses ${Unknown(extensionsUsed)}, which the editor neither shows nor exports.`,
    scenes.length > 1 && `It has ${scenes.length} scenes. The editor shows and exports only the default one.`,
  ].filter((warning) => !!warning) as string[];
}

function SceneOf({ scene: group, animations, parser }: GLTF): THREE.Scene {
  const scene = new THREE.Scene();
  scene.name = parser.json.scenes[parser.json.scene ?? 0].name ?? "";
  scene.userData = group.userData;
  for (const child of [...group.children]) scene.add(child);

  // Tracks go by the names that the loader made unique, so this comes before the file's own names are put back.
  const uuids = new Map(Family(scene).map(({ name, uuid }) => [name, uuid]));
  for (const track of animations.flatMap(({ tracks }) => tracks)) {
    const target = TargetOf(track);
    track.name = (uuids.get(target) ?? target) + track.name.slice(target.length);
  }
  scene.traverse((object) => {
    if (object !== scene && typeof object.userData.name === "string") {
      object.name = object.userData.name;
      delete object.userData.name;
    }
    // Where nodes share a light, the loader's clones are aimed at targets outside the scene.
    if (IsAimed(object)) AimByRotation(Object.assign(object, { target: object.children[0] ?? object.target }));
    if (![...object.position, ...object.quaternion, ...object.scale].every(Number.isFinite)) {
      throw new Error(`It is damaged: the position, rotation or scale of ${NameOf(object)} is not made of numbers.`);
    }
  });
  return scene;
}
