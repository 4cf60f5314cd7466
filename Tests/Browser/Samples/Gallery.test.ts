import type { Page } from "puppeteer-core";
import { Violations } from "../Editor/Axe";
import { OpenPage, OpenSample } from "../Harness";
import { Press } from "../Layout/Stage";

/** The exported functions that show nothing. */
const Helpers =
  /^(Parse|Format|Evaluate|Sample|Constrain|Step|Create|Commit|Notify|Provide|Use|With)[A-Z]|(ToCss|GapAt)$/;

async function EachPopup(page: Page, check: (name: string) => Promise<void>): Promise<void> {
  const openers: Record<string, [selector: string, ...keys: string[]]> = {
    SearchField: ["input", "ArrowDown"],
    Vector2Field: ["[aria-haspopup]", "Enter"],
    ColorField: ["[data-field]:nth-child(2) [aria-haspopup]", "Enter"],
    CurveField: ["[aria-haspopup]", "Enter", "PageDown"],
    EasingField: ["[aria-haspopup]", "Enter"],
    MultiSelect: ["[aria-haspopup]", "Enter"],
    Popup: ["button", "Enter"],
    Menu: ["button", "Enter"],
    MenuButton: ["button", "Enter", "ArrowDown", "Enter"],
    ContextMenu: ["button", "Shift+F10"],
    Tooltip: ["button"],
    Dialog: ["button", "Enter"],
  };
  const Overlay = ":popover-open, dialog[open]";
  for (const [name, [selector, ...keys]] of Object.entries(openers)) {
    const opener = `#${name} [data-panel] ${selector}`;
    await page.$eval(opener, (element) => element.scrollIntoView({ block: "center" }));
    await page.focus(opener);
    if (name === "Tooltip") await page.hover(opener);
    await Press(page, ...keys);
    await page.waitForSelector(`#${name} :is(${Overlay})`);
    await check(name);
    while (await page.$(Overlay)) await page.keyboard.press("Escape");
  }
}

test("every exported control has an example that calls it, and none warns", async () => {
  const library = await OpenPage();
  const exported = await library.evaluate(() =>
    (["Common", "Layout", "Fields"] as const).flatMap((folder) =>
      Object.entries(Lithium[folder]).flatMap(([name, value]) => (typeof value === "function" ? [[folder, name]] : [])),
    ),
  );
  const warnings: string[] = [];
  const page = await OpenSample("Gallery", {
    beforeLoad: (page) => page.on("console", (message) => message.type() === "warn" && warnings.push(message.text())),
  });
  const codes = await page.$$eval("article", (cards) =>
    Object.fromEntries(
      cards
        .filter((card) => card.querySelector("[data-panel]")!.childElementCount)
        .map((card) => [card.id, card.querySelector("pre")!.textContent!]),
    ),
  );
  const controls = exported.filter(([, name]) => !Helpers.test(name!));
  expect(controls.length).toBeGreaterThan(45);
  expect(controls.filter(([folder, name]) => !new RegExp(`${folder}\\.${name}[(<]`).test(codes[name!] ?? ""))).toEqual(
    [],
  );
  expect(warnings).toEqual([]);
});

test.each(["Light", "Dark"])(
  "axe finds nothing in the %s theme, at rest, with an error on show, and with each popup open",
  async (scheme) => {
    const page = await OpenSample("Gallery");
    await page.click(`header label::-p-text(${scheme})`);
    expect(await page.$eval("main", (main) => getComputedStyle(main).colorScheme)).toBe(scheme.toLowerCase());
    await page.type('input[aria-label="Even only"]', "1\n");
    await page.waitForSelector("#States [role=alert]");
    expect(await Violations(page)).toEqual([]);
    await EachPopup(page, async (name) => expect([name, await Violations(page, `#${name}`)]).toEqual([name, []]));
  },
  180_000,
);

test.each(["ltr", "rtl"])(
  "at 240 px in %s, under a strict policy, nothing sticks out of a panel or the screen",
  async (dir) => {
    const page = await OpenSample("Gallery", {
      headers: { "Content-Security-Policy": "default-src 'self'; img-src 'self' data:" },
    });
    if (dir === "rtl") await page.click('[aria-label="Right to left"]');
    await page.focus("header [type=range]");
    await page.keyboard.press("Home");
    const panels = await page.$$eval("[data-panel]", (all) =>
      all.map((panel) =>
        [
          (panel as HTMLElement).offsetWidth,
          panel.scrollWidth - panel.clientWidth,
          getComputedStyle(panel).direction,
        ].join(),
      ),
    );
    expect(new Set(panels)).toEqual(new Set([`240,0,${dir}`]));
    await EachPopup(page, async (name) => {
      const isOnScreen = await page.$$eval(":popover-open, dialog[open]", (all) =>
        all
          .map((popup) => popup.getBoundingClientRect())
          .every((box) => box.left >= 0 && box.top >= 0 && box.right <= innerWidth && box.bottom <= innerHeight),
      );
      expect([name, isOnScreen]).toEqual([name, true]);
    });
  },
);

test("the switches keep the examples' state and last to the next visit, and the search narrows the page", async () => {
  const page = await OpenSample("Gallery");
  const name = "#Panel input[aria-label=Name]";
  await page.click(name, { count: 3 });
  await page.keyboard.type("Rim");
  await page.click('[aria-label="Full width"]');
  await page.click('[aria-label="Right to left"]');
  expect(await page.$eval(name, (input) => input.value)).toBe("Rim");
  await page.reload();
  expect(await page.$eval("[data-panel]", (panel) => panel.clientWidth)).toBeGreaterThan(750);
  await page.type('[aria-label="Find a control"]', "vector");
  expect(await page.$$eval("article", (cards) => cards.map(({ id }) => id))).toEqual([
    "Vector2Field",
    "Vector3Field",
    "Vector4Field",
  ]);
});
