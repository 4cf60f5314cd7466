// The WAI-ARIA patterns and WCAG, where they need real focus, style or touch.
import type { Page } from "puppeteer-core";
import { TestIn } from "../Harness";
import { BoxOf, Focused, Frames, Log, OpenStage, Overlays, Press, WaitForOverlays } from "./Stage";

test.each(["display", "visibility"] as const)("Tab enters a toolbar whose stop %s hides", async (property) => {
  const page = await OpenStage();
  await page.evaluate(() => {
    const buttons = ["One", "Two", "Three"].map(stage.Button);
    stage.Show([stage.Button("Before"), Lithium.Layout.Toolbar(buttons), stage.Button("After")]);
  });
  for (const [hidden, reached] of [
    ["One", "Two"],
    ["Two", "Three"],
  ] as const) {
    await page.evaluate(
      (hidden, property) => {
        stage.Find("Before").focus();
        stage.Find(hidden).style[property] = property === "display" ? "none" : "hidden";
      },
      hidden,
      property,
    );
    await Press(page, "Tab");
    expect(await Focused(page)).toBe(reached);
  }
});

test("the focus starts at the chosen radio button of a popup, and in the long text of a dialog", async () => {
  const page = await OpenStage();
  await page.evaluate(() => {
    const { Common, Layout } = Lithium;
    const Radio = (name: string) =>
      Common.Element("input", { type: "radio", name: "size", "aria-label": name, checked: name === "Large" });
    stage.Show(Layout.Popup(stage.Button("Size"), ["Small", "Large"].map(Radio)));
  });
  await Press(page, "Tab", "Enter");
  expect(await Focused(page)).toBe("Large");
  await page.evaluate(() => {
    const options = { initiallyOpen: true, actions: stage.Button("Agree") };
    const container = stage.container.appendChild(document.createElement("div"));
    Lithium.Mount(Lithium.Layout.Dialog("Terms", "Words ".repeat(3000), options), container);
  });
  await Press(page, "PageDown");
  await page.waitForFunction(() => stage.Find("dialog>div").scrollTop > 0);
});

test("the focus stays in a row of tabs or a menu whose focused item goes, unless it had left", async () => {
  const page = await OpenStage();
  await page.evaluate(() => {
    const { Layout, MutableValue, WithState } = Lithium;
    const count = (stage.values.count = new MutableValue(4));
    const Names = () => ["One", "Two", "Three", "Four"].slice(0, count.Value);
    stage.Show([
      WithState(() => Layout.Tabs(Names().map((id) => ({ id, label: id, content: "Text" })))),
      Layout.MenuButton("Menu", () => Names().map((name) => ({ label: `Item ${name}` }))),
    ]);
  });
  const Drop = () => page.evaluate(() => void stage.values.count!.Value--);
  await Press(page, "Tab", "End");
  await page.mouse.click(500, 500);
  await Drop();
  expect(await Focused(page)).toBeUndefined();
  await page.evaluate(() => stage.Find("Three").focus());
  await Drop();
  expect(await Focused(page)).toBe("One");
  await Press(page, "Tab", "Tab", "ArrowUp");
  await Drop();
  await Press(page, "ArrowDown");
  expect(await Focused(page)).toBe("Item One");
});

describe("a long press", () => {
  async function OpenArea(): Promise<Page> {
    const page = await OpenStage(undefined, { viewport: { width: 800, height: 600, hasTouch: true } });
    await page.evaluate(() => {
      const { Layout, Utils } = Lithium;
      const drag = Utils.OnDrag({ onEnd: ({ IsCancelled }) => stage.log.push(IsCancelled ? "cancelled" : "dragged") });
      const Items = (label: string) => [{ label, onSelect: () => stage.log.push(label) }];
      const onOpenChanged = (isOpen: boolean) => stage.log.push(isOpen);
      const row = stage.Button("Row").WithStyle({ width: 300, height: 100 }).Manipulate(drag);
      const inner = Layout.ContextMenu(row, Items("Rename"), { onOpenChanged });
      stage.Show(Layout.ContextMenu(Layout.Box(inner), Items("Outer")));
    });
    return page;
  }

  test("by touch opens the innermost menu once, ends the drag, and makes no click", async () => {
    const page = await OpenArea();
    const row = await BoxOf(page, "Row");
    await page.touchscreen.touchStart(row.x, row.y);
    await WaitForOverlays(page, 1);
    await page.touchscreen.touchEnd();
    await Frames(page);
    expect([await Overlays(page), await Log(page)]).toEqual([["menu"], [true, "cancelled"]]);
    const item = await BoxOf(page, "Rename");
    await page.touchscreen.tap(item.x, item.y);
    await WaitForOverlays(page, 0);
    expect(await Log(page)).toEqual([false, "Rename"]);
  });

  TestIn("chromium")("by pen does the same", async () => {
    const page = await OpenArea();
    const { x, y } = await BoxOf(page, "Row");
    const session = await page.createCDPSession();
    const pen = { x, y, pointerType: "pen", button: "left", clickCount: 1 } as const;
    await session.send("Input.dispatchMouseEvent", { ...pen, type: "mousePressed" });
    await WaitForOverlays(page, 1);
    await session.send("Input.dispatchMouseEvent", { ...pen, type: "mouseReleased" });
    await Frames(page);
    expect([await Overlays(page), await Log(page)]).toEqual([["menu"], [true, "cancelled"]]);
  });
});
