import { Await, Load } from "lithium-ts/Async";
import { Button, Element, Text, UnsafeHtml } from "lithium-ts/Common";
import * as Fields from "lithium-ts/Fields";
import * as Layout from "lithium-ts/Layout";
import { Anchor, Link, Portal } from "lithium-ts/Portals";
import { Hydrate, MutableValue, OnInit, Remember, UseId, WithState, type Child } from "lithium-ts/Runtime";
import { RenderToString, RenderToStringAsync } from "lithium-ts/Server";
import { InProduction, NewContainer, Warnings } from "../Support";

function Served(child: Child): HTMLElement {
  const container = NewContainer();
  container.innerHTML = RenderToString(child);
  return container;
}

/** Hydrates, and lists the elements that were added or removed on the way. */
function ElementsChanged(child: Child, container: HTMLElement, options = {}): Node[] {
  const observer = new MutationObserver(() => {});
  observer.observe(container, { childList: true, subtree: true });
  Hydrate(child, container, options);
  const nodes = observer.takeRecords().flatMap(({ addedNodes, removedNodes }) => [...addedNodes, ...removedNodes]);
  return nodes.filter((node) => node.nodeType === Node.ELEMENT_NODE);
}

test("adopted elements come alive, and OnInit runs once", () => {
  const init = jest.fn();
  const counter = WithState(() => {
    const count = Remember(0);
    OnInit(init);
    return Button(() => count.Value++, ["Clicked ", count.Value]);
  });
  const container = Served(counter);
  const button = container.querySelector("button")!;
  expect(ElementsChanged(counter, container)).toEqual([]);
  button.click();
  expect([button.textContent, init.mock.calls.length, Warnings()]).toEqual(["Clicked 1", 1, []]);
});

test("portal content, markup and ids are adopted too", () => {
  const App = () => {
    const link = new Link();
    const named = WithState(() => Element("p", { id: UseId() }));
    return [Portal(Text("early"), link), Anchor(link), UnsafeHtml("<b>bold</b>"), named];
  };
  const container = Served(App());
  const html = container.innerHTML;
  expect(ElementsChanged(App(), container)).toEqual([]);
  expect([container.innerHTML, Warnings()]).toEqual([html, []]);
});

test("a panel of built-in controls is adopted with no warning", () => {
  const Source = <T>(initialValue: T) => ({ initialValue });
  const panel = Layout.Col(
    Fields.TextField(Source("a"), { label: "Text" }),
    Fields.TextField(Source("a\nb"), { label: "Lines", multiline: true }),
    Fields.FloatField(Source(1.5), { label: "Number" }),
    Fields.Slider(Source(0.5), { label: "Slider", min: 0, max: 1 }),
    Fields.Toggle(Source(true), { label: "Toggle" }),
    Fields.Dropdown(Source("b"), { label: "Dropdown", choices: ["a", "b"] }),
    Fields.RadioGroup(Source("b"), { label: "Radio", choices: ["a", "b"] }),
    Fields.ColorField(Source("#ff0000"), { label: "Colour" }),
    Fields.Vector3Field(Source({ x: 1, y: 2, z: 3 }), { label: "Vector" }),
    Layout.Foldout("More", Layout.SplitArea(Text("a"), Layout.Scroll("b")), { initiallyOpen: true }),
  );
  const container = Served(panel);
  const Values = () => [...container.querySelectorAll<HTMLInputElement>("input,select,textarea")].map((c) => c.value);
  const written = Values();
  expect(written).toEqual(expect.arrayContaining(["a", "a\nb", "1.5"]));
  expect(ElementsChanged(panel, container)).toEqual([]);
  expect([Values(), Warnings()]).toEqual([written, []]);
});

test("what was entered before it ran stays, and reaches the bound values", () => {
  const [name, isOn, size] = [new MutableValue("old"), new MutableValue(false), new MutableValue("small")];
  const form = [Fields.TextField(name), Fields.Toggle(isOn), Fields.Dropdown(size, { choices: ["small", "large"] })];
  const container = Served(form);
  const [text, checkbox] = container.querySelectorAll("input");
  text!.value = "typed";
  checkbox!.checked = true;
  container.querySelector("select")!.selectedIndex = 1;
  Hydrate(form, container);
  expect([text!.value, checkbox!.checked]).toEqual(["typed", true]);
  expect([name.Value, isOn.Value, size.Value]).toEqual(["typed", true, "large"]);
});

test("a control that nobody touched fires nothing", () => {
  const onInput = jest.fn();
  const controls = Element(
    "form",
    { onInput },
    Element("input", { type: "range" }),
    Element("input", { type: "color" }),
    Element("input", { value: "a" }),
    Element("select", Element("option", "a"), Element("option", "b")),
  );
  Hydrate(controls, Served(controls));
  expect(onInput).not.toHaveBeenCalled();
});

test("a mismatch is repaired, with one warning that says where", () => {
  const container = Served(Element("p", { title: "old", lang: "en" }, "then", Element("hr")));
  Hydrate(
    WithState(() => Element("p", { title: "new" }, "now"), { name: "Clock" }),
    container,
  );
  expect(container.querySelector("p")!.outerHTML).toBe('<p title="new">now</p>');
  expect(Warnings()).toEqual([expect.stringMatching(/p in Clock: title was "old".*"now" was "then".*lang was "en"/s)]);
});

test("a production build repairs it silently", () => {
  const container = Served(Text("then"));
  InProduction(({ Common, Hydrate }) => Hydrate(Common.Text("now"), container));
  expect([container.textContent, Warnings()]).toEqual(["now", []]);
});

test("loads start from the server's results", async () => {
  const load = jest.fn(async (n: number) => n * 2);
  const Doubled = (n: number, then: (n: number) => Child): Child =>
    WithState(() =>
      Await(
        Load(() => load(n)),
        { result: (value) => [Text(value), then(value)] },
      ),
    );
  const app = Doubled(1, (n) => Doubled(n, () => null));
  const results = {};
  const container = NewContainer();
  container.innerHTML = await RenderToStringAsync(app, { results });
  expect(ElementsChanged(app, container, { results: JSON.parse(JSON.stringify(results)) })).toEqual([]);
  expect([container.textContent, load.mock.calls.length, Warnings()]).toEqual(["24", 2, []]);
});

test("a missing container is named in the error", () => {
  expect(() => Hydrate("a", null!)).toThrow("Hydrate needs an element");
});

test("a custom element keeps the children that it made, and one with no class yet loses stray ones", () => {
  class Filled extends HTMLElement {
    connectedCallback(): void {
      this.textContent = "own";
    }
  }
  customElements.define("x-filled", Filled);
  const container = Served([Element("x-filled"), Element("x-later", "stray")]);
  Hydrate([Element("x-filled"), Element("x-later")], container);
  expect(container.innerHTML).toBe("<x-filled>own</x-filled><x-later></x-later>");
  expect(Warnings()).toEqual([expect.stringContaining("it held an extra #text")]);
});
