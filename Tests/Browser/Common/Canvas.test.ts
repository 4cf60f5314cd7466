import type { Page } from "puppeteer-core";
import { TakePageErrors, TestIn } from "../Harness";
import { BoxOf, Frames, Hosts, Log, OpenStage, type Host } from "../Layout/Stage";

/** A canvas that fills its right half with `values.color`, and logs each drawing and each render of its body. */
async function OpenCanvas(host?: Host, deviceScaleFactor = 1): Promise<Page> {
  const page = await OpenStage(host, { viewport: { width: 1000, height: 700, deviceScaleFactor } });
  await page.evaluate(() => {
    const { Common, MutableValue, Utils, WithState } = Lithium;
    const color = (stage.values.color = new MutableValue("red"));
    const isShown = (stage.values.isShown = new MutableValue(true));
    const Body = () => {
      stage.log.push("render");
      return Common.Canvas((context, { Width, Height, Color }) => {
        stage.log.push(`${Width}x${Height}`);
        if (color.Value === "throw") throw new Error("No brush");
        context.translate(Width / 2, 0);
        context.fillStyle = Color(color.Value);
        context.fillRect(0, 0, Width / 2, Height);
      });
    };
    stage.container.style.width = "200px";
    stage.Show(WithState(() => Utils.If(isShown.Value, Body)));
  });
  await Frames(page);
  return page;
}

const Paint = async (page: Page, color: string): Promise<void> => {
  await page.evaluate((color) => void (stage.values.color!.Value = color), color);
  await Frames(page);
};

/** The pixel just right of the middle. */
const Pixel = (page: Page): Promise<string> =>
  page.evaluate(() => {
    const canvas = stage.Find("canvas") as HTMLCanvasElement;
    return canvas
      .getContext("2d")!
      .getImageData(canvas.width / 2 + 1, canvas.height - 1, 1, 1)
      .data.join();
  });

const PixelSize = (page: Page): Promise<number[]> =>
  page.evaluate(() => ["width", "height"].map((name) => Number(stage.Find("canvas").getAttribute(name) ?? 150)));

test.each(Hosts)("in %s, changes that it read cost one drawing and no render", async (host) => {
  const page = await OpenCanvas(host);
  expect([await Log(page), await Pixel(page)]).toEqual([["render", "200x150"], "255,0,0,255"]);
  await page.evaluate(() => ["green", "gold", "blue"].forEach((color) => (stage.values.color!.Value = color)));
  await Frames(page);
  expect([await Log(page), await Pixel(page)]).toEqual([["200x150"], "0,0,255,255"]);
  await Paint(page, "transparent");
  expect(await Pixel(page)).toBe("0,0,0,0");
});

test.each([1, 1.5, 2])("at a scale of %d it has the device's pixels, and draws in CSS pixels", async (scale) => {
  const page = await OpenCanvas(undefined, scale);
  expect([await PixelSize(page), await Pixel(page)]).toEqual([[200 * scale, 150 * scale], "255,0,0,255"]);
  expect(await BoxOf(page, "canvas")).toMatchObject({ width: 200, height: 150 });
});

TestIn("chromium")("it follows a change of scale", async () => {
  const page = await OpenCanvas();
  await page.setViewport({ width: 900, height: 700, deviceScaleFactor: 2 });
  await Frames(page);
  expect(await PixelSize(page)).toEqual([400, 300]);
});

test("it follows its size, and does no work while hidden or once removed", async () => {
  const page = await OpenCanvas();
  await page.evaluate(() => void ((stage.container.hidden = true), stage.log.splice(0)));
  await Frames(page);
  await Paint(page, "blue");
  expect(await Log(page)).toEqual([]);
  await page.evaluate(() => void ((stage.container.hidden = false), (stage.container.style.width = "100px")));
  await Frames(page);
  expect([await Log(page), await Pixel(page)]).toEqual([["100x150"], "0,0,255,255"]);
  await page.evaluate(() => void ((stage.values.color!.Value = "red"), (stage.values.isShown!.Value = false)));
  await Paint(page, "gold");
  expect(await Log(page)).toEqual([]);
});

test("a theme colour follows the theme", async () => {
  const page = await OpenCanvas();
  await Paint(page, "light-dark(red,blue)");
  await page.evaluate(() => void (stage.container.style.colorScheme = "only light"));
  await page.evaluate(() => void (stage.container.style.colorScheme = "dark"));
  await page.waitForFunction(
    () => (stage.Find("canvas") as HTMLCanvasElement).getContext("2d")!.fillStyle === "#0000ff",
  );
});

test("an error in the drawing is reported, and the next change draws again", async () => {
  const page = await OpenCanvas();
  await Paint(page, "throw");
  expect(await TakePageErrors(page)).toEqual(["No brush"]);
  await Paint(page, "blue");
  expect(await Pixel(page)).toBe("0,0,255,255");
});

test("it animates by Redraw, or by changing a value that it read", async () => {
  const page = await OpenStage();
  await page.evaluate(() => {
    const { Common, MutableValue } = Lithium;
    const tracked = (stage.values.tracked = new MutableValue(0));
    const plain = (stage.values.plain = { Value: 0 });
    stage.Show([
      Common.Canvas(() => tracked.Value < 4 && tracked.Value++),
      Common.Canvas((_, view) => ++plain.Value < 4 && view.Redraw()),
    ]);
  });
  await page.waitForFunction(() => stage.values.tracked!.Value === 4 && stage.values.plain!.Value === 4);
});

test("it fills an area of a split, and draws with the latest function", async () => {
  const page = await OpenStage();
  await page.evaluate(() => {
    const { Common, Layout, MutableValue, WithState } = Lithium;
    const name = (stage.values.name = new MutableValue("old"));
    const scene = WithState(() => {
      const { Value } = name;
      return Common.Canvas((_, { Width, Height }) => stage.log.push(`${Value} ${Width}x${Height}`));
    });
    stage.Show(Layout.SplitArea(scene, "Side", { initialSize: 199 }).WithStyle({ height: 400 }));
  });
  await Frames(page);
  await page.evaluate(() => void (stage.values.name!.Value = "new"));
  await Frames(page);
  expect(await Log(page)).toEqual(["old 800x400", "new 800x400"]);
});
