import { execFileSync } from "node:child_process";
import type { Page } from "puppeteer-core";
import { LaunchBrowser } from "../../../Scripts/Browsers";
import { OpenPage, TestIn } from "../Harness";
import { OpenField, Probe, TypeOver } from "./Support";

/** The values are those of `@csstools/css-color-parser`, which converts colours with no browser. */
const Known: Record<string, string> = {
  "hwb(200 10% 20%)": "#1a91cc",
  "hsl(.6turn 60% 40%)": "#295aa3",
  "hsl(2rad 60% 40%)": "#34a329",
  "lab(50 40 -30)": "#a55bab",
  "lch(60% 40 120)": "#7d9a51",
  "oklab(.6 -.1 .05)": "#439360",
  "oklch(.7 .1 200grad)": "#4bb3a1",
  "oklch(.7 .1 none)": "#d2849c",
  "color(display-p3 .8 .4 .2)": "#db5e1f",
  "color(srgb-linear .2 .4 .6)": "#7caacb",
  "color(a98-rgb .5 .4 .3)": "#89664a",
  "color(prophoto-rgb .5 .4 .3)": "#ab735a",
  "color(xyz-d50 .3 .25 .2)": "#b17988",
  "color-mix(in oklab, red, blue)": "#8c53a2",
  "color-mix(in hsl, red 20%, blue 20%)": "#ff00ff66",
};

/** Those that can be worked out at sight, and the transparent twins of some above. */
const Evident: Record<string, string> = {
  RED: "#ff0000",
  transparent: "#00000000",
  "color(srgb .2 .4 .6 / .1)": "#3366991a",
  "color(srgb .2 .4 .6 / 0)": "#33669900",
  "color(srgb 2 -1 1e-7 / none)": "#ff000000",
  "rgb(none 102 153 / 100%)": "#006699ff",
  "rgb(calc(50 + 1) 102 153 / calc(0))": "#33669900",
  "hsla(.5turn, 100%, 50%, 20%)": "#00ffff33",
  "hwb(200 10% 20% / 0)": "#1a91cc00",
  "lab(50 40 -30 / 0)": "#a55bab00",
  "color(display-p3 .8 .4 .2 / 0%)": "#db5e1f00",
};

/** Each text as hex, or as `null` if it is no colour. */
const Read = (page: Page, texts: string[]) =>
  page.evaluate((texts) => {
    const { FormatColor, ParseColor } = Lithium.Fields;
    return texts.map((text) => {
      const color = ParseColor(text);
      return color ? FormatColor(color, "", { alpha: color.a !== undefined }) : null;
    });
  }, texts);

async function ExpectEverySyntax(page: Page): Promise<void> {
  const table = { ...Known, ...Evident };
  expect(await Read(page, Object.keys(table))).toEqual(Object.values(table));
}

const Strict = { headers: { "Content-Security-Policy": "default-src 'self'" } };

test("every syntax of CSS is read, under a strict Content-Security-Policy", async () => {
  await ExpectEverySyntax(await OpenPage(Strict));
});

test("every name is the colour that three.js has for it", async () => {
  // three.js is an ES module, which these tests cannot import.
  const script = 'import("three").then(({ Color }) => console.log(JSON.stringify(Color.NAMES)))';
  const names: Record<string, number> = JSON.parse(
    execFileSync(process.execPath, ["-e", script], { encoding: "utf8" }),
  );
  const expected = Object.values(names).map((hex) => `#${hex.toString(16).padStart(6, "0")}`);
  expect(await Read(await OpenPage(), Object.keys(names))).toEqual(expected);
});

test("what depends on where it is used is no colour", async () => {
  const texts = [
    "currentColor",
    "inherit",
    "initial",
    "var(--a)",
    "var(--a, red)",
    "color-mix(in srgb, red, currentcolor)",
    "color-mix(in srgb, red, var(--a))",
    "color-mix(",
  ];
  expect(await Read(await OpenPage(), texts)).toEqual(texts.map(() => null));
});

test("every syntax is read where a canvas cannot mix colours, and nothing is left in the page", async () => {
  const page = await OpenPage(Strict);
  await page.evaluate(() => {
    const { prototype } = OffscreenCanvasRenderingContext2D;
    const { get, set } = Object.getOwnPropertyDescriptor(prototype, "fillStyle")!;
    Object.defineProperty(prototype, "fillStyle", {
      get,
      set(style) {
        if (!String(style).includes("color-mix")) set!.call(this, style);
      },
    });
  });
  await ExpectEverySyntax(page);
  expect(await page.evaluate(() => document.documentElement.childElementCount)).toBe(2);
});

TestIn("firefox")(
  "every syntax is read in a Firefox that resists fingerprinting",
  async () => {
    const browser = await LaunchBrowser("firefox", { extraPrefsFirefox: { "privacy.resistFingerprinting": true } });
    try {
      const page = await browser.newPage();
      await page.goto((await OpenPage()).url());
      const pixels = await page.evaluate(() => {
        const context = new OffscreenCanvas(8, 8).getContext("2d")!;
        context.fillRect(0, 0, 8, 8);
        return [...context.getImageData(0, 0, 1, 1).data];
      });
      expect(pixels).not.toEqual([0, 0, 0, 255]);
      await ExpectEverySyntax(page);
    } finally {
      await browser.close();
    }
  },
  120_000,
);

test("a colour of another space keeps its own numbers while its opacity goes to the end and back", async () => {
  const page = await OpenField(["ColorField", "oklch(70% 0.3456 123.4 / 50%)"]);
  await page.click("button");
  await page.focus("[aria-label=Opacity]");
  for (const key of ["End", "Home", "PageUp"] as const) await page.keyboard.press(key);
  expect((await Probe(page)).commits).toEqual([1, 0, 0.1].map((a) => `oklch(70% 0.3456 123.4 / ${a})`));
});

test("a transparent colour that is typed keeps its channels", async () => {
  const page = await OpenField(["ColorField", { r: 255, g: 0, b: 0, a: 1 }]);
  await TypeOver(page, "lab(50 40 -30 / 0)\n");
  expect((await Probe(page)).commits).toEqual([{ r: 165, g: 91, b: 171, a: 0 }]);
});
