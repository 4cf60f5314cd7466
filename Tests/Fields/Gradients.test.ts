/** @jest-environment node */
import * as culori from "culori";
import fc from "fast-check";
import { EvaluateGradient, GradientToCss, ParseColor, SampleGradient, type IGradient } from "lithium-ts/Fields";
import * as THREE from "three";

const Two = (from: string, to: string, more?: Partial<IGradient>): IGradient => ({
  colors: [from, to].map((color, at) => ({ at, color })),
  ...more,
});
const Rounded = (gradient: IGradient, at: number): number[] =>
  Object.values(EvaluateGradient(gradient, at)).flatMap((n) => (n === undefined ? [] : Math.round(n * 100) / 100));

const hex = fc.nat(0xffffff).map((n) => `#${n.toString(16).padStart(6, "0")}`);
const share = fc.nat(100).map((n) => n / 100);

describe("EvaluateGradient", () => {
  test.each([
    ["srgb", "rgb"],
    ["linear", "lrgb"],
    ["oklab", "oklab"],
  ] as const)("blends in %s as culori does, with no DOM", (blend, mode) => {
    const Agrees = (from: string, to: string, at: number): void => {
      const ours = EvaluateGradient(Two(from, to, { blend }), at);
      const theirs = culori.clampRgb(culori.rgb(culori.interpolate([from, to], mode)(at)));
      for (const key of ["r", "g", "b"] as const) expect(ours[key]).toBeCloseTo(theirs[key] * 255, 1);
    };
    fc.assert(fc.property(hex, hex, share, Agrees), { seed: 1, numRuns: 300 });
  });

  test("gives what ParseColor gives at a stop, and holds it beyond the ends", () => {
    const colors = [0x336699, "hsl(30 100% 50% / 0.5)", new THREE.Color(0xff8800), { r: 10, g: 200, b: 30 }];
    const gradient: IGradient = {
      colors: colors.map((color, index) => ({ at: 0.2 * (index + 1), color })),
      blend: "oklab",
    };
    for (const { at, color } of gradient.colors) expect(EvaluateGradient(gradient, at)).toEqual(ParseColor(color));
    expect([-Infinity, NaN, 7].map((at) => EvaluateGradient(gradient, at))).toEqual(
      [0, 0, 3].map((i) => ParseColor(colors[i]!)),
    );
  });

  test("a step holds from its stop until the next, in colour and in opacity", () => {
    const alphas = [0, 0.5].map((at) => ({ at, alpha: 1 - at }));
    const gradient = Two("#f00", "#00f", { blend: "step", alphas });
    expect([0.49, 0.99, 1].map((at) => Rounded(gradient, at))).toEqual([
      [255, 0, 0, 1],
      [255, 0, 0, 0.5],
      [0, 0, 255, 0.5],
    ]);
  });

  test("a colour's own opacity weighs it, and the opacity stops only multiply", () => {
    expect(Rounded(Two("#ff0000", "#0000ff00"), 0.5)).toEqual([255, 0, 0, 0.5]);
    expect(Rounded(Two("#ff000000", "#0000ff00"), 0.5)).toEqual([127.5, 0, 127.5, 0]);
    const alphas = [0, 1].map((at) => ({ at, alpha: 1 - at }));
    expect(Rounded(Two("#f00", "#00f", { alphas }), 0.5)).toEqual([127.5, 0, 127.5, 0.5]);
    expect(Rounded(Two("#f00", "#00f0", { alphas }), 0.5)).toEqual([255, 0, 0, 0.25]);
  });

  test("no stop, one stop, and two at one place give no NaN", () => {
    expect(Rounded({ colors: [], alphas: [] }, 0.5)).toEqual([255, 255, 255]);
    expect(Rounded({ colors: [{ at: 0.5, color: "#f00" }] }, 0.1)).toEqual([255, 0, 0]);
    const edge = { colors: ["#f00", "#00f"].map((color) => ({ at: 0.5, color })) };
    expect([0.499, 0.5].map((at) => Rounded(edge, at))).toEqual([
      [255, 0, 0],
      [0, 0, 255],
    ]);
    expect(GradientToCss(edge)).toBe("linear-gradient(90deg, #ff0000 0%, #ff0000 50%, #0000ff 50%, #0000ff 100%)");
  });

  test("takes stops in any order, passes over bad ones, and warns once of a colour", () => {
    const warn = jest.spyOn(console, "warn").mockImplementation(() => {});
    const colors = [
      { at: 1, color: "#fff" },
      { at: NaN, color: "#f00" },
      { at: 0.5, color: "bleu" },
      null!,
      { at: 0, color: "#000" },
    ];
    const gradient = { colors, alphas: [{ at: 0, alpha: NaN }] };
    expect([Rounded(gradient, 0.5), Rounded(gradient, 0.2)]).toEqual([
      [127.5, 127.5, 127.5],
      [51, 51, 51],
    ]);
    expect(warn.mock.calls).toEqual([[expect.stringContaining('"bleu"')]]);
    warn.mockRestore();
    expect(() => EvaluateGradient(["#000"] as never, 0)).toThrow(/A gradient is \{ colors/);
  });

  test("sees a change in place, and gives a result that may be changed", () => {
    const gradient = Two("#000", "#fff");
    EvaluateGradient(gradient, 0).r = 99;
    gradient.colors[1]!.color = "#00f";
    expect([Rounded(gradient, 0), Rounded(gradient, 1)]).toEqual([
      [0, 0, 0],
      [0, 0, 255],
    ]);
  });

  test("reads objects on the scale that it is told", () => {
    const gradient = { colors: [{ at: 0, color: { r: 1, g: 1, b: 0 } }] };
    expect(EvaluateGradient(gradient, 0, { normalized: true })).toEqual({ r: 255, g: 255, b: 0 });
  });
});

describe("SampleGradient", () => {
  const gradient = Two("#000", "#ff8000", { alphas: [{ at: 0, alpha: 0.2 }] });

  test("fills bytes and floats from the first colour to the last", () => {
    expect([...SampleGradient(gradient, new Uint8Array(12))]).toEqual([0, 0, 0, 51, 128, 64, 0, 51, 255, 128, 0, 51]);
    expect([...SampleGradient(gradient, new Float64Array(4))]).toEqual([0, 0, 0, 0.2]);
  });

  test("gives linear light as three.js has it", () => {
    const samples = SampleGradient(gradient, new Float64Array(6), { channels: 3, colorSpace: "linear" });
    expect([...samples.slice(3)]).toEqual(new THREE.Color(0xff8000).toArray());
  });

  test("refuses an array that holds no whole number of samples", () => {
    expect(() => SampleGradient(gradient, new Uint8Array(6))).toThrow(/A sample has 4 numbers/);
  });
});

describe("GradientToCss", () => {
  test("adds no stops where CSS needs none", () => {
    expect(GradientToCss(Two("#f00", "#0000ff80"))).toBe("linear-gradient(90deg, #ff0000 0%, #0000ff80 100%)");
    expect(GradientToCss(Two("#f00", "#00f"), { shape: "conic" })).toBe("conic-gradient(#ff0000 0%, #0000ff 100%)");
    expect(GradientToCss({ colors: [] }, { geometry: "to top" })).toBe(
      "linear-gradient(to top, #ffffff 0%, #ffffff 100%)",
    );
  });

  test("what it writes, blended in plain sRGB, is the gradient", () => {
    const gradients = fc.record({
      colors: fc.array(fc.record({ at: share, color: hex }), { maxLength: 5 }),
      alphas: fc.array(fc.record({ at: share, alpha: share }), { maxLength: 3 }),
      blend: fc.constantFrom("srgb", "linear", "oklab", "step"),
    });
    const Agrees = (gradient: IGradient): void => {
      const stops = [...GradientToCss(gradient).matchAll(/(#\w+) ([\d.]+)%/g)];
      const written = { colors: stops.map(([, color, percent]) => ({ at: +percent! / 100, color: color! })) };
      for (let at = 0.0025; at < 1; at += 0.005) {
        const [ours, theirs] = [gradient, written].map((each) => {
          const { r, g, b, a = 1 } = EvaluateGradient(each, at);
          return [r * a, g * a, b * a, 255 * a];
        });
        expect(Math.max(...ours!.map((n, index) => Math.abs(n - theirs![index]!)))).toBeLessThan(2);
      }
    };
    fc.assert(fc.property(gradients, Agrees), { seed: 1, numRuns: 60 });
  });
});
