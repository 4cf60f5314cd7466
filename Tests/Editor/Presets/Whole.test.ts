/** @jest-environment node */
import { DefineType, ExportPreset, History, ImportPreset } from "lithium-ts/Editor";
import { MutableList, MutableValue } from "lithium-ts/Runtime";
import * as THREE from "three";
import { Bands, Gauge, Ring, Span } from "../../Properties/Graphs/Classes";
import { Falloffs, Preset } from "./Support";

/** Imports the preset of one object into another, and gives the messages. */
const Transfer = (source: object, target: object, schema?: any): string[] =>
  ImportPreset(target, ExportPreset(source, { schema }), { schema }).Messages;

class Circle {
  constructor(public radius = 1) {}
  clone() {
    return new Circle(this.radius);
  }
}

class Square {
  constructor(public side = 1) {}
  clone() {
    return new Square(this.side);
  }
}

describe("an object that is held twice", () => {
  const Items = () => [{ name: "a" }, { name: "b" }];

  test.each<[string, (items: object[], selected: object) => any, (scene: any) => unknown]>([
    ["after its list", (items, selected) => ({ items, selected }), (scene) => scene.selected],
    ["before its list", (items, selected) => ({ selected, items }), (scene) => scene.selected],
    ["in a mutable value", (items, one) => ({ box: new MutableValue(one), items }), (scene) => scene.box.Value],
    ["in another list", (items, one) => ({ picked: [one], items }), (scene) => scene.picked[0]],
    ["in a set", (items, one) => ({ picked: new Set([one]), items }), (scene) => [...scene.picked][0]],
    ["in a map", (items, one) => ({ roles: new Map([["key", one]]), items }), (scene) => scene.roles.get("key")],
  ])("%s is pointed at, and not overwritten", (_, Scene, SelectedIn) => {
    const [saved, items, history] = [Items(), Items(), new History()];
    const [scene, [a, b]] = [Scene(items, items[0]!), items];
    expect(ImportPreset(scene, ExportPreset(Scene(saved, saved[1]!)), { history }).Messages).toEqual([]);
    expect([items, items[0] === a, SelectedIn(scene) === b]).toEqual([Items(), true, true]);
    history.Undo();
    expect(SelectedIn(scene)).toBe(a);
  });

  test.each([[1], [{ n: 1 }]])("a mutable value of %j stays in both places", (value) => {
    const Twice = (box: MutableValue<unknown>) => ({ left: box, right: box });
    const box = new MutableValue<unknown>(typeof value === "number" ? 0 : { n: 0 });
    const target = Twice(box);
    expect(Transfer(Twice(new MutableValue<unknown>(value)), target)).toEqual([]);
    expect([box.Value, target.left === box, target.right === box]).toEqual([value, true, true]);
  });

  test("an instance that points at its neighbour stays, and lets go of it", () => {
    class Link {
      next: Link | null = null;
    }
    const [first, second] = [new Link(), new Link()];
    const links = [Object.assign(first, { next: second }), second];
    expect(Transfer([new Link(), new Link()], links)).toEqual([]);
    expect([links[0] === first, links[1] === second, first.next]).toEqual([true, true, null]);
  });

  test("two places that were apart are parted again", () => {
    const shared = { n: 0 };
    const target = { left: shared, right: shared };
    Transfer({ left: { n: 1 }, right: { n: 2 } }, target);
    expect(target).toEqual({ left: { n: 1 }, right: { n: 2 } });
  });

  test("a selection is pointed into a frozen list, whether or not that changes", () => {
    for (const name of ["b", "c"]) {
      const [saved, items] = [[{ name: "a" }, { name }], Object.freeze(Items())];
      const scene = { items, selected: items[0] };
      Transfer({ items: saved, selected: saved[1] }, scene);
      expect([scene.items, scene.items === items, scene.selected === scene.items[1]]).toEqual([
        saved,
        name === "b",
        true,
      ]);
    }
  });

  test("a selection inside a frozen state is taken, though nothing else differs", () => {
    const State = (index: number, items = Items()) => ({ state: Object.freeze({ items, selected: items[index] }) });
    const target = State(0);
    expect(Transfer(State(1), target)).toEqual([]);
    const { state } = target;
    expect([state.items, state.selected === state.items[1], Object.isFrozen(state)]).toEqual([Items(), true, true]);
  });

  test("an instance in a frozen object is filled where it is, if it cannot be copied", () => {
    const ring = new Ring();
    const target = { parts: Object.freeze({ ring }) };
    expect([Transfer({ parts: { ring: { radius: 2, diameter: 4 } } }, target), ring.radius]).toEqual([[], 2]);
  });

  test("a new item does not take over what its model holds twice", () => {
    const shared = { n: 0 };
    const [pairs, saved] = [
      [{ left: shared, right: shared }],
      [1, 3].map((n) => ({ left: { n }, right: { n: n + 1 } })),
    ];
    expect([Transfer(saved, pairs), pairs]).toEqual([[], saved]);
  });

  test("a new item is filled without the object that its Clone shares with the original", () => {
    const Mesh = (color: number) => new THREE.Mesh(new THREE.BufferGeometry(), new THREE.MeshBasicMaterial({ color }));
    const [meshes, history] = [[Mesh(0x0000ff)], new History()];
    const Colors = () => meshes.map(({ material }) => material.color.getHexString());
    ImportPreset(meshes, ExportPreset([Mesh(0xff0000), Mesh(0x0000ff), Mesh(0x00ff00)]), { history });
    expect(Colors()).toEqual(["ff0000", "0000ff", "00ff00"]);
    history.Undo();
    expect(Colors()).toEqual(["0000ff"]);
  });

  test("where that object cannot be copied, it is left alone and reported", () => {
    class Wheel {
      constructor(public rim = new Ring()) {}
      Clone() {
        return new Wheel(this.rim);
      }
    }
    const wheels = [new Wheel()];
    const { ReadOnlyKeys } = ImportPreset(wheels, Preset([{ rim: { radius: 1 } }, { rim: { radius: 2 } }]));
    expect([wheels.length, wheels[0]!.rim.radius, ReadOnlyKeys]).toEqual([2, 1, ["[1].rim"]]);
  });
});

describe("setters that limit one another", () => {
  test.each([[{ value: 50, max: 100 }], [{ max: 100, value: 50 }]])("%j comes in whole", (values) => {
    const gauge = Object.assign(new Gauge(), { max: 10 });
    expect([Transfer(values, gauge), gauge.value, gauge.max]).toEqual([[], 50, 100]);
  });

  test("so do ends that may not cross, and a list with its count", () => {
    const target = { span: new Span(), bands: new Bands() };
    expect(Transfer({ span: { low: 10, high: 20 }, bands: { count: 4, levels: [9, 8, 7, 6] } }, target)).toEqual([]);
    expect([target.span.low, target.span.high, target.bands.levels]).toEqual([10, 20, [9, 8, 7, 6]]);
  });

  test("a value that cannot hold is reported", () => {
    expect(Transfer({ value: 50, max: 10 }, new Gauge())).toEqual([
      "value: the preset has 50, but the object made it 10. Check what limits it.",
    ]);
  });
});

describe("items of several sorts", () => {
  test.each([
    [[new Circle(2), new Square(3), new Circle(4)]],
    [[new Square(2), new Circle(3)]],
    [[new Square(2), new Square(3), new Square(4), new Circle(5)]],
  ])("%p keep their classes", (saved) => {
    const shapes = [new Circle(), new Square()];
    expect(Transfer(saved, shapes)).toEqual([]);
    expect(shapes).toStrictEqual(saved);
  });

  test.each<[string, () => unknown[]]>([
    ["an array and a set", () => [[1], new Set([2])]],
    ["an instance and a plain object", () => [new Circle(2), { radius: 3 }]],
    ["a number and a text under one key", () => [{ value: 1 }, { value: "a" }]],
    ["null and a number under one key", () => [{ parent: null }, { parent: 3 }]],
    ["a date and a text under one key", () => [{ value: new Date(0) }, { value: "a" }]],
    ["a list and an object under one key", () => [{ value: [1] }, { value: { n: 1 } }]],
  ])("%s may have changed places", (_, Items) => {
    const items = Items().reverse();
    expect(Transfer(Items(), items)).toEqual([]);
    expect(items).toStrictEqual(Items());
  });

  test("a class that cannot be made is reported, and so is plain data that is taken as an instance", () => {
    class Disc extends Circle {}
    expect(Transfer([new Disc(), { radius: 2 }], [new Circle(), new Circle()])).toEqual([
      expect.stringContaining("[0]: it was a Disc, and is now a Circle."),
      expect.stringContaining("[1]: the preset notes no class for it"),
    ]);
  });

  test("a property takes another named class, and a list one that it lacks", () => {
    class Spot {
      cone = 1;
    }
    class Sun {
      hour = 12;
    }
    DefineType(Spot, { name: "Spot", create: () => new Spot() });
    DefineType(Sun, { name: "Sun", create: () => new Sun() });
    const [saved, target] = [
      { key: new Sun(), others: [new Sun(), new Spot()] },
      { key: new Spot(), others: [] },
    ];
    saved.key.hour = 7;
    expect(Transfer(saved, target)).toEqual([]);
    expect(target).toStrictEqual(saved);
  });
});

describe("choices", () => {
  const falloff = { choices: Falloffs };

  test.each<[string, object, object, object]>([
    ["a list", [Falloffs.Square], [], { items: falloff }],
    ["a list's objects", [{ falloff: Falloffs.Square }], [], { items: { properties: { falloff } } }],
    ["a map", new Map([["a", Falloffs.Square]]), new Map(), { items: falloff }],
    ["a list in a list", [[Falloffs.Square]], [], { items: { items: falloff } }],
  ])("functions come back into %s that is empty", (_, saved, target, schema) => {
    expect([Transfer(saved, target, schema), target]).toEqual([[], saved]);
  });

  test.each([
    [2, [1, 2, 4], [1, 2, 4, Infinity]],
    [2, [1, 2, 4, Infinity], [1, 2, 4]],
    [1, [0, 1], [Infinity, 0, 1]],
    [Infinity, [1, Infinity], [Infinity, 1, 2]],
  ])("%p, saved among %p, is the same among %p", (count, saved, opened) => {
    const target = { count: -1 };
    const text = ExportPreset({ count }, { schema: { count: { choices: saved } } });
    expect(ImportPreset(target, text, { schema: { count: { choices: opened } } }).Messages).toEqual([]);
    expect(target.count).toBe(count);
  });

  test("one that has gone is refused, and a number with no note that may be a position is reported", () => {
    const Among = (...choices: number[]) => ({ schema: { count: { choices } } });
    const text = ExportPreset({ count: 2 }, Among(1, 2, 4));
    expect(() => ImportPreset({ count: 1 }, text, Among(1, 4, Infinity))).toThrow("one of 1, 4, Infinity");
    expect(ImportPreset({ count: 1 }, Preset({ count: 2 }), Among(1, 2, 4, Infinity)).Messages).toEqual([
      expect.stringContaining("count: 2 was read as a position"),
    ]);
  });
});

describe("what JSON has no word for", () => {
  test.each<[unknown]>([
    [/a+\//giu],
    [new Date(1e12)],
    [Infinity],
    [NaN],
    [2n ** 70n],
    [undefined],
    ["Infinity"],
    ["2030-01-31T12:00:00.000Z"],
    [new Set([1, "a"])],
    [new Map([[1, new Date(0)]])],
    [new Int16Array([-1, 2])],
    [{ when: [new Date(0)], far: -Infinity }],
  ])("%p comes back into an empty list, and into null", (value) => {
    const target = { list: [], inner: { free: null } };
    Transfer({ list: [value], inner: { free: value ?? null } }, target);
    expect(target).toStrictEqual({ list: [value], inner: { free: value ?? null } });
  });

  test("so does a mutable value", () => {
    const list = new MutableList<any>();
    Transfer(new MutableList([{ n: new MutableValue(2) }]), list);
    expect(list.Get(0).n.Value).toBe(2);
  });

  test("a pattern replaces a pattern, and a text that takes a number's word says so", () => {
    const target = { match: /a/, inner: { far: "" } };
    const messages = Transfer({ match: /b/i, inner: { far: Infinity } }, target);
    expect([target.match, messages]).toEqual([/b/i, ["inner.far: it was a number, and is now a string."]]);
  });

  test.each([[Promise.resolve()], [new ArrayBuffer(1)], [new WeakMap()]])("%p is reported both ways", (held) => {
    const onSkipped = jest.fn();
    const text = ExportPreset({ held }, { onSkipped });
    expect([onSkipped.mock.calls[0][0].Path, ImportPreset({ held: null }, text).ReadOnlyKeys]).toEqual([
      "held",
      ["held"],
    ]);
  });
});

test("with no set-up, a texture is neither made of plain data nor taken away", () => {
  const map = new THREE.Texture();
  const [mapped, bare] = [new THREE.MeshBasicMaterial({ map }), new THREE.MeshBasicMaterial()];
  const [withMap, without] = [ExportPreset(mapped), ExportPreset(bare)];
  expect([ImportPreset(bare, withMap).ReadOnlyKeys, bare.map]).toEqual([["map"], null]);
  expect([ImportPreset(mapped, without).ReadOnlyKeys, mapped.map === map]).toEqual([["map"], true]);
});

describe("files from elsewhere", () => {
  const Text = (values: string) =>
    `// Lamp\n{ "format": "lithium-preset", /* old */ "version": 1, "values": ${values}, }`;

  test.each([
    ['{ "name": "a, ]", "tags": ["b",], }', "a, ]"],
    ['{ "name": "http://a/*b*/", // why\r\n "tags": ["b"] }', "http://a/*b*/"],
    ['{ "name": "\\"//", "tags": ["b", /* "c" */] }', '"//'],
  ])("comments and trailing commas are passed over in %s", (values, name) => {
    const lamp = { name: "", tags: [] };
    ImportPreset(lamp, Text(values));
    expect(lamp).toEqual({ name, tags: ["b"] });
  });

  test.each([
    ['{ "controllers": { "power": 1 }, "folders": {} }', "saved by lil-gui"],
    ['{ "disabled": false, "hidden": false, "children": [], "expanded": true }', "saved by Tweakpane"],
    ['{ "disabled": false, "hidden": false, "binding": { "key": "power", "value": 1 } }', "saved by Tweakpane"],
    [Text("{ “power”: 1 }"), "Use straight quotes"],
    [Text("[,]"), "not valid JSON"],
  ])("%s is refused with its cause", (text, cause) => expect(() => ImportPreset({ power: 0 }, text)).toThrow(cause));
});
