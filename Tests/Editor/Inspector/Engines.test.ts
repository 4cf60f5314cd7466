// Habits of the classes of graphics engines: flags that setters raise, setters that copy, and colours that start black.
import { ExportPreset, History, ImportPreset, Inspector, PropertyField } from "lithium-ts/Editor";
import { Preset } from "../Presets/Support";
import { ColorBox, Enter, Labels, Message, Named, Show } from "./Support";

class Vector {
  _isDirty = false;
  constructor(
    public _x = 0,
    public _y = 0,
  ) {}
  get x() {
    return this._x;
  }
  set x(x) {
    [this._x, this._isDirty] = [x, true];
  }
  get y() {
    return this._y;
  }
  set y(y) {
    [this._y, this._isDirty] = [y, true];
  }
  get hasAZero() {
    return !this.x || !this.y;
  }
  clone() {
    return new Vector(this.x, this.y);
  }
}

test("a preset leaves the flag that a setter raises to that setter, also if it holds one", () => {
  const mesh = { at: new Vector() };
  expect(JSON.parse(ExportPreset(mesh)).values).toEqual({ at: { x: 0, y: 0 } });
  const { Messages } = ImportPreset(mesh, Preset({ at: { _isDirty: false, _x: 3, _y: 0, x: 3, y: 0 } }));
  expect([mesh.at.x, mesh.at._isDirty, Messages]).toEqual([3, true, []]);
});

test("a setter that ignores its own vector hears an edit, and its undo holds", () => {
  class Camera {
    distance = 5;
    _at = new Vector(3, 4);
    get at() {
      return this._at;
    }
    set at({ x, y }) {
      if (x === this._at.x && y === this._at.y) return;
      Object.assign(this._at, { x, y });
      this.distance = Math.hypot(x, y);
    }
  }
  const [camera, history] = [new Camera(), new History()];
  const { at } = camera;
  Show(PropertyField(camera, "at", { history }));
  Enter(Named("At X"), "0");
  expect([camera.at === at, at.x, camera.distance]).toEqual([true, 0, 4]);
  history.Undo();
  expect([at.x, camera.distance]).toEqual([3, 5]);
});

test("a setter that keeps what it is given ends with the instance that it had", () => {
  let held = new Vector();
  const first = held;
  const mesh = Object.defineProperty({} as { at: Vector }, "at", { get: () => held, set: (at) => (held = at) });
  Show(PropertyField(mesh, "at"));
  Enter(Named("At Y"), "2");
  expect([held === first, first.y]).toEqual([true, 2]);
});

test("a black colour is written on the scale of its class's white", () => {
  class Color3 {
    r = 0;
    g = 0;
    b = 0;
    static White = () => Object.assign(new Color3(), { r: 1, g: 1, b: 1 });
  }
  const material = { glow: new Color3() };
  Show(PropertyField(material, "glow"));
  Enter(ColorBox("Glow"), "#ff0000");
  expect({ ...material.glow }).toEqual({ r: 1, g: 0, b: 0 });
});

test("a number that would be Infinity in 32 bits is refused", () => {
  const vector = new Float32Array([1]);
  Show(PropertyField(vector, 0, { label: "X" }));
  Enter(Named("X"), "1e40");
  expect([vector[0], Message()]).toEqual([1, expect.stringContaining("does not fit a Float32Array")]);
});

test("a capital after a digit starts a word only if small letters follow", () => {
  Show(Inspector({ isObject3D: true, uv2Scale: 1 }));
  expect(Labels()).toEqual(["Is object3D", "Uv2 scale"]);
});
