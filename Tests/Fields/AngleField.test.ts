import { History, MultiInspector, PropertyField } from "lithium-ts/Editor";
import { AngleField, type IAngleFieldOptions } from "lithium-ts/Fields";
import { MutableValue } from "lithium-ts/Runtime";
import { CopyText, PastedText } from "lithium-ts/Utils";
import { ChooseInRowMenu } from "../Editor/Inspector/Support";
import { Enter, Message, One, Press, Show } from "./Support";

const Dial = () => One("[role=slider]");

function Open(first: number, options?: IAngleFieldOptions) {
  const source = new MutableValue(first);
  Show(AngleField(source, options));
  return source;
}

test("radians are shown, typed and limited in degrees", () => {
  const source = Open(Math.fround(Math.PI / 2), { radians: true, min: 0, max: 180 });
  expect([One().value, Dial().getAttribute("aria-valuetext")]).toEqual(["90°", "90°"]);
  Enter(One(), "400");
  expect(source.Value).toBe(Math.PI);
});

test("an angle that is entered as it was shown keeps all its bits", () => {
  const source = Open(0.1, { radians: true });
  Enter(One(), "5.7295779513");
  expect(source.Value).toBe(0.1);
});

test.each([
  ["45°", 45],
  ["45 deg", 45],
  ["1/4 turn", 90],
  ["100grad", 90],
  ["1 rad", 180 / Math.PI],
  ["-720", -720],
])("%j is %d degrees", (text, degrees) => {
  const source = Open(1);
  Enter(One(), text);
  expect(source.Value).toBe(degrees);
});

test("a unit with no number is refused", () => {
  const source = Open(1);
  Enter(One(), "rad");
  expect([source.Value, Message()]).toEqual([1, '"rad" is not a number.']);
});

test("the dial steps by keys, and goes to its limits", () => {
  const onCommit = jest.fn();
  Open(NaN, { min: -90, max: 90, step: 5, onCommit });
  expect(Dial().outerHTML).not.toContain("NaN");
  for (const key of ["ArrowUp", "PageUp", "End", "ArrowUp", "Home"]) Press(Dial(), key);
  expect(onCommit.mock.calls.flat()).toEqual([5, 55, 90, -90]);
});

test("over several objects, a relative edit turns each by as much, as one step", () => {
  const [lamps, history] = [[{ turn: 0 }, { turn: Math.PI / 2 }], new History()];
  Show(MultiInspector(lamps, { history, schema: { turn: { drawer: AngleField, radians: true } } }));
  Enter(One(), "+=80");
  Dial().focus();
  for (let count = 0; count < 9; count++)
    Dial().dispatchEvent(new KeyboardEvent("keydown", { key: "ArrowUp", bubbles: true, repeat: count > 0 }));
  Press(Dial(), "ArrowUp", { repeat: true });
  expect(lamps).toEqual([{ turn: Math.PI / 2 }, { turn: Math.PI }]);
  history.Undo();
  history.Undo();
  expect([lamps, history.CanUndo]).toEqual([[{ turn: 0 }, { turn: Math.PI / 2 }], false]);
});

test("a range of one turn wraps round, by keys, by typing and over several objects", () => {
  const source = Open(360, { min: 0, max: 360 });
  Press(Dial(), "ArrowUp");
  expect(source.Value).toBe(1);
  Enter(One(), "-90.1");
  expect([source.Value, One().getAttribute("aria-valuemax")]).toEqual([269.9, "360"]);

  const ships = [{ heading: 10 }, { heading: 355 }];
  Show(MultiInspector(ships, { schema: { heading: { drawer: AngleField, min: 0, max: 360 } } }));
  Press(One("[role=slider][aria-label=Heading]"), "PageUp");
  expect(ships).toEqual([{ heading: 20 }, { heading: 5 }]);
});

test("a text that is a number steps from that number", () => {
  const source = Open("45" as never);
  Press(Dial(), "ArrowUp");
  expect(source.Value).toBe(46);
});

test("a row of radians is copied and pasted in degrees", async () => {
  const lamp = { angle: Math.PI / 4 };
  Show(PropertyField(lamp, "angle", { drawer: AngleField, radians: true }));
  await ChooseInRowMenu(Dial(), "Copy");
  expect(await PastedText()).toBe("45");
  CopyText("90°");
  await ChooseInRowMenu(Dial(), "Paste");
  expect(lamp.angle).toBe(Math.PI / 2);
});
