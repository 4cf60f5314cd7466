import { Element } from "lithium-ts/Common";
import { Bind, FloatField, IntField, NotifyBound, Slider, Vector3Field } from "lithium-ts/Fields";
import { Foldout } from "lithium-ts/Layout";
import { MutableValue, WithState } from "lithium-ts/Runtime";
import * as THREE from "three";
import { All, Enter, One, Press, Show } from "./Support";

const Texts = () => All("[role=spinbutton]").map((box) => box.value);

test("a binding names its object and key", () => {
  const lamp = { power: 1 };
  for (const live of [false, true]) expect(Bind(lamp, "power", { live })).toMatchObject({ Owner: lamp, Key: "power" });
});

test("NotifyBound shows a direct assignment of one property, or of all", () => {
  const size = { width: 1, height: 2 };
  const list = [3];
  Show(Element("div", FloatField(Bind(size, "width")), FloatField(Bind(size, "height")), FloatField(Bind(list, 0))));
  Object.assign(size, { width: 10, height: 20 });
  list[0] = 30;
  NotifyBound(size, "width");
  NotifyBound(list, "0");
  NotifyBound({}, "width");
  expect(Texts()).toEqual(["10", "2", "30"]);
  NotifyBound(size);
  expect(Texts()).toEqual(["10", "20", "30"]);
});

describe("an element of a typed array", () => {
  test.each([
    [Uint8Array, "300", 255],
    [Uint8Array, "-1", 0],
    [Uint8Array, "1.7", 2],
    [Int8Array, "-200", -128],
    [Int16Array, "40000", 32767],
    [Uint32Array, "1e12", 2 ** 32 - 1],
    [Float32Array, "1e39", Math.fround(3.4028234e38)],
  ])("of %p takes %s as the nearest that it can hold", (Type, text, expected) => {
    const array = new Type([5]);
    Show(FloatField(Bind(array, 0)));
    Enter(One(), text);
    expect(array[0]).toBe(expected);
  });

  test("is not written by a step beyond its end", () => {
    const onCommit = jest.fn();
    Show(IntField(Bind(new Uint8Array([255]), 0), { onCommit }));
    Press(One(), "ArrowUp");
    expect([One().value, onCommit.mock.calls]).toEqual(["255", []]);
  });

  test.each([
    ["a box with a step", (array: Float32Array) => FloatField(Bind(array, 0), { step: 0.1 })],
    ["a box with a range", (array: Float32Array) => FloatField(Bind(array, 0), { min: 0, max: 10 })],
    ["a rail", (array: Float32Array) => Slider(Bind(array, 0), { min: 0, max: 2, step: 0.1 })],
  ])("of 32-bit floats steps evenly in %s", (_, Field) => {
    const array = new Float32Array([0.5]);
    Show(Field(array));
    for (let i = 0; i < 5; i++) Press(One(), "ArrowUp");
    expect(array[0]).toBe(1);
    for (let i = 0; i < 9; i++) Press(One(), "ArrowDown");
    expect(array[0]).toBe(Math.fround(0.1));
  });

  test.each([
    [Math.fround(0.1), "0.1"],
    [Math.fround(1234.56), "1234.56"],
    [Math.fround(1 / 3), "0.33333334"],
    [513 / 1024, "0.5009765625"],
  ])("%d shows as %s with the focus", (value, text) => {
    Show(FloatField({ initialValue: value }));
    One().focus();
    expect(One().value).toBe(text);
  });
});

describe("a live binding", () => {
  beforeEach(() => jest.useFakeTimers());
  afterEach(() => {
    jest.restoreAllMocks();
    jest.useRealTimers();
  });

  const live = { live: true };
  const Wait = () => jest.advanceTimersByTime(100);

  test("is the same one at each call, and stays in step with the plain one", () => {
    const lamp = { power: 1 };
    expect(Bind(lamp, "power", live)).toBe(Bind(lamp, "power", live));
    Show(Element("div", FloatField(Bind(lamp, "power", live)), FloatField(Bind(lamp, "power"))));
    for (const [index, box] of All("input").entries()) {
      Enter(box, `${index + 5}`);
      expect(Texts()).toEqual([`${index + 5}`, `${index + 5}`]);
    }
    lamp.power = 9;
    Wait();
    expect(Texts()).toEqual(["9", "9"]);
  });

  test("follows the components of a vector, and edits them in place", () => {
    const mesh = new THREE.Mesh();
    Show(Vector3Field(Bind(mesh, "position", live)));
    mesh.position.y = 3;
    Wait();
    expect(Texts()).toEqual(["0", "3", "0"]);
    Enter(One(), "2");
    expect(mesh.position.toArray()).toEqual([2, 3, 0]);
  });

  test("tells of each change once, and of nothing else, even where the getter hands out copies", () => {
    let x = 1;
    const owner = {
      get at() {
        return { x, y: 0 };
      },
      set at(value) {
        x = value.x;
      },
    };
    const listener = jest.fn();
    const stop = Bind(owner, "at", live).Subscribe(listener);
    Bind(owner, "at", live).Value = { x: 2, y: 0 };
    jest.advanceTimersByTime(500);
    x = 3;
    jest.advanceTimersByTime(500);
    stop();
    expect([listener.mock.calls.length, jest.getTimerCount()]).toEqual([2, 0]);
  });

  test("is polled for a body only while that reads it, and the page is visible", () => {
    const lamp = { power: 1 };
    const isReading = new MutableValue(true);
    const binding = Bind(lamp, "power", live);
    expect([binding.Value, jest.getTimerCount()]).toEqual([1, 0]);
    Show(WithState(() => isReading.Value && binding.Value));
    lamp.power = 2;
    Wait();
    expect(document.body.textContent).toBe("2");

    const hidden = jest.spyOn(document, "hidden", "get").mockReturnValue(true);
    document.dispatchEvent(new Event("visibilitychange"));
    expect(jest.getTimerCount()).toBe(0);
    lamp.power = 3;
    hidden.mockRestore();
    document.dispatchEvent(new Event("visibilitychange"));
    expect(document.body.textContent).toBe("3");
    isReading.Value = false;
    expect(jest.getTimerCount()).toBe(0);
  });

  test("is not read while its field is hidden", () => {
    const lamp = new Proxy({ power: 1 }, { get: (target, key: "power") => (reads++, target[key]) });
    let reads = 0;
    const open = new MutableValue(true);
    Show(Foldout("Lamp", FloatField(Bind(lamp, "power", live)), { open }));
    open.Value = false;
    reads = 0;
    lamp.power = 2;
    jest.advanceTimersByTime(1000);
    expect(reads).toBe(0);
    open.Value = true;
    Wait();
    expect(Texts()).toEqual(["2"]);
  });

  test("shows a value that changed back after a render had seen another", () => {
    const lamp = { power: 1 };
    const Field = () => FloatField(Bind(lamp, "power", live));
    const root = Show(Field());
    lamp.power = 2;
    root.Update(Field());
    lamp.power = 1;
    Wait();
    expect(Texts()).toEqual(["1"]);
  });
});
