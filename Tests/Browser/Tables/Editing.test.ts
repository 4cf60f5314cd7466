import { TestIn } from "../Harness";
import { ClickCell, DragFrom, FocusOf, IsInSight, ItemOf, OpenTable, PointOf, Press } from "./Support";

test.each([false, true])(
  "typing, Tab and Enter edit a row, and each edit is undone (in a shadow root: %s)",
  async (isInShadow) => {
    const page = await OpenTable({ isInShadow });
    await ClickCell(page, 1, 0);
    for (const text of ["Key light", "1,5", " "]) {
      await page.keyboard.type(text);
      await Press(page, "Tab");
    }
    await Press(page, "Enter", "ArrowDown", "Enter");
    expect(await ItemOf(page, 1)).toMatchObject({ name: "Key light", power: 1.5, isOn: true, kind: "point" });
    expect(await FocusOf(page)).toEqual([2, 3]);
    await Press(page, "Control+z", "Control+z", "Control+z");
    expect(await ItemOf(page, 1)).toMatchObject({ name: "Key light", power: 1, isOn: false, kind: "spot" });
    await Press(page, "Escape", "Tab");
    expect(await page.evaluate(() => document.activeElement!.textContent)).toBe("After");
  },
);

test("a double click edits at the end of the text, and a click on a toggle flips it", async () => {
  const page = await OpenTable();
  await ClickCell(page, 2, 1, 2);
  await page.keyboard.type("5");
  await page.mouse.click(...(await PointOf(page, 3, 2, 0.11)));
  expect([(await ItemOf(page, 2)).power, (await ItemOf(page, 3)).isOn, await FocusOf(page)]).toEqual([
    25,
    true,
    [3, 2],
  ]);
  expect(await page.evaluate(() => table.history.Steps)).toEqual(["Change Power", "Change Is on"]);
});

test("an edit and the focus live on when their cell scrolls out of view, and when rows move", async () => {
  const page = await OpenTable();
  await ClickCell(page, 1, 1);
  await page.keyboard.type("4");
  await page.evaluate(async () => {
    table.Scroller().scrollTo(1500, 9000);
    await table.Settle();
    table.items.Move(1, 5);
    table.items.Insert(0, { id: -5, name: "new" });
    await table.Settle();
  });
  await page.keyboard.type("2\n");
  expect([await ItemOf(page, 6), await FocusOf(page)]).toMatchObject([{ id: 1, power: 42 }, [7, 1]]);
  expect(await IsInSight(page, 7, 1)).toBe(true);
});

TestIn("chromium")(
  "the first key of an input method starts a composition, which keeps Enter, Tab and Escape",
  async () => {
    const page = await OpenTable();
    const session = await page.createCDPSession();
    await ClickCell(page, 0, 0);
    const Key = (key: string) =>
      session.send("Input.dispatchKeyEvent", { type: "rawKeyDown", key, windowsVirtualKeyCode: 229 });
    await Key("k");
    await session.send("Input.imeSetComposition", { text: "か", selectionStart: 1, selectionEnd: 1 });
    for (const key of ["Enter", "Tab", "Escape"]) await Key(key);
    const Shown = () => [
      (document.activeElement as HTMLInputElement).value,
      getComputedStyle(document.activeElement!).opacity,
    ];
    expect([await page.evaluate(Shown), await FocusOf(page)]).toEqual([
      ["か", "1"],
      [0, 0],
    ]);
    await session.send("Input.insertText", { text: "蚊" });
    await page.keyboard.type("s\n");
    expect((await ItemOf(page, 0)).name).toBe("蚊s");
  },
);

test("a range goes through the system's clipboard: to a text box, from one, and exactly to another cell", async () => {
  const page = await OpenTable();
  await page.evaluate(() => table.items.Set(0, { ...table.items.Get(0), name: '=1+1\n"x"' }));
  await ClickCell(page, 0, 2);
  await Press(page, "Shift+Home", "Control+c", "Home", "ArrowDown", "Control+v");
  expect(await ItemOf(page, 1)).toMatchObject({ name: '=1+1\n"x"', power: 0, isOn: true });
  await page.click("body>textarea");
  await Press(page, "Control+v");
  expect(await page.$eval("body>textarea", (box) => box.value)).toBe(`"'=1+1\n""x"""\t0\ttrue`);
  await page.$eval("body>textarea", (box) => ((box.value = "no\tarea\n"), box.select()));
  await Press(page, "Control+c");
  await ClickCell(page, 4, 2);
  await Press(page, "Control+v");
  expect([await ItemOf(page, 4), await ItemOf(page, 5)]).toMatchObject([
    { isOn: false, kind: "area" },
    { kind: "spot" },
  ]);
});

test("a drag selects a range, and scrolls beyond the view", async () => {
  const page = await OpenTable({ style: "transform:scale(.8);transform-origin:0 0" });
  const Count = (): number => table.host.querySelectorAll("[role=gridcell][aria-selected=true]").length;
  await DragFrom(page, await PointOf(page, 1, 1), await PointOf(page, 3, 3));
  expect([await page.evaluate(Count), await FocusOf(page)]).toEqual([9, [1, 1]]);
  await page.mouse.move(300, 260);
  await page.waitForFunction(() => table.Scroller().scrollTop > 100);
  await page.mouse.up();
  await Press(page, "Delete");
  expect([(await ItemOf(page, 12)).power, await page.evaluate(() => String(getSelection()))]).toEqual([0, ""]);
});

test("a drawer's popup keeps its keys, and closes before the editor does", async () => {
  const page = await OpenTable();
  await ClickCell(page, 0, 4);
  await Press(page, "Enter", "Shift+Tab", "Enter");
  await page.waitForSelector("[data-overlay]");
  await Press(page, "ArrowLeft", "Escape");
  expect(await page.evaluate(() => [!!document.querySelector("[data-overlay]"), !!table.Editor()])).toEqual([
    false,
    true,
  ]);
  await Press(page, "Escape");
  expect((await ItemOf(page, 0)).tint).not.toBe("#ff8800");
  expect([await page.evaluate(() => table.Editor()), await FocusOf(page)]).toEqual([null, [0, 4]]);
});

TestIn("chromium")("a tap chooses a cell without bringing up the keyboard, and a second one edits it", async () => {
  const page = await OpenTable();
  const point = await PointOf(page, 2, 0);
  await page.touchscreen.tap(...point);
  await page.waitForFunction(() => table.Focus());
  expect(await page.evaluate(() => [table.Focus(), document.activeElement!.localName])).toEqual([[2, 0], "div"]);
  await page.touchscreen.tap(...point);
  await page.waitForFunction(() => table.Editor() === document.activeElement);
});
