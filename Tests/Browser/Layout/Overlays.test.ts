// What holds for every popup, menu, tooltip and dialog, wherever it is mounted.
import type { Page } from "puppeteer-core";
import { BoxOf, Click, Focused, Frames, Hosts, Hover, Log, OpenStage, Overlays, Press, WaitForOverlays } from "./Stage";

const Sorts = ["Popup", "Menu", "ContextMenu", "Tooltip", "Dialog"] as const;
type Sort = (typeof Sorts)[number];

/** Mounts an overlay whose anchor is in a small, clipping, transformed box in the window's bottom right corner. */
async function ShowInCorner(page: Page, sort: Sort): Promise<void> {
  await page.evaluate((sort) => {
    const { Common, Layout, MutableValue, Utils } = Lithium;
    const open = new MutableValue(false);
    const text = "Something fairly wide to show";
    const items = [{ label: text }, { label: "Second" }, { label: "Third" }];
    const anchor = stage.Button("Anchor");
    const overlay = {
      Popup: () => Layout.Popup(anchor, stage.Button(text)),
      Menu: () => Layout.Menu(anchor, items),
      ContextMenu: () => Layout.ContextMenu(anchor, items),
      Tooltip: () => Layout.Tooltip(anchor, text, { side: "bottom", delay: 0 }),
      Dialog: () => [Common.Button(() => (open.Value = true), "Anchor"), Layout.Dialog("Title", text, { open })],
    }[sort]();
    stage.Show(
      Layout.Box(overlay)
        .WithStyle({ position: "fixed", right: 0, bottom: 0, overflow: "auto", transform: "translateX(0)" })
        .Manipulate(Utils.OnKey("Escape", () => stage.log.push("outer Escape"))),
    );
  }, sort);
  if (sort === "Tooltip") {
    await page.evaluate(() => stage.Find("Anchor").focus());
    await Hover(page, "Anchor");
  } else await Click(page, "Anchor", { button: sort === "ContextMenu" ? "right" : "left" });
  await WaitForOverlays(page, 1);
}

describe.each(Hosts)("in %s", (host) => {
  test.each(Sorts)("a %s is styled, unclipped and in its window, and Escape gives the focus back", async (sort) => {
    const page = await OpenStage(host);
    await ShowInCorner(page, sort);
    const box = await BoxOf(page, "[data-overlay]");
    expect(box.right).toBeLessThanOrEqual(box.view.width);
    expect(box.bottom).toBeLessThanOrEqual(box.view.height);
    expect(box.width).toBeGreaterThan(150);
    if (sort !== "ContextMenu") expect(box.bottom).toBeLessThanOrEqual((await BoxOf(page, "Anchor")).top);
    const seen = await page.evaluate(({ left, top }) => {
      const overlay = stage.Find("[data-overlay]");
      const hit = (overlay.getRootNode() as Document).elementFromPoint(left + 8, top + 8);
      return [overlay.contains(hit), getComputedStyle(overlay).fontSize];
    }, box);
    expect(seen).toEqual([true, "12px"]);

    await Log(page);
    await Press(page, "Escape");
    expect([await Overlays(page), await Focused(page), await Log(page)]).toEqual([[], "Anchor", []]);
    await Press(page, "Escape");
    expect(await Log(page)).toEqual(["outer Escape"]);
  });

  test("Escape closes a submenu, a menu, a popup and two dialogs one at a time", async () => {
    const page = await OpenStage(host);
    await page.evaluate(() => {
      const { Common, Layout, MutableValue } = Lithium;
      const Asking = (name: string, content: import("lithium-ts").Child) => {
        const open = new MutableValue(false);
        return [Common.Button(() => (open.Value = true), name), Layout.Dialog("Title", content, { open })];
      };
      const menu = Layout.MenuButton("Menu", [{ label: "More", items: [{ label: "Leaf" }] }]);
      stage.Show(Asking("Outer", Asking("Inner", Layout.Popup(stage.Button("Popup"), menu))));
    });
    await Click(page, "Outer");
    await Press(page, "Enter", "Enter", "Enter", "Enter");
    expect([await Overlays(page), await Focused(page)]).toEqual([["modal", "modal", "dialog", "menu", "menu"], "Leaf"]);
    for (const [index, focused] of ["More", "Menu", "Popup", "Inner", "Outer"].entries()) {
      await Press(page, "Escape");
      expect([(await Overlays(page)).length, await Focused(page)]).toEqual([4 - index, focused]);
    }
  });

  test("a press in a popup's portal content is inside, and one elsewhere closes it and still lands", async () => {
    const page = await OpenStage(host);
    await page.evaluate(() => {
      const { Layout, Portals } = Lithium;
      const link = new Portals.Link();
      const popup = Layout.Popup(stage.Button("Anchor"), ["Text", Portals.Portal(stage.Button("Sent"), link)]);
      stage.Show(Layout.Row(popup, stage.Button("Other"), Portals.Anchor(link)));
    });
    await Click(page, "Anchor");
    await Click(page, "Sent");
    expect(await Overlays(page)).toEqual(["dialog"]);
    await Click(page, "Other");
    expect([await Overlays(page), await Focused(page)]).toEqual([[], "Other"]);
    expect(await Log(page)).toEqual(["Anchor", "Sent", "Other"]);
  });

  test("a click that opens a popup or menu from elsewhere does not also close it", async () => {
    const page = await OpenStage(host);
    await page.evaluate(() => {
      const { Common, Layout, MutableValue } = Lithium;
      const [popup, menu] = [new MutableValue(false), new MutableValue(false)];
      stage.Show([
        Common.Button(() => (popup.Value = true), "First"),
        Common.Button(() => (menu.Value = true), "Second"),
        Layout.Popup(stage.Button("Popup"), "Text", { open: popup }),
        Layout.MenuButton("Menu", [{ label: "Item" }], { open: menu }),
      ]);
    });
    await Click(page, "First");
    expect(await Overlays(page)).toEqual(["dialog"]);
    await page.evaluate(() => stage.Find("Second").focus());
    await Press(page, "Enter");
    expect(await Overlays(page)).toEqual(["menu"]);
  });

  test("Tab out of a popup closes it and goes on from its anchor", async () => {
    const page = await OpenStage(host);
    await page.evaluate(() => {
      stage.Show([Lithium.Layout.Popup(stage.Button("Anchor"), stage.Button("Inside")), stage.Button("Next")]);
    });
    await Click(page, "Anchor");
    expect(await Focused(page)).toBe("Inside");
    await Press(page, "Tab");
    expect([await Overlays(page), await Focused(page)]).toEqual([[], "Next"]);
  });
});

test("a popup, a dialog and a divider work in a pop-out window", async () => {
  const page = await OpenStage();
  const opened = new Promise<Page | null>((done) => page.once("popup", done));
  await page.evaluate(() => {
    const { Common, Layout, Mount, MutableValue } = Lithium;
    const open = new MutableValue(false);
    const Launch = (): void => {
      const { document } = window.open("", "", "width=500,height=400")!;
      const popup = Layout.Popup(
        stage.Button("Anchor"),
        Common.Button(() => (open.Value = true), "Ask"),
      );
      const split = Layout.SplitArea(Layout.Box(popup), Layout.Dialog("Title", "Text", { open }), {
        initialSize: 100,
        onSizeChanged: (size) => stage.log.push(size),
      });
      Mount(split.WithStyle({ height: 100 }), (stage.container = document.body));
    };
    stage.Show(Common.Button(Launch, "Launch"));
  });
  await Click(page, "Launch");
  const popOut = (await opened)!;
  await popOut.bringToFront();
  await popOut.click("[aria-haspopup]");
  await popOut.click("[role=dialog] button");
  expect(await Overlays(page)).toEqual(["dialog", "modal"]);
  await Press(popOut, "Escape");
  expect([await Overlays(page), await Focused(page)]).toEqual([["dialog"], "Ask"]);
  await Press(popOut, "Escape");
  const { x, y } = (await (await popOut.$("[role=separator]"))!.boundingBox())!;
  await popOut.mouse.move(Math.round(x), y + 20);
  await popOut.mouse.down();
  await popOut.mouse.move(Math.round(x) - 30, y + 20);
  await popOut.mouse.up();
  expect(await Log(page)).toEqual(["Anchor", 130]);
});

test.each(["Popup", "Menu", "Dialog"] as const)("an open %s closes when its tab is hidden", async (sort) => {
  const page = await OpenStage();
  await page.evaluate((sort) => {
    const { Layout, MutableValue } = Lithium;
    const selected = (stage.values.selected = new MutableValue("a"));
    const options = { initiallyOpen: true };
    const content = {
      Popup: Layout.Popup(stage.Button("Anchor"), "Text", options),
      Menu: Layout.MenuButton("Anchor", [{ label: "Item" }], options),
      Dialog: Layout.Dialog("Title", "Text", options),
    }[sort];
    const tabs = [
      { id: "a", label: "A", content },
      { id: "b", label: "B", content: "Other" },
    ];
    stage.Show(Layout.Tabs(tabs, { selected }));
  }, sort);
  await Frames(page);
  expect(await Overlays(page)).toHaveLength(1);
  await page.evaluate(() => void (stage.values.selected!.Value = "b"));
  await WaitForOverlays(page, 0);
});

test("overlays that start open inside each other stack in their order", async () => {
  const page = await OpenStage();
  await page.evaluate(() => {
    const { Layout } = Lithium;
    const popup = Layout.Popup(stage.Button("Anchor"), stage.Button("Inside"), { initiallyOpen: true });
    stage.Show(Layout.Dialog("Title", popup, { initiallyOpen: true }));
  });
  expect(await Focused(page)).toBe("Inside");
  await Click(page, "Inside");
  expect(await Log(page)).toEqual(["Inside"]);
  await Press(page, "Escape");
  expect(await Overlays(page)).toEqual(["modal"]);
});

test("a click in an overlay lands although an ancestor of its anchor can be dragged", async () => {
  const page = await OpenStage();
  await page.evaluate(() => {
    const { Layout, Utils } = Lithium;
    const menu = Layout.MenuButton("Menu", [{ label: "Item", onSelect: () => stage.log.push("Item") }], {
      initiallyOpen: true,
    });
    stage.Show(Layout.Box(menu).Manipulate(Utils.OnDrag({ onStart: () => stage.log.push("drag") })));
  });
  await Click(page, "Item");
  expect(await Log(page)).toEqual(["Item"]);
});
