import * as Common from "lithium-ts/Common";
import * as Fields from "lithium-ts/Fields";
import * as Layout from "lithium-ts/Layout";
import { Cache, Remember, RememberList } from "lithium-ts/Runtime";
import * as Utils from "lithium-ts/Utils";

/** Labels share one column, and controls one height. Each piece of code here is a body, for WithState or Layout(). */
export function Panel() {
  const power = Remember(0.8);
  const light = [
    Fields.Dropdown(Remember("Spot"), { label: "Type", choices: ["Sun", "Spot"] }),
    Fields.ColorField(Remember("#ffc27a"), { label: "Colour" }),
    Fields.Slider(power, { label: "Power", min: 0, max: 1 }),
    Fields.FloatField(Remember(12), { label: "Range", min: 0, unit: "m" }),
    Fields.Toggle(Remember(true), { label: "Casts shadows" }),
    Fields.Monitor(() => power.Value * 1600, { label: "Output", unit: "lm" }),
  ];
  return Layout.Col(
    Fields.TextField(Remember("Key light"), { label: "Name" }),
    Fields.Vector3Field(Remember({ x: 2, y: 4.5, z: -1 }), { label: "Position" }),
    Fields.MultiSelect(Remember(["World"]), { label: "Layers", choices: ["World", "Water", "UI"] }),
    Layout.Foldout("Light", light, { initiallyOpen: true }),
    Common.Button(() => (power.Value = 0.8), "Reset power"),
  ).WithStyle({ gap: 4 });
}

/** What every field takes: disabled, read-only, mixed, validated, and a label of any length. */
export function States() {
  const size = Remember(64);
  return Layout.Col(
    Fields.IntField(size, { label: "Disabled", disabled: true }),
    Fields.IntField(size, { label: "Read-only", readOnly: true }),
    Fields.IntField(size, { label: "Mixed", mixed: true }),
    Fields.IntField(size, {
      label: "Even only",
      validate: (n) => n % 2 !== 0 && "Enter an even number.",
    }),
    Fields.IntField(size, { label: "A label that is too long for its column" }),
    Fields.IntField(size, { label: "No label", hideLabel: true }),
  ).WithStyle({ gap: 4 });
}

/** Drag a colour to the field, the list or the bin. By keyboard, Enter picks it up, and Alt+Enter a row. */
export function Dragging() {
  const Swatch = (background: string) =>
    Layout.Box().WithStyle({ minWidth: 18, minHeight: 18, borderRadius: 4, background });
  const Paint = Cache(() => Utils.CreateDragType<string>("paint", { previewOf: Swatch }));
  const paints = ["tomato", "gold", "seagreen", "royalblue"];
  const used = RememberList(["gold"]);
  const Chip = (paint: string) =>
    Layout.Row(Swatch(paint), paint)
      .WithStyle({ gap: 4, padding: 3, cursor: "grab" })
      .Manipulate(Utils.Draggable(Paint, paint));
  return Layout.Col(
    Layout.Row(paints.map(Chip)).WithStyle({ flexWrap: "wrap" }),
    Fields.ObjectField(Remember<string | null>(null), {
      label: "Fill",
      choices: paints,
      dragType: Paint,
    }),
    Layout.ListView(used, String, String, {
      label: "Palette",
      empty: "Drop colours here",
      reorderable: true,
      dragType: Paint,
      dropType: Paint,
      canDrop: ([paint]) => !used.ToArray().includes(paint),
      onDrop: ([paint], { Index }) => used.Insert(Index, paint),
    }).WithStyle({ height: 96 }),
    Common.Text("Bin")
      .WithStyle({ padding: 8, textAlign: "center" })
      .Manipulate(
        Utils.DropTarget(Paint, {
          canDrop: ([paint]) => used.ToArray().includes(paint),
          onDrop: ([paint]) => used.Remove(paint),
        }),
      ),
  ).WithStyle({ gap: 4 });
}
