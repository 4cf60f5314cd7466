import type { Child } from "lithium-ts/Runtime";
import { CountWork } from "../../Support/Work";
import { OpenPage } from "../Harness";

test("a small change runs the same bodies and DOM calls at 100,000 rows as at 1,000", async () => {
  const page = await OpenPage({ mode: "production" });
  const library = await page.evaluateHandle(() => Lithium);
  const Count = async (size: number) =>
    Object.entries(await page.evaluate(CountWork, library, size)).map(([name, { bodies, dom }]) => [name, bodies, dom]);
  const small = await Count(1000);
  expect(small).toContainEqual(["Is", 2, expect.any(Number)]);
  expect(await Count(100_000)).toEqual(small);
});

test.each(["development", "production"] as const)(
  "990 nested bodies with several elements each mount, update and go, in %s",
  async (mode) => {
    const page = await OpenPage({ mode });
    const seen = await page.evaluate(() => {
      const { Layout, Mount, MutableValue, OnInit, WithState } = Lithium;
      const leaf = new MutableValue("");
      let live = 0;
      const Level = (depth: number, text: string): Child =>
        WithState(() => {
          OnInit(() => (live++, () => live--));
          if (!depth) return text + leaf.Value;
          return Layout.Col(Layout.Row([Layout.Box(Layout.Box(Layout.Box([Level(depth - 1, text)], null)))]));
        });
      // Off the page: no browser lays out 5,000 nested elements.
      const container = document.createElement("div");
      const root = Mount([Level(989, "a"), Level(0, "")], container);
      const seen = [container.textContent, live];
      root.Update([Level(989, "b"), Level(0, "")]);
      leaf.Value = "!";
      seen.push(container.textContent);
      root.Update([Level(989, "c")]);
      seen.push(container.textContent);
      root.Dispose();
      return [...seen, live, container.childNodes.length];
    });
    expect(seen).toEqual(["a", 991, "b!!", "c!", 0, 0]);
  },
);

test("990 nested bodies with no element between them take modifiers and move", async () => {
  const page = await OpenPage();
  const seen = await page.evaluate(() => {
    const { Common, Mount, WithState } = Lithium;
    const Level = (depth: number): Child => (depth ? WithState(() => [[[[[Level(depth - 1)]]]]]) : Common.Text("a"));
    const deep = WithState(() => Level(989)).Id(1);
    const others = [Common.Text("b").Id(2), Common.Text("c").Id(3)];
    const root = Mount([deep, ...others], document.body);
    root.Update([...others, deep.WithClasses("x")]);
    const html = document.body.innerHTML;
    root.Dispose();
    return html;
  });
  expect(seen).toBe('<span>b</span><span>c</span><span class="x">a</span>');
});

test.each(["an iterable", "ForEach"])("200,000 children of %s mount, reorder, grow and go", async (way) => {
  const page = await OpenPage();
  const seen = await page.evaluate((way) => {
    const { Common, Layout, Mount, MutableList, Utils, WithState } = Lithium;
    const numbers = Array.from({ length: 200_000 }, (_, i) => i);
    const list = new MutableList(numbers);
    const rows =
      way === "ForEach"
        ? Utils.ForEach(list, Number, (n) => Common.Text(n))
        : WithState(() => list.Select((n) => Common.Text(n).Id(n)));
    const container = document.createElement("div");
    Mount(Layout.Box(rows), container);
    const box = container.firstElementChild!;
    const changes = [() => list.Move(0, 199_999), () => list.Clear(), () => list.AddRange(numbers)];
    return changes.map((change) => (change(), `${box.childElementCount} ${box.lastChild?.textContent}`));
  }, way);
  expect(seen).toEqual(["200000 0", "0 undefined", "200000 199999"]);
});
