import { Element } from "lithium-ts/Common";
import { Mount, MutableValue, WithState, type Child, type IMountOptions, type IRoot } from "lithium-ts/Runtime";
import { WhileSeen } from "lithium-ts/Utils";

const roots: IRoot[] = [];
const Show = (child: Child, options?: IMountOptions) => void roots.push(Mount(child, document.body, options));
const Ticking = (...args: Parameters<typeof WhileSeen>) => Element("p").Manipulate(WhileSeen(...args));

function SetPageHidden(isHidden: boolean): void {
  jest.spyOn(document, "hidden", "get").mockReturnValue(isHidden);
  document.dispatchEvent(new Event("visibilitychange"));
}

beforeEach(() => jest.useFakeTimers());
afterEach(() => {
  for (const root of roots.splice(0)) root.Dispose();
  jest.restoreAllMocks();
  jest.useRealTimers();
});

test("hundreds of elements share one timer for each interval, whose ticks are one update", () => {
  const count = new MutableValue(0);
  const render = jest.fn(() => count.Value);
  const rows = Array.from({ length: 300 }, () => Ticking(() => count.Value++));
  const slow = Ticking(() => {}, { interval: 500 });
  Show(Element("div", WithState(render), slow, ...rows));
  jest.advanceTimersByTime(100);
  expect([count.Value, render.mock.calls.length, jest.getTimerCount()]).toEqual([300, 2, 2]);
  roots[0]!.Update(null);
  expect(jest.getTimerCount()).toBe(0);
});

test("a hidden page has no timer, and gets one tick as it comes back", () => {
  const [tick, onSeenChanged] = [jest.fn(), jest.fn()];
  Show(Ticking(tick, { onSeenChanged }));
  SetPageHidden(true);
  expect(jest.getTimerCount()).toBe(0);
  SetPageHidden(false);
  expect([tick.mock.calls.length, onSeenChanged.mock.calls]).toEqual([1, [[false], [true]]]);
});

test("an interval of 0 never ticks", () => {
  const tick = jest.fn();
  Show(Ticking(tick, { interval: 0 }));
  SetPageHidden(true);
  SetPageHidden(false);
  expect([tick.mock.calls.length, jest.getTimerCount()]).toEqual([0, 0]);
});

test("with no layout, an element inside a hidden one is not ticked", () => {
  const tick = jest.fn();
  Show(Element("section", { hidden: true }, Ticking(tick)));
  jest.advanceTimersByTime(1000);
  expect(tick).not.toHaveBeenCalled();
  document.querySelector("section")!.hidden = false;
  jest.advanceTimersByTime(100);
  expect(tick).toHaveBeenCalledTimes(1);
});

test("a tick that throws is reported, and the others still run", () => {
  const [tick, onError] = [jest.fn(), jest.fn()];
  const Throw = () => {
    throw new Error("Broken");
  };
  Show(Ticking(Throw), { onError });
  Show(Ticking(Throw));
  Show(Ticking(tick));
  expect(() => jest.advanceTimersByTime(100)).toThrow("Broken");
  expect([tick.mock.calls.length, onError.mock.calls.length]).toEqual([1, 1]);
});

test("an element ticks though an earlier one was left on other timers", () => {
  Show(Ticking(() => {}));
  jest.useRealTimers();
  jest.useFakeTimers();
  const tick = jest.fn();
  Show(Ticking(tick));
  jest.advanceTimersByTime(200);
  expect(tick).toHaveBeenCalledTimes(2);
});
