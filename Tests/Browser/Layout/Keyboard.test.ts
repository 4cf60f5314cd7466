// What only a browser's own focus, modals and typing can show. The table of layouts is in Tests/Utils/Keyboard.
import { BrowserName, TestIn } from "../Harness";
import { Click, Focused, Frames, Hosts, Log, OpenStage, Overlays, Press } from "./Stage";

test.each(Hosts)("in %s, nothing behind a dialog runs once its focused button has disabled itself", async (host) => {
  const page = await OpenStage(host);
  await page.evaluate(() => {
    const { Common, Layout, Mount, Remember, Utils } = Lithium;
    const Logs = (keys: string, name: string) => Utils.OnKey(keys, () => stage.log.push(name), { global: true });
    const Content = () => {
      const isBusy = Remember(false);
      const button = Common.Button(() => (isBusy.Value = true), "Start", { disabled: isBusy.Value });
      return Layout.Box(button).Manipulate(Logs("F2", "inside"));
    };
    const { body } = stage.container.ownerDocument;
    body.addEventListener("keydown", ({ key }) => stage.log.push(`page ${key}`));
    Mount(Layout.Box().Manipulate(Logs("Delete", "erase")), body.appendChild(document.createElement("div")));
    stage.Show(Layout.Dialog("Title", Content, { initiallyOpen: true }));
  });
  await Press(page, "Delete");
  await Click(page, "Start");
  await Frames(page);
  await Press(page, "Delete", "F2", "Escape");
  expect([await Log(page), await Overlays(page)]).toEqual([["inside"], []]);
  await Press(page, "Delete");
  expect(await Log(page)).toEqual(["page Delete", "erase"]);
});

test("someone else's dialog shuts out shortcuts only while it is modal, and Escape closes it first", async () => {
  const page = await OpenStage();
  await page.evaluate(() => {
    const { Layout, Utils } = Lithium;
    const root = document.body.appendChild(document.createElement("div")).attachShadow({ mode: "open" });
    root.innerHTML = "<dialog><button>Theirs</button></dialog>";
    stage.values.theirs = { Value: root.firstChild };
    const erase = Utils.OnKey("Delete", () => stage.log.push("erase"), { global: true });
    stage.Show(Layout.Box().Manipulate(erase));
    stage.values.theirs.Value.show();
  });
  await Press(page, "Delete");
  expect(await Log(page)).toEqual(["erase"]);
  await page.evaluate(() => {
    const dialog = stage.values.theirs!.Value as HTMLDialogElement;
    dialog.close();
    dialog.showModal();
    dialog.firstElementChild!.remove();
  });
  await Press(page, "Delete", "Escape");
  expect([await Log(page), await page.evaluate(() => stage.values.theirs!.Value.open)]).toEqual([[], false]);
});

test("Escape closes a native popover in a dialog first, and a held Escape closes one dialog", async () => {
  const page = await OpenStage();
  await page.evaluate(() => {
    const { Common, Layout } = Lithium;
    const more = Common.Element("button", { popovertarget: "more" }, "More");
    const native = [more, Common.Element("div", { id: "more", popover: "auto", role: "note" }, "Text")];
    const inner = Layout.Dialog("Inner", native, { initiallyOpen: true });
    stage.Show(Layout.Dialog("Outer", inner, { initiallyOpen: true }));
  });
  await Click(page, "More");
  await Press(page, "Escape");
  expect(await Overlays(page)).toEqual(["modal", "modal"]);
  // WebKit's driver cannot repeat a key.
  for (let repeat = 0; repeat < (BrowserName === "webkit" ? 1 : 3); repeat++) await page.keyboard.down("Escape");
  expect(await Overlays(page)).toEqual(["modal"]);
});

test.each(["the document", "a closed shadow root"] as const)(
  "in %s, the page hears only the keys that no control uses, and the app hears all",
  async (host) => {
    const page = await OpenStage(host);
    await page.evaluate(() => {
      const { Fields, Layout, MutableValue, Utils } = Lithium;
      const heard = (stage.values.heard = { Value: [] as string[] });
      document.body.addEventListener("keydown", ({ key }) => stage.log.push(key));
      const panel = Layout.Col(
        Fields.TextField(new MutableValue("")),
        Fields.Toggle(new MutableValue(false)),
        Fields.Slider(new MutableValue(0), { min: 0, max: 1 }),
        Fields.RadioGroup(new MutableValue("a"), { choices: ["a", "b"] }),
        Layout.Toolbar([stage.Button("One"), stage.Button("Two")]),
        Layout.ListView(["x", "y"], String, String).WithStyle({ height: 60 }),
      );
      stage.Show(
        panel.Manipulate(
          Utils.OnKey(({ key }) => heard.Value.push(key)),
          Utils.OnKey("F2", () => stage.log.push("shortcut"), { global: true }),
        ),
      );
      stage.Find("input").focus();
    });
    const used = [
      "w ArrowLeft Enter",
      "Space",
      "ArrowRight",
      "ArrowUp",
      "ArrowDown",
      "ArrowRight Space",
      "ArrowDown x",
    ];
    const keys = used.join(" Tab ").split(" ");
    await Press(page, ...keys);
    expect((await Log(page)).filter((key) => key !== "Tab")).toEqual(["Two"]);
    expect(await page.evaluate(() => stage.values.heard!.Value)).toHaveLength(keys.length);
    await page.evaluate(() => stage.Find("One").focus());
    await Press(page, "w", "F2");
    expect([(await Log(page)).sort(), await Focused(page)]).toEqual([["F2", "shortcut", "w"], "One"]);
  },
);

TestIn("chromium")("a Russian Ctrl+A, Polish AltGr+Z and an input method stay with the text box", async () => {
  const page = await OpenStage();
  await page.evaluate(() => {
    const { Common, Layout, Utils } = Lithium;
    const keys = Utils.OnKey(["Mod+A", "Ctrl+Alt+Z", "Enter", "Mod+S"], ({ code }) => stage.log.push(code), {
      global: true,
    });
    stage.Show(Layout.Box(Common.Element("input")).Manipulate(keys));
  });
  await page.type("input", "old");
  const session = await page.createCDPSession();
  const Down = (code: string, key: string, keyCode: number, modifiers: number) =>
    session.send("Input.dispatchKeyEvent", { type: "keyDown", code, key, windowsVirtualKeyCode: keyCode, modifiers });
  const [alt, ctrl] = [1, 2];
  await Down("KeyA", "ф", 65, ctrl);
  // Only Windows reports AltGr so, and only there does the browser then type the letter.
  await Down("KeyZ", "ż", 90, ctrl | alt);
  await Down("KeyS", "ы", 83, ctrl);
  await session.send("Input.imeSetComposition", { text: "に", selectionStart: 1, selectionEnd: 1 });
  await Down("Enter", "Enter", 229, 0);
  expect([await page.$eval("input", ({ value }) => value), await Log(page)]).toEqual(["に", ["KeyS"]]);
});
