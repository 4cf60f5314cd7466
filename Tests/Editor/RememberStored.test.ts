import { RememberStored, type IStoredOptions } from "lithium-ts/Editor";
import { OnInit, WithState, type MutableValue } from "lithium-ts/Runtime";
import { Color, Vector3 } from "three";
import { Show, Warnings } from "../Support";

function Visit<T>(initial: T, options?: IStoredOptions, key = "k") {
  let held!: MutableValue<T>;
  const shown = Show(WithState(() => JSON.stringify((held = RememberStored(key, initial, options)).Value)));
  return { ...shown, held };
}

const Stored = (value: unknown): string => JSON.stringify({ version: 1, value });
const Throw = (message: string) => (): never => {
  throw new Error(message);
};

beforeEach(() => localStorage.clear());
afterEach(() => jest.restoreAllMocks());

test("a value lasts to the next visit, and nothing is stored before it changes", () => {
  const first = Visit(240);
  expect(localStorage.length).toBe(0);
  first.held.Value = 300;
  expect(first.Text()).toBe("300");
  first.Dispose();
  expect(Visit(240).Text()).toBe("300");
  expect(Warnings()).toEqual([]);
});

test("the sample of version 1 is read, and written the same", () => {
  const sample = '{"version":1,"value":{"size":320,"open":["Lights","Ångström"],"pinned":true}}';
  localStorage.setItem("k", sample);
  const { held } = Visit({ size: 240, open: ["Scene"], pinned: false });
  expect(held.Value).toEqual({ size: 320, open: ["Lights", "Ångström"], pinned: true });
  held.Value = { ...held.Value, size: 1 };
  held.Value = { ...held.Value, size: 320 };
  expect(localStorage.getItem("k")).toBe(sample);
});

test.each([0, "", false, null, undefined])("%p is a value like any other", (value) => {
  Visit<unknown>("start", { accepts: () => true }).held.Value = value;
  expect(Visit<unknown>("start", { accepts: () => true }).held.Value).toBe(value);
});

test("an edit in place is stored once it is announced", () => {
  const { held } = Visit({ open: [1] });
  held.Value.open.push(2);
  held.NotifyChanged();
  expect(localStorage.getItem("k")).toBe(Stored({ open: [1, 2] }));
});

test("a change that a child makes as it appears is stored", () => {
  Show(
    WithState(() => {
      const size = RememberStored("k", 1);
      return WithState(() => void OnInit(() => (size.Value = 2)) as undefined);
    }),
  );
  expect(localStorage.getItem("k")).toBe(Stored(2));
});

test("a property that the app has gained starts as in the initial value", () => {
  localStorage.setItem("k", Stored({ a: 5, gone: 1 }));
  expect(Visit({ a: 1, b: { c: 2 } }).held.Value).toEqual({ a: 5, b: { c: 2 }, gone: 1 });
});

test("a stored __proto__ changes no prototype", () => {
  localStorage.setItem("k", '{"version":1,"value":{"__proto__":{"polluted":true}}}');
  expect(Visit<{ a: number; polluted?: boolean }>({ a: 1 }).held.Value.polluted).toBeUndefined();
});

test("bodies with one key stay in step", () => {
  const [a, b] = [Visit({ n: 1 }), Visit({ n: 1 })];
  a.held.Value = { n: 2 };
  expect(b.Text()).toBe('{"n":2}');
  b.held.Value = { n: 1 };
  expect(a.Text()).toBe('{"n":1}');
});

test("bodies with one key stay in step while the storage is full, also one that appears later", () => {
  const options = { onError: jest.fn() };
  const [a, b] = [Visit(0, options), Visit(0, options)];
  a.held.Value = 1;
  const full = jest.spyOn(Storage.prototype, "setItem").mockImplementation(Throw("Quota exceeded."));
  a.held.Value = 2;
  const c = Visit(0, options);
  expect([b.Text(), c.Text()]).toEqual(["2", "2"]);
  c.held.Value = 1;
  expect([a.Text(), b.Text()]).toEqual(["1", "1"]);
  full.mockRestore();
  b.held.Value = 3;
  expect([a.Text(), c.Text(), localStorage.getItem("k")]).toEqual(["3", "3", Stored(3)]);
});

const [split, tabs] = [{ kind: "split", size: 240 }, { kind: "tabs" }];

test.each<[string, unknown, unknown]>([
  ["items of two kinds", [split, tabs], [split, tabs, tabs]],
  ["an item of another kind", [split], [tabs]],
  ["an object of another kind", { pane: split }, { pane: tabs }],
  ["items of two kinds, deep inside", { panes: [{ inner: split }] }, { panes: [{ inner: tabs }, { inner: split }] }],
  ["a table that has lost a key", { a: true, b: true }, { b: false }],
  ["kinds that differ in a type", [{ value: 1 }, { value: "a" }], [{ value: "b" }, { value: 2 }]],
  ["dates and patterns", { seen: [new Date(0)], match: /a/ }, { seen: [new Date(1), new Date(2)], match: /b/i }],
  ["a date beside a text", [new Date(0), ""], [new Date(1), "a"]],
  ["a colour beside a vector", [new Color(), new Vector3()], [new Color(0xff8800), new Vector3(1, 2, 3)]],
])("the next visit gets exactly what was stored: %s", (_, initial, value) => {
  const first = Visit(initial);
  first.held.Value = value;
  first.Dispose();
  expect(Visit(initial).held.Value).toStrictEqual(value);
  expect(Warnings()).toEqual([]);
});

test("another key gives that key's value, and leaves the first alone", () => {
  localStorage.setItem("a", Stored(5));
  const Panel = (key: string) => WithState(() => RememberStored(key, 0).Value);
  const shown = Show(Panel("a"));
  shown.Update(Panel("b"));
  expect(shown.Text()).toBe("0");
  shown.Update(Panel("a"));
  expect(shown.Text()).toBe("5");
  expect(localStorage.length).toBe(1);
});

test.each(["{broken", "", "null", "7", '{"value":1}', Stored("wide"), Stored(null), Stored({ sizes: ["x"] })])(
  "unreadable text %p is reported, and copied before it is replaced",
  (text) => {
    localStorage.setItem("k", text);
    const { held } = Visit({ sizes: [1] });
    expect(held.Value).toEqual({ sizes: [1] });
    expect(Warnings()).toEqual([expect.stringContaining('RememberStored("k") cannot read')]);
    expect(localStorage.getItem("k")).toBe(text);
    held.Value = { sizes: [2] };
    expect({ ...localStorage }).toEqual({ k: Stored({ sizes: [2] }), "k:unreadable": text });
    expect(Warnings()[1]).toContain("k:unreadable");
  },
);

test("an earlier copy is not overwritten either", () => {
  const { held } = Visit(0);
  for (const text of ["one", "two"]) {
    localStorage.setItem("k", text);
    held.Value++;
  }
  expect({ ...localStorage }).toEqual({ k: Stored(2), "k:unreadable": "one", "k:unreadable:2": "two" });
});

test("unreadable text stays where there is no room for its copy", () => {
  const setItem = jest.fn(Throw("Full"));
  Visit(0, { storage: { getItem: (key) => (key === "k" ? "{" : null), setItem } }).held.Value = 1;
  expect(setItem.mock.calls).toEqual([["k:unreadable", "{"]]);
});

test("a newer version is never written over", () => {
  const newer = '{"version":2,"data":[]}';
  localStorage.setItem("k", newer);
  const shown = Visit(1);
  shown.held.Value = 2;
  expect(shown.Text()).toBe("2");
  expect({ ...localStorage }).toEqual({ k: newer });
  expect(Warnings()[0]).toContain("version 2");
});

test("a full storage is reported once, and used again when it has room", () => {
  const onError = jest.fn();
  const shown = Visit(0, { onError });
  const full = jest.spyOn(Storage.prototype, "setItem").mockImplementation(Throw("Quota exceeded."));
  shown.held.Value++;
  shown.held.Value++;
  expect(shown.Text()).toBe("2");
  expect(onError.mock.calls).toEqual([[expect.objectContaining({ message: expect.stringContaining("Quota") })]]);
  full.mockRestore();
  shown.held.Value++;
  expect(localStorage.getItem("k")).toBe(Stored(3));
});

test("a blocked storage breaks no panel", () => {
  jest.spyOn(window, "localStorage", "get").mockImplementation(Throw("Access is denied."));
  const shown = Visit(1);
  shown.held.Value = 2;
  expect(shown.Text()).toBe("2");
  expect(Warnings()).toEqual([expect.stringContaining("Access is denied.")]);
});

test("what JSON would change is not stored, and the last good value stays", () => {
  const cyclic: unknown[] = [];
  cyclic.push(cyclic);
  for (const value of [NaN, new Map(), new Date(), { f() {} }, new (class Point {})(), cyclic, 1n]) {
    localStorage.setItem("k", Stored("good"));
    const onError = jest.fn();
    let held!: MutableValue<unknown>;
    Show(WithState(() => ((held = RememberStored<unknown>("k", null, { onError })), null)));
    held.Value = value;
    expect(localStorage.getItem("k")).toBe(Stored("good"));
    expect(onError).toHaveBeenCalledTimes(1);
  }
});

test("accepts decides what may be used", () => {
  localStorage.setItem("k", Stored("gone"));
  expect(Visit("scene", { accepts: (tab) => tab === "scene" || tab === "console" }).held.Value).toBe("scene");
});

test("it takes another storage, or none", () => {
  Visit(1, { storage: sessionStorage }).held.Value = 2;
  Visit(1, { storage: null }).held.Value = 3;
  expect([sessionStorage.getItem("k"), localStorage.length]).toEqual([Stored(2), 0]);
});
