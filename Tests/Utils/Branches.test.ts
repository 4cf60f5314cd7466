import { Text } from "lithium-ts/Common";
import { MutableValue, RememberF, WithState, type Child } from "lithium-ts/Runtime";
import { Id, If, Let, ObjectUtils, RenderSlot, Seq, Switch } from "lithium-ts/Utils";
import { Show, Stateful, Warnings } from "../Support";

/** A body that shows the label that its state was made for, then its present one. All have the same source text. */
const Born = (label: string) => () => RememberF(() => label).Value + label;

function Texts(...children: Child[]): string[] {
  const view = Show(null);
  return children.map((child) => (view.Update(child), view.Text()));
}

test.each<[string, (isFirst: boolean, label: string) => Child]>([
  ["If", (isFirst, label) => If(isFirst, Born(label), Born(label))],
  ["Switch on a boolean", (isFirst, label) => Switch(isFirst, Born(label), Born(label))],
  ["Switch on an index", (isFirst, label) => Switch(+isFirst, Born(label), Born(label))],
  ["Switch on a key", (isFirst, label) => Switch(isFirst ? "x" : "y", { x: Born(label), y: Born(label) })],
  ["Let", (isFirst, label) => Let(isFirst ? label : null, Born(label), Born(label))],
])("%s keeps state within a branch, and discards it between branches that look alike", (_, Choose) => {
  const texts = Texts(Choose(true, "a"), Choose(true, "b"), Choose(false, "c"), Choose(true, "d"));
  expect(texts).toEqual(["aa", "ab", "cc", "dd"]);
});

test("each helper picks the right branch", () => {
  const [a, b] = [() => "a", () => "b"];
  expect(Texts(If(true, a, b), If(null, a, b), If(undefined, a))).toEqual(["a", "b", ""]);
  expect(Texts(Switch(true, a, b), Switch(null, a, b), Switch(0, a, b), Switch(1, a, b))).toEqual([..."abab"]);
  expect(Texts(Switch<1 | 5>(5, { 1: a, 5: b }))).toEqual(["b"]);
});

test("only null and undefined are none to Let", () => {
  const lets = [0, "", false, NaN, null, undefined].map((value) => Let(value, String, () => "none"));
  expect(Texts(...lets)).toEqual(["0", "", "false", "NaN", "none", "none"]);
});

test("a missing branch throws, and is named", () => {
  expect(() => Switch(2, Born("a"), Born("b"))).toThrow(/2/);
  expect(() => Switch<string>("toString", { a: Born("a") })).toThrow(/toString/);
});

test("a branch is a body: it runs by itself, and only when shown", () => {
  const value = new MutableValue(0);
  const hidden = jest.fn();
  const parent = jest.fn(() => If(true, () => value.Value, hidden));
  const view = Show(WithState(parent));
  value.Value++;
  expect([view.Text(), parent.mock.calls.length, hidden.mock.calls.length]).toEqual(["1", 1, 0]);
});

test("an If that comes and goes costs its look-alike siblings nothing", () => {
  const Lamps = (isOn: boolean, label: string) => [If(isOn, () => Stateful("x")), Stateful(label)];
  expect(Texts(Lamps(true, "a"), Lamps(false, "b"))).toEqual(["(x)(a)", "(a>b)"]);
});

test("a slot's state does not pass from one bound function to another", () => {
  expect(Texts(RenderSlot(Born("a").bind(null)), RenderSlot(Born("b").bind(null)))).toEqual(["aa", "bb"]);
});

test("Id gives an id to a component, an iterable or text", () => {
  const Parts = (label: string) => [Id(1, Stateful(label)), Id(2, [Stateful(`${label}2`)]), Id(3, "-")];
  expect(Texts(Parts("a"), Parts("b").reverse())).toEqual(["(a)(a2)-", "-(a2>b2)(a>b)"]);
});

test("Seq gives ids by index", () => {
  const Lamps = (...labels: string[]) => Seq(labels.map((label) => Stateful(label)));
  expect(Texts(Lamps("a", "b"), Lamps("c"), Seq([Stateful("d"), null, Text("e")]))).toEqual([
    "(a)(b)",
    "(a>c)",
    "(a>d)e",
  ]);
  expect(Warnings()).toEqual([]);
});

test("the scope functions take any value first", () => {
  const Double = jest.fn((n: number) => n * 2);
  expect([ObjectUtils.Let(2, Double), ObjectUtils.Run(3, Double)]).toEqual([4, 3]);
  expect([ObjectUtils.When(4, true, Double), ObjectUtils.When(5, null, Double)]).toEqual([8, 5]);
  expect(Double.mock.calls.flat()).toEqual([2, 3, 4]);
});
