import * as Workbench from "lithium-ts/Workbench";
import { Editor, FakeWindows, ShowDock } from "./Support";

const sample = require("./Version1.json"); // eslint-disable-line @typescript-eslint/no-require-imports
const { ClosePanel, FloatPanel, MaximizePanel, MovePanel, OpenPanel, PopOutPanel, PutPanelBack, ReadLayout } =
  Workbench;

afterEach(() => jest.restoreAllMocks());

const Frozen = (data) => (
  Object.values(data).forEach((part) => typeof part === "object" && Frozen(part)),
  Object.freeze(data)
);
const first = Frozen(ReadLayout(Editor));

test("a layout of version 1 is read whole, and shows as it says", () => {
  expect(ReadLayout(sample)).toEqual(sample);
  const windows = FakeWindows();
  const ids = ["tree", "assets", "view", "game", "log", "profiler", "props", 7];
  const { Groups, BoxOf, errors } = ShowDock({ layout: { Value: sample } }, ids as string[]);
  expect(Groups()).toEqual(["tree assets*", "view*", "log*", "props*", "game*"]);
  expect(["tree", "view", "game", "log", "props"].map(BoxOf)).toEqual([
    [0, 0, 240, 700],
    [241, 0, 569, 539],
    [811, 0, 189, 539],
    [241, 540, 759, 160],
    [501, 90, 300, 300],
  ]);
  expect([Groups(windows[0]!.document), errors]).toEqual([["profiler*"], []]);
});

test("closing, floating, popping out and maximising are taken back exactly, and change nothing that they are given", () => {
  expect(OpenPanel(ClosePanel(first, "tree"), "tree")).toEqual(first);
  expect(PutPanelBack(FloatPanel(first, "log"), "log")).toEqual(first);
  expect(PutPanelBack(PopOutPanel(first, "view"), "view")).toEqual(first);
  expect(MaximizePanel(MaximizePanel(first, "log"), "log")).toEqual(first);
  const floating = FloatPanel(first, "log", { x: 5, width: 400 });
  expect(floating.floating).toEqual([{ tabs: ["log"], x: 5, y: 48, width: 400, height: 280 }]);
  expect(PutPanelBack(PopOutPanel(floating, "log"), "log")).toEqual(floating);
});

test.each([
  [{ to: "a" }, { row: [{ tabs: ["a", "c"], selected: "c", size: 200 }, { tabs: ["b"] }] }],
  [{ to: "a", before: "a" }, { row: [{ tabs: ["c", "a"], size: 200 }, { tabs: ["b"] }] }],
  [{ to: "c", before: "b" }, { row: [{ tabs: ["a"], size: 200 }, { tabs: ["c", "b"] }] }],
  [{ to: "a", side: "top" }, { row: [{ column: [{ tabs: ["c"] }, { tabs: ["a"] }], size: 200 }, { tabs: ["b"] }] }],
  [{ to: "a", side: "end" }, { row: [{ row: [{ tabs: ["a"] }, { tabs: ["c"] }], size: 200 }, { tabs: ["b"] }] }],
  [
    { to: "c", side: "start" },
    {
      row: [
        { tabs: ["a"], size: 200 },
        { tabs: ["c"], weight: 0.5 },
        { tabs: ["b"], weight: 0.5 },
      ],
    },
  ],
  [{ side: "end" }, { row: [{ tabs: ["a"], size: 200 }, { tabs: ["b"] }, { tabs: ["c"], size: 220 }] }],
  [{ side: "top" }, { column: [{ tabs: ["c"], size: 220 }, { row: [{ tabs: ["a"], size: 200 }, { tabs: ["b"] }] }] }],
])("a move to %j", (move, expected) => {
  const layout = Frozen({ row: [{ tabs: ["a"], size: 200 }, { tabs: ["b", "c"] }] });
  expect(MovePanel(layout, "c", move as Workbench.IDockMove)).toEqual({ version: 1, ...expected });
});

test("a panel that is alone stays as it is when moved beside itself, and a group that is left empty goes", () => {
  expect(MovePanel(first, "log", { to: "log", side: "end" })).toEqual(first);
  expect(MovePanel(first, "log", { to: "props" })).toMatchObject({
    row: [{ tabs: ["tree"] }, { tabs: ["view", "game"] }, { tabs: ["props", "log"], size: 300 }],
  });
});

test("a wrong move says what is wrong", () => {
  expect(() => MovePanel(first, "log", { to: "nope" })).toThrow('cannot move to "nope"');
  expect(() => MovePanel(first, "log", { side: "left" as never })).toThrow('Give "start", "end"');
});

test("what has one meaning is mended", () => {
  const untidy = {
    row: [{ column: [{ tabs: ["a", "a"], selected: "z" }], size: 9 }, { tabs: [] }, { tabs: ["a", "b"] }],
  };
  expect(ReadLayout({ ...untidy, floating: [{ tabs: [] }], closed: ["c"] })).toEqual({
    version: 1,
    row: [{ tabs: ["a"], size: 9 }, { tabs: ["b", "c"] }],
    closed: ["c"],
  });
});

test.each([
  ["text", 'layout must be an object with one of "tabs"'],
  [{ row: [], tabs: [] }, "layout must be an object with one of"],
  [{ row: [{ tabs: ["a"] }, null] }, "layout.row[1] must be"],
  [{ row: "a" }, "layout.row must be an array"],
  [{ column: [{ tabs: [{}] }] }, "layout.column[0].tabs[0] must be the id of a panel"],
  [{ row: [{ tabs: ["a"], size: -1 }] }, "layout.row[0].size must be a number"],
  [{ row: [{ tabs: ["a"], size: "220" }] }, "layout.row[0].size must be a number"],
  [{ tabs: [], floating: [{ tabs: ["a"], x: NaN }] }, "layout.floating[0].x must be a number"],
  [{ tabs: [], version: 2 }, "layout.version must be 1"],
])("the error for %j names the place", (data, message) => {
  expect(() => ReadLayout(data)).toThrow(message);
});
