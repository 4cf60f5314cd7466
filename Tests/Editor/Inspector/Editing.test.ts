import { History, Inspector, MultiInspector } from "lithium-ts/Editor";
import { Derive, MutableDictionary, MutableList, MutableValue } from "lithium-ts/Runtime";
import { All, Click, Enter, Labels, Message, Named, One, Press, Show, Type } from "./Support";

describe("undo", () => {
  test("a spell of typing is one named step, and one that Escape ends is none", () => {
    const [object, history] = [{ name: "a", at: new MutableValue({ x: 1, y: 1 }) }, new History()];
    Show(Inspector(object, { history }));
    for (const text of ["ab", "abc"]) Type(Named("Name"), text);
    Press(Named("Name"), "Enter");
    Type(Named("Name"), "oops");
    Press(Named("Name"), "Escape");
    Enter(Named("At X"), "2");
    expect(history.Steps).toEqual(["Change Name", "Change At"]);
    Press(Named("Name"), "z", { ctrlKey: true });
    Press(Named("Name"), "z", { ctrlKey: true });
    expect([Named("Name").value, object.name, Named("At X").value]).toEqual(["a", "a", "1"]);
  });

  test("a value that the history also follows is recorded once", () => {
    const [value, history] = [new MutableValue(1), new History()];
    history.Follow(value);
    Show(Inspector({ value }, { history }));
    Enter(Named("Value"), "2");
    expect(history.Steps).toEqual(["Change Value"]);
  });

  test("onValueChanged, and the mutable value around a property, hear a write, its undo and its redo", () => {
    const [object, history] = [{ settings: new MutableValue({ list: [1] }) }, new History()];
    const heard: unknown[] = [];
    object.settings.Subscribe(() => heard.push("box"));
    const schema = { settings: { properties: { list: { initiallyOpen: true } } } };
    Show(
      Inspector(object, { history, schema, onValueChanged: ({ Path, Value }) => heard.push([...Path, Value].join()) }),
    );
    Enter(Named("0"), "2");
    history.Undo();
    history.Redo();
    expect(heard).toEqual(["settings,list,0,2", "box", "settings,list,0,1", "box", "settings,list,0,2", "box"]);
  });
});

test("a button may itself undo, and onValueChanged may save", () => {
  const history = new History();
  const object = { n: 1, undo: () => history.Undo() };
  Show(Inspector(object, { history, onValueChanged: ({ Value }) => Value === 2 && history.MarkSaved() }));
  Enter(Named("N"), "2");
  expect(history.IsDirty).toBe(false);
  Enter(Named("N"), "3");
  Click("Undo");
  expect([object.n, history.CanRedo, Message()]).toEqual([2, true, undefined]);
});

test("an async function's work and failure show when it ends", async () => {
  const object = {
    n: 1,
    async load() {
      await null;
      this.n = 2;
      throw new Error("Offline");
    },
  };
  Show(Inspector(object));
  Click("Load");
  await new Promise((done) => setTimeout(done));
  expect([Named("N").value, Message()]).toEqual(["2", "Offline"]);
});

test("a computed vector is read-only", () => {
  Show(
    Inspector({
      derived: Derive(() => ({ x: 1, y: 1 })),
      get fresh() {
        return { x: 1, y: 1 };
      },
    }),
  );
  expect([Named("Derived X").readOnly, Named("Fresh X").readOnly]).toEqual([true, true]);
});

test("a vector is edited in place in a property, and replaced where its holder must hear", () => {
  class Vector {
    isVector = true;
    x = 0;
    y = 0;
  }
  const Origin = { x: 0, y: 0 };
  let kept = Origin;
  const object = {
    own: new Vector(),
    boxed: new MutableValue(Origin),
    get copied() {
      return { ...kept };
    },
    set copied(value) {
      kept = value;
    },
  };
  const { own } = object;
  Show(Inspector(object));
  for (const name of ["Own X", "Boxed X", "Copied X"]) Enter(Named(name), "5");
  expect([own.x, object.boxed.Value.x, kept.x, Origin.x]).toEqual([5, 5, 5, 0]);
});

test("pending text goes to the object that it was typed for", () => {
  const [a, b] = [{ n: 1 }, { n: 1 }];
  const root = Show(Inspector(a));
  Type(Named("N"), "5");
  root.Update(Inspector(b));
  expect([a.n, b.n, Named("N").value]).toEqual([5, 1, "1"]);
});

describe("collections", () => {
  test.each([
    ["an array", () => [1, 2, 3]],
    ["a MutableList", () => new MutableList([1, 2, 3])],
  ])("%s is added to, reordered and removed from, and all is undone", (_, Make) => {
    const [object, history] = [{ list: Make() }, new History()];
    const Shown = () => All("input").map((input) => +input.value);
    Show(Inspector(object, { history }));
    for (const name of ["Add to List", "Remove List 1", "Move List 0 down"]) Named(name).click();
    expect(document.activeElement).toBe(Named("Move List 1 down"));
    expect([[...object.list], Shown()]).toEqual([
      [3, 1, 3],
      [3, 1, 3],
    ]);
    expect(history.Steps).toEqual(["Add to List", "Remove from List", "Reorder List"]);
    history.Position = 0;
    expect(Shown()).toEqual([1, 2, 3]);
  });

  test("a new item is a copy of the last, also once the list is empty, or else the schema's", () => {
    const object = { points: [{ tags: ["a"] }], names: [] as string[], unknown: [] };
    const [first] = object.points;
    Show(Inspector(object, { schema: { names: { newItem: "new" } } }));
    for (const name of ["Remove Points 0", "Add to Points", "Add to Names"]) Named(name).click();
    expect(object).toEqual({ points: [first], names: ["new"], unknown: [] });
    expect([object.points[0]!.tags === first!.tags, Named("Add to Unknown").disabled]).toEqual([false, true]);
  });

  test.each([
    ["a Map", () => new Map([["a", 1]])],
    ["a MutableDictionary", () => new MutableDictionary([["a", 1]])],
  ])("%s takes a new key, but not one that it has", (_, Make) => {
    const [object, history] = [{ map: Make() }, new History()];
    Show(Inspector(object, { history }));
    Type(Named("New key"), "a");
    expect(Named("Add to Map").disabled).toBe(true);
    Enter(Named("New key"), "b");
    Enter(Named("b"), "2");
    Named("Remove Map a").click();
    expect([...object.map]).toEqual([["b", 2]]);
    history.Position = 0;
    expect([[...object.map], Labels()]).toEqual([[["a", 1]], ["a"]]);
  });

  test("a typed array, and a fixed one, keep their length", () => {
    const object = { floats: new Float32Array(1), pair: [1] };
    Show(Inspector(object, { schema: { pair: { fixed: true } } }));
    Enter(One(), "0.5");
    expect([object.floats[0], All("[data-item] button")]).toEqual([0.5, []]);
  });
});

describe("several objects", () => {
  const Make = () => [
    { same: 1, name: "a", isOn: true, at: { x: 1, y: 5 }, odd: 1 as unknown, own: 1 },
    { same: 1, name: "b", isOn: false, at: { x: 2, y: 6 }, odd: "1" },
  ];

  test("they show what they share, with a dash where they differ", () => {
    Show(MultiInspector(Make()));
    expect(Labels()).toEqual(["Same", "Name", "Is on", "At", "Odd"]);
    expect([Named("Same").value, Named("Name").value, Named("Is on").indeterminate]).toEqual(["1", "", true]);
    expect(Named("Odd").textContent).toBe(Named("Name").placeholder);
  });

  test("an edit sets them all, in the edited component only, and undo gives each its own back", () => {
    const [objects, history] = [Make(), new History()];
    Show(MultiInspector(objects, { history }));
    Enter(Named("At X"), "1");
    Enter(Named("Name"), "a");
    expect(objects.map(({ name, at }) => [name, at.x, at.y])).toEqual([
      ["a", 1, 5],
      ["a", 1, 6],
    ]);
    expect(history.Steps).toHaveLength(2);
    history.Position = 0;
    expect(objects).toEqual(Make());
  });

  test("if one refuses a value, none takes it", () => {
    const objects = [
      { n: 1 },
      {
        get n() {
          return 1;
        },
        set n(_) {
          throw new Error("No.");
        },
      },
    ];
    Show(MultiInspector(objects));
    Enter(Named("N"), "2");
    expect([objects[0]!.n, Message()]).toEqual([1, "No."]);
  });

  test("a list that they share is added to once", () => {
    const list = [1];
    Show(MultiInspector([{ list }, { list }]));
    Named("Add to List").click();
    expect(list).toEqual([1, 1]);
  });
});
