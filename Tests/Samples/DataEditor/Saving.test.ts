import fc from "fast-check";
import Papa from "papaparse";
import type { DataDocument } from "../../../Samples/DataEditor/Document/DataDocument";
import { Export } from "../../../Samples/DataEditor/Document/Export";
import { ParseCell } from "../../../Samples/DataEditor/Document/Typing";
import { Check } from "../../Properties/Check";
import { Edit, Open, Saved, TableOf, Utf16, Windows1252 } from "./Support";

function Add(document: DataDocument, index: number, ...cells: (string | number)[]): void {
  document.Insert(index);
  cells.forEach((cell, column) => Edit(document, index, column, cell));
}

test.each<[string, string, (document: DataDocument) => void, string]>([
  [
    "only the edited cell of its row changes",
    'a,b,c\r\n"x" ,1.50, y \n',
    (d) => Edit(d, 0, 1, 2),
    'a,b,c\r\n"x" ,2.00, y \n',
  ],
  ["a quoted cell stays quoted", 'a,b\n"x,y","z"\n', (d) => Edit(d, 0, 1, "w"), 'a,b\n"x,y","w"\n'],
  ["a cell keeps the spaces around it", "a , b\nx , y  \n", (d) => Edit(d, 0, 1, "w"), "a , b\nx , w  \n"],
  [
    "quotes come where they are needed",
    "a;b\nx;y\n",
    (d) => (Edit(d, 0, 0, 'p;"q"\n'), Edit(d, 0, 1, " r")),
    'a;b\n"p;""q""\n";" r"\n',
  ],
  ["a number gets its column's decimal mark", "a;b\nx;1,5\n", (d) => Edit(d, 0, 1, 1234.25), "a;b\nx;1234,25\n"],
  [
    "a decimal comma between commas is quoted",
    'a,b\nx,"1,5"\ny,2\n',
    (d) => Edit(d, 1, 1, 2.5),
    'a,b\nx,"1,5"\ny,"2,5"\n',
  ],
  [
    "a number gets the decimals that all others have",
    "a;b\nx;1,50\ny;2,25\n",
    (d) => (Edit(d, 0, 1, 7.5), Edit(d, 1, 1, 0.1234)),
    "a;b\nx;7,50\ny;0,1234\n",
  ],
  [
    "a new row has no quotes that only the first one needs",
    'a,b\nx,"p,q"\n',
    (d) => Add(d, 1, "y"),
    'a,b\nx,"p,q"\ny,\n',
  ],
  ["an emptied number is an empty cell", "a,b\nx,1\n", (d) => Edit(d, 0, 1, null), "a,b\nx,\n"],
  [
    "a value that is set back has its old spelling",
    "a,b\nx,1.50\n",
    (d) => (Edit(d, 0, 1, 2), Edit(d, 0, 1, 1.5)),
    "a,b\nx,1.50\n",
  ],
  [
    "a short row grows as far as its edit",
    "a,b,c,d\nx\ny,y,y,y\nz,z,z,z\n",
    (d) => Edit(d, 0, 2, "q"),
    "a,b,c,d\nx,,q\ny,y,y,y\nz,z,z,z\n",
  ],
  ["a formula is saved as it was typed", "a,b\nx,y\n", (d) => Edit(d, 0, 1, "=1+1"), "a,b\nx,=1+1\n"],
  ["the only cell of a row is emptied", "a\nx\ny\n", (d) => Edit(d, 0, 0, ""), 'a\n""\ny\n'],
  [
    "a deleted row leaves what was around it",
    "Title\n\na,b\nx,1\n\ny,2\n,\nz,3\n",
    (d) => d.Delete([0, 1]),
    "Title\n\na,b\n\n,\nz,3\n",
  ],
  ["all rows are deleted", "a,b\nx,1\ny,2", (d) => d.Delete([0, 1]), "a,b\n"],
  [
    "a new row is written as the first one is",
    '"a","b",\r\n"x",1,\r\n\r\n',
    (d) => Add(d, 1, "y", 2),
    '"a","b",\r\n"x",1,\r\n"y",2,\r\n\r\n',
  ],
  ["a new first row comes under the header", "sep=;\na;b\nx;1\n", (d) => Add(d, 0, "y", 2), "sep=;\na;b\ny;2\nx;1\n"],
  [
    "a file with no last line end gets none",
    "a,b\nx,1",
    (d) => (Add(d, 1, "y", 2), Add(d, 2, "z", 3)),
    "a,b\nx,1\ny,2\nz,3",
  ],
  ["a row is added to a header alone", "a,b", (d) => Add(d, 0, "y", "z"), "a,b\ny,z"],
  ["a row after an open quote closes it", 'a,b\nx,"y\nz\n', (d) => Add(d, 1, "p", "q"), 'a,b\nx,"y\nz"\np,q\n'],
])("%s", async (_, content, change, saved) => {
  const document = await Open(content);
  change(document);
  expect(Saved(document).toString()).toBe(saved);
});

test.each<[string, (text: string) => Buffer]>([
  ["UTF-8 with a byte-order mark", (text) => Buffer.from(`\uFEFF${text}`)],
  ["UTF-16LE", (text) => Utf16(`\uFEFF${text}`)],
  ["UTF-16BE", (text) => Utf16(`\uFEFF${text}`).swap16()],
  ["Windows-1252", Windows1252],
])("an edit to a file in %s is saved in kind", async (_, Encode) => {
  const document = await Open(Encode("a;b\r\nZoë;x\r\n"));
  Edit(document, 0, 1, "5 € für");
  expect(Saved(document)).toEqual(Encode("a;b\r\nZoë;5 € für\r\n"));
});

test("an edit that the encoding cannot hold is named, and is saved once the file is UTF-8", async () => {
  const document = await Open(Windows1252("a;city\nZoë;x\n"));
  Edit(document, 0, 1, "Łódź");
  expect(() => document.ToBytes()).toThrow("Row 1 of “city” has the character “Ł”, which Windows-1252 cannot hold.");
  document.Encoding.Value = { name: "UTF-8", hasByteOrderMark: true };
  expect(Saved(document).toString()).toBe("\uFEFFa;city\nZoë;Łódź\n");
});

test("reading again in another way keeps the edits", async () => {
  const document = await Open("a;b\nx;1,234\n");
  Edit(document, 0, 0, "y");
  expect(TableOf(await document.ReadAgain({ decimalMark: "," }))[1]).toEqual(["y", 1.234]);
});

test.each<[string, string, string | number | RegExp]>([
  ["1.234,50", "2.345,60", 2345.6],
  ["1.234,50", "1.5", 1.5],
  ["1.234,50", "1.500", /may mean 1500 or 1.5\./],
  ["0,125", "1.500", 1.5],
  ["0,125", "-1,500", -1.5],
  ["0.5", "1.500", 1.5],
  ["0.5", "2*3", 6],
  ["0.5", "n/a", "n/a"],
  ["0.5", "1.234.567", 1234567],
  ["0.5", "007", /would not stay as it is/],
  ["0.5", "2024-01-31", /would not stay as it is/],
  ["0.5", "12345678901234567890", /would not stay as it is/],
  ["x", '"p", 007', '"p", 007'],
  ["x", "p\tq", /without quotes.*\(tab\)/],
])("under %s, in a file with no quotes, typing %j gives %p", async (first, text, result) => {
  const { columns, dialect } = (await Open(`a\tb\nx\t${first}\n`, { hasQuotes: false })).Reading;
  if (result instanceof RegExp) expect(() => ParseCell(text, columns[1]!, dialect)).toThrow(result);
  else expect(ParseCell(text, columns[1]!, dialect)).toBe(result);
});

test("after random edits, any parser finds the edited table, and the other rows are as they were", async () => {
  const text = fc.string({ unit: fc.constantFrom("x", "é", " ", ",", ";", '"', "\n", "\t"), maxLength: 4 });
  const cells = fc.tuple(
    text.map((cell) => `k${cell}`),
    text,
    text,
  );
  const line = fc.record({
    cells,
    quotes: fc.boolean(),
    after: fc.constantFrom("\n", "\r\n", "\r", "\n\n", "\r\n \r\n"),
  });
  const change = fc.record({ kind: fc.constantFrom("edit", "add", "delete"), at: fc.nat(), column: fc.nat(2), cells });
  const property = fc.asyncProperty(
    fc.constantFrom(",", ";", "\t"),
    fc.array(line),
    fc.array(change),
    async (separator, lines, changes) => {
      const model = lines.map(({ cells, quotes, after }) => ({
        cells: [...cells],
        source: (Papa.unparse([cells], {
          delimiter: separator,
          quotes: quotes || cells.map((cell) => cell !== cell.trim()),
        }) + after) as string | undefined,
      }));
      const content = `Title\n${["a", "b", "c"].join(separator)}\n${model.map(({ source }) => source).join("")}`;
      const document = await Open(content, { separator, firstLine: 2, hasHeader: true, hasQuotes: true });
      for (const { kind, at, column, cells } of changes) {
        const index = at % (model.length || 1);
        if (kind === "add" || !model.length) {
          Add(document, at % (model.length + 1), ...cells);
          model.splice(at % (model.length + 1), 0, { cells: [...cells], source: undefined });
        } else if (kind === "delete") {
          document.Delete([document.Rows.Get(index).Id]);
          model.splice(index, 1);
        } else {
          Edit(document, index, column, cells[column]!);
          model[index] = { cells: model[index]!.cells.with(column, cells[column]!), source: undefined };
        }
      }
      const saved = Saved(document).toString();
      const { data } = Papa.parse(saved.replace(/\r\n?/g, "\n"), { delimiter: separator, skipEmptyLines: "greedy" });
      expect(data.slice(2)).toEqual(model.map(({ cells }) => cells));
      expect(TableOf(await document.ReadAgain({})).slice(1)).toEqual(data.slice(2));
      for (const { source } of model) if (source) expect(saved).toContain(source.replace(/(\r\n?|\n)( ?\r?\n)$/, "$1"));
    },
  );
  await Check(200, property);
});

describe("the export for spreadsheets", () => {
  const Exported = async (content: string, mark: "." | ",") =>
    Buffer.from(await Export(await Open(content), mark)).toString();

  test("is the table alone, in UTF-8 with a mark, with the numbers of the user's region", async () => {
    const content = "Title\n\na;b\nZoë;-1.234,50\n\ny;\n";
    expect(await Exported(content, ".")).toBe("\uFEFFa,b\r\nZoë,-1234.50\r\ny,\r\n");
    expect(await Exported(content, ",")).toBe("\uFEFFa;b\r\nZoë;-1234,50\r\ny;\r\n");
  });

  test.each(["=1+1", "+A1", "-A1", "@SUM(A1)", " =1", "\t=1", "=1\n+2", "＝1"])(
    "makes text of %j, in a heading too",
    async (text) => {
      const exported = await Exported(`"${text}",b\n"${text}",x\n`, ".");
      const { data } = Papa.parse<string[]>(exported, { delimiter: ",", newline: "\r\n", skipEmptyLines: true });
      expect(data.map(([first]) => first)).toEqual([`'${text.trim()}`, `'${text}`]);
    },
  );

  test("quotes a text that another separator would split before a formula", async () => {
    expect(await Exported("a,b\nx;=1,y\n", ".")).toContain('"x;=1",y');
    expect(await Exported("a;b\nx,=1;y\n", ",")).toContain('"x,=1";y');
  });
});
