import { Bind, Monitor } from "lithium-ts/Fields";
import { Derive, MutableValue } from "lithium-ts/Runtime";
import { One, Show } from "./Support";

beforeEach(() => jest.useFakeTimers());
afterEach(() => jest.useRealTimers());

const Text = () => One("output").textContent;

test("a tracked value shows at once, with no timer", () => {
  const count = new MutableValue(1);
  Show(
    Monitor(
      Derive(() => count.Value * 2),
      { unit: "ms", format: (n) => n.toFixed(1) },
    ),
  );
  count.Value = 4;
  expect([Text(), jest.getTimerCount()]).toEqual(["8.0 ms", 0]);
});

test("a function and a bound property are polled until the monitor goes", () => {
  const stats = { rate: 1 };
  const root = Show([Monitor(() => stats.rate).Id(0), Monitor(Bind(stats, "rate"))]);
  stats.rate = 2;
  jest.advanceTimersByTime(100);
  expect(document.body.textContent).toBe("22");
  root.Update(null);
  expect(jest.getTimerCount()).toBe(0);
});

test("a graph keeps its latest samples, and leaves a gap for what is no number", () => {
  let value = 0;
  Show(Monitor(() => value, { graph: true, samples: 4, min: 0, max: 10, interval: 5 }));
  for (value of [3, 0, 5, NaN, 20]) jest.advanceTimersByTime(5);
  expect(One("path").getAttribute("d")).toBe("M0 1.000L1 0.500M3 0.000");
});

test("nothing is read while the page is hidden", () => {
  const count = new MutableValue(1);
  const read = jest.fn(() => count.Value);
  Show(Monitor(read));
  const hidden = jest.spyOn(document, "hidden", "get").mockReturnValue(true);
  document.dispatchEvent(new Event("visibilitychange"));
  read.mockClear();
  count.Value = 2;
  jest.advanceTimersByTime(1000);
  expect(read).not.toHaveBeenCalled();
  hidden.mockRestore();
  document.dispatchEvent(new Event("visibilitychange"));
  expect(Text()).toBe("2");
});

const cycle: any = {};
cycle.self = cycle;

test.each([
  [{ x: 1 }, '{"x":1}'],
  [null, "null"],
  ["<b>", "<b>"],
  [cycle, "{…}"],
  [Object.create(null), "{}"],
])("%p is shown as %s", (value, text) => {
  Show(Monitor({ value }));
  expect(Text()).toBe(text);
});
