import { ColorField, FormatColor, ParseColor, type IColor, type IColorFieldOptions } from "lithium-ts/Fields";
import { MutableValue } from "lithium-ts/Runtime";
import * as THREE from "three";
import { Enter, One, Press, Show } from "./Support";

function Start(first: any, options?: IColorFieldOptions) {
  const source = new MutableValue(first);
  Show(ColorField(source, options));
  return source;
}

/** A new class each time, of which nothing has been learnt. */
const NewClass = () =>
  class {
    constructor(
      public r: number,
      public g: number,
      public b: number,
    ) {}
  };

const Channels = ({ r, g, b }: IColor) => [r, g, b];

describe("linear light", () => {
  test.each([{}, { normalized: true }, { normalized: false }])(
    "a three.js colour is shown and typed in sRGB, with %j",
    (options) => {
      const source = Start(new THREE.Color(0xff8800), options);
      expect(One().value).toBe("#ff8800");
      Enter(One(), "#336699");
      expect([source.Value.getHexString(), One().value]).toEqual(["336699", "#336699"]);
    },
  );

  test("every value of every channel is read and written as three.js does it", () => {
    for (let n = 0; n < 256; n++) {
      const [r, g, b] = [n, 255 - n, (n * 7) % 256];
      const color = new THREE.Color((r << 16) | (g << 8) | b);
      expect(ParseColor(color)).toEqual({ r, g, b });
      const written = FormatColor({ r, g, b }, new THREE.Color());
      expect([written.getHex(), written.equals(color)]).toEqual([color.getHex(), true]);
    }
  });

  test("the option says that other data is linear, or that a three.js colour is not", () => {
    expect(FormatColor(ParseColor({ r: 1, g: 0.2158605, b: 0 }, { linear: true })!, "")).toBe("#ff8000");
    expect(FormatColor({ r: 255, g: 128, b: 0 }, { r: 0, g: 0, b: 0 }, { linear: true }).g).toBeCloseTo(0.2158605, 7);
    expect(ParseColor(new THREE.Color(1, 0.2, 0), { linear: false })).toEqual({ r: 255, g: 51, b: 0 });
  });
});

describe("the scale of an object", () => {
  const [shares, bytes] = [
    [0.2, 0.4, 0.6],
    [51, 102, 153],
  ];

  test.each<[[number, number, number], string, number[]]>([
    [[1, 0.5, 0], "#ff8000", shares],
    [[1, 1, 1], "#ffffff", shares],
    [[4, 0.5, 0], "#ff8000", shares],
    [[255, 128, 0], "#ff8000", bytes],
    [[254.5, 127.5, 0.2], "#ff8000", bytes],
    [[8, 4, 2], "#080402", bytes],
    [[0, 0, 0], "#000000", bytes],
  ])("an instance with %j shows as %s, and is written as %j", (channels, text, written) => {
    const source = Start(new (NewClass())(...channels));
    expect(One().value).toBe(text);
    Enter(One(), "#336699");
    expect(Channels(source.Value)).toEqual(written);
  });

  test.each<[IColor, string, number[], IColorFieldOptions?]>([
    [{ r: 1, g: 0.5, b: 0 }, "#ff8000", shares],
    [{ r: 1, g: 1, b: 1 }, "#010101", bytes],
    [{ r: 1, g: 0.5, b: 0 }, "#010100", bytes, { normalized: false }],
    [{ r: 255, g: 0, b: 0 }, "#ff0000", shares, { normalized: true }],
  ])("the plain %j shows as %s, and is written as %j", (...[first, text, written, options]) => {
    const source = Start(first, options);
    expect(One().value).toBe(text);
    Enter(One(), "#336699");
    expect(Channels(source.Value)).toEqual(written);
  });

  describe.each<[string, (first: IColor, next: IColor) => IColor]>([
    ["keeps what it is given", (_, next) => next],
    ["makes its own copies", (first, next) => Object.assign(Object.create(Object.getPrototypeOf(first)), next)],
    ["changes one object", (first, next) => Object.assign(first, next)],
  ])("with a source that %s", (_, Take) => {
    test.each<[IColor, number[]]>([
      [{ r: 1, g: 0.5, b: 0 }, shares],
      [{ r: 255, g: 128, b: 0 }, bytes],
      [new (NewClass())(1, 0.5, 0), shares],
      [new (NewClass())(255, 128, 0), bytes],
      [new (NewClass())(0, 0, 0), bytes],
    ])("%j keeps its scale through black and white", (first, written) => {
      let value = first;
      const Field = () => ColorField({ value, onValueChanged: (next: IColor) => (value = Take(first, next)) });
      const root = Show(Field());
      for (const text of ["#010101", "#000000", "#010001", "#ffffff", "#ff0000", "#000000", "#336699"]) {
        Enter(One(), text);
        root.Update(Field());
        expect(One().value).toBe(text);
      }
      expect(Channels(value)).toEqual(written);
    });
  });

  test("black takes the scale of its class, and numbers that contradict the class win", () => {
    const Color = NewClass();
    ParseColor(new Color(1, 0.5, 0));
    expect(Channels(FormatColor({ r: 51, g: 102, b: 153 }, new Color(0, 0, 0)))).toEqual(shares);
    expect(ParseColor(new Color(255, 128, 0))).toEqual({ r: 255, g: 128, b: 0 });
    expect(ParseColor(new Color(1, 0.2, 0))).toEqual({ r: 255, g: 51, b: 0 });
  });

  test("an option holds only for the call that has it", () => {
    const like = { r: 0, g: 0, b: 0 };
    expect(Channels(FormatColor({ r: 51, g: 102, b: 153 }, like, { normalized: true }))).toEqual(shares);
    expect(Channels(FormatColor({ r: 51, g: 102, b: 153 }, like))).toEqual(bytes);
  });

  test("plain data out of 255 that fades to black stays out of 255", () => {
    const source = Start({ r: 255, g: 128, b: 0 });
    source.Value = { r: 0.4, g: 0.2, b: 0 };
    expect(One().value).toBe("#000000");
    Enter(One(), "#336699");
    expect(Channels(source.Value)).toEqual(bytes);
  });

  test("an opacity out of 255 stays so, also after passing through 0", () => {
    const source = Start({ r: 255, g: 0, b: 0, a: 128 });
    expect(One().value).toBe("#ff000080");
    One("button").click();
    for (const key of ["Home", "End"]) Press(One("[aria-label=Opacity]"), key);
    expect(source.Value).toEqual({ r: 255, g: 0, b: 0, a: 255 });
  });
});
