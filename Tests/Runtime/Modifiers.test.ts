import { Element, Text } from "lithium-ts/Common";
import { Box } from "lithium-ts/Layout";
import { Memo, MutableValue, WithState, type IComponent } from "lithium-ts/Runtime";
import { Attributes, OnClick } from "lithium-ts/Utils";
import { Markup, Show, Stateful } from "../Support";

const Modifiers: [string, (component: IComponent) => IComponent][] = [
  ["WithStyle", (component) => component.WithStyle({ color: "red" })],
  ["WithConditionalStyle", (component) => component.WithConditionalStyle(true, { color: "red" })],
  ["WithClasses", (component) => component.WithClasses("x")],
  ["Manipulate", (component) => component.Manipulate(Attributes({ title: "x" }))],
  ["When", (component) => component.When(true, (inner) => inner.WithClasses("x"))],
];

describe.each(Modifiers)("%s", (_, Modify) => {
  test("leaves the original as it was", () => {
    const text = Text("a");
    expect(Modify(text)).not.toBe(text);
    expect(Show(text).Html()).toBe("<span>a</span>");
  });

  test("comes and goes at no cost of state", () => {
    const Card = (label: string) => WithState(() => Box(Stateful(label)));
    const view = Show(Card("a"));
    const box = view.Find("div");
    view.Update(Modify(Card("b")));
    expect(box.attributes).toHaveLength(1);
    view.Update(Card("c"));
    expect(box.outerHTML).toBe("<div>(a&gt;c)</div>");
  });

  test("reaches each top element of a body, also one that the body swaps in alone", () => {
    const tag = new MutableValue<"p" | "b">("p");
    const inner = WithState(() => Element(tag.Value, Element("i")));
    const view = Show(Modify(WithState(() => ["text", Text("a"), [inner]])));
    tag.Value = "b";
    expect(["span", "b", "i"].map((name) => view.Find(name).attributes.length)).toEqual([1, 1, 0]);
  });

  test("reaches the element of a Memo that is skipped", () => {
    const body = jest.fn(() => Text("a"));
    const Card = Memo(body);
    const view = Show(Card());
    view.Update(Modify(Card()));
    expect(view.Find("span").attributes).toHaveLength(1);
    view.Update(Card());
    expect(view.Html()).toBe("<span>a</span>");
    expect(body).toHaveBeenCalledTimes(1);
  });
});

test("a condition that does not hold adds nothing", () => {
  const transform = jest.fn();
  const text = Text("a").WithConditionalStyle(null, { color: "red" }).WithClasses(false, null).Manipulate(false);
  expect(Show(text.When(undefined, transform)).Html()).toBe("<span>a</span>");
  expect(transform).not.toHaveBeenCalled();
});

test("an id survives later modifiers, and modifiers survive a later id", () => {
  const Card = (label: string) => WithState(() => Box(Stateful(label)));
  const view = Show([Card("a").Id("a").WithClasses("x"), Card("b").Id("b")]);
  view.Update([Card("b").WithClasses("y").Id("b"), Card("a").Id("a")]);
  expect(view.Html()).toBe('<div class="y">(b)</div><div>(a)</div>');
});

test("for a style property the later or outer one wins, and a dropped one uncovers what lies under it", () => {
  const inner = WithState(() => Element("p", { style: { top: 1, left: 1 } }).WithStyle({ top: 2 }));
  const view = Show(inner.WithStyle({ top: 3, left: 3 }).WithStyle({ top: 4 }));
  expect(Markup(view.container)).toBe("<p style=left: 3px;top: 4px></>");
  view.Update(inner.WithStyle({ top: undefined }));
  expect(Markup(view.container)).toBe("<p style=left: 1px;top: 2px></>");
});

test("an outer style still wins after the body changes its own", () => {
  const top = new MutableValue(1);
  const view = Show(WithState(() => Text("a").WithStyle({ top: top.Value })).WithStyle({ top: 9 }));
  top.Value = 2;
  expect(view.Find("span").style.top).toBe("9px");
});

test("the handlers of an element and of the bodies around it all hear, inner first", () => {
  const log: string[] = [];
  const inner = Element("p", { onClick: () => log.push("prop") }).Manipulate(OnClick(() => log.push("inner")));
  Show(WithState(() => inner).Manipulate(OnClick(() => log.push("outer"))))
    .Find("p")
    .click();
  expect(log).toEqual(["prop", "inner", "outer"]);
});

test("a handler put on a Memo later hears after the element's own, in every row", () => {
  const log: string[] = [];
  const Row = Memo(() => Element("p", { onClick: () => log.push("prop") }));
  const view = Show(Box(Row(), Row()));
  const outer = OnClick(() => log.push("outer"));
  view.Update(Box(Row().Manipulate(outer), Row().Manipulate(outer)));
  for (const row of view.container.querySelectorAll("p")) row.click();
  expect(log).toEqual(["prop", "outer", "prop", "outer"]);
});
