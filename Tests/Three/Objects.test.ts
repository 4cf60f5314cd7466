import { ExportPreset, History, ImportPreset } from "lithium-ts/Editor";
import { DefineThreeTypes } from "lithium-ts/Three";
import * as THREE from "three";
import { Choose, Enter, Labels, Named } from "../Editor/Inspector/Support";
import { Inspect, Preset } from "./Support";

const Box = <T extends THREE.Material | THREE.Material[]>(material: T) =>
  new THREE.Mesh(new THREE.BoxGeometry(), material);
const ValuesOf = (object: object) => JSON.parse(ExportPreset(object)).values;

test("a mesh shows its transform once, and its material, but none of its bookkeeping", () => {
  Inspect(Box(new THREE.MeshStandardMaterial()));
  expect(Labels().slice(0, 5)).toEqual(["Name", "Visible", "Position", "Rotation", "Scale"]);
  expect(Labels()).toEqual(expect.arrayContaining(["Color", "Roughness", "Cast shadow"]));
  expect(document.body.textContent).not.toMatch(/Uuid|Parent|Children|Matrix|Quaternion|Stencil/);
});

test("a preset of a mesh in a scene holds its own values and its materials, and leaves its references alone", () => {
  const Two = () =>
    Box([new THREE.MeshBasicMaterial(), new THREE.MeshStandardMaterial()] as const as THREE.MeshStandardMaterial[]);
  const [source, target] = [Two(), Two()];
  new THREE.Scene().add(source.add(new THREE.Group()));
  source.rotation.y = 2.5;
  source.material[1]!.roughness = 0.25;
  const { uuid, geometry, material } = target;
  const second = material[1]!;

  expect(JSON.stringify(ValuesOf(source))).not.toMatch(/"(uuid|parent|children|quaternion|geometry|matrix)"/);
  expect(ImportPreset(target, ExportPreset(source)).Messages).toEqual([]);
  expect([target.rotation.y, target.quaternion.equals(source.quaternion), second.roughness]).toEqual([2.5, true, 0.25]);
  expect([target.uuid === uuid, target.geometry === geometry, target.material[1] === second]).toEqual([
    true,
    true,
    true,
  ]);
  expect([target.parent, target.children]).toEqual([null, []]);
});

test("an object that another holds is not saved with it", () => {
  expect(ValuesOf({ speed: 2, follows: new THREE.Group(), skin: new THREE.Texture() })).toEqual({ speed: 2 });
});

test("an object that does not update its own matrix still moves, and moves back", () => {
  const group = Object.assign(new THREE.Group(), { matrixAutoUpdate: false });
  const history = Inspect(group);
  Enter(Named("Position X"), "3");
  expect(group.matrix.elements[12]).toBe(3);
  history.Undo();
  expect(group.matrix.elements[12]).toBe(0);
});

test("a camera's projection follows an edit, an undo and an import", () => {
  const camera = new THREE.PerspectiveCamera(50, 2);
  const history = Inspect(camera);
  const ProjectionAt = (fov: number) => new THREE.PerspectiveCamera(fov, 2).projectionMatrix;
  Enter(Named("Field of view"), "90");
  expect(camera.projectionMatrix).toEqual(ProjectionAt(90));
  history.Undo();
  expect(camera.projectionMatrix).toEqual(ProjectionAt(50));
  ImportPreset(camera, ExportPreset(new THREE.PerspectiveCamera(30, 1)));
  expect(camera.projectionMatrix).toEqual(ProjectionAt(30));
});

test("a spot light's angle is typed in degrees", () => {
  const light = new THREE.SpotLight();
  Inspect(light);
  expect(parseFloat(Named("Angle").value)).toBe(60);
  Enter(Named("Angle"), "45");
  expect(light.angle).toBeCloseTo(Math.PI / 4, 10);
});

test("a light shows its shadow only while it casts one", () => {
  Inspect(new THREE.DirectionalLight());
  expect(Labels()).not.toContain("Map size");
  Named("Cast shadow").click();
  expect(Labels()).toContain("Map size");
});

test("a shadow's map is made again for a new size only, and its camera follows its extent", () => {
  const light = new THREE.DirectionalLight();
  const map = (light.shadow.map = new THREE.WebGLRenderTarget(512, 512));
  const disposed = jest.spyOn(map, "dispose");
  ImportPreset(light, Preset({ shadow: { bias: -0.001, camera: { left: -10, right: 10 } } }));
  expect([light.shadow.map === map, light.shadow.camera.projectionMatrix.elements[0]]).toEqual([true, 0.1]);
  ImportPreset(light, Preset({ shadow: { mapSize: { x: 2048, y: 2048 } } }));
  expect([light.shadow.map, disposed.mock.calls.length]).toEqual([null, 1]);
});

test("a preset gives a scene its fog and background, and undo takes them away", () => {
  const source = Object.assign(new THREE.Scene(), {
    fog: new THREE.FogExp2(0x336699, 0.02),
    background: new THREE.Color(0xff8800),
  });
  const [target, history] = [new THREE.Scene(), new History()];
  expect(ImportPreset(target, ExportPreset(source), { history }).Messages).toEqual([]);
  expect(target.fog).toStrictEqual(source.fog);
  expect(target.background).toStrictEqual(source.background);
  history.Undo();
  expect([target.fog, target.background]).toEqual([null, null]);
});

test("a texture is uploaded again for a new wrapping, but not for an offset", () => {
  const texture = new THREE.DataTexture(new Uint8Array(4), 1, 1);
  Inspect(texture);
  Enter(Named("Offset X"), "0.5");
  expect([texture.offset.x, texture.version]).toEqual([0.5, 0]);
  Choose(Named("Wrap U"), "Mirror");
  expect([texture.wrapS, texture.version]).toEqual([THREE.MirroredRepeatWrapping, 1]);
});

test("classes that a version lacks are skipped, and anything but three.js is refused", () => {
  expect(() => DefineThreeTypes({ ...THREE, SpotLight: undefined, Fog: undefined })).not.toThrow();
  expect(() => DefineThreeTypes({} as never)).toThrow('import * as THREE from "three"');
});
