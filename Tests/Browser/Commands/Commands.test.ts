import type { Page } from "puppeteer-core";
import { Violations } from "../Editor/Axe";
import { BoxOf, Click, Focused, Frames, Hosts, Log, Overlays, Press, WaitForOverlays } from "../Layout/Stage";
import { OpenApp } from "./App";

const Width = "[role=spinbutton]";
const Active = "[role=option][aria-selected=true]";

async function TypeWidth(page: Page, text: string): Promise<void> {
  await Click(page, Width);
  await Press(page, "Control+a");
  await page.keyboard.type(text);
}

const TextOf = (page: Page, what: string): Promise<string> =>
  page.evaluate((what) => stage.Find(what).textContent, what);

test.each(Hosts)(
  "in %s, a key, a menu, a button and the palette act on the field, with its edit committed",
  async (host) => {
    const page = await OpenApp(host);
    const ways = [
      () => Press(page, "Control+s"),
      () => Click(page, "File").then(() => Click(page, "[role=menu]>*")),
      () => Press(page, "F10", "Enter", "Enter"),
      () => Click(page, "[role=toolbar] button"),
      () => Press(page, "F1", "s", "v", "Enter"),
    ];
    for (const [index, Run] of ways.entries()) {
      await TypeWidth(page, `${index + 2}`);
      await Run();
      expect(await Log(page)).toEqual([`${index + 2} in input`]);
    }
    await Press(page, "Control+k", "Control+s", "F2");
    expect(await Log(page)).toEqual(["Zen Mode", "Rename"]);
  },
);

test("a chord shows that it waits, and a wrong key neither runs nor loses anything", async () => {
  const page = await OpenApp();
  await TypeWidth(page, "4");
  await Press(page, "Control+k");
  expect(await page.$eval("[data-chord]:popover-open", (notice) => notice.textContent)).toContain("Waiting");
  await Press(page, "2", "Control+k", "F2", "Control+s");
  expect(await Log(page)).toEqual(["42 in input"]);
});

test("the palette scrolls through 5,000 commands by keys and by the wheel, and a click outside closes it", async () => {
  const page = await OpenApp(undefined, 5000);
  await Click(page, Width);
  await Press(page, "F1");
  for (const [keys, title] of [
    [["ArrowUp"], "View: Zen Mode"],
    [["PageUp", "PageUp", "PageUp"], "View: Show Layer 4967"],
    [["Control+Home"], "Edit: Rename"],
  ] as const) {
    await Press(page, ...keys);
    await Frames(page);
    const [list, row] = [await BoxOf(page, "[role=listbox]"), await BoxOf(page, Active)];
    expect(await TextOf(page, `${Active}>span`)).toBe(title);
    expect(row.top >= list.top - 1 && row.bottom <= list.bottom + 1).toBe(true);
  }
  await page.evaluate(() => (stage.Find("[role=listbox]").scrollTop = 26 * 2502));
  await page.waitForFunction(() => stage.Find("[role=listbox]").textContent.includes("Layer 2500"));
  await Click(page, "View: Show Layer 2500");
  expect(await Log(page)).toEqual(["Show Layer 2500"]);
  await Press(page, "F1");
  await page.mouse.click(20, 580);
  expect([await Overlays(page), await Focused(page)]).toEqual([[], "Width"]);
});

test("in another window the app's keys and chords work, and the palette opens there", async () => {
  const page = await OpenApp();
  await page.evaluate(async () => {
    const frame = Object.assign(document.createElement("iframe"), { srcdoc: "<!doctype html><body></body>" });
    frame.style.cssText = "position:absolute;left:0;top:380px;width:600px;height:200px;border:0";
    await new Promise((done) => (document.body.appendChild(frame).onload = done));
    stage.values.popOut!.Value = stage.container = frame.contentDocument!.body;
    stage.Find = (selector) => stage.container.querySelector(selector)!;
  });
  await TypeWidth(page, "7");
  await Press(page, "Control+s", "Control+k", "Control+s", "F1");
  await WaitForOverlays(page, 1);
  expect(await page.$("dialog")).toBeNull();
  await Press(page, "r", "e", "n", "Enter");
  expect([await Log(page), await Focused(page)]).toEqual([["7 in input", "Zen Mode", "Rename"], "Width"]);
});

test("a menu and a button give the focus back to a text box in an iframe", async () => {
  const page = await OpenApp();
  await page.evaluate(async () => {
    const frame = Object.assign(document.createElement("iframe"), {
      srcdoc: "<input style='width:200px;height:99px'>",
    });
    frame.style.cssText = "position:absolute;left:0;top:400px";
    await new Promise((done) => (document.body.appendChild(frame).onload = done));
  });
  await page.mouse.click(50, 450);
  await Press(page, "a");
  await Click(page, "File");
  await Click(page, "[role=menu]>*");
  await Press(page, "b");
  await Click(page, "[role=toolbar] button");
  await Press(page, "c");
  expect(await Log(page)).toHaveLength(2);
  expect(await page.evaluate(() => frames[0]!.document.querySelector("input")!.value)).toBe("abc");
});

test("the keymap editor is worked by keys alone, and keeps the focus", async () => {
  const page = await OpenApp();
  await page.evaluate(() => stage.Find("[role=row]").focus());
  await Press(page, "ArrowDown", "Enter");
  expect(await Focused(page)).toBe("Change Ctrl+S for “File: Save”");
  await Press(page, "Enter", "Control+k", "Space", "Enter");
  expect(await page.evaluate(() => stage.values.keymap!.Value)).toEqual({ save: ["Mod+K Space"] });
  expect([await Overlays(page), await Focused(page)]).toEqual([[], "Change Ctrl+K Space for “File: Save”"]);
  await Press(page, "Tab", "Space");
  await Frames(page);
  expect(
    await page.evaluate(() => [stage.values.keymap!.Value, stage.Find("[role=grid]").matches(":focus-within")]),
  ).toEqual([{ save: [] }, true]);
});

test.each(["light", "dark"])("axe finds nothing in the %s theme", async (scheme) => {
  const page = await OpenApp(undefined, 30, scheme);
  const Check = async (): Promise<void> => expect(await Violations(page, "body>div")).toEqual([]);
  await page.evaluate(() => (stage.values.keymap!.Value = { Rename: ["Mod+S", "Mod+W"], gone: [] }));
  await Click(page, "View");
  await Check();
  await Press(page, "Escape", "F1", "s", "l");
  await Check();
  await Press(page, "Escape");
  await Click(page, "[aria-label^=Add]");
  await Press(page, "Control+k");
  await Check();
});
