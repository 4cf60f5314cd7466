// WCAG 1.4.11, read from the screen: a cue is the pixels that differ by 3:1 between a control with it and without it.
import type { Page } from "puppeteer-core";
import type { Child } from "lithium-ts/Runtime";
import { OpenPage, TestIn } from "../Harness";
import { Contrast, PixelsOf, type Color } from "./Pixels";

const Surfaces = ["Background", "Header", "Raised"] as const;

/** The least number of such pixels in each cue: most of a line along the part that shows it. */
const Cues = {
  "the edge of a text box": 240,
  "the edge of a read-only box": 120,
  "the edge of a dropdown": 240,
  "the edge of a file field": 120,
  "the edge of a checkbox": 30,
  "the edge of a radio button": 12,
  "a rail": 110,
  "the track of a progress bar": 110,
  "a divider": 24,
  "a thumb": 40,
  "a tick": 30,
  "a chosen radio button": 20,
  "a chosen segment": 100,
  "a pressed button": 100,
  "a selected tab": 20,
  "a selected row": 20,
  "a selected row of a tree": 20,
  "the fill of a progress bar": 150,
};

declare const specimens: { isOn: { Value: boolean } };

/** A row for each cue and then each focusable control, with a cell on each surface. */
async function OpenSpecimens(mode: string, part: "cues" | "focus"): Promise<Page> {
  const page = await OpenPage({ viewport: { width: 480, height: 760 } });
  const session = await page.createCDPSession();
  const features = [
    { name: "prefers-color-scheme", value: mode === "dark" ? "dark" : "light" },
    { name: "forced-colors", value: mode === "forced" ? "active" : "none" },
  ];
  await session.send("Emulation.setEmulatedMedia", { features });
  const Show = (part: string, cues: string[], surfaces: typeof Surfaces) => {
    const { Common, Fields, Layout, Mount, MutableList, MutableValue, Styling, WithState } = Lithium;
    const Of = <T>(value: T) => new MutableValue(value);
    const Button = (options?: object) => Common.Button(() => {}, " ", options).WithStyle({ width: 60 });
    const Slider = (value: number) => Fields.Slider(Of(value), { min: 0, max: 1, hideNumber: true });
    const Radio = (isOn: boolean, options?: object) =>
      Fields.RadioGroup(Of(Number(isOn)), { choices: { "\u00a0": 1 }, ...options });
    const Tabs = (selected: string) =>
      Layout.Tabs(
        ["a", "b"].map((id) => ({ id, label: " ", content: "" })),
        { selected: Of(selected) },
      );
    const Blank = () => "";
    const Rows = (isOn: boolean) => ({ selection: Of(isOn ? [1] : []) });
    const List = (isOn: boolean) => Layout.ListView(new MutableList([1]), Number, Blank, Rows(isOn));
    const Split = () => Layout.SplitArea("", "", { initialSize: 50 }).WithStyle({ height: 26 });

    const byCue: Record<keyof typeof Cues, (isOn: boolean) => Child> = {
      "the edge of a text box": (isOn) => isOn && Fields.TextField(Of("")),
      "the edge of a read-only box": (isOn) => isOn && Fields.TextField(Of(""), { readOnly: true }),
      "the edge of a dropdown": (isOn) => isOn && Fields.Dropdown(Of(" "), { choices: [" "] }),
      "the edge of a file field": (isOn) => isOn && Fields.FileField(Of(null)).WithStyle({ fontSize: 0 }),
      "the edge of a checkbox": (isOn) => isOn && Fields.Toggle(Of(false)),
      "the edge of a radio button": (isOn) => isOn && Radio(false),
      "a rail": (isOn) => isOn && Slider(0).WithClasses(Styling.Sheet({ "& span": { display: "none" } })),
      "the track of a progress bar": (isOn) => isOn && Common.ProgressBar(0),
      "a divider": (isOn) => isOn && Split(),
      "a thumb": (isOn) => Slider(0).WithClasses(!isOn && Styling.Sheet({ "& span": { display: "none" } })),
      "a tick": (isOn) => Fields.Toggle(Of(isOn)),
      "a chosen radio button": (isOn) => Radio(isOn),
      "a chosen segment": (isOn) => Radio(isOn, { variant: "buttons" }),
      "a pressed button": (pressed) => Button({ pressed }),
      "a selected tab": (isOn) => Tabs(isOn ? "a" : "b"),
      "a selected row": List,
      "a selected row of a tree": (isOn) =>
        Layout.TreeView(new MutableList([1]), Number, () => undefined, Blank, Rows(isOn)),
      "the fill of a progress bar": (isOn) => Common.ProgressBar(isOn ? 0.5 : 0),
    };
    const focusable = [
      ...["default", "primary", "danger", "ghost"].map((variant) => () => Button({ variant })),
      () => Button({ pressed: true }),
      () => Common.Link("#", "Link"),
      () => Fields.TextField(Of("")),
      () => Fields.Toggle(Of(true)),
      () => Radio(true, { variant: "buttons" }),
      () => Slider(0.5),
      () => Tabs("a"),
      () => List(true),
      () => Layout.Foldout("Title", ""),
      Split,
    ];
    const isOn = Of(false);
    const rows = part === "cues" ? cues.map((name) => byCue[name as keyof typeof Cues]) : focusable;
    const Cell = (make: (isOn: boolean) => Child, surface: (typeof surfaces)[number]) =>
      Layout.Box(WithState(() => Layout.Box(make(isOn.Value)).Id(String(isOn.Value))))
        .WithClasses("cell")
        .WithStyle({ width: 140, height: 30, padding: 4, overflow: "hidden", background: Styling.Theme[surface] });
    const table = rows.map((make) => Layout.Row(surfaces.map((surface) => Cell(make, surface))));
    Mount(Layout.Col(table).WithClasses(Styling.Surface("auto")), document.body);
    Object.assign(window, { specimens: { isOn } });
  };
  await page.evaluate(Show, part, Object.keys(Cues), Surfaces);
  return page;
}

const CountCue = (without: Color[], withIt: Color[]) => withIt.filter((it, i) => Contrast(it, without[i]!) >= 3).length;

describe.each(["light", "dark", "forced"])("in %s colours", (mode) => {
  TestIn("chromium")("each edge and each state shows by 3:1, on every surface", async () => {
    const page = await OpenSpecimens(mode, "cues");
    const without = await PixelsOf(page, ".cell");
    await page.evaluate(() => (specimens.isOn.Value = true));
    const withIt = await PixelsOf(page, ".cell");
    const faint = Object.entries(Cues).flatMap(([name, least], row) =>
      Surfaces.flatMap((surface, column) => {
        const index = row * Surfaces.length + column;
        const count = CountCue(without[index]!, withIt[index]!);
        return count < least ? `${name} on ${surface}: ${count} of ${least} pixels` : [];
      }),
    );
    expect(faint).toEqual([]);
  });

  TestIn("chromium")("the focus shows by 3:1 on each control, on the surface nearest to the accent", async () => {
    const page = await OpenSpecimens(mode, "focus");
    const cells = `.cell:nth-child(${1 + Surfaces.indexOf(mode === "dark" ? "Raised" : "Header")})`;
    const without = await PixelsOf(page, cells);
    await page.keyboard.press("Shift");
    const faint: string[] = [];
    for (const [index, cell] of (await page.$$(cells)).entries()) {
      const Focus = (control: Element) => ((control as HTMLElement).focus(), control.outerHTML);
      const markup = await cell.$eval("a,button,input,[tabindex='0']", Focus);
      const count = CountCue(without[index]!, (await PixelsOf(page, ".cell:focus-within"))[0]!);
      if (count < 40) faint.push(`${count} pixels for ${markup}`);
    }
    expect(faint).toEqual([]);
  });
});
