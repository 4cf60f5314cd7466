import { History, Inspector, MultiInspector, ExportPreset, ImportPreset } from "lithium-ts/Editor";
import { Bind, CommitEdits, CurveField, EasingField, EvaluateCurve, type ICurve } from "lithium-ts/Fields";
import { Col } from "lithium-ts/Layout";
import { MutableValue, WithState } from "lithium-ts/Runtime";
import { Table } from "lithium-ts/Tables";
import { OnKey, PastedText } from "lithium-ts/Utils";
import { All, Enter, Message, One, Press, Show } from "../Support";
import { Box, Choose, Curve, Drag, Keys, Open, Paste, Plot, Told, Unit } from "./Support";

const Hill = () => Curve([0, 0], [0.3, 0.8], [0.5, 0.4], [1, 0]);
const OpenPopup = () => One("[aria-haspopup=dialog]").click();

// prettier-ignore
describe("by keyboard", () => {
  test("keys are reached, and moved in fine and coarse steps that leave no dust", () => {
    const { Points, onCommit } = Open(Hill());
    Keys("PageDown", "Ctrl+ArrowRight", "ArrowRight", "ArrowRight", "ArrowRight", "Shift+ArrowDown", "Alt+ArrowUp");
    expect([Points()[1], onCommit.mock.calls.length]).toEqual([[0.33, 0.701], 5]);
    Keys("g", "ArrowRight", "ArrowUp");
    expect(Points()[1]).toEqual([0.4, 0.8]);
  });

  test("a held arrow is one gesture", () => {
    const { Points, onCommit } = Open(Hill());
    Keys("End");
    for (const repeat of [false, true, true]) Plot().dispatchEvent(new KeyboardEvent("keydown", { key: "ArrowUp", repeat, bubbles: true }));
    Plot().dispatchEvent(new KeyboardEvent("keyup", { key: "ArrowUp", bubbles: true }));
    expect([Points()[3], onCommit.mock.calls.length]).toEqual([[1, 0.03], 1]);
  });

  test("Shift grows and shrinks the selection, and Space picks keys that are apart", () => {
    const { Points } = Open(Hill());
    Keys("Home", "Shift+End", "Shift+PageUp", "Shift+PageUp");
    expect(Told()).toMatch(/^Key 2 of 4.*2 keys are selected/);
    Keys(" ", ".", " ", "Delete");
    expect(Points()).toEqual([[0.3, 0.8], [1, 0]]);
  });

  test("a screen reader is told each key's time and value, in their units", async () => {
    Open(Hill(), { unit: "m", time: { unit: "s" } });
    Keys("Home", "PageDown");
    while (!One("[data-announcer]")?.textContent) await new Promise((done) => setTimeout(done, 20));
    expect(One("[data-announcer]").textContent).toBe("Key 2 of 4: time 0.3 s, value 0.8 m. Automatic. Selected.");
  });

  test("Delete removes the selected key, and does not also run the app's own Delete", () => {
    const [source, appDelete] = [new MutableValue(Hill()), jest.fn()];
    Show(Col(CurveField(source)).Manipulate(OnKey("Delete", appDelete), OnKey("Delete", appDelete, { global: true })));
    OpenPopup();
    Keys("End", "Delete", "Delete");
    Press(Box("Add key"), "Delete");
    expect([source.Value.keys.length, appDelete.mock.calls]).toEqual([3, []]);
  });

  test("Linear and then Automatic leaves the curve as it was", () => {
    const { source } = Open(Hill());
    Keys("End", "PageUp", "4", "0", "1");
    expect(source.Value).toStrictEqual(Hill());
  });

  test("a frame that a key of 32 bits is on is taken", () => {
    const curve = Curve(...[0, 2, 3, 5].map((frame): [number, number] => [Math.fround(frame / 60), frame]));
    const { source } = Open(curve, { time: { step: 1 / 60 } });
    Keys("Home", "PageDown", "k");
    expect(source.Value).toBe(curve);
    Keys("Home", "PageDown", "ArrowRight");
    expect(source.Value.keys.map(({ time, value }) => [Math.round(time * 60), value])).toEqual([[0, 0], [3, 3], [4, 2], [5, 5]]);
  });

  test("Escape leaves the boxes for the plot before it closes the popup", () => {
    Show(CurveField({ initialValue: Hill() }));
    OpenPopup();
    Keys("Enter");
    Press(Box("Time"), "Escape");
    expect(document.activeElement).toBe(Plot());
  });

  test("each kind of handle is written as plain slopes and modes", () => {
    const { source } = Open(Curve([0, 0], [0.5, 0.5], [1, 1]));
    Keys("Home", "PageDown");
    const After = (key: string) => (Keys(key), source.Value.keys[1]);
    const middle = { time: 0.5, value: 0.5 };
    expect(After("2")).toStrictEqual({ ...middle, inSlope: 1, outSlope: 1 });
    expect(After("0")).toStrictEqual({ ...middle, inSlope: 0, outSlope: 0 });
    expect(After("1")).toStrictEqual(middle);
    expect(After("4")).toStrictEqual({ ...middle, mode: "linear" });
    expect(After("5")).toStrictEqual({ ...middle, mode: "step" });
    Keys("End", "4");
    expect([source.Value.keys[1]!.mode, Box("Linear").getAttribute("aria-pressed")]).toEqual(["linear", "true"]);
  });
});

// prettier-ignore
describe("the number boxes", () => {
  test("place a key exactly, within the limits, and it stays selected past a neighbour", () => {
    const { Points } = Open(Hill());
    Keys("Home", "PageDown", "Enter");
    expect(document.activeElement).toBe(Box("Time"));
    Enter(Box("Time"), "3/4");
    Enter(Box("Value"), "7");
    Press(Box("Value"), "ArrowDown");
    expect(Points()).toEqual([[0, 0], [0.5, 0.4], [0.75, 0.99], [1, 0]]);
  });

  test("scale, shift and level several keys", () => {
    const { Points, onCommit } = Open(Hill());
    Keys("Ctrl+a");
    Enter(Box("Time"), "*=0.5");
    Enter(Box("Value"), "+=0.5");
    expect(Points()).toEqual([[0, 0.2], [0.15, 1], [0.25, 0.6], [0.5, 0.2]]);
    Enter(Box("Time"), "0.25");
    Enter(Box("Value"), "0.5");
    expect([Points(), onCommit.mock.calls.length]).toEqual([[[0.25, 0.5], [0.4, 0.5], [0.5, 0.5], [0.75, 0.5]], 4]);
  });

  test("bend a straight stretch from its own slope", () => {
    const { source } = Open(Curve([0, 0, { mode: "linear" }], [1, 1]));
    Keys("End");
    expect([Box("Slope in").value, Box("Slope out").matches(":disabled")]).toEqual(["1", true]);
    Enter(Box("Slope in"), "0");
    expect(source.Value).toEqual(Curve([0, 0, { outSlope: 1 }], [1, 1, { inSlope: 0, outSlope: 0 }]));
  });

  test("leave no refusal behind when their popup closes", () => {
    Show(CurveField({ initialValue: Hill() }));
    OpenPopup();
    Keys("Home");
    Enter(Box("Time"), "abc");
    expect([Message(), CommitEdits()]).toEqual(['"abc" is not a number.', false]);
    OpenPopup();
    expect([Message(), CommitEdits()]).toEqual([undefined, true]);
  });
});

// prettier-ignore
describe("the menus and the clipboard", () => {
  test("a shape fills the limits, or the room that the curve had, and one of the user's is taken as it is", () => {
    const { source, Points } = Open(Curve([2, 5], [4, 5]), { time: { min: 0, max: 10 }, shapes: { Hill: Hill() } });
    Choose("Shapes", "Ease out");
    expect(source.Value).toEqual(Curve([0, 0, { inSlope: 1, outSlope: 1 }], [10, 5, { inSlope: 0, outSlope: 0 }]));
    Choose("Shapes", "Hill");
    expect(Points()).toEqual(Points(Hill()));
  });

  test("a flip in time is the mirror image, and the ends can be chosen", () => {
    const curve = Curve([0, 0, { outSlope: 3 }], [0.3, 0.8, { mode: "linear" }], [0.5, 0.4, { outSlope: 1 }], [1, 0]);
    const { source } = Open(curve);
    Choose("More", "Flip times");
    for (const time of [0.1, 0.4, 0.7]) expect(EvaluateCurve(source.Value, 1 - time)).toBeCloseTo(EvaluateCurve(curve, time), 9);
    Choose("More", "After the last key", "Loop");
    expect(source.Value.after).toBe("loop");
  });

  test("some keys are pasted at the cursor, and a whole curve takes the place of the other", async () => {
    const { source, Points } = Open({ ...Hill(), after: "loop" });
    Keys("Ctrl+c");
    const whole = await PastedText();
    Keys("Home", "Shift+PageDown", "Ctrl+x", "Home");
    Paste(await PastedText());
    expect(Points()).toEqual([[0.5, 0], [0.8, 0.8], [1, 0]]);
    source.Value = Curve([0, 1]) as never;
    Paste(whole);
    expect(source.Value).toEqual({ ...Hill(), after: "loop" });
  });

  test("a curve that is too large for the limits is pasted with its shape", () => {
    const { Points } = Open(Hill());
    Paste(JSON.stringify(Curve([0, 0], [2, 40], [3, 10], [5, 80])));
    expect(Points()).toEqual([[0, 0], [0.4, 0.5], [0.6, 0.125], [1, 1]]);
  });

  test("the paste that Linux makes of the middle button is left alone", () => {
    const { onCommit } = Open(Hill());
    Drag([[0.8, 0.8], [0.7, 0.8]], { button: 1 });
    Paste(JSON.stringify(Curve([0, 1])));
    expect([onCommit.mock.calls, Message()]).toEqual([[], undefined]);
  });

  test("a vertical slope survives a copy", async () => {
    const curve = Curve([0, 0, { outSlope: Infinity }], [1, 1, { inSlope: -Infinity }]);
    Open(curve);
    Keys("Ctrl+c");
    expect(JSON.parse(await PastedText())).toEqual(curve);
  });

  test.each([
    ["hello", "This is not a curve. It needs a list of keys."],
    ['[{ "time": 0, "value": 1 }, { "time": 1 }]', "The value of key 2 is not a number."],
  ])("pasting %s is refused with the reason", (text, reason) => {
    const { onCommit } = Open(Hill());
    Paste(text);
    expect([Message(), onCommit.mock.calls]).toEqual([`Nothing was pasted. ${reason}`, []]);
  });
});

test("the row of a curve with no keys says so", () => {
  Show(CurveField({ initialValue: Curve() }));
  expect(One("button").textContent).toBe("No keys");
});

describe("bad data", () => {
  test.each([
    [Curve([0, 0], [1, 1], [0.5, 0]), "Key 3 has an earlier time than key 2.", [0, 0.5, 1]],
    [Curve([0, 0], [1, NaN]), "The value of key 2 is not a number.", [0, 1]],
    [Curve([NaN, 0], [1, 1]), "The time of key 1 is not a number.", [1]],
    [{ keys: [{ time: 0, value: 0 }, null] }, "The time of key 2 is not a number.", [0]],
    [Curve([0, 0, { outSlope: NaN }], [1, 1]), "A slope of key 1 is not a number.", [0, 1]],
    [Curve([0, 0, { mode: "cubic" as never }]), 'The mode of key 1 is neither "linear" nor "step".', [0]],
    [{ ...Curve([0, 0]), after: "wrap" }, 'An end is "clamp", "loop" or "pingpong", and not "wrap".', [0]],
    [5, "This is not a curve. It needs a list of keys.", []],
  ])("%j is named, and stays until the user mends it", (value, message, times) => {
    const source = new MutableValue(value as ICurve);
    Show(CurveField(source));
    OpenPopup();
    Keys("Home", "End", "f");
    expect([Message(), source.Value === value, CommitEdits()]).toEqual([message, true, true]);
    expect(document.body.innerHTML).not.toMatch(/NaN/);
    Keys("Escape");
    expect(Plot()).toBeUndefined();
    OpenPopup();
    All("button")
      .find((button) => button.textContent === "Repair")!
      .click();
    expect([Message(), source.Value.keys.map(({ time }) => time)]).toEqual([undefined, times]);
    expect(document.activeElement).toBe(Plot());
  });
});

// prettier-ignore
describe("several curves", () => {
  const Pair = () => ({ x: Hill(), y: Curve([0, 1], [0.4, 0.6]), note: "kept" });

  test("an edit writes only the curves that it changed, within their own limits", () => {
    const pair = Pair();
    const { source, Points } = Open(pair, { ...Unit, curves: { x: {}, y: { label: "Height", max: 2 } } });
    Keys("Ctrl+ArrowDown", "Shift+ArrowUp");
    expect(Told()).toMatch(/^Height. Key 1 of 2: time 0, value 1.1/);
    expect([source.Value.x === pair.x, source.Value.note, Points(source.Value.y)[0]]).toEqual([true, "kept", [0, 1.1]]);
  });

  test("a box selects across them, but not in one that is hidden", () => {
    const { source } = Open(Pair());
    Drag([[0.55, 0.95], [0.2, 0.3]]);
    expect(Told()).toMatch(/3 keys are selected/);
    Box("Hide x").click();
    Keys("Ctrl+a", "Delete");
    expect([source.Value.x, source.Value.y]).toEqual([Hill(), Curve()]);
  });

  test("the current one is drawn on top, and the axes show its units", () => {
    Open(Pair(), { ...Unit, time: { ...Unit.time, unit: "s" }, curves: { x: { unit: "m" }, y: {} } });
    expect(All("[data-current] ~ g [data-part=line]")).toEqual([]);
    expect(All("[data-part$=labels] > :last-child").map((label) => label.textContent)).toEqual(["1 s", "1 m"]);
  });

  test("bad data in one is named, and left alone by an edit of another", () => {
    const bad = Curve([0, NaN]);
    const { source } = Open({ x: Hill(), y: bad });
    Keys("Home", "ArrowUp");
    expect([Message(), source.Value.y === bad]).toEqual(["y: The value of key 1 is not a number.", true]);
  });

  test("over several objects, each keeps the curves that were not edited", () => {
    const objects = [1, 2].map((value) => ({ path: { x: Curve([0, 0]), y: Curve([0, value]) } }));
    Show(MultiInspector(objects, { schema: { path: { drawer: CurveField } } }));
    OpenPopup();
    Keys("Home", "5");
    const stepped = Curve([0, 0, { mode: "step" }]);
    expect(objects.map(({ path }) => path)).toEqual([1, 2].map((value) => ({ x: stepped, y: Curve([0, value]) })));
  });
});

// prettier-ignore
describe("among other things", () => {
  test("in an inspector a drag is one step, whose undo keeps the key selected, and a preset brings the curve back", () => {
    const [emitter, history] = [{ size: Hill() }, new History()];
    Show(Inspector(emitter, { history, schema: { size: { drawer: CurveField, min: 0, max: 1 } } }));
    OpenPopup();
    Drag([[0.3, 0.8], [0.6, 0.9], [0.7, 5]]);
    const [edited, preset] = [Curve([0, 0], [0.5, 0.4], [0.7, 1], [1, 0]), ExportPreset(emitter)];
    expect([emitter.size, history.Steps.length]).toEqual([edited, 1]);
    history.Undo();
    expect([emitter.size, Box("Time").value]).toEqual([Hill(), "0.3"]);
    ImportPreset(emitter, preset);
    expect(emitter.size).toEqual(edited);
  });

  test("a preset brings back slopes and modes that have come or gone, also in a curve with a name of its own", () => {
    const schema = { size: { drawer: CurveField }, path: { drawer: CurveField }, easing: { drawer: EasingField } };
    const Made = (curve: ICurve, easing: number[]) => ({ size: { name: "Size", ...curve }, path: { x: curve }, easing });
    const plain = () => Made(Hill(), [0, 0, 1, 1]);
    const rich = () => Made({ ...Curve([0, 0, { outSlope: Infinity }], [1, 1, { mode: "step" }]), after: "loop" }, [0.4, -1, 1, 2]);
    for (const [from, to] of [[plain(), rich()], [rich(), plain()]]) {
      const { Messages } = ImportPreset(to!, ExportPreset(from!, { schema }), { schema });
      expect([to, Messages]).toEqual([from, []]);
    }
  });

  test("in a table a cell opens the editor, and an edit is one step", () => {
    const [lamps, history] = [[{ id: 1, fade: Hill() }], new History()];
    Show(Table(lamps, ({ id }) => id, [{ key: "fade", drawer: CurveField, min: 0, max: 1 }], { history }));
    Press(One("[role=gridcell]"), "Enter");
    Keys("Home", "Shift+ArrowUp");
    expect([lamps[0]!.fade.keys[0], history.Steps.length]).toEqual([{ time: 0, value: 0.1 }, 1]);
  });

  test("a key that code changes in place is drawn again", () => {
    const { source } = Open(Hill());
    source.Value.keys[1]!.value = 0.5;
    source.NotifyChanged();
    expect(One("[data-part=keys]").getAttribute("d")).toContain("M164 117.5");
  });

  test("a curve in a property that cannot be assigned is edited in place", () => {
    const owner = Object.freeze({ size: Hill() });
    Show(CurveField(Bind(owner as { size: ICurve }, "size"), Unit));
    OpenPopup();
    Keys("Home", "ArrowUp");
    expect(owner.size.keys[0]).toEqual({ time: 0, value: 0.01 });
  });

  test("a drag ends when the editor is given another source", () => {
    const [first, second] = [new MutableValue(Hill()), new MutableValue(Hill())];
    const chosen = new MutableValue([first]);
    Show(WithState(() => CurveField(chosen.Value[0]!, { ...Unit, onValueChanged: () => (chosen.Value = [second]) })));
    OpenPopup();
    Drag([[0.3, 0.8], [0.2, 0.8], [0.1, 0.8]]);
    expect([first.Value.keys[1]!.time, second.Value]).toEqual([0.2, Hill()]);
  });
});
