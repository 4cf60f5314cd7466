import { ExportPreset } from "lithium-ts/Editor";
import { DefineThreeTypes } from "lithium-ts/Three";
import * as THREE from "three";
import * as WebGPU from "three/webgpu";

DefineThreeTypes(THREE);
DefineThreeTypes(WebGPU);

// @ts-expect-error A class is not the namespace.
export const Mistake = () => DefineThreeTypes(THREE.Mesh);

const mesh = new THREE.Mesh(new THREE.BoxGeometry(), new THREE.MeshStandardMaterial({ roughness: 0.25 }));
new THREE.Scene().add(mesh);
console.log(ExportPreset(mesh));
