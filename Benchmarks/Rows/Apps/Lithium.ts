// Rows as a real panel has them: a layout helper, inline styles, manipulators and a field.
import { Element } from "lithium-ts/Common";
import { Toggle } from "lithium-ts/Fields";
import { Row } from "lithium-ts/Layout";
import { Mount, MutableList, MutableValue, WithState } from "lithium-ts/Runtime";
import { ForEach, OnClick } from "lithium-ts/Utils";
import { NextRowsAs } from "../../Table/Data";

const MakeLayer = (id: number, label: string) => ({
  id,
  label: new MutableValue(label),
  isShown: new MutableValue(false),
});

type Layer = ReturnType<typeof MakeLayer>;

const layers = new MutableList<Layer>();
const selectedId = new MutableValue(0);

const spaced = { gap: 8 };
const selected = { background: "gold" };
const narrow = { width: 60 };

const LayerRow = (layer: Layer) =>
  Row(
    Element("span", layer.id).WithStyle(narrow),
    Element(
      "a",
      WithState(() => layer.label.Value),
    ).Manipulate(OnClick(() => (selectedId.Value = layer.id))),
    Toggle(layer.isShown, { label: "Shown", hideLabel: true }),
    Element("b", "x").Manipulate(OnClick(() => layers.Remove(layer))),
  )
    .WithStyle(spaced)
    .WithConditionalStyle(selectedId.Is(layer.id), selected);

function Update() {
  for (let index = 0; index < layers.Count; index += 10) layers.Get(index).label.Value += " !";
}

const Action = (id: string, text: string, onClick: () => unknown) => Element("button", { id, onClick }, text);

const App = Element(
  "div",
  Action("create", "Create 1,000", () => layers.Replace(NextRowsAs(1000, MakeLayer))),
  Action("create-many", "Create 10,000", () => layers.Replace(NextRowsAs(10000, MakeLayer))),
  Action("append", "Append 1,000", () => layers.AddRange(NextRowsAs(1000, MakeLayer))),
  Action("update", "Update every tenth", Update),
  Action("swap", "Swap", () => layers.Count >= 999 && layers.Swap(1, 998)),
  Action("clear", "Clear", () => layers.Clear()),
  Element(
    "div",
    { id: "rows" },
    ForEach(layers, (layer) => layer.id, LayerRow),
  ),
);

Mount(App, document.getElementById("app")!);
