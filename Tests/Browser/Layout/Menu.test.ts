import type { Page } from "puppeteer-core";
import {
  BoxOf,
  Click,
  Focused,
  Hosts,
  Hover,
  Log,
  OpenStage,
  Overlays,
  Press,
  WaitForOverlays,
  type Host,
} from "./Stage";

async function OpenMenuBar(host?: Host, dir = "ltr"): Promise<Page> {
  const page = await OpenStage(host);
  await page.evaluate((dir) => {
    const { Common, Layout, MutableValue } = Lithium;
    const Item = (label: string, shortcut?: string) => ({ label, shortcut, onSelect: () => stage.log.push(label) });
    const open = new MutableValue(false);
    stage.container.dir = dir;
    stage.Show([
      Layout.Toolbar([
        Layout.MenuButton("File", [
          Item("New"),
          { label: "Recent", items: [Item("Harbour"), Item("Forest"), Item("Desert"), Item("Moon", "Ctrl+M")] },
          { ...Item("Save", "Ctrl+Y"), disabled: true },
          { label: "Settings", onSelect: () => (open.Value = true) },
          Item("Erase", "Delete"),
        ]),
        Layout.MenuButton("Edit", [Item("Undo", "Ctrl+Z")]),
      ]),
      Common.Element("input", { "aria-label": "Name" }),
      Layout.Dialog("Title", stage.Button("Fine"), { open }),
    ]);
  }, dir);
  return page;
}

test.each([
  ["Enter", "New"],
  ["Space", "New"],
  ["ArrowDown", "New"],
  ["ArrowUp", "Erase"],
  ["Enter ArrowUp", "Erase"],
  ["Enter End ArrowDown", "New"],
  ["Enter End Home", "New"],
  ["Enter s", "Save"],
  ["Enter s s", "Settings"],
  ["Enter s Enter", "Save"],
  ["Enter r ArrowRight", "Harbour"],
  ["Enter r ArrowRight ArrowUp", "Moon"],
  ["Enter r ArrowRight ArrowLeft", "Recent"],
  ["Enter ArrowRight", "Undo"],
  ["Enter ArrowLeft ArrowLeft", "New"],
  ["Enter ArrowRight Escape", "Edit"],
  ["Enter r ArrowRight ArrowRight", "Undo"],
  ["Enter r ArrowRight Tab", "Name"],
])("the keys %s lead to %s", async (keys, focused) => {
  const page = await OpenMenuBar();
  await Press(page, "Tab", ...keys.split(" "));
  expect([await Focused(page), await Log(page)]).toEqual([focused, []]);
});

test("right to left, a submenu opens to the left, by the left arrow", async () => {
  const page = await OpenMenuBar(undefined, "rtl");
  await Press(page, "Tab", "Enter", "r", "ArrowLeft");
  expect(await Focused(page)).toBe("Harbour");
  expect((await BoxOf(page, "[role=menu] [role=menu]")).right).toBeLessThan((await BoxOf(page, "Recent")).left);
});

test.each(["Enter", "Space"])("%s chooses an item once, closes every menu and gives the focus back", async (key) => {
  const page = await OpenMenuBar();
  await Press(page, "Tab", key, "ArrowDown", key, key);
  expect([await Log(page), await Overlays(page), await Focused(page)]).toEqual([["Harbour"], [], "File"]);
});

test("the pointer opens a submenu, may cut across other items to it, and leaves it by turning back", async () => {
  const page = await OpenMenuBar();
  // Time stands still, so that a slow machine is still on its way.
  await page.evaluate(
    () => void Object.assign(window, { setTimeout: (run: () => void, wait: number) => wait || queueMicrotask(run) }),
  );
  await Click(page, "File");
  await Hover(page, "Recent");
  const moon = await BoxOf(page, "Moon");
  await page.mouse.move(moon.x, moon.y, { steps: 8 });
  expect(await Focused(page)).toBe("Moon");
  await Hover(page, "Settings");
  expect([await Overlays(page), await Focused(page)]).toEqual([["menu"], "Settings"]);
});

test("a pointer that rests on another item on its way closes the submenu", async () => {
  const page = await OpenMenuBar();
  await Click(page, "File");
  await Hover(page, "Recent");
  const { x, y } = await BoxOf(page, "Recent");
  await page.mouse.move(x + 10, y + 48);
  await WaitForOverlays(page, 1);
  expect(await Focused(page)).toBe("Settings");
});

test("while one menu of a bar is open, the pointer switches to another", async () => {
  const page = await OpenMenuBar();
  await Hover(page, "Edit");
  expect(await Overlays(page)).toEqual([]);
  await Click(page, "File");
  await Hover(page, "Edit");
  expect(await Overlays(page)).toEqual(["menu"]);
  await Click(page, "Undo");
  expect([await Log(page), await Focused(page)]).toEqual([["Undo"], "Edit"]);
});

test("a menu in an iframe closes at a press in the page around it", async () => {
  const page = await OpenMenuBar("an iframe");
  await Click(page, "File");
  await page.mouse.click(900, 600);
  await WaitForOverlays(page, 0);
});

describe.each(Hosts)("in %s", (host) => {
  test("shortcuts work with the menu closed or open, but not disabled, while typing or behind a dialog", async () => {
    const page = await OpenMenuBar(host);
    await page.evaluate(() => stage.Find("File").focus());
    await Click(page, "File");
    await Press(page, "Delete");
    expect([await Log(page), await Overlays(page)]).toEqual([["Erase"], []]);
    await Press(page, "Delete", "Control+z", "Control+y");
    expect(await Log(page)).toEqual(["Erase", "Undo"]);

    await Click(page, "input");
    await Press(page, "a", "Delete", "Control+z", "Control+m");
    expect(await Log(page)).toEqual(["Moon"]);

    await Click(page, "File");
    await Click(page, "Settings");
    await Press(page, "Delete", "Escape");
    expect([await Log(page), await Focused(page)]).toEqual([[], "File"]);
  });

  test("a context menu opens at the pointer or by keys, and leaves typing alone", async () => {
    const page = await OpenStage(host);
    await page.evaluate(() => {
      const { Common, Layout } = Lithium;
      const area = Layout.Box(stage.Button("Row"), Common.Element("input")).WithStyle({ height: 300 });
      const items = [{ label: "Erase", shortcut: "Delete", onSelect: () => stage.log.push("Erase") }];
      stage.Show([Layout.ContextMenu(area, items), stage.Button("Other")]);
    });
    const row = await BoxOf(page, "Row");
    const [dx, dy] = [row.x - row.left - row.width / 2, row.y - row.top - row.height / 2];
    for (const left of [300, 100]) {
      await page.mouse.click(dx + left, dy + 200, { button: "right" });
      expect(await Overlays(page)).toEqual(["menu"]);
      expect(await BoxOf(page, "[role=menu]")).toMatchObject({ left, top: 202 });
    }
    await Click(page, "Row");
    expect(await Overlays(page)).toEqual([]);
    await Press(page, "Shift+F10");
    expect(await Focused(page)).toBe("Erase");
    await Press(page, "Enter", "Delete", "Tab", "Delete", "Tab", "Delete");
    expect(await Log(page)).toEqual(["Row", "Erase", "Erase"]);
  });
});
