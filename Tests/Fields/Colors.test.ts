import fc from "fast-check";
import { ColorField, FormatColor, ParseColor, type IColorFieldOptions } from "lithium-ts/Fields";
import { MutableValue } from "lithium-ts/Runtime";
import { All, Enter, Message, One, Press, Show } from "./Support";

function Start(first: any, options?: IColorFieldOptions) {
  const source = new MutableValue(first);
  Show(ColorField(source, options));
  return source;
}

test.each<[unknown, unknown, IColorFieldOptions?]>([
  ["#f00", "#0080ff"],
  ["#FF0000", "#0080FF"],
  ["ff0000", "0080ff"],
  ["0xff0000", "0x0080ff"],
  ["#ff000080", "#0080ffff"],
  ["#ff0000", "#0080ffff", { alpha: true }],
  ["#ff000080", "#0080ff80", { alpha: false }],
  ["rgb(255,0,0)", "rgb(0, 128, 255)"],
  ["rgba(255, 0, 0, 0)", "rgba(0, 128, 255, 1)"],
  ["rgb(100% 0% 0% / 50%)", "rgb(0 128 255 / 1)"],
  ["hsl(0, 100%, 50%)", "hsl(209.9, 100%, 50%)"],
  ["hsl(-90deg 100% 50% / .5)", "hsl(209.9 100% 50% / 1)"],
  [0xff0000, 0x0080ff],
  [0xff000080, 0x0080ffff, { alpha: true }],
  [
    { r: 255, g: 0, b: 0, name: "n" },
    { r: 0, g: 128, b: 255, name: "n" },
  ],
  [
    { r: 255, g: 0, b: 0, a: 0.5 },
    { r: 0, g: 128, b: 255, a: 1 },
  ],
  [{ r: 1, g: 0, b: 0 }, { r: 0, g: 0.502, b: 1 }, { normalized: true }],
  ["not a colour", "#0080ff"],
])("%j comes back in its own form, as %j", (...[first, expected, options]) => {
  const source = Start(first, options);
  Enter(One(), "#0080ff");
  expect(source.Value).toStrictEqual(expected);
});

test.each(["", "#12", "#12345", "rgb(1,2)", "rgb(123)", "url(x)"])("%j is refused", (text) => {
  const source = Start("#ff0000");
  Enter(One(), text);
  expect([source.Value, Message()]).toEqual(["#ff0000", `"${text}" is not a colour.`]);
});

test("an opacity is refused where the value has no room for it", () => {
  const source = Start(0xff0000);
  Enter(One(), "#00ff0080");
  expect([source.Value, Message()]).toEqual([0xff0000, "Opacity cannot be changed here."]);
});

test("the same colour in other words is no change", () => {
  const source = Start("#f00");
  Enter(One(), "rgb(255 0 0)");
  expect([source.Value, One().value]).toEqual(["#f00", "#f00"]);
});

test.each(["#000000", "#ffffff", "#808080"])("the picker keeps its hue when the value becomes %s", (grey) => {
  const source = Start("#0000ff");
  One("button").click();
  source.Value = grey;
  const hue = One("[aria-label=Hue]");
  expect(hue.value).toBe("240");
  Press(hue, "PageUp");
  expect([hue.value, source.Value]).toEqual(["250", grey]);
});

test("the picker has an opacity only for a value that has one", () => {
  const source = Start("#0000ff");
  One("button").click();
  expect(All("[type=range]")).toHaveLength(1);
  source.Value = "rgba(0, 0, 255, 0.5)";
  Press(One("[aria-label=Opacity]"), "ArrowUp");
  expect(source.Value).toBe("rgba(0, 0, 255, 0.51)");
});

test("every colour survives every form", () => {
  const byte = fc.integer({ min: 0, max: 255 });
  const forms = fc.constantFrom<any>("#000", "rgb(0,0,0)", "hsl(0 0% 0%)", 0, { r: 0, g: 0, b: 0 });
  fc.assert(
    fc.property(fc.record({ r: byte, g: byte, b: byte }), forms, fc.boolean(), (color, like, normalized) => {
      const { r, g, b } = ParseColor(FormatColor(color, like, { normalized }), { normalized })!;
      expect([r, g, b].map(Math.round)).toEqual([color.r, color.g, color.b]);
    }),
    { seed: 4, numRuns: 2000 },
  );
});

test("any text or number gives a colour in range, or none", () => {
  const list = fc.string({ unit: fc.constantFrom(..."0129.  ,,%-/"), maxLength: 16 });
  const text = fc.tuple(fc.constantFrom("rgb", "hsla"), list).map(([name, parts]) => `${name}(${parts})`);
  fc.assert(
    fc.property(fc.oneof(text, fc.string(), fc.double(), fc.integer()), (value) => {
      const { r = 0, g = 0, b = 0, a = 1 } = ParseColor(value) ?? {};
      return [r, g, b, a * 255].every((n) => n >= 0 && n <= 255);
    }),
    { seed: 4, numRuns: 5000 },
  );
});

test("with no canvas, a name is no colour and nothing throws", () => {
  expect(["red", "oklch(1 0 0)", "color-mix(in srgb, red, blue)"].map((text) => ParseColor(text))).toEqual([
    undefined,
    undefined,
    undefined,
  ]);
});
