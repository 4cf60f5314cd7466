import type { Page } from "puppeteer-core";
import { OpenSample, TestIn } from "../Harness";
import { Press } from "../Lists/Support";
import { Shows, WithoutWebGL } from "./ModelEditor/Support";

const Color = "input[type=text][aria-label=Color]";

/** Waits until the view's bright pixels are mostly red (0) or blue (2). */
const Turns = (page: Page, channel: 0 | 2) =>
  page.waitForFunction(
    (channel) => {
      // A frame's picture can be read only in that frame, which is where this runs.
      const context = new OffscreenCanvas(16, 16).getContext("2d")!;
      context.drawImage(document.querySelector("canvas")!, 0, 0, 16, 16);
      const { data } = context.getImageData(0, 0, 16, 16);
      return data.some((value, i) => i % 4 === channel && value > 80 + data[i + 2 - 2 * channel]!);
    },
    { polling: "raf", timeout: 60_000 },
    channel,
  );

TestIn("chromium")(
  "a colour that is typed in the panel shows in the scene, and undo takes it back",
  async () => {
    const page = await OpenSample("ThreeTuning", { viewport: { width: 480, height: 400 } });
    await Turns(page, 0);
    await page.click(Color);
    await Press(page, "Control+a");
    await page.keyboard.type("#03f\n");
    await Turns(page, 2);
    await Press(page, "Control+z");
    await Turns(page, 0);
  },
  120_000,
);

test("with no WebGL it says so, and the panel shows the material's colour", async () => {
  const page = await OpenSample("ThreeTuning", { beforeLoad: WithoutWebGL });
  await Shows(page, "no WebGL 2");
  expect(await page.$eval(Color, (input) => (input as HTMLInputElement).value)).toBe("#ff8800");
});
