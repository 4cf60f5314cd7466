import type { Page } from "puppeteer-core";
import { TestIn } from "../Harness";
import { Click, Frames, Hover, Log, Press } from "../Layout/Stage";
import { Drag, Hold, OpenDrags, Signs } from "./Support";

/** A list shares its group with a target. Beside them are a table, and another target under a floating one. */
async function Open(): Promise<Page> {
  const page = await OpenDrags();
  await page.evaluate(() => {
    const { Common, Layout, MutableValue, Tables, Workbench } = Lithium;
    const { type } = drags;
    const lamps = [{ name: "Key" }, { name: "Fill" }];
    const contents = {
      Assets: Layout.ListView(["Apple", "Pear"], String, String, { dragType: type }),
      Behind: drags.Zone("Back"),
      Lamps: Tables.Table(lamps, ({ name }) => name, [{ key: "name" }], {
        label: "Lamps",
        dropType: type,
        dropPosition: "on",
        onDrop: (items, { Target }) => stage.log.push(`${items}>${Target!.name}`),
      }),
      Under: drags.Zone("Low"),
      Over: drags.Zone("High"),
    };
    const panels = Object.entries(contents).map(([id, content]) => ({ id, label: id, content }));
    const initialLayout = {
      row: [{ tabs: ["Assets", "Behind"], size: 250 }, { tabs: ["Lamps"], size: 250 }, { tabs: ["Under", "Over"] }],
      floating: [{ tabs: ["Over"], x: 505, y: 0, width: 200, height: 150 }],
    };
    const handle = new MutableValue<{ PopOut(id: string): void } | null>(null);
    const dock = Workbench.Dock(panels, { initialLayout, handle: handle as never }).WithStyle({ height: 400 });
    stage.Show([dock, Common.Button(() => handle.Value!.PopOut("Over"), "Pop")]);
  });
  await Frames(page);
  return page;
}

test("a row goes to a table, to the panel that floats on top, and through a tab that then hides its own panel", async () => {
  const page = await Open();
  await Drag(page, "Apple", "Fill");
  await Drag(page, "Apple", "Low");
  await Hold(page, "Pear", "Behind");
  await page.waitForFunction(() => stage.container.textContent.includes("Back"));
  await Hover(page, "Back");
  await page.mouse.up();
  expect([await Log(page), await Signs(page)]).toEqual([["Apple>Fill", "Apple>High", "Pear>Back"], []]);
});

test("by keyboard it does the same", async () => {
  const page = await Open();
  await Click(page, "Pear");
  await Press(page, "Alt+Enter", "ArrowDown", "Enter");
  await Click(page, "Apple");
  await Press(page, "Alt+Enter", "Shift+Tab", "Enter", "Enter");
  expect([await Log(page), await Signs(page)]).toEqual([["Pear>Fill", "Apple>Back"], []]);
});

// With no window manager, WebKit cannot bring a window back to the front.
TestIn("chromium", "firefox")(
  "a panel that was popped out still takes drops, also if its window closes in mid-drag",
  async () => {
    const page = await Open();
    const opened = new Promise<Page>((done) => page.once("popup", (popup) => done(popup!)));
    await Click(page, "Pop");
    const popup = await opened;
    await popup.waitForFunction(() => document.body?.textContent.includes("High"));
    await page.bringToFront();
    await Click(page, "Apple");
    await Press(page, "Alt+Enter", "Tab", "Tab", "Enter");
    expect(await Log(page)).toEqual(["Apple>High"]);

    await page.bringToFront();
    await Click(page, "Pear");
    await Press(page, "Alt+Enter", "Tab", "Tab");
    await popup.evaluate(() => void setTimeout(close));
    await page.waitForFunction(
      () => document.querySelector("[data-drag-preview]") && stage.container.textContent.includes("High"),
    );
    await Press(page, "Enter");
    expect(await Log(page)).toEqual(["Pear>High"]);
  },
);
