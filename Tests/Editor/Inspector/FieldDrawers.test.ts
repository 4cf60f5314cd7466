import { ExportPreset, History, ImportPreset, Inspector, MultiInspector, PropertyField } from "lithium-ts/Editor";
import * as Fields from "lithium-ts/Fields";
import { MutableValue } from "lithium-ts/Runtime";
import * as THREE from "three";
import { Preset } from "../Presets/Support";
import { All, Named, One, Show } from "./Support";

enum Layer {
  World = 1,
  Water = 2,
  Sky = 4,
}

const Tick = (name: string): void =>
  All<HTMLElement>("label")
    .find((label) => label.textContent === name)!
    .click();

describe("a field as a drawer", () => {
  test("is given the schema's choices", () => {
    const lamp = { mode: "spot" };
    Show(PropertyField(lamp, "mode", { drawer: Fields.RadioGroup, choices: ["spot", "point"] }));
    Tick("point");
    expect(lamp.mode).toBe("point");
  });

  test("takes options of its own through a function", () => {
    const [camera, history] = [{ layers: 1 }, new History()];
    const drawer = (source: Fields.FieldSource<number>, options: object) =>
      Fields.FlagsField(source, { ...options, choices: Layer });
    Show(Inspector(camera, { history, schema: { layers: { drawer } } }));
    Named("Layers").click();
    Tick("Sky");
    expect(camera.layers).toBe(5);
    history.Undo();
    expect([camera.layers, history.CanUndo, One("[role=combobox]").textContent]).toEqual([1, false, "World"]);
  });

  test("over several objects, a flag changes that bit alone in each, as one step", () => {
    const [cameras, history] = [[{ layers: 1 }, { layers: 3 + 64 }], new History()];
    Show(MultiInspector(cameras, { history, schema: { layers: { drawer: Fields.FlagsField, choices: Layer } } }));
    One("[role=combobox]").click();
    const States = () => All("[type=checkbox]").map((box) => (box.indeterminate ? "mixed" : box.checked));
    expect(States()).toEqual(["mixed", true, "mixed", false]);
    Tick("Sky");
    expect([cameras, States()]).toEqual([
      [{ layers: 5 }, { layers: 71 }],
      ["mixed", true, "mixed", true],
    ]);
    history.Undo();
    expect([cameras, history.CanUndo]).toEqual([[{ layers: 1 }, { layers: 67 }], false]);
  });

  test("a preset holds any combination of flags, and still only one of other choices", () => {
    const schema = { layers: { drawer: Fields.FlagsField, choices: Layer } };
    const camera = { layers: 1 };
    ImportPreset(camera, ExportPreset({ layers: 70 }, { schema }), { schema });
    expect(camera.layers).toBe(70);
    expect(() => ImportPreset(camera, Preset({ layers: 1.5 }), { schema })).toThrow(/layers: expected a whole number/);
    const radios = { layers: { drawer: Fields.RadioGroup, choices: Layer } };
    expect(() => ImportPreset(camera, Preset({ layers: 3 }), { schema: radios })).toThrow(/one of 1, 2, 4/);
  });

  test("a live row sees a change deep inside a curve", () => {
    jest.useFakeTimers();
    const emitter = { size: { keys: [{ time: 0, value: 1 }] } };
    Show(PropertyField(emitter, "size", { drawer: ({ value }) => `starts at ${value.keys[0]!.value}` }));
    emitter.size.keys[0]!.value = 2;
    jest.advanceTimersByTime(200);
    jest.useRealTimers();
    expect(document.body.textContent).toBe("starts at 2");
  });
});

describe("a curve or a gradient in a preset", () => {
  const Bare = (): Record<string, object> => ({
    size: { keys: [{ time: 0, value: 1, mode: "step" }] },
    tint: { colors: [{ at: 0, color: "#000000" }] },
  });
  const Rich = (): Record<string, object> => ({
    size: { keys: [{ time: 0, value: 1, inSlope: 2, outSlope: Infinity }], after: "loop" },
    tint: { colors: [{ at: 0.5, color: 0xff0000 }], alphas: [{ at: 1, alpha: 0 }], blend: "oklab" },
  });

  test.each([
    ["gains", Bare, Rich],
    ["loses", Rich, Bare],
  ])("%s its optional properties, with no schema, and undo brings the old one back", (_, From, To) => {
    const [emitter, history] = [From(), new History()];
    const { Messages } = ImportPreset(emitter, ExportPreset(To()), { history });
    expect([emitter, Messages]).toStrictEqual([To(), []]);
    history.Undo();
    expect(emitter).toStrictEqual(From());
  });

  test("comes back whole in a list, in a mutable value, and where two places shared one", () => {
    const shared = Bare().tint;
    const app = { list: [Bare().tint], box: new MutableValue(Bare().size), a: shared, b: shared };
    const saved = { list: [Rich().tint, Rich().tint], box: Rich().size, a: Bare().tint, b: Rich().tint };
    expect(ImportPreset(app, ExportPreset(saved)).Messages).toEqual([]);
    expect({ ...app, box: app.box.Value }).toEqual(saved);
  });

  test("stays the same object if the preset has the same", () => {
    const emitter = Rich();
    const { size, tint } = emitter;
    ImportPreset(emitter, ExportPreset(Rich()));
    expect([emitter.size === size, emitter.tint === tint]).toEqual([true, true]);
  });

  test("keeps colours that are instances", () => {
    const emitter = { tint: { colors: [{ at: 0, color: new THREE.Color(0) }] } };
    const colors = [0xff0000, 0x336699].map((hex, at) => ({ at, color: new THREE.Color(hex) }));
    ImportPreset(emitter, ExportPreset({ tint: { colors, blend: "step" } }));
    expect(emitter.tint).toStrictEqual({ colors, blend: "step" });
  });

  test("is refused by name if it is of another shape", () => {
    const emitter = Bare();
    const preset = Preset({ ...Bare(), tint: { colors: [{ at: "half", color: "#fff" }] } });
    expect(() => ImportPreset(emitter, preset)).toThrow(/tint\.colors\[0]\.at: expected a number/);
    expect(emitter).toEqual(Bare());
  });
});
