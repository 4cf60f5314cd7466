import { DataDocument } from "../../../Samples/DataEditor/Document/DataDocument";
import { Read } from "../../../Samples/DataEditor/Document/Read";
import { Edit, Open, Saved, TableOf, Utf16, Windows1252 } from "./Support";

const Lines = [
  "name,code,price,note",
  'Zoë,007,1.5,"warm, dim"',
  "Café,120,1249.99,5 €",
  'Desk,300,-0.75,"a ""b""\nc"',
];
const Clean = `${Lines.join("\n")}\n`;
const German = 'name;code;price;note\nZoë;007;1,5;warm, dim\nCafé;120;1.249,99;5 €\nDesk;300;-0,75;"a ""b""\nc"\n';
const Table = [
  ["name", "code", "price", "note"],
  ["Zoë", "007", 1.5, "warm, dim"],
  ["Café", "120", 1249.99, "5 €"],
  ["Desk", "300", -0.75, 'a "b"\nc'],
];

const Questions = ({ Reading }: DataDocument): string[] => Reading.questions.map(({ text }) => text);

test.each<[string, string | Buffer]>([
  ["nothing odd", Clean],
  ["semicolons and decimal commas", German],
  ["tabs", German.replaceAll(";", "\t")],
  ["bars", German.replaceAll(";", "|")],
  ["a byte-order mark", `\uFEFF${Clean}`],
  ["UTF-16LE", Utf16(`\uFEFF${Clean}`)],
  ["UTF-16BE", Utf16(`\uFEFF${Clean}`).swap16()],
  ["UTF-16 with no mark", Utf16(Clean)],
  ["UTF-16LE with no mark and a Cyrillic title", Utf16(`Склад\n${Clean}`)],
  ["UTF-16BE with no mark and a Cyrillic title", Utf16(`Склад\n${Clean}`).swap16()],
  ["a sep= line", `sep=;\r\n${German}`],
  ["a quoted sep= line after a byte-order mark", `\uFEFF"sep=;"\n${German}`],
  ["a sep= line that names a rare separator", `sep=~\n${German.replaceAll(";", "~")}`],
  ["CRLF", Clean.replaceAll("\n", "\r\n")],
  ["CR", Clean.replaceAll("\n", "\r")],
  ["mixed line ends", `${Lines[0]}\r\n${Lines[1]}\r${Lines[2]}\r\r\n${Lines[3]}\n`],
  ["no last line end", Clean.trimEnd()],
  ["empty rows", `\n${Lines[0]}\n\n${Lines[1]}\n,,,\n  \n${Lines[2]}\n${Lines[3]}\n\n,,,\n`],
  ["a title", `Stock\n${Clean}`],
  ["a title with a comma, and an empty line", `Stock, March\n\n${Clean}`],
  ["a title that a spreadsheet has filled up", `Stock;;;\n;;;\n${German}`],
  ["a title with a comma over decimal commas", `Stock, March\n${German}`],
  ["details above the header", `Account,1234\nFrom,2024-01-31\n\n${Clean}`],
  ["comments above the header", `# Made by hand, on Monday, in a hurry, twice\n${Clean}`],
  ["a separator at the end of each line", `${Lines.join(",\n")},\n`],
  ["a space after each separator", Clean.replace(/,(?! dim)/g, ", ")],
  ["columns lined up with spaces", German.replaceAll(";", "  ;")],
  ["the header again further down", `${Lines[0]}\n${Lines[1]}\n\uFEFF${Lines[0]}\n${Lines[2]}\n${Lines[3]}\n`],
])("a file with %s gives the clean table, with no question, and is saved as it was", async (_, content) => {
  const document = await Open(content);
  expect(TableOf(document)).toEqual(Table);
  expect(Questions(document)).toEqual([]);
  expect(Saved(document)).toEqual(Buffer.from(content));
});

test("Windows-1252 gives the clean table, and shows how other encodings would read it", async () => {
  const document = await Open(Windows1252(German));
  expect(TableOf(document)).toEqual(Table);
  expect(Saved(document)).toEqual(Windows1252(German));
  const { text, answers } = document.Reading.questions[0]!;
  expect(text).toMatch(/not UTF-8.*line 2/);
  expect(answers.map(({ label }) => label)).toContain("Zoл (Windows-1251)");
});

test("the question about an encoding shows a word that tells Western from Central European", async () => {
  const document = await Open(Buffer.from("name\nM\xfcller\nWa\xb3\xeasa\n", "latin1"));
  const { label, choices } = document.Reading.questions[0]!.answers[1]!;
  expect(label).toBe("Wałęsa (Windows-1250)");
  expect(TableOf(await document.ReadAgain(choices))).toEqual([["name"], ["Müller"], ["Wałęsa"]]);
});

test("in UTF-8 with one line that is not, that line is named, and mending it lets the file be read as UTF-8", async () => {
  const document = await Open(Buffer.concat([Buffer.from("name\nZoë\nJosé\n"), Windows1252("Müller\n")]));
  expect(Questions(document)).toEqual([expect.stringContaining("UTF-8, but line 4 is not")]);
  await expect(document.ReadAgain({ encoding: "UTF-8" })).rejects.toThrow("line 4, column 2");
  Edit(document, 2, 0, "Mueller");
  expect(TableOf(await document.ReadAgain({ encoding: "UTF-8" })).flat()).toEqual(["name", "Zoë", "José", "Mueller"]);
});

test("every byte of Windows-1252 is saved as it was", async () => {
  const bytes = Buffer.from([...Buffer.from("text\n"), ...Array.from({ length: 128 }, (_, index) => 128 + index)]);
  expect(Saved(await Open(bytes))).toEqual(bytes);
});

test.each<[string, string, unknown[][]]>([
  [
    "short rows have empty cells",
    "a,b,c\nx,1\ny,2,z\nw\n",
    [
      ["a", "b", "c"],
      ["x", 1, ""],
      ["y", 2, "z"],
      ["w", null, ""],
    ],
  ],
  [
    "a long row adds a column",
    "a,b\nx,1\ny,2,z\nw,3\n",
    [
      ["a", "b", "Column 3"],
      ["x", 1, ""],
      ["y", 2, "z"],
      ["w", 3, ""],
    ],
  ],
  [
    "ragged rows with decimal commas",
    "a;b;c\nx;1,5\ny;2,5;z\nw;3,5;z;q\n",
    [
      ["a", "b", "c", "Column 4"],
      ["x", 1.5, "", ""],
      ["y", 2.5, "z", ""],
      ["w", 3.5, "z", "q"],
    ],
  ],
  [
    "repeated headings are numbered",
    "a,a,a (2),a\n1,2,3,4\n",
    [
      ["a", "a (3)", "a (2)", "a (4)"],
      [1, 2, 3, 4],
    ],
  ],
  [
    "an index column has no heading",
    ",a\n0,x\n1,y\n",
    [
      ["Column 1", "a"],
      [0, "x"],
      [1, "y"],
    ],
  ],
  [
    "names that objects have are names like any other",
    "__proto__,constructor\nx,y\n",
    [
      ["__proto__", "constructor"],
      ["x", "y"],
    ],
  ],
  ["a header alone", "a,b\n", [["a", "b"]]],
  ["one column, with an empty value", 'a\nx\n""\n\ny\n', [["a"], ["x"], [""], ["y"]]],
  [
    "quoted spaces are kept",
    'a,b\n" x ", y \n',
    [
      ["a", "b"],
      [" x ", "y"],
    ],
  ],
  [
    "a list in each row is no separator",
    "a,tags\nx,p;q\ny,r;s\n",
    [
      ["a", "tags"],
      ["x", "p;q"],
      ["y", "r;s"],
    ],
  ],
  [
    "missing numbers keep their text",
    "a,b\nx,1\ny,n/a\nz,\nw,2\n",
    [
      ["a", "b"],
      ["x", 1],
      ["y", "n/a"],
      ["z", null],
      ["w", 2],
    ],
  ],
  [
    "a note under the table leaves numbers numbers",
    "a,b\n1,x\n2,y\nSource: us\n",
    [
      ["a", "b"],
      [1, "x"],
      [2, "y"],
      ["Source: us", ""],
    ],
  ],
  [
    "another column tells what 1.234 means",
    "a;b\n1.234;0,5\n",
    [
      ["a", "b"],
      [1234, 0.5],
    ],
  ],
  [
    "another row tells what 1,234 means",
    "a\tb\nx\t1,234\ny\t2.5\n",
    [
      ["a", "b"],
      ["x", 1234],
      ["y", 2.5],
    ],
  ],
  [
    "between commas, 1.234 has decimals",
    "a,b\nx,1.234\n",
    [
      ["a", "b"],
      ["x", 1.234],
    ],
  ],
])("%s", async (_, content, table) => {
  const document = await Open(content);
  expect([TableOf(document), Questions(document), Saved(document).toString()]).toEqual([table, [], content]);
});

test.each([
  "007",
  "12345678901234567890",
  "+4930123456",
  "2024-01-31",
  "1/2",
  "31.01.2024",
  "192.168.100.200",
  "12E456",
  "0x1F",
  "5%",
])("%s stays text, and so does its column, however late it comes", async (text) => {
  const document = await Open(`a,b\n${"x,12\n".repeat(30_000)}y,${text}\n`);
  const column = document.Reading.columns[1]!;
  expect([document.Rows.Get(0).Get(column), document.Rows.Get(30_000).Get(column)]).toEqual(["12", text]);
  expect(column.Reason).toBe(`row 30001 has “${text}”`);
});

test.each<[string, number]>([
  ["1 234,5", 1234.5],
  ["1\u202f234\u202f567", 1234567],
  ["1'234.5", 1234.5],
  ["1,234,567", 1234567],
  ["0,500", 0.5],
  ["−3", -3],
  ["+.5", 0.5],
  ["1,5E-3", 0.0015],
  ["0.30000000000000004", 0.1 + 0.2],
])("%s is %d", async (text, number) => {
  expect(TableOf(await Open(`a\tb\nx\t${text}\n`))[1]).toEqual(["x", number]);
});

test.each<[string, string, string, Record<string, unknown[][]>]>([
  [
    "a decimal mark",
    "a;b\nx;1,234\n",
    "row 1 of “b”, 1,234 may mean 1234 or 1.234",
    {
      shown: [
        ["a", "b"],
        ["x", "1,234"],
      ],
      "Decimal point: 1234": [
        ["a", "b"],
        ["x", 1234],
      ],
      "Decimal comma: 1.234": [
        ["a", "b"],
        ["x", 1.234],
      ],
    },
  ],
  [
    "a separator",
    "a,b;c\nx,y;z\n",
    "line 1, “a,b;c”, can be split at either",
    {
      shown: [
        ["a,b", "c"],
        ["x,y", "z"],
      ],
      "Comma: 2 columns": [
        ["a", "b;c"],
        ["x", "y;z"],
      ],
    },
  ],
  [
    "one column of decimals",
    "price\n1,5\n2,25\n",
    "seems to have one column",
    {
      shown: [["price"], [1.5], [2.25]],
      "Comma: 2 columns": [
        ["Column 1", "Column 2"],
        [1, 5],
        [2, 25],
      ],
    },
  ],
  [
    "one column of names",
    "name\nAnn\nLee, Bo\nCy\nDi\n",
    "line 3, “Lee, Bo”, could be several cells",
    {
      shown: [["name"], ["Ann"], ["Lee, Bo"], ["Cy"], ["Di"]],
    },
  ],
  [
    "a missing header",
    "x,1\ny,2\n",
    "Line 1, “x,1”, has numbers",
    {
      shown: [
        ["Column 1", "Column 2"],
        ["x", 1],
        ["y", 2],
      ],
      "It is the header": [
        ["x", "1"],
        ["y", 2],
      ],
    },
  ],
  [
    "years for headings, under details",
    "Source,Bank\n\nland,2023,2024\nx,1,2\ny,3,4\n",
    "Line 3, “land,2023,2024”, has numbers",
    {
      shown: [
        ["land", "2023", "2024"],
        ["x", 1, 2],
        ["y", 3, 4],
      ],
    },
  ],
  [
    "details as wide as the table",
    "Bank,Ours\n\nday,sum\nx,1\ny,2\n",
    "seems to be line 3, “day,sum”, but line 1",
    {
      shown: [
        ["day", "sum"],
        ["x", 1],
        ["y", 2],
      ],
      "Start at line 1": [
        ["Bank", "Ours"],
        ["day", "sum"],
        ["x", "1"],
        ["y", "2"],
      ],
    },
  ],
  [
    "names of groups over the header",
    "Who,,Size\na,b,c\nx,y,1\nz,w,2\n",
    "seems to be line 2, “a,b,c”, but line 1",
    {
      shown: [
        ["a", "b", "c"],
        ["x", "y", 1],
        ["z", "w", 2],
      ],
    },
  ],
  [
    "a header that is one cell short",
    "a,b\nx,1,2\ny,3,4\n",
    "one column has no heading",
    {
      shown: [
        ["Column 1", "a", "b"],
        ["x", 1, 2],
        ["y", 3, 4],
      ],
      "The last": [
        ["a", "b", "Column 3"],
        ["x", 1, 2],
        ["y", 3, 4],
      ],
    },
  ],
  [
    "quotes that are plain text",
    'a\tb\n"Al" Y\t1\n"Bo\t2\nCy\t3\n',
    "Line 2",
    {
      shown: [
        ["a", "b"],
        ['"Al" Y', 1],
        ['"Bo', 2],
        ["Cy", 3],
      ],
    },
  ],
  [
    "a quote that is never closed",
    'a,b\nx,"y\nz\n',
    'Line 2, “x,"y z”, has a quote that is never closed',
    {
      shown: [
        ["a", "b"],
        ["x", "y\nz"],
      ],
      "Quotes are plain text": [
        ["a", "b"],
        ["x", '"y'],
        ["z", ""],
      ],
    },
  ],
])("for %s, the file says why it is ambiguous, and each answer settles it", async (_, content, why, tables) => {
  const document = await Open(content);
  expect(Questions(document)).toEqual([expect.stringContaining(why)]);
  expect(TableOf(document)).toEqual(tables.shown);
  const { answers } = document.Reading.questions[0]!;
  expect(["shown", ...answers.map(({ label }) => label)]).toEqual(expect.arrayContaining(Object.keys(tables)));
  for (const { label, choices, isShown } of answers) {
    const answered = await document.ReadAgain(choices);
    const table = tables[isShown ? "shown" : label];
    if (table) expect(TableOf(answered)).toEqual(table);
    expect(Questions(answered).join()).not.toContain(why);
    expect(Saved(answered).toString()).toBe(content);
  }
});

test("a quote that would make a heading of the whole file is plain text", async () => {
  const content = `"a,b\n${"x,1\n".repeat(40_000)}`;
  expect(TableOf(await Open(content)).slice(0, 2)).toEqual([
    ['"a', "b"],
    ["x", 1],
  ]);
  await expect(Open(content, { hasQuotes: true })).rejects.toThrow("header, line 1, has a quote that is never closed");
});

test("the user decides what a column holds", async () => {
  const document = await Open("a,b\n1.10,2\n1.2,ca. 3\n", { kinds: { 0: "text", 1: "number" } });
  expect(TableOf(document).slice(1)).toEqual([
    ["1.10", 2],
    ["1.2", "ca. 3"],
  ]);
});

test("a CRLF, a quote or a long cell at the edge of a batch is read whole", async () => {
  const long = "long\r\n".repeat(50_000);
  for (let shift = 0; shift < 12; shift++) {
    const document = await Open(`a${"a".repeat(shift)},b\r\n${'"x""y",zz\r\n'.repeat(12_000)}"${long}",end\r\n`);
    const rows = TableOf(document).slice(1);
    expect(rows.pop()).toEqual([long.replaceAll("\r", ""), "end"]);
    expect([rows.length, new Set(rows.map(String)), document.Reading.skipped.empty]).toEqual([
      12_000,
      new Set(['x"y,zz']),
      0,
    ]);
  }
});

test.each<[string | Buffer, string]>([
  [" \n", "It is empty"],
  [",,\n,,\n", "It has no values"],
  ["PK\x03\x04abc", "workbook"],
  [Buffer.from([0x1f, 0x8b, 8, 0]), "gzip"],
  ['[\n  { "a": 1 }\n]', "JSON"],
  [Buffer.from(Array.from({ length: 500 }, (_, index) => (index * 7 + 1) % 251)), "not text"],
  [Buffer.from([0xff, 0xfe, 0, 0, 0x31, 0, 0, 0]), "UTF-32"],
  [Utf16("\uFEFFa,b\n1,2").subarray(0, -1), "line 2, column 3 are not valid UTF-16LE"],
  ["a,".repeat(5001), "more than 5,000 columns"],
])("a file that cannot be read gets a message with the cause (%#)", async (content, message) => {
  await expect(Open(content)).rejects.toThrow(message);
});

test("a file over the limit is refused before any of it is read", async () => {
  const file = { name: "a.csv", size: 100 * 1024 * 1024 + 1, arrayBuffer: jest.fn() };
  await expect(DataDocument.Open(file as unknown as File)).rejects.toThrow("It is 101 MB, and the limit is 100 MB");
  expect(file.arrayBuffer).not.toHaveBeenCalled();
});

test("a long read reports its progress, and stops when it is cancelled", async () => {
  let now = 0;
  const clock = jest.spyOn(performance, "now").mockImplementation(() => (now += 30));
  const controller = new AbortController();
  const reports: number[] = [];
  const report = (progress: number) => reports.push(progress) && progress > 0.3 && controller.abort();
  const reading = Read(Buffer.from(`a,b\n${"x,12\n".repeat(100_000)}`), {}, { signal: controller.signal, report });
  await expect(reading).rejects.toMatchObject({ name: "AbortError" });
  clock.mockRestore();
  expect(reports).toEqual(reports.toSorted());
  expect(reports.filter((progress) => progress > 0.3)).toHaveLength(1);
});
