import axe from "axe-core";
import { ClickCell, DragFrom, FocusOf, IsInSight, OpenTable, PointOf, Press, type ITableSetup } from "./Support";

test.each(["", "direction:rtl", "zoom:1.25"])(
  "keys reach the last of 400,000 rows under the header and pinned column (%s)",
  async (style) => {
    const page = await OpenTable({ count: 400_000, style });
    await ClickCell(page, 0, 1);
    await Press(page, "Control+End");
    const inSight = [IsInSight(page, 399_999, 24), IsInSight(page, 399_999, 0), IsInSight(page, -1, 24)];
    expect(await Promise.all(inSight)).toEqual([true, true, true]);
    expect(await page.evaluate(() => table.host.querySelectorAll("[role=gridcell]").length)).toBeLessThan(200);
    await Press(page, "PageUp", "PageUp", "Home", "Tab");
    const [row, column] = (await FocusOf(page)) as [number, number];
    expect([row < 399_990, column, await IsInSight(page, row, column)]).toEqual([true, 1, true]);
  },
);

test("a divider resizes its column and fits it, and neither sorts", async () => {
  const page = await OpenTable({ style: "zoom:1.25" });
  await page.evaluate(() => (table.items.Get(900).name = "A lamp with a name that is rather long"));
  const [x, y] = await PointOf(page, -1, 0, 0.97);
  await DragFrom(page, [x, y], [x - 50, y]);
  await page.mouse.up();
  expect(await page.evaluate(() => table.state.Value)).toEqual({ widths: { name: 80 } });
  await page.mouse.click(x - 50, y, { count: 2 });
  const fit = await page.evaluate(async () => {
    table.Scroller().scrollTop = 899 * 24;
    await table.Settle();
    const { scrollWidth, clientWidth } = table.Cell(900, 0)!;
    return [scrollWidth <= clientWidth, clientWidth < 300, table.host.querySelector("[aria-sort]")];
  });
  expect(fit).toEqual([true, true, null]);
});

test("a heading is dragged to another place, and its keys sort, move, resize and open its menu", async () => {
  const page = await OpenTable();
  const Headings = (): unknown => [0, 1, 2, 3].map((column) => table.Cell(-1, column)!.textContent).join();
  await DragFrom(page, await PointOf(page, -1, 1), await PointOf(page, -1, 3));
  await page.mouse.up();
  expect(await page.evaluate(Headings)).toBe("Name,Is on,Kind,Power");
  await Press(page, "Alt+ArrowLeft", "Shift+ArrowRight", "Enter", "Enter");
  const Heading = (): unknown => [table.Focus(), table.Cell(-1, 2)!.offsetWidth, table.Cell(0, 2)!.textContent];
  expect(await page.evaluate(Heading)).toEqual([[-1, 2], 130, "6 W"]);
  await Press(page, "Alt+ArrowDown");
  await page.click("[role=dialog] [aria-label='Is on']");
  await Press(page, "Escape");
  expect([await page.evaluate(Headings), await FocusOf(page)]).toEqual(["Name,Power,Kind,Tint", [-1, 1]]);
});

test("a row is dragged by its grip", async () => {
  const page = await OpenTable({ options: { reorderable: true } });
  const [[, from], [, to]] = [await PointOf(page, 0, 0), await PointOf(page, 2, 0)];
  await DragFrom(page, [12, from], [12, to + 8]);
  await page.mouse.up();
  expect(await page.evaluate(() => table.items.Select(({ id }) => id).slice(0, 4))).toEqual([1, 2, 0, 3]);
});

test("rows of a drag type go by their grips and by keys, and a drop on a sorted table names the item's own index", async () => {
  const page = await OpenTable({ count: 5, hasDrags: true });
  await ClickCell(page, -1, 0);
  await Press(page, "Enter");
  const [[, from], to] = [await PointOf(page, 0, 0), await PointOf(page, 3, 1)];
  await DragFrom(page, [12, from], to);
  await page.mouse.up();
  await ClickCell(page, 1, 0);
  await Press(page, "Alt+Enter", "ArrowDown", "Enter");
  expect(await page.evaluate(() => table.drops)).toEqual(["4 on 1 at 1", "3 on 1 at 1"]);
});

const tables: [string, ITableSetup][] = [
  ["a table", { scheme: "light", options: { selectionMode: "multiple", reorderable: true } }],
  ["a tree table", { scheme: "dark", isTree: true }],
];

test.each(tables)(
  "axe finds nothing in %s: at rest, with a range, an editor or a menu, and empty",
  async (_, setup) => {
    const page = await OpenTable({ count: 30, ...setup });
    await page.evaluate(axe.source);
    const Check = (): Promise<string[]> =>
      page.evaluate(async () => {
        const { violations } = await (window as unknown as { axe: typeof axe }).axe.run(table.host, {
          resultTypes: ["violations"],
        });
        return violations.map(({ id, nodes }) => `${id}: ${nodes[0]!.html} ${nodes[0]!.failureSummary}`);
      });
    expect(await Check()).toEqual([]);
    await ClickCell(page, 0, 1);
    await Press(page, "Shift+ArrowDown", "x", "Enter");
    expect(await Check()).toEqual([]);
    await Press(page, "Escape", "ArrowUp", "Enter", "Alt+ArrowDown");
    await page.evaluate(() => table.items.Clear());
    expect(await Check()).toEqual([]);
  },
);
