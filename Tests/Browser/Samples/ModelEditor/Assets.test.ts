import type { Page } from "puppeteer-core";
import { Violations } from "../../Editor/Axe";
import { Press } from "../../Lists/Support";
import { Export, OpenEditor, Select, Shows } from "./Support";

const Tile = (name: string) => `[aria-label=Assets] [role=option] ::-p-text(${name})`;
const Slot = (label: string) => `[role=combobox][aria-label='${label}']`;
const TextOf = (page: Page, selector: string) => page.$eval(selector, (element) => element.textContent);

async function Drag(page: Page, asset: string, target: string): Promise<void> {
  await page.hover(Tile(asset));
  await page.mouse.down();
  await page.hover(target);
  await page.mouse.up();
}

test("assets are dropped on a row and on fields, are exported, and are undone to the same file", async () => {
  const page = await OpenEditor();
  const before = await Export(page);
  await Drag(page, "Cobalt", "[role=treeitem] ::-p-text(Ball)");
  await Drag(page, "Cobalt", "[role=treeitem] ::-p-text(Sun)");
  await Drag(page, "Checks", Slot("Uses material"));
  await Drag(page, "Slate", Slot("Uses material"));
  await Drag(page, "Checks", Slot("Normal map"));
  await Shows(page, "2 materials · 1 texture");
  expect(await Violations(page)).toEqual([]);

  const { json } = await Export(page);
  const MaterialOf = (name: string) =>
    json.materials[json.meshes[json.nodes.find((node: any) => node.name === name).mesh].primitives[0].material];
  expect([MaterialOf("Ball").name, MaterialOf("Knot").name]).toEqual(["Cobalt", "Slate"]);
  expect(json.textures[MaterialOf("Knot").normalTexture.index].name).toBe("Checks");
  await Press(page, "Control+z", "Control+z", "Control+z");
  expect((await Export(page)).bytes.equals(before.bytes)).toBe(true);
});

test("by keyboard a material goes to the view's selection, and the table shows it, renames and selects", async () => {
  const page = await OpenEditor();
  await Select(page, "Block");
  await page.click(Tile("Amber"));
  await Press(page, "Delete", "Alt+Enter");
  for (let i = 0; i < 4 && !(await page.$("canvas[data-drop-state=over]")); i++) await Press(page, "Tab");
  await Press(page, "Enter");
  expect(await TextOf(page, Slot("Uses material"))).toBe("Amber");

  await page.click("[role=tab]::-p-text(Objects)");
  await page.click("[role=gridcell]::-p-text(Plinth)");
  await page.keyboard.type("Base\n");
  await page.waitForSelector("[role=treeitem] ::-p-text(Base)");
  expect(await TextOf(page, "[aria-rowindex='4']")).toMatch(/^KnotMeshAmber/);
  expect(await Violations(page)).toEqual([]);
  await Press(page, "Control+z");
  await page.waitForSelector("[role=treeitem] ::-p-text(Plinth)");
});
