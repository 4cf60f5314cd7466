import fs from "node:fs";
import http from "node:http";
import type { AddressInfo } from "node:net";
import path from "node:path";
import type { Page } from "puppeteer-core";
import { AddTexture, Glb, Gltf } from "../../../Samples/ModelEditor/Models";
import { Download, TempFile, TestIn } from "../../Harness";
import { Press } from "../../Lists/Support";
import { Choose, Enter, Export, OpenEditor, OpenFiles, Pick, Png, Rows, Select, Shows, ValueOf } from "./Support";

const Alert = (page: Page) => page.$eval("main [role=alert]", (alert) => alert.textContent);

async function Textured(image: string, buffer = "crate.bin") {
  const { json, bin } = await Gltf(buffer);
  AddTexture(json, image);
  return { "crate.gltf": JSON.stringify(json), "crate.bin": bin };
}

test("with no WebGL it says so, and a .gltf opens with its files and is exported with its texture", async () => {
  const page = await OpenEditor();
  await Shows(page, "This browser gives no WebGL 2");
  await OpenFiles(page, { ...(await Textured("textures/pine%20wood.png")), "pine wood.png": Png });
  expect(await Rows(page)).toEqual(["Big crate", "Lamp"]);
  const { json } = await Export(page);
  expect([json.images.length, json.materials[0].pbrMetallicRoughness.baseColorTexture.index]).toEqual([1, 0]);
});

test("a file that is refused gets a message, asks the network for nothing, and leaves the scene and its edits", async () => {
  const requests: unknown[] = [];
  const server = http.createServer((request, response) => (requests.push(request.url), response.end()));
  await new Promise<void>((done) => server.listen(0, "127.0.0.1", done));
  const address = `http://127.0.0.1:${(server.address() as AddressInfo).port}/wood.png`;
  try {
    const page = await OpenEditor();
    page.on("request", (request) => /^http.*(wood|crate)/.test(request.url()) && requests.push(request.url()));
    await Enter(page, "Position X", "2");
    const rows = await Rows(page);
    const { json } = await Gltf("crate.bin");
    const refusals: [Record<string, string | Buffer>, string][] = [
      [{ "cut.glb": (await Glb()).subarray(0, 900) }, "cut.glb was not opened. It was cut short"],
      [await Textured("wood.png"), "crate.gltf was not opened. It needs wood.png. Choose the model together"],
      [await Textured(address), `It needs ${address}, and the editor fetches nothing.`],
      [{ ...(await Textured("wood.png")), "wood.png": "not a picture" }, "The browser cannot read wood.png."],
      [{ "a.gltf": JSON.stringify({ ...json, extensionsUsed: ["KHR_draco_mesh_compression"] }) }, "a Draco decoder"],
    ];
    for (const [files, message] of refusals) {
      await OpenFiles(page, files);
      expect(await Alert(page)).toContain(message);
    }
    expect([requests, await Rows(page), await ValueOf(page, "Position X")]).toEqual([[], rows, "2"]);
  } finally {
    server.close();
  }
});

TestIn("chromium")("a dropped folder opens, with the files of its subfolders", async () => {
  const files = { ...(await Textured("../old%20maps/wood.png")) };
  const folder = path.dirname(TempFile("notes.txt", ""));
  const inFolder = { "model/crate.gltf": files["crate.gltf"], "model/crate.bin": files["crate.bin"] };
  for (const [name, content] of Object.entries({ ...inFolder, "old maps/wood.png": Png, "model/wood.png": "" })) {
    fs.mkdirSync(path.dirname(path.join(folder, name)), { recursive: true });
    fs.writeFileSync(path.join(folder, name), content);
  }
  const page = await OpenEditor();
  const session = await page.createCDPSession();
  for (const type of ["dragEnter", "dragOver", "drop"] as const) {
    const data = { items: [], files: [folder], dragOperationsMask: 1 };
    await session.send("Input.dispatchDragEvent", { type, x: 400, y: 300, data });
  }
  await Shows(page, "1 texture · 1 animation");
  expect(await Rows(page)).toEqual(["Big crate", "Lamp"]);
});

test("unsaved changes are kept, or exported, before another model opens", async () => {
  const page = await OpenEditor();
  await Select(page, "Ball");
  await Press(page, "F2");
  await page.keyboard.type("Marble\n");
  await OpenFiles(page, { "crate.glb": await Glb() });
  await page.click("dialog button::-p-text(Cancel)");
  expect(await Rows(page)).toContain("Marble");

  await OpenFiles(page, { "crate.glb": await Glb() });
  const { name, bytes } = await Download(() => page.click("dialog button::-p-text(Save and open)"));
  await Shows(page, "Big crate");
  expect([name, bytes.includes('"Marble"')]).toEqual(["Still life.glb", true]);
  expect(await page.$eval("[aria-label=Undo]", (button) => button.matches(":disabled, [aria-disabled=true]"))).toBe(
    true,
  );
});

test("a material's preset goes to several objects as one step, and a broken one changes nothing", async () => {
  const page = await OpenEditor();
  const preset = await Download(() => Choose(page, "Presets", "Save material preset"));
  const Apply = (content: string | Buffer) =>
    Pick(page, () => Choose(page, "Presets", "Apply material preset"), { [preset.name]: content });
  await Select(page, "Ball");
  await Press(page, "Shift+ArrowDown");

  await Apply(preset.bytes.toString().replace(/"roughness": [\d.]+/, '"roughness": "high"'));
  await Shows(page, "Amber.preset.json was not applied. roughness: expected a number");
  await Apply(preset.bytes);
  await Shows(page, "Unsaved changes");
  expect([await ValueOf(page, "Color"), await page.$("main [role=alert]")]).toEqual(["#ff8800", null]);

  await Press(page, "Control+z");
  await Select(page, "Block");
  expect([await ValueOf(page, "Color"), await page.$eval("h1", (title) => title.textContent)]).toEqual([
    "#2f6fde",
    "Still life",
  ]);
});
