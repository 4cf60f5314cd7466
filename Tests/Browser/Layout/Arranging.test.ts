import type { Page } from "puppeteer-core";
import { BoxOf, Click, Focused, OpenStage, Press } from "./Stage";

test("a flex row has gaps, and a spacer pushes what follows to its end", async () => {
  const page = await OpenStage();
  await page.evaluate(() => {
    const { Layout } = Lithium;
    const Cell = (name: string) => Layout.Box(name).WithStyle({ width: 50 });
    stage.Show(Layout.Flex([Cell("A"), Layout.Spacer(20), Cell("B"), Layout.Spacer(), Cell("C")], { gap: 5 }));
  });
  expect([(await BoxOf(page, "B")).left, (await BoxOf(page, "C")).right]).toEqual([80, 1000]);
});

test.each([
  [{ columns: 4 }, 250],
  [{ columns: "100px 1fr" }, 900],
  [{ minColumnWidth: 450 }, 500],
  [{ minColumnWidth: 5000 }, 1000],
])("a grid with %j makes its second cell %i wide", async (options, width) => {
  const page = await OpenStage();
  await page.evaluate((options) => {
    const { Layout } = Lithium;
    stage.Show(Layout.Grid([Layout.Box("w".repeat(40)), Layout.Box("B")], { gap: 0, ...options }));
  }, options);
  expect((await BoxOf(page, "B")).width).toBe(width);
});

describe("a toolbar", () => {
  async function OpenToolbar(direction?: "vertical"): Promise<Page> {
    const page = await OpenStage();
    await page.evaluate((direction) => {
      const { Common, Layout, MutableValue, WithState } = Lithium;
      const isOff = (stage.values.isOff = new MutableValue(false));
      const controls = [
        WithState(() => Common.Button(() => {}, "A", { disabled: isOff.Value })),
        Common.Button(() => {}, "Off", { disabled: true }),
        Layout.Popup(stage.Button("B"), [stage.Button("One"), stage.Button("Two")]),
        stage.Button("C"),
        Common.Element("input", { "aria-label": "Search" }),
      ];
      stage.Show([Layout.Toolbar(controls, { direction }), stage.Button("After")]);
    }, direction);
    return page;
  }

  test.each([
    ["ArrowRight", "B"],
    ["ArrowLeft", "C"],
    ["End Home", "A"],
    ["Tab", "Search"],
    ["Tab ArrowLeft Home", "Search"],
    ["ArrowRight Tab Shift+Tab", "B"],
    ["ArrowRight Enter ArrowRight", "One"],
    ["ArrowRight Enter Tab", "Two"],
  ])("takes the focus by %s to %s", async (keys, focused) => {
    const page = await OpenToolbar();
    await Press(page, "Tab", ...keys.split(" "));
    expect(await Focused(page)).toBe(focused);
  });

  test("that is vertical uses the up and down arrows", async () => {
    const page = await OpenToolbar("vertical");
    await Press(page, "Tab", "ArrowRight", "ArrowDown");
    expect(await Focused(page)).toBe("B");
  });

  test("can still be reached when the button that was its stop is disabled", async () => {
    const page = await OpenToolbar();
    await page.evaluate(() => void (stage.values.isOff!.Value = true));
    await Click(page, "input");
    await Press(page, "Shift+Tab");
    expect(await Focused(page)).toBe("B");
  });
});
