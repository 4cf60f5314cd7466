import { BoxOf, Click, Focused, Frames, Log, OpenStage, Overlays, Press, WaitForOverlays } from "./Stage";

// The anchor spans 400 to 500 across and 300 to 330 down. The popup is 200 by 100.
test.each([
  ["ltr", "bottom", "start", 400, 332],
  ["ltr", "bottom", "end", 300, 332],
  ["ltr", "top", "center", 350, 198],
  ["ltr", "end", "start", 502, 300],
  ["ltr", "start", "end", 198, 230],
  ["rtl", "bottom", "start", 300, 332],
  ["rtl", "end", "center", 198, 265],
] as const)("in %s text, side %s and align %s put it at %i, %i", async (dir, side, align, left, top) => {
  const page = await OpenStage();
  await page.evaluate(
    (dir, side, align) => {
      const { Layout } = Lithium;
      stage.container.dir = dir;
      const anchor = stage
        .Button("Anchor")
        .WithStyle({ position: "fixed", left: 400, top: 300, width: 100, height: 30 });
      const content = Layout.Box().WithStyle({ width: 186, height: 86 });
      stage.Show(Layout.Popup(anchor, content, { side, align, initiallyOpen: true }));
    },
    dir,
    side,
    align,
  );
  expect(await BoxOf(page, "[role=dialog]")).toMatchObject({ left, top, width: 200, height: 100 });
});

test("it follows a scrolling anchor, and closes once that is out of sight", async () => {
  const page = await OpenStage();
  await page.evaluate(() => {
    const { Layout } = Lithium;
    const Gap = (height: number) => Layout.Box().WithStyle({ height });
    const popup = Layout.Popup(stage.Button("Anchor"), "Text");
    stage.Show(Layout.Scroll([Gap(100), popup, Gap(900)]).WithStyle({ height: 200 }));
  });
  await Click(page, "Anchor");
  await page.evaluate(() => void (stage.Find("[data-scroll]").scrollTop = 60));
  await Frames(page);
  expect((await BoxOf(page, "[role=dialog]")).top).toBe(Math.round((await BoxOf(page, "Anchor")).bottom + 2));
  await page.evaluate(() => void (stage.Find("[data-scroll]").scrollTop = 400));
  await WaitForOverlays(page, 0);
  expect(await page.evaluate(() => stage.Find("[data-scroll]").scrollTop)).toBe(400);
});

test("content taller than the window scrolls, and leaves the anchor uncovered", async () => {
  const page = await OpenStage();
  await page.evaluate(() => {
    const { Layout } = Lithium;
    const anchor = stage.Button("Anchor").WithStyle({ position: "fixed", top: 500 });
    stage.Show(Layout.Popup(anchor, Layout.Box().WithStyle({ height: 3000 }), { initiallyOpen: true }));
  });
  expect(await BoxOf(page, "[role=dialog]")).toMatchObject({ top: expect.closeTo(6, -1), bottom: 498 });
});

test("as a combobox's list, it leaves the focus in the input and is as wide", async () => {
  const page = await OpenStage();
  await page.evaluate(() => {
    const { Common, Layout, MutableValue } = Lithium;
    const open = new MutableValue(false);
    const input = Common.Element("input", { "aria-label": "Search", onInput: () => (open.Value = true) });
    const options = { open, manual: true, keepsFocus: true, matchWidth: true, role: "listbox" } as const;
    stage.Show(Layout.Popup(input.WithStyle({ width: 300, boxSizing: "border-box" }), stage.Button("Choice"), options));
  });
  await Click(page, "input");
  expect(await Overlays(page)).toEqual([]);
  await Press(page, "a");
  await Click(page, "input");
  await Click(page, "Choice");
  expect([await Overlays(page), await Focused(page), await Log(page)]).toEqual([["listbox"], "Search", ["Choice"]]);
  expect((await BoxOf(page, "[role=listbox]")).width).toBe(300);
  await Press(page, "Escape");
  expect([await Overlays(page), await Focused(page)]).toEqual([[], "Search"]);
});

test("a field in it takes the first Escape, and commits its edit at a press outside", async () => {
  const page = await OpenStage();
  await page.evaluate(() => {
    const { Fields, Layout } = Lithium;
    const field = Fields.FloatField({ initialValue: 1, onValueChanged: (value) => stage.log.push(value) });
    stage.Show(Layout.Popup(stage.Button("Anchor"), field, { initiallyOpen: true }));
  });
  await Press(page, "Control+a", "5", "Escape");
  expect([await Overlays(page), await Log(page)]).toEqual([["dialog"], []]);
  await Press(page, "Control+a", "7");
  await page.mouse.click(800, 600);
  expect([await Overlays(page), await Log(page)]).toEqual([[], [7]]);
});

test("a drag from inside to outside leaves it open, and a second click on the anchor closes it", async () => {
  const page = await OpenStage();
  await page.evaluate(() => stage.Show(Lithium.Layout.Popup(stage.Button("Anchor"), "Text")));
  await Click(page, "Anchor");
  const { x, y } = await BoxOf(page, "[role=dialog]");
  await page.mouse.move(x, y);
  await page.mouse.down();
  await page.mouse.move(600, 400);
  await page.mouse.up();
  expect(await Overlays(page)).toEqual(["dialog"]);
  await Click(page, "Anchor");
  expect(await Overlays(page)).toEqual([]);
});

test("a press in an iframe closes a popup, unless the popup holds that iframe", async () => {
  const page = await OpenStage();
  await page.evaluate(() => {
    const { Common, Layout } = Lithium;
    const Frame = (id: string) => Common.Element("iframe", { id, width: 80, height: 60 });
    stage.Show(Layout.Row(Frame("outer"), Layout.Popup(stage.Button("Open"), [stage.Button("First"), Frame("inner")])));
  });
  await Click(page, "Open");
  await Click(page, "#inner");
  await page.evaluate(() => new Promise((done) => setTimeout(done, 100)));
  await Click(page, "First");
  await Click(page, "#outer");
  await page.waitForFunction(() => !document.querySelector("#inner"), { timeout: 5000 });
  expect(await Log(page)).toEqual(["Open", "First"]);
});

test("a press in an iframe that a popup shows through a slot leaves it open", async () => {
  const page = await OpenStage();
  await page.evaluate(() => {
    const { Common, Layout, Mount } = Lithium;
    const host = document.body.appendChild(document.createElement("div"));
    host.id = "host";
    host.innerHTML = '<iframe id="slotted" width="80" height="60"></iframe>';
    const content = [stage.Button("First"), Common.Element("slot")];
    Mount(Layout.Popup(stage.Button("Open"), content), host.attachShadow({ mode: "open" }));
    host.shadowRoot!.querySelector("button")!.click();
  });
  await page.click("#slotted");
  await page.evaluate(() => new Promise((done) => setTimeout(done, 100)));
  const seen = await page.$eval("#host", (host) => [
    document.activeElement!.id,
    host.shadowRoot!.querySelectorAll(":popover-open").length,
  ]);
  expect(seen).toEqual(["slotted", 1]);
});
