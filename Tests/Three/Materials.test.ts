import fs from "node:fs";
import { ExportPreset, ImportPreset, Inspector } from "lithium-ts/Editor";
import * as THREE from "three";
import { Choose, Enter, Labels, Named, Show } from "../Editor/Inspector/Support";
import { Inspect, Preset } from "./Support";

const Classes = Object.entries(THREE).filter(([name]) => /Material$/.test(name)) as [string, any][];

test("a colour or a roughness needs no new shader, but a side does, and so does undoing it", () => {
  const material = new THREE.MeshStandardMaterial();
  const history = Inspect(material);
  Enter(Named("Color"), "#336699");
  Enter(Named("Roughness"), "0.5");
  expect([material.color.getHexString(), material.roughness, material.version]).toEqual(["336699", 0.5, 0]);
  Choose(Named("Side"), "Both");
  expect([material.side, material.version]).toEqual([THREE.DoubleSide, 1]);
  history.Undo();
  expect([material.side, material.version]).toEqual([THREE.FrontSide, 2]);
});

test.each([
  { transparent: true },
  { flatShading: true },
  { vertexColors: true },
  { wireframe: true },
  { fog: false },
  { alphaHash: true },
  { alphaTest: 0.5 },
  { clearcoat: 1 },
  { blending: THREE.AdditiveBlending },
])("importing %j into a mesh's material asks for a new shader", (values) => {
  const material = new THREE.MeshPhysicalMaterial();
  ImportPreset(new THREE.Mesh(undefined, material), Preset({ material: values }));
  expect(material).toMatchObject(values);
  expect(material.version).toBeGreaterThan(0);
});

test("a row shows only while it has an effect", () => {
  Inspect(new THREE.MeshPhysicalMaterial({ normalMap: new THREE.Texture() }));
  expect(Labels()).toContain("Normal scale");
  expect(Labels().join()).not.toMatch(/Bump|Clearcoat roughness|Reflectivity/);
  Enter(Named("Clearcoat"), "1");
  expect(Labels()).toContain("Clearcoat roughness");
});

test("a preset neither copies a texture nor takes one away", () => {
  const map = new THREE.Texture();
  const [textured, plain] = [new THREE.MeshStandardMaterial({ map }), new THREE.MeshStandardMaterial()];
  ImportPreset(plain, ExportPreset(textured));
  ImportPreset(textured, ExportPreset(plain));
  expect([plain.map, textured.map === map]).toEqual([null, true]);
});

test("amounts that files may give any size are taken, and a roughness over 1 is refused", () => {
  const material = new THREE.MeshPhysicalMaterial();
  const values = { emissiveIntensity: 5000, ior: 1000, thickness: 80, dispersion: 20, alphaTest: 1.5 };
  ImportPreset(material, Preset(values));
  expect(material).toMatchObject(values);
  expect(() => ImportPreset(material, Preset({ roughness: 2 }))).toThrow("roughness");
});

test.each(Classes)("a %s shows with no warning, and its preset holds each of its plain values", (_, Material) => {
  const warned = jest.spyOn(console, "warn");
  const material = new Material();
  Show(Inspector(material));
  const preset = ExportPreset(material);
  const plain = Object.keys(material)
    .filter((key) => ["number", "string", "boolean"].includes(typeof material[key]) || material[key]?.isColor)
    .filter((key) => !/^(is[A-Z].*|uuid|type|version|uniformsNeedUpdate)$/.test(key))
    .map((key) => key.replace(/^_/, ""));
  expect(Object.keys(JSON.parse(preset).values)).toEqual(expect.arrayContaining(plain));
  expect(ImportPreset(new Material(), preset).Messages).toEqual([]);
  expect(warned).not.toHaveBeenCalled();
  warned.mockRestore();
});

test("a material's preset from version 0.1.0 gives all its values, but not its identity", () => {
  const material = new THREE.MeshPhysicalMaterial();
  const { uuid } = material;
  ImportPreset(material, fs.readFileSync(`${__dirname}/Released.json`, "utf8"));
  const expected = new THREE.MeshPhysicalMaterial({
    name: "Glaze",
    color: 0xff8800,
    ior: 2.6,
    clearcoat: 0.5,
    alphaTest: 0.25,
    side: THREE.DoubleSide,
    shadowSide: THREE.BackSide,
    polygonOffsetFactor: -2,
    stencilRef: 3,
    iridescenceThicknessMaximum: 800,
    normalScale: new THREE.Vector2(2, -2),
    envMapRotation: new THREE.Euler(0, 2.5, 0, "YXZ"),
  });
  expect(material.toJSON()).toEqual({ ...expected.toJSON(), uuid });
});

test("an import and its undo run no accessor that three.js warns of", () => {
  const read = jest.spyOn(THREE.MeshPhysicalMaterial.prototype, "iridescenceThicknessRange", "get");
  const material = new THREE.MeshPhysicalMaterial();
  const history = Inspect(material);
  ImportPreset(material, Preset({ clearcoat: 0.5 }), { history });
  history.Undo();
  expect([material.clearcoat, read.mock.calls.length]).toEqual([0, 0]);
  read.mockRestore();
});
