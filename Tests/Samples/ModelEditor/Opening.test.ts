/** @jest-environment node */
import { AddTexture, Glb, Gltf } from "./Models";
import { Open, Outline } from "./Support";

const Opened = async (files: Record<string, unknown>) => Outline((await Open(files)).model.scene);

let fetched: jest.SpyInstance;
beforeEach(() => (fetched = jest.spyOn(globalThis, "fetch")));
afterEach(() => {
  const addresses = fetched.mock.calls.map(([request]) => request.url ?? request);
  fetched.mockRestore();
  expect(addresses.filter((address) => !/^(blob|data):/.test(address))).toEqual([]);
});

test("a .glb opens with the names that it has, whatever the file is called", async () => {
  const { model, warnings } = await Open({ "Crate.GLB": await Glb() });
  expect([model.name, Outline(model.scene), model.animations.length, warnings]).toEqual([
    "Crate",
    "Big crate, Lamp",
    1,
    [],
  ]);
  expect(await Opened({ download: await Glb() })).toBe("Big crate, Lamp");
});

test.each([
  ["crate.bin", "crate.bin"],
  ["my%20crate.bin", "my crate.bin"],
  ["my crate.bin", "my crate.bin"],
  ["my%20crate.bin", "my%20crate.bin"],
  ["100% pine #2.bin", "100% pine #2.bin"],
  ["./data/crate.bin", "data/crate.bin"],
  ["data\\crate.bin", "data/crate.bin"],
  ["data/crate.bin", "crate.bin"],
  ["C:\\Users\\Ann\\crate.bin", "crate.bin"],
  ["CRATE.BIN", "crate.bin"],
  ["caf%C3%A9.bin", "cafe\u0301.bin"],
])("the URI %s finds the file %s", async (uri, path) => {
  const { json, bin } = await Gltf(uri);
  expect(await Opened({ "crate.gltf": json, [path]: bin, "notes.txt": "" })).toBe("Big crate, Lamp");
});

test("in a folder, a URI is taken from where the model is", async () => {
  const { json, bin } = await Gltf("../data/crate.bin");
  const files = { "kit/models/crate.gltf": json, "kit/models/crate.bin": "", "kit/data/crate.bin": bin };
  expect(await Opened({ ...files, "kit/models/._crate.gltf": "" })).toBe("Big crate, Lamp");
});

test("one file does not stand in for two of the same name in different folders", async () => {
  const { json, bin } = await Gltf("a/crate.bin");
  json.buffers.push({ uri: "b/crate.bin", byteLength: 4 });
  await expect(Open({ "crate.gltf": json, "crate.bin": bin })).rejects.toThrow("It needs a/crate.bin, b/crate.bin.");
});

test.each(["utf8", "utf16le"] as const)("a .gltf in %s with a byte-order mark opens", async (encoding) => {
  const { json, bin } = await Gltf("crate.bin");
  json.nodes[0].name = "Kiste für Öl";
  const text = Buffer.from(`\uFEFF${JSON.stringify(json)}`, encoding);
  expect(await Opened({ "crate.gltf": text, "crate.bin": bin })).toBe("Kiste für Öl, Lamp");
});

test.each<[string, (json: any) => unknown, string]>([
  ["a missing image", (json) => AddTexture(json, "pine%20wood.png"), "It needs pine wood.png. Choose the model"],
  ["a short buffer", (json) => (json.buffers[0].byteLength = 9999), "crate.bin was cut short"],
  ["glTF 1", (json) => (json.asset.version = "1.0"), "It is glTF 1.0, and the editor reads glTF 2."],
  ["Draco", (json) => (json.extensionsUsed = ["KHR_draco_mesh_compression"]), "It needs a Draco decoder"],
  ["KTX2", (json) => (json.extensionsRequired = ["KHR_texture_basisu"]), "It needs a KTX2 decoder"],
  ["an unknown required extension", (json) => (json.extensionsRequired = ["ACME_fur"]), "It needs ACME_fur, which"],
  ["no scene", (json) => delete json.scenes, "It has no scene."],
  ["a node inside itself", (json) => (json.nodes[0].children = [0]), "node 0 is inside itself"],
  ["a child that does not exist", (json) => (json.nodes[0].children = [7]), "node 0 has a child 7, which does not"],
  ["a position of words", (json) => (json.nodes[0].translation = ["a", 0, 0]), "scale of Big crate is not made of"],
  ["a camera of no known type", (json) => (json.cameras = [{ type: "Perspective" }]), 'camera 0 is "Perspective"'],
  ["an alpha mode in small letters", (json) => (json.materials[0].alphaMode = "blend"), "one of OPAQUE, MASK, BLEND"],
  ["a factor as text", (json) => (json.materials[0].emissiveFactor = ["1", 0, 0]), "emissiveFactor of material 0"],
  ["a mesh that does not exist", (json) => (json.nodes[0].mesh = 5), "It is damaged."],
  ["nodes that are no list", (json) => (json.nodes = {}), "It is damaged: its nodes are not a list."],
])("a model with %s is refused, with the reason", async (_, damage, reason) => {
  const { json, bin } = await Gltf("crate.bin");
  damage(json);
  await expect(Open({ "crate.gltf": json, "crate.bin": bin })).rejects.toThrow(reason);
});

test.each([
  ["an empty file", { "a.glb": "" }, "It is empty."],
  ["another format", { "a.obj": "v 0 0 0\nv 1 0 0" }, "It is not a glTF model."],
  ["other JSON", { "a.json": { name: "Lamp" } }, "It is not a glTF model."],
  ["broken JSON", { "a.gltf": '{"asset": ' }, "It is not valid JSON"],
  ["a Git LFS pointer", { "a.glb": "version https://git-lfs.github.com/spec/v1\n" }, "It is a Git LFS pointer."],
  ["two models", { "b.glb": "", "a.gltf": "" }, "There are several models: a.gltf, b.glb."],
  ["no model", { "a.bin": "", "a.png": "" }, "There is no .glb or .gltf among these files."],
])("%s is refused, with the reason", (_, files, reason) => expect(Open(files)).rejects.toThrow(reason));

test("a .glb that was cut short says how much of it there is", async () => {
  const glb = await Glb();
  await expect(Open({ "a.glb": glb.subarray(0, 900) })).rejects.toThrow(`it has 900 of its ${glb.length} bytes`);
});

test("what the editor would not export again is named as the model opens", async () => {
  const { json, bin } = await Gltf("crate.bin");
  json.extensionsUsed.push("KHR_materials_variants");
  json.scenes.push({ nodes: [] });
  expect((await Open({ "crate.gltf": json, "crate.bin": bin })).warnings).toEqual([
    "It uses KHR_materials_variants, which the editor neither shows nor exports.",
    "It has 2 scenes. The editor shows and exports only the default one.",
  ]);
});
