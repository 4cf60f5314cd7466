import axe from "axe-core";
import type { Page } from "puppeteer-core";
import { OpenPage, TestIn } from "../Harness";
import { TypeOver, type Spec } from "./Support";

const choices = ["Low", "A choice with a name that is far too long for any panel"];
const vector = { x: 1, y: -20.5, z: 300, w: 1, width: 640, height: 480 };
const specs: Spec[] = [
  ["TextField", "Key light"],
  ["FloatField", 1.5, { unit: "m" }],
  ["IntField", 1],
  ["Slider", 0.5, { min: 0, max: 1 }],
  ["IntSlider", 5, { min: 0, max: 9 }],
  ["Toggle", true],
  ["Dropdown", choices[1], { choices }],
  ["RadioGroup", "Low", { choices, variant: "buttons" }],
  ["MultiSelect", choices, { choices }],
  ["ColorField", "#ff884480"],
  ["SearchField", "o", { suggestions: choices }],
  ["FileField", null],
  ["Monitor", 60],
  ["MinMaxSlider", { min: 2, max: 7 }, { min: 0, max: 9 }],
  ["Vector2Field", vector],
  ["Vector3Field", vector],
  ["Vector4Field", vector],
  ["RectField", vector],
  ["RadioGroup", "Low", { choices }],
  ["TextField", "", { multiline: true, placeholder: "Notes" }],
  ["Monitor", 60, { graph: true }],
];
/** The first of `specs`, which are one row high at any width. */
const SingleRows = 13;

async function OpenPanel(options = {}, scheme: "light" | "dark" = "light"): Promise<Page> {
  const page = await OpenPage({ body: "<main></main>", viewport: { width: 1000, height: 900 } });
  await page.evaluate(
    (specs, shared, scheme) => {
      const { Fields, Layout, Mount, MutableValue, Styling } = Lithium;
      const fields = specs.map(([name, value, options], i) =>
        (Fields as any)[name](new MutableValue(value), { label: name, ...options, ...shared }).Id(i),
      );
      const panel = Layout.Col(fields).WithClasses(Styling.Surface(scheme)).WithStyle({ gap: 4, padding: 8 });
      Mount(panel, document.querySelector("main")!);
    },
    specs,
    options,
    scheme,
  );
  return page;
}

async function Violations(page: Page): Promise<string[]> {
  if (await page.evaluate(() => !("axe" in window))) await page.evaluate(axe.source);
  const { violations } = await page.evaluate(() => (window as any).axe.run("main") as Promise<axe.AxeResults>);
  return violations.flatMap(({ id, nodes }) => nodes.map(({ html }) => `${id}: ${html}`));
}

test.each(["light", "dark"] as const)(
  "axe finds nothing in the %s theme, with a refusal and each popup",
  async (scheme) => {
    const page = await OpenPanel({}, scheme);
    await TypeOver(page, "abc\n", "[role=spinbutton]");
    for (const opener of ["MultiSelect", "Pick ColorField", "SearchField", "Vector2Field pad"]) {
      await page.click(`[aria-label="${opener}"]`);
      await page.waitForSelector(":popover-open");
      expect(await Violations(page)).toEqual([]);
      await page.keyboard.press("Escape");
    }
  },
);

test.each(["disabled", "readOnly", "mixed", "hideLabel"])("axe finds nothing with %s", async (option) => {
  expect(await Violations(await OpenPanel({ [option]: true }))).toEqual([]);
});

test.each([
  [240, "ltr"],
  [240, "rtl"],
  [1000, "ltr"],
])("at %d px and %s, long labels keep one column and one row height, and nothing sticks out", async (width, dir) => {
  const page = await OpenPanel({ label: "A label that is much longer than its column has room for" });
  const rows = await page.$eval(
    "main",
    (main, width, dir) => {
      Object.assign(main, { dir }).style.width = `${width}px`;
      return [...main.querySelectorAll("[data-field]")].map((field) => {
        const { left, right, height } = field.getBoundingClientRect();
        const boxes = [...field.querySelectorAll("*")].map((inner) => inner.getBoundingClientRect());
        const isInside = boxes.every((box) => !box.width || (box.left > left - 1 && box.right < right + 1));
        return { height, isInside, label: Math.round(boxes[0]!.width) };
      });
    },
    width,
    dir,
  );
  expect(specs.filter((_, i) => !rows[i]!.isInside)).toEqual([]);
  expect(new Set(rows.map(({ label }) => label)).size).toBe(1);
  expect(rows.slice(0, SingleRows).map(({ height }) => height)).toEqual(Array(SingleRows).fill(24));
});

test.each(["ltr", "rtl"])("in %s, a message lies under its control, which stays where it was", async (dir) => {
  const page = await OpenPanel();
  await page.$eval("main", (main, dir) => (main.dir = dir), dir);
  const Edges = (selector: string) =>
    page.$eval(selector, (element) => {
      const range = new Range();
      range.selectNodeContents(element);
      const { left, right, top, bottom } = (element.textContent ? range : element).getBoundingClientRect();
      return { left, right, top, bottom };
    });
  const box = await Edges("[role=spinbutton]");
  await TypeOver(page, "abc\n", "[role=spinbutton]");
  const message = await Edges("[role=alert]");
  const start = dir === "ltr" ? "left" : "right";
  expect(await Edges("[role=spinbutton]")).toEqual(box);
  expect(message[start]).toBeCloseTo(box[start], 0);
  expect(message.top).toBeGreaterThanOrEqual(box.bottom);
});

test("a message does not widen a field that stands in a row", async () => {
  const page = await OpenPanel();
  await page.$eval("main > div", (panel) => (panel.style.cssText = "flex-flow: row wrap; --li-label-column: auto"));
  const Width = () => page.$eval("[role=spinbutton]", (box) => box.getBoundingClientRect().width);
  const before = await Width();
  await TypeOver(page, "abc\n", "[role=spinbutton]");
  await page.waitForSelector("[role=alert]");
  expect(await Width()).toBe(before);
});

TestIn("chromium")(
  "in forced colours, checkboxes and selects are the browser's own, and rails stay visible",
  async () => {
    const page = await OpenPanel();
    const session = await page.createCDPSession();
    await session.send("Emulation.setEmulatedMedia", { features: [{ name: "forced-colors", value: "active" }] });
    const seen = await page.evaluate(() => {
      const Style = (selector: string, part?: string) => getComputedStyle(document.querySelector(selector)!, part);
      return [
        Style("[type=checkbox]").appearance,
        Style("select").appearance,
        Style("div:has(> [type=range])", "::before").backgroundImage,
      ];
    });
    expect(seen).toEqual(["auto", "auto", expect.stringMatching(/gradient/)]);
  },
);

test("the colour picker's rails show their own colours", async () => {
  const page = await OpenPanel();
  await page.click('[aria-label="Pick ColorField"]');
  const rails = await page.$$eval(":popover-open div:has(> [type=range])", (all) =>
    all.map((rail) => getComputedStyle(rail, "::before").backgroundImage),
  );
  expect(rails).toEqual([expect.stringContaining("rgb(0, 255, 255)"), expect.stringContaining("rgb(255, 136, 68)")]);
});

test("a column that is too short does not squash its fields", async () => {
  const page = await OpenPanel();
  const heights = await page.$eval("main > div", (column) => {
    const Heights = () => [...column.children].map((field) => field.getBoundingClientRect().height);
    const before = Heights();
    column.style.height = "100px";
    return [before, Heights()];
  });
  expect(heights[1]).toEqual(heights[0]);
});
