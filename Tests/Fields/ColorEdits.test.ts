import { ColorField, type ColorValue, type IColorFieldOptions } from "lithium-ts/Fields";
import { MutableValue } from "lithium-ts/Runtime";
import * as THREE from "three";
import { Enter, One, Press, Show } from "./Support";

const Opacity = () => One("[aria-label=Opacity]");
const Hue = () => One("[aria-label=Hue]");
const Box = () => One("[type=text]:not([role=spinbutton])");
const KeyDown = (target: HTMLElement, key: string) =>
  target.dispatchEvent(new KeyboardEvent("keydown", { key, bubbles: true, cancelable: true }));

function Open(first: any, options?: IColorFieldOptions) {
  const source = new MutableValue(first);
  Show(ColorField(source, options));
  One("button").click();
  return source;
}

/** One field over several colours, which are edited in the list itself. */
function OpenMany(values: ColorValue[], options?: IColorFieldOptions) {
  const onEdit = jest.fn((edit: (value: ColorValue) => ColorValue) => {
    values.splice(0, values.length, ...values.map(edit));
    root.Update(Field());
  });
  const Field = () =>
    ColorField<ColorValue>({ value: values[0]!, onValueChanged() {} }, { mixed: true, onEdit, ...options });
  const root = Show(Field());
  One("button").click();
  return onEdit;
}

describe("an edit changes only what was edited", () => {
  test.each<[unknown, unknown, IColorFieldOptions?]>([
    [{ r: 4, g: 0.123456, b: 0.5, a: 1 }, { r: 4, g: 0.123456, b: 0.5, a: 0.9 }, { normalized: true }],
    [
      { r: 1.5, g: 200.25, b: 3, a: 1 },
      { r: 1.5, g: 200.25, b: 3, a: 0.9 },
    ],
    ["rgb(1.5 2.5 3)", "rgb(1.5 2.5 3 / 0.9)", { alpha: true }],
    ["rgb(10%, 20%, 30.5%)", "rgba(10%, 20%, 30.5%, 0.9)", { alpha: true }],
    ["hsl(123.456deg 0% 7.891% / 50%)", "hsl(123.456deg 0% 7.891% / 0.4)"],
    ["hsla(200, 33.33%, 100%, .5)", "hsla(200, 33.33%, 100%, 0.4)"],
    ["#F80F", "#FF8800E6"],
    [0x123456ff, 0x123456e6, { alpha: true }],
  ])("less opacity turns %j into %j", (...[first, expected, options]) => {
    const source = Open(first, options);
    Press(Opacity(), "PageDown");
    expect(source.Value).toStrictEqual(expected);
  });

  test.each<[unknown, unknown, IColorFieldOptions?]>([
    [
      { r: 255, g: 0, b: 0, a: 1 / 3 },
      { r: 255, g: 51, b: 0, a: 1 / 3 },
    ],
    ["rgb(255 0 0 / 0.123456)", "rgb(255 51 0 / 0.123456)"],
    ["rgb(255 0 0 / 33.3%)", "rgb(255 51 0 / 0.333)"],
    ["#ff000001", "#ff330001"],
    [0xff000001, 0xff330001, { alpha: true }],
  ])("another hue turns %j into %j", (...[first, expected, options]) => {
    const source = Open(first, options);
    for (const key of ["PageUp", "ArrowUp", "ArrowUp"]) Press(Hue(), key);
    expect(source.Value).toStrictEqual(expected);
  });

  test.each([
    ["#ff1f8000", { r: 4, g: 0.123456, b: 0.5, a: 0 }],
    ["#33669980", { r: 0.2, g: 0.4, b: 0.6, a: 0.5 }],
    ["#FF1F8080", { r: 4, g: 0.123456, b: 0.5, a: 0.5 }],
  ])("typing %s over #ff1f8080 keeps the digits that the text left out", (text, expected) => {
    const source = Open({ r: 4, g: 0.123456, b: 0.5, a: 0.5 }, { normalized: true });
    Enter(Box(), text);
    expect(source.Value).toStrictEqual(expected);
  });
});

describe("over several colours", () => {
  test("an edit of the opacity keeps the channels of each, and the field stays mixed", () => {
    const values = ["#ff000080", "hsl(1.25 2% 3%)", Object.freeze({ r: 1, g: 0.123456, b: 0, a: 1 }), 0x123456];
    OpenMany(values);
    KeyDown(Opacity(), "PageDown");
    expect(values).toEqual(["#ff000066", "hsl(1.25 2% 3% / 0.4)", { r: 1, g: 0.123456, b: 0, a: 0.4 }, 0x123456]);
    expect([Box().value, One("button span")]).toEqual(["", undefined]);
  });

  test("an edit in the picker keeps the form, scale and opacity of each", () => {
    const three = Object.freeze(new THREE.Color(0x0000ff));
    const values = ["#ff000080", "rgba(0, 0, 0, 0.25)", { r: 0.5, g: 0, b: 0, a: 0.1 }, 0x123456, three];
    OpenMany(values);
    for (const key of ["PageUp", "ArrowUp", "ArrowUp"]) Press(Hue(), key);
    expect(values.slice(0, 4)).toEqual([
      "#ff330080",
      "rgba(255, 51, 0, 0.25)",
      { r: 1, g: 0.2, b: 0, a: 0.1 },
      0xff3300,
    ]);
    expect([(values[4] as THREE.Color).getHex(), three.getHex()]).toEqual([0xff3300, 0x0000ff]);
  });

  test("an edit that leaves the first colour as it is reaches the others", () => {
    const values = ["#ff0000ff", "#00ff0080"];
    OpenMany(values);
    Press(Opacity(), "End");
    expect(values).toEqual(["#ff0000ff", "#00ff00ff"]);
    Enter(Box(), "#ff0000");
    expect(values).toEqual(["#ff0000ff", "#ff0000ff"]);
  });

  test("neither Escape nor the same colour in other words is an edit", () => {
    const onEdit = OpenMany(["#ff0000", "#ff0000"], { mixed: false });
    Enter(Box(), "rgb(255 0 0)");
    One("button").click();
    Hue().focus();
    KeyDown(Hue(), "PageUp");
    KeyDown(Hue(), "Escape");
    expect(onEdit).toHaveBeenCalledTimes(1);
  });

  test("a colour that is refused is no edit", () => {
    const onEdit = OpenMany(["#ff0000", "#00ff00"], { validate: () => "No." });
    Enter(Box(), "#123456");
    expect(onEdit).not.toHaveBeenCalled();
  });
});
