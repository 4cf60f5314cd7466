/** @jest-environment node */
import * as THREE from "three";
import { Assign, CanAssign } from "../../../Samples/ModelEditor/Assets/Drops";
import { NameOfAsset } from "../../../Samples/ModelEditor/Assets/Library";
import * as Commands from "../../../Samples/ModelEditor/Commands";
import { StillLife } from "../../../Samples/ModelEditor/Model/Example";
import { Kinds } from "../../../Samples/ModelEditor/Model/Kinds";
import { Workspace } from "../../../Samples/ModelEditor/Workspace";

type Mesh = THREE.Mesh<THREE.BufferGeometry, THREE.MeshStandardMaterial>;

function Start() {
  const workspace = new Workspace(StillLife(), [Object.assign(new THREE.Texture(), { name: "Dots" })]);
  const { materials, textures } = workspace.library;
  const Named = (name: string) => workspace.model.Value.scene.getObjectByName(name) as Mesh;
  const AssetNamed = (name: string) => [...materials, ...textures].find((asset) => asset.name === name)!;
  return { workspace, history: workspace.history, materials, Named, AssetNamed };
}

test("a group passes a material on in one step, and the materials that it replaced stay in the library", () => {
  const { workspace, history, materials, Named, AssetNamed } = Start();
  const Worn = () => ["Knot", "Ball", "Block"].map((name) => Named(name).material.name).join();
  Assign(workspace, AssetNamed("Slate"), [Named("Exhibits")]);
  expect([Worn(), history.Steps, materials.Count]).toEqual(["Slate,Slate,Slate", ["Give Slate to Exhibits"], 4]);
  history.Undo();
  expect(Worn()).toBe("Amber,Steel,Cobalt");
});

test("a texture and its undo each ask for a new shader, and a drop that changes nothing is no step", () => {
  const { workspace, history, Named, AssetNamed } = Start();
  const { material } = Named("Ball");
  const { version } = material;
  for (let i = 0; i < 2; i++) Assign(workspace, AssetNamed("Dots"), [Named("Ball")]);
  expect([material.map!.name, history.Steps.length]).toEqual(["Dots", 1]);
  history.Undo();
  expect([material.map, material.version]).toEqual([null, version + 2]);
});

test("an object refuses what it could not show", () => {
  const { Named, AssetNamed } = Start();
  Named("Block").geometry.deleteAttribute("uv");
  const [slate, dots] = [AssetNamed("Slate"), AssetNamed("Dots")];
  expect(CanAssign([slate], [Named("Block")])).toBe(true);
  expect(CanAssign([dots], [Named("Block")])).toBe(false);
  expect(CanAssign([slate], [Named("Sun"), new THREE.Points()])).toBe(false);
  expect(CanAssign([new THREE.LineBasicMaterial()], [Named("Block")])).toBe(false);
  expect(CanAssign([slate, dots], [Named("Ball")])).toBe(false);
});

test("the library gains and names new materials, and starts afresh with another model", () => {
  const { workspace, materials } = Start();
  Commands.Add(workspace, "Box", Kinds.Box!());
  expect([...materials].map(NameOfAsset)).toEqual(["Slate", "Amber", "Steel", "Cobalt", "Material 5"]);
  workspace.Replace({ name: "Empty", scene: new THREE.Scene(), animations: [] });
  expect([materials.Count, workspace.library.textures.Count]).toEqual([0, 1]);
});
