import { Element, Text } from "lithium-ts/Common";
import { Box } from "lithium-ts/Layout";
import {
  MutableValue,
  OnChange,
  OnDestroy,
  OnInit,
  Remember,
  RememberRef,
  WithState,
  type Child,
} from "lithium-ts/Runtime";
import { Ref } from "lithium-ts/Utils";
import { Show } from "../Support";

test("OnInit runs once, when the whole first render is in the DOM, children first", () => {
  const log: string[] = [];
  const Part = (name: string, ...children: Child[]) =>
    WithState(() => {
      OnInit(() => log.push(`${name}:${document.body.textContent}`));
      return Box(name, ...children);
    });
  const Tree = () => Part("a", Part("b", Part("c")), Part("d"));
  Show(Tree()).Update(Tree());
  expect(log).toEqual(["c:abcd", "b:abcd", "d:abcd", "a:abcd"]);
});

test("OnInit runs children first in a deep tree too", () => {
  const log: number[] = [];
  const Level = (n: number): Child => n > 0 && WithState(() => (OnInit(() => log.push(n)), Box(Level(n - 1))));
  Show(Level(100));
  expect(log).toEqual(Array.from({ length: 100 }, (_, i) => i + 1));
});

test("OnInit finds the element of a body that had to render twice", () => {
  let seen: unknown;
  const body = () => {
    const isReady = Remember(false);
    const element = RememberRef<HTMLElement | null>(null);
    OnInit(() => (seen = [document.querySelector("p")?.localName, element.Value?.localName]));
    const content = isReady.Value && Element("p").Manipulate(Ref(element));
    isReady.Value = true;
    return content;
  };
  Show(WithState(body));
  expect(seen).toEqual(["p", "p"]);
});

test("a function that OnInit returns runs as OnDestroy, and anything else is ignored", () => {
  const log: string[] = [];
  const body = () => {
    OnInit(() => 1);
    OnInit(async () => {});
    OnInit(() => () => log.push(document.body.textContent!));
    return Text("a");
  };
  const view = Show(WithState(body));
  expect(log).toEqual([]);
  view.Update(null);
  expect(log).toEqual(["a"]);
});

test("OnChange runs at first and after a dependency differs, its last clean-up first", () => {
  const log: string[] = [];
  const Part = (n: number) =>
    WithState(() => {
      OnChange(() => {
        log.push(`start ${n} ${document.body.textContent}`);
        return () => log.push(`stop ${n}`);
      }, n);
      return n;
    });
  const view = Show(Part(1));
  for (const child of [Part(1), Part(2), null]) view.Update(child);
  expect(log).toEqual(["start 1 1", "stop 1", "start 2 2", "stop 2"]);
});

test("OnChange follows a mutable dependency, and nothing that its callback reads", () => {
  const [value, other] = [new MutableValue(0), new MutableValue(0)];
  const seen: number[] = [];
  Show(WithState(() => void OnChange(() => seen.push(value.Value + other.Value), value)));
  other.Value = 10;
  value.Value = 1;
  expect(seen).toEqual([0, 11]);
});

test.each(["an update", "Dispose"])("OnDestroy runs the latest callback once, while attached, on %s", (way) => {
  const log: string[] = [];
  const Part = (name: string) =>
    Box(WithState(() => (OnDestroy(() => log.push(`${name} ${document.body.textContent}`)), Text(name))));
  const view = Show(Part("a"));
  view.Update(Part("b"));
  if (way === "an update") view.Update("other");
  view.Dispose();
  expect(log).toEqual(["b b"]);
});

test("the old component cleans up before its successor starts", () => {
  const log: string[] = [];
  const Part = (id: string) =>
    WithState(() => void OnInit(() => (log.push(`+${id}`), () => log.push(`-${id}`)))).Id(id);
  Show(Part("a")).Update(Part("b"));
  expect(log).toEqual(["+a", "-a", "+b"]);
});

test("a change made in a clean-up shows when the update returns", () => {
  const count = new MutableValue(0);
  const counter = WithState(() => count.Value);
  const view = Show([counter, WithState(() => void OnDestroy(() => count.Value++))]);
  view.Update([counter, null]);
  expect(view.Text()).toBe("1");
});
