import type { Page } from "puppeteer-core";
import type { IRoot } from "lithium-ts/Runtime";
import { OpenPage, TestIn } from "../Harness";

declare const heard: string[];
declare const root: IRoot;

const Take = (page: Page) => page.evaluate(() => heard.splice(0));

async function Open(options?: Parameters<typeof OpenPage>[0]): Promise<Page> {
  const page = await OpenPage(options);
  await page.evaluate(() => void Object.assign(window, { heard: [] }));
  return page;
}

describe("OnDrag", () => {
  async function OpenHandle(options?: Parameters<typeof OpenPage>[0]): Promise<Page> {
    const page = await Open(options);
    await page.evaluate(() => {
      const { Layout, Mount, Utils } = Lithium;
      const drag = Utils.OnDrag({
        onStart: () => heard.push("start"),
        onMove: ({ TotalX, TotalY }) => heard.at(-1) === `${TotalX},${TotalY}` || heard.push(`${TotalX},${TotalY}`),
        onEnd: ({ IsCancelled, TotalX }) => heard.push(`${IsCancelled ? "cancel" : "end"} ${TotalX}`),
      });
      const body = document.querySelector("iframe")?.contentDocument!.body ?? document.body;
      const handle = Layout.Box().WithStyle({ width: 99, height: 99 }).Manipulate(drag);
      Object.assign(window, { root: Mount([handle, Layout.Box().WithStyle({ height: 3000 })], body) });
    });
    return page;
  }

  async function BeginDrag(page: Page): Promise<Page> {
    await page.mouse.move(50, 50);
    await page.mouse.down();
    await page.mouse.move(60, 50);
    return page;
  }

  test.each([
    ["its element", ""],
    ["its window, an iframe", "<iframe></iframe>"],
  ])("goes on outside %s, and ends there", async (_, body) => {
    const page = await BeginDrag(await OpenHandle({ body }));
    await page.mouse.move(650, 450);
    await page.mouse.up();
    await page.mouse.move(55, 55);
    expect(await Take(page)).toEqual(["start", "10,0", "600,400", "end 600"]);
  });

  // Firefox's driver refuses to move the pointer out of the viewport.
  TestIn("chromium")("goes on outside the browser's window", async () => {
    const page = await BeginDrag(await OpenHandle());
    await page.mouse.move(-50, 1050);
    await page.mouse.up();
    expect(await Take(page)).toEqual(["start", "10,0", "-100,1000", "end -100"]);
  });

  TestIn("chromium")("follows a touch instead of scrolling, and ends cleanly when that is cancelled", async () => {
    const page = await OpenHandle({ viewport: { width: 400, height: 400, hasTouch: true } });
    await page.evaluate(() => new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(done))));
    const session = await page.createCDPSession();
    for (const type of ["touchEnd", "touchCancel"] as const) {
      await session.send("Input.dispatchTouchEvent", { type: "touchStart", touchPoints: [{ x: 50, y: 90 }] });
      await session.send("Input.dispatchTouchEvent", { type: "touchMove", touchPoints: [{ x: 55, y: 10 }] });
      await session.send("Input.dispatchTouchEvent", { type, touchPoints: [] });
      await page.waitForFunction(() => /end|cancel/.test(heard.join()));
      expect(await Take(page)).toEqual(["start", "5,-80", type === "touchEnd" ? "end 5" : "cancel 5"]);
    }
  });

  test("is cancelled by Escape, and can start again", async () => {
    const page = await BeginDrag(await OpenHandle());
    await page.keyboard.press("Escape");
    await page.mouse.move(70, 50);
    await page.mouse.up();
    await BeginDrag(page);
    await page.mouse.up();
    expect(await Take(page)).toEqual(["start", "10,0", "cancel 10", "start", "10,0", "end 10"]);
  });

  test("calls nothing more once its element has gone", async () => {
    const page = await BeginDrag(await OpenHandle());
    await page.evaluate(() => root.Update(null));
    await page.mouse.move(70, 50);
    await page.mouse.up();
    expect(await Take(page)).toEqual(["start", "10,0"]);
  });
});

test.each(["", "<iframe></iframe>"])(
  "OnSize hears the first size and each change, until dropped (%s)",
  async (body) => {
    const page = await Open({ body });
    await page.evaluate(async () => {
      const { Layout, Mount, Utils } = Lithium;
      const view = document.querySelector("iframe")?.contentWindow ?? window;
      const root = Mount(null, view.document.body);
      for (const width of [10, 10, 20, 30]) {
        const listener = width < 30 && Utils.OnSize(({ Width, Height }) => heard.push(`${Width}x${Height}`));
        root.Update(Layout.Box().WithStyle({ width, height: 5, padding: 3 }).Manipulate(listener));
        for (let i = 0; i < 2; i++) await new Promise((done) => view.requestAnimationFrame(done));
      }
    });
    expect(await Take(page)).toEqual(["10x5", "20x5"]);
  },
);

test.each(["the page", "an open shadow root", "a closed shadow root"])(
  "OnKey leaves typing alone, but hears other keys, in %s",
  async (where) => {
    const page = await Open();
    const input = await page.evaluateHandle((where) => {
      const { Common, Layout, Mount, Utils } = Lithium;
      const mode = where.includes("open") ? "open" : "closed";
      const container = where === "the page" ? document.body : document.body.attachShadow({ mode });
      const Hear = (event: KeyboardEvent) => heard.push(event.key);
      const panel = Layout.Box(Common.Element("input"), Common.Element("button"));
      const keys = [Utils.OnKey(["a", "Backspace", "F2"], Hear), Utils.OnKey("g", Hear, { global: true })];
      Mount(panel.Manipulate(...keys), container);
      return container.querySelector("input")!;
    }, where);
    await input.focus();
    for (const key of ["a", "g", "x", "Backspace", "F2"] as const) await page.keyboard.press(key);
    expect([await input.evaluate(({ value }) => value), await Take(page)]).toEqual(["ag", ["F2"]]);
    for (const key of ["Tab", "a", "g"] as const) await page.keyboard.press(key);
    expect(await Take(page)).toEqual(["a", "g"]);
  },
);

test.each(["the page", "a closed shadow root"])(
  "OnClickOutside counts portal content, and a press that began inside, as inside, in %s",
  async (where) => {
    const page = await Open();
    await page.evaluate((where) => {
      const { Common, Layout, Mount, Portals, Remember, Utils, WithState } = Lithium;
      const link = new Portals.Link();
      const Band = (onClick: (event: Event) => unknown) => Common.Element("div", { onClick, style: { height: 100 } });
      // It is replaced by its own click, so by the time that bubbles its target has left the page.
      const fleeting = WithState(() => {
        const count = Remember(0);
        return Band(() => count.Value++).Id(count.Value);
      });
      const owner = Layout.Box(fleeting, Portals.Portal(fleeting, link));
      Mount(
        [
          owner.Manipulate(Utils.OnClickOutside(() => heard.push("outside"))),
          Portals.Anchor(link),
          Band((event) => event.stopPropagation()),
        ],
        where === "the page" ? document.body : document.body.attachShadow({ mode: "closed" }),
      );
    }, where);
    await page.mouse.click(50, 150);
    await page.mouse.click(50, 50);
    await page.mouse.down();
    await page.mouse.move(50, 250);
    await page.mouse.up();
    expect(await Take(page)).toEqual([]);
    await page.mouse.click(50, 250);
    expect(await Take(page)).toEqual(["outside"]);
  },
);
