// Our look among a page's own style sheets.
import { OpenPage, Serve } from "../Harness";
import { Click, Log, OpenStage } from "../Layout/Stage";
import { Contrast, PixelsOf } from "./Pixels";
import { Pico, Resets } from "./Resets";

const WithCss = (css: string) => ({ body: `<link rel="stylesheet" href="${Serve("/host.css", css)}">` });

test.each(Object.entries(Resets))(
  "under %s, a filled button keeps its fill, and a class replaces it",
  async (_, css) => {
    const page = await OpenPage(WithCss(`${css} .wide { width: 90px } .green { background: rgb(0 100 0) }`));
    await page.evaluate(() => {
      const { Common, Layout, Mount, Styling } = Lithium;
      const buttons = (["primary", "danger"] as const).flatMap((variant) =>
        [undefined, "wide", "green"].map((name) => Common.Button(() => {}, "Save", { variant }).WithClasses(name)),
      );
      Mount(Layout.Flex(buttons).WithClasses(Styling.Surface("light")), document.body);
    });
    const buttons = await PixelsOf(page, "button");
    const fills = buttons.map((pixels) => pixels.toSorted((a, b) => a[1] - b[1])[pixels.length >> 1]!);
    expect(fills.map(String)).toEqual(["35,96,216", "35,96,216", "0,100,0", "191,35,48", "191,35,48", "0,100,0"]);
    const HasText = (index: number) => buttons[index]!.slice(400, -400).some((it) => Contrast(it, fills[index]!) > 4);
    expect(fills.map((_, index) => HasText(index))).not.toContain(false);
  },
);

test("a popup, menu, dialog or window inherits nothing that breaks it", async () => {
  const hostile = {
    "pointer-events": "none",
    "-webkit-user-select": "none",
    "-webkit-text-fill-color": "transparent",
    "-webkit-text-stroke-width": "3px",
    "caret-color": "transparent",
    "writing-mode": "vertical-rl",
    "letter-spacing": "9px",
    "word-spacing": "9px",
    "word-break": "break-all",
    "white-space": "nowrap",
    "text-align": "center",
    "text-indent": "-999px",
    "text-shadow": "0 0 9px red",
    "text-transform": "uppercase",
    font: "italic 40px/3 serif",
    color: "transparent",
    cursor: "none",
  };
  const declarations = Object.entries(hostile).map((pair) => pair.join(":"));
  const page = await OpenStage("the document", WithCss(`.hostile { ${declarations.join(";")} }`));
  await page.evaluate(() => {
    const { Editor, Layout, MutableValue } = Lithium;
    const open = new MutableValue(false);
    const Anchor = (text: string) => stage.Button(text).WithStyle({ pointerEvents: "auto" });
    const dialog = [
      stage.Button("In the dialog"),
      Layout.Popup(
        Anchor("Popup"),
        Layout.Box(Layout.Menu(Anchor("Menu"), [{ label: "Item", onSelect: () => stage.log.push(1) }])),
      ),
    ];
    stage.values.open = open;
    stage.Show(Layout.Dialog("Title", dialog, { open }));
    class Tool extends Editor.ComposableWindow {
      readonly WindowName = "Tool";
      Layout = () => stage.Button("In the window");
    }
    new Tool().Show({ container: stage.container });
    stage.container.className = "hostile";
  });
  await Click(page, "In the window");
  await page.evaluate(() => (stage.values.open!.Value = true));
  for (const text of ["In the dialog", "Popup", "Menu"]) await Click(page, text);

  const [plain, spoilt] = await page.evaluate((names) => {
    const overlays = [...document.querySelectorAll("dialog,[role=dialog],[role=menu]")];
    const Read = () => overlays.map((it) => names.map((name) => getComputedStyle(it).getPropertyValue(name)));
    stage.container.className = "";
    const plain = Read();
    for (const overlay of overlays) overlay.parentElement!.classList.add("hostile");
    const spoilt = Read();
    for (const overlay of overlays) overlay.parentElement!.classList.remove("hostile");
    stage.container.className = "hostile";
    return [plain, spoilt];
  }, Object.keys(hostile));
  expect(plain).toHaveLength(4);
  expect(spoilt).toEqual(plain);
  await Click(page, "Item");
  expect(await Log(page)).toEqual(["In the window", "In the dialog", "Popup", "Menu", 1]);
});

test("a class in a cascade layer loses to our look, unless it is important, sets the theme or is let through", async () => {
  const css = `
    @layer utilities {
      .plain, .through { background: rgb(1 0 0) }
      .important { background: rgb(2 0 0) !important }
      .theme { --li-button: rgb(3 0 0) }
    }
    .through { background: revert-layer }`;
  const page = await OpenPage(WithCss(css));
  const reds = await page.evaluate(() => {
    const { Common, Mount, Styling } = Lithium;
    const Button = (name: string) => Common.Button(() => {}, name).WithClasses(name);
    const buttons = ["plain", "through", "important", "theme"].map(Button);
    Mount(Common.Element("p", { class: Styling.Surface("light") }, buttons), document.body);
    return [...document.querySelectorAll("button")].map((it) => /\d+/.exec(getComputedStyle(it).backgroundColor)![0]);
  });
  expect(reds).toEqual(["225", "1", "2", "3"]);
});

test("after the page assigns adoptedStyleSheets, the next render brings ours back, under the page's own", async () => {
  const page = await OpenPage({ body: "<main></main><aside></aside>" });
  const seen = await page.evaluate(() => {
    const { Layout, Mount, MutableValue, WithState } = Lithium;
    const shadow = document.querySelector("aside")!.attachShadow({ mode: "open" });
    return [document, shadow].map((root) => {
      const [count, own] = [new MutableValue(0), new CSSStyleSheet()];
      const container = root.querySelector("main") ?? shadow;
      Mount(Layout.Row(WithState(() => count.Value)), container);
      const Display = () => getComputedStyle(container.firstElementChild!).display;
      root.adoptedStyleSheets = [own];
      const without = Display();
      count.Value++;
      return [without, Display(), root.adoptedStyleSheets.indexOf(own)].join();
    });
  });
  expect(seen).toEqual(["block,flex,1", "block,flex,1"]);
});

test("a base sheet reads selectors as CSS does", async () => {
  const page = await OpenPage();
  const tops = await page.evaluate(() => {
    const { Common, Mount, Styling } = Lithium;
    const look = Styling.BaseSheet({
      '&[title="a::b"]': { top: 1 },
      '&[lang="(,"],&:before': { content: '""', top: 2 },
      "& ::after": { content: '""', top: 3 },
      "&.a\\&b": { left: 4 },
    });
    Mount(Common.Element("p", { class: `${look} a&b`, title: "a::b" }, Common.Text("a")), document.body);
    const Style = (tag: string, part?: string) => getComputedStyle(document.querySelector(tag)!, part);
    return [Style("p").top, Style("p", "::before").top, Style("span", "::after").top, Style("p").left];
  });
  expect(tops).toEqual(["1px", "2px", "3px", "4px"]);
});

test("dragging across labels, tabs and headers selects no text", async () => {
  const page = await OpenStage();
  await page.evaluate(() => {
    const { Fields, Layout, MutableValue } = Lithium;
    const Field = (label: string) => Fields.TextField(new MutableValue(""), { label });
    const section = Layout.Section("Header", Field("First"), Field("Last"));
    stage.Show(Layout.Tabs([{ id: "tab", label: "Tab", content: section }]));
  });
  const labels = await page.$$("[data-label]");
  const { x, y } = (await labels[1]!.boundingBox())!;
  await page.mouse.move(x + 20, y + 10);
  await page.mouse.down();
  await page.mouse.move(1, 1, { steps: 4 });
  await page.mouse.up();
  expect(await page.evaluate(() => String(getSelection()).trim())).toBe("");
});

test("under Pico, a dialog keeps its size and a menu's shortcut its colours", async () => {
  const Look = async (css: string) => {
    const page = await OpenStage("the document", WithCss(css));
    await page.evaluate(() => {
      const { Layout } = Lithium;
      const menu = Layout.Menu(stage.Button("Menu"), [{ label: "Save", shortcut: "Mod+S", onSelect() {} }]);
      stage.Show(Layout.Dialog("Title", menu, { initiallyOpen: true }));
    });
    await Click(page, "Menu");
    return page.evaluate(() => {
      const [dialog, title] = [stage.Find("dialog"), stage.Find("h2")];
      const colors = [getComputedStyle(title).color, getComputedStyle(stage.Find("kbd")).backgroundColor];
      return [dialog.offsetWidth, dialog.offsetHeight < 200, title.offsetWidth, ...colors];
    });
  };
  expect(await Look(Pico)).toEqual(await Look(""));
});
