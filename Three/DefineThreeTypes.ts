import { DefineCameras } from "./Cameras";
import { DefineLights } from "./Lights";
import { DefineMaterials } from "./Materials";
import type { ThreeNamespace } from "./Namespace";
import { DefineObjects } from "./Objects";
import { DefineScenes } from "./Scenes";
import { DefineTextures } from "./Textures";

/**
 * Tells inspectors, histories and presets about three.js's objects, lights, cameras, materials, textures and fog.
 * Call it once, before showing any, with all that `three` or `three/webgpu` exports.
 */
export function DefineThreeTypes(three: ThreeNamespace): void {
  if (typeof three?.Object3D !== "function") {
    throw new TypeError('DefineThreeTypes needs all of three.js. Pass it the THREE of import * as THREE from "three".');
  }
  DefineObjects(three);
  DefineScenes(three);
  DefineCameras(three);
  DefineLights(three);
  DefineMaterials(three);
  DefineTextures(three);
}
