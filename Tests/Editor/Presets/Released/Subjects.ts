// The objects that Presets.json and Stored.json are of. Version 0.1.0 wrote both, from each `Make(true)`.
import * as CANNON from "cannon-es";
import { MutableDictionary, MutableList, MutableValue } from "lithium-ts/Runtime";
import * as THREE from "three";

export interface ISubject {
  /** The object as it was saved, or else as an app starts with it. */
  Make(isSaved: boolean): object;
  schema?: object;
}

class Gauge {
  _value = 5;
  _max = 10;
  _cache = 0;
  get value() {
    return this._value;
  }
  set value(value) {
    this._value = Math.min(value, this._max);
  }
  get max() {
    return this._max;
  }
  set max(max) {
    this._max = max;
    this.value = this._value;
  }
}

class Circle {
  constructor(public radius = 1) {}
  clone() {
    return new Circle(this.radius);
  }
}

class Square {
  constructor(public side = 1) {}
  clone() {
    return new Square(this.side);
  }
}

enum Quality {
  Low,
  High = 5,
}

const Eases = { Linear: (t: number) => t, Square: (t: number) => t * t };
const Sizes = [{ wide: 640 }, { wide: 1920 }];

/** A subject that starts as `New` makes it, and was saved after `Change`. */
const Changed = <T extends object>(New: () => T, Change: (object: T) => unknown, schema?: object): ISubject => ({
  Make(isSaved) {
    const object = New();
    if (isSaved) Change(object);
    return object;
  },
  schema,
});

const Assigned = (New: () => object, Values: () => object, schema?: object): ISubject =>
  Changed(New, (object) => Object.assign(object, Values()), schema);

export const Plain: Record<string, ISubject> = {
  scalars: Assigned(
    () => ({ text: "", word: "", far: 1, low: 1, odd: 1, tiny: 1, big: 0n, on: false, made: new Date(0) }),
    () => ({
      text: 'é "😀"\n\uFFFD',
      word: "NaN",
      far: Infinity,
      low: -Infinity,
      odd: NaN,
      tiny: 5e-324,
      big: -(2n ** 70n),
      on: true,
      made: new Date(1e12),
    }),
  ),
  collections: Assigned(
    () => ({
      rows: [[0]],
      set: new Set([0]),
      map: new Map([[0, { on: false }]]),
      floats: new Float32Array(3),
      bytes: new Uint8Array(2),
      dates: [new Date(0)],
      gone: [1],
    }),
    () => ({
      rows: [[1, 2], [], [Infinity]],
      set: new Set([3, 1]),
      map: new Map([
        [7, { on: true }],
        [2, { on: false }],
      ]),
      floats: new Float32Array([0.1, NaN, -2]),
      bytes: new Uint8Array([255, 1]),
      dates: [new Date(1), new Date(2)],
      gone: [],
    }),
  ),
  "mutable values": Assigned(
    () => ({
      at: new MutableValue({ x: 0, y: 0 }),
      list: new MutableList([{ n: new MutableValue(0) }]),
      named: new MutableDictionary([["a", [0]]]),
    }),
    () => ({
      at: new MutableValue({ x: 1, y: 2 }),
      list: new MutableList([1, 2].map((n) => ({ n: new MutableValue(n) }))),
      named: new MutableDictionary([["b", [1, 2]]]),
    }),
  ),
  "empty places": Assigned(
    () => ({ free: null, list: [], map: new Map(), cleared: "x" }),
    () => ({
      free: { a: [1, { b: null }] },
      list: [{ id: 1 }, "two", null],
      map: new Map([["k", { n: 1 }]]),
      cleared: null,
    }),
    { cleared: { nullable: true } },
  ),
  choices: Assigned(
    () => ({ ease: Eases.Linear, size: Sizes[0], quality: Quality.Low, mode: "a", count: 1, limit: 1, eases: [] }),
    () => ({
      ease: Eases.Square,
      size: Sizes[1],
      quality: Quality.High,
      mode: "b",
      count: 4,
      limit: Infinity,
      eases: [Eases.Square],
    }),
    {
      ease: { choices: Eases },
      size: { choices: Sizes },
      quality: { choices: Quality },
      mode: { choices: ["a", "b"] },
      count: { choices: [1, 2, 4] },
      limit: { choices: [1, 8, 16, Infinity] },
      eases: { items: { choices: Eases } },
    },
  ),
  accessors: Assigned(
    () => new Gauge(),
    () => ({ max: 100, value: 50, _cache: 3 }),
  ),
  "several classes": Assigned(
    () => ({ shapes: [new Circle(), new Square()] }),
    () => ({ shapes: [new Square(2), new Circle(3), new Circle(4), new Square(5)] }),
  ),
  "a selection": Changed(
    () => {
      const items = [{ name: "a" }, { name: "b" }];
      return { items, selected: items[0] };
    },
    (list) => (list.selected = list.items[1]),
  ),
  "a list": Changed(
    () => [{ n: 0 }],
    (list) => list.unshift({ n: 1 }),
  ),
  "cannon-es values": Assigned(
    () => ({ gravity: new CANNON.Vec3(), turn: new CANNON.Quaternion(), inertia: new CANNON.Mat3() }),
    () => ({
      gravity: new CANNON.Vec3(0, -9.8, 0),
      turn: new CANNON.Quaternion(0, 0.6, 0, 0.8),
      inertia: new CANNON.Mat3([1, 2, 3, 4, 5, 6, 7, 8, 9]),
    }),
  ),
};

const Turn = () => new THREE.Euler(0.1, 2.5, -3, "ZYX");
const Cloud = (count: number) =>
  Array.from({ length: count }, (_, n) => ({
    at: new THREE.Vector3(n, count, 0),
    turn: new THREE.Euler(0, n + 2),
    tint: new THREE.Color(n * 0x202020),
  }));

export const OfThree: Record<string, ISubject> = {
  values: Assigned(
    () => ({
      uv: new THREE.Vector2(),
      at: new THREE.Vector3(),
      plane: new THREE.Vector4(),
      turn: new THREE.Euler(),
      spin: new THREE.Quaternion(),
      tint: new THREE.Color(),
      matrix: new THREE.Matrix3(),
      box: new THREE.Box3(),
    }),
    () => ({
      uv: new THREE.Vector2(1, 2),
      at: new THREE.Vector3(1, 2, 3),
      plane: new THREE.Vector4(1, 2, 3, 4),
      turn: Turn(),
      spin: new THREE.Quaternion().setFromEuler(Turn()),
      tint: new THREE.Color(0xff8800),
      matrix: new THREE.Matrix3().makeRotation(1),
      box: new THREE.Box3(new THREE.Vector3(-1, -2, -3), new THREE.Vector3(1, 2, 3)),
    }),
  ),
  "a rotation": Changed(
    () => new THREE.Euler(),
    (euler) => euler.copy(Turn()),
  ),
  "a colour": Changed(
    () => new THREE.Color(),
    (color) => color.set(0x336699),
  ),
  "values in a list that grows": Assigned(
    () => ({ cloud: Cloud(1), turns: [new THREE.Euler()] }),
    () => ({ cloud: Cloud(2), turns: [Turn(), Turn()] }),
  ),
  "the transform of a mesh": Changed(
    () => {
      const { position, rotation, quaternion } = new THREE.Mesh();
      return { position, rotation, quaternion };
    },
    ({ position, rotation }) => [position.set(1, 2, 3), rotation.copy(Turn())],
  ),
  "a mesh": Changed(
    () => new THREE.Mesh(new THREE.BufferGeometry(), new THREE.MeshBasicMaterial()),
    (mesh) => [
      mesh.rotation.copy(Turn()),
      mesh.scale.set(1, 2, 3),
      mesh.layers.set(3),
      mesh.material.color.set(0xff8800),
      Object.assign(mesh, { name: "Pot", castShadow: true }),
    ],
  ),
  "a spot light": Changed(
    () => new THREE.SpotLight(),
    (light) => [
      Object.assign(light, { intensity: 3, angle: 0.5, penumbra: 0.25 }),
      light.color.set(0x336699),
      light.shadow.mapSize.set(256, 128),
      (light.shadow.bias = -0.001),
    ],
  ),
  "a camera": Changed(
    () => new THREE.PerspectiveCamera(),
    (camera) => [Object.assign(camera, { fov: 35, far: 90 }).updateProjectionMatrix(), (camera.rotation.y = 2.5)],
  ),
  "a shader's uniforms": Changed(
    () => new THREE.ShaderMaterial({ uniforms: { time: { value: 0 }, tint: { value: new THREE.Color() } } }),
    ({ uniforms }) => [(uniforms.time!.value = 2), uniforms.tint!.value.set(0xff8800)],
  ),
  "a fog": Changed(
    () => new THREE.Fog(0),
    (fog) => Object.assign(fog, { near: 2, far: 30 }).color.set(0x336699),
  ),
};

/** The initial value of `RememberStored`, and the one that was stored. */
export const StoredValues: Record<string, [initial: unknown, stored: unknown]> = {
  number: [240, -0.5],
  text: ["", 'é "😀"\n'],
  flag: [true, false],
  "null at first": [null, { id: [1] }],
  "undefined at last": [undefined, undefined],
  "a list that was empty": [[], [1, "a", { b: null }]],
  "a list that is empty": [["a"], []],
  tuple: [
    ["a", 1],
    ["b", 2],
  ],
  nested: [
    { panes: [{ size: 1, tabs: ["a"] }], focus: null },
    {
      panes: [
        { size: 2, tabs: [] },
        { size: 3, tabs: ["b", "c"] },
      ],
      focus: "b",
    },
  ],
  "keys of its own": [{}, { "a.b": true, "": false }],
  "several kinds": [[{ kind: "split", size: 100 }], [{ kind: "split", size: 240 }, { kind: "tabs" }]],
};
