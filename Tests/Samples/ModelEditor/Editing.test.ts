/** @jest-environment node */
import * as THREE from "three";
import * as Commands from "../../../Samples/ModelEditor/Commands";
import { Export } from "../../../Samples/ModelEditor/Files/Export";
import { StillLife } from "../../../Samples/ModelEditor/Model/Example";
import { Kinds } from "../../../Samples/ModelEditor/Model/Kinds";
import type { IModel } from "../../../Samples/ModelEditor/Model/Model";
import { Workspace } from "../../../Samples/ModelEditor/Workspace";
import { Glb, JsonOf, Puppet } from "./Models";
import { Open, Outline } from "./Support";

function Edit(model: IModel) {
  const workspace = new Workspace(model);
  const Named = <T = THREE.Mesh<THREE.BufferGeometry, THREE.MeshStandardMaterial>>(name: string) =>
    model.scene.getObjectByName(name) as T & THREE.Object3D;
  const Select = (...names: string[]) => workspace.Select(names.map((name) => Named(name)));
  return { workspace, model, Named, Select };
}

const Opened = async (glb: Buffer) => Edit((await Open({ "model.glb": glb })).model);
const Exported = async (model: IModel) => Buffer.from(await Export(model));
const Rounded = (numbers: Iterable<number>) => Array.from(numbers, (number) => +number.toFixed(5) + 0);

test("add, rename, duplicate, move and delete are each one step, and undoing them gives the same objects", () => {
  const { workspace, model, Named, Select } = Edit(StillLife());
  const State = () => [...workspace.objects.Value.values()].map((o) => [o.id, o.name, o.parent!.id, ...o.position]);
  const start = State();

  Commands.Add(workspace, "Box", Kinds.Box!());
  Commands.Rename(workspace, Named("Box"), "Crate");
  Select("Ball", "Crate");
  Commands.Duplicate(workspace);
  Commands.Reparent(workspace, { Items: [Named("Plinth"), Named("Crate")], Parent: Named("Exhibits"), Index: 1 });
  Select("Knot", "Sun");
  Commands.Delete(workspace);
  expect(Outline(model.scene)).toBe("Exhibits(Plinth, Crate, Ball, Ball copy, Block), Rim light, Camera, Crate copy");
  const end = State();

  expect(workspace.history.Steps).toHaveLength(5);
  workspace.history.Undo();
  expect(workspace.Selected.map(({ name }) => name)).toEqual(["Knot", "Sun"]);
  workspace.history.Position = 0;
  expect(State()).toEqual(start);
  workspace.history.Position = 5;
  expect(State()).toEqual(end);
});

test("an object stays where it is in the world under a new parent, and undo turns it back", () => {
  const { workspace, Named } = Edit(StillLife());
  const [ball, block] = [Named("Ball"), Named("Block")];
  block.scale.setScalar(2);
  Commands.Reparent(workspace, { Items: [ball], Parent: block, Index: 0 });
  expect(Rounded(ball.getWorldPosition(new THREE.Vector3()))).toEqual([1.3, 0.58, 0.2]);
  workspace.history.Undo();
  expect([...ball.position, ...ball.quaternion, ...ball.scale]).toEqual([1.3, 0.42, 0.2, 0, 0, 0, 1, 1, 1, 1]);
});

test("a duplicate has its own material, and a duplicated light its own aim", () => {
  const { workspace, Named, Select } = Edit(StillLife());
  Select("Knot", "Sun");
  Commands.Duplicate(workspace);
  Named("Knot copy").material.color.set(0x00ff00);
  expect(Named("Knot").material.color.getHexString()).toBe("ff8800");
  expect(Named<THREE.DirectionalLight>("Sun copy").target.parent).toBe(Named("Sun copy"));
});

test("an animation follows its object through a rename, and goes with it when it is deleted", async () => {
  const { workspace, model, Named, Select } = await Opened(await Glb());
  Commands.Rename(workspace, Named("Big crate"), "Lamp");
  const { animations, nodes } = JsonOf(await Exported(model));
  expect([animations[0].name, nodes[animations[0].channels[0].target.node].mesh]).toEqual(["Slide", 0]);

  workspace.history.Undo();
  Select("Big crate");
  Commands.Delete(workspace);
  expect(JsonOf(await Exported(model)).animations).toBeUndefined();
  workspace.history.Undo();
  expect(JsonOf(await Exported(model)).animations).toHaveLength(1);
});

test("a skin keeps its bones: they cannot be deleted without it, and a duplicate has its own", async () => {
  const { workspace, model, Select } = await Opened(await Glb(Puppet()));
  Select("Spine");
  Commands.Delete(workspace);
  expect(workspace.notice.Value?.text).toBe("Nothing was deleted, since Skin needs those bones.");
  Select("Puppet");
  Commands.Duplicate(workspace);
  expect(JsonOf(await Exported(model)).skins.map(({ joints }) => joints)).toEqual([[2], [5]]);
});

test("what glTF has no place for comes back from an export, and a second export has no more nodes", async () => {
  const before = Edit(StillLife());
  before.Named("Ball").visible = false;
  Object.assign(before.Named("Block").material, { wireframe: true, side: THREE.BackSide });
  const first = await Exported(before.model);

  const { model, Named } = await Opened(first);
  const sun = Named<THREE.DirectionalLight>("Sun");
  expect(Outline(model.scene)).toBe("Plinth, Exhibits(Knot, Ball, Block), Sun, Rim light, Camera");
  expect([Named("Ball").visible, Named("Knot").castShadow, sun.shadow.mapSize.x]).toEqual([false, true, 1024]);
  expect(Named("Block").material).toMatchObject({ wireframe: true, side: THREE.BackSide });
  const AimOf = (light: THREE.DirectionalLight) => Rounded(light.target.getWorldPosition(new THREE.Vector3()));
  expect(AimOf(sun)).toEqual(AimOf(before.Named("Sun")));
  expect([first, await Exported(model)].map((glb) => JsonOf(glb).nodes.length)).toEqual([8, 8]);
});
