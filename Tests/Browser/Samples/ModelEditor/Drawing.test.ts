import { createHash } from "node:crypto";
import type { Page } from "puppeteer-core";
import { Glb } from "../../../Samples/ModelEditor/Models";
import { TestIn } from "../../Harness";
import { Press } from "../../Lists/Support";
import { Enter, Export, OpenEditor, OpenFiles, Rows, Select, Shows, ValueOf } from "./Support";

// Headless Firefox has no WebGL where there is no GPU.
const test = TestIn("chromium");
const Patience = 180_000;

/** Counts calls of WebGL, and keeps each picture so that it can be read. */
function Watch(): void {
  const calls: Record<string, number> = ((window as any).calls = {});
  const gl = WebGL2RenderingContext.prototype as any;
  for (const name of [
    "drawElements",
    "linkProgram",
    "createBuffer",
    "deleteBuffer",
    "createTexture",
    "deleteTexture",
  ]) {
    const original = gl[name];
    calls[name] = 0;
    gl[name] = function (...args: unknown[]) {
      calls[name]!++;
      return original.apply(this, args);
    };
  }
  const canvas = HTMLCanvasElement.prototype as any;
  const { getContext } = canvas;
  canvas.getContext = function (type: string, options: object) {
    return getContext.call(this, type, { ...options, preserveDrawingBuffer: true });
  };
}

async function Open(): Promise<Page> {
  const beforeLoad = (page: Page) => (page.setDefaultTimeout(Patience), page.evaluateOnNewDocument(Watch));
  return OpenEditor({ beforeLoad });
}

const Frames = (page: Page) =>
  page.evaluate(() => new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(done))));

async function Picture(page: Page): Promise<string> {
  await Frames(page);
  return createHash("sha1")
    .update(await page.$eval("canvas", (canvas) => canvas.toDataURL()))
    .digest("hex");
}

/** The strongest channel in the middle of the view. */
async function Hue(page: Page): Promise<string> {
  await Frames(page);
  return page.$eval("canvas", (canvas) => {
    const context = new OffscreenCanvas(1, 1).getContext("2d")!;
    context.drawImage(canvas, -canvas.width >> 1, -canvas.height >> 1);
    const channels = [...context.getImageData(0, 0, 1, 1).data.slice(0, 3)];
    return ["red", "green", "blue"][channels.indexOf(Math.max(...channels))]!;
  });
}

async function Calls(page: Page): Promise<Record<string, number>> {
  await Frames(page);
  return page.evaluate(() => (window as any).calls);
}

test(
  "a colour, a rotation and a light change the pixels, undo brings them back, and the export opens with the edits",
  async () => {
    const page = await Open();
    await OpenFiles(page, { "crate.glb": await Glb() });
    await page.click("canvas");
    expect([await Rows(page, "[aria-selected=true]"), await Hue(page)]).toEqual([["Big crate"], "red"]);
    // The pictures are then of the model alone, whatever is selected.
    await page.click("[aria-label='Guides']");
    const pictures = [await Picture(page)];
    const { linkProgram } = await Calls(page);

    await Enter(page, "Color", "#2255dd");
    expect(await Hue(page)).toBe("blue");
    pictures.push(await Picture(page));
    await Enter(page, "Rotation Y", "30");
    pictures.push(await Picture(page));
    await Select(page, "Lamp");
    await Enter(page, "Intensity", "40");
    pictures.push(await Picture(page));
    expect(new Set(pictures).size).toBe(4);
    expect((await Calls(page)).linkProgram).toBe(linkProgram);

    for (const picture of pictures.slice(0, -1).reverse()) {
      await Press(page, "Control+z");
      expect(await Picture(page)).toBe(picture);
    }
    expect(await page.$eval("h1", (title) => title.textContent)).toBe("crate");
    await Press(page, "Control+Shift+z", "Control+Shift+z", "Control+Shift+z");
    expect(await Picture(page)).toBe(pictures[3]);

    const { name, bytes, json } = await Export(page);
    expect([name, json.animations[0].name]).toEqual(["crate.glb", "Slide"]);
    await OpenFiles(page, { "edited.glb": bytes });
    expect(await Hue(page)).toBe("blue");
    await Select(page, "Big crate");
    expect([await ValueOf(page, "Color"), parseFloat(await ValueOf(page, "Rotation Y"))]).toEqual(["#2255dd", 30]);
    await Select(page, "Lamp");
    expect(await ValueOf(page, "Intensity")).toBe("40");
  },
  Patience,
);

test(
  "the view takes a dropped material, draws only after a change, a drag orbits or moves, and a closed model leaves nothing on the GPU",
  async () => {
    const page = await Open();
    await page.hover("[role=option] ::-p-text(Cobalt)");
    await page.mouse.down();
    await page.hover("[aria-label=View]");
    await page.mouse.up();
    await Shows(page, "3 materials");
    await Press(page, "Control+z");

    await OpenFiles(page, { "crate.glb": await Glb() });
    const [picture, calls] = [await Picture(page), await Calls(page)];

    const { x, y, width, height } = (await (await page.$("canvas"))!.boundingBox())!;
    await page.mouse.move(x + width / 2, y + height / 2);
    await Frames(page);
    expect(await Calls(page)).toEqual(calls);
    await page.mouse.down();
    await page.mouse.move(x + width / 2 + 10, y + height / 2);
    await page.mouse.up();
    expect(await Picture(page)).not.toBe(picture);
    expect(await Rows(page, "[aria-selected=true]")).toEqual([]);

    // The handle in the middle moves the object in the plane of the view.
    await Select(page, "Big crate");
    await Frames(page);
    await page.mouse.move(x + width / 2, y + height / 2);
    await page.mouse.down();
    await page.mouse.move(x + width / 2, y + height / 2 - 40, { steps: 2 });
    await page.mouse.up();
    await page.waitForFunction(() => +document.querySelector<HTMLInputElement>("[aria-label='Position Y']")!.value > 0);
    await Press(page, "Control+z");
    expect([await ValueOf(page, "Position Y"), await Rows(page, "[aria-selected=true]")]).toEqual(["0", ["Big crate"]]);

    const HeldAfterOpening = async () => {
      await OpenFiles(page, { "crate.glb": await Glb() });
      await Select(page, "Big crate");
      const calls = await Calls(page);
      return [calls.createBuffer! - calls.deleteBuffer!, calls.createTexture! - calls.deleteTexture!];
    };
    expect(await HeldAfterOpening()).toEqual(await HeldAfterOpening());
  },
  Patience,
);
