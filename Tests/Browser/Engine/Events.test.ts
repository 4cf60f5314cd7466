import { OpenPage } from "../Harness";

declare const heard: string[];

test.each(["an update", "ForEach", "clearing many rows"])(
  "a blur handler may set state while %s removes the focused element",
  async (way) => {
    const page = await OpenPage();
    await page.evaluate((way) => {
      const { Common, Layout, Mount, MutableList, Utils, WithState } = Lithium;
      const list = new MutableList(Array.from({ length: 12 }, (_, i) => i));
      const Row = (n: number) =>
        Common.Element("input", {
          name: `n${n}`,
          onKeyDown: () => (way === "clearing many rows" ? list.Clear() : list.Remove(n)),
          onBlur: () => list.Add(99),
        });
      const rows =
        way === "ForEach" ? Utils.ForEach(list, Number, Row) : WithState(() => list.Select((n) => Row(n).Id(n)));
      Mount([Layout.Box(rows), WithState(() => list.Select((n) => `n${n}`).join())], document.body);
    }, way);
    await page.focus("[name=n5]");
    await page.keyboard.press("Enter");
    const names = await page.$$eval("input", (inputs) => inputs.map(({ name }) => name));
    expect(names).not.toContain("n5");
    expect(await page.evaluate(() => document.body.textContent)).toBe(names.join());
  },
);

describe.each(["ours", "foreign"])("when a click's handler, %s, adds handlers on its path", (origin) => {
  // A browser hides which event is under way from code that a foreign listener in a shadow root calls.
  const places = ["the page", "an iframe", ...(origin === "ours" ? ["a shadow root"] : [])];
  test.each(places)("they do not hear that click in %s", async (where) => {
    const page = await OpenPage({ body: where === "an iframe" ? "<iframe></iframe>" : "" });
    await page.evaluate(
      (origin, where) => {
        const { Common, Mount, MutableValue, Utils, WithState } = Lithium;
        const heard: string[] = [];
        Object.assign(window, { heard });
        const isOpen = new MutableValue(false);
        const Open = () => (isOpen.Value = true);
        const Listener = Utils.DefineManipulator((element, _, scope) => {
          scope.On(element.ownerDocument, "click", () => heard.push("document"));
        });
        const body = document.querySelector("iframe")?.contentDocument!.body ?? document.body;
        const container = where === "a shadow root" ? body.attachShadow({ mode: "open" }) : body;
        const button = Common.Element("button", { onClick: origin === "ours" && Open });
        const App = () =>
          Common.Element(
            "div",
            { onClick: isOpen.Value && (() => heard.push("prop")) },
            button.WithStyle({ width: 99, height: 99 }),
            isOpen.Value && Common.Text("popup").Manipulate(Utils.OnClickOutside(() => heard.push("outside"))),
          ).Manipulate(isOpen.Value && Utils.OnClick(() => heard.push("manipulator")), isOpen.Value && Listener());
        Mount(WithState(App), container);
        if (origin === "foreign") container.querySelector("button")!.addEventListener("click", Open);
      },
      origin,
      where,
    );
    await page.mouse.click(50, 50);
    expect(await page.evaluate(() => heard)).toEqual([]);
    await page.mouse.click(50, 50);
    expect(await page.evaluate(() => heard)).toEqual(["outside", "prop", "manipulator", "document"]);
  });
});

test("every row of a list hears real events that do not bubble, the first time", async () => {
  const page = await OpenPage();
  await page.evaluate(() => {
    const { Common, Layout, Mount, Utils } = Lithium;
    const heard: string[] = [];
    Object.assign(window, { heard });
    const Row = (n: number) =>
      Common.Element(
        "p",
        { id: `row${n}`, onMouseEnter: () => heard.push(`enter ${n}`) },
        Common.Element("input", { onFocus: () => heard.push(`focus ${n}`) }),
      );
    Mount(Layout.Box(Utils.ForEach([0, 1, 2], Number, Row)).WithStyle({ marginTop: 50 }), document.body);
  });
  await page.hover("#row1");
  await page.focus("#row2 input");
  expect(await page.evaluate(() => heard)).toEqual(["enter 1", "focus 2"]);
});
