/** @jest-environment node */
import { DefineType, ExportPreset, History, ImportPreset } from "lithium-ts/Editor";
import { Bind } from "lithium-ts/Fields";
import { Batch, Derive, MutableDictionary, MutableList, MutableValue } from "lithium-ts/Runtime";
import * as THREE from "three";
import { Bands, Gauge, jammed, Ring, Span, Valve } from "../Properties/Graphs/Classes";

let history: History;

beforeEach(() => {
  history = new History();
  jammed.clear();
});

/** One step, which records the targets and then changes them. */
function Step(targets: object[], change: () => unknown): void {
  history.Transaction("Edit", () => {
    for (const target of targets) history.Record(target);
    change();
  });
}

describe("a list that other code has changed since", () => {
  type Change = (list: string[]) => unknown;

  test.each<[string, Change, Change, string, string]>([
    ["an addition, then one in front", (l) => l.push("n"), (l) => l.unshift("x"), "xabc", "xabcn"],
    ["an addition, then one behind", (l) => l.push("n"), (l) => l.push("x"), "abcx", "abcnx"],
    ["an addition, then a reversal", (l) => l.push("n"), (l) => l.reverse(), "cba", "cnba"],
    ["an addition, then its removal", (l) => l.push("n"), (l) => l.pop(), "abc", "abc"],
    ["a copy of the last, then a removal", (l) => l.push("c"), (l) => l.shift(), "bc", "bcc"],
    ["a removal, then an addition", (l) => l.splice(1, 1), (l) => l.unshift("x"), "xabc", "xac"],
    ["a removal, then that of its neighbour", (l) => l.splice(1, 1), (l) => l.shift(), "bc", "c"],
    ["an edit, then an addition", (l) => (l[1] = "B"), (l) => l.unshift("x"), "xabc", "xaBc"],
    ["an edit, then its removal", (l) => (l[1] = "B"), (l) => l.splice(1, 1), "ac", "ac"],
    ["a move, then an addition", (l) => l.push(l.shift()!), (l) => l.unshift("x"), "xabc", "xbca"],
    ["a clearing, then an addition", (l) => (l.length = 0), (l) => l.push("x"), "abcx", "x"],
  ])("%s", (_, Own, Outside, undone, redone) => {
    const list = [..."abc"];
    Step([list], () => Own(list));
    Outside(list);
    expect((history.Undo(), list.join(""))).toBe(undone);
    expect((history.Redo(), list.join(""))).toBe(redone);
  });

  test("of two equal objects, the one that was added goes", () => {
    const [first, added] = [{ n: 1 }, { n: 1 }];
    const list = new MutableList([first]);
    Step([list], () => list.Add(added));
    list.Move(1, 0);
    history.Undo();
    expect([list.Count, list.Get(0) === first]).toEqual([1, true]);
  });

  test("a set and a map keep what others have added", () => {
    const [set, map] = [new Set(["a", "b"]), new Map(Object.entries({ a: 1, b: 2 }))];
    Step([set, map], () => [set.delete("a"), map.delete("a"), map.set("n", 3)]);
    set.add("x");
    map.set("x", 4);
    history.Undo();
    expect([[...set].join(""), [...map].join(" ")]).toEqual(["abx", "a,1 b,2 x,4"]);
  });
});

describe("what a setter changed on the way comes back", () => {
  test.each<[string, (gauge: Gauge) => unknown]>([
    ["a recorded object", (gauge) => Step([gauge], () => (gauge.max = 10))],
    ["a recorded binding", (gauge) => Step([Bind(gauge, "max")], () => (gauge.max = 10))],
    ["an import", (gauge) => ImportPreset(gauge, ExportPreset({ max: 10 }), { history })],
  ])("a value that a maximum clamped, in %s", (_, Lower) => {
    const gauge = new Gauge();
    Lower(gauge);
    expect([gauge.max, gauge.value, history.IsDirty]).toEqual([10, 10, true]);
    expect((history.Undo(), [gauge.max, gauge.value, history.IsDirty])).toEqual([100, 80, false]);
    expect((history.Redo(), [gauge.max, gauge.value])).toEqual([10, 10]);
  });

  test("the items that a count cut off, and a number that has two names", () => {
    const [bands, ring] = [new Bands(), new Ring()];
    Step([Bind(bands, "count"), Bind(ring, "diameter")], () => [(bands.count = 1), (ring.diameter = 7)]);
    expect((history.Undo(), [bands.levels, ring.radius])).toEqual([[3, 4, 5], 1]);
    expect((history.Redo(), [bands.levels, ring.radius])).toEqual([[3], 3.5]);
  });

  test("two ends that may not cross, in whichever order they can be set", () => {
    const span = new Span();
    Step([span], () => Object.assign(span, { high: 20, low: 10 }));
    expect((history.Undo(), [span.low, span.high])).toEqual([2, 6]);
    expect((history.Redo(), [span.low, span.high])).toEqual([10, 20]);
  });

  test("but not where other code has set it since", () => {
    const gauge = new Gauge();
    Step([Bind(gauge, "max")], () => (gauge.max = 10));
    gauge.value = 3;
    expect((history.Undo(), [gauge.max, gauge.value])).toEqual([100, 3]);
  });

  test.each<[string, (mesh: THREE.Mesh) => unknown]>([
    ["its recorded rotation", (mesh) => Step([mesh.rotation], () => (mesh.rotation.y = 2.5))],
    ["the recorded mesh", (mesh) => Step([mesh], () => mesh.rotation.set(0, 2.5, 0))],
    ["an import", (mesh) => ImportPreset(mesh, ExportPreset({ rotation: { y: 2.5 } }), { history })],
  ])("a mesh's quaternion, with %s", (_, Turn) => {
    const mesh = new THREE.Mesh();
    const State = () => [mesh.rotation.toArray(), mesh.quaternion.toArray()];
    const [before, after] = [
      State(),
      [
        [0, 2.5, 0, "XYZ"],
        [0, Math.sin(1.25), 0, Math.cos(1.25)],
      ],
    ];
    expect((Turn(mesh), State())).toEqual(after);
    expect((history.Undo(), State())).toEqual(before);
    expect((history.Redo(), State())).toEqual(after);
  });
});

describe("an undo or redo that is refused changes nothing, and keeps its step", () => {
  test.each([0, 1, 2])("when setter %i of three throws", (index) => {
    const [valves, log] = [[new Valve(), new Valve(), new Valve()], ["start"]];
    const State = () => [valves.map(({ flow }) => flow), [...log], history.Position, history.IsDirty];
    Step([log, ...valves], () => [valves.forEach((valve) => (valve.flow = 5)), log.push("opened")]);
    const [done, undone] = [State(), [[1, 1, 1], ["start"], 0, false]];

    jammed.add(valves[index]!);
    expect(() => history.Undo()).toThrow('Cannot undo the change of "flow", so nothing has changed. It is jammed.');
    expect(State()).toEqual(done);
    jammed.clear();
    expect((history.Undo(), State())).toEqual(undone);
    jammed.add(valves[index]!);
    expect(() => history.Redo()).toThrow("Cannot redo");
    expect(State()).toEqual(undone);
  });

  test("when a setter will not take the old value", () => {
    const [gauge, lamp] = [new Gauge(), { on: false }];
    Step([lamp, gauge], () => [(lamp.on = true), (gauge.value = 5)]);
    gauge.max = 50;
    expect(() => history.Undo()).toThrow('"value"');
    expect([lamp.on, gauge.value, gauge.max, history.CanUndo]).toEqual([true, 5, 50, true]);
  });

  test("when a change of your own throws", () => {
    const lamp = { on: false };
    const Undo = () => {
      throw new Error("Offline");
    };
    history.Transaction("Edit", () => [history.Add({ Undo, Redo() {} }), Step([lamp], () => (lamp.on = true))]);
    expect(() => history.Undo()).toThrow("Offline");
    expect([lamp.on, history.CanUndo]).toEqual([true, true]);
  });
});

test("a vector in a followed value goes back to where an animation had left it", () => {
  const at = new MutableValue(new THREE.Vector3());
  history.Follow(at);
  at.Value.set(1, 2, 3);
  ImportPreset({ at }, ExportPreset({ at: new THREE.Vector3(1, 2, 9) }), { history });
  expect((history.Undo(), [at.Value.toArray(), history.CanUndo])).toEqual([[1, 2, 3], false]);
});

test("a property that only the prototype had is taken out again", () => {
  const defaults = class {
    declare label: string;
  };
  defaults.prototype.label = "none";
  const object = new defaults();
  Step([object], () => (object.label = "own"));
  expect((history.Undo(), [object.label, Object.keys(object)])).toEqual(["none", []]);
  expect((history.Redo(), object.label)).toBe("own");
});

describe("a deep Follow", () => {
  const Layer = (name: string) => ({ name: new MutableValue(name), tags: new MutableList<string>() });

  test("records mutable values at any depth, through plain objects, instances and collections", () => {
    const [a, b, c, d] = ["a", "b", "c", "d"].map((name) => new MutableValue(name));
    const scene = {
      valve: new Valve([a]),
      map: new Map([[1, b]]),
      box: new MutableValue({ c }),
      named: new MutableDictionary([["d", d]]),
    };
    history.Follow(scene, { deep: true, name: "Rename" });
    for (const each of [a, b, c, d]) each!.Value += "!";
    expect(history.Steps).toEqual(Array(4).fill("Rename"));
    history.Position = 1;
    expect([a, b, c, d].map((each) => each!.Value)).toEqual(["a!", "b", "c", "d"]);
  });

  test("follows an item for as long as it is inside, also when an undo has brought it back", () => {
    const [layers, layer] = [new MutableList([Layer("a")]), Layer("b")];
    history.Follow(layers, { deep: true });
    layers.Add(layer);
    layer.tags.Add("new");
    layers.Remove(layer);
    layer.name.Value = "outside";
    expect(history.Position).toBe(3);
    history.Undo();
    layer.name.Value = "back";
    expect(history.Position).toBe(3);
    history.Position = 0;
    expect([layers.Count, layer.tags.Count, layer.name.Value]).toEqual([1, 0, "outside"]);
  });

  test("an item that is edited and removed in one batch comes back as it was", () => {
    const layer = Layer("a");
    const layers = new MutableList([layer]);
    history.Follow(layers, { deep: true });
    Batch(() => [(layer.name.Value = "b"), layers.Clear()]);
    history.Undo();
    expect([layers.Get(0) === layer, layer.name.Value, history.CanUndo]).toEqual([true, "a", false]);
  });

  test("an item that is held twice is followed until it has left both places", () => {
    const layer = Layer("a");
    const scene = { layers: new MutableList([layer]), selected: new MutableValue<unknown>(layer) };
    history.Follow(scene, { deep: true });
    scene.layers.Clear();
    layer.name.Value = "b";
    scene.selected.Value = null;
    layer.name.Value = "c";
    expect(history.Position).toBe(3);
  });

  test("a branch that points back at its parent is let go of", () => {
    const Node = (parent?: object) => ({ parent: new MutableValue(parent), kids: new MutableList<any>() });
    const root = Node();
    const branch = Node(root);
    branch.kids.Add(Node(branch));
    root.kids.Add(branch);
    history.Follow(root, { deep: true });
    root.kids.Clear();
    branch.kids.Clear();
    expect(history.Position).toBe(1);
  });

  test("it leaves out references and what is derived, and stops when told to", () => {
    class Asset {
      loads = new MutableValue(0);
    }
    DefineType(Asset, { reference: true });
    const size = new MutableValue(1);
    const scene = { asset: new Asset(), size, area: Derive(() => size.Value ** 2) };
    const Stop = history.Follow(scene, { deep: true });
    scene.asset.loads.Value++;
    size.Value = 2;
    Stop();
    size.Value = 3;
    expect((history.Undo(), [scene.area.Value, scene.asset.loads.Value, history.CanUndo])).toEqual([1, 1, false]);
  });
});
