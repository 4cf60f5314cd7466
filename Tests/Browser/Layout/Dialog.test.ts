import { BoxOf, Click, Focused, Log, OpenStage, Overlays, Press, WaitForOverlays } from "./Stage";

test("the focus starts in the content, and the page behind takes neither focus nor clicks", async () => {
  const page = await OpenStage();
  await page.evaluate(() => {
    const options = { initiallyOpen: true, actions: stage.Button("Fine") };
    stage.Show([stage.Button("Behind"), Lithium.Layout.Dialog("Title", stage.Button("First"), options)]);
    stage.Find("Behind").focus();
  });
  expect(await Focused(page)).toBe("First");
  await Press(page, "Tab", "Tab");
  expect(await Focused(page)).toBe("Close");
  await Click(page, "Behind");
  expect([await Log(page), await Overlays(page)]).toEqual([[], ["modal"]]);
  await Click(page, "[aria-label=Close]");
  expect(await Overlays(page)).toEqual([]);
});

test("an autofocus element gets the focus first", async () => {
  const page = await OpenStage();
  await page.evaluate(() => {
    const actions = stage.Button("Cancel").Manipulate(Lithium.Utils.Attributes({ autofocus: true }));
    stage.Show(Lithium.Layout.Dialog("Title", stage.Button("First"), { initiallyOpen: true, actions }));
  });
  expect(await Focused(page)).toBe("Cancel");
});

test("one that is not dismissible outlasts any number of Escapes, also with the focus lost", async () => {
  const page = await OpenStage();
  await page.evaluate(() => {
    stage.Show(Lithium.Layout.Dialog("Title", stage.Button("First"), { initiallyOpen: true, dismissible: false }));
  });
  await Press(page, "Escape", "Escape");
  await page.evaluate(() => stage.Find("First").blur());
  await Press(page, "Escape", "Escape", "Escape");
  expect(await Overlays(page)).toEqual(["modal"]);
});

test("a form that closes it updates the bound value, and it opens again", async () => {
  const page = await OpenStage();
  await page.evaluate(() => {
    const { Common, Layout, MutableValue } = Lithium;
    const open = (stage.values.open = new MutableValue(true));
    const form = Common.Element("form", { method: "dialog" }, Common.Element("button", "Send"));
    stage.Show(Layout.Dialog("Title", form, { open }));
  });
  await Click(page, "Send");
  await page.waitForFunction(() => !stage.values.open!.Value);
  await page.evaluate(() => void (stage.values.open!.Value = true));
  await WaitForOverlays(page, 1);
});

test("long content scrolls between the title and the actions", async () => {
  const page = await OpenStage();
  await page.evaluate(() => {
    const options = { initiallyOpen: true, actions: stage.Button("Fine") };
    stage.Show(Lithium.Layout.Dialog("Title", "Words ".repeat(3000), options));
  });
  expect((await BoxOf(page, "Title")).top).toBeGreaterThan(0);
  expect((await BoxOf(page, "Fine")).bottom).toBeLessThan(700);
});

test("it stays modal when its owner is moved among its siblings", async () => {
  const page = await OpenStage();
  await page.evaluate(() => {
    const { Layout, MutableList, Utils } = Lithium;
    const names = new MutableList(["a", "b", "c"]);
    const Owner = (name: string) => Layout.Box(Layout.Dialog(name, "Text", { initiallyOpen: name === "a" }));
    stage.Show(Utils.ForEach(names, (name) => name, Owner));
    names.Move(0, 2);
  });
  expect(await Overlays(page)).toEqual(["modal"]);
});
