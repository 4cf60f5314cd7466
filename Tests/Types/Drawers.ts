import * as Editor from "lithium-ts/Editor";
import * as Fields from "lithium-ts/Fields";
import { MutableValue } from "lithium-ts/Runtime";

enum Layer {
  World = 1,
  Water = 2,
}
const camera = { layers: Layer.World as Layer, mask: 3, name: "Main" };

// Flags
Fields.FlagsField(new MutableValue(3), { choices: Layer });
Fields.FlagsField(Fields.Bind(camera, "layers"), { choices: Layer, onCommit: (layers: Layer) => layers });
Fields.FlagsField({ initialValue: 0 }, { choices: { World: 1, Water: 2 } });
// @ts-expect-error
Fields.FlagsField(new MutableValue(3), { choices: ["World"] });

// A field's options come from the schema, or from a function around it
Editor.Inspector(camera, {
  schema: {
    layers: { drawer: Fields.FlagsField, choices: Layer },
    mask: { drawer: (source, options) => Fields.FlagsField(source, { ...options, choices: Layer }) },
    name: { drawer: Fields.RadioGroup, choices: ["Main", "Side"] },
  },
});
Editor.MultiInspector([camera], { schema: { mask: { drawer: Fields.FlagsField, choices: Layer } } });
Editor.PropertyField(camera, "mask", { drawer: Fields.FlagsField, choices: { World: 1 } });
Editor.PropertyField(camera, "mask", { drawer: (source, options) => Fields.IntField(source, { ...options, min: 0 }) });
// @ts-expect-error
Editor.PropertyField(camera, "name", { drawer: Fields.FlagsField });

// Gradients, angles, images and colours
const emitter = {
  typed: { colors: [] } as Fields.IGradient,
  untyped: { colors: [{ at: 0, color: 0xff8800 }] },
  boxed: new MutableValue<Fields.IGradient>({ colors: [] }),
  turn: 0,
  file: null as File | null,
  url: "",
  glow: { r: 4, g: 2, b: 0 },
  tint: "#ff8800",
};
Editor.Inspector(emitter, {
  schema: {
    typed: { drawer: Fields.GradientField },
    untyped: { drawer: Fields.GradientEditor },
    boxed: { drawer: (source, options) => Fields.GradientField(source, { ...options, alpha: false }) },
    turn: { drawer: Fields.AngleField, radians: true, min: 0, max: 90 },
    file: { drawer: Fields.ImageField },
    url: { drawer: Fields.ImageField },
    glow: { maxIntensity: 8 },
    tint: { swatches: new MutableValue(["#fff"]) },
  },
});
Editor.PropertyField(emitter, "untyped", { drawer: Fields.GradientField });
Editor.PropertyField(emitter, "url", {
  drawer: (source, options) => Fields.ImageField(source, { ...options, previewSize: 96 }),
});
Fields.GradientField(Fields.Bind(emitter, "untyped"), { onCommit: ({ colors }) => colors[0]!.color.toFixed() });
Fields.GradientField({ initialValue: { colors: [{ at: 0, color: "red" }], blend: "oklab" } });
Fields.SampleGradient(emitter.untyped, new Uint8Array(16)) satisfies Uint8Array;
// @ts-expect-error
Fields.GradientField(Fields.Bind(emitter, "glow"));
// @ts-expect-error
Fields.EvaluateGradient({ colors: [], blend: "hsl" }, 0);
// @ts-expect-error
Editor.PropertyField(emitter, "tint", { maxIntensity: 8 });
// @ts-expect-error
Editor.PropertyField(emitter, "turn", { drawer: Fields.ImageField });
