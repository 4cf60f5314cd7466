import { PropertyField, ShowPanel } from "lithium-ts/Editor";
import { Section } from "lithium-ts/Layout";
import { light, material, mesh, motion } from "./Scene";

ShowPanel("Scene", [
  Section("Material", PropertyField(material, "color"), PropertyField(material, "roughness", { min: 0, max: 1 })),
  Section("Light", PropertyField(light, "color"), PropertyField(light, "intensity", { min: 0, max: 10 })),
  PropertyField(mesh, "position"),
  PropertyField(mesh, "rotation"),
  PropertyField(material, "wireframe"),
  PropertyField(motion, "spin"),
]);
