import * as culori from "culori";
import { History, Inspector, MultiInspector } from "lithium-ts/Editor";
import { Bind, ColorField, CommitEdits, FormatColor, ParseColor, type IColorFieldOptions } from "lithium-ts/Fields";
import { MutableValue } from "lithium-ts/Runtime";
import { PastedText } from "lithium-ts/Utils";
import * as THREE from "three";
import { ChooseInRowMenu } from "../Editor/Inspector/Support";
import { All, Choose, Enter, Message, One, Press, Show } from "./Support";

const Box = (name: string) => One(`[role=spinbutton][aria-label$="${name}"]`);
const Numbers = () => All("[role=spinbutton]").map((box) => box.value);
const Hex = () => One("[type=text]:not([role=spinbutton])");
const Pad = () => One("div[role=slider]");
const Settled = () => new Promise((done) => setTimeout(done));

function Open(first: any, options?: IColorFieldOptions, model = "RGB") {
  const source = new MutableValue(first);
  Show(ColorField(source, options));
  One("button").click();
  Choose(One("select"), model);
  return source;
}

describe("numbers", () => {
  test("RGB changes one channel, in the colour's own form, as one gesture", () => {
    const onCommit = jest.fn();
    const source = Open("rgba(51, 102, 153, 0.5)", { onCommit });
    expect(Numbers()).toEqual(["51", "102", "153"]);
    Enter(Box("Green"), "300");
    expect([source.Value, onCommit.mock.calls.length]).toEqual(["rgba(51, 255, 153, 0.5)", 1]);
  });

  test("a channel that lies between two bytes is rounded as the hex is", () => {
    Open({ r: 1, g: 0.4, b: 0.1 });
    expect([Hex().value, Numbers()]).toEqual(["#ff661a", ["255", "102", "26"]]);
  });

  test("HSL keeps the hue and saturation through white", () => {
    const source = Open("#336699", {}, "HSL");
    expect(Numbers()).toEqual(["210°", "50%", "40%"]);
    Enter(Box("Lightness"), "100");
    expect(source.Value).toBe("#ffffff");
    Enter(Box("Lightness"), "40");
    expect(source.Value).toBe("#336699");
  });

  test.each(["#336699", "#ff8800", "#00ff7f", "#120a05"])("OKLCH shows %s as culori does", (hex) => {
    Open(hex, {}, "OKLCH");
    const { l, c, h } = culori.oklch(hex)!;
    expect(Numbers().map(parseFloat)).toEqual([+(l * 100).toFixed(1), +c.toFixed(3), +h!.toFixed(1)]);
  });

  test("OKLCH can be entered in an order that passes outside sRGB, and follows an outside change", () => {
    const source = Open("#008080", {}, "OKLCH");
    const warnings = Object.entries({ Chroma: "0.22", Lightness: "60", Hue: "25" }).map(([name, text]) => {
      Enter(Box(name), text);
      return document.body.textContent.includes("Outside sRGB");
    });
    expect(warnings).toEqual([true, true, false]);
    expect(source.Value).toBe(culori.formatHex("oklch(0.6 0.22 25)"));
    source.Value = "#ffffff";
    expect(Numbers().slice(0, 2)).toEqual(["100%", "0"]);
  });

  test("Escape gives back the very text, and refused text goes with the picker", () => {
    const source = Open("#F80");
    Box("Red").focus();
    for (const key of ["ArrowDown", "Escape"])
      Box("Red").dispatchEvent(new KeyboardEvent("keydown", { key, bubbles: true }));
    expect(source.Value).toBe("#F80");
    Enter(Box("Red"), "much");
    expect(Message()).toMatch(/not a number/);
    One("button").click();
    expect([Message(), CommitEdits()]).toEqual([undefined, true]);
  });
});

describe("intensity", () => {
  test("a bright colour is shown as a colour and a factor, and each is edited alone", () => {
    const source = Open({ r: 20, g: 10, b: 0, a: 1 }, { maxIntensity: 32 });
    expect([Hex().value, One("[title=Intensity]:not([data-label])").textContent]).toEqual(["#ff8000ff", "×20"]);
    Enter(Box("Intensity"), "4");
    expect(source.Value).toEqual({ r: 4, g: 2, b: 0, a: 1 });
    Enter(Hex(), "#0033ff");
    expect(source.Value).toEqual({ r: 0, g: 0.8, b: 4, a: 1 });
  });

  test("it lives through black, and an outside change sets it anew", () => {
    const source = Open({ r: 4, g: 0, b: 0 }, { maxIntensity: 8 });
    for (let count = 0; count < 10; count++) Press(Pad(), "PageDown");
    expect([source.Value.r, Box("Intensity").value]).toEqual([0, "4"]);
    for (let count = 0; count < 11; count++) Press(Pad(), "PageUp");
    expect(source.Value).toEqual({ r: 4, g: 0, b: 0 });
    source.Value = { r: 0.5, g: 0, b: 0 };
    expect(Box("Intensity").value).toBe("1");
  });

  test("three.js's colour is multiplied as light, in place", () => {
    const material = new THREE.MeshBasicMaterial({ color: 0xff8800 });
    const { color } = material;
    Show(ColorField(Bind(material, "color"), { maxIntensity: 8 }));
    One("button").click();
    Enter(Box("Intensity"), "3");
    const wanted = new THREE.Color(0xff8800).multiplyScalar(3).toArray();
    expect([material.color === color, Hex().value]).toEqual([true, "#ff8800"]);
    expect(color.toArray()).toEqual(wanted.map((n) => expect.closeTo(n, 8)));
  });

  test("of several colours, each keeps what was not edited, and undo is one step", () => {
    const [lamps, history] = [[{ glow: { r: 2, g: 0, b: 0 } }, { glow: { r: 0, g: 6, b: 0 } }], new History()];
    Show(MultiInspector(lamps, { history, schema: { glow: { maxIntensity: 8 } } }));
    One("button").click();
    Enter(Box("Intensity"), "3");
    expect(lamps.map(({ glow }) => Object.values(glow).join())).toEqual(["3,0,0", "0,3,0"]);
    history.Undo();
    Enter(Hex(), "#0000ff");
    expect(lamps.map(({ glow }) => Object.values(glow).join())).toEqual(["0,0,2", "0,0,6"]);
  });

  test("a row's copy holds it", async () => {
    const lamp = { from: { r: 4, g: 1.6, b: 0 }, to: { r: 0, g: 0, b: 0 } };
    Show(Inspector(lamp, { schema: { from: { maxIntensity: 8 }, to: { maxIntensity: 8 } } }));
    await ChooseInRowMenu(All("fieldset")[0]!, "Copy");
    await ChooseInRowMenu(All("fieldset")[1]!, "Paste");
    expect([await PastedText(), lamp.to]).toEqual(["#ff6600 ×4", lamp.from]);
  });

  test("a text cannot hold one, and has no slider for it", () => {
    Open("#ff8800", { maxIntensity: 8 });
    expect(Box("Intensity")).toBeUndefined();
  });

  test("ParseColor divides by it, and FormatColor multiplies", () => {
    const red = ParseColor({ r: 4, g: 0, b: 0 }, { intensity: 4 })!;
    expect([red.r, FormatColor(red, { r: 0, g: 0, b: 0 }, { intensity: 2 }).r]).toEqual([255, 2]);
    expect(ParseColor({ r: 20, g: 4, b: 0 }, { maxIntensity: 32 })).toEqual({ r: 255, g: 51, b: 0 });
  });
});

describe("swatches", () => {
  test("a click takes the colour as one gesture, and keeps the opacity unless the swatch has one", () => {
    const onCommit = jest.fn();
    Open("#00000080", { swatches: [0xff0000, "nonsense", "#00ff0033"], onCommit });
    for (const swatch of All("[aria-pressed]")) swatch.click();
    expect(onCommit.mock.calls).toEqual([["#ff000080"], ["#00ff0033"]]);
    expect(All("[aria-pressed]").map((swatch) => swatch.getAttribute("aria-pressed"))).toEqual(["false", "true"]);
  });

  test("the user saves a colour to a source, and takes it out again", () => {
    const swatches = new MutableValue(["#fff"]);
    Open(0x336699, { swatches });
    One('[aria-label="Save as a swatch"]').click();
    expect(swatches.Value).toEqual(["#fff", "#336699"]);
    All("[aria-pressed]")[0]!.click();
    One('[aria-label="Remove this swatch"]').click();
    expect(swatches.Value).toEqual(["#336699"]);
  });
});

describe("the eyedropper", () => {
  const Dropper = () => One('[aria-label="Pick from the screen"]');
  const Provide = (open: () => Promise<unknown>) =>
    Object.assign(window, {
      EyeDropper: class {
        open = open;
      },
    });
  afterEach(() => Reflect.deleteProperty(window, "EyeDropper"));

  test("is not offered where the browser has none", () => {
    Open("#000");
    expect(Dropper()).toBeUndefined();
  });

  test.each(["#336699", "rgba(51, 102, 153, 0)"])(
    "takes the channels of %s, and leaves the opacity",
    async (sRGBHex) => {
      Provide(async () => ({ sRGBHex }));
      const onCommit = jest.fn();
      Open("#00000080", { onCommit });
      Dropper().click();
      await Settled();
      expect(onCommit.mock.calls).toEqual([["#33669980"]]);
    },
  );

  test("changes nothing if the user gives up", async () => {
    Provide(() => Promise.reject(new DOMException("", "AbortError")));
    const source = Open("#000");
    Dropper().click();
    await Settled();
    expect([source.Value, Message()]).toEqual(["#000", undefined]);
  });
});
