// A panel in other people's pages.
import path from "node:path";
import { buildSync } from "esbuild";
import type { Frame, Page } from "puppeteer-core";
import { BundleStandalone } from "../../../Scripts/Bundle";
import { Root } from "../../../Scripts/Library";
import { OpenPage, Serve } from "../Harness";

/** Defines `Panel()` and its `size` in a page. */
const DefinePanel = (page: Page) =>
  page.evaluate(() => {
    const { Common, Fields, Layout, MutableValue, Styling } = Lithium;
    const size = new MutableValue(1);
    const Panel = () =>
      Layout.Col(
        Fields.FloatField(size, { label: "Size", step: 1 }),
        Layout.MenuButton("More", [{ label: "Reset", onSelect: () => (size.Value = 0) }]),
        Common.Button(() => size.Value++, "Grow").WithClasses("grow"),
      )
        .WithClasses(Styling.Surface("dark"), "panel")
        .WithStyle({ width: 280 });
    Object.assign(window, { size, Panel });
  });

/** Checks the look, a click, typing, a drag and a menu of the panel in `host`, whose model is in `page`. */
async function UsePanel(page: Page, host: Page | Frame, input: Page) {
  const Size = () => page.evaluate(() => size.Value);
  const Find = async (selector: string) => (await host.waitForSelector(`pierce/${selector}`))!;
  const panel = await Find(".panel");
  expect(await panel.evaluate((e) => [getComputedStyle(e).display, getComputedStyle(e).width])).toEqual([
    "flex",
    "280px",
  ]);

  await (await Find(".grow")).click();
  expect(await Size()).toBe(2);

  await (await Find("[role=spinbutton]")).evaluate((box) => (box.focus(), box.select()));
  await input.keyboard.type("3*4\n");
  expect(await Size()).toBe(12);

  const { x, y } = (await (await Find("[data-field]")).boundingBox())!;
  await input.mouse.move(x + 10, y + 10);
  await input.mouse.down();
  await input.mouse.move(x + 90, y + 10, { steps: 4 });
  await input.mouse.up();
  expect(await Size()).toBeGreaterThan(12);

  await (await Find("[aria-haspopup]")).click();
  await (await Find("[role=menuitem]")).click();
  expect(await Size()).toBe(0);
}

test("a panel works in a shadow root, under a policy that allows no inline style and no eval", async () => {
  const page = await OpenPage({ headers: { "Content-Security-Policy": "default-src 'self'" }, body: "<div></div>" });
  await DefinePanel(page);
  await page.$eval("div", (div) => void Lithium.Mount(Panel(), div.attachShadow({ mode: "open" })));
  await UsePanel(page, page, page);
});

test("a panel works in an iframe", async () => {
  const frame = Serve("/frame/", "<!doctype html><title>Frame</title><body>");
  const page = await OpenPage({ body: `<iframe src="${frame}" width="500" height="300"></iframe>` });
  await DefinePanel(page);
  await page.$eval("iframe", (iframe) => void Lithium.Mount(Panel(), iframe.contentDocument!.body));
  await UsePanel(page, await (await page.$("iframe"))!.contentFrame(), page);
});

test("a panel works in a pop-out window", async () => {
  const page = await OpenPage({ body: "<button>Pop out</button>" });
  await DefinePanel(page);
  const address = Serve("/pop-out/", "<!doctype html><title>Pop-out</title><body>");
  await page.$eval(
    "button",
    (button, address) => {
      button.onclick = () => {
        const popOut = window.open(address, "", "width=500,height=400")!;
        popOut.addEventListener("load", () => Lithium.Mount(Panel(), popOut.document.body));
      };
    },
    address,
  );
  const opened = new Promise<Page>((resolve) => page.once("popup", (popup) => resolve(popup!)));
  await page.click("button");
  const popOut = await opened;
  try {
    await UsePanel(page, popOut, popOut);
  } finally {
    await popOut.close();
  }
});

test("a panel works inside a React app, through its re-renders, and goes with it", async () => {
  const contents = `
    import { createElement as h, StrictMode, useEffect, useRef, useState } from "react";
    import { createRoot } from "react-dom/client";
    function Host() {
      const box = useRef(null);
      useEffect(() => Lithium.Mount(Panel(), box.current).Dispose, []);
      return h("div", { ref: box });
    }
    function App() {
      const [clicks, setClicks] = useState(0);
      return h("main", { onClick: () => setClicks(clicks + 1) }, h("output", null, clicks), h(Host));
    }
    window.app = createRoot(document.querySelector("div"));
    app.render(h(StrictMode, null, h(App)));`;
  const define = { "process.env.NODE_ENV": '"development"' };
  const [script] = buildSync({ stdin: { contents, resolveDir: Root }, bundle: true, write: false, define }).outputFiles;
  const page = await OpenPage({ body: "<div></div>" });
  await DefinePanel(page);
  await page.addScriptTag({ url: Serve("/react.js", script!.text) });
  await UsePanel(page, page, page);
  expect(await page.$$eval(".panel", (panels) => panels.length)).toBe(1);
  expect(await page.$eval("output", (output) => Number(output.textContent))).toBeGreaterThan(1);
  const grow = (await page.$(".grow"))!;
  await page.evaluate(() => app.unmount());
  expect(await grow.evaluate((button) => (button.click(), [button.isConnected, size.Value]))).toEqual([false, 0]);
});

test("a foreign widget keeps its own DOM through renders and moves, and is destroyed once", async () => {
  const page = await OpenPage();
  const seen = await page.evaluate(() => {
    const { Common, Layout, Mount, Utils } = Lithium;
    const log: string[] = [];
    const Widget = Utils.DefineManipulator<[title: string]>((element, latest) => {
      const heading = element.appendChild(document.createElement("h1"));
      const Update = () => void (heading.textContent = latest()[0]);
      Update();
      log.push("made");
      return { Update, Dispose: () => log.push(`destroyed, attached: ${heading.isConnected}`) };
    });
    const Parts = (title: string) => [Layout.Box().Manipulate(Widget(title)).Id("widget"), Common.Text("|").Id("text")];
    const root = Mount(Parts("first"), document.body);
    const heading = document.querySelector("h1");
    root.Update(Parts("second").reverse());
    const after = [document.body.textContent, heading === document.querySelector("h1")];
    root.Dispose();
    return [...after, ...log];
  });
  expect(seen).toEqual(["|second", true, "made", "destroyed, attached: true"]);
});

test("a custom element has its styles, and keeps them and its state when it moves into an iframe", async () => {
  const page = await OpenPage({ body: "<iframe></iframe>" });
  const seen = await page.evaluate(async () => {
    const { Common, ComposableElement, Layout, Remember } = Lithium;
    class Counter extends ComposableElement {
      Layout() {
        const count = Remember(0);
        return Layout.Row(Common.Button(() => count.Value++, count.Value));
      }
    }
    customElements.define("my-counter", Counter);
    const element = document.body.appendChild(new Counter());
    const row = element.shadowRoot!.firstElementChild!;
    const Look = () => [row.textContent, getComputedStyle(row).display];
    row.querySelector("button")!.click();
    const before = Look();
    document.querySelector("iframe")!.contentDocument!.body.append(element);
    await Promise.resolve();
    return [before, Look()];
  });
  expect(seen).toEqual([
    ["1", "flex"],
    ["1", "flex"],
  ]);
});

test("Hydrate keeps the text, the caret and the focus of someone who began typing first", async () => {
  const page = await OpenPage({ body: "<main></main>" });
  await page.$eval("main", (main) => {
    const { Fields, MutableValue, Server } = Lithium;
    const source = new MutableValue("");
    Object.assign(window, { source, form: Fields.TextField(source, { label: "Name" }) });
    main.innerHTML = Server.RenderToString(form);
  });
  await page.type("input", "Lmp");
  await page.keyboard.press("ArrowLeft");
  await page.keyboard.press("ArrowLeft");
  await page.$eval("main", (main) => void Lithium.Hydrate(form, main));
  expect(await page.evaluate(() => source.Value)).toBe("Lmp");
  await page.keyboard.type("a");
  expect(await page.evaluate(() => [source.Value, document.querySelector("input")!.value])).toEqual(["Lamp", "Lamp"]);
});

test("Hydrate hands on what was chosen, or typed and left, before it ran", async () => {
  const page = await OpenPage({ body: "<main></main>" });
  await page.$eval("main", (main) => {
    const { Fields, Layout, MutableValue, Server } = Lithium;
    const [number, search, choice] = [new MutableValue(1), new MutableValue(""), new MutableValue(1)];
    const form = Layout.Col(
      Fields.FloatField(number),
      Fields.SearchField(search, { suggestions: ["zinc"] }),
      Fields.RadioGroup(choice, { choices: [1, 2] }),
    );
    Object.assign(window, { form, Read: () => [number.Value, search.Value, choice.Value] });
    main.innerHTML = Server.RenderToString(form);
  });
  await page.click("[role=spinbutton]", { count: 3 });
  await page.keyboard.type("42");
  await page.type("[role=combobox]", "z");
  await page.click("label:last-child>[type=radio]");
  await page.$eval("main", (main) => void Lithium.Hydrate(form, main));
  expect(await page.evaluate(() => (window as any).Read())).toEqual([42, "z", 2]);
  expect(await page.$("[role=option]")).toBeNull();
});

test.each([
  ["script", "iife", (url: string) => `<script src="${url}"></script><script>`],
  ["module", "esm", (url: string) => `<script type="module">import * as Lithium from "${url}";`],
])("the one-file %s build runs with no toolchain", async (name, format, Start) => {
  const library = Serve(`/${name}.js`, BundleStandalone(path.join(Root, "index.ts"), format));
  const app = `const { Fields, Mount } = Lithium;
    Mount(Fields.Toggle({ initialValue: false, onValueChanged: (on) => (document.title = on) }), document.body);`;
  const page = await OpenPage();
  await page.goto(Serve(`/${name}/`, `<!doctype html><meta charset="utf-8"><body>${Start(library)}${app}</script>`));
  await page.click("input");
  expect(await page.title()).toBe("true");
});
