import * as Fields from "lithium-ts/Fields";
import { Derive, MutableValue, ValueReference } from "lithium-ts/Runtime";

enum Quality {
  Low,
  High,
}
enum Side {
  Left = "left",
  Right = "right",
}

const lamp = { name: "Key", power: 1, isOn: true, quality: Quality.Low, tint: { r: 0, g: 0, b: 0, a: 1 } };
const count = new MutableValue(1);
const mode = new MutableValue<"a" | "b">("a");
const doubled = Derive(() => count.Value * 2);

// Sources
Fields.FloatField(count);
Fields.FloatField(new ValueReference(1));
Fields.FloatField(Fields.Bind(lamp, "power"), {
  validate: (n) => n > 5 && "Too bright.",
  onCommit: (n) => n.toFixed(),
});
Fields.TextField({ value: "a", onValueChanged: (text) => text.trim() });
Fields.Toggle({ initialValue: false, onValueChanged: (isOn) => (lamp.isOn = isOn) });
// @ts-expect-error
Fields.FloatField(doubled);
// @ts-expect-error
Fields.Dropdown(doubled, { choices: [1] });
// @ts-expect-error
Fields.FloatField(1);
// @ts-expect-error
Fields.TextField(count);
// @ts-expect-error
Fields.TextField({ value: "a" });
// @ts-expect-error
Fields.FloatField(Fields.Bind(lamp, "name"));
// @ts-expect-error
Fields.Bind(lamp, "missing");
// @ts-expect-error
Fields.FloatField(count, { disabled: new MutableValue(false) });

// Choices
Fields.Dropdown(mode, { choices: ["a", "b"], labelOf: (choice) => choice.toUpperCase() });
Fields.Dropdown({ initialValue: "a" }, { choices: new Set(["a", "b"]) });
Fields.Dropdown(Fields.Bind(lamp, "quality"), { choices: Quality });
Fields.Dropdown({ initialValue: Side.Left }, { choices: Side });
Fields.RadioGroup(count, { choices: { One: 1, Two: 2 } });
Fields.Dropdown(new MutableValue<typeof lamp | null>(null), { choices: [lamp], labelOf: (l) => l?.name ?? "" });
Fields.MultiSelect(new MutableValue<Quality[]>([]), { choices: Quality, onCommit: (all) => all.length });
Fields.MultiSelect(new MutableValue<readonly string[]>([]), { choices: ["a"] });
// @ts-expect-error
Fields.Dropdown(mode, { choices: ["a", "c"] });
// @ts-expect-error
Fields.Dropdown(count, { choices: ["a"] });
// @ts-expect-error
Fields.Dropdown(Fields.Bind(lamp, "quality"), { choices: Side });
// @ts-expect-error
Fields.Dropdown(mode);

// Numbers, vectors and colours
Fields.Vector3Field({ initialValue: { x: 0, y: 0, z: 0, tag: "" } }, { mixed: { z: true }, onCommit: (v) => v.tag });
Fields.MinMaxSlider(
  { initialValue: { min: 0, max: 1 } },
  { min: 0, max: 9, onPartChanged: (key) => key satisfies "min" | "max" },
);
Fields.ColorField({ initialValue: "#fff", onValueChanged: (text) => text.trim() });
Fields.ColorField({ initialValue: 0xffffff }, { onCommit: (n) => n.toFixed() });
Fields.ColorField(Fields.Bind(lamp, "tint"), { onCommit: ({ a }) => a.toFixed() });
// @ts-expect-error
Fields.Slider(count, { min: 0 });
// @ts-expect-error
Fields.Vector3Field({ initialValue: { x: 0, y: 0 } });
// @ts-expect-error
Fields.Vector2Field({ initialValue: { x: 0, y: 0 } }, { mixed: { z: true } });
// @ts-expect-error
Fields.ColorField({ initialValue: true });

// Files and monitors
Fields.FileField({ initialValue: null, onValueChanged: (file) => file?.name });
Fields.FileField(new MutableValue<File[]>([]), { multiple: true });
Fields.Monitor(doubled, { format: (n) => n.toFixed(1) });
Fields.Monitor(() => lamp.name, { format: (name) => name.trim() });
// @ts-expect-error
Fields.FileField(new MutableValue<File[]>([]));

// Curves and easings
const fade = new MutableValue<Fields.ICurve>({ keys: [] });
const path = { x: fade.Value, y: fade.Value };
Fields.CurveField(fade, { min: 0, time: { max: 1 }, onCommit: (curve) => Fields.EvaluateCurve(curve, 0) });
Fields.CurveField({ initialValue: { keys: [{ time: 0, value: 1, mode: "step" }], after: "loop" } });
Fields.CurveEditor(new MutableValue(path), { curves: { x: { color: "red" } }, onCommit: ({ y }) => y.keys });
Fields.EasingField(Fields.Bind({ easing: [0, 0, 1, 1] }, "easing"));
Fields.EasingField({ initialValue: [0, 0, 1, 1], onValueChanged: (easing) => Fields.EvaluateEasing(easing, 0.5) });
Fields.SampleCurve(fade.Value, new Float32Array(8)) satisfies Float32Array;
// @ts-expect-error
Fields.CurveEditor(new MutableValue(path), { curves: { z: {} } });
// @ts-expect-error
Fields.CurveField(count);
