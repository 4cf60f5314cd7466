import { History } from "lithium-ts/Editor";
import { GuardFormula } from "lithium-ts/Tables";
import { Lamps, ShowItems, ShowLamps } from "./Support";

/** A table of rows of text, with its first cell active. */
function ShowTexts(rows: string[][]) {
  const table = ShowItems(
    rows,
    rows[0]!.map((_, key) => ({ key })),
  );
  table.Click(0, 0);
  return table;
}

const Blank = (height: number, width: number): string[][] =>
  Array.from({ length: height }, () => Array<string>(width).fill("."));

test.each([
  ["a\tb\r\nc\td\r\n", "a|b/c|d/.|."],
  ["a\n", "a|./.|./.|."],
  ["a\n\n", "a|./|./.|."],
  ["\r\n", "|./.|./.|."],
  ["a\t\n\tb", "a|/|b/.|."],
  ["a\rb\tc\r", "a|./b|c/.|."],
  ['"a\tb"\t"c\nd"\n"say ""hi"""\t007\n', 'a\tb|c\nd/say "hi"|007/.|.'],
  ['5" disk\t"as is"\n"open\t"a" b', '5" disk|"as is"/"open|"a" b/.|.'],
  ["<b>x</b>\t =1+1", "<b>x</b>| =1+1/.|./.|."],
])("%j is pasted as a spreadsheet means it, and its last line break blanks no row", (text, expected) => {
  const rows = Blank(3, 2);
  const table = ShowTexts(rows);
  table.Paste(text);
  expect(rows.map((row) => row.join("|")).join("/")).toBe(expected);
  expect(table.shown.container.querySelector("b")).toBe(null);
});

test("a copy from LibreOffice keeps the tabs and line breaks that only its HTML has", () => {
  const rows = Blank(3, 2);
  const cells = [
    ["a\tb", "a<br>b"],
    ["&quot;open", "<br>"],
    ['<font face="Sans">shut&quot;</font>', "x<br>&lt;y&gt;\u0001z"],
  ];
  const body = cells.map(
    (row) => `\t<tr>\n${row.map((cell) => `\t\t<td align="left">${cell}</td>\n`).join("")}\t</tr>\n`,
  );
  ShowTexts(rows).Paste({
    "text/plain": 'a b\ta b\n"open\t\nshut"\tx <y>\u0001z\n',
    "text/html": `<meta name="generator" content="LibreOffice 7.4.7.2 (Linux)"/><table>${body.join("")}</table>`,
  });
  expect(rows.flat()).toEqual(["a\tb", "a\nb", '"open', "", 'shut"', "x\n<y>\tz"]);
});

test("a paste reads numbers as fields do, is one step, and becomes the range", () => {
  const history = new History();
  const { table, lamps } = ShowLamps({ history });
  table.Click(1, 0);
  table.Paste("007\t1.234,5\tTRUE\n1e3\t−3\tno\n");
  expect(lamps.slice(1, 3)).toEqual([
    { id: 2, name: "007", power: 1234.5, isOn: true },
    { id: 3, name: "1e3", power: 0, isOn: false },
  ]);
  expect([history.Steps, table.rangeSize]).toEqual([["Paste"], 6]);
  history.Undo();
  expect([lamps, table.Column(0)[1]]).toEqual([Lamps(), "lamp 9"]);
});

test.each([
  ["a\t1\nb\tmuch", 'Row 2, Power: "much" is not a number.'],
  ["a\t\nb\t1", "Row 1, Power: Enter a number."],
  ["a\t1\tperhaps", 'Row 1, Is on: "perhaps" is neither true nor false.'],
  ["a\nb\nc\nd\ne", "The copy has 5 × 1 cells, and there is room for 4 × 3."],
])("a paste of %j changes nothing, and says why", (text, cause) => {
  const history = new History();
  const { table, lamps } = ShowLamps({ history });
  table.Click(0, 0);
  table.Paste(text);
  expect([table.alert, lamps, history.Steps]).toEqual([`Nothing was changed. ${cause}`, Lamps(), []]);
  table.Press("ArrowDown");
  expect(table.alert).toBe(undefined);
});

test("a paste passes over computed cells, and is refused where it would change a read-only one", () => {
  const { table, lamps } = ShowLamps({}, [
    { key: "id", readOnly: true },
    { id: "cost", valueOf: () => 1 },
    { key: "name" },
  ]);
  table.Click(0, 0);
  table.Paste("1\t99\tA");
  table.Paste("7\t99\tB");
  expect([lamps[0]!.name, table.alert]).toEqual(["A", "Nothing was changed. Row 1, Id: It cannot be changed."]);
});

test("a copy is repeated over a range that holds it a whole number of times", () => {
  const rows = Blank(4, 3);
  const table = ShowTexts(rows);
  table.Select(3, 1, 0, 0);
  table.Paste("a\nb");
  expect(rows.map((row) => row.join(""))).toEqual(["aa.", "bb.", "aa.", "bb."]);
});

test.each([false, true])(
  "with newItem, a paste adds rows at the end, in its own step (a followed list: %s)",
  (isFollowed) => {
    const history = new History();
    let id = 9;
    const newItem = () => ({ id: id++, name: "", power: 0, isOn: false });
    const { table, list } = ShowLamps({
      history,
      newItem,
      sort: { Value: [{ id: "name" }] },
      filter: ({ isOn }) => isOn,
    });
    if (isFollowed) history.Follow(list);
    table.Click(1, 0);
    table.Paste("x\t1\nb\t?");
    expect([list.Count, table.alert]).toEqual([4, 'Nothing was changed. Row 3, Power: "?" is not a number.']);
    table.Paste("x\nb\na");
    expect([table.Column(0), table.rangeSize, history.Steps]).toEqual([["Key", "x", "b", "a"], 3, ["Paste"]]);
    history.Undo();
    expect(list.ToArray()).toEqual(Lamps());
    history.Redo();
    expect(table.Column(0)).toEqual(["Key", "x", "b", "a"]);
    list.Clear();
    table.Heading(0).focus();
    table.Paste("c\t2");
    expect([table.Column(1), table.focus]).toEqual([["2"], [0, 0]]);
  },
);

test("Cut copies the range and empties it", () => {
  const { table, lamps } = ShowLamps();
  table.Select(0, 0, 1, 2);
  expect(table.Copy("cut")["text/plain"]).toBe("lamp 10\t5\ttrue\nlamp 9\t20\tfalse");
  expect(lamps[0]).toEqual({ id: 1, name: "", power: 0, isOn: false });
});

const Awkward = [
  "=1+1",
  "'=1+1",
  "+A1",
  "-5",
  "@x",
  "\t=2",
  '"q"',
  "a\tb",
  "a\r\nb",
  "007",
  " x ",
  "<i>&amp;",
  "\ud800",
  "",
];

test("no text that is copied is a formula or markup in a spreadsheet", () => {
  const table = ShowTexts(Awkward.map((text) => [text]));
  table.Press("Ctrl+a");
  const copy = table.Copy();
  expect(copy["text/plain"]).toBe(
    `'=1+1\n'=1+1\n'+A1\n-5\n'@x\n"'\t=2"\n"""q"""\n"a\tb"\n"a\r\nb"\n007\n x \n<i>&amp;\n\ud800\n\n`,
  );
  const cells = [...new DOMParser().parseFromString(copy["text/html"]!, "text/html").querySelectorAll("td")];
  expect(cells.map((cell) => cell.textContent)).toEqual(Awkward.map((text) => GuardFormula(text).replace("\r\n", "")));
  expect(cells.every((cell) => cell.getAttribute("style")!.includes('mso-number-format:"\\@"'))).toBe(true);
});

test("a copy from one table into another is exact", () => {
  const from = ShowTexts(Awkward.map((text) => [text]));
  from.Press("Ctrl+a");
  const copy = from.Copy();
  const rows = Blank(Awkward.length, 1);
  ShowTexts(rows).Paste(copy);
  expect(rows.flat()).toEqual(Awkward);
});

test.each([
  ...["=A1", "+1+1", "-2+3", "@SUM(A1)", "\t1", "\r1", "  =A1", "\n=A1", "＝A1", "-", "-1e5+A1"].map((text) => [
    text,
    `'${text}`,
  ]),
  ...["", "a=b", "-5", "+1.5e-3", "-1.234,5", "007", "'=A1"].map((text) => [text, text]),
])("GuardFormula(%j) is %j", (text, guarded) => {
  expect(GuardFormula(text)).toBe(guarded);
});
