import fc from "fast-check";
import { History, Undoable } from "lithium-ts/Editor";
import { Bind, TextField } from "lithium-ts/Fields";
import { Col } from "lithium-ts/Layout";
import { Batch, Derive, MutableDictionary, MutableList, MutableValue, WithState } from "lithium-ts/Runtime";
import { One, Press, Show, Type } from "../Fields/Support";
import { Check, Choice } from "../Properties/Check";

function Followed<T>(initial: T, limit?: number): [MutableValue<T>, History] {
  const [value, history] = [new MutableValue(initial), new History({ limit })];
  history.Follow(value);
  return [value, history];
}

describe("following", () => {
  test("each change of a value is a step, and a new one drops those that were undone", () => {
    const [value, history] = Followed(0);
    value.Value = 1;
    value.Value = 2;
    expect([history.Undo(), value.Value, history.Undo(), value.Value, history.Undo()]).toEqual([
      true,
      1,
      true,
      0,
      false,
    ]);
    expect([history.Redo(), value.Value]).toEqual([true, 1]);
    value.Value = 5;
    expect([history.CanRedo, history.Redo(), history.Steps.length]).toEqual([false, false, 2]);
  });

  test("one batch is one step, and a batch that ends where it began is none", () => {
    const [a, history] = Followed(0);
    const list = new MutableList([1]);
    history.Follow(list);
    Batch(() => (a.Value++, a.Value--));
    expect(history.CanUndo).toBe(false);
    Batch(() => (a.Value++, list.Add(2), list.Move(0, 1)));
    history.Undo();
    expect([a.Value, list.ToArray(), history.CanUndo]).toEqual([0, [1], false]);
  });

  test("what a listener changes in answer is part of the step, and undo keeps the redo", () => {
    const [a, history] = Followed(1);
    const double = new MutableValue(2);
    history.Follow(double);
    a.Subscribe(() => (double.Value = a.Value * 2));
    history.Transaction("Set", () => (a.Value = 5));
    history.Undo();
    expect([a.Value, double.Value, history.Steps, history.CanRedo]).toEqual([1, 2, ["Set"], true]);
  });

  test("Undo in the batch of a change takes that change back", () => {
    const [value, history] = Followed(0);
    value.Value = 1;
    Batch(() => ((value.Value = 2), history.Undo()));
    expect([value.Value, history.CanRedo]).toEqual([1, true]);
  });

  test("a dictionary gets its order back", () => {
    const dictionary = new MutableDictionary(Object.entries({ a: 1, b: 2, c: 3 }));
    const history = new History();
    history.Follow(dictionary, { name: "Keys" });
    dictionary.Remove("a");
    expect(history.UndoName).toBe("Keys");
    history.Undo();
    expect(dictionary.Keys).toEqual(["a", "b", "c"]);
  });

  test("it goes on until each follower has stopped", () => {
    const [value, history] = [new MutableValue(0), new History()];
    const [first, second] = [history.Follow(value), history.Follow(value)];
    first();
    first();
    value.Value = 1;
    second();
    value.Value = 2;
    expect(history.Steps.length).toBe(1);
  });

  test("what cannot be followed is refused", () => {
    expect(() => new History().Follow(Derive(() => 1) as any)).toThrow("writable mutable value");
    expect(() => new History().Follow([] as any)).toThrow("Use Record");
    expect(() => new History({ limit: 0 })).toThrow("limit of 1 or more");
  });
});

describe("transactions", () => {
  test("the outermost names the step, and two in one batch are two steps", () => {
    const [value, history] = Followed(0);
    Batch(() => {
      history.Transaction("Outer", () => history.Transaction("Inner", () => value.Value++));
      history.Transaction("Next", () => value.Value++);
      history.Transaction("Nothing", () => {});
    });
    expect(history.Steps).toEqual(["Outer", "Next"]);
  });

  test("one that throws is taken back, and leaves the one around it and the redo alone", () => {
    const [value, history] = Followed(0);
    const Fail = () =>
      history.Transaction("Bad", () => {
        value.Value = 9;
        throw new Error("No.");
      });
    history.Transaction("Good", () => {
      value.Value = 1;
      expect(Fail).toThrow("No.");
    });
    expect(value.Value).toBe(1);
    history.Undo();
    expect(Fail).toThrow("No.");
    expect([value.Value, history.RedoName]).toEqual([0, "Good"]);
  });

  test("Record covers plain objects, arrays, maps, sets and bindings", () => {
    const Make = () => ({ o: { a: 1, gone: 2 } as any, a: [1, 2], m: new Map([[1, 2]]), s: new Set([1]), n: 1 });
    const [data, history, onRestored] = [Make(), new History(), jest.fn()];
    history.Transaction("Edit", () => {
      for (const target of [data.o, data.a, data.m, data.s, Bind(data, "n")]) history.Record(target, { onRestored });
      Object.assign(data.o, { a: 2, added: 3 });
      delete data.o.gone;
      data.a.pop();
      data.m.set(3, 4);
      data.s.clear();
      data.n = 2;
    });
    history.Undo();
    expect([data, onRestored.mock.calls.length]).toEqual([Make(), 1]);
    history.Redo();
    expect(data).toEqual({
      o: { a: 2, added: 3 },
      a: [1],
      m: new Map([
        [1, 2],
        [3, 4],
      ]),
      s: new Set(),
      n: 2,
    });
  });

  test("undo leaves alone the properties that its step did not change", () => {
    const [data, history] = [{ a: 1, b: 1 }, new History()];
    history.Transaction("A", () => (history.Record(data), (data.a = 2)));
    data.b = 7;
    history.Undo();
    expect(data).toEqual({ a: 1, b: 7 });
  });

  test("changes of your own are undone in reverse, among the others", () => {
    const [value, history] = Followed(0);
    const seen: number[] = [];
    history.Transaction("Edit", () => {
      value.Value = 1;
      history.Add({ Undo: () => seen.push(value.Value), Redo: () => seen.push(-value.Value) });
      value.Value = 2;
    });
    history.Undo();
    history.Redo();
    expect([seen, value.Value]).toEqual([[1, -1], 2]);
  });

  test("those with one mergeKey are one step", () => {
    const [value, history] = Followed(0);
    for (const mergeKey of ["a", "a", "b", "a"]) history.Transaction(mergeKey, () => value.Value++, { mergeKey });
    expect(history.Steps).toEqual(["a", "b", "a"]);
  });

  test("Begin spans updates, and Cancel brings back the value and the redo", () => {
    const [value, history] = Followed(0);
    const drag = history.Begin("Drag");
    for (let i = 0; i < 5; i++) value.Value++;
    drag.Commit();
    drag.Cancel();
    expect([history.Steps, value.Value]).toEqual([["Drag"], 5]);
    history.Undo();
    const second = history.Begin();
    value.Value = 3;
    expect(history.CanRedo).toBe(false);
    second.Cancel();
    expect([value.Value, history.RedoName, history.IsDirty]).toEqual([0, "Drag", false]);
  });

  test("calls in the wrong place say so", () => {
    const history = new History();
    expect(() => history.Record({})).toThrow("outside a transaction");
    expect(() => history.Transaction("", () => (history.Add({ Undo() {}, Redo() {} }), history.Undo()))).toThrow(
      "Undo was used in the middle of a step",
    );
  });
});

describe("state", () => {
  test("the limit drops the oldest steps, and the start is then out of reach", () => {
    const [value, history] = Followed(0, 3);
    for (let i = 0; i < 10; i++) value.Value++;
    expect([history.Steps.length, history.Position]).toEqual([3, 3]);
    history.Position = 0;
    expect([value.Value, history.IsDirty]).toEqual([7, true]);
  });

  test("IsDirty compares with the saved step, and Clear keeps its answer", () => {
    const [value, history] = Followed(0);
    value.Value = 1;
    history.MarkSaved();
    const Dirty = (action: () => unknown) => (action(), history.IsDirty);
    const actions = [() => history.Undo(), () => history.Redo(), () => history.Clear(), () => value.Value++];
    expect(actions.map(Dirty)).toEqual([true, false, false, true]);
  });

  test("a body that reads it renders once for a whole drag", () => {
    const [value, history] = Followed(0, 2);
    const seen: string[] = [];
    Show(WithState(() => void seen.push(`${history.CanUndo} ${history.CanRedo} ${history.UndoName}`)));
    for (const name of ["A", "B", "C"]) {
      const drag = history.Begin(name);
      for (let i = 0; i < 5; i++) value.Value++;
      drag.Commit();
    }
    history.Undo();
    expect(seen).toEqual(["false false undefined", "true false A", "true false B", "true false C", "true true B"]);
  });
});

test("Undoable makes a spell of typing one step, and takes the keys once it has ended", () => {
  const [name, history] = Followed("");
  Show(Col(TextField(name)).Manipulate(Undoable(history)));
  for (const text of ["a", "ab", "abc"]) Type(One(), text);
  expect(Press(One(), "z", { ctrlKey: true })).toBe(false);
  Press(One(), "Enter");
  Type(One(), "abcd");
  Press(One(), "Enter");
  expect(history.Steps.length).toBe(2);
  Press(One(), "z", { ctrlKey: true });
  Press(One(), "z", { ctrlKey: true });
  expect(One().value).toBe("");
  Press(One(), "y", { ctrlKey: true });
  Press(One(), "Z", { ctrlKey: true, shiftKey: true });
  expect(name.Value).toBe("abcd");
});

test("after any edits, each undo and redo gives the state of that time, back to the start and on to the end", () => {
  const edit = fc.tuple(fc.nat(10), Choice, Choice);
  const how = fc.constantFrom("batch", "transaction", "gesture", "cancel", "throw", "undo", "redo");
  Check(
    300,
    fc.property(fc.array(fc.tuple(how, fc.array(edit, { maxLength: 5 })), { maxLength: 25 }), (steps) => {
      const [value, history] = Followed(0);
      const [list, dictionary] = [new MutableList([1, 2, 3]), new MutableDictionary<number, number>()];
      const plain = [0];
      history.Follow(list);
      history.Follow(dictionary);
      const State = () => JSON.stringify([value.Value, [...list], [...dictionary], plain]);
      const Apply = ([sort, a, b]: number[] & [number, number, number]) =>
        [
          () => (value.Value = a % 4),
          () => list.Insert(a % (list.Count + 1), b % 4),
          () => list.Count && list.RemoveAt(a % list.Count),
          () => list.Count && list.Move(a % list.Count, b % list.Count),
          () => list.Count && list.Set(a % list.Count, b % 4),
          () => list.Sort(),
          () => list.Clear(),
          () => dictionary.Set(a % 4, b % 4),
          () => dictionary.Set(b % 4, a % 4),
          () => dictionary.Remove(a % 4),
          () => history.Transaction("", () => (history.Record(plain), plain.splice(a % 3, b % 2, a % 4))),
        ][sort]!();

      const states = [State()];
      for (const [how, edits] of steps) {
        const [before, ApplyAll] = [State(), () => edits.forEach(Apply)];
        if (how === "batch") Batch(() => edits.filter(([sort]) => sort < 10).forEach(Apply));
        else if (how === "transaction") history.Transaction("", ApplyAll);
        else if (how === "undo") history.Undo();
        else if (how === "redo") history.Redo();
        else if (how === "throw") expect(() => history.Transaction("", () => (ApplyAll(), JSON.parse("")))).toThrow();
        else {
          const gesture = history.Begin();
          ApplyAll();
          gesture[how === "cancel" ? "Cancel" : "Commit"]();
        }
        if (how === "cancel" || how === "throw") expect(State()).toBe(before);
        else if (how === "undo" || how === "redo") expect(State()).toBe(states[history.Position]);
        else if (State() !== before || !history.CanRedo) states.splice(history.Position, Infinity, State());
        expect(history.Steps.length).toBe(states.length - 1);
      }
      while (history.Undo()) expect(State()).toBe(states[history.Position]);
      expect(State()).toBe(states[0]);
      while (history.Redo()) expect(State()).toBe(states[history.Position]);
      expect(State()).toBe(states.at(-1));
    }),
  );
});
