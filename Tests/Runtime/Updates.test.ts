import { Element } from "lithium-ts/Common";
import {
  AfterUpdate,
  Batch,
  MutableValue,
  OnInit,
  Remember,
  RememberList,
  RememberRef,
  WithState,
  type Child,
} from "lithium-ts/Runtime";
import { OnClick } from "lithium-ts/Utils";
import { Show } from "../Support";

let log: unknown[];
beforeEach(() => (log = []));

const Logged = (name: string, body: () => Child) => WithState(() => (log.push(name), body()), { name });
const RunsIn = (action: () => unknown): unknown[] => ((log = []), action(), log);

test("a change runs its readers, the children that they describe anew, and no others", () => {
  const value = new MutableValue(0);
  const same = Logged("same", () => null);
  const reader = Logged("reader", () => [value.Value, same, Logged("child", () => null)]);
  const view = Show(Logged("parent", () => [reader, Logged("sibling", () => null)]));
  expect(RunsIn(() => value.Value++)).toEqual(["reader", "child"]);
  expect(view.Text()).toBe("1");
});

test("only what a body read in its last run counts", () => {
  const [isOn, value] = [new MutableValue(true), new MutableValue(0)];
  Show(Logged("body", () => isOn.Value && value.Value));
  isOn.Value = false;
  expect(RunsIn(() => value.Value++)).toEqual([]);
});

test("a remembered value runs its owner only while nothing reads it", () => {
  const isRead = new MutableValue(false);
  let value!: MutableValue<number>;
  const child = Logged("child", () => isRead.Value && value.Value);
  Show(Logged("owner", () => ((value = Remember(0)), child)));
  expect(RunsIn(() => value.Value++)).toEqual(["owner"]);
  isRead.Value = true;
  expect(RunsIn(() => value.Value++)).toEqual(["child"]);
  isRead.Value = false;
  expect(RunsIn(() => value.Value++)).toEqual(["owner"]);
});

test("a remembered value that is read only through Is or Count does not run its owner", () => {
  let Change!: () => unknown;
  const owner = () => {
    const [value, list] = [Remember(0), RememberList<number>()];
    Change = () => [(value.Value = 2), list.Add(1)];
    return [Logged("is", () => value.Is(1)), Logged("count", () => list.Count)];
  };
  Show(Logged("owner", owner));
  expect(RunsIn(Change)).toEqual(["count"]);
});

test("a remembered reference runs its owner only on NotifyChanged", () => {
  let reference!: ReturnType<typeof RememberRef<number>>;
  const view = Show(WithState(() => (reference = RememberRef(0)).Value));
  reference.Value++;
  expect(view.Text()).toBe("0");
  reference.NotifyChanged();
  expect(view.Text()).toBe("1");
});

test("a batch applies its changes at its outermost end, parents first, each body once", () => {
  const [a, b] = [new MutableValue(0), new MutableValue(0)];
  const inner = Logged("inner", () => b.Value);
  const view = Show(Logged("outer", () => [a.Value, Logged("middle", () => [b.Value, inner])]));
  const action = () => [Batch(() => b.Value++), b.Value++, a.Value++, log.push(view.Text())];
  expect(RunsIn(() => Batch(action))).toEqual(["000", "outer", "middle", "inner"]);
  expect(view.Text()).toBe("122");
});

test("a child that its parent is about to remove does not run", () => {
  const user = new MutableValue<{ name: string } | null>({ name: "a" });
  const child = Logged("child", () => user.Value!.name);
  Show(Logged("parent", () => user.Value && child));
  expect(RunsIn(() => (user.Value = null))).toEqual(["parent"]);
});

test("a batch that throws still shows what it changed", () => {
  const value = new MutableValue(0);
  const view = Show(WithState(() => value.Value));
  expect(() => Batch(() => [value.Value++, JSON.parse("{")])).toThrow(SyntaxError);
  expect(view.Text()).toBe("1");
});

test.each(["prop", "manipulator"])("a handler given as a %s is a batch, and AfterUpdate waits for it", (way) => {
  const value = new MutableValue(0);
  const onClick = () => {
    AfterUpdate(() => log.push(`after ${view.Text()}`));
    value.Value++;
    value.Value++;
    log.push(`during ${view.Text()}`);
  };
  const text = Logged("body", () => value.Value);
  const view = Show(way === "prop" ? Element("p", { onClick }, text) : Element("p", text).Manipulate(OnClick(onClick)));
  expect(RunsIn(() => view.Find("p").click())).toEqual(["during 0", "body", "after 2"]);
});

test("AfterUpdate runs at once when nothing is under way", () => {
  expect(RunsIn(() => AfterUpdate(() => log.push("now")))).toEqual(["now"]);
});

test("a change made in a render or a lifecycle callback is applied right after that pass", () => {
  const value = new MutableValue(0);
  const writer = Logged("writer", () => {
    OnInit(() => value.Value++);
    value.Value = 1;
    return Logged("child", () => null);
  });
  const view = Show([Logged("reader", () => value.Value), writer]);
  expect(log).toEqual(["reader", "writer", "child", "reader", "reader"]);
  expect(view.Text()).toBe("2");
});

test("a change to a destroyed component's value renders nothing", () => {
  let values!: MutableValue<number>[];
  Show(Logged("body", () => (values = [Remember(0), Remember(0)])[0]!.Value)).Update(null);
  expect(RunsIn(() => values.forEach((value) => value.Value++))).toEqual([]);
});

test("what a handler reads does not count, even when a body sets it off", () => {
  const value = new MutableValue(0);
  const target = Show(Element("p", { onClick: () => value.Value })).Find("p");
  Show(Logged("body", () => void target.click()));
  expect(RunsIn(() => value.Value++)).toEqual([]);
});
