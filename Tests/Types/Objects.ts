import * as Editor from "lithium-ts/Editor";
import * as Fields from "lithium-ts/Fields";
import { MutableList, MutableValue } from "lithium-ts/Runtime";
import * as THREE from "three";

declare const mesh: THREE.Mesh<THREE.BufferGeometry, THREE.MeshStandardMaterial>;
const lamp = { name: "Key", power: new MutableValue(1), at: { x: 0, y: 0 }, shadow: { on: true, bias: 0 }, Reset() {} };

// Schemas over classes that are iterable
Editor.Inspector(mesh, {
  only: ["position", "rotation", "material"],
  schema: {
    position: { step: 0.1, default: { x: 0, y: 0, z: 0 }, drawer: Fields.Vector3Field },
    rotation: { min: -180, max: 180 },
    material: { only: ["color"], properties: { color: { normalized: true, default: "#ff8800" } } },
  },
});
Editor.Inspector(mesh.position, { schema: { x: { min: 0 } } });
Editor.Inspector(lamp, { schema: { shadow: { properties: { bias: { group: "A", showIf: (shadow) => shadow.on } } } } });
Editor.Inspector(lamp, { schema: { name: { drawer: Fields.SearchField } } });
// @ts-expect-error
Editor.Inspector(lamp, { only: ["powr"] });
// @ts-expect-error
Editor.Inspector(lamp, { schema: { name: { showIf: (owner) => owner.bias } } });
// @ts-expect-error
Editor.Inspector(lamp, { schema: { name: { default: 1 } } });
// @ts-expect-error
Editor.Inspector(lamp, { schema: { name: { drawer: Fields.Toggle } } });

// Property fields
Editor.PropertyField(lamp, "power", { min: 0, onValueChanged: (power) => power.toFixed() });
Editor.PropertyField(mesh.material, "color", { onCommit: (color) => color.getHex() });
Editor.PropertyField(mesh.material, "side", { choices: { Front: THREE.FrontSide, Both: THREE.DoubleSide } });
Editor.PropertyField(lamp, "Reset", { label: "Start again" });
Editor.PropertyField(new Float32Array(2), 0, { step: 0.1 });
Editor.ShowPanel("Lamp", [Editor.PropertyField(lamp, "at")], { remember: "lamp", width: 200 }).History.Undo();
// @ts-expect-error
Editor.PropertyField(lamp, "powr");
// @ts-expect-error
Editor.PropertyField(lamp, "name", { min: 0 });

// Types
declare class Heading {
  private constructor();
  Degrees(): number;
  TurnTo(degrees: number): void;
}
Editor.DefineType(Heading, {
  read: (heading) => heading.Degrees(),
  write: (heading, degrees) => heading.TurnTo(degrees),
  schema: { min: 0, max: 360 },
  drawer: Fields.IntField,
});
Editor.DefineType(THREE.Sphere, {
  read: ({ radius }) => ({ radius }),
  write: (sphere, { radius }) => (sphere.radius = radius),
  schema: { radius: { min: 0 } },
});
Editor.DefineType(THREE.Fog, { only: ["near"], schema: { near: { min: 0 } }, onChanged: (fog, key) => fog.near + key });
Editor.DefineType({ test: (value): value is THREE.Texture => value instanceof THREE.Texture }, { reference: true });
// @ts-expect-error
Editor.DefineType(THREE.Fog, { schema: { nearr: {} } });
// @ts-expect-error
Editor.DefineType(Heading, { read: (heading) => heading.Degrees(), write() {}, schema: { multiline: true } });

// Histories
new Editor.History().Follow({ lamps: new MutableList([lamp]) }, { deep: true });
// @ts-expect-error
new Editor.History().Follow({ lamps: new MutableList([lamp]) });
