import { Seeds } from "../../Endurance/Random";
import { OpenModule } from "../Endurance/OpenModule";
import { OpenPage } from "../Harness";
import type * as Module from "./Differences";

test("a mount equals the server's HTML as the browser parses it, and hydrating that changes nothing", async () => {
  const [, module] = await OpenModule<typeof Module>("../Engine/Differences.ts");
  const problems: string[] = [];
  const Search = async ({ Differences }: typeof Module, seeds: number[]) => {
    const problems = [];
    for (const seed of seeds) problems.push(...(await Differences(seed)));
    return problems;
  };
  for (const seeds = Seeds(300); seeds.length && problems.length < 10;)
    problems.push(...(await module.evaluate(Search, seeds.splice(0, 50))));
  expect(problems.slice(0, 10)).toEqual([]);
}, 600_000);

describe("a custom element", () => {
  test("takes names that start with on, and data that is no text", async () => {
    const page = await OpenPage();
    const seen = await page.evaluate(() => {
      const data = Object.assign(Object.create(null), { odd: [1] });
      const properties = { onlineUsers: 3, onLabel: "On", data };
      Lithium.Mount(Lithium.Common.Element("x-list", { online: "yes", once: 1, properties }), document.body);
      const list = document.querySelector("x-list") as any;
      return [list.outerHTML, list.onlineUsers, list.onLabel, list.data === data];
    });
    expect(seen).toEqual(['<x-list online="yes" once="1"></x-list>', 3, "On", true]);
  });

  test("is refused text for every handler that the browser has", async () => {
    const page = await OpenPage();
    const [count, taken] = await page.evaluate(() => {
      const names = ["onfocusin", "ontouchstart", "oncompositionend"];
      for (const name in document.createElement("x-list")) if (name.startsWith("on")) names.push(name);
      const IsTaken = (name: string) => {
        const container = document.createElement("div");
        Lithium.Mount(Lithium.Common.Element("x-list", { [name]: "run()" }), container, { onError() {} });
        return container.innerHTML.includes("run()");
      };
      return [names.length, names.filter(IsTaken)];
    });
    expect(count).toBeGreaterThan(80);
    expect(taken).toEqual([]);
  });

  test("that is defined later gets its value and properties through its setters", async () => {
    const page = await OpenPage();
    const seen = await page.evaluate(async () => {
      const { Element } = Lithium.Common;
      const seen: unknown[] = [];
      const root = Lithium.Mount(Element("x-late", {}), document.body);
      root.Update(Element("x-late", { value: "a", properties: { points: [1] } }));
      class Late extends HTMLElement {
        set value(value: unknown) {
          seen.push(value);
        }
        set points(value: unknown) {
          seen.push(value);
        }
      }
      customElements.define("x-late", Late);
      await customElements.whenDefined("x-late");
      return [seen, Lithium.Server.RenderToString(Element("x-late", { value: "a" }))];
    });
    expect(seen).toEqual([["a", [1]], '<x-late value="a"></x-late>']);
  });

  test("keeps through Hydrate what it has set on itself", async () => {
    const page = await OpenPage();
    const [before, after] = await page.evaluate(() => {
      class Switch extends HTMLElement {
        connectedCallback() {
          Object.assign(this, { role: "switch", tabIndex: 0 });
          this.classList.add("ready");
          this.style.display = "block";
        }
      }
      customElements.define("x-switch", Switch);
      const child = Lithium.Common.Element("x-switch", { class: "mine", title: "a" });
      const container = document.body.appendChild(document.createElement("div"));
      container.innerHTML = Lithium.Server.RenderToString(child);
      const before = container.innerHTML;
      Lithium.Hydrate(child, container);
      return [before, container.innerHTML];
    });
    expect(before).toContain('role="switch"');
    expect(after).toBe(before);
  });
});

test("an entry that is dropped from properties is cleared", async () => {
  const page = await OpenPage();
  const seen = await page.evaluate(() => {
    const { Element } = Lithium.Common;
    const properties = { title: "a", value: "b", placeholder: "c", maxLength: 3, indeterminate: true };
    const Both = (isSet: boolean) => [
      Element("input", { properties: isSet ? properties : {} }),
      Element("x-chart", isSet ? { properties: { title: "a", points: [1] } } : {}),
    ];
    Lithium.Mount(Both(true), document.body).Update(Both(false));
    const [input, chart] = document.querySelectorAll<any>("input,x-chart");
    return [input.outerHTML, input.value, input.indeterminate, chart.outerHTML, chart.points === undefined];
  });
  expect(seen).toEqual(["<input>", "", false, "<x-chart></x-chart>", true]);
});

test("the children of a template render again inside its content, and those of a noscript are not made", async () => {
  const page = await OpenPage();
  const seen = await page.evaluate(() => {
    const { Element } = Lithium.Common;
    const Tree = (text: string) => [Element("template", Element("b", text), text), Element("noscript", Element("img"))];
    const container = document.body.appendChild(document.createElement("div"));
    Lithium.Mount(Tree("a"), container).Update(Tree("b"));
    return [container.innerHTML, Lithium.Server.RenderToString(Tree("b"))];
  });
  expect(seen).toEqual([
    "<template><b>b</b>b</template><noscript></noscript>",
    "<template><b>b</b>b</template><noscript><img></noscript>",
  ]);
});

test("!important wins over a page's rule, and goes with its style", async () => {
  const page = await OpenPage({ body: "<style>b { color: blue !important }</style>" });
  const colors = await page.evaluate(() => {
    const root = Lithium.Mount(null, document.body);
    // No two in a row differ in importance alone, which WebKit overlooks.
    return ["red !important", "gray", "lime!important", undefined].map((color) => {
      root.Update(Lithium.Common.Element("b").WithStyle({ color }));
      return getComputedStyle(document.querySelector("b")!).color;
    });
  });
  expect(colors).toEqual(["rgb(255, 0, 0)", "rgb(0, 0, 255)", "rgb(0, 255, 0)", "rgb(0, 0, 255)"]);
});

test("the CSS of StylesFor keeps its comparisons, and cannot close its element", async () => {
  const page = await OpenPage();
  const html = await page.evaluate(() => {
    const { Common, Server, Styling } = Lithium;
    const look = Styling.Sheet({
      "@media (width < 2000px)": { top: 1 },
      "@media (1px<width<=2000px)": { left: 2 },
      "&::before": { content: '"</style><i>"' },
    });
    const html = Server.RenderToString(Common.Element("b", { class: look }));
    return `<style>${Server.StylesFor(html)}</style>${html}`;
  });
  const plain = await OpenPage({ body: html });
  const seen = await plain.$eval("b", (b) => [
    getComputedStyle(b).top,
    getComputedStyle(b).left,
    getComputedStyle(b, "::before").content,
  ]);
  expect(seen).toEqual(["1px", "2px", '"</style><i>"']);
});

test("Hydrate leaves alone markup that is spelt another way, an opened details and an untouched list", async () => {
  const page = await OpenPage();
  const tree = await page.evaluateHandle(() => {
    const { Element, UnsafeHtml } = Lithium.Common;
    const tree = [
      UnsafeHtml("It&#39;s<br/>"),
      Element("details", Element("summary", "More"), "text"),
      Element("select", { size: 3 }, Element("option", "a"), Element("option", "b")),
    ];
    document.body.appendChild(document.createElement("main")).innerHTML = Lithium.Server.RenderToString(tree);
    return tree;
  });
  await page.click("summary");
  const seen = await tree.evaluate((tree) => {
    const main = document.querySelector("main")!;
    const br = main.querySelector("br")!;
    const heard: string[] = [];
    for (const type of ["input", "change"]) main.addEventListener(type, () => heard.push(type));
    Lithium.Hydrate(tree, main);
    return [br.isConnected, main.querySelector("details")!.open, main.querySelector("select")!.selectedIndex, heard];
  });
  expect(seen).toEqual([true, true, -1, []]);
});
