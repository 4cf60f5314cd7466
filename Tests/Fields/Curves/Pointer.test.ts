import fc from "fast-check";
import { SampleCurve, type ICurve } from "lithium-ts/Fields";
import { Check } from "../../Properties/Check";
import { All, One } from "../Support";
import { Box, Curve, Drag, Keys, Open, Plot, Send, Told, Unit, type Place } from "./Support";

const Hill = () => Curve([0, 0], [0.3, 0.8], [0.5, 0.4], [1, 0]);
/** A place 42 px to the right of another, where a level handle is. */
const HandleOf = ([time, value]: Place): Place => [time + 42 / 400, value];

// prettier-ignore
describe("dragging", () => {
  test("a key that passes its neighbour stays the selected one, and the drag is one gesture", () => {
    const { Points, onCommit } = Open(Hill());
    Drag([[0.3, 0.8], [0.45, 0.8], [0.6, 0.7], [0.7, 0.6]]);
    expect(Points()).toEqual([[0, 0], [0.5, 0.4], [0.7, 0.6], [1, 0]]);
    expect([Box("Time").value, onCommit.mock.calls.length]).toEqual(["0.7", 1]);
    expect(Told()).toMatch(/^Key 3 of 4: time 0.7, value 0.6. Automatic. Selected/);
  });

  test("several keys that reach a limit stop together, short of the key that is there, and keep their shape", () => {
    const { Points } = Open(Hill());
    Drag([[0.1, 0.95], [0.6, 0.3]]);
    Drag([[0.5, 0.4], [3, 3]]);
    expect(Points()).toEqual([[0, 0], [0.79, 1], [0.99, 0.6], [1, 0]]);
  });

  test("a press that slips writes nothing, and Escape brings back the very same curve with its selection", () => {
    const curve = Hill();
    const { source, onCommit } = Open(curve);
    Drag([[0.3, 0.8], [0.302, 0.8]]);
    expect(onCommit).not.toHaveBeenCalled();
    Send("pointerdown", [0.3, 0.8]);
    Send("pointermove", [0.7, 0.5], { buttons: 1 });
    Keys("Escape");
    Send("pointermove", [0.8, 0.5], { buttons: 1 });
    expect(source.Value).toBe(curve);
    expect(Box("Time").value).toBe("0.3");
  });

  test("Shift keeps to one axis, Ctrl snaps to the grid, and a step holds always", () => {
    const { Points } = Open(Hill(), { ...Unit, step: 0.2 });
    Drag([[0.3, 0.8], [0.1234, 0.6]], { shiftKey: true });
    expect(Points()[1]).toEqual([0.123, 0.8]);
    Drag([[0.123, 0.8], [0.23, 0.57]], { ctrlKey: true });
    expect(Points()[1]).toEqual([0.2, 0.6]);
  });

  test("a drag that goes nearly straight up leaves the time as it is", () => {
    const { Points } = Open(Hill());
    Drag([[0, 0], [0.005, 0.5]]);
    expect(Points()[0]).toEqual([0, 0.5]);
  });

  test("an edge of the frame stretches the selection, with its slopes", () => {
    const { source } = Open(Curve([0.2, 0.2, { outSlope: 2 }], [0.4, 0.6]));
    Keys("Ctrl+a");
    Drag([[0.4 + 15 / 400, 0.4], [0.6 + 15 / 400, 0.4]]);
    expect(source.Value).toEqual(Curve([0.2, 0.2, { outSlope: 1 }], [0.6, 0.6]));
  });

  test("a handle turns its twin, unless Alt breaks them, and makes a step beyond upright", () => {
    const { source } = Open(Hill());
    Drag([[0.3, 0.8]]);
    Drag([HandleOf([0.3, 0.8]), [0.4, 0.9]]);
    expect(source.Value.keys[1]).toEqual({ time: 0.3, value: 0.8, inSlope: 1, outSlope: 1 });
    Keys("0");
    Drag([HandleOf([0.3, 0.8]), [0.4, 0.5]], { altKey: true });
    expect(source.Value.keys[1]).toEqual({ time: 0.3, value: 0.8, inSlope: 0, outSlope: -3 });
    Drag([[0.3 - 42 / 400, 0.8], [0.3, 0.3]]);
    expect(source.Value.keys[0]).toEqual({ time: 0, value: 0, mode: "step" });
    expect(document.body.innerHTML).not.toMatch(/NaN|Infinity/);
  });

  test("handles that were told to be broken turn apart", () => {
    const { source } = Open(Hill());
    Drag([[0.3, 0.8]]);
    Box("Broken").click();
    expect(Box("Broken").getAttribute("aria-pressed")).toBe("true");
    Drag([HandleOf([0.3, 0.8]), [0.4, 0.9]]);
    expect(source.Value.keys[1]).toMatchObject({ inSlope: 0, outSlope: 1 });
  });

  test("pulling at the curve adds a key, and a click on it adds none", () => {
    const { Points } = Open(Curve([0, 0, { mode: "linear" }], [1, 1]));
    Drag([[0.5, 0.5]]);
    expect(Points()).toHaveLength(2);
    Drag([[0.5, 0.5], [0.5, 0.9]]);
    expect(Points()).toEqual([[0, 0], [0.5, 0.9], [1, 1]]);
  });

  test("a click with Shift adds a key to the selection or takes it out, and a plain one leaves only its own", () => {
    Open(Hill());
    for (const place of [[0, 0], [0.3, 0.8], [0.5, 0.4], [0, 0]] as Place[]) Drag([place], { shiftKey: true });
    expect(Told()).toMatch(/2 keys are selected/);
    Drag([[0.5, 0.4]]);
    expect([Box("Time").value, Box("Value").value]).toEqual(["0.5", "0.4"]);
  });

  test("a read-only editor selects, and writes nothing", () => {
    const curve = Hill();
    const { source } = Open(curve, { ...Unit, readOnly: true });
    Drag([[0.3, 0.8], [0.4, 0.5]]);
    Send("dblclick", [0.8, 0.8]);
    Keys("ArrowUp", "Delete", "k", "4");
    expect([source.Value === curve, Box("Time").value]).toEqual([true, "0.3"]);
  });
});

test("a double click away from the curve adds a key there, and leaves the user's own properties", () => {
  const { source } = Open({ name: "Fade", keys: [{ time: 0, value: 0, id: 7 }] });
  Send("dblclick", [0.25, 0.5]);
  Keys("Home", "ArrowUp");
  expect(source.Value).toEqual({
    name: "Fade",
    keys: [
      { time: 0, value: 0.01, id: 7 },
      { time: 0.25, value: 0.5 },
    ],
  });
});

test("a double click beyond a limit gives the key there its value, and takes nothing from it", () => {
  const { source } = Open(Curve([0, 0, { outSlope: 2 }], [1, 1]));
  Send("dblclick", [-0.05, 0.5]);
  expect(source.Value).toEqual(Curve([0, 0.5, { outSlope: 2 }], [1, 1]));
});

test("adding a key on the curve does not change its shape", () => {
  const Maybe = <T>(given: fc.Arbitrary<T>) => fc.option(given, { nil: undefined, freq: 2 });
  const slope = Maybe(fc.oneof({ arbitrary: fc.integer({ min: -9, max: 9 }), weight: 9 }, fc.constant(Infinity)));
  const key = fc.record({
    time: fc.nat(12),
    value: fc.nat(5),
    inSlope: slope,
    outSlope: slope,
    mode: Maybe(fc.constantFrom("linear" as const, "step" as const)),
  });
  const { source } = Open(Curve(), {});
  const Shape = (curve: ICurve) => [...SampleCurve(curve, new Float64Array(150), { from: -2.01, to: 14 })];
  Check(
    150,
    fc.property(fc.array(key, { minLength: 1, maxLength: 6 }), fc.nat(5), (keys, turns) => {
      const curve = { keys: keys.toSorted((a, b) => a.time - b.time) };
      source.Value = curve;
      Keys("Home", ...Array(turns).fill("PageDown"), "k");
      const [before, after] = [Shape(curve), Shape(source.Value)];
      expect(Math.max(...before.map((value, i) => Math.abs(value - after[i]!)))).toBeLessThan(1e-9);
      if (new Set(keys.map(({ time }) => time)).size === keys.length)
        expect(source.Value.keys).toHaveLength(keys.length + 1);
    }),
  );
});

test.each([
  ["no key", Curve()],
  ["one key", Curve([2, 5])],
  ["two keys at one time", Curve([1, 2], [1, 7])],
  ["a flat curve", Curve([0, 3], [1, 3], [2, 3])],
  ["a vertical handle", Curve([0, 1, { outSlope: Infinity }], [2, 4, { inSlope: -Infinity }])],
  ["huge and tiny numbers", Curve([1e15, 1e-300], [1e15 + 1, 2e-300])],
])("%s gives no NaN in the view, whatever is done to it", (_, curve) => {
  const { source } = Open({ ...curve, before: "loop", after: "pingpong" }, {});
  for (const key of [
    "Home",
    "Ctrl+a",
    "f",
    "+",
    "3",
    "ArrowUp",
    "2",
    "k",
    "ArrowLeft",
    "Shift+F",
    "Ctrl+a",
    "Delete",
  ]) {
    Keys(key);
    expect(document.body.innerHTML + JSON.stringify(source.Value).replaceAll('Slope":null', "")).not.toMatch(
      /NaN|null/,
    );
    expect(All("path").filter((path) => /Infinity/.test(path.getAttribute("d")!))).toEqual([]);
  }
});

test("the wheel is left to the panel until the editor has the focus, and then zooms about the pointer", () => {
  const { Points } = Open(Hill());
  const Turn = () => {
    const init = { deltaY: -400, clientX: 44 + 120, clientY: 222 - 160, bubbles: true, cancelable: true };
    return !Plot().dispatchEvent(new WheelEvent("wheel", init));
  };
  expect(Turn()).toBe(false);
  Plot().focus();
  expect(Turn()).toBe(true);
  Drag([
    [0.3, 0.8],
    [0.3 + 0.1 * 2 ** 0.4, 0.8],
  ]);
  expect(Points()[1]).toEqual([0.4, 0.8]);
});

test("a drag of one key among many draws only the pieces around it again", () => {
  Open({ keys: Array.from({ length: 1001 }, (_, index) => ({ time: index / 1000, value: index % 2 })) });
  Send("pointerdown", [0.5, 0]);
  const observer = new MutationObserver(() => {});
  observer.observe(One("[data-current]"), { subtree: true, attributes: true, childList: true });
  Send("pointermove", [0.5, 0.5], { buttons: 1 });
  const count = observer.takeRecords().length;
  expect(count).toBeGreaterThan(0);
  expect(count).toBeLessThan(5);
});
