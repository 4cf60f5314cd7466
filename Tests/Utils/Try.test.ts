import { Text } from "lithium-ts/Common";
import { Box } from "lithium-ts/Layout";
import { MutableValue, OnChange, OnDestroy, OnInit, WithState, type Body, type Child } from "lithium-ts/Runtime";
import { Try } from "lithium-ts/Utils";
import { Show, Stateful } from "../Support";

function Throw(message: string): never {
  throw new Error(message);
}

const Guard = (name: string, content: Body) => Try(content, (error) => `${name}: ${(error as Error).message}`);

test.each<[string, Body]>([
  ["its own content", () => Throw("Broken")],
  ["a body further in", () => Box(WithState(() => Throw("Broken")))],
  ["OnInit", () => void OnInit(() => Throw("Broken"))],
  ["OnChange", () => void OnChange(() => Throw("Broken"), 1)],
])("the nearest Try takes an error in %s", (_, content) => {
  const onError = jest.fn();
  const view = Show(
    Guard("outer", () => ["<", Guard("inner", content), ">"]),
    { onError },
  );
  expect(view.Text()).toBe("<inner: Broken>");
  expect(onError).not.toHaveBeenCalled();
});

test("Try takes a duplicate id, and an error in a clean-up", () => {
  expect(Show(Guard("a", () => [Text("a").Id(1), Text("b").Id(1)])).Text()).toMatch(/^a: Duplicate id/);
  const isOn = new MutableValue(true);
  const view = Show(Guard("a", () => isOn.Value && WithState(() => void OnDestroy(() => Throw("Broken")))));
  isOn.Value = false;
  expect(view.Text()).toBe("a: Broken");
});

test("the content is cleaned up when it fails, and retry starts it afresh", () => {
  const value = new MutableValue(0);
  const cleanUp = jest.fn();
  let retry!: () => void;
  const content = (): Child => [
    WithState(() => (OnDestroy(cleanUp), Stateful(`s${value.Value}`))),
    WithState(() => value.Value === 1 && Throw("Broken")),
  ];
  const view = Show(Try(content, (_, again) => ((retry = again), "failed")));
  value.Value = 1;
  expect([view.Text(), cleanUp.mock.calls.length]).toEqual(["failed", 1]);
  retry();
  expect(view.Text()).toBe("failed");
  value.Value = 2;
  retry();
  expect(view.Text()).toBe("(s2)");
});

test("an error in the fallback goes further out", () => {
  const inner = Try(
    () => Throw("First"),
    () => Throw("Second"),
  );
  expect(Show(Guard("outer", () => inner)).Text()).toBe("outer: Second");
});

test("several errors reach the fallback as one AggregateError", () => {
  const content = () => [WithState(() => Throw("a")), WithState(() => Throw("b"))];
  const view = Show(Try(content, (error) => (error as AggregateError).errors.join()));
  expect(view.Text()).toBe("Error: a,Error: b");
});

test("a clean-up that fails while the content gives way to the fallback does not get past Try", () => {
  const isBroken = new MutableValue(false);
  const content = () => {
    OnDestroy(() => Throw("Clean-up"));
    return isBroken.Value && Throw("Broken");
  };
  const view = Show(Guard("outer", () => Guard("inner", content)));
  isBroken.Value = true;
  expect(view.Text()).toMatch(/^inner: /);
});

test("a fallback that retries for ever is an error, not a hang", () => {
  const looping = Try(
    () => Throw("Broken"),
    (_, retry) => void OnInit(retry),
  );
  expect(() => Show(looping)).toThrow(/100 passes/);
});
