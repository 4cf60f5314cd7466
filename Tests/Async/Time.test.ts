import { Debounced, Delay, Interval, OnFrame, Transition } from "lithium-ts/Async";
import { MutableValue, WithState } from "lithium-ts/Runtime";
import { RenderToString } from "lithium-ts/Server";
import { Show } from "../Support";

beforeEach(() => jest.useFakeTimers());
afterEach(() => {
  jest.useRealTimers();
  Reflect.deleteProperty(window, "matchMedia");
});

const Pass = (ms: number) => jest.advanceTimersByTime(ms);
function Frames(count: number): void {
  while (count--) jest.advanceTimersToNextFrame();
}

describe("Delay and Interval", () => {
  test("a delay runs the latest callback once, and a render does not put it off", () => {
    const heard: string[] = [];
    const Panel = (name: string) => WithState(() => void Delay(() => heard.push(name), 100));
    const view = Show(Panel("a"));
    Pass(99);
    view.Update(Panel("b"));
    expect(heard).toEqual([]);
    Pass(1);
    expect(heard).toEqual(["b"]);
    view.Update(Panel("c"));
    Pass(1000);
    expect(heard).toEqual(["b"]);
  });

  test("a delay starts over when a dependency changes", () => {
    const [callback, edits] = [jest.fn(), new MutableValue(0)];
    Show(WithState(() => void Delay(callback, 100, edits)));
    Pass(60);
    edits.Value++;
    Pass(99);
    expect(callback).not.toHaveBeenCalled();
    Pass(1);
    expect(callback).toHaveBeenCalledTimes(1);
  });

  test("an endless delay does not overflow into none", () => {
    const callback = jest.fn();
    Show(WithState(() => void Delay(callback, Infinity)));
    Pass(1e9);
    expect(callback).not.toHaveBeenCalled();
  });

  test("an interval repeats, pauses with no callback, and takes a new period", () => {
    const tick = jest.fn();
    const Panel = (isOn: boolean, ms: number) => WithState(() => void Interval(isOn && tick, ms));
    const view = Show(Panel(true, 100));
    Pass(350);
    view.Update(Panel(false, 100));
    expect([tick.mock.calls.length, jest.getTimerCount()]).toEqual([3, 0]);
    view.Update(Panel(true, 10));
    Pass(50);
    expect(tick).toHaveBeenCalledTimes(8);
  });

  test("a callback is one batch, and its error goes to onError without stopping the timer", () => {
    const [count, onError] = [new MutableValue(0), jest.fn()];
    const seen: number[] = [];
    const Tick = () => {
      count.Value++;
      count.Value++;
      throw new Error("tick");
    };
    Show(
      WithState(() => void (Interval(Tick, 10), seen.push(count.Value))),
      { onError },
    );
    Pass(20);
    expect([seen, onError.mock.calls.length]).toEqual([[0, 2, 4], 2]);
  });

  test("arguments the wrong way round are refused", () => {
    expect(() => Show(WithState(() => void Delay(5 as never, (() => {}) as never)))).toThrow(
      "Delay takes its callback first",
    );
  });
});

describe("Debounced", () => {
  const Panel = (text: string) => WithState(() => Debounced(text, 100));

  test("gives the first value at once, and a later one when it has stood still", () => {
    const view = Show(Panel("a"));
    expect(jest.getTimerCount()).toBe(0);
    for (const text of ["ab", "abc"]) {
      view.Update(Panel(text));
      Pass(99);
      expect(view.Text()).toBe("a");
    }
    Pass(1);
    expect([view.Text(), jest.getTimerCount()]).toEqual(["abc", 0]);
  });

  test("drops a change that is taken back", () => {
    const view = Show(Panel("a"));
    view.Update(Panel("b"));
    view.Update(Panel("a"));
    expect(jest.getTimerCount()).toBe(0);
  });
});

describe("OnFrame", () => {
  test("hears the time since its last frame, and not that of a pause", () => {
    const deltas: number[] = [];
    const Panel = (isOn: boolean) => WithState(() => void OnFrame(isOn && ((delta) => deltas.push(delta))));
    const view = Show(Panel(true));
    Frames(3);
    view.Update(Panel(false));
    expect(jest.getTimerCount()).toBe(0);
    Pass(1000);
    view.Update(Panel(true));
    Frames(2);
    expect(deltas).toEqual([0, 16, 16, 0, 16]);
  });

  test("all callbacks share one request and one batch", () => {
    const count = new MutableValue(0);
    const seen: number[] = [];
    for (let i = 0; i < 3; i++) Show(WithState(() => void OnFrame(() => count.Value++)));
    Show(WithState(() => void seen.push(count.Value)));
    Frames(2);
    expect([seen, jest.getTimerCount()]).toEqual([[0, 3, 6], 1]);
  });

  test("one that throws costs no other its frame, and one that is removed in the frame does not run", () => {
    const [removed, last] = [jest.fn(), jest.fn()];
    const Spoil = () => {
      doomed.Dispose();
      throw new Error("frame");
    };
    const first = Show(WithState(() => void OnFrame(Spoil)));
    const doomed = Show(WithState(() => void OnFrame(removed)));
    Show(WithState(() => void OnFrame(last)));
    expect(() => Frames(1)).toThrow("frame");
    first.Dispose();
    Frames(1);
    expect([removed.mock.calls.length, last.mock.calls.length]).toEqual([0, 2]);
  });
});

describe("Transition", () => {
  const Panel = (target: number, ms = 160) => WithState(() => Transition(target, ms, { easing: (time) => time }));

  test("glides to exactly its target, and then the loop is idle", () => {
    const view = Show(Panel(0));
    expect(jest.getTimerCount()).toBe(0);
    view.Update(Panel(100));
    expect(view.Text()).toBe("0");
    Frames(6);
    expect(view.Text()).toBe("50");
    Frames(5);
    expect([view.Text(), jest.getTimerCount()]).toEqual(["100", 0]);
  });

  test("turns round from where it is", () => {
    const view = Show(Panel(0));
    view.Update(Panel(100));
    Frames(6);
    view.Update(Panel(0));
    expect(view.Text()).toBe("50");
    Frames(5);
    expect(view.Text()).toBe("25");
  });

  test("follows a target that changes in every frame", () => {
    const view = Show(Panel(0));
    for (let i = 1; i <= 20; i++) {
      view.Update(Panel(100 + i));
      Frames(1);
    }
    expect(Number(view.Text())).toBeGreaterThan(90);
  });

  test("by default starts fast, and leaves the loop though its easing arrives early", () => {
    const Both = (target: number) =>
      WithState(() => [Transition(target, 160), " ", Transition(target, 320, { easing: () => 1 })]);
    const view = Show(Both(0));
    view.Update(Both(8));
    Frames(6);
    expect(view.Text()).toBe("7 8");
    Frames(15);
    expect(jest.getTimerCount()).toBe(0);
  });

  test("jumps with no time, to and from what is no number, and under reduced motion", () => {
    const view = Show(Panel(0));
    const After = (target: number, ms?: number) => (view.Update(Panel(target, ms)), view.Text());
    expect([After(1, 0), After(NaN), After(2), After(Infinity), After(3)]).toEqual(["1", "NaN", "2", "Infinity", "3"]);
    window.matchMedia = (query) => ({ matches: query.includes("reduce") }) as MediaQueryList;
    expect([After(4), jest.getTimerCount()]).toEqual(["4", 0]);
  });
});

test("each stops with its component, and none starts on a server", () => {
  const Panel = (value: number) =>
    WithState(() => {
      Delay(() => {}, 10);
      Interval(() => {}, 10);
      OnFrame(() => {});
      return [Debounced(value, 10), Transition(value, 10)];
    });
  expect([RenderToString(Panel(1)), jest.getTimerCount()]).toEqual(["11", 0]);
  const view = Show(Panel(1));
  view.Update(Panel(2));
  expect(jest.getTimerCount()).toBe(4);
  view.Dispose();
  expect(jest.getTimerCount()).toBe(0);
});
