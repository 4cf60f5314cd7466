import { Violations } from "../Editor/Axe";
import { Serve, TestIn } from "../Harness";
import { BoxOf, Click, Focused, Hover, Log, Press } from "../Layout/Stage";
import { Drag, Hold, OpenDrags, Signs } from "./Support";

test.each(["the document", "a closed shadow root", "an iframe"] as const)(
  "in %s, the preview and the targets show who accepts, and only they get a drop",
  async (host) => {
    const page = await OpenDrags(host);
    await page.evaluate(() => {
      const { Layout, Utils } = Lithium;
      const other = Utils.DropTarget(Utils.CreateDragType("word"), { onDrop: () => stage.log.push("other") });
      stage.Show(
        Layout.Row(
          drags.Item("Apple").Manipulate(Utils.OnClick(() => stage.log.push("click"))),
          drags.Zone("Yes"),
          drags.Zone("No", { canDrop: () => false }),
          Layout.Box("Other").Manipulate(other),
        ),
      );
    });
    await Hold(page, "Apple", "No");
    expect(await Signs(page)).toEqual(["Apple:refused", "Yes:ready", "No:refused"]);
    await Hover(page, "Yes");
    expect(await Signs(page)).toEqual(["Apple:over", "Yes:over"]);
    expect(await page.evaluate(() => getComputedStyle(stage.Find("Yes")).outlineStyle)).toBe("solid");
    await page.mouse.up();
    expect([await Log(page), await Signs(page)]).toEqual([["Apple>Yes"], []]);

    await Drag(page, "Apple", "No");
    await Drag(page, "Apple", "Other");
    await Hold(page, "Apple", "Yes");
    await Press(page, "Escape");
    expect(await Signs(page)).toEqual([]);
    await page.mouse.up();
    await Click(page, "Apple");
    expect(await Log(page)).toEqual(["click"]);
  },
);

test("only what is in sight takes a drop: not a hidden panel, one under another, or one behind a popup", async () => {
  const page = await OpenDrags();
  await page.evaluate(() => {
    const { Common, Layout, Utils } = Lithium;
    const At = (left: number, child: ReturnType<typeof drags.Zone>) =>
      child.WithStyle({ position: "absolute", left, top: 100 });
    const outer = Utils.DropTarget(drags.type, { onDrop: () => stage.log.push("outer") });
    stage.Show([
      drags.Item("Apple"),
      At(0, drags.Zone("Shown")),
      At(0, drags.Zone("Hidden")).WithStyle({ visibility: "hidden" }).Manipulate(Utils.Disabled()),
      At(200, drags.Zone("Covered")),
      At(200, Layout.Box("Cover").WithStyle({ width: 120, height: 60 })),
      At(
        400,
        Layout.Box(drags.Zone("Picky", { canDrop: () => false }), Common.Element("div", { role: "dialog" }, "Popup")),
      ).Manipulate(outer),
    ]);
  });
  for (const name of ["Shown", "Covered", "Popup", "Picky"]) await Drag(page, "Apple", name);
  expect(await Log(page)).toEqual(["Apple>Shown", "outer"]);
});

test("under zoom and a transform, a target hears its own pixels, and the preview stays at the pointer", async () => {
  const headers = { "Content-Security-Policy": "default-src 'self'" };
  const page = await OpenDrags("the document", { headers });
  await page.evaluate(() => {
    document.body.style.zoom = "1.5";
    const onDrop = (_: unknown, { Local }: { Local?: { X: number; Y: number } }) => stage.log.push(Local!.X, Local!.Y);
    stage.Show([
      drags.Item("Apple"),
      drags.Zone("Yes", { onDrop }).WithStyle({ margin: 50, scale: "0.5", rotate: "90deg" }),
    ]);
  });
  const { x, y } = await BoxOf(page, "Yes");
  await Hold(page, "Apple", [x, y + 30]);
  const preview = await page.evaluate(() => Lithium.Utils.BoundsOf(document.querySelector("[data-drag-preview]")!));
  expect(Math.hypot(preview.X - x - 14, preview.Y - y - 44)).toBeLessThan(2);
  await page.mouse.up();
  const [X, Y] = (await Log(page)) as number[];
  expect(Math.hypot(X! - 100, Y! - 30)).toBeLessThan(2);
});

test("a drag goes into a frame and out of one, and on over a frame of another site", async () => {
  const page = await OpenDrags();
  const foreign = Serve("/foreign/", "<!doctype html><p>Foreign").replace("127.0.0.1", "localhost");
  await page.evaluate(async (foreign) => {
    const Frame = async (top: number, source: object) => {
      const frame = Object.assign(document.createElement("iframe"), source);
      frame.style.cssText = `position:absolute;left:300px;top:${top}px;width:300px;height:150px;border:10px solid;padding:10px`;
      await new Promise((done) => (document.body.appendChild(frame).onload = done));
      return frame;
    };
    await Frame(300, { src: foreign });
    stage.Show([drags.Item("Apple"), drags.Zone("Page")]);
    Lithium.Mount(
      [drags.Item("Pear"), drags.Zone("Framed")],
      (await Frame(0, { srcdoc: "<!doctype html><body style=margin:0>" })).contentDocument!.body,
    );
  }, foreign);
  await Drag(page, "Apple", [435, 135]);
  await Drag(page, "Apple", [445, 145]);
  await page.mouse.move(350, 50);
  await page.mouse.down();
  await page.mouse.move(60, 90, { steps: 8 });
  await page.mouse.up();
  expect(await Log(page)).toEqual(["Apple>Framed", "Pear>Page"]);

  await Hold(page, "Apple", [60, 200]);
  await page.mouse.move(450, 400, { steps: 4 });
  await page.waitForFunction(() => document.querySelector("[data-drag-preview]")!.getBoundingClientRect().top > 400);
  await page.mouse.up();
  await page.waitForFunction(() => !document.querySelector("[data-drag-preview]"));
  expect(await page.$eval("iframe", (frame) => frame.style.pointerEvents)).toBe("");
});

test("a drag scrolls an area at its edge, opens a foldout that it rests on, and takes the selection along", async () => {
  const page = await OpenDrags();
  await page.evaluate(() => {
    const { Layout } = Lithium;
    const far = Layout.Row(drags.Zone("Near"), Layout.Box().WithStyle({ minWidth: 200 }), drags.Zone("Far"));
    stage.Show([
      drags.Item("Apple", { selection: () => ["Pear", "Apple"] }),
      Layout.Scroll(far).WithStyle({ width: 300 }),
      Layout.Foldout("More", drags.Zone("Inside")),
    ]);
  });
  await Hold(page, "Apple", [296, 90]);
  await page.waitForFunction(() => stage.Find("[data-scroll]").scrollLeft >= 139);
  expect((await Signs(page))[0]).toBe("2 items:over");
  await Hover(page, "[aria-expanded]");
  await page.waitForSelector("[aria-expanded=true]");
  await Hover(page, "Inside");
  await page.mouse.up();
  expect(await Log(page)).toEqual(["Pear,Apple>Inside"]);
});

test("clicks take an item by its grip, through a closed foldout, to a frame; a box in the item keeps its text selection", async () => {
  const page = await OpenDrags();
  await page.evaluate(() => {
    const { Common, Layout, Utils } = Lithium;
    const card = Layout.Row(
      Common.Element("b", { "data-grip": "" }, "Grip"),
      Common.Element("input", { value: "Some words" }),
    );
    const onDrop = ([item]: readonly string[]) => stage.log.push(`${item}>frame`);
    const framed = Layout.Box(Common.Element("iframe", { title: "Frame" })).Manipulate(
      Utils.DropTarget(drags.type, { onDrop }),
    );
    stage.Show([
      card.Manipulate(Utils.Draggable(drags.type, "card")),
      drags.Zone("Yes"),
      Layout.Foldout("More", framed),
    ]);
  });
  await Drag(page, "input", "Yes");
  await Click(page, "Grip");
  await Click(page, "[aria-expanded]");
  await Click(page, "iframe");
  expect(await Log(page)).toEqual(["card>frame"]);
});

test("a drag by keyboard passes over what is hidden, scrolls to its target, and gives that the focus", async () => {
  const page = await OpenDrags("the document", { body: "<main><h1>Drags</h1></main>" });
  await page.evaluate(() => {
    const { Common, Utils } = Lithium;
    document.querySelector("main")!.append(stage.container);
    const onDrop = () => stage.log.push("drop");
    stage.Show([
      drags.Item("Apple"),
      drags.Zone("Hidden").WithStyle({ visibility: "hidden" }),
      drags.Zone("Gone").WithStyle({ display: "none" }),
      drags.Zone("First").WithStyle({ marginBottom: 2000 }),
      Common.Button(() => stage.log.push("click"), "Last").Manipulate(Utils.DropTarget(drags.type, { onDrop })),
    ]);
  });
  await Press(page, "Tab", "Space");
  await page.waitForFunction(() => document.querySelector("[data-announcer]")?.textContent.endsWith("cancels. First"));
  expect(await Violations(page)).toEqual([]);
  await Press(page, "Tab");
  expect((await BoxOf(page, "Last")).bottom).toBeLessThan(701);
  await Press(page, "Space");
  expect([await Log(page), await Focused(page), await Signs(page)]).toEqual([["drop"], "Last", []]);
});

TestIn("chromium")("a finger and a pen drag an item", async () => {
  const page = await OpenDrags("the document", { viewport: { width: 400, height: 400, hasTouch: true } });
  await page.evaluate(() => stage.Show([drags.Item("Apple"), drags.Zone("Yes")]));
  await page.touchscreen.touchStart(60, 30);
  for (const y of [50, 70, 90]) await page.touchscreen.touchMove(60, y);
  await page.touchscreen.touchEnd();
  const session = await page.createCDPSession();
  for (const [type, y, buttons] of [
    ["mousePressed", 30, 1],
    ["mouseMoved", 90, 1],
    ["mouseReleased", 90, 0],
  ] as const) {
    await session.send("Input.dispatchMouseEvent", { type, x: 60, y, buttons, button: "left", pointerType: "pen" });
  }
  expect(await Log(page)).toEqual(["Apple>Yes", "Apple>Yes"]);
});
