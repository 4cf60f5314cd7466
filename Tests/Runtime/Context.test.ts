import { Box } from "lithium-ts/Layout";
import {
  CreateContext,
  Memo,
  MutableList,
  MutableValue,
  ProvideContext,
  UseContext,
  WithState,
  type Child,
} from "lithium-ts/Runtime";
import { ForEach } from "lithium-ts/Utils";
import { Show } from "../Support";

abstract class Tool {
  constructor(readonly name: string) {}
}
class Brush extends Tool {}
class Eraser extends Tool {}

const Name = CreateContext<string>("Name");
const Named = (name: string, child: Child) => WithState(() => (ProvideContext(Name, name), child));
const reader = WithState(() => UseContext(Name));

test("an instance is found by its class and by its base classes", () => {
  const inner = WithState(() => [UseContext(Brush).name, UseContext(Tool).name]);
  const Using = (tool: Tool, child: Child) => WithState(() => (ProvideContext(tool), child));
  expect(Show(Using(new Brush("a"), [inner, Using(new Eraser("b"), inner)])).Text()).toBe("aaab");
});

test("a value can be provided under a class", () => {
  const inner = WithState(() => UseContext(Tool).name);
  expect(Show(WithState(() => (ProvideContext(Tool, { name: "a" }), inner))).Text()).toBe("a");
});

test.each([{}, Object.create(null)])("a plain object needs a key", (object) => {
  expect(() => Show(WithState(() => void ProvideContext(object)))).toThrow(/CreateContext/);
});

test("a context is seen by descendants only, and the nearest wins", () => {
  const middle = WithState(() => (ProvideContext(Name, "b"), [UseContext(Name), reader]));
  expect(Show(Named("a", [middle, reader])).Text()).toBe("aba");
});

test("a default stands in for a provider, even an undefined one", () => {
  const [size, nothing] = [CreateContext("Size", 1), CreateContext<undefined>("Nothing", undefined)];
  expect(Show(WithState(() => [UseContext(size), String(UseContext(nothing))])).Text()).toBe("1undefined");
});

test("a provided undefined hides the default", () => {
  const size = CreateContext<number | undefined>("Size", 1);
  const inner = WithState(() => String(UseContext(size)));
  expect(Show(WithState(() => (ProvideContext(size, undefined), inner))).Text()).toBe("undefined");
});

test("with no provider and no default, the error names the key", () => {
  expect(() => Show(reader)).toThrow(/Name/);
  expect(() => Show(WithState(() => UseContext(Brush).name))).toThrow(/Brush/);
});

test("UseContext may be called under a condition", () => {
  const isOn = new MutableValue(false);
  const view = Show(
    Named(
      "a",
      WithState(() => isOn.Value && UseContext(Name)),
    ),
  );
  isOn.Value = true;
  expect(view.Text()).toBe("a");
});

test("a changed context runs its readers once, through skipped components, and an unchanged one does not", () => {
  const read = jest.fn(() => UseContext(Name));
  const between = jest.fn(() => Box(ForEach(new MutableList([1]), Number, read)));
  const Between = Memo(between);
  const view = Show(Named("a", Between()));
  view.Update(Named("a", Between()));
  view.Update(Named("b", Between()));
  expect([view.Text(), read.mock.calls.length, between.mock.calls.length]).toEqual(["b", 2, 1]);
});

test("readers follow when an instance gives way to one of another class", () => {
  const tool = new MutableValue<Tool>(new Eraser("inner"));
  const inner = WithState(() => UseContext(Brush).name);
  const middle = WithState(() => (ProvideContext(tool.Value), inner));
  const view = Show(WithState(() => (ProvideContext(new Brush("outer")), middle)));
  tool.Value = new Brush("inner");
  expect(view.Text()).toBe("inner");
  tool.Value = new Eraser("inner");
  expect(view.Text()).toBe("outer");
});
