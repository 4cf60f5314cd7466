import { Element, Text } from "lithium-ts/Common";
import { Box } from "lithium-ts/Layout";
import { Batch, Memo, MutableList, MutableValue, OnDestroy, OnInit, WithState, type Child } from "lithium-ts/Runtime";
import { ForEach } from "lithium-ts/Utils";
import { Show, Stateful } from "../Support";

const Self = (item: string) => item;

test("any iterable is shown, and state follows the ids", () => {
  const Rows = (items: Iterable<string>) =>
    ForEach(
      items,
      (item) => item[0]!,
      (item) => Stateful(item),
    );
  const view = Show(Rows(["a", "b"]));
  view.Update(Rows(new Set(["c", "b2"]).values()));
  expect(view.Text()).toBe("(c)(b>b2)");
});

test("a list is followed without its parent, and only by its structure", () => {
  const first = new MutableValue(0);
  const list = new MutableList([first]);
  const ids = new Map([[first, 0]]);
  const render = jest.fn(() => "row");
  const parent = jest.fn(() => ForEach(list, (item) => ids.get(item) ?? 1, render));
  const view = Show(WithState(parent));
  first.Value++;
  list.Add(new MutableValue(0));
  expect([view.Text(), parent.mock.calls.length, render.mock.calls.length]).toEqual(["rowrow", 1, 2]);
});

test("an item is skipped while it and render are the same", () => {
  let runs = 0;
  const Make = (mark: string) => (item: string) => (runs++, item + mark);
  const render = Make("!");
  const view = Show(ForEach(["a", "b"], Self, render));
  view.Update(ForEach(["b", "a"], (item) => item, render));
  expect(runs).toBe(2);
  view.Update(ForEach(["b", "a"], Self, Make("?")));
  expect(view.Text()).toBe("b?a?");
});

test.each<[string, (item: string, index: number) => Child]>([
  ["a function", (item, index) => index + item],
  ["a Memo", Memo((item: string, index: number) => index + item)],
  ["a function with rest parameters", (...args) => args[1] + args[0]],
])("the index stays right for %s that takes it", (_, render) => {
  const list = new MutableList(["a", "b", "c"]);
  const view = Show(ForEach(list, Self, render));
  list.RemoveAt(0);
  expect(view.Text()).toBe("0b1c");
});

test("Set with the same object renders that item again, also while the parent renders", () => {
  const item = { name: "a" };
  const list = new MutableList([item]);
  const render = ({ name }: typeof item) => name;
  const Rows = () => ForEach(list, () => 1, render);
  const view = Show(Rows());
  item.name = "b";
  Batch(() => [list.Set(0, item), view.Update(Rows())]);
  expect(view.Text()).toBe("b");
});

test("another list takes over, and the first is followed no more", () => {
  const [first, second] = [new MutableList(["a"]), new MutableList(["b", "a"])];
  const view = Show(ForEach(first, Self, Self));
  Batch(() => [first.Add("x"), view.Update(ForEach(second, Self, Self))]);
  first.Add("y");
  second.Add("c");
  expect(view.Text()).toBe("bac");
});

test("one list can be shown twice", () => {
  const list = new MutableList(["a"]);
  const rows = ForEach(list, Self, Self);
  const view = Show([rows, "|", rows]);
  list.Insert(0, "b");
  expect(view.Text()).toBe("ba|ba");
});

test("a repeated id is an error that names it, and leaves the rows alone", () => {
  const list = new MutableList(["a", "b"]);
  const view = Show(ForEach(list, Self, Self));
  expect(() => Batch(() => [list.RemoveAt(0), list.Add("b")])).toThrow(/Duplicate id "b"/);
  expect(view.Text()).toBe("ab");
});

test("rows may edit their own list as they start and as they go", () => {
  const list = new MutableList(["a", "b", "c"]);
  const Row = (item: string) => {
    OnInit(() => item === "d" && list.Insert(0, "e"));
    OnDestroy(() => item === "a" && list.Remove("b") && list.Add("d"));
    return item;
  };
  const view = Show(Box(ForEach(list, Self, Row)));
  list.RemoveAt(0);
  expect(view.Text()).toBe("ecd");
});

test("a row that fails leaves the others in order", () => {
  const list = new MutableList(["1", "3"]);
  const view = Show(Box(ForEach(list, Self, (item) => Text(JSON.parse(item)))));
  expect(() => list.Insert(1, "{")).toThrow(SyntaxError);
  list.Insert(1, "2");
  list.Move(2, 0);
  expect(view.Text()).toBe("123");
});

test("modifiers reach the rows that come later", () => {
  const list = new MutableList(["a"]);
  const view = Show(Box(ForEach(list, Self, (item) => Text(item)).WithClasses("x")));
  list.Add("b");
  expect(view.container.querySelectorAll(".x")).toHaveLength(2);
});

test("a row does not inherit what the user did to an earlier one", () => {
  const list = new MutableList(["a"]);
  const view = Show(Box(ForEach(list, Self, (item) => Element("input", { name: item }))));
  view.Find<HTMLInputElement>("input").value = "typed";
  view.Find("input").className = "touched";
  list.Add("b");
  const second = view.Find<HTMLInputElement>("[name=b]");
  expect([second.value, second.className]).toEqual(["", ""]);
});
