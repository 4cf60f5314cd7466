import { History, Inspector, MultiInspector } from "lithium-ts/Editor";
import { MutableList } from "lithium-ts/Runtime";
import * as THREE from "three";
import { All, ChooseInRowMenu, ColorBox, Enter, Labels, Message, Named, One, Press, Show, Type } from "./Support";

const Header = (text: string) => All("[aria-expanded]").find((button) => button.textContent.startsWith(text))!;

test("only picks the rows and their order, also inside an object", () => {
  const object = { a: 1, b: 1, inner: { c: 1, d: 1 } };
  Show(Inspector(object, { only: ["inner", "a"], schema: { inner: { only: ["d"] } } }));
  expect(Labels()).toEqual(["D", "A"]);
});

test("a group is a heading over neighbours, and showIf follows the object", () => {
  const lamp = { name: "", shadows: false, bias: 1, on: true };
  const schema = { shadows: { group: "Shadow" }, bias: { group: "Shadow", showIf: (owner) => owner.shadows } };
  Show(Inspector(lamp, { schema }));
  const Shown = () => All("[data-label],[role=heading],[role=separator]").map((element) => element.textContent);
  expect(Shown()).toEqual(["Name", "Shadow", "Shadows", "", "On"]);
  Named("Shadows").click();
  expect(Shown()).toEqual(["Name", "Shadow", "Shadows", "Bias", "", "On"]);
});

test("an angle in radians is shown, limited and typed in degrees", () => {
  const light = { angle: Math.PI / 3 };
  Show(Inspector(light, { schema: { angle: { radians: true, max: 90 } } }));
  expect(Named("Angle").value).toBe("60°");
  Enter(Named("Angle"), "100");
  expect(light.angle).toBe(Math.PI / 2);
});

describe("reset", () => {
  const Marked = () => All("[data-changed] [data-label]").map((label) => label.textContent);

  test("a row that differs from what it first showed is marked, and reset as a step", () => {
    const [mesh, history] = [new THREE.Mesh(), new History()];
    mesh.rotation.x = 0.123;
    Show(Inspector(mesh, { history, only: ["name", "rotation"] }));
    expect(Marked()).toEqual([]);
    Enter(Named("Rotation X"), "45");
    expect(Marked()).toEqual(["Rotation"]);
    Named("Reset Rotation").click();
    expect([mesh.rotation.x, Marked(), history.UndoName]).toEqual([0.123, [], "Reset Rotation"]);
  });

  test("a default comes before that, as the property holds it or as a colour is written", () => {
    const object = { n: 5, at: new THREE.Vector3(1, 1, 1), tint: new THREE.Color(0), glow: new THREE.Color(0) };
    const schema: any = {
      n: { default: 0 },
      at: { default: { x: 0, y: 0, z: 0 } },
      tint: { default: "#ff8800" },
      glow: { default: new THREE.Color(0x336699) },
    };
    Show(Inspector(object, { schema }));
    for (const label of Marked()) Named(`Reset ${label}`).click();
    expect([object.n, object.at.length(), object.tint.getHex(), object.glow.getHex(), Marked()]).toEqual([
      0,
      0,
      0xff8800,
      0x336699,
      [],
    ]);
  });

  test("each of several objects gets its own back, also after another has been shown", () => {
    const objects = [{ n: 1 }, { n: 2 }];
    const root = Show(MultiInspector(objects));
    Enter(Named("N"), "7");
    root.Update(MultiInspector([{ n: 3 }]));
    expect(Marked()).toEqual([]);
    root.Update(MultiInspector(objects));
    Named("Reset N").click();
    expect(objects).toEqual([{ n: 1 }, { n: 2 }]);
  });
});

describe("copy and paste", () => {
  let clipboard = "";
  beforeAll(() =>
    Object.assign(navigator, {
      clipboard: { writeText: async (text: string) => (clipboard = text), readText: async () => clipboard },
    }),
  );
  const Carry = async (from: Element, to: Element) => {
    await ChooseInRowMenu(from, "Copy");
    await ChooseInRowMenu(to, "Paste");
  };

  test("a value goes as it is shown, so a colour goes between forms", async () => {
    const object = {
      a: new THREE.Color(0xff8800),
      b: "rgb(0, 0, 0)",
      at: { x: 1, y: 2, z: 3 },
      to: new THREE.Vector3(),
    };
    const history = new History();
    Show(Inspector(object, { history }));
    await Carry(ColorBox("A"), ColorBox("B"));
    expect([clipboard, object.b]).toEqual(["#ff8800", "rgb(255, 136, 0)"]);
    await Carry(Named("At X"), Named("To X"));
    expect([object.to.toArray(), history.Steps]).toEqual([
      [1, 2, 3],
      ["Paste into B", "Paste into To"],
    ]);
  });

  test("a foldout goes whole, and shares nothing with its original", async () => {
    const object = { a: [{ when: new Date(5), tags: ["x"] }], b: [] as any[] };
    const [history, heard] = [new History(), jest.fn()];
    Show(Inspector(object, { history, onValueChanged: ({ Path }) => heard(Path) }));
    await Carry(Header("A"), Header("B"));
    expect([object.b, object.b[0].tags === object.a[0]!.tags]).toEqual([object.a, false]);
    history.Undo();
    expect([object.b, heard.mock.calls]).toEqual([[], [[["b"]], [["b"]]]]);
  });

  test.each([
    ["N", "abc", '"abc" is not a number.'],
    ["At X", "[1,2,3]", '"[1,2,3]" does not fit here.'],
    ["On", "5", "expected true or false"],
  ])("text that does not fit %s is refused, and nothing changes", async (name, text, message) => {
    const Make = () => ({ n: 1, at: { x: 1, y: 1 }, on: true });
    const object = Make();
    Show(Inspector(object));
    clipboard = text;
    await ChooseInRowMenu(Named(name), "Paste");
    expect([object, Message()]).toEqual([Make(), expect.stringContaining(message)]);
  });
});

test("a search finds rows at any depth, whatever their case and accents, and opens their foldouts", () => {
  const object = { name: "", shadow: { bias: 1, map: { éclat: 1, size: 1 } }, lamps: [{ size: 1, power: 1 }] };
  Show(Inspector(object, { search: true }));
  const Find = (text: string) => (Type(Named("Search"), text), Labels());
  expect([Find("ECLAT"), Find("size"), Find("shadow size"), Find("zzz")]).toEqual([
    ["Éclat"],
    ["Size", "Size"],
    ["Size"],
    [],
  ]);
  expect(document.body.textContent).toContain("Nothing found");
  expect(Find("")).toEqual(["Name", "Bias"]);
});

describe("collections", () => {
  test.each([
    ["an array", () => ["a", "b", "c"]],
    ["a MutableList", () => new MutableList(["a", "b", "c"])],
    ["a Set", () => new Set(["a", "b", "c"])],
  ])("the keys on a grip reorder %s, and the focus goes along", (_, Make) => {
    const [list, history] = [Make(), new History()];
    Show(Inspector({ list }, { history }));
    Press(Named("Reorder List 0"), "End");
    Press(document.activeElement as HTMLElement, "ArrowUp");
    expect([[...list], document.activeElement]).toEqual([["b", "a", "c"], Named("Reorder List 1")]);
    history.Position = 0;
    expect([...list]).toEqual(["a", "b", "c"]);
  });

  test("an item's foldout stays open when the item moves", () => {
    Show(Inspector({ list: [{ a: 1 }, { b: 1 }] }));
    Header("0").click();
    Named("Move List 0 down").click();
    expect([Labels(), Header("1").ariaExpanded]).toEqual([["A"], "true"]);
  });

  test("a set takes a new item, but not one that it has", () => {
    const [tags, history] = [new Set(["a"]), new History()];
    Show(Inspector({ tags }, { history }));
    Type(Named("New item"), "a");
    expect(Named("Add to Tags").disabled).toBe(true);
    Enter(Named("New item"), "b");
    Enter(Named("1"), "a");
    expect([[...tags], Message()]).toEqual([["a", "b"], "The set has that already."]);
    history.Undo();
    expect([...tags]).toEqual(["a"]);
  });

  test("a set of objects takes a copy, and one of choices the next that it lacks", () => {
    const object = { points: new Set([{ n: 1 }]), layers: new Set(["UI"]) };
    Show(Inspector(object, { schema: { layers: { items: { choices: ["UI", "World"] } } } }));
    for (const name of ["Add to Points", "Add to Layers"]) Named(name).click();
    expect([object.points.size, [...object.layers], Named("Add to Layers").disabled]).toEqual([
      2,
      ["UI", "World"],
      true,
    ]);
  });

  test("an item that cannot be copied says what to do", () => {
    class Lamp {}
    Show(Inspector({ lamps: [new Lamp()] }));
    Named("Add to Lamps").click();
    expect(One("[role=alert]").textContent).toContain("A new Lamp cannot be made");
  });
});
