import {
  Batch,
  Derive,
  MutableValue,
  Track,
  Untracked,
  Use,
  ValueReference,
  WithState,
  type IMutableValue,
} from "lithium-ts/Runtime";
import { Show } from "../Support";

describe("MutableValue", () => {
  test("ignores an equal primitive, and takes any object as a change", () => {
    const object = {};
    const value = new MutableValue<unknown>(1);
    const listener = jest.fn();
    value.Subscribe(listener);
    const calls = [1, NaN, NaN, null, null, object, object].map((next) => {
      value.Value = next;
      return listener.mock.calls.length;
    });
    expect(calls).toEqual([0, 1, 1, 2, 2, 3, 4]);
  });

  test("shows an edit in place after NotifyChanged", () => {
    const value = new MutableValue({ name: "a" });
    const view = Show(WithState(() => value.Value.name));
    value.Value.name = "b";
    value.NotifyChanged();
    expect(view.Text()).toBe("b");
  });

  test("wakes a reader of Is only when its answer changes", () => {
    const keys = [1, 2, undefined, NaN];
    const value = new MutableValue<number | undefined>(1);
    const runs: unknown[] = [];
    const view = Show(keys.map((key) => WithState(() => (runs.push(key), +value.Is(key)))));
    const Change = (next?: number) => ((runs.length = 0), (value.Value = next), [new Set(runs), view.Text()]);
    expect(Change(undefined)).toEqual([new Set([1, undefined]), "0010"]);
    expect(Change(NaN)).toEqual([new Set([undefined, NaN]), "0001"]);
    expect(Change(7)).toEqual([new Set([NaN]), "0000"]);
    expect(Change(8)).toEqual([new Set(), "0000"]);
  });

  test("does not wake a reader of Is when the same object is assigned", () => {
    const object = {};
    const value = new MutableValue(object);
    const body = jest.fn(() => value.Is(object));
    Show(WithState(body));
    value.Value = object;
    expect(body).toHaveBeenCalledTimes(1);
  });

  test("is not followed where it is read untracked", () => {
    const value = new MutableValue(0);
    const view = Show(WithState(() => Untracked(() => value.Value)));
    value.Value++;
    expect(view.Text()).toBe("0");
  });
});

test("a ValueReference is untracked, and tells subscribers only through NotifyChanged", () => {
  const reference = new ValueReference(0);
  const listener = jest.fn();
  reference.Subscribe(listener);
  const view = Show(WithState(() => reference.Value));
  reference.Value++;
  expect(listener).not.toHaveBeenCalled();
  reference.NotifyChanged();
  expect([listener.mock.calls.length, view.Text()]).toEqual([1, "0"]);
});

describe("a subscriber", () => {
  test("hears once per batch, at its end", () => {
    const value = new MutableValue(0);
    const seen: number[] = [];
    value.Subscribe(() => seen.push(value.Value));
    Batch(() => [value.Value++, value.Value++]);
    expect(seen).toEqual([2]);
  });

  test("hears nothing once stopped, even of a change made before", () => {
    const value = new MutableValue(0);
    const listener = jest.fn();
    const stop = value.Subscribe(listener);
    Batch(() => [value.Value++, stop(), stop()]);
    value.Value++;
    expect(listener).not.toHaveBeenCalled();
  });

  test("that throws keeps no other from hearing, nor the DOM from following", () => {
    const value = new MutableValue(0);
    const listener = jest.fn();
    value.Subscribe(() => {
      throw new Error("Deaf");
    });
    value.Subscribe(listener);
    const view = Show(WithState(() => value.Value));
    expect(() => value.Value++).toThrow("Deaf");
    expect([listener.mock.calls.length, view.Text()]).toEqual([1, "1"]);
  });
});

describe("Derive", () => {
  test("computes only when read, and only after a change", () => {
    const value = new MutableValue(1);
    const compute = jest.fn(() => value.Value * 2);
    const double = Derive(compute);
    value.Value = 2;
    expect(compute).not.toHaveBeenCalled();
    expect([double.Value, double.Value]).toEqual([4, 4]);
    new MutableValue(0).Value++;
    expect(double.Value).toBe(4);
    value.Value = 3;
    expect(compute).toHaveBeenCalledTimes(1);
  });

  test("never shows a half-updated mix", () => {
    const value = new MutableValue(1);
    const [left, right] = [Derive(() => value.Value), Derive(() => -value.Value)];
    const seen: number[][] = [];
    Derive(() => seen.push([left.Value, right.Value])).Subscribe(() => {});
    value.Value = 2;
    expect(seen.flat()).toEqual([1, -1, 2, -2]);
  });

  test("is not computed for a branch that is about to go", () => {
    const user = new MutableValue<{ name: string } | null>({ name: "a" });
    const compute = jest.fn(() => user.Value!.name);
    const name = Derive(compute);
    const view = Show(WithState(() => user.Value && WithState(() => name.Value)));
    user.Value = null;
    expect([view.Text(), compute.mock.calls.length]).toEqual(["", 1]);
  });

  test("throws to its reader, and recovers at the next change", () => {
    const text = new MutableValue("1");
    const parsed = Derive(() => JSON.parse(text.Value));
    const view = Show(WithState(() => parsed.Value));
    expect(() => (text.Value = "{")).toThrow(SyntaxError);
    text.Value = "2";
    expect(view.Text()).toBe("2");
  });

  test("keeps an error as it keeps a value, until something that it read changes", () => {
    const [isBroken, other] = [new MutableValue(false), new MutableValue(0)];
    const compute = jest.fn(() => (isBroken.Value ? JSON.parse("{") : other.Value));
    const derived = Derive(compute);
    derived.Value;
    Batch(() => [(isBroken.Value = true), other.Value++]);
    expect(() => derived.Value).toThrow(SyntaxError);
    new MutableValue(0).Value++;
    expect(() => derived.Value).toThrow(SyntaxError);
    expect(compute).toHaveBeenCalledTimes(2);
  });

  test("cannot be assigned, nor read itself", () => {
    const loop: { Value: number } = Derive(() => loop.Value);
    expect(() => (loop.Value = 1)).toThrow(/read-only/);
    expect(() => loop.Value).toThrow(/itself/);
  });
});

describe("a user's own IMutableValue", () => {
  class Clock implements IMutableValue {
    readonly listeners = new Set<() => void>();
    readonly Dispose = jest.fn();
    #time = 0;

    get Time(): number {
      Track(this);
      return this.#time;
    }

    Tick(): void {
      this.#time++;
      for (const listener of [...this.listeners]) listener();
    }

    Subscribe(listener: () => void): () => void {
      this.listeners.add(listener);
      return () => void this.listeners.delete(listener);
    }
  }

  test("is followed while it is read, and let go afterwards", () => {
    const clock = new Clock();
    const later = Derive(() => clock.Time + 1);
    const view = Show([WithState(() => clock.Time), WithState(() => later.Value)]);
    clock.Tick();
    expect(view.Text()).toBe("12");
    view.Dispose();
    expect(clock.listeners.size).toBe(0);
    expect(clock.Dispose).not.toHaveBeenCalled();
    clock.Tick();
    expect(later.Value).toBe(3);
  });

  test("is made once by Use, and disposed with its component", () => {
    const clock = new Clock();
    const factory = jest.fn(() => clock);
    const view = Show(WithState(() => Use(factory).Time));
    clock.Tick();
    expect(view.Text()).toBe("1");
    view.Dispose();
    expect([factory.mock.calls.length, clock.Dispose.mock.calls.length, clock.listeners.size]).toEqual([1, 1, 0]);
  });

  test("runs its readers once when a change reaches two of them", () => {
    const clock = new Clock();
    const child = jest.fn(() => clock.Time);
    Show(WithState(() => [clock.Time, WithState(child)]));
    clock.Tick();
    expect(child).toHaveBeenCalledTimes(2);
  });
});
