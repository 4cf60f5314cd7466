import * as CANNON from "cannon-es";
import {
  Bind,
  ColorField,
  Dropdown,
  FloatField,
  MinMaxSlider,
  Vector2Field,
  Vector3Field,
  Vector4Field,
} from "lithium-ts/Fields";
import { MutableValue } from "lithium-ts/Runtime";
import { Container, ObservablePoint } from "pixi.js";
import * as THREE from "three";
import { All, Choose, Enter, Message, One, Press, Show } from "./Support";

// PixiJS needs this ES module only to draw.
jest.mock("earcut", () => ({}));

const Boxes = () => All("[role=spinbutton]");
const Texts = () => Boxes().map((box) => box.value);

function Hold(box: HTMLElement, key: string): void {
  box.focus();
  box.dispatchEvent(new KeyboardEvent("keydown", { key, bubbles: true }));
}

class PrivatePoint {
  #x: number;
  #y: number;
  constructor(x = 0, y = 0) {
    this.#x = x;
    this.#y = y;
  }
  get x() {
    return this.#x;
  }
  set x(value) {
    this.#x = value;
  }
  get y() {
    return this.#y;
  }
  set y(value) {
    this.#y = value;
  }
  Sum() {
    return this.#x + this.#y;
  }
}

/** A point whose numbers are in an array that it shares. */
class View {
  constructor(readonly numbers: number[]) {}
  get x() {
    return this.numbers[0]!;
  }
  set x(value) {
    this.numbers[0] = value;
  }
  get y() {
    return this.numbers[1]!;
  }
  set y(value) {
    this.numbers[1] = value;
  }
  get sum() {
    return this.x + this.y;
  }
}

describe("over a binding", () => {
  test("a mesh's scale is edited in place, and the callbacks get that instance", () => {
    const mesh = new THREE.Mesh();
    const [onValueChanged, onCommit, onPartChanged] = [jest.fn(), jest.fn(), jest.fn()];
    Show(Vector3Field(Bind(mesh, "scale"), { onValueChanged, onCommit, onPartChanged }));
    Show(FloatField(Bind(mesh.scale, "y")));
    Enter(Boxes()[1]!, "4");
    expect([mesh.scale.toArray(), Texts()]).toEqual([
      [1, 4, 1],
      ["1", "4", "1", "4"],
    ]);
    expect(onValueChanged.mock.calls[0][0]).toBe(mesh.scale);
    expect(onCommit.mock.calls[0][0]).toBe(mesh.scale);
    expect(onPartChanged.mock.calls).toEqual([["y", 4]]);
  });

  test("a material's colour stays the same instance", () => {
    const material = new THREE.MeshStandardMaterial({ color: 0xff8800 });
    const { color } = material;
    Show(ColorField(Bind(material, "color")));
    Enter(One(), "#336699");
    expect(material.color).toBe(color);
    expect(color.getHexString()).toBe("336699");
  });

  test("Escape restores the instance, and validate sees the candidate before the instance changes", () => {
    const mesh = new THREE.Mesh();
    const seen: number[][] = [];
    const validate = ({ x }: THREE.Vector3) => (seen.push([x, mesh.position.x]), x > 2 && "Too far.");
    Show(Vector3Field(Bind(mesh, "position"), { validate }));
    for (let i = 0; i < 3; i++) Hold(One(), "ArrowUp");
    expect([mesh.position.x, Message(), seen.at(-1)]).toEqual([2, "Too far.", [3, 2]]);
    mesh.position.y = 7;
    Press(One(), "Escape");
    expect(mesh.position.toArray()).toEqual([0, 7, 0]);
  });

  test("a quaternion turns its mesh's rotation", () => {
    const mesh = new THREE.Mesh();
    mesh.quaternion.set(0, 0, 0, 0);
    Show(Vector4Field(Bind(mesh, "quaternion")));
    Enter(Boxes()[2]!, "1");
    expect(Math.abs(mesh.rotation.z)).toBeCloseTo(Math.PI);
  });

  test("a PixiJS point tells its observer once, and only of a change that is taken", () => {
    const _onUpdate = jest.fn();
    const owner = { point: new ObservablePoint({ _onUpdate }, 1, 2) };
    const { point } = owner;
    Show(Vector2Field(Bind(owner, "point"), { validate: ({ x }) => x < 0 && "Not below 0." }));
    Enter(One(), "-1");
    expect(_onUpdate).not.toHaveBeenCalled();
    Enter(One(), "5");
    expect([owner.point === point, point.x, _onUpdate.mock.calls.length]).toEqual([true, 5, 1]);
  });

  test("a PixiJS container moves", () => {
    const container = new Container();
    Show(Vector2Field(Bind(container, "position")));
    Enter(Boxes()[1]!, "30");
    container.updateLocalTransform();
    expect(container.localTransform.ty).toBe(30);
  });

  test.each([new PrivatePoint(1, 2), new View([1, 2])])("an instance with accessors stays the same one", (point) => {
    const owner = { point };
    Show(Vector2Field(Bind(owner, "point")));
    Enter(One(), "5");
    expect([owner.point === point, point.x, point.y]).toEqual([true, 5, 2]);
  });

  test("a getter that hands out copies is given the changed one back, also by Escape", () => {
    let held = new THREE.Vector2(1, 2);
    const owner = {
      get size() {
        return held.clone();
      },
      set size(value) {
        held = value.clone();
      },
    };
    Show(Vector2Field(Bind(owner, "size")));
    Hold(One(), "ArrowUp");
    expect(held.toArray()).toEqual([2, 2]);
    Press(One(), "Escape");
    expect(held.toArray()).toEqual([1, 2]);
  });

  test("plain data in a property that cannot be assigned is edited in place", () => {
    const owner = Object.freeze({ range: { min: 1, max: 2 } });
    Show(MinMaxSlider(Bind(owner, "range"), { min: 0, max: 10 }));
    Enter(Boxes()[1]!, "8");
    expect(owner.range).toEqual({ min: 1, max: 8 });
  });

  test("an instance with plain fields, such as a cannon-es vector, is replaced by a working copy", () => {
    const body = new CANNON.Body({ mass: 1 });
    const first = body.velocity;
    Show(Vector3Field(Bind(body, "velocity")));
    Enter(One(), "-3");
    expect([first.x, body.velocity.length()]).toEqual([0, 3]);
  });

  test("a choice among vectors is assigned, and changes none of them", () => {
    const choices = { Up: new THREE.Vector3(0, 1, 0), Right: new THREE.Vector3(1, 0, 0) };
    const owner = { way: choices.Up };
    Show(Dropdown(Bind(owner, "way"), { choices }));
    Choose(One<HTMLSelectElement>("select"), "Right");
    expect([owner.way === choices.Right, choices.Up.toArray()]).toEqual([true, [0, 1, 0]]);
  });
});

describe("over any other source", () => {
  test("a mesh's rotation is copied whole, and the mesh hears nothing", () => {
    const mesh = new THREE.Mesh();
    mesh.rotation.order = "ZYX";
    const heard = jest.fn();
    mesh.rotation._onChange(heard);
    const source = new MutableValue(mesh.rotation);
    Show(Vector3Field(source));
    Enter(One(), "180");
    expect([source.Value.toArray(), mesh.rotation.x]).toEqual([[Math.PI, 0, 0, "ZYX"], 0]);
    expect(heard).not.toHaveBeenCalled();
  });

  test("an instance with private fields is copied as a working one", () => {
    const first = new PrivatePoint(1, 2);
    const source = new MutableValue(first);
    Show(Vector2Field(source));
    Enter(One(), "5");
    expect([source.Value.Sum(), first.Sum()]).toEqual([7, 3]);
  });

  test("a copy never writes to storage that it shares with the original", () => {
    const numbers = [1, 2];
    const source = new MutableValue(new View(numbers));
    Show(Vector2Field(source));
    Enter(Boxes()[0]!, "5");
    Enter(Boxes()[1]!, "6");
    expect([source.Value.sum, numbers]).toEqual([11, [1, 2]]);
  });

  test("a setter over a field of its own still corrects the copy", () => {
    class Positive {
      _x = 1;
      y = 2;
      get x() {
        return this._x;
      }
      set x(value) {
        this._x = Math.max(0, value);
      }
    }
    const source = new MutableValue(new Positive());
    Show(Vector2Field(source));
    Enter(One(), "-5");
    expect(source.Value._x).toBe(0);
  });
});

describe("an Euler", () => {
  test("is shown and typed in degrees, turns its mesh, and keeps the bits of its other angles", () => {
    const mesh = new THREE.Mesh();
    mesh.rotation.set(Math.PI / 6, 0, 0.123456789012345);
    Show(Vector3Field(Bind(mesh, "rotation")));
    Enter(Boxes()[0]!, "30");
    Enter(Boxes()[1]!, "90°");
    expect(Texts()).toEqual(["30°", "90°", "7.073553°"]);
    expect(mesh.rotation.toArray()).toEqual([Math.PI / 6, Math.PI / 2, 0.123456789012345, "XYZ"]);
    expect(mesh.quaternion.equals(new THREE.Quaternion().setFromEuler(mesh.rotation))).toBe(true);
  });

  test("stays in radians for a caller who gives a range", () => {
    const owner = { turn: new THREE.Euler(1, 0, 0) };
    Show(Vector3Field(Bind(owner, "turn"), { min: -Math.PI, max: Math.PI }));
    Enter(Boxes()[1]!, "2");
    expect([Texts()[0], owner.turn.y]).toEqual(["1", 2]);
  });

  test("is adjusted by degrees, with radians in and out", () => {
    const adjusted: number[] = [];
    const onAdjust = (adjust: (value: number) => number) => adjusted.push(adjust(Math.PI / 2));
    Show(Vector3Field({ initialValue: new THREE.Euler() }, { mixed: true, onAdjust }));
    Enter(One(), "+=90");
    expect(adjusted).toEqual([Math.PI]);
  });
});
