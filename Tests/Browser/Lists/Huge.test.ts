// More rows than a browser's tallest element holds.
import type { Page } from "puppeteer-core";
import { Carry, ClickRow, OpenView, Press } from "./Support";

/** How far down the rows the view begins. Rows must follow each other with no gap. */
const Top = (page: Page): Promise<number> =>
  page.evaluate(async () => {
    await view.Settle();
    const { ToLocal } = Lithium.Utils.SpaceOf(view.Scroller());
    const tops = view.Rows().flatMap((row) => {
      const { Y } = ToLocal(Lithium.Utils.BoundsOf(row));
      return Y > -24 && Y < 240 ? Number(row.textContent) * 24 - Y : [];
    });
    if (tops.length < 10 || Math.max(...tops) - Math.min(...tops) > 1) throw new Error(`Rows begin at ${tops}.`);
    return Math.round(tops[0]!) || 0;
  });

const ScrollBy = (page: Page, distance: number) =>
  page.evaluate((distance) => void (view.Scroller().scrollTop += distance), distance);

test.each([
  [600_000, 3, 1],
  [1_500_000, 1, 2],
])("%d rows, at %d device pixels to one and a zoom of %d, can all be reached", async (count, density, zoom) => {
  const page = await OpenView({ count }, { viewport: { width: 700, height: 500, deviceScaleFactor: density } });
  await page.evaluate((zoom) => (view.host.style.zoom = `${zoom}`), zoom);
  const end = count * 24 - 240;
  expect(await Top(page)).toBe(0);
  await ScrollBy(page, 1e9);
  expect(Math.abs((await Top(page)) - end)).toBeLessThanOrEqual(1);

  // The scroll bar stands for the whole, and a small move goes just as far as in a short list.
  await page.evaluate(() => (view.Scroller().scrollTop /= 2));
  const middle = await Top(page);
  expect(middle / end).toBeCloseTo(0.5, 3);
  await ScrollBy(page, 96);
  expect(await Top(page)).toBe(middle + 96);

  // Small moves alone reach the first row.
  await page.evaluate(() => view.handle.ScrollTo("1500", { align: "start" }));
  expect(await Top(page)).toBe(36_000);
  await page.evaluate(() => {
    for (let i = 0; i < 40; i++) {
      view.Scroller().scrollTop -= 900;
      view.Scroller().dispatchEvent(new Event("scroll"));
    }
  });
  expect(await Top(page)).toBe(0);

  await page.evaluate(() => view.handle.Focus());
  await Press(page, "End");
  expect(await page.evaluate(() => view.Focused())).toBe(`${count - 1}`);
  expect(Math.abs((await Top(page)) - end)).toBeLessThanOrEqual(1);
});

test("deep in a huge list, a row is dropped where it is aimed, and the focus brings its row back", async () => {
  const page = await OpenView({ count: 500_000, options: { reorderable: true } });
  await page.evaluate(() => view.handle.ScrollTo("400000", { align: "start" }));
  await Top(page);
  await Carry(page, "400002", 150, 5 * 24 + 20);
  await page.mouse.up();
  expect(await page.evaluate(() => view.items.ToArray()[400_005]!.name)).toBe("400002");

  await ClickRow(page, "400006");
  await ScrollBy(page, -3e6);
  expect(await Top(page)).toBeLessThan(6e6);
  await page.evaluate(() => view.Row("400006").scrollIntoView({ block: "center" }));
  await page.waitForFunction(() => ["400006", "400007"].every((name) => view.InView().some(([n]) => n === name)));
});
