// Evaluating a curve, and dragging one of its keys. Each function checks its result.
import { CurveEditor, CurveField, EvaluateCurve, type ICurve } from "lithium-ts/Fields";
import { Mount, MutableValue } from "lithium-ts/Runtime";
import { CubicInterpolant } from "three";

/** The same numbers in each run. */
function Randoms(count: number, seed: number): Float64Array {
  return Float64Array.from({ length: count }, () => (seed = (seed * 16807) % 2147483647) / 2147483647);
}

/** Keys at uneven times, from 0 to 1. */
function CurveOf(count: number, hasSlopes: boolean): ICurve {
  const [values, slopes] = [Randoms(count, 7), Randoms(count, 11)];
  const times = [0, ...Randoms(count - 2, 48271).sort(), 1];
  const keys = times.map((time, i) =>
    hasSlopes ? { time, value: values[i]!, inSlope: slopes[i], outSlope: slopes[i] } : { time, value: values[i]! },
  );
  return { keys };
}

/** Sets of random times. Each takes about a millisecond, so that most are timed without an interruption. */
const batches = Array.from({ length: 20 }, (_, batch) => Randoms(10_000, 12345 + batch * 7919));
const results = new Float64Array(10_000);

function Ours(curve: ICurve, times: Float64Array): void {
  for (let i = 0; i < times.length; i++) results[i] = EvaluateCurve(curve, times[i]!);
}

function Theirs(interpolant: CubicInterpolant, times: Float64Array): void {
  for (let i = 0; i < times.length; i++) results[i] = interpolant.evaluate(times[i]!)[0]!;
}

function NanosecondsOf(run: () => void): number {
  results.fill(NaN);
  const start = performance.now();
  run();
  const time = performance.now() - start;
  if (!results.every(Number.isFinite)) throw new Error("Wrong result: a value is no number.");
  return (time * 1e6) / results.length;
}

const Median = (numbers: number[]): number => numbers.sort((a, b) => a - b)[numbers.length >> 1]!;

/** The time of one evaluation at a random time: by three.js, and by us. They take turns. */
export function Evaluate(count: number, hasSlopes: boolean): number[] {
  const curve = CurveOf(count, hasSlopes);
  const Column = (name: "time" | "value") => Float32Array.from(curve.keys, (key) => key[name]);
  const interpolant = new CubicInterpolant(Column("time"), Column("value"), 1);
  const samples = batches.map((times) => [
    NanosecondsOf(() => Theirs(interpolant, times)),
    NanosecondsOf(() => Ours(curve, times)),
  ]);
  return [0, 1].map((side) => Median(samples.map((sample) => sample[side]!)));
}

const subjects = [CurveOf(100, true), CurveOf(100, false)];

/** Evaluates curves that exist already, for the suite to watch the heap. Returns how many times. */
export function EvaluateOnly(): number {
  for (const times of batches) for (const curve of subjects) Ours(curve, times);
  return batches.length * subjects.length * results.length;
}

const Frame = () => new Promise(requestAnimationFrame);

/** The mean milliseconds of a step of a drag, with the style and layout that it calls for. */
export async function Drag(count: number, isInPopup: boolean): Promise<number> {
  const steps = 200;
  const source = new MutableValue(CurveOf(count, false));
  const root = Mount((isInPopup ? CurveField : CurveEditor)(source).WithStyle({ width: 600 }), document.body);
  if (isInPopup) document.querySelector("button")!.click();
  for (let frame = 0; frame < 3; frame++) await Frame();

  const plot = document.querySelector<HTMLElement>("[role=application]")!;
  const { left, top } = plot.getBoundingClientRect();
  const marks = [...plot.querySelectorAll("[data-part=keys]")].flatMap((path) => [
    ...path.getAttribute("d")!.matchAll(/M(\S+) (\S+?)l(\S+)/g),
  ]);
  const [, x, y, size] = marks[count >> 1]!.map(Number);
  // It goes round in a circle, and so passes its neighbours where they are close.
  const Send = (type: string, angle: number) => {
    const at = { clientX: left + x! + 20 * Math.sin(angle), clientY: top + y! + size! + 20 - 20 * Math.cos(angle) };
    plot.dispatchEvent(new PointerEvent(type, { ...at, pointerType: "mouse", buttons: 1, bubbles: true }));
  };
  let writes = 0;
  source.Subscribe(() => writes++);
  Send("pointerdown", 0);
  const start = performance.now();
  for (let step = 1; step <= steps; step++) {
    Send("pointermove", step / 5);
    plot.getBoundingClientRect();
  }
  const time = performance.now() - start;
  Send("pointerup", steps / 5);
  root.Dispose();
  // A step that only wavers changes nothing.
  if (writes < 0.95 * steps || source.Value.keys.length !== count) throw new Error(`Wrong result: ${writes} writes.`);
  return time / steps;
}
