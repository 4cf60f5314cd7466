import * as Common from "lithium-ts/Common";
import { MutableValue, WithState } from "lithium-ts/Runtime";
import { ProvideTranslations } from "lithium-ts/Utils";
import { Show } from "../Support";

const Attributes = (element: Element, ...names: string[]): unknown[] => names.map((name) => element.getAttribute(name));

test("a button is a toggle only when it is given pressed", () => {
  const Pressed = (pressed?: boolean) =>
    Attributes(Show(Common.Button(jest.fn(), "a", { pressed })).Find("button"), "aria-pressed");
  expect([undefined, false, true].flatMap(Pressed)).toEqual([null, "false", "true"]);
});

test("an icon is hidden from assistive technology unless it has a label", () => {
  const Meaning = (label?: string) =>
    Attributes(Show(Common.Icon(Common.PlayIcon, { label })).Find("svg"), "aria-hidden", "role", "aria-label");
  expect([Meaning(), Meaning("Play")]).toEqual([
    ["true", null, null],
    [null, "img", "Play"],
  ]);
});

test("an icon from another set keeps its grid and fill", () => {
  const shown = Show(Common.Icon({ path: "M0 0h9v9z", viewBox: "0 0 24 24", filled: true }, { size: 20 }));
  expect(Attributes(shown.Find("svg"), "viewBox", "width")).toEqual(["0 0 24 24", "20"]);
  expect(Attributes(shown.Find("path"), "d", "fill", "stroke")).toEqual(["M0 0h9v9z", "currentColor", null]);
});

test("a heading, an image and a separator are the native elements", () => {
  const image = Common.Image("a.png", "", { width: 32, lazy: true });
  const shown = Show([Common.Heading("<b>", { level: 4 }), image, Common.Separator({ direction: "vertical" })]);
  expect(shown.Find("h4").textContent).toBe("<b>");
  expect(Attributes(shown.Find("img"), "src", "alt", "loading", "style")).toEqual([
    "a.png",
    "",
    "lazy",
    "width: 32px;",
  ]);
  expect(Attributes(shown.Find("hr"), "aria-orientation")).toEqual(["vertical"]);
});

test("a link to a new tab tells it nothing of this one, and a script is no address", () => {
  const link = Show(Common.Link("/help", "Help", { newTab: true })).Find("a");
  expect(Attributes(link, "href", "target", "rel")).toEqual(["/help", "_blank", "noreferrer"]);
  expect(() => Show(Common.Link("javascript:void 0", "Run"))).toThrow(/javascript:/);
});

test.each([
  ["info", "note", "Information"],
  ["success", "status", "Success"],
  ["warning", "alert", "Warnung"],
  ["error", "alert", "Error"],
] as const)("a help box for %s is a %s that says %s", (variant, role, word) => {
  const shown = Show(WithState(() => (ProvideTranslations({ Warning: "Warnung" }), Common.HelpBox("a", { variant }))));
  expect(Attributes(shown.Find(`[role=${role}] svg`), "aria-label")).toEqual([word]);
});

test.each([
  [0.29, 1, "0.29", "29%"],
  [0.999, 1, "0.999", "99%"],
  [12, 8, "8", "100%"],
  [-1, 1, "0", "0%"],
  [NaN, 1, null, null],
  [null, 1, null, null],
  [0, 0, null, null],
])("a progress of %s in %s is at %s, and reads %s", (value, max, now, text) => {
  const bar = Show(Common.ProgressBar(value, { max })).Find("[role=progressbar]");
  expect(Attributes(bar, "aria-valuenow", "aria-valuetext")).toEqual([now, text]);
});

test("a progress bar follows a value by itself, in the user's words", () => {
  const done = new MutableValue(1);
  const shown = Show(Common.ProgressBar(done, { label: "Files ", max: 8, format: (n, max) => `${n} of ${max}` }));
  done.Value = 3;
  expect(shown.Text()).toBe("Files 3 of 8");
});

test("where there is no layout a canvas is there, and draws nothing", () => {
  const draw = jest.fn();
  expect(Attributes(Show(Common.Canvas(draw, { label: "Map" })).Find("canvas"), "role")).toEqual(["img"]);
  expect(draw).not.toHaveBeenCalled();
});
