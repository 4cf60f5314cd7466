import * as Common from "lithium-ts/Common";
import * as Fields from "lithium-ts/Fields";
import * as Layout from "lithium-ts/Layout";
import { Cache, Remember } from "lithium-ts/Runtime";

/** Text on one line or several. It writes at each key, or with delayed at the end. */
export function TextField() {
  const name = Remember("Harbour");
  return Layout.Col(
    Fields.TextField(name, { label: "Name" }),
    Fields.TextField(name, { label: "Delayed", delayed: true }),
    Fields.TextField(Remember("secret"), { label: "Key", password: true }),
    Fields.TextField(Remember(""), { label: "Notes", multiline: true, placeholder: "Anything" }),
  ).WithStyle({ gap: 4 });
}

/** Text with suggestions. Down opens them. */
export function SearchField() {
  return Fields.SearchField(Remember(""), {
    label: "Material",
    suggestions: ["Brass", "Brick", "Glass", "Granite", "Oak"],
  });
}

/** A number. Drag the label, use the arrow keys, or type arithmetic such as 2*(3+4). */
export function FloatField() {
  return Layout.Col(
    Fields.FloatField(Remember(9.81), { label: "Gravity", unit: "m/s²" }),
    Fields.FloatField(Remember(0.25), { label: "Grid", min: 0, step: 0.05 }),
  ).WithStyle({ gap: 4 });
}

/** A whole number. */
export function IntField() {
  return Fields.IntField(Remember(8), { label: "Samples", min: 1, max: 64 });
}

/** A number between two ends, on a linear or logarithmic scale. */
export function Slider() {
  const volume = Remember(0.6);
  return Layout.Col(
    Fields.Slider(volume, { label: "Volume", min: 0, max: 1 }),
    Fields.Slider(volume, { label: "Bare", min: 0, max: 1, hideNumber: true }),
    Fields.Slider(Remember(440), {
      label: "Pitch",
      min: 20,
      max: 20_000,
      logarithmic: true,
      unit: "Hz",
    }),
  ).WithStyle({ gap: 4 });
}

/** A whole number between two ends. */
export function IntSlider() {
  return Fields.IntSlider(Remember(6), { label: "Sides", min: 3, max: 12 });
}

/** A range, whose thumbs cannot pass each other. */
export function MinMaxSlider() {
  const fog = Remember({ min: 20, max: 70 });
  return Fields.MinMaxSlider(fog, { label: "Fog", min: 0, max: 100, step: 1 });
}

/** Two numbers, with a pad to drag them on. */
export function Vector2Field() {
  const wind = Remember({ x: 0.4, y: -0.2 });
  return Fields.Vector2Field(wind, { label: "Wind", min: -1, max: 1 });
}

/** Three numbers. Each letter is a handle to drag. */
export function Vector3Field() {
  const scale = Remember({ x: 1, y: 2.5, z: 1 });
  return Fields.Vector3Field(scale, { label: "Scale" });
}

/** Four numbers. */
export function Vector4Field() {
  const plane = Remember({ x: 0, y: 1, z: 0, w: -2 });
  return Fields.Vector4Field(plane, { label: "Plane" });
}

/** A position and a size. */
export function RectField() {
  const crop = Remember({ x: 0, y: 0, width: 640, height: 480 });
  return Fields.RectField(crop, {
    label: "Crop",
    parts: { width: { min: 0 }, height: { min: 0 } },
  });
}

/** A swatch, text and a picker. It writes the form that it was given. */
export function ColorField() {
  return Layout.Col(
    Fields.ColorField(Remember("#3d8bfd"), { label: "Hex" }),
    Fields.ColorField(Remember("rgb(255 120 40 / 0.5)"), { label: "CSS" }),
    Fields.ColorField(Remember(0x2fa56b), { label: "Number" }),
    Fields.ColorField(Remember({ r: 200, g: 60, b: 140 }), { label: "Object" }),
    Fields.ColorField(Remember({ r: 4, g: 1.6, b: 0.4 }), { label: "Emission", maxIntensity: 16 }),
    Fields.ColorField(Remember("#e5484d"), {
      label: "Swatches",
      swatches: Remember(["#e5484d", "#ffc53d", "#30a46c"]),
    }),
  ).WithStyle({ gap: 4 });
}

/** Stops of colour and of opacity. A click on the picture opens the editor. */
export function GradientField() {
  const sky = Remember<Fields.IGradient>({
    colors: [
      { at: 0, color: "#12307a" },
      { at: 0.6, color: "#e5609a" },
      { at: 1, color: "#ffd166" },
    ],
    blend: "oklab",
  });
  return Layout.Col(
    Fields.GradientField(sky, { label: "Sky" }),
    Fields.CustomField(
      "As CSS",
      Layout.Box().WithStyle({
        height: 72,
        background: Fields.GradientToCss(sky.Value, { shape: "radial" }),
      }),
    ),
  ).WithStyle({ gap: 4 });
}

/** The editor of a gradient, standing alone. Click to add a stop, and drag one away to remove it. */
export function GradientEditor() {
  const smoke = Remember<Fields.IGradient>({
    colors: [
      { at: 0, color: "#ffc933" },
      { at: 0.3, color: "#e5380a" },
      { at: 0.8, color: "#33302e" },
    ],
    alphas: [
      { at: 0.5, alpha: 1 },
      { at: 1, alpha: 0 },
    ],
  });
  return Fields.GradientEditor(smoke, { label: "Smoke", hideLabel: true });
}

/** A dial and a box, in degrees, over degrees or radians. */
export function AngleField() {
  return Layout.Col(
    Fields.AngleField(Remember(Math.PI / 4), { label: "Radians", radians: true }),
    Fields.AngleField(Remember(240), {
      label: "Heading",
      min: 0,
      max: 360,
      zero: "top",
      clockwise: true,
    }),
  ).WithStyle({ gap: 4 });
}

/** On or off. */
export function Toggle() {
  const isVisible = Remember(true);
  return Layout.Col(
    Fields.Toggle(isVisible, { label: "Visible" }),
    Fields.Toggle(Remember(false), { label: "Locked", disabled: !isVisible.Value }),
  ).WithStyle({ gap: 4 });
}

/** One of an array, an enum, or an object whose keys are the labels. */
export function Dropdown() {
  enum Quality {
    Low,
    Medium,
    High,
  }
  return Layout.Col(
    Fields.Dropdown(Remember(Quality.High), { label: "Quality", choices: Quality }),
    Fields.Dropdown(Remember(24), { label: "Rate", choices: { Film: 24, Video: 30, Game: 60 } }),
  ).WithStyle({ gap: 4 });
}

/** One of a few, all in view. */
export function RadioGroup() {
  const space = Remember("Local");
  const choices = ["Local", "World", "View"];
  return Layout.Col(
    Fields.RadioGroup(space, { label: "Buttons", choices, variant: "buttons" }),
    Fields.RadioGroup(space, { label: "Row", choices }),
    Fields.RadioGroup(space, { label: "Column", choices, direction: "vertical" }),
  ).WithStyle({ gap: 4 });
}

/** Any number of the choices. */
export function MultiSelect() {
  return Fields.MultiSelect(Remember(["Terrain", "Water"]), {
    label: "Collides with",
    choices: ["Terrain", "Water", "Props", "Players"],
  });
}

/** One of many things, or none. Type to search. */
export function ObjectField() {
  const names = ["Brass", "Chrome", "Copper", "Glass", "Oak", "Rubber", "Slate", "Velvet"];
  const materials = Remember(names.map((name, index) => ({ name, hue: index * 45 }))).Value;
  return Fields.ObjectField(Remember(materials[2] ?? null), {
    label: "Material",
    choices: materials,
    previewOf: ({ hue }) =>
      Layout.Box().WithStyle({ borderRadius: 9, background: `oklch(.7 .12 ${hue})` }),
  });
}

/** The bits of a number, over an enum or named bits. Those with no name are left alone. */
export function FlagsField() {
  const choices = { None: 0, Terrain: 1, Water: 2, Props: 4, Players: 8, Scenery: 1 | 2 | 4 };
  const mask = Remember(1 | 8);
  return Layout.Col(
    Fields.FlagsField(mask, { label: "Layers", choices }),
    Fields.IntField(mask, { label: "As a number", min: 0 }),
  ).WithStyle({ gap: 4 });
}

/** A curve, whose preview opens an editor. EvaluateCurve gives its value at any time. */
export function CurveField() {
  const size = Remember<Fields.ICurve>({
    keys: [
      { time: 0, value: 0 },
      { time: 0.3, value: 1 },
      { time: 1, value: 0.2 },
    ],
  });
  return Layout.Col(
    Fields.CurveField(size, { label: "Size", min: 0, max: 1, time: { min: 0, max: 1 } }),
    Fields.Monitor(() => Fields.EvaluateCurve(size.Value, 0.5), { label: "Halfway" }),
  ).WithStyle({ gap: 4 });
}

/** The same editor by itself, here over two curves. Double-click to add a key, and drag a box to select several. */
export function CurveEditor() {
  const Key = (time: number, value: number) => ({ time, value });
  const jump = Remember({
    height: { keys: [Key(0, 0), Key(0.6, 2), Key(1.2, 0)] },
    reach: { keys: [Key(0, 0), Key(1.2, 3)] },
  });
  return Fields.CurveEditor(jump, {
    label: "Jump",
    unit: "m",
    time: { min: 0, unit: "s" },
    curves: { height: { label: "Height" }, reach: { label: "Reach" } },
  }).WithStyle({ height: 340 });
}

/** The four numbers of a CSS cubic-bezier(). Type them or a keyword, or open the curve. */
export function EasingField() {
  return Fields.EasingField(Remember<Fields.Easing>([0.25, 0.1, 0.25, 1]), { label: "Easing" });
}

/** A file, from the picker or a drop. */
export function FileField() {
  const file = Remember<File | null>(null);
  return Fields.FileField(file, { label: "Texture", accept: "image/*" });
}

/** An image with its preview, from the picker, a drop or a paste. */
export function ImageField() {
  return Fields.ImageField(Remember<File | null>(null), { label: "Albedo" });
}

/** A read-only value or a live graph. It does no work while it cannot be seen. */
export function Monitor() {
  const Wave = () => Math.sin(performance.now() / 500);
  return Layout.Col(
    Fields.Monitor(() => new Date().toLocaleTimeString(), { label: "Time" }),
    Fields.Monitor(Wave, {
      label: "Wave",
      graph: true,
      min: -1,
      max: 1,
      format: (value) => value.toFixed(2),
    }),
  ).WithStyle({ gap: 4 });
}

/** A labelled row around anything, lined up with other fields. */
export function CustomField() {
  const size = Remember(512);
  const buttons = [
    Common.Button(() => (size.Value /= 2), "Halve"),
    Common.Button(() => (size.Value *= 2), "Double"),
  ];
  return Layout.Col(
    Fields.FloatField(size, { label: "Size", hint: "The width of the map" }),
    Fields.CustomField("Resize", buttons),
    Fields.CustomField("Area", `${size.Value ** 2} pixels`),
  ).WithStyle({ gap: 4 });
}

/** Makes a property of any object the source of a field. */
export function Bind() {
  const camera = Cache(() => ({ zoom: 2 }));
  const zoom = Fields.Bind(camera, "zoom");
  return Layout.Col(
    Fields.Slider(zoom, { label: "Zoom", min: 1, max: 8 }),
    Fields.FloatField(zoom, { label: "The same" }),
  ).WithStyle({ gap: 4 });
}

/** A field of your own, with the sources, options and gestures of the others. */
export function DefineField() {
  // An app defines it once, outside any body.
  const CodeField = Cache(() =>
    Fields.DefineField<string>("CodeField", (field) => {
      const entry = Fields.CreateEntry(field, {
        format: () => field.Value,
        accept(text) {
          if (/^[a-z]{3}$/i.test(text)) field.Set(text.toUpperCase());
          else field.Refuse("Type three letters.");
        },
      });
      return () => field.Row(entry.Render());
    }),
  );
  return CodeField(Remember("OSL"), { label: "Airport" });
}
