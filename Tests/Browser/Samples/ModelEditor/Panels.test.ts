import { Violations } from "../../Editor/Axe";
import { TestIn } from "../../Harness";
import { Press } from "../../Lists/Support";
import { Choose, Enter, Export, OpenEditor, Rows, Select, ValueOf } from "./Support";

test("adding, dragging in the hierarchy, editing several and deleting are undone to the same file", async () => {
  const page = await OpenEditor();
  const start = await Export(page);
  const Middle = async (name: string): Promise<[number, number]> => {
    const { x, y, height } = (await (await page.$(`[role=treeitem] ::-p-text(${name})`))!.boundingBox())!;
    return [x + 10, y + height / 2];
  };

  await Choose(page, "Add", "Sphere");
  await page.mouse.move(...(await Middle("Sphere")));
  await page.mouse.down();
  await page.mouse.move(...(await Middle("Exhibits")), { steps: 4 });
  await page.mouse.up();
  expect([await Rows(page, "[aria-level='2']"), await ValueOf(page, "Position Y")]).toEqual([
    ["Knot", "Ball", "Block", "Sphere"],
    "-0.16",
  ]);

  await Select(page, "Knot");
  await Press(page, "Shift+ArrowDown");
  await Enter(page, "Roughness", "0.9");
  await Select(page, "Plinth");
  await Enter(page, "Name", "Base");
  await Select(page, "Sun");
  await Press(page, "Control+d", "Delete");
  expect((await Rows(page)).join()).toBe("Base,Exhibits,Knot,Ball,Block,Sphere,Sun,Rim light,Camera");
  const { materials } = (await Export(page)).json;
  expect(materials.map((each: any) => each.pbrMetallicRoughness.roughnessFactor)).toEqual([0.5, 0.9, 0.9, 0.5, 0.5]);

  await Press(page, ...Array(6).fill("Control+z"));
  expect((await Export(page)).json).toEqual(start.json);
});

TestIn("chromium").each(["light", "dark"] as const)("axe finds nothing wrong in the %s theme", async (colorScheme) => {
  expect(await Violations(await OpenEditor({ colorScheme }))).toEqual([]);
});
