import * as Editor from "lithium-ts/Editor";
import * as Fields from "lithium-ts/Fields";
import * as Layout from "lithium-ts/Layout";
import { Animate, settings, stats } from "./Animation";

class Tuning extends Editor.ComposableWindow {
  readonly WindowName = "Swarm";
  protected Layout() {
    return Layout.Col(
      Fields.IntSlider(Fields.Bind(settings, "count"), { label: "Count", min: 50, max: 3000 }),
      Fields.Slider(Fields.Bind(settings, "speed"), { label: "Speed", min: 0, max: 4 }),
      Fields.Slider(Fields.Bind(settings, "twist"), { label: "Twist", min: 137, max: 138, unit: "°" }),
      Fields.Vector2Field(Fields.Bind(settings, "centre"), { label: "Centre", min: -1, max: 1 }),
      Fields.ColorField(Fields.Bind(settings, "color"), { label: "Colour" }),
      Fields.Dropdown(Fields.Bind(settings, "shape"), { label: "Shape", choices: ["Dot", "Ring"] }),
      Fields.Toggle(Fields.Bind(settings, "trails"), { label: "Trails" }),
      Fields.Monitor(() => Math.round(stats.rate), { label: "Rate", unit: "fps", graph: true, min: 0 }),
    ).WithStyle({ gap: 4 });
  }
}
new Tuning().Show({ dismissible: false });

Animate(document.body.appendChild(document.createElement("canvas")));
