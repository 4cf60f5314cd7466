import { EasingField, EvaluateEasing, FormatEasing, ParseEasing, type Easing } from "lithium-ts/Fields";
import { MutableValue } from "lithium-ts/Runtime";
import { All, Enter, Message, One, Press, Show } from "./Support";

test.each([
  [" Ease-In ", [0.42, 0, 1, 1]],
  ["cubic-bezier(.34, 1.56, .64, 1);", [0.34, 1.56, 0.64, 1]],
  ["[0.1,-2,1,1e0]", [0.1, -2, 1, 1]],
  ["0 −0.5 1 1", [0, -0.5, 1, 1]],
  ...["", "constructor", "steps(4)", "1.1, 0, 1, 1", "0, 0, 1", "0,,1,1", "0, 1e999, 1, 1"].map((text) => [
    text,
    undefined,
  ]),
] as [string, unknown][])("%j is read as %j", (text, easing) => expect(ParseEasing(text)).toEqual(easing));

test("an easing is written as its keyword, if it has one", () => {
  expect(FormatEasing([0, 0, 0.58, 1])).toBe("ease-out");
  expect(FormatEasing([0.1, -1, 0.2, 1])).toBe("cubic-bezier(0.1, -1, 0.2, 1)");
});

test("an easing begins at 0 and ends at 1, and has a value where it is upright", () => {
  expect([-1, 0, NaN, 0.5, 1, 2].map((time) => EvaluateEasing([1, 0, 0, 1], time))).toEqual([0, 0, 0, 0.5, 1, 1]);
  expect(EvaluateEasing([0, 1, 0, 1], 1e-9)).toBeCloseTo(1 - 0.999 ** 3, 6);
});

test("text that is no easing is refused, and says what is", () => {
  const source = new MutableValue<Easing>([0, 0, 1, 1]);
  Show(EasingField(source));
  Enter(One(), "2, 0, 1, 1");
  expect([source.Value, Message()]).toEqual([[0, 0, 1, 1], expect.stringMatching(/each x from 0 to 1/)]);
});

test("the popup has the keywords, and its handles move by keyboard within their range", () => {
  const [source, onCommit] = [new MutableValue<Easing>([0, 0, 1, 1]), jest.fn()];
  Show(EasingField(source, { onCommit }));
  One("button").click();
  All("button")
    .find((button) => button.textContent === "ease-in")!
    .click();
  const end = All("[role=slider]")[1]!;
  for (const key of ["ArrowRight", "ArrowLeft", "PageUp", "ArrowUp"]) Press(end, key);
  expect([source.Value, onCommit.mock.calls.length]).toEqual([[0.42, 0, 0.99, 1.11], 4]);
  expect(end.getAttribute("aria-valuetext")).toBe("x 0.99, y 1.11");
});

test.each([
  [[0, NaN, 1, 1], "y1 is not a number."],
  [[0, 0, 1.5, 1], "x2 is not a number from 0 to 1."],
  [[0, 0, 1], "An easing is a list of four numbers."],
])("%j is named as bad, and is not written back", (value, message) => {
  const source = new MutableValue(value);
  Show(EasingField(source));
  Press(One(), "Enter");
  One("button").click();
  expect([Message(), source.Value === value, /NaN/.test(One("[role=dialog]").innerHTML)]).toEqual([
    message,
    true,
    false,
  ]);
  Enter(One(), "linear");
  expect([Message(), source.Value]).toEqual([undefined, [0, 0, 1, 1]]);
});
