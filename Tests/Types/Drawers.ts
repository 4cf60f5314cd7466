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
