/** @jest-environment node */
import { ExportPreset, History, ImportPreset } from "lithium-ts/Editor";
import { Bind } from "lithium-ts/Fields";
import { Derive, MutableList, MutableValue } from "lithium-ts/Runtime";
import { NewLamp, Preset, schema } from "./Support";

const ValuesOf = (object: object, options?: any) => JSON.parse(ExportPreset(object, options)).values;

describe("export", () => {
  test("leaves out functions, what is computed and what is transient", () => {
    class Meter {
      #gain = 2;
      fps = 60;
      run = () => {};
      half = Derive(() => 1);
      get gain() {
        return this.#gain;
      }
      set gain(value) {
        this.#gain = value;
      }
      get double() {
        return this.#gain * 2;
      }
    }
    expect(ValuesOf(new Meter(), { schema: { fps: { transient: true } } })).toEqual({ gain: 2 });
  });

  test("names the path of a cycle, a getter that throws and a key that JSON cannot hold", () => {
    const root: any = { kids: [{}] };
    root.kids[0].parent = root;
    expect(() => ExportPreset(root)).toThrow("kids[0].parent: it leads back");
    expect(() =>
      ExportPreset({
        get bad() {
          throw new Error("Gone");
        },
      }),
    ).toThrow("bad: reading it failed (Gone)");
    expect(() => ExportPreset({ map: new Map([[{}, 1]]) })).toThrow("map: only keys that are text");
  });
});

describe("import", () => {
  test.each([
    [{ name: 5 }, "name: expected text, but the preset has 5."],
    [{ range: "5" }, 'range: expected a number, but the preset has "5".'],
    [{ range: null }, "range: expected a number, but the preset has null."],
    [{ shadows: "true" }, "shadows: expected true or false"],
    [{ position: { x: [] } }, "position.x: expected a number, but the preset has a list."],
    [{ position: [1, 2] }, "position: expected an object"],
    [{ tags: ["a", 1] }, "tags[1]: expected text"],
    [{ gels: { a: 1 } }, "gels: expected a list of [key, value] pairs"],
    [{ gels: [["a b", true]] }, 'gels["a b"]: expected a number'],
    [{ gels: [[1, 1]] }, "gels[0]: expected a key that is a string"],
    [
      {
        gels: [
          ["a", 1],
          ["a", 2],
        ],
      },
      "gels.a: the preset has this key twice.",
    ],
    [{ seed: "1.5" }, "seed: expected a whole number"],
    [{ made: "01/02/2030" }, "made: expected a date"],
    [{ made: "2030-02-31" }, "made: expected a date"],
    [{ power: 2 }, "power: expected at most 1"],
    [{ power: "NaN" }, "power: expected at least 0"],
    [{ falloff: "Cubic" }, 'falloff: expected one of "Linear", "Square"'],
  ])("refuses %j, and changes nothing", (values, message) => {
    const lamp = NewLamp();
    expect(() => ImportPreset(lamp, Preset({ target: "first", ...values }), { schema })).toThrow(message);
    expect(ExportPreset(lamp, { schema })).toBe(ExportPreset(NewLamp(), { schema }));
  });

  test("reports unknown, missing and read-only keys, and imports the rest", () => {
    const object = {
      a: 1,
      b: 1,
      inner: { c: 1 },
      fixed: Object.defineProperty({}, "d", { value: 1, enumerable: true }),
    };
    expect(ImportPreset(object, Preset({ a: 2, z: 1, inner: { c: 2, y: 1 }, fixed: { d: 2 } }))).toEqual({
      UnknownKeys: ["z", "inner.y"],
      MissingKeys: ["b"],
      ReadOnlyKeys: ["fixed.d"],
    });
    expect(object).toEqual({ a: 2, b: 1, inner: { c: 2 }, fixed: { d: 1 } });
  });

  test("never writes through __proto__, constructor or prototype", () => {
    const object = { inner: {}, free: null as any, list: [] as any[] };
    const bad = '{"__proto__":{"polluted":1},"constructor":{"prototype":{"polluted":1}},"prototype":1}';
    const text = Preset("X").replace(
      '"X"',
      `{"__proto__":{"polluted":1},"inner":${bad},"free":${bad},"list":[${bad}]}`,
    );
    expect(ImportPreset(object, text).UnknownKeys).toHaveLength(10);
    for (const each of [{}, object, object.inner, object.free, object.list[0]]) {
      expect([(each as any).polluted, each.constructor]).toEqual([undefined, Object]);
    }
  });

  test("fills objects in place, and tells bindings and mutable values", () => {
    const Origin = { x: 0, y: 0 };
    const object = {
      n: 1,
      at: new MutableValue(Origin),
      deep: new MutableValue({ inner: { n: 1 } }),
      items: [{ n: 1 }],
    };
    const [first, heard] = [object.items[0], jest.fn()];
    for (const value of [Bind(object, "n"), object.at, object.deep]) value.Subscribe(heard);
    ImportPreset(object, Preset({ n: 2, at: { x: 1, y: 0 }, deep: { inner: { n: 2 } }, items: [{ n: 2 }, { n: 3 }] }));
    expect([heard.mock.calls.length, Origin.x, object.at.Value.x]).toEqual([3, 0, 1]);
    expect(object.items).toEqual([{ n: 2 }, { n: 3 }]);
    expect(object.items[0]).toBe(first);
  });

  test("replaces a frozen value with a frozen copy", () => {
    const object = { at: Object.freeze({ x: 1 }), list: Object.freeze([1]) };
    ImportPreset(object, Preset({ at: { x: 2 }, list: [3, 4] }));
    expect([object, Object.isFrozen(object.at)]).toEqual([{ at: { x: 2 }, list: [3, 4] }, true]);
  });

  test("makes instances with newItem, and says so where it cannot", () => {
    class Light {
      power = 1;
    }
    const rig = { lights: new MutableList([new Light()]) };
    const text = Preset({ lights: [{ power: 2 }, { power: 3 }] });
    expect(() => ImportPreset(rig, text)).toThrow("lights[1]: A new Light cannot be made");
    expect(rig.lights.Get(0).power).toBe(1);
    ImportPreset(rig, text, { schema: { lights: { newItem: () => new Light() } } });
    expect(rig.lights.Select((light) => light instanceof Light && light.power)).toEqual([2, 3]);
  });

  test("a collection of several sorts may come in another order", () => {
    const object = { items: [1, "a", { r: 1 }, { w: 1, h: 1 }], set: new Set([1]), bytes: new Uint8Array(2) };
    const items = [{ w: 2, h: 3 }, { r: 4 }, "b", 2, 3];
    ImportPreset(object, Preset({ items, set: [2, 3], bytes: [4, 5] }));
    expect(object).toEqual({ items, set: new Set([2, 3]), bytes: new Uint8Array([4, 5]) });
    expect(() => ImportPreset(object, Preset({ bytes: [1] }))).toThrow("bytes: expected 2 items");
    expect(() => ImportPreset(object, Preset({ bytes: [1, 300] }))).toThrow("bytes[1]: expected a number that fits");
  });

  test("null is taken where the schema allows it", () => {
    const object = { name: "a" as string | null };
    ImportPreset(object, Preset({ name: null }), { schema: { name: { nullable: true } } });
    expect(object.name).toBeNull();
  });

  test("a setter that throws takes back the writes before it", () => {
    const object = {
      a: 1,
      get b() {
        return 1;
      },
      set b(_) {
        throw new Error("Too loud");
      },
    };
    const history = new History();
    expect(() => ImportPreset(object, Preset({ a: 2, b: 2 }), { history })).toThrow("b: Too loud");
    expect([object.a, history.CanUndo]).toEqual([1, false]);
  });

  test("it is one step of a history, also for values that are followed", () => {
    const [lamp, history] = [NewLamp(), new History()];
    history.Follow(lamp.power);
    const before = ExportPreset(lamp, { schema });
    ImportPreset(lamp, Preset({ name: "B", power: 0, tags: [], gels: [["a", 2]] }), { history });
    const after = ExportPreset(lamp, { schema });
    expect(history.Steps).toEqual(["Import preset"]);
    expect((history.Undo(), ExportPreset(lamp, { schema }))).toBe(before);
    expect((history.Redo(), ExportPreset(lamp, { schema }))).toBe(after);
  });
});
