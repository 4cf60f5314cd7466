// A panel made in one call, with undo, presets and a field for any property.
import { PropertyField, ShowPanel } from "lithium-ts/Editor";

const lamp = { name: "Key", power: 0.8, tint: "#ffcc88" };

ShowPanel("Lamp", [
  PropertyField(lamp, "name"),
  PropertyField(lamp, "power", { min: 0, max: 1 }),
  PropertyField(lamp, "tint"),
]);
