import type { Page } from "puppeteer-core";
import { Violations } from "../Editor/Axe";
import { BoxOf, Click, Focused, Frames, Hover, Log, Press } from "../Layout/Stage";
import { Drag, Hold, OpenDrags } from "./Support";

/** A grid of three columns, with a tree, an empty list and a field that take its tiles. */
async function Open(count: number, dir = "ltr"): Promise<Page> {
  const page = await OpenDrags("the document", { body: "<main><h1 hidden>Assets</h1></main>" });
  await page.evaluate(
    (count, dir) => {
      const { Fields, Layout, MutableList, MutableValue, Styling } = Lithium;
      document.querySelector("main")!.append(Object.assign(stage.container, { dir }));
      const tiles = new MutableList(Array.from({ length: count }, (_, index) => `T${index}`));
      const [selection, held] = [new MutableValue<string[]>([]), new MutableValue<string | null>(null)];
      stage.values = { selection, held, tiles: { Value: tiles } };
      const { type } = drags;
      const onDrop = (items: readonly string[], { Target, Index }: { Target?: string; Index: number }) =>
        stage.log.push(`${items}>${Target ?? Index}`);
      const size = { flex: "none", width: 330, height: 250 };
      const grid = { label: "Tiles", tileWidth: 100, tileHeight: 100, selection, reorderable: true, dragType: type };
      stage.Show(
        Layout.Row(
          Layout.GridView(tiles, String, String, { ...grid, selectionMode: "multiple" }).WithStyle(size),
          Layout.TreeView(["Group", "Lamp"], String, (name) => (name === "Group" ? ["Crate"] : null), String, {
            label: "Scene",
            dropType: type,
            dropPosition: "on",
            canDrop: (_, { Target }) => Target !== "Group",
            onDrop,
          }).WithStyle({ ...size, width: 200 }),
          Layout.ListView<string, string, string>([], String, String, {
            empty: "Empty",
            dropType: type,
            onDrop,
          }).WithStyle({ width: 150 }),
          Fields.ObjectField(held, { label: "Held", choices: tiles, dragType: type }).WithStyle({ width: 250 }),
        ).WithClasses(Styling.Surface()),
      );
    },
    count,
    dir,
  );
  return page;
}

const Tiles = (page: Page) => page.evaluate(() => [...stage.values.tiles!.Value].join(" "));
const Value = (page: Page, name: string) => page.evaluate((name) => stage.values[name]!.Value, name);

test("tiles are dropped on a row under a closed one, in an empty list, and on a field", async () => {
  const page = await Open(6);
  await page.evaluate(() => void (stage.values.selection!.Value = ["T4", "T1"]));
  await Hold(page, "T4", "Group");
  await page.waitForFunction(() => stage.container.textContent.includes("Crate"));
  await Hover(page, "Crate");
  await page.mouse.up();
  expect(await Focused(page)).toBe("Crate");
  await Drag(page, "T0", "Group");
  await Drag(page, "T0", "Empty");
  await Drag(page, "T1", "[role=combobox]");
  expect(await Value(page, "held")).toBe(null);
  await Drag(page, "T2", "[role=combobox]");
  expect([await Log(page), await Value(page, "held")]).toEqual([["T1,T4>Crate", "T0>0"], "T2"]);
  expect([await Value(page, "selection"), await Tiles(page)]).toEqual([["T4", "T1"], "T0 T1 T2 T3 T4 T5"]);
});

test.each(["ltr", "rtl"])("%s, a tile goes to the side of another that the pointer is on", async (dir) => {
  const page = await Open(5, dir);
  const onwards = dir === "ltr" ? 1 : -1;
  const { x, y } = await BoxOf(page, "T3");
  await Drag(page, "T0", [x + 30 * onwards, y]);
  expect(await Tiles(page)).toBe("T1 T2 T3 T0 T4");
  await Drag(page, "T4", [x - 30 * onwards, y]);
  expect(await Tiles(page)).toBe("T1 T2 T3 T4 T0");
  await Drag(page, "T1", [x + 220 * onwards, y]);
  expect(await Tiles(page)).toBe("T2 T3 T4 T0 T1");
  await Click(page, "T2");
  await page.mouse.click(x + 220 * onwards, y);
  expect(await Value(page, "selection")).toEqual([]);
});

test("of 300,000 tiles few are in the DOM, the last can be reached, and the first in view stays at a resize", async () => {
  const page = await Open(300_000);
  await Click(page, "T1");
  await Press(page, "ArrowDown", "PageDown");
  expect(await Focused(page)).toBe("T10");
  await Press(page, "End");
  expect([await Focused(page), Math.round((await BoxOf(page, ":focus")).bottom)]).toEqual(["T299999", 248]);
  expect((await page.$$("[aria-label=Tiles] [role=option]")).length).toBeLessThan(22);

  await page.evaluate(() => void (stage.Find("[data-scroll]").scrollTop = 4_000_000));
  await Frames(page);
  const First = () =>
    page.evaluate(() =>
      Number(
        document.elementFromPoint(50, 4)!.closest("[role=option]")?.textContent.slice(1) ??
          document.elementFromPoint(50, 10)!.textContent.slice(1),
      ),
    );
  const before = await First();
  await page.evaluate(() => void (stage.Find("[data-scroll]").parentElement!.style.width = "530px"));
  await Frames(page);
  expect(await First()).toBe(before - (before % 5));
});

test("a field's picker searches as one types, and axe-core finds nothing in it or in the views", async () => {
  const page = await Open(500);
  await Click(page, "T1");
  await page.focus("[role=combobox]");
  await page.keyboard.type("t49");
  await Press(page, "ArrowDown");
  expect(await Violations(page, "main")).toEqual([]);
  await Press(page, "Enter");
  expect([await Value(page, "held"), await Focused(page)]).toEqual(["T490", "Held"]);
  await Press(page, "Enter");
  await page.evaluate(() => void (stage.Find("[popover] [role=listbox]").scrollTop = 1e5));
  await page.waitForFunction(() => stage.container.querySelectorAll("[popover] [role=option]").length > 100);
  await Press(page, "Escape", "Delete");
  expect(await Value(page, "held")).toBe(null);
});
