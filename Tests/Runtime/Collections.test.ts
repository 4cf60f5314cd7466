import {
  Derive,
  MutableDictionary,
  MutableList,
  MutableValue,
  WithState,
  type IMutableValue,
} from "lithium-ts/Runtime";
import { Show } from "../Support";

function Heard(value: IMutableValue, action: () => unknown): number {
  let count = 0;
  const stop = value.Subscribe(() => count++);
  action();
  stop();
  return count;
}

describe("MutableList", () => {
  type Edit = (list: MutableList<number>) => unknown;

  test.each<[string, Edit, number[]]>([
    ["Set", (list) => list.Set(1, 5), [10, 5, 3]],
    ["Add", (list) => list.Add(5), [10, 2, 3, 5]],
    ["AddRange", (list) => list.AddRange(list), [10, 2, 3, 10, 2, 3]],
    ["Insert", (list) => list.Insert(3, 5), [10, 2, 3, 5]],
    ["Remove", (list) => list.Remove(2), [10, 3]],
    ["RemoveAt", (list) => list.RemoveAt(0), [2, 3]],
    ["RemoveAll", (list) => list.RemoveAll((item) => item > 2), [2]],
    ["Clear", (list) => list.Clear(), []],
    ["Replace", (list) => list.Replace(new Set([7, 8])), [7, 8]],
    ["Move", (list) => list.Move(0, 2), [2, 3, 10]],
    ["Swap", (list) => list.Swap(0, 2), [3, 2, 10]],
    ["Sort", (list) => list.Sort(), [2, 3, 10]],
  ])("%s is one change", (_, edit, expected) => {
    const list = new MutableList([10, 2, 3]);
    const view = Show(WithState(() => [...list].join()));
    expect(Heard(list, () => edit(list))).toBe(1);
    expect(view.Text()).toBe(expected.join());
  });

  test.each<[string, Edit]>([
    ["Set of an equal primitive", (list) => list.Set(0, 1)],
    ["AddRange of nothing", (list) => list.AddRange([])],
    ["Remove of a missing item", (list) => list.Remove(9)],
    ["RemoveAll of nothing", (list) => list.RemoveAll(() => false)],
    ["Move to the same index", (list) => list.Move(1, 1)],
  ])("%s is no change", (_, edit) => {
    const list = new MutableList([1, 2]);
    expect(Heard(list, () => edit(list))).toBe(0);
  });

  test.each([-1, 3, 0.5, NaN])("index %p throws, and changes nothing", (i) => {
    const list = new MutableList([1, 2]);
    const edits: Edit[] = [(l) => l.Get(i), (l) => l.Set(i, 0), (l) => l.Insert(i, 0), (l) => l.RemoveAt(i)];
    edits.push((l) => l.Move(i, 0));
    edits.push((l) => l.Move(0, i));
    edits.push((l) => l.Swap(0, i));
    for (const edit of edits) expect(() => edit(list)).toThrow(RangeError);
    expect(list.ToArray()).toEqual([1, 2]);
  });

  test.each<[string, (list: MutableList<number>) => unknown, string]>([
    ["Count", (list) => list.Count, "2"],
    ["Get", (list) => list.Get(0), "5"],
    ["IndexOf", (list) => list.IndexOf(1), "1"],
    ["Contains", (list) => list.Contains(5), "true"],
    ["Select", (list) => list.Select((item, index) => item + index), "5,2"],
    ["ToArray", (list) => list.ToArray(), "5,1"],
  ])("%s is tracked", (_, read, expected) => {
    const list = new MutableList([1]);
    const view = Show(WithState(() => String(read(list))));
    list.Insert(0, 5);
    expect(view.Text()).toBe(expected);
  });

  test("shares no array with its caller", () => {
    const items = [1];
    const list = new MutableList(items);
    list.Add(2);
    list.ToArray().pop();
    expect([items, list.ToArray()]).toEqual([[1], [1, 2]]);
  });

  test("takes Set with the same object as a change", () => {
    const list = new MutableList([{}]);
    expect(Heard(list, () => list.Set(0, list.Get(0)))).toBe(1);
  });

  test("changes with an element for as long as it holds it", () => {
    const element = new MutableValue(0);
    const list = new MutableList([element, element]);
    const Change = () => Heard(list, () => element.Value++);
    list.RemoveAt(0);
    expect(Change()).toBe(1);
    list.Sort();
    expect(Change()).toBe(1);
    list.Set(0, new MutableValue(0));
    expect(Change()).toBe(0);
  });

  test("changes with the elements of a nested list, and may hold itself", () => {
    const element = new MutableValue(0);
    const list = new MutableList<unknown>([new MutableList([element])]);
    list.Add(list);
    expect(Heard(list, () => element.Value++)).toBe(1);
  });

  test("changes with a derived element, whichever values that reads by now", () => {
    const [isOn, value] = [new MutableValue(false), new MutableValue(1)];
    const list = new MutableList([Derive(() => isOn.Value && value.Value)]);
    expect(Heard(list, () => [(isOn.Value = true), value.Value++])).toBe(2);
  });

  test("has a Count that does not follow its elements", () => {
    const element = new MutableValue(0);
    const list = new MutableList([element]);
    const body = jest.fn(() => list.Count);
    Show(WithState(body));
    element.Value++;
    expect(body).toHaveBeenCalledTimes(1);
  });

  test("takes 200,000 items at once", () => {
    const list = new MutableList([0]);
    list.AddRange(new Array(200_000).fill(1));
    expect(list.Count).toBe(200_001);
  });
});

describe("MutableDictionary", () => {
  test("stores, finds and removes by key", () => {
    const map = new MutableDictionary<unknown, number>([["a", 1]]);
    map.Set(1, 2);
    map.Set("1", 3);
    expect([map.Remove("a"), map.Remove("a"), map.Get("a"), map.ContainsKey(1)]).toEqual([
      true,
      false,
      undefined,
      true,
    ]);
    expect([map.Count, map.Keys, map.Values, [...map].flat()]).toEqual([2, [1, "1"], [2, 3], [1, 2, "1", 3]]);
  });

  test("wakes the reader of a key that was missing", () => {
    const map = new MutableDictionary<string, number>();
    const view = Show([WithState(() => map.Get("a")), WithState(() => String(map.ContainsKey("a")))]);
    map.Set("a", 1);
    expect(view.Text()).toBe("1true");
    map.Clear();
    expect(view.Text()).toBe("false");
  });

  test("ignores an equal primitive, and takes the same object as a change", () => {
    const map = new MutableDictionary<string, unknown>(Object.entries({ a: 1, b: {} }));
    expect(["a", "b", "c"].map((key) => Heard(map, () => map.Set(key, map.Get(key))))).toEqual([0, 1, 1]);
  });

  test("changes with a value for as long as it holds it, while Count and Keys do not", () => {
    const value = new MutableValue(0);
    const map = new MutableDictionary([["a", value]]);
    const body = jest.fn(() => [map.Count, map.Keys]);
    Show(WithState(body));
    map.Set("a", value);
    expect(Heard(map, () => value.Value++)).toBe(1);
    expect(body).toHaveBeenCalledTimes(1);
    map.Remove("a");
    expect(Heard(map, () => value.Value++)).toBe(0);
  });
});
