import type { Page } from "puppeteer-core";
import { BrowserName, Serve } from "../Harness";
import { Click, Frames, OpenStage, Press } from "../Layout/Stage";
import { Drag, First, Groups, Locate, OpenDock, PointIn } from "./Support";

/** Gives View things to lose, and `window.Kept` to tell what it still has. Answers whether there is WebGL. */
async function Furnish(page: Page): Promise<boolean> {
  await Click(page, "input");
  await Press(page, "h", "i");
  return page.evaluate(() => {
    const [input, area, canvas, frame] = ["input", "#area", "canvas", "iframe[title=Preview]"].map(stage.Find) as any[];
    const gl = canvas.getContext("webgl", { preserveDrawingBuffer: true });
    gl?.clearColor(0, 1, 0, 1);
    gl?.clear(gl.COLOR_BUFFER_BIT);
    area.scrollTop = 500;
    frame.contentDocument.querySelector("input").value = "inner";
    frame.contentWindow.scrollTo(0, 300);
    const Kept = () => {
      const pixel = new Uint8Array(4);
      gl?.readPixels(0, 0, 1, 1, gl.RGBA, gl.UNSIGNED_BYTE, pixel);
      const inner = [frame.contentDocument.querySelector("input")?.value, frame.contentWindow.scrollY];
      return [input.value, area.scrollTop, pixel[1], ...inner];
    };
    Object.assign(window, { Kept });
    return !!gl;
  });
}

declare const Kept: () => unknown[];

/** Has a click run a function in the page, and gives the window that this opens. */
async function PopOut(page: Page, open: () => void): Promise<Page> {
  await page.evaluate(`document.addEventListener("click", ${open}, { once: true, capture: true })`);
  const popup = new Promise<Page>((done) => page.once("popup", (opened) => done(opened!)));
  await page.mouse.click(5, 5);
  return popup;
}

test("a moved panel keeps typed text, its scroll position, a WebGL context and an iframe's state", async () => {
  const page = await OpenDock();
  const hasWebGL = await Furnish(page);
  // Firefox and WebKit may have none without a GPU.
  expect(hasWebGL || BrowserName !== "chromium").toBe(true);
  const whole = ["hi", 500, hasWebGL ? 255 : 0, "inner", 300];
  await Drag(page, "View", await PointIn(page, "Props", "group", 0.5));
  expect([await Groups(page), await page.evaluate(() => Kept())]).toEqual([
    ["Game*", "Log*", "Props View*", "Tree*"],
    whole,
  ]);
  const changes = [
    () => dock.Open("Props"),
    () => dock.Move("Tree", { side: "end" }),
    () => dock.Float("View"),
    () => dock.Maximize("Log"),
    () => dock.Close("View"),
    () => dock.Move("View", { side: "start" }),
    () => dock.Reset(),
  ];
  for (const Change of changes) {
    await page.evaluate(Change);
    await Frames(page);
    expect([String(Change), await page.evaluate(() => (dock.Open("View"), Kept()))]).toEqual([String(Change), whole]);
  }
});

test("a press in an iframe makes its panel the active one, also from another iframe", async () => {
  const page = await OpenDock();
  for (const [name, title] of [
    ["Log", "Output"],
    ["View", "Preview"],
  ]) {
    await Click(page, `iframe[title=${title}]`);
    await page.waitForFunction((name) => dock.ActiveId === name, {}, name);
  }
  await Click(page, "Tree");
  expect(await page.evaluate(() => dock.ActiveId)).toBe("Tree");
});

test("a dock that is hidden, or squeezed to nothing, comes back with its sizes and floating panels in place", async () => {
  const page = await OpenDock();
  await page.evaluate(() => dock.Float("Game", { x: 400, y: 150 }));
  const Boxes = () => Promise.all(["Tree", "View", "Game", "Log", "Props"].map((name) => Locate(page, name, "group")));
  const boxes = await Boxes();
  for (const style of ["display:none", "width:0;height:0", "width:30px;height:20px"]) {
    const before = await page.evaluate(() => stage.container.style.cssText);
    for (const text of [before + style, before]) {
      await page.evaluate((text) => void (stage.container.style.cssText = text), text);
      await Frames(page);
    }
    expect([style, await Boxes()]).toEqual([style, boxes]);
  }
  expect(await page.evaluate(() => stage.log.length)).toBe(1);
});

test("a canvas draws nothing while its panel is hidden, and catches up when it shows", async () => {
  const page = await OpenStage();
  await page.evaluate(() => {
    const { Common, MutableValue, Workbench } = Lithium;
    const time = (stage.values.time = new MutableValue(0));
    const content = Common.Canvas(() => stage.log.push(time.Value));
    const handle = (stage.values.handle = { Value: null });
    stage.Show(
      Workbench.Dock(
        [
          { id: 1, label: "A", content },
          { id: 2, label: "B", content: "" },
        ],
        { handle },
      ),
    );
  });
  const drawn = [];
  for (const [id, time] of [
    [1, 1],
    [2, 1],
    [2, 2],
    [2, 3],
    [1, 3],
  ]) {
    await page.evaluate(
      (id, time) => void (stage.values.handle!.Value.Open(id), (stage.values.time!.Value = time)),
      id,
      time,
    );
    await Frames(page);
    drawn.push(await page.evaluate(() => stage.log.splice(0).at(-1) ?? null));
  }
  expect(drawn).toEqual([1, null, null, null, 3]);
});

test("in a pop-out tabs and dividers are dragged, and closing it puts its panels back whole", async () => {
  const page = await OpenDock();
  const hasWebGL = await Furnish(page);
  const popup = await PopOut(page, () => {
    dock.PopOut("View");
    dock.Move("Tree", { to: "View" });
  });
  await popup.waitForSelector("[role=tab]");
  await popup.bringToFront();
  await popup.waitForFunction(
    () => Math.abs(document.querySelector("[role=tablist]")!.closest("[id$=-box]")!.clientWidth - innerWidth) < 2,
  );
  await Drag(popup, "Tree", await PointIn(popup, "Tree", "group", 0.05));
  expect([await Groups(popup), await Groups(page)]).toEqual([
    ["Tree*", "View*"],
    ["Game*", "Log*", "Props*"],
  ]);
  const [, , width] = await Locate(popup, "Tree", "group");
  await Drag(popup, { x: width, y: 60 }, { x: width - 50, y: 60 });
  expect((await Locate(popup, "Tree", "group"))[2]).toBe(width - 50);
  const whole = ["hi", 500, hasWebGL ? 255 : 0];
  expect(await page.evaluate(() => Kept().slice(0, 3))).toEqual(whole);

  await popup.close();
  await page.bringToFront();
  await page.waitForFunction(() => !dock.Layout.poppedOut);
  expect([await Groups(page), await page.evaluate(() => Kept().slice(0, 3))]).toEqual([First, whole]);
  expect(await Locate(page, "Tree", "group")).toEqual([50, 50, 150, 500]);
});

test("a pop-out has the page's styles, theme and commands, and its controls follow their own window", async () => {
  const sheet = Serve(
    "/outer.css",
    ".app .note { margin-top: 7px } .night .note { margin-top: 9px } .area { height: 20px; overflow: auto }",
  );
  const page = await OpenStage(undefined, {
    body: `<link rel="stylesheet" href="${sheet}"><style>.note { padding-top: 3px }</style>`,
  });
  await page.evaluate(() => {
    const { Commands, Common, Fields, Layout, Styling, Utils, Workbench } = Lithium;
    const world = (stage.values.world = { Value: 1 });
    const content = Layout.Col(
      Common.Text("Note").WithClasses("note").WithStyle({ color: Styling.Theme.Accent }),
      Layout.Box(Layout.Box().WithStyle({ height: 90 })).WithClasses("area"),
      Fields.FloatField(Fields.Bind(world, "Value", { live: true }), { label: "Speed" }),
      Layout.ListView([...Array(1000).keys()], String, String, { label: "Rows" }).WithStyle({ flex: 1, minHeight: 0 }),
    ).Manipulate(Utils.OnSize(({ Width }) => (stage.values.width = { Value: Width })));
    const Save = Commands.DefineCommand({
      id: "save",
      label: "Save",
      shortcut: "F2",
      run: () => stage.log.push("saved"),
    });
    const handle = (stage.values.handle = { Value: null });
    const app = Layout.Col(Workbench.Dock([{ id: 1, label: "A", content }], { handle }), Workbench.CommandPalette());
    stage.Show(
      app
        .WithClasses("app")
        .WithStyle({ "--li-accent": "rgb(1, 2, 3)", colorScheme: "dark", height: 300 })
        .Manipulate(Commands.Scope([Save], { global: true })),
    );
  });
  await Frames(page);
  await page.evaluate(
    () => void ((stage.Find("[data-scroll]").scrollTop = 2400), (stage.Find(".area").scrollTop = 30)),
  );
  await Frames(page);
  const popup = await PopOut(page, () => stage.values.handle!.Value.PopOut(1));
  await popup.bringToFront();
  await popup.waitForFunction(
    () => document.querySelector(".note") && getComputedStyle(document.querySelector(".note")!).marginTop === "7px",
  );
  await popup.waitForFunction(() => document.querySelector(".area")!.scrollTop === 30);
  const look = await popup.evaluate(() => {
    const { color, paddingTop, colorScheme } = getComputedStyle(document.querySelector(".note")!);
    return [
      color,
      paddingTop,
      colorScheme,
      document.title,
      document.compatMode,
      document.querySelector("[data-scroll]")!.scrollTop,
    ];
  });
  expect(look).toEqual(["rgb(1, 2, 3)", "3px", "dark", "A", "CSS1Compat", 2400]);
  await page.evaluate(() => void (document.body.classList.add("night"), (stage.values.world!.Value = 42)));
  await popup.waitForFunction(
    () =>
      getComputedStyle(document.querySelector(".note")!).marginTop === "9px" &&
      document.querySelector("input")!.value === "42" &&
      Math.abs(opener.stage.values.width.Value - innerWidth) < 2,
  );
  const { x, y } = await PointIn(popup, "A", "tab");
  await popup.mouse.click(x, y);
  await Press(popup, "F2", "F1");
  await popup.waitForSelector("[role=combobox]");
  await popup.keyboard.type("put panel back");
  await popup.evaluate(
    () =>
      void setTimeout(
        () => document.querySelector<HTMLElement>("dialog [role=option], [role=dialog] [role=option]")!.click(),
        50,
      ),
  );
  await page.waitForFunction(() => stage.container.querySelector(".note"));
  expect(await page.evaluate(() => stage.log)).toEqual(["saved"]);
});
