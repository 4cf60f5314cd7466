import type { ISplitAreaOptions } from "lithium-ts/Layout";
import type { Page } from "puppeteer-core";
import { TestIn } from "../Harness";
import { BoxOf, Click, Frames, Hosts, Log, OpenStage, Press, type Host } from "./Stage";

/** 501 by 301, so that 500 or 300 pixels are left beside the divider. */
async function OpenSplit(options: ISplitAreaOptions, host?: Host, dir = "ltr"): Promise<Page> {
  const page = await OpenStage(host, { viewport: { width: 1000, height: 700, hasTouch: options.label === "Touch" } });
  await page.evaluate(
    (options, dir) => {
      const { Layout, MutableValue } = Lithium;
      const size = (stage.values.size = new MutableValue(100));
      const Area = (name: string) => () => (stage.log.push(name), Layout.Box(name));
      stage.container.dir = dir;
      stage.container.style.cssText = "display:flex;width:501px;height:301px";
      stage.Show(Layout.SplitArea(Area("Main"), Area("Side"), { size, initialSize: 150, ...options }));
    },
    options,
    dir,
  );
  await Frames(page);
  return page;
}

async function Drag(page: Page, dx: number, dy: number): Promise<void> {
  const box = await BoxOf(page, "[role=separator]");
  const [x, y] = [Math.floor(box.x) + 2, Math.floor(box.y) + 2];
  await page.mouse.move(x, y);
  await page.mouse.down();
  await page.mouse.move(x + dx, y + dy, { steps: 3 });
}

const Size = (page: Page): Promise<number> => page.evaluate(() => stage.values.size!.Value);

test.each([
  ["horizontal", "end", "ltr", { width: 70, height: 301 }],
  ["horizontal", "start", "ltr", { width: 130, height: 301 }],
  ["horizontal", "end", "rtl", { width: 130, height: 301 }],
  ["vertical", "end", "rtl", { width: 501, height: 80 }],
  ["vertical", "start", "ltr", { width: 501, height: 120 }],
] as const)(
  "the %s divider with the secondary area at the %s follows the pointer in %s",
  async (direction, side, dir, box) => {
    const page = await OpenSplit({ direction, side }, undefined, dir);
    await Drag(page, 30, 20);
    expect(await BoxOf(page, "Side")).toMatchObject(box);
    expect((await Log(page)).sort()).toEqual(["Main", "Side"]);
  },
);

test.each(Hosts)("in %s, a drag stops at the minimums, also far outside, and Escape undoes it", async (host) => {
  const page = await OpenSplit({ side: "start", minMainSize: 120 }, host);
  await Drag(page, 700, 0);
  expect([await Size(page), (await BoxOf(page, "Main")).width]).toEqual([380, 120]);
  await page.mouse.up();
  await Drag(page, -370, 0);
  expect(await Size(page)).toBe(48);
  await Press(page, "Escape");
  await page.mouse.up();
  expect(await Size(page)).toBe(380);
});

test("keys move the divider, and it says where it is", async () => {
  const page = await OpenSplit({});
  await Press(page, "Tab");
  const steps = {
    ArrowLeft: 110,
    "Shift+ArrowLeft": 160,
    ArrowRight: 150,
    ArrowUp: 150,
    Home: 48,
    End: 452,
    Enter: 150,
  };
  for (const [key, size] of Object.entries(steps)) {
    await Press(page, key);
    const said = await page.evaluate(() => Number(stage.Find("[role=separator]").ariaValueNow));
    expect([key, said, (await BoxOf(page, "Side")).width]).toEqual([key, size, size]);
  }
});

test("a double click goes back to the initial size", async () => {
  const page = await OpenSplit({});
  await Click(page, "[role=separator]", { count: 2 });
  expect(await Size(page)).toBe(150);
});

test("a container too small for both minimums shares its room, and the size comes back with it", async () => {
  const page = await OpenSplit({ minMainSize: 150, minSecondarySize: 50 });
  await page.evaluate(() => void (stage.container.style.width = "101px"));
  await Frames(page);
  expect([(await BoxOf(page, "Main")).width, (await BoxOf(page, "Side")).width]).toEqual([75, 25]);
  await page.evaluate(() => void (stage.container.style.width = "501px"));
  expect((await BoxOf(page, "Side")).width).toBe(100);
});

TestIn("chromium")("a finger drags the divider", async () => {
  const page = await OpenSplit({ label: "Touch" });
  const { x, y } = await BoxOf(page, "[role=separator]");
  await page.touchscreen.touchStart(x, y);
  await page.touchscreen.touchMove(x - 60, y);
  await page.touchscreen.touchEnd();
  expect(await Size(page)).toBe(160);
});
