import type { Page } from "puppeteer-core";
import { Violations } from "../Editor/Axe";
import { TestIn } from "../Harness";
import { BoxOf, Click, Frames, Log, OpenStage, Press } from "../Layout/Stage";
import { Drag, First, Groups, Hold, Locate, OpenDock, PointIn } from "./Support";

const Preview = (page: Page) =>
  page.evaluate(() => {
    const preview = stage.container.querySelector("[data-drop-preview]");
    preview?.getAnimations().forEach((animation) => animation.finish());
    return preview && Object.values(Lithium.Utils.BoundsOf(preview)).map(Math.round);
  });

test.each([
  ["the document", ""],
  ["a closed shadow root", "direction:rtl"],
  ["the document", "transform:scale(.75)"],
  ["a shadow root", "zoom:1.1"],
] as const)("in %s with {%s}, a tab lands where its preview says, also over an iframe", async (host, style) => {
  const page = await OpenDock(host, style);
  const drops: [name: string, across: number, down: number][] = [
    ["Log", 0.1, 0.6],
    ["Tree", 0.5, 0.9],
    ["Log", 0.5, 0.6],
    ["View", 0.9, 0.5],
  ];
  const seen = [];
  for (const [name, across, down] of drops) {
    const point = await PointIn(page, name, "group", across, down);
    await Hold(page, "Game", point);
    const preview = await Preview(page);
    await page.mouse.up();
    const [x, y, width, height] = await Locate(page, "Game", "group");
    expect([preview, await Preview(page)]).toEqual([[x, y, width, height], null]);
    seen.push(point.x > x && point.x < x + width && point.y > y && point.y < y + height, (await Groups(page)).length);
  }
  expect([seen, (await Log(page)).length]).toEqual([[true, 5, true, 5, true, 4, true, 5], 4]);
});

test("a tab is dragged along its row, into another, and to each edge of the dock", async () => {
  const page = await OpenDock();
  await Drag(page, "View", await PointIn(page, "Game", "tab", 0.9));
  expect(await Groups(page)).toContain("Game View*");
  await Drag(page, "Tree", await PointIn(page, "View", "tab", 0.1));
  expect(await Groups(page)).toContain("Game Tree* View");
  const boxes = [];
  for (const [x, y] of [
    [55, 300],
    [845, 300],
    [450, 545],
    [450, 52],
  ] as const) {
    await Drag(page, "Tree", { x, y });
    boxes.push(await Locate(page, "Tree", "group"));
  }
  expect(boxes).toEqual([
    [50, 50, 220, 500],
    [630, 50, 220, 500],
    [50, 330, 800, 220],
    [50, 50, 800, 220],
  ]);
});

test("Escape cancels a drag of a tab or a divider, and a click that trembles is a click", async () => {
  const page = await OpenDock();
  await Hold(page, "Game", await PointIn(page, "Tree", "group", 0.5));
  await Press(page, "Escape");
  expect(await Preview(page)).toBeNull();
  await page.mouse.up();
  await Hold(page, { x: 200, y: 150 }, { x: 300, y: 150 });
  expect((await Locate(page, "Tree", "group"))[2]).toBe(250);
  await Press(page, "Escape");
  await page.mouse.up();
  expect([await Groups(page), (await Locate(page, "Tree", "group"))[2], await Log(page)]).toEqual([First, 150, []]);
  const { x, y } = await PointIn(page, "Game", "tab");
  await Drag(page, { x, y }, { x: x + 2, y });
  expect(await Groups(page)).toContain("View Game*");
});

test("a divider follows a drag, or two clicks, over an iframe, as one change each", async () => {
  const page = await OpenDock();
  await Hold(page, { x: 300, y: 409 }, { x: 300, y: 440 });
  await page.mouse.move(300, 469);
  await page.mouse.up();
  expect([(await Locate(page, "Log", "group"))[3], (await Log(page)).length]).toEqual([80, 1]);
  await page.mouse.click(200, 300);
  await page.mouse.move(320, 520);
  await page.mouse.click(320, 520);
  expect([(await Locate(page, "Tree", "group"))[2], (await Log(page)).length]).toEqual([270, 1]);
});

test("a tab floats outside the dock or with Shift; its window moves, resizes, takes tabs, comes forward and docks again", async () => {
  const page = await OpenDock();
  await page.keyboard.down("Shift");
  await Drag(page, "Tree", { x: 300, y: 200 });
  await page.keyboard.up("Shift");
  expect(await Locate(page, "Tree", "group")).toEqual([261, 180, 238, 369]);
  await Drag(page, { x: 300, y: 170 }, { x: 340, y: 100 });
  await Drag(page, { x: 542, y: 300 }, { x: 642, y: 300 });
  expect(await Locate(page, "Tree", "group")).toEqual([301, 110, 338, 369]);
  await Drag(page, "Props", { x: 900, y: 200 });
  const Front = () => page.evaluate(() => document.elementFromPoint(625, 300)!.textContent);
  expect(await Front()).toBe("Size");
  await page.mouse.click(400, 300);
  expect([await Front(), (await Log(page)).length]).toEqual(["Trunk", 4]);
  await Drag(page, "Game", { x: 470, y: 300 });
  expect(await Groups(page)).toContain("Tree Game*");
  expect(await Violations(page, "body>div")).toEqual([]);
  await Drag(page, "Tree", { x: 55, y: 300 });
  expect(await Locate(page, "Tree", "group")).toEqual([50, 50, 220, 500]);
});

test("a row of tabs that overflows has a menu of them all, and scrolls under a drag to take a drop anywhere", async () => {
  const page = await OpenDock(undefined, "", 8);
  await Click(page, "[aria-label='All tabs']");
  expect(await Violations(page, "body>div")).toEqual([]);
  await Press(page, "End", "Enter");
  await Frames(page);
  const [[x, , width], [left, , room]] = [await Locate(page, "Extra 7", "tab"), await Locate(page, "Extra 7", "group")];
  expect([x >= left, x + width <= left + room]).toEqual([true, true]);
  await Hold(page, "Game", { x: left + 10, y: 65 });
  await page.waitForFunction(() => !stage.Find("[role=tablist][aria-label^=Props]").scrollLeft);
  await page.mouse.up();
  expect((await Groups(page))[0]).toMatch(/^Game\* Props Extra 0/);
});

TestIn("chromium").each(["touch", "pen"])("a %s drags a tab and a divider", async (pointerType) => {
  const page = await OpenDock(undefined, "", 0, { viewport: { width: 1000, height: 700, hasTouch: true } });
  const session = await page.createCDPSession();
  const Send = (phase: 0 | 1 | 2, { x, y }: { x: number; y: number }) =>
    pointerType === "touch"
      ? session.send("Input.dispatchTouchEvent", {
          type: (["touchStart", "touchMove", "touchEnd"] as const)[phase],
          touchPoints: phase < 2 ? [{ x, y }] : [],
        })
      : session.send("Input.dispatchMouseEvent", {
          type: (["mousePressed", "mouseMoved", "mouseReleased"] as const)[phase],
          x,
          y,
          button: "left",
          buttons: phase < 2 ? 1 : 0,
          clickCount: 1,
          pointerType: "pen",
        });
  const drags = [
    [await PointIn(page, "Game", "tab"), await PointIn(page, "Log", "group", 0.5, 0.6)],
    [
      { x: 200, y: 150 },
      { x: 260, y: 150 },
    ],
  ] as const;
  for (const [from, to] of drags) await Promise.all([Send(0, from), Send(1, to), Send(2, to)]);
  await Frames(page);
  expect([await Groups(page), (await Locate(page, "Tree", "group"))[2]]).toEqual([
    ["Log Game*", "Props*", "Tree*", "View*"],
    210,
  ]);
});

test("the keyboard goes between groups and tabs, into the content, and moves a panel through its menu", async () => {
  const page = await OpenDock();
  const Name = () => page.evaluate(() => document.activeElement!.ariaLabel ?? document.activeElement!.textContent);
  await Press(page, "F6", "F6", "ArrowRight");
  expect([await Name(), await Groups(page)]).toEqual(["Game", ["Log*", "Props*", "Tree*", "View Game*"]]);
  await Press(page, "Alt+ArrowLeft", "ArrowRight", "Tab", "Tab", "Tab");
  expect([await Name(), (await Groups(page))[0]]).toEqual(["Name", "Game View*"]);
  await Press(page, "Shift+F6", "Shift+F10", "m", "o", "v", "ArrowRight", "End", "Enter");
  expect([await Name(), await Locate(page, "Tree", "group")]).toEqual(["Tree", [50, 330, 800, 220]]);
  await page.waitForFunction(
    () => document.querySelector("[data-announcer]")?.textContent === "Moved Tree to the bottom edge.",
  );
  const { x, y } = await PointIn(page, "Game", "tab");
  await page.mouse.click(x, y, { count: 2 });
  expect(await Locate(page, "Game", "group")).toEqual([50, 50, 800, 500]);
  expect(await Violations(page, "body>div")).toEqual([]);
});

test("Tabs are reordered by a drag, by clicks on the grip and by keys, and closed by their cross", async () => {
  const page = await OpenStage();
  await page.evaluate(() => {
    const tabs = ["Aaa", "Bbb", "Ccc"].map((id) => ({ id, label: id, content: `In ${id}`, closable: true }));
    stage.Show(Lithium.Layout.Tabs(tabs, { reorderable: true, label: "Files" }));
  });
  await Drag(page, await PointIn(page, "Aaa", "tab", 0.5), await PointIn(page, "Ccc", "tab", 0.9));
  expect(await Groups(page)).toEqual(["Bbb Ccc Aaa*"]);
  await Click(page, "[role=tab] [data-grip]");
  const { x, y } = await PointIn(page, "Aaa", "tab", 0.2);
  await page.mouse.click(x, y);
  expect(await Groups(page)).toEqual(["Ccc Bbb Aaa*"]);
  await page.focus("[aria-selected=true]");
  await Press(page, "Alt+ArrowLeft");
  expect([await Groups(page), await Violations(page, "body>div")]).toEqual([["Ccc Aaa* Bbb"], []]);
  expect((await BoxOf(page, "[data-close]")).width).toBe(24);
  await Click(page, "[aria-selected=true] [data-close]");
  expect(await Groups(page)).toEqual(["Ccc Bbb*"]);
});
