import type { Page } from "puppeteer-core";
import { Violations } from "../Editor/Axe";
import { Frames } from "../Fields/Support";
import { Download, OpenSample } from "../Harness";
import { Press } from "../Layout/Stage";

declare const sprites: { count: number; size: number };

/** Opens the sample in a pause. It counts the sprites of each picture, and leaves most of them out, to save time. */
async function Open(): Promise<Page> {
  const page = await OpenSample("ParticleEditor", { viewport: { width: 1000, height: 720 } });
  await page.evaluate(() => {
    const sprites = { count: 0, size: 0 };
    const { prototype } = CanvasRenderingContext2D as any;
    const { drawImage, fillRect } = prototype;
    prototype.fillRect = function (...box: number[]) {
      Object.assign(sprites, { count: 0, size: 0 });
      fillRect.apply(this, box);
    };
    prototype.drawImage = function (...given: any[]) {
      sprites.size += given[7];
      if (sprites.count++ % 10 === 0) drawImage.apply(this, given);
    };
    Object.assign(window, { sprites });
  });
  await page.waitForFunction(() => sprites.count > 2900);
  await Press(page, "p");
  await Frames(page, 3);
  return page;
}

async function Choose(page: Page, ...labels: string[]): Promise<void> {
  for (const label of labels) {
    await page.$$eval(
      "[role^=menuitem]",
      (items, label) => (items.findLast((item) => item.textContent.startsWith(label)) as HTMLElement).click(),
      label,
    );
  }
}

const Shows = (page: Page, text: string) =>
  page.waitForFunction((text) => document.body.textContent.includes(text), {}, text);

/** Waits until the stage has more blue in it than red, or less. */
const Turns = (page: Page, color: "red" | "blue") =>
  page.waitForFunction(
    (color) => {
      const canvas = document.querySelector("canvas")!;
      const { data } = canvas.getContext("2d")!.getImageData(0, 0, canvas.width, canvas.height);
      let [red, blue] = [0, 0];
      for (let i = 0; i < data.length; i += 4) [red, blue] = [red + data[i]! - 0x0b, blue + data[i + 2]! - 0x10];
      return color === "red" ? red > 1.5 * blue : blue > 1.5 * red;
    },
    {},
    color,
  );

test("a curve sizes thousands of particles, a preset recolours them, and each is one step to undo", async () => {
  const page = await Open();
  const size = await page.evaluate(() => sprites.size);
  await page.focus("[role=application]");
  await Press(page, "Home", "PageDown", "Shift+ArrowDown");
  await page.waitForFunction((size) => sprites.size < 0.98 * size, {}, size);
  expect(await Violations(page)).toEqual([]);
  await Turns(page, "red");
  await Choose(page, "Presets", "Fountain");
  await Turns(page, "blue");
  await Press(page, "Control+z", "Control+z");
  await page.waitForFunction((size) => sprites.size === size, {}, size);
  await Turns(page, "red");
  expect(await page.$eval("h1", (title) => title.textContent)).toBe("Campfire");
});

test("while its panel is closed the stage draws nothing, and asks for no frame", async () => {
  const page = await Open();
  await Press(page, "p");
  await Choose(page, "Window", "Stage");
  await Frames(page, 5);
  const work = await page.evaluate(async () => {
    const ask = window.requestAnimationFrame;
    let frames = (sprites.count = 0);
    window.requestAnimationFrame = (callback) => (frames++, ask(callback));
    for (let frame = 0; frame < 10; frame++) await new Promise(ask);
    return [frames, sprites.count];
  });
  expect(work).toEqual([0, 0]);
  await Choose(page, "Window", "Stage");
  await page.waitForFunction(() => sprites.count > 2900);
});

test("a saved effect opens again, and a damaged one says why not", async () => {
  const page = await Open();
  const Drop = (name: string, text: string) =>
    page.evaluate(
      (name, text) => {
        const dataTransfer = { types: ["Files"], files: [new File([text], name)] };
        const event = new Event("drop", { bubbles: true, cancelable: true });
        document.querySelector("header")!.dispatchEvent(Object.assign(event, { dataTransfer }));
      },
      name,
      text,
    );
  const { name, bytes } = await Download(() => Press(page, "Control+s"));
  expect(name).toBe("Campfire.effect.json");
  const text = Buffer.from(bytes).toString();
  await Drop("Broken.json", text.replace("3000", '"many"'));
  await Shows(page, "Broken.json was not opened. count: expected a number");
  await Choose(page, "Presets", "Fountain");
  await Turns(page, "blue");
  await Drop(name, text);
  await Turns(page, "red");
  expect(await page.$eval("h1", (title) => title.textContent)).toBe("Campfire");
});
