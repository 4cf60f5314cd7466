// Controls over a page that listens for the pointer on its body.
import { buildSync } from "esbuild";
import type { Page } from "puppeteer-core";
import { Root } from "../../../Scripts/Library";
import { Serve } from "../Harness";
import { BoxOf, Click, Hover, Log, OpenStage, type Host } from "./Stage";

const contents = `
  import { PerspectiveCamera } from "three";
  import { OrbitControls } from "three/addons/controls/OrbitControls.js";
  window.camera = new PerspectiveCamera();
  camera.position.z = 5;
  new OrbitControls(camera, document.body);`;
const orbit = buildSync({ stdin: { contents, resolveDir: Root }, bundle: true, write: false }).outputFiles[0]!.text;

async function OpenOrbit(host: Host, isWindow = false): Promise<Page> {
  const page = await OpenStage(host);
  await page.addScriptTag({ url: Serve("/orbit.js", orbit) });
  await page.evaluate((isWindow) => {
    const { Common, Editor, Fields, Layout, MutableValue, Utils } = Lithium;
    document.body.style.height = "700px";
    const [amount, isOn] = [new MutableValue(0), new MutableValue(false)];
    stage.values = { amount, isOn };
    const names = Array.from({ length: 50 }, (_, index) => `Row ${index}`);
    const OnDocument = Utils.DefineManipulator((element, _, scope) => {
      scope.On(element.ownerDocument, "pointerdown", () => stage.log.push("document"));
    });
    const panel = Layout.Col(
      Fields.Slider(amount, { min: 0, max: 100, step: 1 }),
      Fields.Toggle(isOn),
      stage.Button("Save"),
      Layout.ListView(names, String, String, { onSelectionChanged: (ids) => stage.log.push(...ids) }).WithStyle({
        height: 100,
      }),
      Common.Text("Own").Manipulate(Utils.On("pointerdown", Utils.Consume)),
      Common.Text("Plain"),
    )
      .WithStyle({ width: 260 })
      .Manipulate(
        Utils.On("pointerdown", () => stage.log.push("ancestor")),
        OnDocument(),
      );
    class Tools extends Editor.ComposableWindow {
      readonly WindowName = "Tools";
      protected Layout = () => panel;
    }
    if (isWindow) new Tools().Show({ container: stage.container, left: 10 });
    else stage.Show(panel);
  }, isWindow);
  return page;
}

const Camera = (page: Page): Promise<string> =>
  page.evaluate("camera.position.toArray().map((n) => Math.round(n * 1000)).join()") as Promise<string>;
const AtRest = "0,0,5000";

async function DragFrom(page: Page, what: string): Promise<void> {
  const { x, y } = await BoxOf(page, what);
  await page.mouse.move(x, y);
  await page.mouse.down();
  await page.mouse.move(x + 300, y + 20, { steps: 2 });
  await page.mouse.up();
}

test.each([
  ["a window", "the document", true],
  ["a panel", "the document", false],
  ["a panel in a closed shadow root", "a closed shadow root", false],
] as const)("%s over OrbitControls keeps the input that it uses, and the app hears it", async (_, host, isWindow) => {
  const page = await OpenOrbit(host, isWindow);
  await Click(page, "Save");
  expect(await Log(page)).toEqual(["ancestor", "document", "Save"]);
  await Click(page, "Row 1");
  expect(await Log(page)).toEqual(["ancestor", "document", "Row 1"]);
  await Click(page, "[type=checkbox]");
  await DragFrom(page, "div:has(>[type=range])");
  expect(await page.evaluate(() => [stage.values.amount!.Value, stage.values.isOn!.Value])).toEqual([100, true]);
  await DragFrom(page, "Own");
  await Hover(page, "Row 1");
  await page.mouse.wheel({ deltaY: 60 });
  await page.waitForFunction(() => stage.Find("[data-scroll]").scrollTop > 0);
  expect(await Camera(page)).toBe(AtRest);

  // Text is no control, but a window covers what is under it.
  await DragFrom(page, "Plain");
  expect((await Camera(page)) === AtRest).toBe(isWindow);
  await page.mouse.move(400, 500);
  await page.mouse.down();
  await page.mouse.move(450, 500);
  await page.mouse.up();
  expect(await Camera(page)).not.toBe(AtRest);
});

test("the page hears a release, what a foreign widget holds, and a wheel that nothing uses", async () => {
  const page = await OpenStage();
  await page.evaluate(() => {
    const { Layout, Utils } = Lithium;
    const Widget = Utils.DefineManipulator((box) => void (box.innerHTML = "<button>Foreign</button>"));
    stage.Show(Layout.Row(stage.Button("Save"), Layout.Box().Manipulate(Widget())));
    for (const type of ["pointerdown", "mousedown", "pointerup", "wheel"]) {
      document.body.addEventListener(type, () => stage.log.push(type));
    }
  });
  await Click(page, "Save");
  expect(await Log(page)).toEqual(["pointerup", "Save"]);
  await Click(page, "Foreign");
  expect(await Log(page)).toEqual(["pointerdown", "mousedown", "pointerup"]);
  await page.mouse.wheel({ deltaY: 60 });
  await page.waitForFunction(() => stage.log.includes("wheel"));
});

test("a double click in a field stays in the app, and a click on a toggle's label is one click", async () => {
  const page = await OpenStage();
  await page.evaluate(() => {
    const { Fields, Layout, Utils } = Lithium;
    document.body.addEventListener("dblclick", () => stage.log.push("page"));
    const toggle = Fields.Toggle({ initialValue: false, onValueChanged: (on) => stage.log.push(on) }, { label: "On" });
    const row = Layout.Row(toggle).Manipulate(Utils.OnClick(() => stage.log.push("row")));
    stage.Show(Layout.Col(Fields.TextField({ initialValue: "word" }), row));
  });
  await Click(page, "input", { count: 2 });
  await Click(page, "On");
  expect(await Log(page)).toEqual([true, "row"]);
});

test("the message for refused text does not move a button from under the press that left the field", async () => {
  const page = await OpenStage();
  await page.evaluate(() => {
    const { Fields, Layout } = Lithium;
    stage.Show(Layout.Col(Fields.FloatField({ initialValue: 1 }), stage.Button("Save")));
  });
  await page.type("input", "x");
  const { x, top } = await BoxOf(page, "Save");
  await page.mouse.click(x, top + 4);
  expect(await Log(page)).toEqual(["Save"]);
  await page.waitForFunction(() => stage.Find("[role=alert]").offsetHeight > 0);
});
