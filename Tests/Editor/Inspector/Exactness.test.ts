import { History, Inspector, MultiInspector, PropertyField } from "lithium-ts/Editor";
import { MutableList, MutableValue } from "lithium-ts/Runtime";
import { All, ColorBox, Enter, Message, Named, One, Press, Show, Type } from "./Support";

/** Holds a key down until it has repeated so often. */
function Hold(target: HTMLElement, key: string, count: number): void {
  target.focus();
  for (let i = 0; i < count; i++) {
    target.dispatchEvent(new KeyboardEvent("keydown", { key, repeat: i > 0, bubbles: true, cancelable: true }));
  }
}

class Gauge {
  value = 80;
  #max = 100;
  get max() {
    return this.#max;
  }
  set max(max) {
    this.#max = max;
    this.value = Math.min(this.value, max);
  }
}

describe("pending text goes to the object that it was typed for", () => {
  test("when a mutable value is given another", () => {
    const [a, b] = [{ n: 1 }, { n: 1 }];
    const selected = new MutableValue(a);
    Show(Inspector(selected));
    Type(Named("N"), "99");
    selected.Value = b;
    Press(Named("N"), "Enter");
    expect([a.n, b.n]).toEqual([99, 1]);
  });

  test("when a property deep inside is", () => {
    jest.useFakeTimers();
    const [a, b] = [{ n: 1 }, { n: 1 }];
    const app = { selected: a };
    Show(Inspector(app, { live: true }));
    Type(Named("N"), "99");
    app.selected = b;
    jest.advanceTimersByTime(100);
    jest.useRealTimers();
    Press(Named("N"), "Enter");
    expect([a.n, b.n]).toEqual([99, 1]);
  });

  test("when a property field is given another", () => {
    const [a, b] = [{ n: 1 }, { n: 1 }];
    const root = Show(PropertyField(a, "n"));
    Type(Named("N"), "99");
    root.Update(PropertyField(b, "n"));
    expect([a.n, b.n]).toEqual([99, 1]);
  });

  test("when a property field is given another key", () => {
    const object = { a: 1, b: 1 };
    const root = Show(PropertyField(object, "a"));
    Type(One(), "99");
    root.Update(PropertyField(object, "b"));
    Press(One(), "Enter");
    expect(object).toEqual({ a: 99, b: 1 });
  });

  test.each([
    ["an array", () => [1, 2], (list: any) => list.unshift(0)],
    ["a MutableList", () => new MutableList([1, 2]), (list: any) => list.Insert(0, 0)],
  ])("when its item moves in %s", (_, Make, Insert) => {
    const list = Make();
    Show(Inspector({ list }));
    const box = Named("1");
    Type(box, "99");
    Insert(list);
    Press(box, "Enter");
    expect([...list]).toEqual([0, 1, 99]);
  });

  test("and nowhere, once its item has gone", () => {
    const list = [1, 2, 3];
    Show(Inspector({ list }));
    const box = Named("1");
    Type(box, "99");
    list.splice(1, 1);
    Press(box, "Enter");
    expect(list).toEqual([1, 3]);
  });
});

test("undo takes out the item that was added, though code has added another", () => {
  const [list, history] = [["a", "b"], new History()];
  Show(Inspector({ list }, { history }));
  Named("Add to List").click();
  list.unshift("x");
  history.Undo();
  expect(list).toEqual(["x", "a", "b"]);
});

test("Remove takes out the item that it stands beside, though code has moved it", () => {
  const list = ["a", "b"];
  Show(Inspector({ list }));
  list.unshift("x");
  Named("Remove List 1").click();
  expect(list).toEqual(["x", "a"]);
});

test("undo and Escape bring back what a setter has clamped", () => {
  const [gauge, history] = [new Gauge(), new History()];
  Show(Inspector(gauge, { history, schema: { max: { step: 10 } } }));
  Enter(Named("Max"), "10");
  expect(Named("Value").value).toBe("10");
  history.Undo();
  expect([gauge.max, gauge.value]).toEqual([100, 80]);
  Hold(Named("Max"), "ArrowDown", 5);
  expect(gauge.value).toBe(50);
  Press(Named("Max"), "Escape");
  expect([gauge.max, gauge.value, history.Position, history.CanRedo]).toEqual([100, 80, 0, true]);
});

test("Escape takes back both of two keys that are held at once", () => {
  const [gauge, history] = [new Gauge(), new History()];
  Show(Inspector(gauge, { history, schema: { max: { step: 10 } } }));
  Hold(Named("Max"), "ArrowDown", 5);
  Hold(Named("Max"), "ArrowUp", 1);
  expect([gauge.max, gauge.value]).toEqual([60, 50]);
  Press(Named("Max"), "Escape");
  expect([gauge.max, gauge.value, history.Steps, history.IsDirty]).toEqual([100, 80, [], false]);
});

describe("colours", () => {
  const Opacity = (label: string): HTMLInputElement => (Named(`Pick ${label}`).click(), Named("Opacity"));

  test("a change of opacity changes only that", () => {
    const object = { glow: { r: 4, g: 0.123456, b: 0.5, a: 1 } };
    Show(Inspector(object, { schema: { glow: { normalized: true } } }));
    Press(Opacity("Glow"), "PageDown");
    expect(object.glow).toEqual({ r: 4, g: 0.123456, b: 0.5, a: 0.9 });
  });

  test("over several colours, each keeps its own channels and form", () => {
    const objects = [{ tint: "#ff0000ff" }, { tint: "rgb(0 0 255 / 1)" }];
    Show(MultiInspector(objects));
    Press(Opacity("Tint"), "Home");
    expect(objects).toEqual([{ tint: "#ff000000" }, { tint: "rgb(0 0 255 / 0)" }]);
  });

  test("a class whose channels run to 1 is not read as running to 255", () => {
    class Color3 {
      r = 1;
      g = 0.5;
      b = 0;
    }
    const object = { tint: new Color3() };
    Show(Inspector(object));
    expect(ColorBox("Tint").value).toBe("#ff8000");
    Enter(ColorBox("Tint"), "#0000ff");
    expect({ ...object.tint }).toEqual({ r: 0, g: 0, b: 1 });
  });
});

describe("typed arrays", () => {
  test("a number is brought to what the array can hold", () => {
    const [bytes, big] = [new Uint8Array(1), new BigInt64Array(1)];
    Show([Inspector(bytes).Id(1), Inspector(big).Id(2), PropertyField(bytes, 0, { label: "First" }).Id(3)]);
    Enter(One(), "300");
    expect(bytes[0]).toBe(255);
    Enter(Named("First"), "-3");
    expect(bytes[0]).toBe(0);
    Enter(All("input")[1]!, "9223372036854775808");
    expect([big[0], Message()]).toEqual([0n, expect.stringContaining("does not fit a BigInt64Array")]);
  });

  test("steps of 0.1 add up in 32 bits", () => {
    const floats = new Float32Array([0.5]);
    Show(Inspector(floats, { schema: { items: { step: 0.1 } } }));
    for (let i = 0; i < 5; i++) Press(One(), "ArrowUp");
    expect(floats[0]).toBe(1);
  });
});

describe("several objects", () => {
  const Make = () => [
    { power: 1, at: { x: 1, y: 5 } },
    { power: 10, at: { x: 2, y: 6 } },
  ];

  test("+=1 and the arrow keys change each by the same amount", () => {
    const [objects, history] = [Make(), new History()];
    Show(MultiInspector(objects, { history }));
    Enter(Named("Power"), "+=1");
    Hold(Named("At Y"), "ArrowUp", 3);
    Press(Named("At Y"), "Enter");
    expect([objects, history.Steps.length]).toEqual([
      [
        { power: 2, at: { x: 1, y: 8 } },
        { power: 11, at: { x: 2, y: 9 } },
      ],
      2,
    ]);
  });

  test("Escape gives each its own value back, with no history too", () => {
    const objects = [{ name: "a" }, { name: "b" }];
    Show(MultiInspector(objects));
    Type(Named("Name"), "same");
    Press(Named("Name"), "Escape");
    expect(objects).toEqual([{ name: "a" }, { name: "b" }]);
  });
});
