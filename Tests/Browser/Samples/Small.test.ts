import type { Page } from "puppeteer-core";
import { OpenSample } from "../Harness";

const Click = (page: Page, text: string, tag = "button") => page.locator(`${tag}::-p-text(${text})`).click();
const Texts = (page: Page, selector: string) =>
  page.$$eval(selector, (all) => all.map((element) => element.textContent));
const Shows = (page: Page, text: string) =>
  page.waitForFunction((wanted) => document.body.textContent.includes(wanted), {}, text);
const Still = (page: Page) =>
  page.waitForFunction(() => !document.getAnimations().length && !document.querySelector("[inert]"));

let warnings: string[];
beforeEach(() => (warnings = []));
afterEach(() => expect(warnings).toEqual([]));

const Open = (name: string, suffix?: string) =>
  OpenSample(name, {
    suffix,
    beforeLoad: (page) => page.on("console", (message) => message.type() === "warn" && warnings.push(message.text())),
  });

test("toggle buttons keep their own state, or share it with the preview", async () => {
  const page = await Open("Toggles");
  for (const name of ["Fill light", "Bold", "Italic"]) await Click(page, name);
  expect(await Texts(page, "[aria-pressed=true]")).toEqual(["Fill light", "Italic"]);
  expect(await page.$eval("span::-p-text(Sphinx)", (preview) => preview.getAttribute("style"))).toBe(
    "font-style: italic;",
  );
});

test("in the to-do list, a tick follows its to-do only where there are ids", async () => {
  const page = await Open("TodoList");
  const Ticked = () => Texts(page, "li:not([inert]):has(:checked)");
  for (const box of await page.$$("li:first-child input")) await box.click();
  await Click(page, "Reverse");
  expect(await Ticked()).toEqual(["Bake the light maps", "Record footsteps"]);
  await page.type("form input", "Ship\n");
  expect([await Ticked(), await Texts(page, "section:first-child li:first-child")]).toEqual([
    ["Bake the light maps"],
    ["Ship"],
  ]);
  for (let left = 4; left; left--) {
    await Still(page);
    await page.click("li button");
  }
  await Shows(page, "Nothing left to do.");
  expect(await page.$("ul")).toBeNull();
  expect(warnings.splice(0).join()).toContain("TodoRow");
});

test("the portal's counter keeps its count between the foreign element and the panel", async () => {
  const page = await Open("Portal");
  await page.click("footer button");
  await Click(page, "Bring into the panel");
  expect([await Texts(page, "main button"), await Texts(page, "footer")]).toEqual([
    ["Clicks: 1", "Send to the status bar"],
    ["This status bar belongs to the page."],
  ]);
  await Click(page, "Send to the status bar");
  expect(await Texts(page, "footer button")).toEqual(["Clicks: 1", "Bring into the panel"]);
});

test("the loading sample fails while offline, and then retries and saves", async () => {
  const page = await Open("Loading");
  await Shows(page, "Wet sand");
  await page.click("[type=checkbox]");
  await page.type("[role=searchbox]", "rusty");
  await Shows(page, "The library cannot be reached.");
  await page.click("[type=checkbox]");
  await page.waitForFunction(() => {
    // The search may have started over since it failed, if the typing was slow.
    [...document.querySelectorAll("button")].find((button) => button.textContent === "Retry")?.click();
    return /Rusty steel/.test(document.body.textContent) && !/Brushed/.test(document.body.textContent);
  });
  await Click(page, "Save");
  await Shows(page, "Saved");
});

test("the render farm follows its store, streams a log, and loads its preview", async () => {
  const page = await Open("RenderFarm", "#/jobs/title");
  await Shows(page, "Rendered 24 of 24 frames");
  await Click(page, "Pause");
  await Click(page, "Restart");
  await Shows(page, "Rendered 0 of 24 frames");
  await Click(page, "Jobs", "a");
  expect(await Texts(page, "[aria-label=Running] a")).toContain("Title card");
  await Click(page, "Resume");
  await page.waitForSelector("[aria-label=Finished] a[href='#/jobs/title']");
  await Click(page, "Preview", "a");
  await Click(page, "Play");
  await page.waitForFunction(() => parseFloat(document.querySelector<SVGElement>("section svg")!.style.rotate) > 0);
  await page.click("[aria-label=Back]");
  await Shows(page, "Frames rendered");
});

test("custom elements follow their attributes, and hydration takes what was typed before it", async () => {
  const page = await Open("Embedding");
  await page.$eval("lamp-dimmer", (dimmer) => dimmer.setAttribute("label", "Rim"));
  expect(await Texts(page, "pierce/[data-label]")).toEqual(expect.arrayContaining(["Rim", "Fill"]));
  await page.type("input", "Lamp");
  expect(await Texts(page, "output")).toEqual(["Only HTML so far."]);
  await Click(page, "Hydrate");
  expect(await Texts(page, "output")).toEqual(["Hello, Lamp."]);
});
