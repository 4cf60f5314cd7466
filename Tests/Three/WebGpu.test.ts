import { ExportPreset, ImportPreset, Inspector } from "lithium-ts/Editor";
import { DefineThreeTypes } from "lithium-ts/Three";
import * as THREE from "three/webgpu";
import { Labels, Show } from "../Editor/Inspector/Support";

DefineThreeTypes(THREE);

test("a node material shows and saves what its standard twin does, and none of its nodes", () => {
  const source = new THREE.MeshStandardNodeMaterial({ color: 0xff8800, roughness: 0.25 });
  Show(Inspector(source));
  expect(Labels().slice(0, 4)).toEqual(["Name", "Color", "Roughness", "Metalness"]);
  expect(ExportPreset(source)).not.toContain("Node");
  const target = new THREE.MeshStandardMaterial();
  ImportPreset(target, ExportPreset(source));
  expect([target.color.getHexString(), target.roughness]).toEqual(["ff8800", 0.25]);
});

test("a shadow keeps the map that WebGPURenderer resizes itself", () => {
  const [light, larger] = [new THREE.SpotLight(), new THREE.SpotLight()];
  const map = (light.shadow.map = new THREE.RenderTarget(512, 512));
  larger.shadow.mapSize.set(1024, 1024);
  ImportPreset(light, ExportPreset(larger));
  expect([light.shadow.mapSize.x, light.shadow.map === map]).toEqual([1024, true]);
});
