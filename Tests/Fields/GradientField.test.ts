import { History, Inspector, MultiInspector, PropertyField, ShowPanel } from "lithium-ts/Editor";
import * as Fields from "lithium-ts/Fields";
import { EvaluateGradient, GradientEditor, GradientField, type IGradient } from "lithium-ts/Fields";
import { Col } from "lithium-ts/Layout";
import { MutableValue } from "lithium-ts/Runtime";
import { CopyText, OnKey, PastedText } from "lithium-ts/Utils";
import * as THREE from "three";
import { ChooseInRowMenu } from "../Editor/Inspector/Support";
import { All, Choose, Enter, Message, One, Press, Show, Type } from "./Support";

const Of = (...stops: [number, Fields.ColorValue][]): IGradient => ({
  colors: stops.map(([at, color]) => ({ at, color })),
});
const Flag = (): IGradient => Of([0, "#ff0000"], [0.1, "#00ff00"], [0.15, "#0000ff"]);

const Stop = (number: number, lane = "Colour") => One(`[aria-label="${lane} stop ${number}"]`);
const Tool = (name: string) => One(`button[aria-label="${name}"]`);
const Box = (name: string) => One(`[type=text][aria-label=${name}]`);
const Focused = () => document.activeElement as HTMLElement;
const KeyDown = (key: string) =>
  Focused().dispatchEvent(new KeyboardEvent("keydown", { key, bubbles: true, cancelable: true }));

function Open(gradient: unknown, options?: Fields.IGradientFieldOptions) {
  const source = new MutableValue(gradient as IGradient);
  const onCommit = jest.fn();
  Show(GradientField(source, { label: "Tint", onCommit, ...options }));
  One("button").click();
  return { source, onCommit };
}

async function Paste(text: string): Promise<void> {
  CopyText(text);
  Tool("Paste").click();
  await new Promise((done) => setTimeout(done));
}

describe("stops", () => {
  test("one that passes its neighbour stays selected and focused, and a held key is one gesture", () => {
    const { source, onCommit } = Open(Flag());
    Stop(2).focus();
    KeyDown("PageUp");
    Press(Focused(), "ArrowRight");
    expect(source.Value).toEqual(Of([0, "#ff0000"], [0.15, "#0000ff"], [0.21, "#00ff00"]));
    expect([Focused(), Box("Colour").value, onCommit.mock.calls.length]).toEqual([Stop(3), "#00ff00", 1]);
    expect(Focused().getAttribute("aria-valuetext")).toBe("21%, #00ff00");
  });

  test("Escape brings back the very gradient and the selection, and leaves the editor open", () => {
    const first = Flag();
    const { source } = Open(first);
    Stop(2).focus();
    KeyDown("End");
    KeyDown("Escape");
    expect([source.Value === first, Box("Colour").value, Focused()]).toEqual([true, "#00ff00", Stop(2)]);
  });

  test("the selection and the focus follow one through an outside change, and outlive it", () => {
    const { source } = Open(Flag());
    expect(Focused()).toBe(Stop(1));
    Press(Stop(2), "PageUp");
    source.Value = Flag();
    expect([Focused(), Box("Colour").value]).toEqual([Stop(2), "#00ff00"]);
    source.Value = Of([0.1, "#00ff00"], [0.15, "#0000ff"]);
    expect(Focused()).toBe(Stop(1));
    Stop(2).focus();
    source.Value = Of([0, "#fff"]);
    expect(Focused()).toBe(Stop(1));
  });

  test("a typed position past a neighbour keeps the box and its stop", () => {
    const { source } = Open(Flag());
    const box = Box("Position");
    Enter(box, "50");
    Enter(box, "+=12.5");
    expect([source.Value.colors[2], Focused()]).toEqual([{ at: 0.625, color: "#ff0000" }, box]);
  });

  test("text goes to the stop that it was typed for", () => {
    const { source } = Open(Flag());
    Type(Box("Colour"), "#123456");
    Stop(3).focus();
    expect(source.Value).toEqual(Of([0, "#123456"], [0.1, "#00ff00"], [0.15, "#0000ff"]));
  });

  test("one that is at its limit writes nothing", () => {
    const { onCommit } = Open(Flag());
    Press(Stop(1), "ArrowLeft");
    expect(onCommit).not.toHaveBeenCalled();
  });

  test.each(["srgb", "linear", "oklab", "step"] as const)("adding one does not change a gradient in %s", (blend) => {
    const alphas = [0.2, 0.9].map((at) => ({ at, alpha: at }));
    const first = { ...Of([0, "#c03020"], [1, "#3080d080"]), alphas, blend };
    const { source } = Open(first);
    for (const lane of ["Colour", "Colour", "Opacity"]) Press(Stop(1, lane), "Insert");
    expect([source.Value.colors.length, source.Value.alphas!.length]).toEqual([4, 3]);
    for (let at = 0; at <= 1; at += 0.02) {
      const [before, after] = [first, source.Value].map((gradient) => EvaluateGradient(gradient, at));
      for (const key of ["r", "g", "b"] as const) expect(Math.abs(before![key] - after![key])).toBeLessThan(1);
      expect(after!.a).toBeCloseTo(before!.a!, 2);
    }
  });

  test.each<[Fields.ColorValue, Fields.ColorValue, Fields.ColorValue]>([
    [0x000000, 0x2040fe, 0x10207f],
    ["rgb(0 0 0)", "#2040fe", "rgb(16 32 127)"],
    [new THREE.Color(0), new THREE.Color(0x2040fe), new THREE.Color(0x10207f)],
  ])("a new one beside %j has its form", (from, to, middle) => {
    const { source } = Open(Of([0, from], [1, to]));
    Tool("Add a stop").click();
    expect([source.Value.colors[1], Focused()]).toStrictEqual([{ at: 0.5, color: middle }, Stop(2)]);
  });

  test("Delete removes the selected one but never the last, and the app does not hear it", () => {
    const [source, heard] = [new MutableValue(Flag()), jest.fn()];
    Show(Col(GradientEditor(source)).Manipulate(OnKey("Delete", heard, { global: true })));
    Press(Stop(3), "Delete");
    expect([source.Value.colors.length, Focused()]).toEqual([2, Stop(2)]);
    for (const target of [Tool("Reverse"), Stop(1)]) Press(target, "Delete");
    expect([source.Value, heard.mock.calls]).toEqual([Of([0, "#ff0000"]), []]);
  });

  test("Delete in a box or in the picker removes none", () => {
    const { source } = Open(Flag());
    Press(Box("Position"), "Delete");
    Stop(1).click();
    Press(One("[aria-label=Hue]"), "Delete");
    expect(source.Value).toEqual(Flag());
  });

  test("a gradient gains opacity stops only when one is edited", () => {
    const { source } = Open(Flag());
    Press(Stop(1), "ArrowRight");
    expect(source.Value).not.toHaveProperty("alphas");
    Stop(2, "Opacity").focus();
    Enter(Box("Opacity"), "25");
    expect(source.Value.alphas).toEqual([
      { at: 0, alpha: 1 },
      { at: 1, alpha: 0.25 },
    ]);
  });

  test("without alpha, the opacity stops are not shown, and live through a preset", () => {
    const alphas = [{ at: 0.5, alpha: 0.5 }];
    const { source } = Open({ ...Flag(), alphas }, { alpha: false });
    Tool("Grey").click();
    expect([Stop(1, "Opacity"), Tool("Fade")]).toEqual([undefined, undefined]);
    expect(source.Value).toStrictEqual({ ...Of([0, "#000000"], [1, "#ffffff"]), alphas });
  });
});

describe("the whole gradient", () => {
  test.each(["srgb", "step"] as const)("Reverse mirrors one in %s, and twice gives it back", (blend) => {
    const first = { ...Flag(), alphas: [0, 0.7].map((at) => ({ at, alpha: at })), blend };
    const { source } = Open(first);
    Tool("Reverse").click();
    for (let at = 0.005; at < 1; at += 0.01) {
      const { r, g, b, a } = EvaluateGradient(first, 1 - at);
      const mirrored = Object.values(EvaluateGradient(source.Value, at));
      expect(mirrored).toEqual([r, g, b, a!].map((n) => expect.closeTo(n, 6)));
    }
    expect(Box("Colour").value).toBe("#ff0000");
    Tool("Reverse").click();
    expect(source.Value).toEqual(first);
  });

  test("Space evenly makes equal stretches, or equal steps", () => {
    const { source } = Open(Of([0.1, 0], [0.2, 1], [0.3, 2], [0.3, 3], [0.9, 4]));
    Tool("Space evenly").click();
    expect(source.Value.colors.map(({ at }) => at)).toEqual([0, 0.25, 0.5, 0.75, 1]);
    Choose(One("select"), "Steps");
    Tool("Space evenly").click();
    expect(source.Value.colors.map(({ at }) => at)).toEqual([0, 0.2, 0.4, 0.6, 0.8]);
  });

  test("a copy goes into a field of another form", async () => {
    const from = new MutableValue<IGradient>({ ...Flag(), blend: "oklab" });
    const to = new MutableValue(Of([0, 0]));
    Show([GradientEditor(from).Id(0), GradientEditor(to).Id(1)]);
    Press(Stop(1), "c", { ctrlKey: true });
    Press(All('[aria-label="Colour stop 1"]')[1]!, "v", { ctrlKey: true });
    await new Promise((done) => setTimeout(done));
    expect(to.Value).toStrictEqual({ ...Of([0, 0xff0000], [0.1, 0x00ff00], [0.15, 0x0000ff]), blend: "oklab" });
    Tool("Copy as CSS").click();
    expect(await PastedText()).toBe(Fields.GradientToCss(from.Value));
  });

  test.each<[string, IGradient]>([
    [
      "background: #020024;\nbackground: linear-gradient(90deg,rgba(2, 0, 36, 1) 0%, rgba(9, 9, 121, 0.5) 35%, #00d4ff 100%);",
      Of([0, "#020024"], [0.35, "#09097980"], [1, "#00d4ff"]),
    ],
    [
      "radial-gradient(circle in oklab, #f00 20% 40%, #0f0, #00f)",
      { ...Of([0.2, "#ff0000"], [0.4, "#ff0000"], [0.7, "#00ff00"], [1, "#0000ff"]), blend: "oklab" },
    ],
    ["linear-gradient(#f00 50%, #00f 0)", Of([0.5, "#ff0000"], [0.5, "#0000ff"])],
    ["linear-gradient(to top, #111, #222), url(a.png); /* (old) */", Of([0, "#111111"], [1, "#222222"])],
    ["linear-gradient(#f00 -100%, #00f 200%)", Of([0, "#aa0055"], [1, "#5500aa"])],
    ["264653,2a9d8f,e9c46a", Of([0, "#264653"], [0.5, "#2a9d8f"], [1, "#e9c46a"])],
    ["#111\r\n#222\r\n", Of([0, "#111111"], [1, "#222222"])],
    ['["#111", "#222"]', Of([0, "#111111"], [1, "#222222"])],
  ])("%j can be pasted", async (text, expected) => {
    const { source, onCommit } = Open(Flag());
    await Paste(text);
    expect([source.Value, onCommit.mock.calls.length]).toStrictEqual([expected, 1]);
  });

  test.each([
    ["hello", /Copy a gradient/],
    ["linear-gradient(#f00 10px, #00f 20px)", /"#f00 10px" is not a colour with places in percent/],
    ["linear-gradient(#f00, 20%, #00f)", /"20%" is not a colour/],
    ["linear-gradient(#f00 1.2.3%, #00f .%)", /"#f00 1.2.3%" is not a colour/],
    ['{ "colors": [{ "at": 5, "color": "#fff" }] }', /Colour stop 1 is at 5/],
  ])("%j is refused", async (text, message) => {
    const { source } = Open(Flag());
    await Paste(text);
    expect([source.Value, Message()]).toEqual([Flag(), expect.stringMatching(message)]);
  });

  test("while read-only, stops can be looked at and copied, and nothing changes", () => {
    const { source } = Open(Flag(), { readOnly: true });
    for (const key of ["ArrowRight", "Delete", "Insert"]) Press(Stop(2), key);
    expect([source.Value, Box("Colour").value, Tool("Copy").disabled]).toEqual([Flag(), "#00ff00", false]);
  });
});

describe("bad data", () => {
  beforeEach(() => void jest.spyOn(console, "warn").mockImplementation(() => {}));
  afterEach(() => jest.restoreAllMocks());

  test.each<[unknown, string | undefined]>([
    [Of([0.8, "#000"], [0.2, "#fff"]), "Colour stop 2 is out of order."],
    [Of([0, "#000"], [NaN, "#fff"]), "Colour stop 2 is at NaN, which is not from 0 to 1."],
    [Of([50, "#000"]), "Colour stop 1 is at 50, which is not from 0 to 1."],
    [Of([0, "#000"], [1, "bleu"]), 'Colour stop 2 has "bleu", which is not a colour.'],
    [{ colors: [{ at: 0 }] }, 'Colour stop 1 has "undefined", which is not a colour.'],
    [{ colors: [null] }, "Colour stop 1 is at undefined, which is not from 0 to 1."],
    [{ ...Flag(), alphas: [{ at: 0, alpha: NaN }] }, "Opacity stop 1 has NaN, which is not from 0 to 1."],
    [{ ...Flag(), blend: "hsl" }, '"hsl" is not a blend.'],
    ["#ff0000", "This is not a gradient."],
    [{ ...Flag(), alphas: 1 }, "This is not a gradient."],
    [{ colors: [], alphas: null }, undefined],
    [Of([0.5, "#000"], [0.5, "#fff"]), undefined],
    [null, undefined],
  ])("%j says %j, draws no NaN, and is not written back by a look", (gradient, message) => {
    const { source, onCommit } = Open(gradient);
    for (const control of All("[data-gradient] :is([role=slider], input, select)")) control.focus();
    Tool("Copy").click();
    expect(All("[data-gradient] [style], [role=slider]").map((part) => part.outerHTML)).not.toContainEqual(
      expect.stringContaining("NaN"),
    );
    Press(Stop(1), "Escape");
    expect([Message(), One("[data-gradient]"), source.Value, onCommit.mock.calls]).toEqual([
      message,
      undefined,
      gradient,
      [],
    ]);
    expect(Fields.CommitEdits()).toBe(true);
  });

  test("an edit puts places right, and keeps a colour that cannot be read for the user to mend", () => {
    const { source } = Open(Of([0.9, "#000"], [NaN, "bleu"], [0.1, "#fff"]));
    expect(One("[data-problem]").textContent).toBe('Colour stop 2 has "bleu", which is not a colour.');
    Press(Stop(1), "Home");
    expect(source.Value).toEqual(Of([0, "#fff"], [0.5, "bleu"], [0.9, "#000"]));
    Stop(2).focus();
    Enter(Box("Colour"), "#0000ff");
    expect([source.Value.colors[1]!.color, Message()]).toEqual(["#0000ff", undefined]);
  });
});

describe("as a drawer", () => {
  const schema = { tint: { drawer: GradientField } };

  test("a gesture is one step, and the editor stays open through undo", () => {
    const [emitter, history] = [{ tint: Flag() }, new History()];
    Show(Inspector(emitter, { schema, history }));
    Tool("Tint").click();
    Stop(3).focus();
    KeyDown("PageUp");
    Press(Focused(), "PageUp", { repeat: true });
    Press(Focused(), "Insert");
    expect(emitter.tint.colors.map(({ at }) => at)).toEqual([0, 0.1, 0.35, 0.675]);
    history.Undo();
    expect(Box("Position").value).toBe("35%");
    history.Undo();
    expect([emitter.tint, history.CanUndo]).toEqual([Flag(), false]);
  });

  test("gradients that differ are mixed, Escape gives each its own back, and an edit gives each a copy", () => {
    const emitters = [{ tint: Flag() }, { tint: Of([0, "#fff"]) }];
    Show(MultiInspector(emitters, { schema }));
    expect(Tool("Tint").textContent).toBe("—");
    Tool("Tint").click();
    KeyDown("End");
    KeyDown("Escape");
    expect(emitters).toEqual([{ tint: Flag() }, { tint: Of([0, "#fff"]) }]);
    Tool("Reverse").click();
    expect(emitters[1]).toEqual(emitters[0]);
    expect(emitters[1]!.tint).not.toBe(emitters[0]!.tint);
  });

  test("gradients whose colours have different forms each keep theirs", () => {
    const forms = ["#336699", 0x336699, new THREE.Color(0x336699)];
    const [emitters, history] = [forms.map((color) => ({ tint: Of([0, color]) })), new History()];
    Show(MultiInspector(emitters, { schema, history }));
    Tool("Tint").click();
    Press(Stop(1), "End");
    expect(emitters).toStrictEqual(forms.map((color) => ({ tint: Of([1, color]) })));
    history.Undo();
    expect([emitters, history.CanUndo]).toEqual([forms.map((color) => ({ tint: Of([0, color]) })), false]);
  });

  test("the row's menu refuses other text in its own words", async () => {
    Show(Inspector({ tint: Flag() }, { schema }));
    CopyText("hello");
    await ChooseInRowMenu(Tool("Tint"), "Paste");
    expect(Message()).toBe('"hello" does not fit here.');
  });

  test.each(["PropertyField", "Inspector"])("a panel remembers one that an edit has made plainer, in a %s", (kind) => {
    const Start = () => {
      const emitter = { tint: { ...Flag(), blend: "step", alphas: [{ at: 0, alpha: 0.5 }] } as IGradient };
      const row = kind === "Inspector" ? Inspector(emitter, { schema }) : PropertyField(emitter, "tint", schema.tint);
      return { emitter, panel: ShowPanel("Sparks", row, { remember: kind }) };
    };
    const first = Start();
    Tool("Tint").click();
    Tool("Grey").click();
    first.panel.Close();
    const second = Start();
    second.panel.Close();
    expect(second.emitter.tint).toStrictEqual(Of([0, "#000000"], [1, "#ffffff"]));
  });
});
