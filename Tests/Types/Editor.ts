import * as Editor from "lithium-ts/Editor";
import * as Fields from "lithium-ts/Fields";
import { Derive, MutableDictionary, MutableList, MutableValue } from "lithium-ts/Runtime";

enum Quality {
  Low,
  High,
}
class Duration {
  seconds = 1;
}
declare const DurationField: ReturnType<typeof Fields.DefineField<Duration>>;

const lamp = {
  name: "Key",
  power: new MutableValue(1),
  isOn: true,
  quality: Quality.Low as Quality,
  mode: "spot" as "spot" | "point",
  at: { x: 0, y: 0 },
  shadow: { bias: 0 },
  target: null as { name: string } | null,
  stops: [{ at: 0 }],
  tags: new MutableList(["a"]),
  gels: new Map([["a", 1]]),
  costs: new MutableDictionary([["a", 1]]),
  Reset() {},
};

// Schemas
Editor.Inspector(lamp, {
  schema: {
    name: { label: "Title", multiline: true, order: -1 },
    power: { min: 0, max: 1, choices: [0, 1] },
    isOn: { hidden: true },
    quality: { choices: Quality },
    mode: { choices: { Spot: "spot", Point: "point" } },
    at: { step: 1 },
    shadow: { initiallyOpen: true, properties: { bias: { max: 1 } } },
    target: { nullable: true, properties: { name: { readOnly: true } } },
    stops: { newItem: { at: 1 }, items: { properties: { at: { max: 1 } } } },
    tags: { newItem: () => "new", items: { placeholder: "Tag" } },
    gels: { items: { max: 1 } },
    costs: { items: { unit: "ms" }, newItem: 0 },
    Reset: { label: "Start again" },
  },
  onValueChanged: (change) => change.Object.name.length,
});
Editor.MultiInspector(new MutableList([lamp]), { schema: { power: { max: 1 } } });
Editor.Inspector([1, 2], { schema: { items: { max: 1 } } });
Editor.Inspector(new MutableValue({ n: 1 }), { schema: { n: { max: 1 } } });
// @ts-expect-error
Editor.Inspector(lamp, { schema: { powr: {} } });
// @ts-expect-error
Editor.Inspector(lamp, { schema: { name: { min: 0 } } });
// @ts-expect-error
Editor.Inspector(lamp, { schema: { mode: { choices: ["area"] } } });
// @ts-expect-error
Editor.Inspector(lamp, { schema: { shadow: { properties: { size: {} } } } });
// @ts-expect-error
Editor.Inspector(lamp, { schema: { tags: { newItem: 1 } } });
// @ts-expect-error
Editor.Inspector(lamp, { schema: { costs: { items: { multiline: true } } } });
// @ts-expect-error
Editor.Inspector(1);

// Drawers
Editor.DefineDrawer(Duration, DurationField);
Editor.DefineDrawer<string>("search", Fields.SearchField);
// @ts-expect-error
Editor.DefineDrawer(Duration, Fields.Toggle);

// History
const history = new Editor.History();
for (const value of [lamp.power, lamp.tags, lamp.costs, Fields.Bind(lamp, "name")]) history.Follow(value);
const answer: number = history.Transaction("Ask", () => 42);
// @ts-expect-error
history.Follow(Derive(() => 1));
// @ts-expect-error
history.Follow(lamp.stops);
// @ts-expect-error
history.CanUndo = true;

// Presets
const unknown: string[] = Editor.ImportPreset(lamp, Editor.ExportPreset(lamp), { history }).UnknownKeys;
// @ts-expect-error
Editor.ImportPreset(lamp, { name: "Key" });
// @ts-expect-error
Editor.ExportPreset(lamp, { schema: { powr: { transient: true } } });

// Curves take the limits of their values
declare const emitter: { size: Fields.ICurve; path: { x: Fields.ICurve; y: Fields.ICurve }; easing: Fields.Easing };
Editor.Inspector(emitter, {
  schema: {
    size: { drawer: Fields.CurveField, min: 0, unit: "m" },
    path: { drawer: Fields.CurveEditor, max: 1 },
    easing: { drawer: Fields.EasingField },
  },
});
