import type { Style } from "lithium-ts/Styling";
import { OpenPage, Serve } from "../Harness";

const Strict = { "Content-Security-Policy": "default-src 'self'; require-trusted-types-for 'script'" };

test.each(["the page", "an iframe", "a pop-out window", "an open shadow root", "a closed shadow root"])(
  "rules reach %s under a strict policy: by Mount, by portal, and when made later",
  async (where) => {
    const page = await OpenPage({ headers: Strict });
    const seen = await page.evaluate((where) => {
      const { Common, Mount, Portals, Styling } = Lithium;
      const Place = (): Element | ShadowRoot => {
        if (where === "a pop-out window") return window.open("", "", "popup")!.document.body;
        const host = document.body.appendChild(document.createElement(where === "an iframe" ? "iframe" : "div"));
        if (host instanceof HTMLIFrameElement) return host.contentDocument!.body;
        return where === "the page" ? host : host.attachShadow({ mode: where.includes("open") ? "open" : "closed" });
      };
      const early = Styling.Sheet({ top: 1, "@media all": { left: 2 } });
      const Card = (late?: string) => Common.Text("a").WithClasses(early, late).WithStyle({ bottom: 4 });
      const [mounted, sent] = [Place(), Place()];
      const link = new Portals.Link(sent);
      const roots = [Mount(Card(), mounted), Mount(Portals.Portal(Card(), link), document.body)];
      const late = Styling.Sheet({ right: 3 });
      roots[0]!.Update(Card(late));
      roots[1]!.Update(Portals.Portal(Card(late), link));
      return [mounted, sent].map((container) => {
        const view = container.ownerDocument.defaultView!;
        const { top, left, right, bottom } = view.getComputedStyle(container.querySelector("span")!);
        if (view.opener === window) view.close();
        return [top, left, right, bottom].join(" ");
      });
    }, where);
    expect(seen).toEqual(["1px 2px 3px 4px", "1px 2px 3px 4px"]);
  },
);

describe.each(["a shadow root", "an iframe"])("rules reach %s", (where) => {
  test.each([
    ["a block attached later", "div", false],
    ["an inline element attached later", "span", false],
    ["a container moved there from the page, at its next render", "div", true],
  ])("in %s", async (_, tag, startsOnPage) => {
    const page = await OpenPage({ body: "<iframe></iframe><main></main>" });
    const top = await page.evaluate(
      async (where, tag, startsOnPage) => {
        const { Common, Mount, Styling } = Lithium;
        const Frames = async () => {
          for (let i = 0; i < 3; i++) await new Promise(requestAnimationFrame);
        };
        const container = document.createElement(tag);
        if (startsOnPage) document.body.append(container);
        const child = Common.Element("b", "a").WithClasses(Styling.Sheet({ top: 1 }));
        const root = Mount(child, container);
        await Frames();
        if (where === "an iframe") document.querySelector("iframe")!.contentDocument!.body.append(container);
        else document.querySelector("main")!.attachShadow({ mode: "open" }).append(container);
        if (startsOnPage) root.Update(child);
        await Frames();
        return getComputedStyle(container.firstElementChild!).top;
      },
      where,
      tag,
      startsOnPage,
    );
    expect(top).toBe("1px");
  });
});

test("a user's class, Sheet or style beats a BaseSheet, and a reset by tag does not", async () => {
  const css = Serve("/user.css", "* { top: 7px } html body span { top: 8px } .mine { top: 2px }");
  const page = await OpenPage({ body: `<link rel="stylesheet" href="${css}">` });
  const tops = await page.evaluate(() => {
    const { Common, Mount, Styling } = Lithium;
    const earlier = Styling.Sheet({ top: 3 });
    const text = Common.Text("a").WithClasses(Styling.BaseSheet({ top: 9, "&:not(.x):not(#y)": { top: 1 } }));
    Mount([text, text.WithClasses("mine"), text.WithClasses(earlier), text.WithStyle({ top: 4 })], document.body);
    return [...document.querySelectorAll("span")].map((span) => getComputedStyle(span).top);
  });
  expect(tops).toEqual(["1px", "2px", "3px", "4px"]);
});

test("the theme follows the colour scheme, and a variable set above overrides it", async () => {
  const page = await OpenPage();
  const [light, dark, own] = await page.evaluate(() => {
    const { Layout, Mount, Styling } = Lithium;
    const Panel = (scheme: "light" | "dark") => Layout.Box().WithClasses("panel", Styling.Surface(scheme));
    const custom = Layout.Box(Panel("dark")).WithStyle({ "--li-background": "rgb(1, 2, 3)" });
    Mount([Panel("light"), Panel("dark"), custom], document.body);
    const panels = [...document.querySelectorAll(".panel")];
    return panels.map((panel) => Number(getComputedStyle(panel).backgroundColor.match(/\d+/)));
  });
  expect([light! > 200, dark! < 60, own]).toEqual([true, true, 1]);
});

test("a number is bare wherever this browser takes one, and pixels wherever it takes only a length", async () => {
  const page = await OpenPage();
  const { count, wrong } = await page.evaluate(() => {
    const { Common, Mount } = Lithium;
    const root = Mount(Common.Text(""), document.body);
    const span = document.querySelector("span")!;
    const byHand = document.body.appendChild(document.createElement("b"));
    const wrong: string[] = [];
    let count = 0;
    for (const key in span.style) {
      const name = key.replace(/^webkit|[A-Z]/g, "-$&").toLowerCase();
      const texts = ["2", "2px"].filter((text) => CSS.supports(name, text));
      if (key.includes("-") || !texts.length) continue;
      count++;
      root.Update(Common.Text("").WithStyle({ [key]: 2 }));
      byHand.style.cssText = `${name}: ${texts[0]}`;
      // In SVG's lengths a bare number is pixels, so there the two agree once computed.
      const [ours, theirs] = [span, byHand].map((element) => getComputedStyle(element).getPropertyValue(name));
      const isSame = span.style.cssText === byHand.style.cssText || (texts.length === 2 && ours && ours === theirs);
      if (!isSame) wrong.push(`${key}: ${texts[0]}`);
    }
    return { count, wrong };
  });
  expect(count).toBeGreaterThan(200);
  expect(wrong).toEqual([]);
});

test("after any change of styles, an element has those that a fresh one would", async () => {
  const page = await OpenPage();
  const wrong = await page.evaluate(() => {
    const { Common, Mount } = Lithium;
    const styles: Style[] = [
      {},
      { padding: 1 },
      { padding: 2 },
      { paddingLeft: 3 },
      { paddingLeft: 4, padding: 1 },
      { padding: 1, paddingLeft: 4 },
      { padding: NaN },
    ];
    const pairs = styles.flatMap((inner) => styles.map((outer) => [inner, outer] as const));
    const Padding = (...steps: (typeof pairs)[number][]): string => {
      const container = document.createElement("div");
      const root = Mount(null, container);
      for (const [inner, outer] of steps) root.Update(Common.Text("").WithStyle(inner).WithStyle(outer));
      const { paddingTop, paddingLeft } = container.querySelector("span")!.style;
      root.Dispose();
      return paddingTop + "/" + paddingLeft;
    };
    return pairs.flatMap((from) =>
      pairs.filter((to) => Padding(from, to) !== Padding(to)).map((to) => JSON.stringify([from, to])),
    );
  });
  expect(wrong.slice(0, 3)).toEqual([]);
});
