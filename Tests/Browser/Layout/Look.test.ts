import axe from "axe-core";
import type { Page } from "puppeteer-core";
import { OpenPage, TestIn } from "../Harness";
import { MountShowcase } from "./Showcase";
import { Press } from "./Stage";

/** Opens each overlay of the showcase in turn. */
async function EachState(page: Page, check: (state: string) => Promise<void>): Promise<void> {
  await check("at rest");
  const states = { menu: ["Enter", "ArrowDown", "Enter"], popup: ["Enter"], dialog: ["Enter"], tooltip: [] };
  for (const [id, keys] of Object.entries(states)) {
    await page.focus(`#${id}`);
    await Press(page, ...keys);
    await page.waitForSelector("[data-overlay]");
    await check(id);
    while (await page.$("[data-overlay]")) await Press(page, "Escape");
  }
}

test.each(["light", "dark"] as const)("axe finds nothing in the %s theme, with each overlay open", async (scheme) => {
  const page = await OpenPage();
  await page.evaluate(MountShowcase, scheme);
  await page.evaluate(axe.source);
  await EachState(page, async (state) => {
    const found = await page.evaluate(async () => {
      const { violations } = await (window as unknown as { axe: typeof axe }).axe.run();
      return violations.map(({ id, nodes }) => `${id}: ${nodes[0]!.html} ${nodes[0]!.failureSummary}`);
    });
    expect([state, found]).toEqual([state, []]);
  });
});

test.each(["ltr", "rtl"])("at 240 px in %s, with long labels and a strict policy, nothing sticks out", async (dir) => {
  const headers = { "Content-Security-Policy": "default-src 'self'" };
  const page = await OpenPage({ headers, viewport: { width: 240, height: 600 } });
  await page.evaluate((dir) => void (document.dir = dir), dir);
  await page.evaluate(MountShowcase, "dark" as const, ` that goes on and on ${"w".repeat(60)}`);
  await EachState(page, async (state) => {
    const outside = await page.$$eval("main *", (all) =>
      all.flatMap((element) => {
        const { left, right } = element.getBoundingClientRect();
        const isSweeping = element.parentElement!.parentElement!.matches("[role=progressbar]");
        const isSpilling = element.localName === "button" && element.scrollWidth > element.clientWidth + 1;
        const isOutside = left < -0.5 || right > 240.5 || (isSpilling && element.role !== "tab");
        return isOutside && !isSweeping ? element.outerHTML.slice(0, 160) : [];
      }),
    );
    expect([state, outside]).toEqual([state, []]);
  });
});

TestIn("chromium")("with reduced motion nothing moves", async () => {
  const page = await OpenPage();
  await page.evaluate(MountShowcase, "light" as const);
  const Moving = (): Promise<number> => page.evaluate(() => document.getAnimations().length);
  expect(await Moving()).toBe(1);
  await page.emulateMediaFeatures([{ name: "prefers-reduced-motion", value: "reduce" }]);
  expect(await Moving()).toBe(0);
});

TestIn("chromium")(
  "in forced colours, what is pressed, selected or highlighted differs by more than colour",
  async () => {
    const page = await OpenPage();
    const session = await page.createCDPSession();
    await session.send("Emulation.setEmulatedMedia", { features: [{ name: "forced-colors", value: "active" }] });
    await page.evaluate(MountShowcase, "light" as const);
    await Press(page, "Tab", "Enter");
    const Edge = (selector: string): Promise<string> =>
      page.$eval(selector, (element) => {
        const { borderBottomWidth, outlineStyle } = getComputedStyle(element);
        return `${borderBottomWidth} ${outlineStyle}`;
      });
    expect(await Edge("[aria-pressed=true]")).not.toBe(await Edge("[aria-pressed=false]"));
    expect(await Edge("[aria-selected=true]")).not.toBe(await Edge("[aria-selected=false]"));
    expect(await Edge("[role=menuitem]:focus")).not.toBe(await Edge("[role=menuitem]:not(:focus)"));
  },
);
