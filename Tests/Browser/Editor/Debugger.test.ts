import { buildSync } from "esbuild";
import type { Page } from "puppeteer-core";
import { Root } from "../../../Scripts/Library";
import { OpenPage, OpenSample, TestIn } from "../Harness";
import { Violations } from "./Axe";

const Pick = '[aria-label="Pick from the page"]';

const WaitForText = (page: Page, selector: string, text: string) =>
  page.waitForFunction(
    (selector, text) => document.querySelector(selector)?.textContent?.includes(text),
    {},
    selector,
    text,
  );

const BoxOf = (page: Page, selector: string) =>
  page.$eval(selector, (element) => {
    const { left, top, width, height } = element.getBoundingClientRect();
    return [left, top, width, height].map(Math.round) as [number, number, number, number];
  });

test("in the sample: pick a lamp, edit it, and learn why it rendered and why it lost its state", async () => {
  const page = await OpenSample("Debugger", { headers: { "Content-Security-Policy": "default-src 'self'" } });
  const lamp = "main div:has(>[data-field] [aria-label=Key])";
  const box = await BoxOf(page, lamp);
  await page.click(Pick);
  await page.mouse.move(box[0] + 3, box[1] + 30);
  expect(await BoxOf(page, "[data-highlight]>div")).toEqual(box);
  await page.mouse.click(box[0] + 3, box[1] + 30);
  await WaitForText(page, "[role=treeitem][aria-selected=true]", 'Lamp"Key"');
  expect(await page.$("[data-highlight]")).toBeNull();

  await page.click('input[aria-label="Remember 1"]', { count: 3 });
  await page.keyboard.type("0.9\n");
  await WaitForText(page, lamp, "90%");
  await WaitForText(page, "[aria-label=Details]", "Remember 1 changed.");

  await page.click("main [type=checkbox]");
  await page.click("main ::-p-text(Add a lamp)");
  await WaitForText(page, "[aria-label=Details]", "no id went from 2 to 3");
  expect(await page.$$("[role=treeitem] [aria-label='Lost its state']")).toHaveLength(3);
});

test("a row outlines its elements under the pointer and the focus, and the outline follows them", async () => {
  const page = await OpenSample("Debugger");
  const studio = (await page.waitForSelector("[role=treeitem] ::-p-text(Studio)"))!;
  await studio.hover();
  expect(await BoxOf(page, "[data-highlight]>div")).toEqual(await BoxOf(page, "main>div"));
  await page.$eval("main>div", (element) => void ((element as HTMLElement).style.marginTop = "50px"));
  await page.waitForFunction(() => document.querySelector("[data-highlight]>div")!.getBoundingClientRect().top === 50);
  await studio.click();
  await page.mouse.move(5, 5);
  expect(await page.$("[data-highlight]")).toBeNull();
  await page.keyboard.press("ArrowDown");
  await WaitForText(page, "[data-highlight]", "HelpBox");
  await page.focus("main input");
  expect(await page.$("[data-highlight]")).toBeNull();
});

test("picking reaches a disabled button, a closed shadow root and an iframe, presses nothing, and ends at Escape", async () => {
  const page = await OpenPage({ body: '<p id="a"></p><p id="b"></p><iframe srcdoc="<body></body>"></iframe>' });
  await page.evaluate(() => {
    const { Common, Editor, Mount, Utils, WithState } = Lithium;
    const Hear = () => (document.title = "Pressed");
    const Part = (name: string) =>
      WithState(
        () => Common.Button(Hear, name, { disabled: name === "Disabled" }).WithStyle({ width: 200, height: 60 }),
        { name },
      ).Manipulate(Utils.On("pointerdown", Hear));
    Mount(Part("Disabled"), document.querySelector("#a")!);
    Mount(Part("Shadowed"), document.querySelector("#b")!.attachShadow({ mode: "closed" }));
    Mount(Part("Framed"), document.querySelector("iframe")!.contentDocument!.body);
    new Editor.DebuggerWindow().Show();
  });
  for (const [selector, name] of Object.entries({ "#a": "Disabled", "#b": "Shadowed", iframe: "Framed" })) {
    const [left, top] = await BoxOf(page, selector);
    await page.click(Pick);
    await page.mouse.click(left + 40, top + 30);
    await WaitForText(page, "[role=treeitem][aria-selected=true]", name);
  }
  expect(await page.title()).toBe("Test");
  await page.click(Pick);
  await page.keyboard.press("Escape");
  await page.mouse.click(40, (await BoxOf(page, "#b"))[1] + 30);
  expect(await page.title()).toBe("Pressed");
});

test("of 10,000 components, only the rows in view are in the DOM, and picking scrolls to the last", async () => {
  const page = await OpenPage();
  await page.evaluate(() => {
    const { Common, Editor, Layout, Mount, Utils } = Lithium;
    const items = Utils.ForEach(Array(10_000).keys(), Number, (n) => Common.Text(n));
    Mount(Layout.Col(items), document.body);
    new Editor.DebuggerWindow().Show();
  });
  await page.click(Pick);
  await page.evaluate(() => scrollTo(0, 1e6));
  await page.mouse.click(10, 695);
  await WaitForText(page, "[role=treeitem][aria-selected=true]", "9999");
  expect((await page.$$("[role=treeitem]")).length).toBeLessThan(80);
});

test.each(["light", "dark"])("axe finds nothing in the %s theme, with a component selected", async (scheme) => {
  const page = await OpenSample("Debugger");
  await page.evaluate((scheme) => void (document.documentElement.style.colorScheme = scheme), scheme);
  await (await page.waitForSelector("[role=treeitem] ::-p-text(Studio)"))!.click();
  await page.click("[aria-label=Details] [aria-expanded]");
  await page.mouse.move(5, 5);
  expect(await Violations(page)).toEqual([]);
});

TestIn("chromium")(
  "it keeps nothing of a component that has gone, and nothing keeps it once it is closed",
  async () => {
    const page = await OpenPage();
    const session = await page.createCDPSession();
    const held = await page.evaluateHandle(() => {
      const { Editor, Memo, Mount, RememberF } = Lithium;
      const refs: Record<string, WeakRef<object>> = {};
      const Part = Memo(() => (RememberF(() => (refs.state = new WeakRef({})).deref()), "part"), { name: "Part" });
      const tools = new Editor.DebuggerWindow().Show();
      return { refs, tools, root: Mount(Part(), document.body) };
    });
    const WaitUntilCollected = async (name: string): Promise<void> => {
      for (let tries = 0; await held.evaluate(({ refs }, name) => !!refs[name]!.deref(), name); tries++) {
        if (tries === 30) throw new Error(`The ${name} is still alive.`);
        await page.evaluate(() => new Promise((done) => requestAnimationFrame(done)));
        await session.send("HeapProfiler.collectGarbage");
      }
    };
    await page.waitForFunction(() => document.querySelectorAll("[role=treeitem]").length === 2);
    await page.mouse.click(
      ...((await BoxOf(page, "[aria-level='2']")).slice(0, 2).map((n) => n + 12) as [number, number]),
    );
    await WaitForText(page, "[aria-label=Details]", "RememberF 1");
    await held.evaluate(({ root }) => root.Update(null));
    await WaitForText(page, "[aria-label=Details]", "It was removed.");
    await WaitUntilCollected("state");

    await held.evaluate(({ refs, tools }) => {
      refs.panel = new WeakRef(document.querySelector("section")!);
      tools.Close();
    });
    // The browser itself remembers the last node under the pointer.
    await page.mouse.click(5, 5);
    await WaitUntilCollected("panel");
  },
);

TestIn("chromium")("an app that does not import it ships none of it", () => {
  const Bundle = (name: string): string =>
    buildSync({
      stdin: { contents: `import * as Editor from "./Editor"; console.log(Editor.${name});`, resolveDir: Root },
      bundle: true,
      write: false,
    }).outputFiles[0]!.text;
  expect(Bundle("Debugger")).toContain("Editor/Debugger/");
  expect(Bundle("ComposableWindow")).not.toContain("Editor/Debugger/");
});
