// The gallery's controls, worked by real input, in pages that are unkind to them.
import type { Page } from "puppeteer-core";
import { OpenSample, Serve } from "../Harness";
import { Resets } from "./Resets";

interface IHost {
  css?: string;
  isRightToLeft?: boolean;
  /** The page takes the pointer, the wheel and the keys on its body, as a 3D view's camera does. */
  listens?: boolean;
}

const Overlay = ":popover-open, dialog[open]";

const Hosts: Record<string, IHost> = {
  ...Object.fromEntries(Object.entries(Resets).map(([name, css]) => [name, { css }])),
  zoom: { css: "body { zoom: 1.5 }" },
  scale: { css: "[data-panel] { transform: scale(.6, .8) }" },
  rotation: { css: "article { margin-block: 150px !important } [data-panel] { rotate: 120deg; translate: 60px }" },
  "right to left": { isRightToLeft: true, css: "html { direction: rtl }" },
  "an overlay that lets the pointer through": {
    css: `body { pointer-events: none }
      :is([data-field], button, [role=separator], [role=option], [role=treeitem]):not(:is(${Overlay}) *) { pointer-events: auto }`,
  },
  "a page that listens on its body": { listens: true },
};

declare const heard: string[];

function Listen(): void {
  const heard: string[] = [];
  Object.assign(window, { heard });
  for (const type of ["pointerdown", "wheel", "keydown"]) {
    const Take = (event: Event): void => {
      heard.push(
        `${type} ${(event as KeyboardEvent).key ?? ""} in ${(event.target as Element).closest("article")?.id}`,
      );
      if (event instanceof PointerEvent) document.body.setPointerCapture(event.pointerId);
      else event.preventDefault();
    };
    document.body.addEventListener(type, Take, { passive: false });
  }
}

/** The ways to work one example of the gallery. Each selector is within its panel. */
async function Example(page: Page, name: string) {
  const In = (selector: string) => `#${name} [data-panel] ${selector}`;
  await page.$eval(In(""), (panel) => panel.scrollIntoView({ block: "center", behavior: "instant" }));

  /** The point on the screen of a point in an element, given by shares of its own size. */
  const At = (selector: string, x = 0.5, y = 0.5) => {
    const Locate = (element: Element, x: number, y: number): [number, number] => {
      const marker = x === 0.5 && y === 0.5 ? undefined : element.appendChild(document.createElement("i"));
      marker?.setAttribute("style", `position: absolute; left: ${100 * x}%; top: ${100 * y}%`);
      const box = (marker ?? element).getBoundingClientRect();
      marker?.remove();
      // WebKit divides a rectangle by the zoom.
      const zoom = document.documentElement.clientWidth / document.body.getBoundingClientRect().width;
      return [Math.round(zoom * (box.x + box.width / 2)), Math.round(zoom * (box.y + box.height / 2))];
    };
    return page.$eval(In(selector), Locate, x, y);
  };
  return {
    At,
    Click: async (selector: string) => page.mouse.click(...(await At(selector))),
    async Drag(from: [number, number], to: [number, number]) {
      await page.mouse.move(...from);
      await page.mouse.down();
      await page.mouse.move(...to, { steps: 3 });
      await page.mouse.up();
    },
    Read: (selector: string, key: string) => page.$eval(In(selector), (element: any, key) => element[key], key),
    /** The distance on the screen between the open popup and its anchor. */
    Gap: () =>
      page.$eval(In("[aria-expanded=true]"), (anchor) => {
        const [a, b] = [anchor, anchor.closest("article")!.querySelector(":popover-open")!].map((it) =>
          it.getBoundingClientRect(),
        );
        return Math.max(a!.left - b!.right, b!.left - a!.right, a!.top - b!.bottom, b!.top - a!.bottom);
      }),
  };
}

const Rail = "div:has(> [type=range])";

/** The main path of each sort of control, by the name of its example. */
const Steps: Record<string, (example: Awaited<ReturnType<typeof Example>>, page: Page, host: IHost) => Promise<void>> =
  {
    async FloatField({ Click, Read }, page) {
      await Click("input");
      await page.evaluate(() => (document.activeElement as HTMLInputElement).select());
      await page.keyboard.type("2*3\n");
      expect(await Read("input", "ariaValueNow")).toBe("6");
    },
    async IntField({ At, Click, Drag, Read }, page) {
      await Click("input");
      await page.keyboard.press("ArrowUp");
      expect(await Read("input", "value")).toBe("9");
      await Drag(await At("[data-label]"), await At("input"));
      expect(await Read("input", "value")).not.toBe("9");
    },
    async Slider({ At, Drag, Read }, _, { isRightToLeft }) {
      await Drag(await At(Rail), await At(Rail, 0.2));
      expect(Number(await Read("[role=spinbutton]", "value"))).toBeCloseTo(isRightToLeft ? 0.8 : 0.2, 1);
    },
    async Vector2Field({ At, Click, Drag, Gap, Read }, page) {
      await Click("[aria-haspopup]");
      expect(await Gap()).toBeLessThan(10);
      const pad = ":popover-open [tabindex='0']";
      await Drag(await At(pad), await At(pad, 0.25, 0.75));
      expect(Number(await Read("input", "value"))).toBeCloseTo(-0.5, 1);
      await page.keyboard.press("Escape");
    },
    async Toggle({ Click, Read }, page) {
      await Click("input");
      expect(await Read("input", "checked")).toBe(false);
      await page.keyboard.press(" ");
      expect(await Read("input", "checked")).toBe(true);
    },
    async RadioGroup({ Click, Read }) {
      await Click("label:last-child input");
      expect(await Read("[data-direction=vertical] label:last-child input", "checked")).toBe(true);
    },
    async MultiSelect({ Click, Gap, Read }, page) {
      await Click("[aria-haspopup]");
      expect(await Gap()).toBeLessThan(10);
      await Click(":popover-open label:nth-child(2)");
      await page.keyboard.press("Escape");
      expect(await Read("[aria-haspopup]", "textContent")).toBe("Water");
    },
    async Foldout({ Click, Read }) {
      await Click("[aria-expanded]");
      expect(await Read("[aria-expanded]", "ariaExpanded")).toBe("false");
    },
    async Tabs({ Click, Read }) {
      await Click("[role=tab]:nth-child(2)");
      expect(await Read("[aria-selected=true]", "textContent")).toBe("Audio");
    },
    async SplitArea({ At, Drag }) {
      const divider = "[role=separator][aria-orientation=vertical]";
      const to = await At(`${divider} + *`);
      await Drag(await At(divider), to);
      const [x, y] = await At(divider);
      expect(Math.hypot(x - to[0], y - to[1])).toBeLessThan(3);
    },
    async ListView({ At, Drag, Read }, page) {
      const Row = (n: number) => `[aria-posinset="${n}"]`;
      await Drag(await At(Row(1)), await At(Row(3), 0.5, 0.8));
      expect(await Read(Row(3), "textContent")).toBe("Frame 1");
      await page.mouse.wheel({ deltaY: 120 });
      await page.waitForFunction(() => document.querySelector("#ListView [data-scroll]")!.scrollTop > 0, {
        timeout: 9000,
      });
    },
    async TreeView({ Click, Read }) {
      await Click("[role=treeitem] > :has(> svg)");
      expect(await Read("[role=treeitem]", "ariaExpanded")).toBe("false");
    },
    async Menu({ Click, Gap, Read }) {
      await Click("button");
      expect(await Gap()).toBeLessThan(10);
      await Click("[role=menuitem]:last-child");
      expect(await Read("> *", "textContent")).toBe("Duplicate");
    },
    async Dialog({ Click }, page) {
      await Click("button");
      await Click("dialog[open] [data-variant=danger]");
      expect(await page.$(Overlay)).toBeNull();
    },
  };

test.each(Object.entries(Hosts))(
  "the controls work under %s",
  async (_, host) => {
    const page = await OpenSample("Gallery", { viewport: { width: 900, height: 700 } });
    if (host.isRightToLeft) await page.click('[aria-label="Right to left"]');
    if (host.listens) await page.evaluate(Listen);
    const Link = (href: string) =>
      new Promise((onload) => {
        document.head.append(Object.assign(document.createElement("link"), { rel: "stylesheet", href, onload }));
      }).then(() => {});
    // The listings of code only take time to draw.
    await page.evaluate(Link, Serve("/host.css", `${host.css ?? ""} pre { display: none !important }`));

    const failures: string[] = [];
    for (const [name, step] of Object.entries(Steps)) {
      await step(await Example(page, name), page, host).catch(async (error: Error) => {
        failures.push(`${name}: ${error.message}`);
        await page.keyboard.press("Escape");
      });
    }
    expect(failures).toEqual([]);

    if (!host.listens) return;
    await page.click("#Dialog h3");
    expect(await page.evaluate(() => heard)).toEqual(["pointerdown  in Dialog"]);
  },
  180_000,
);
