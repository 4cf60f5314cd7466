// A panel with the controls that Tweakpane ships.
import * as Fields from "lithium-ts/Fields";
import * as Layout from "lithium-ts/Layout";
import { Mount, MutableValue } from "lithium-ts/Runtime";
import * as Styling from "lithium-ts/Styling";

const speed = new MutableValue(1);

const Look = () =>
  Layout.Col(
    Fields.ColorField(new MutableValue("#ff8800"), { label: "Colour" }),
    Fields.Vector3Field(new MutableValue({ x: 0, y: 0, z: 0 }), { label: "Position" }),
    Layout.Foldout("Speed", Fields.Monitor(speed, { label: "Now", graph: true })),
  );

const General = () =>
  Layout.Col(
    Fields.TextField(new MutableValue("Lamp"), { label: "Name" }),
    Fields.FloatField(speed, { label: "Speed" }),
    Fields.Slider(speed, { label: "Speed", min: 0, max: 10 }),
    Fields.Toggle(new MutableValue(true), { label: "On" }),
    Fields.Dropdown(new MutableValue("low"), { label: "Quality", choices: ["low", "high"] }),
  );

const tabs = Layout.Tabs([
  { id: "general", label: "General", content: General },
  { id: "look", label: "Look", content: Look },
]);

Mount(tabs.WithClasses(Styling.Surface("auto")), document.body);
