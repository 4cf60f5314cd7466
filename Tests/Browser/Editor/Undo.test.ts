import axe from "axe-core";
import type { Page } from "puppeteer-core";
import { OpenPage } from "../Harness";
import { Press } from "../Lists/Support";

declare const undo: { Steps(): string[]; State(): unknown[] };

/** A slider, a number and a text: as plain fields over followed values, as an inspector, or as both tied to the page. */
async function Open(sort: "fields" | "inspector" | "global"): Promise<Page> {
  const page = await OpenPage();
  await page.evaluate((sort) => {
    const { Editor, Fields, Layout, Mount, MutableValue } = Lithium;
    const history = new Editor.History();
    const [power, count, name] = [new MutableValue(0), new MutableValue(0), new MutableValue("")];
    if (sort === "fields") for (const value of [power, count, name]) history.Follow(value);
    const range = { min: 0, max: 100 };
    const content =
      sort === "fields"
        ? Layout.Col(
            Fields.Slider(power, { label: "Power", ...range }),
            Fields.FloatField(count, { label: "Count" }),
            Fields.TextField(name, { label: "Name" }),
          )
        : Editor.Inspector({ power, count, name }, { history, schema: { power: range } });
    const undoable = sort !== "inspector" && Editor.Undoable(history, { global: sort === "global" });
    Mount(Layout.Col(content).WithStyle({ width: 400 }).Manipulate(undoable), document.body);
    Object.assign(window, {
      undo: { Steps: () => history.Steps, State: () => [power.Value, count.Value, name.Value] },
    });
  }, sort);
  return page;
}

const Steps = (page: Page): Promise<number> => page.evaluate(() => undo.Steps().length);
const State = (page: Page): Promise<unknown[]> => page.evaluate(() => undo.State());

async function HoldSlider(page: Page): Promise<void> {
  await page.mouse.move(170, 12);
  await page.mouse.down();
  await page.mouse.move(600, 200, { steps: 8 });
}

describe.each(["fields", "inspector", "global"] as const)("%s", (sort) => {
  test("typing, pending text, a drag and a held key are a step each", async () => {
    const page = await Open(sort);
    await page.type("[aria-label=Name]", "Lamp post");
    await page.click("[aria-label=Count]");
    await Press(page, "Control+a", "7");
    await HoldSlider(page);
    await page.mouse.up();
    expect([await State(page), await Steps(page)]).toEqual([[100, 7, "Lamp post"], 3]);

    await page.focus("[aria-label=Count]");
    for (let repeat = 0; repeat < 3; repeat++) await page.keyboard.down("ArrowUp");
    await page.keyboard.up("ArrowUp");
    expect([await State(page), await Steps(page)]).toEqual([[100, 10, "Lamp post"], 4]);

    await Press(page, "Control+z", "Control+z");
    expect(await State(page)).toEqual([0, 7, "Lamp post"]);
    await Press(page, "Control+z", "Control+z", "Control+y");
    expect(await State(page)).toEqual([0, 0, "Lamp post"]);
  });

  test("a drag that Escape takes back leaves no step, and keeps the redo", async () => {
    const page = await Open(sort);
    await page.type("[aria-label=Name]", "A\n");
    await Press(page, "Control+z");
    await HoldSlider(page);
    await Press(page, "Escape");
    await page.mouse.up();
    await Press(page, "Control+Shift+z");
    expect([await State(page), await Steps(page)]).toEqual([[0, 0, "A"], 1]);
  });
});

test("an inspector of every sort of value fits a narrow panel, and axe finds nothing in it", async () => {
  const page = await OpenPage({ viewport: { width: 320, height: 1000 } });
  await page.evaluate(() => {
    const { Editor, Mount, Styling } = Lithium;
    const lamp = {
      name: "Key light",
      power: 0.8,
      castShadows: true,
      tint: "#ffcc88",
      position: { x: 1, y: 2, z: 3 },
      target: null,
      shadow: { bias: 0.01, softness: 2 },
      weights: [0.5, 0.25],
      stops: [{ at: 0, colour: "#ff0000" }],
      gels: new Map([["left", 1]]),
      samples: new Float32Array(100_000),
      get broken(): number {
        throw new Error("The device is gone.");
      },
      reset() {},
    };
    const inspector = Editor.Inspector(lamp, { label: "Lamp", schema: { power: { min: 0, max: 1 } } });
    Mount(inspector.WithClasses(Styling.Surface()).WithStyle({ padding: 8 }), document.body);
  });
  await page.evaluate(axe.source);
  const found = await page.evaluate(async () => {
    const { violations } = await (window as unknown as { axe: typeof axe }).axe.run("[aria-label=Lamp]");
    return violations.map(({ id, nodes }) => `${id}: ${nodes[0]!.html} ${nodes[0]!.failureSummary}`);
  });
  expect(found).toEqual([]);
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBeLessThanOrEqual(320);
});
