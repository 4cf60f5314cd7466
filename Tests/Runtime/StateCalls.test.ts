import * as Development from "lithium-ts";
import {
  Cache,
  Derive,
  MutableList,
  MutableValue,
  Remember,
  RememberDictionary,
  RememberF,
  RememberList,
  RememberRef,
  RememberRefF,
  ValueReference,
  WithState,
} from "lithium-ts/Runtime";
import { InProduction, NewContainer, Show } from "../Support";

/** Shows a body that makes a state call, and returns what each of two renders got from it. */
function Twice<T>(call: () => T): [T, T] {
  const results: T[] = [];
  const body = () => void results.push(call());
  Show(WithState(body)).Update(WithState(body));
  return results as [T, T];
}

test.each<[string, (make: () => number) => { Value: number }, unknown, number]>([
  ["Remember", (make) => Remember(make()), MutableValue, 2],
  ["RememberF", RememberF, MutableValue, 1],
  ["RememberRef", (make) => RememberRef(make()), ValueReference, 2],
  ["RememberRefF", RememberRefF, ValueReference, 1],
])("%s gives the same value, with its first content, in each render", (_, call, type, made) => {
  let count = 0;
  const [first, second] = Twice(() => call(() => ++count));
  expect(first).toBeInstanceOf(type);
  expect(second).toBe(first);
  expect([second.Value, count]).toEqual([1, made]);
});

test("RememberList and RememberDictionary copy what they are given", () => {
  const items = new MutableList([1]);
  const entries = new Map([["a", 1]]);
  for (const list of [Twice(() => RememberList(items))[1], Twice(() => RememberList(() => items))[1]]) {
    list.Add(2);
    expect([...list]).toEqual([1, 2]);
  }
  for (const given of [entries, () => entries]) {
    const [map] = Twice(() => RememberDictionary(given));
    expect(map.Remove("a")).toBe(true);
  }
  expect([items.Count, entries.size]).toEqual([1, 1]);
  expect(Twice(() => RememberList().Count + RememberDictionary().Count)).toEqual([0, 0]);
});

test("what a factory reads does not count as read by the body", () => {
  const value = new MutableValue(0);
  const body = jest.fn(() => void [RememberF(() => value.Value), Cache(() => value.Value)]);
  Show(WithState(body));
  value.Value++;
  expect(body).toHaveBeenCalledTimes(1);
});

describe("Cache", () => {
  test("computes again only when a dependency differs", () => {
    let count = 0;
    const view = Show(null);
    const texts = [[1], [1], [NaN], [NaN], [NaN, 2]].map((dependencies) => {
      view.Update(WithState(() => Cache(() => ++count, ...dependencies)));
      return view.Text();
    });
    expect(texts.join("")).toBe("11223");
  });

  test("reads a mutable dependency, which differs once it has changed", () => {
    const [list, value, other] = [new MutableList([1]), new MutableValue(1), new MutableValue(0)];
    const isLarge = Derive(() => value.Value > 5);
    let count = 0;
    const view = Show(WithState(() => (other.Value, Cache(() => ++count, list, isLarge))));
    const changes = [() => list.Add(2), () => other.Value++, () => value.Value++, () => (value.Value = 9)];
    expect(changes.map((change) => (change(), view.Text())).join("")).toBe("2223");
  });

  test("tries again after its factory has thrown", () => {
    const Parsed = (text: string) => WithState(() => Cache(() => JSON.parse(text), text));
    const view = Show(Parsed("1"));
    for (let i = 0; i < 2; i++) expect(() => view.Update(Parsed("{"))).toThrow(SyntaxError);
    view.Update(Parsed("2"));
    expect(view.Text()).toBe("2");
  });
});

describe.each([
  ["development", (action: (library: typeof Development) => void) => action(Development)],
  ["production", InProduction],
])("in %s", (_, With) => {
  test("a state call outside a body is named in the error", () =>
    With((library) => {
      const { Async, Remember, RememberList, Cache, OnInit, OnChange, OnDestroy, ProvideContext, UseContext } = library;
      const calls = { Remember, RememberList, Cache, OnInit, OnChange, OnDestroy, ProvideContext, UseContext };
      for (const [name, call] of Object.entries({ ...calls, Load: Async.Load })) {
        expect(() => (call as any)(new Date())).toThrow(new RegExp(`${name}.*outside a body`));
      }
    }));

  test("a state call in a factory or a lifecycle callback is refused", () =>
    With(({ Mount, WithState, Remember, RememberF, OnInit }) => {
      for (const Call of [RememberF, OnInit]) {
        const body = WithState(() => void Call(() => Remember(0)));
        expect(() => Mount(body, NewContainer())).toThrow(/Remember was called outside a body/);
      }
    }));

  test.each([
    ["more", ["Remember"], ["Remember", "OnInit"], /Lamp.*OnInit/],
    ["more, after none,", [], ["Remember"], /Lamp.*Remember/],
    ["fewer", ["Remember", "Cache"], ["Remember"], /Lamp.*Cache/],
    ["other", ["Remember"], ["RememberRef"], /Lamp.*RememberRef.*Remember/],
  ])("%s state calls than last time throw, naming the component and the call", (_, first, second, message) =>
    With((library) => {
      const Lamp = (calls: string[]) =>
        library.WithState(() => calls.forEach((name) => (library as any)[name](() => {})) as undefined, {
          name: "Lamp",
        });
      const root = library.Mount(Lamp(first), NewContainer());
      expect(() => root.Update(Lamp(second))).toThrow(message);
      root.Dispose();
    }),
  );

  test("a duplicate id throws", () =>
    With(({ Mount, Common: { Text } }) => {
      expect(() => Mount([Text("a").Id("x"), Text("b").Id("x")], NewContainer())).toThrow(/Duplicate id "x"/);
    }));
});
