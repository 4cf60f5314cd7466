import { Element, Text } from "lithium-ts/Common";
import { Box } from "lithium-ts/Layout";
import { MutableList, MutableValue, Remember, WithState } from "lithium-ts/Runtime";
import { Markup, Show, Stateful } from "../Support";

test("strings and numbers are text, and holes show nothing", () => {
  expect(Markup(Show(Box("<b>", 0, null, undefined, true, false, 1.5)).container)).toBe('<div>"<b>""0""1.5"</>');
});

test("bodies, holes and iterables leave no wrapper or marker", () => {
  const view = Show([WithState(() => [null, [Text("a")], WithState(() => null)]), new Set(["b"]), []]);
  expect(Markup(view.container)).toBe('<span>"a"</>"b"');
});

test("a hole keeps the position of its siblings", () => {
  const view = Show(Box(null, Stateful("b")));
  view.Update(Box(Stateful("a"), Stateful("b")));
  expect(view.Text()).toBe("(a)(b)");
});

test("an iterable is read once, when it is handed over", () => {
  const items = ["a"];
  let reads = 0;
  function* Once() {
    reads++;
    yield [items];
  }
  const box = Box(Once());
  expect(reads).toBe(1);
  items.push("b");
  expect(Show([box, box]).Text()).toBe("aa");
  expect(reads).toBe(1);
});

test("an array that is handed over is left as it was", () => {
  const inner = ["a"];
  const items = Object.freeze([inner, null]);
  expect(Show(Box(items)).Text()).toBe("a");
  expect(items[0]).toBe(inner);
});

test("a list given as a child is read by the body that gives it", () => {
  const list = new MutableList(["a"]);
  const view = Show(WithState(() => Box(list)));
  list.Add("b");
  expect(view.Text()).toBe("ab");
});

test("one description in many places has state for each", () => {
  const counter = WithState(() => {
    const count = Remember(0);
    return Element("button", { onClick: () => count.Value++ }, count.Value);
  });
  const view = Show(Box(counter, counter));
  view.Find("button").click();
  expect(view.Text()).toBe("10");
});

test("a place that gets the very same description again is skipped", () => {
  const body = jest.fn(() => "a");
  const same = WithState(body);
  const view = Show(Box(same, 1));
  view.Update(Box(same, 2));
  expect(body).toHaveBeenCalledTimes(1);
  view.Update(Box(WithState(body), 3));
  expect(body).toHaveBeenCalledTimes(2);
});

test.each([() => "a", new MutableValue("a"), {}, Promise.resolve("a")])("%p is refused as a child", (child) => {
  expect(() => Box(child as any)).toThrow(/child must be/);
});
