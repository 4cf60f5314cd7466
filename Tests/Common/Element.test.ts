import { Element, Text } from "lithium-ts/Common";
import { Composable, MutableValue, WithState, type Child } from "lithium-ts/Runtime";
import { Fire, Markup, Show } from "../Support";

test("props may be left out before any sort of child", () => {
  class Card extends Composable {
    protected Layout(): Child {
      return "e";
    }
  }
  const firsts = ["a", 0, Text("c"), ["d"], new Card(), null, undefined, false];
  expect(Show(firsts.map((first) => Element("p", first, "."))).Text()).toBe("a.0.c.d.e....");
});

test("attributes go by their HTML names, and come and go", () => {
  const view = Show(Element("a", { class: "x", href: "/a", tabindex: 0, hidden: true, "aria-hidden": false }));
  expect(Markup(view.container)).toBe("<a aria-hidden=false class=x hidden= href=/a tabindex=0></>");
  view.Update(Element("a", { href: null, hidden: false, draggable: false, "data-n": 0 }));
  expect(Markup(view.container)).toBe("<a data-n=0 draggable=false></>");
});

test("SVG is made in its namespace, also by a body that renders alone, and foreignObject goes back to HTML", () => {
  const isOn = new MutableValue(false);
  const late = WithState(() => isOn.Value && Element("a", { class: "x" }));
  const view = Show(Element("svg", { viewBox: "0 0 1 1" }, late, Element("foreignObject", Element("a"))));
  isOn.Value = true;
  expect(Markup(view.container)).toBe("<svg:svg viewBox=0 0 1 1><svg:a class=x></><svg:foreignObject><a></></></>");
});

test("value and checked are live: a render undoes what the user changed", () => {
  const Form = () => [Element("input", { value: "a" }), Element("input", { type: "checkbox", checked: false })];
  const view = Show(Form());
  const [text, box] = view.container.querySelectorAll("input");
  text!.value = "typed";
  box!.click();
  view.Update(Form());
  expect([text!.value, box!.checked]).toEqual(["a", false]);
});

test("an input with no value keeps what was typed", () => {
  const view = Show(Element("input", { title: "a" }));
  view.Find<HTMLInputElement>("input").value = "typed";
  view.Update(Element("input", { title: "b" }));
  expect(view.Find<HTMLInputElement>("input").value).toBe("typed");
});

test("a value is set after the attributes that limit it", () => {
  const view = Show(Element("input", { value: 500, type: "range", max: 1000 }));
  expect(view.Find<HTMLInputElement>("input").value).toBe("500");
});

test("a select shows its value when that and its options change together, or the option comes later", () => {
  const choices = new MutableValue(["a", "b"]);
  const options = WithState(() => choices.Value.map((value) => Element("option", { value }).Id(value)));
  const view = Show(Element("select", { value: "b" }, options));
  const select = view.Find<HTMLSelectElement>("select");
  expect(select.value).toBe("b");
  view.Update(Element("select", { value: "c" }, options));
  choices.Value = ["a", "c", "d"];
  expect(select.value).toBe("c");
});

test("a select shows its value when an option's text becomes that value", () => {
  const text = new MutableValue("b");
  const option = WithState(() => Element("option", text.Value));
  const view = Show(Element("select", { value: "c" }, Element("option", "a"), option));
  text.Value = "c";
  expect(view.Find<HTMLSelectElement>("select").value).toBe("c");
});

test("a handler prop reaches the latest function, until it is dropped", () => {
  const [first, second] = [jest.fn(), jest.fn()];
  const view = Show(null);
  for (const props of [{ onKeyDown: first }, { onKeyDown: second }, { onKeyDown: null }, { onKeyDown: second }, {}]) {
    view.Update(Element("p", props));
    Fire(view.Find("p"), "keydown");
  }
  expect([first.mock.calls.length, second.mock.calls.length, view.Html()]).toEqual([1, 2, "<p></p>"]);
});

describe("a custom element", () => {
  test("takes properties, set when they differ", () => {
    const seen: unknown[] = [];
    customElements.define(
      "x-chart",
      class extends HTMLElement {
        set points(value: unknown) {
          seen.push(value);
        }
      },
    );
    const points = [1];
    const view = Show(null);
    for (const properties of [{ points }, { points }, {}]) view.Update(Element("x-chart", { properties }));
    expect([seen, view.Html()]).toEqual([[points, undefined], "<x-chart></x-chart>"]);
  });

  test("has no attribute for false, whatever its name", () => {
    const view = Show(Element("x-grid", { open: false, sortable: false, "no-wrap": false }));
    expect(view.Html()).toBe("<x-grid></x-grid>");
  });

  test("takes a property that merely starts with on", () => {
    const view = Show(Element("x-status", { properties: { online: true } }));
    expect(view.Find("x-status")).toHaveProperty("online", true);
  });
});

describe("a string is always text, so Element refuses", () => {
  test.each<[string, any]>([
    ["a", { href: "javascript:go()" }],
    ["a", { href: " \tJava\nScript:go()" }],
    ["a", { href: new URL("javascript:go()") }],
    ["a", { properties: { href: "javascript:go()" } }],
    ["iframe", { src: "javascript:go()" }],
    ["form", { action: "javascript:go()" }],
    ["button", { formaction: "javascript:go()" }],
    ["p", { onClick: "go()" }],
    ["p", { onclick: "go()" }],
    ["p", { innerHTML: "<b>" }],
    ["p", { properties: { innerHTML: "<b>" } }],
    ["iframe", { srcdoc: "<b>" }],
    ["script", {}],
    ["SCRIPT", {}],
  ])("%s with %j", (tag, props) => {
    expect(() => Show(Element(tag as "p", props))).toThrow(/Refused/);
  });

  test("a javascript: URL that comes in an update", () => {
    const view = Show(Element("a", { href: "/javascript:a" }));
    expect(() => view.Update(Element("a", { href: "javascript:go()" }))).toThrow(/Refused href/);
    expect(view.Html()).not.toContain("go()");
  });
});
