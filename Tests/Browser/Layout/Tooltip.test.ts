import type { Page } from "puppeteer-core";
import { Click, Focused, Frames, Hover, OpenStage, Overlays, Press, WaitForOverlays } from "./Stage";

async function OpenTooltips(): Promise<Page> {
  const page = await OpenStage();
  await page.evaluate(() => {
    const { Common, Layout } = Lithium;
    const menu = Layout.MenuButton("Menu", [{ label: "Item" }]);
    const disabled = Common.Button(() => {}, "Off", { disabled: true });
    const anchors = [stage.Button("Anchor"), menu, disabled];
    stage.Show(Layout.Row(...anchors.map((anchor) => Layout.Tooltip(anchor, "Hint", { delay: 1 }))));
  });
  return page;
}

test("the keyboard's focus shows it as the anchor's description, and takes it along", async () => {
  const page = await OpenTooltips();
  await Press(page, "Tab", "Tab");
  expect([await Overlays(page), await Focused(page)]).toEqual([["tooltip"], "Menu"]);
  const described = await page.evaluate(() => stage.Find(`[aria-describedby=${stage.Find("Hint").id}]`).textContent);
  expect(described).toBe("Menu");
});

test.each(["Anchor", "Off"])("the pointer shows it on %s until it leaves", async (anchor) => {
  const page = await OpenTooltips();
  await Hover(page, anchor);
  await WaitForOverlays(page, 1);
  await page.mouse.move(500, 500);
  await WaitForOverlays(page, 0);
});

test("a press hides it, and it never covers its anchor's menu", async () => {
  const page = await OpenTooltips();
  await Hover(page, "Menu");
  await WaitForOverlays(page, 1);
  await Click(page, "Menu");
  await Frames(page);
  expect(await Overlays(page)).toEqual(["menu"]);
});

test("Escape hides one that the pointer showed, wherever the focus is", async () => {
  const page = await OpenTooltips();
  await Hover(page, "Anchor");
  await WaitForOverlays(page, 1);
  await Press(page, "Escape");
  expect(await Overlays(page)).toEqual([]);
});

test("it stays while either the focus or the pointer is on its anchor", async () => {
  const page = await OpenTooltips();
  const Wait = () => page.evaluate(() => new Promise((done) => setTimeout(done, 400)));
  await Press(page, "Tab");
  await Hover(page, "Anchor");
  await page.mouse.move(500, 500);
  await Wait();
  expect(await Overlays(page)).toEqual(["tooltip"]);
  await Hover(page, "Anchor");
  await page.evaluate(() => document.body.appendChild(document.createElement("input")).focus());
  await Wait();
  expect(await Overlays(page)).toEqual(["tooltip"]);
  await page.mouse.move(500, 500);
  await WaitForOverlays(page, 0);
});
