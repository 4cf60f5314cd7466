import { Dropdown, FloatField, Slider, TextField, Toggle } from "lithium-ts/Fields";
import { Col } from "lithium-ts/Layout";
import { Batch, Mount, MutableValue } from "lithium-ts/Runtime";
import { Surface } from "lithium-ts/Styling";
import { choices, controls, type Sort, type Value } from "../Data";
import { Run } from "../Shell";

function Control(sort: Sort, source: MutableValue<Value>, label: string) {
  if (sort === "number") return FloatField(source as MutableValue<number>, { label });
  if (sort === "slider") return Slider(source as MutableValue<number>, { label, min: 0, max: 100 });
  if (sort === "text") return TextField(source as MutableValue<string>, { label });
  if (sort === "toggle") return Toggle(source as MutableValue<boolean>, { label });
  return Dropdown(source as MutableValue<string>, { label, choices });
}

Run((container, values) => {
  const sources = values.map((value) => new MutableValue(value));
  const fields = controls.map(({ name, sort }, index) => Control(sort, sources[index]!, name).Id(name));
  const root = Mount(Col(fields).WithClasses(Surface()), container);
  return {
    Show: (changes) => Batch(() => changes.forEach(([index, value]) => (sources[index]!.Value = value))),
    Dispose: () => root.Dispose(),
  };
});
