import { OpenPage } from "../Harness";

test("a row's input has the value that it would have alone, whatever the first row's type and limits", async () => {
  const page = await OpenPage();
  const results = await page.evaluate(() => {
    const { Common, Layout, Mount, Utils } = Lithium;
    const inputs = [
      { type: "range", max: 100 },
      { type: "range", max: 1000 },
      { type: "color", max: 1 },
      { type: "text", max: 1 },
      { type: "checkbox", max: 1 },
    ];
    const Values = (child: Parameters<typeof Mount>[0]) => {
      const container = document.createElement("div");
      Mount(Layout.Box(child), container);
      return [...container.querySelectorAll("input")].map(({ value }) => value);
    };
    const Input = (props: (typeof inputs)[number]) => Common.Element("input", props);
    return [Values(Utils.ForEach(inputs, (props) => inputs.indexOf(props), Input)), Values(inputs.map(Input))];
  });
  expect(results[0]).toEqual(results[1]);
});

test("a closed row hears no toggle because the first row is open", async () => {
  const page = await OpenPage();
  const heard = await page.evaluate(async () => {
    const { Common, Layout, Mount, Utils } = Lithium;
    const heard: number[] = [];
    await new Promise((done) => {
      const Row = (n: number) =>
        Common.Element("details", { open: n !== 1, onToggle: () => heard.push(n) && n === 2 && done(0) });
      Mount(Layout.Box(Utils.ForEach([0, 1, 2], Number, Row)), document.body);
    });
    return heard;
  });
  expect(heard).toEqual([0, 2]);
});

test("a muted video is muted", async () => {
  const page = await OpenPage();
  await page.evaluate(() => void Lithium.Mount(Lithium.Common.Element("video", { muted: true }), document.body));
  expect(await page.$eval("video", ({ muted }) => muted)).toBe(true);
});

test("a custom element of an iframe is upgraded before it gets its properties", async () => {
  const page = await OpenPage({ body: "<iframe></iframe>" });
  const seen = await page.evaluate(() => {
    const view = document.querySelector("iframe")!.contentWindow as typeof window;
    const seen: unknown[] = [];
    class Chart extends view.HTMLElement {
      set points(value: unknown) {
        seen.push(value);
      }
    }
    view.customElements.define("x-chart", Chart);
    Lithium.Mount(Lithium.Common.Element("x-chart", { properties: { points: [1] } }), view.document.body);
    return seen;
  });
  expect(seen).toEqual([[1]]);
});

test("Row puts its children side by side, and Col stacks them", async () => {
  const page = await OpenPage();
  const corners = await page.evaluate(() => {
    const { Common, Layout, Mount } = Lithium;
    const cell = Common.Text("").WithStyle({ width: 10, height: 10 });
    Mount([Layout.Row(cell, cell), Layout.Col(cell, cell)], document.body);
    return [...document.querySelectorAll("span")].map((span) => `${span.offsetLeft},${span.offsetTop}`);
  });
  expect(corners).toEqual(["0,0", "10,0", "0,10", "0,20"]);
});
