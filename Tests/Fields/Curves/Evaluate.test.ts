/** @jest-environment node */
import fc from "fast-check";
import { EvaluateCurve, SampleCurve, type ICurve, type ICurveKey } from "lithium-ts/Fields";
import { GLTFLoader } from "three/addons/loaders/GLTFLoader.js";
import { Check } from "../../Properties/Check";
import { Curve } from "./Curve";

const At = (curve: ICurve, ...times: number[]) => times.map((time) => +EvaluateCurve(curve, time).toFixed(9));

const Eighths = (min: number, max: number) => fc.integer({ min: min * 8, max: max * 8 }).map((count) => count / 8);
const Keys = fc
  .array(fc.tuple(Eighths(1 / 8, 4), Eighths(-9, 9), Eighths(-20, 20), Eighths(-20, 20)), { minLength: 2 })
  .map((rows) => {
    let time = 0;
    return rows.map(([gap, value, inSlope, outSlope]) => ({ time: (time += gap!), value, inSlope, outSlope }));
  });

/** The sampler that three.js's loader makes for a glTF animation whose x has these keys. */
async function LoadedSampler(keys: Required<Omit<ICurveKey, "mode">>[], interpolation: string) {
  const Parts = (key: (typeof keys)[0]) =>
    interpolation === "CUBICSPLINE" ? [key.inSlope, key.value, key.outSlope] : [key.value];
  const output = keys.flatMap(Parts).flatMap((x) => [x, 0, 0]);
  const { buffer } = new Float32Array([...keys.map(({ time }) => time), ...output]);
  const gltf = {
    asset: { version: "2.0" },
    nodes: [{ name: "Box" }],
    buffers: [{ byteLength: buffer.byteLength }],
    bufferViews: [{ buffer: 0, byteLength: buffer.byteLength }],
    accessors: [
      { bufferView: 0, componentType: 5126, type: "SCALAR", count: keys.length },
      { bufferView: 0, byteOffset: 4 * keys.length, componentType: 5126, type: "VEC3", count: output.length / 3 },
    ],
    animations: [
      {
        samplers: [{ input: 0, output: 1, interpolation }],
        channels: [{ sampler: 0, target: { node: 0, path: "translation" } }],
      },
    ],
  };
  const loader = new GLTFLoader().register((parser) => {
    parser.loadBuffer = async () => buffer;
    return { name: "Buffer" };
  });
  const { animations } = await loader.parseAsync(JSON.stringify(gltf), "");
  return (animations[0]!.tracks[0] as any).createInterpolant(new Float64Array(3));
}

test.each([
  ["CUBICSPLINE", undefined],
  ["LINEAR", "linear"],
  ["STEP", "step"],
] as const)("a curve agrees with three.js's sampling of a %s animation in glTF", async (interpolation, mode) => {
  for (const keys of fc.sample(Keys, { seed: 1, numRuns: 30 })) {
    const sampler = await LoadedSampler(keys, interpolation);
    const curve = { keys: keys.map((key) => ({ ...key, mode })) };
    const times = [...keys.map(({ time }) => time), ...Array.from({ length: 99 }, (_, i) => i * 0.237 - 1)];
    const errors = times.map((time) => Math.abs(EvaluateCurve(curve, time) - sampler.evaluate(time)[0]));
    expect(Math.max(...errors)).toBeLessThan(1e-5);
  }
});

test("with no slopes, each stretch runs one way between its keys, and the curve has no corner", () => {
  Check(
    200,
    fc.property(Keys, (given) => {
      const keys = given.map(({ time, value }) => ({ time, value }));
      const Value = (time: number) => EvaluateCurve({ keys }, time);
      keys.slice(1).forEach((to, index) => {
        const from = keys[index]!;
        const values = [...SampleCurve({ keys }, new Float64Array(20), { from: from.time, to: to.time })];
        const way = to.value < from.value ? -1 : 1;
        expect([values[0], values.at(-1)]).toEqual([from.value, to.value]);
        expect(values.every((value, i) => !i || way * (value - values[i - 1]!) > -1e-12)).toBe(true);
        expect((Value(to.time + 1e-7) - 2 * to.value + Value(to.time - 1e-7)) / 1e-7).toBeCloseTo(0, 2);
      });
    }),
  );
});

test("the ends hold, loop or go back and forth, each in its own way", () => {
  const ramp = Curve([1, 0, { mode: "linear" }], [3, 1]);
  const times = [-2.5, -0.5, 0.5, 3, 3.5, 5.5];
  expect(At(ramp, ...times)).toEqual([0, 0, 0, 1, 1, 1]);
  expect(At({ ...ramp, before: "loop", after: "loop" }, ...times)).toEqual([0.25, 0.25, 0.75, 1, 0.25, 0.25]);
  expect(At({ ...ramp, before: "pingpong" }, ...times)).toEqual([0.25, 0.75, 0.25, 1, 1, 1]);
  expect(At({ ...ramp, after: "pingpong" }, ...times)).toEqual([0, 0, 0, 1, 0.75, 0.25]);
});

test.each([
  ["no key", Curve(), [0, 0, 0]],
  ["one key", Curve([1, 5]), [5, 5, 5]],
  ["two keys at one time", Curve([1, 2], [1, 7]), [2, 7, 7]],
  ["a jump among others", Curve([0, 0], [1, 2], [1, 7], [1, 8], [2, 9]), [0, 8, 9]],
  ["a flat curve", Curve([0, 3], [0.5, 3], [2, 3]), [3, 3, 3]],
  ["a vertical handle", Curve([0, 1, { outSlope: Infinity }], [2, 4, { inSlope: -Infinity }]), [1, 1, 4]],
])("%s gives no NaN", (_, curve, values) => {
  expect(At(curve, 0, 1, 2)).toEqual(values);
  for (const way of ["clamp", "loop", "pingpong"] as const) {
    const all = At({ ...curve, before: way, after: way }, -Infinity, -7.5, 0.5, 1, 7.5, 1e300, Infinity, NaN);
    expect(all.every(Number.isFinite)).toBe(true);
  }
});

test("a key that is edited in place counts at once", () => {
  const curve = Curve([0, 0], [2, 2]);
  expect(At(curve, 1)).toEqual([1]);
  curve.keys[1]!.value = 4;
  expect(At(curve, 1)).toEqual([2]);
});

test("samples run from the first key to the last, or over the times that are given", () => {
  const ramp = { ...Curve([0.1, -1, { mode: "linear" }], [0.3, 3]), after: "loop" as const };
  const target = new Float32Array(3);
  expect(SampleCurve(ramp, target)).toBe(target);
  expect([...target]).toEqual([-1, 1, 3]);
  expect([...SampleCurve(ramp, new Float32Array(2), { from: 0.2, to: 0 })]).toEqual([1, -1]);
  expect([...SampleCurve(ramp, new Float32Array(1)), ...SampleCurve(Curve(), new Float32Array(1))]).toEqual([-1, 0]);
});

test("an array of whole numbers gets 0 to 1 over its range, and nothing wraps round", () => {
  const ramp = Curve([0, -0.5, { mode: "linear" }], [1, 1.5]);
  expect([...SampleCurve(ramp, new Uint8Array(5))]).toEqual([0, 0, 128, 255, 255]);
  expect([...SampleCurve(ramp, new Uint16Array(3))]).toEqual([0, 32768, 65535]);
});
