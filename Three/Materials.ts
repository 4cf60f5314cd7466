import type * as THREE from "three";
import type { ClassOf } from "../Runtime";
import { Describe, Unlisted } from "./Describe";
import { MaterialSchema, type AnyMaterial } from "./MaterialSchema";
import type { ThreeNamespace } from "./Namespace";

/**
 * The properties that `WebGLPrograms` builds into a shader, and that the renderer does not watch. Those such as
 * `alphaTest` and `clearcoat` are missing because their setters ask for a new shader when they leave or reach 0.
 */
const Compiled = new Set([
  ...["transparent", "blending", "alphaHash", "alphaToCoverage", "premultipliedAlpha", "dithering", "precision"],
  ...["side", "vertexColors", "flatShading", "wireframe", "fog", "toneMapped", "sizeAttenuation", "combine"],
  ...["normalMapType", "depthPacking", "matcap", "map", "defines", "vertexShader", "fragmentShader", "glslVersion"],
  ...["lights", "clipping", "extensions"],
]);

function onChanged(material: THREE.Material, key: string): void {
  if (Compiled.has(key) || key.endsWith("Map")) material.needsUpdate = true;
}

export function DefineMaterials(three: ThreeNamespace): void {
  // Node materials have the properties of the standard ones without extending them, so one schema serves all.
  Describe(three.Material as ClassOf<AnyMaterial> | undefined, MaterialSchema(three), { onChanged });

  const { MeshPhysicalMaterial } = three;
  Describe(MeshPhysicalMaterial, {
    // It is another way to write `ior`, and a coarser one.
    reflectivity: { hidden: true, transient: true },
    // Since it was split in two, it is an accessor that warns of each use.
    ...(MeshPhysicalMaterial && "iridescenceThicknessRange" in MeshPhysicalMaterial.prototype
      ? { iridescenceThicknessRange: { hidden: true, transient: true } }
      : Unlisted("iridescenceThicknessRange")),
  });
  Describe(three.ShaderMaterial, {
    uniforms: { group: "Shader", initiallyOpen: true },
    ...Unlisted("vertexShader", "fragmentShader", "glslVersion", "lights", "clipping", "extensions"),
    ...Unlisted("defaultAttributeValues"),
  });
}
