import { Text } from "lithium-ts/Common";
import { Box } from "lithium-ts/Layout";
import { Mount, MutableValue, OnDestroy, OnInit, WithState, type IRoot } from "lithium-ts/Runtime";
import { Markup, NewContainer, Show, Stateful } from "../Support";

test("a root appends, and keeps its position among the container's other children", () => {
  const container = NewContainer();
  container.append("<");
  const root = Mount(null, container);
  container.append(">");
  for (const [child, text] of [[["a", "b"], "ab"] as const, [null, ""] as const, [Text("c"), "c"] as const]) {
    root.Update(child);
    expect(container.textContent).toBe(`<${text}>`);
  }
  root.Dispose();
  expect(Markup(container)).toBe('"<"">"');
});

test("a root mounts in a shadow root", () => {
  const shadow = NewContainer().attachShadow({ mode: "closed" });
  const root = Mount(Text("a"), shadow);
  expect(shadow.querySelector("span")!.textContent).toBe("a");
  root.Dispose();
});

test("a root makes its nodes with the container's document", () => {
  const other = document.implementation.createHTMLDocument();
  const create = jest.spyOn(other, "createElement");
  Mount(Text("a"), other.body).Dispose();
  expect(create).toHaveBeenCalledWith("span");
});

test("Update keeps the state of what matches", () => {
  const view = Show(Stateful("a"));
  view.Update(Stateful("b"));
  expect(view.Text()).toBe("(a>b)");
});

test("a disposed root has cleaned up once, and does nothing more", () => {
  const cleanUp = jest.fn();
  const view = Show(WithState(() => (OnDestroy(cleanUp), "a")));
  view.Dispose();
  view.Dispose();
  view.Update("b");
  expect(cleanUp).toHaveBeenCalledTimes(1);
  expect(view.container.childNodes).toHaveLength(0);
});

test.each(["body", "OnInit"])("a root can be disposed from its own %s", (where) => {
  const log: string[] = [];
  const root: IRoot = Show(null);
  const Leaving = () => {
    if (where === "body") root.Dispose();
    OnInit(() => {
      log.push("init");
      root.Dispose();
      return () => log.push("clean-up");
    });
    return "a";
  };
  root.Update(Box(WithState(Leaving), "b"));
  expect(document.body.textContent).toBe("");
  expect(log).toEqual(where === "body" ? [] : ["init", "clean-up"]);
});

test("a root mounted inside another's element lives through that element's updates", () => {
  const Items = (count: number) => Box(...Array.from({ length: count }, (_, i) => Text(i).Id(i)));
  const view = Show(Items(20));
  const inner = Mount("inner", view.Find("div"));
  view.Update(Items(0));
  expect(view.Text()).toBe("inner");
  inner.Dispose();
});

test("what a root reads is not read by the body that mounted it", () => {
  const value = new MutableValue(0);
  const outer = jest.fn(() => void Show(WithState(() => value.Value)));
  Show(WithState(outer));
  value.Value++;
  expect(outer).toHaveBeenCalledTimes(1);
  expect(document.body.textContent).toBe("1");
});

test("a root goes on after outside code has removed its nodes", () => {
  const view = Show([Text("a").Id(1), Text("b").Id(2)]);
  view.container.replaceChildren();
  view.Update([Text("c").Id(3), Text("d").Id(4)]);
  expect(view.Text()).toBe("cd");
});

test("a missing container is named in the error", () => {
  expect(() => Mount("a", null as any)).toThrow(/Mount needs an element/);
});
