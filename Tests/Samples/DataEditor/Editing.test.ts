import { DataEditor } from "../../../Samples/DataEditor/DataEditor";
import { Download } from "../../../Samples/Shared/Download";
import { Fire, Settle } from "../../Support";
import { Drive, type Driver } from "../../Tables/Support";
import { Open, Windows1252 } from "./Support";

jest.mock("../../../Samples/Shared/Download");
beforeEach(() => jest.mocked(Download).mockClear());

const Stock = "Stock\r\n\r\nname;code;price\r\nlamp 10;007;1,50\r\nlamp 9;012;n/a\r\n\r\ndesk;300;-72,6370781\r\n";

const Start = async (content: string | Buffer = Stock): Promise<Driver> => Drive(DataEditor(await Open(content)));

const TextOf = (selector: string): string | undefined => document.querySelector(selector)?.textContent;

const Downloaded = (): string | undefined => {
  const bytes = jest.mocked(Download).mock.lastCall?.[1] as Uint8Array | undefined;
  return bytes && Buffer.from(bytes).toString();
};

function Save(table: Driver): string | undefined {
  table.Press("Ctrl+s");
  return Downloaded();
}

function Enter(table: Driver, row: number, column: number, text: string): void {
  table.Click(row, column);
  table.Type(text);
  table.Press("Enter");
}

/** Clicks buttons and menu items by the start of their text, and waits for the work that they start. */
async function Choose(...labels: string[]): Promise<void> {
  for (const label of labels) {
    const controls = [...document.querySelectorAll<HTMLElement>("button,[role^=menuitem]")];
    controls.findLast((control) => control.textContent.startsWith(label))!.click();
  }
  await Finish();
}

/** A busy machine may make even a small file's work pause a few times. */
async function Finish(): Promise<void> {
  do await Settle();
  while (document.querySelector("dialog [role=progressbar]"));
}

async function Drop(...contents: string[]): Promise<void> {
  const files = contents.map((text) => ({
    name: "b.csv",
    size: text.length,
    arrayBuffer: async () => Buffer.from(text),
  }));
  const event = new Event("drop", { bubbles: true, cancelable: true });
  document.querySelector("main")!.dispatchEvent(Object.assign(event, { dataTransfer: { types: ["Files"], files } }));
  await Finish();
}

function Filter(text: string): void {
  const box = document.querySelector<HTMLInputElement>("[role=searchbox]")!;
  box.focus();
  box.value = text;
  box.dispatchEvent(new InputEvent("input", { bubbles: true, inputType: "insertText" }));
  Fire(box, "keydown", { key: "Enter" });
}

test("numbers show with all their digits, and codes with their zeros", async () => {
  const table = await Start();
  expect([table.Column(1), table.Column(2)]).toEqual([
    ["007", "012", "300"],
    ["1.50", "n/a", "-72.6370781"],
  ]);
  table.Click(0, 1);
  expect(TextOf("footer")).toContain("code: text, because row 1 has “007”");
});

test("edits are saved in the file's own manner, and undoing them gives its bytes back", async () => {
  const table = await Start();
  Enter(table, 0, 2, "2,25");
  Enter(table, 1, 2, "3.5");
  Enter(table, 2, 1, "0001");
  table.Click(2, 2);
  table.Press("Delete");
  expect(TextOf("h1")).toContain("Unsaved changes");
  expect(Save(table)).toBe(Stock.replace("1,50", "2,25").replace("n/a", "3,5").replace("300;-72,6370781", "0001;"));
  expect(TextOf("h1")).toBe("a.csv");
  table.Press("Ctrl+z", "Ctrl+z", "Ctrl+z", "Ctrl+z");
  expect(Save(table)).toBe(Stock);
});

test("where decimals vary, a number is saved with the zeros that were typed, through undo and redo", async () => {
  const content = "a,version\nx,1.10\ny,1.1\nz,2.0\n";
  const edited = "a,version\nx,1.1\ny,1.20\nz,2.0\n";
  const table = await Start(content);
  Enter(table, 0, 1, "1.1");
  expect([table.Column(1)[0], TextOf("h1")]).toEqual(["1.1", "a.csvUnsaved changes"]);
  Enter(table, 1, 1, "1.20");
  expect(Save(table)).toBe(edited);
  table.Press("Ctrl+z", "Ctrl+z");
  expect([table.Column(1), Save(table)]).toEqual([["1.10", "1.1", "2.0"], content]);
  table.Press("Ctrl+y", "Ctrl+y");
  expect([table.Column(1), Save(table)]).toEqual([["1.1", "1.20", "2.0"], edited]);
  Enter(table, 1, 1, "3");
  Enter(table, 1, 0, "w");
  table.Press("Ctrl+z", "Ctrl+z");
  expect(Save(table)).toBe(edited);
});

test("a save takes what is still being typed, and waits while that is refused", async () => {
  const table = await Start();
  table.Click(0, 2);
  table.Type("1,234");
  expect(Save(table)).toBeUndefined();
  expect(TextOf("main")).toMatch(/Not saved.*1,234 may mean/s);
  table.Type("9");
  expect(Save(table)).toBe(Stock.replace("1,50", "9"));
});

test("sorting and filtering change nothing in the file, and an edit goes to the row that is shown", async () => {
  const table = await Start();
  Fire(table.Heading(1), "click");
  Filter("LAMP");
  expect([table.Column(0), TextOf("footer [role=status]")]).toEqual([["lamp 9", "lamp 10"], "2 of 3 rows"]);
  Enter(table, 0, 0, "bulb");
  expect(Save(table)).toBe(Stock.replace("lamp 9", "bulb"));
});

test.each(["1,5", "1.5", "lamp 007"])(
  "the filter %s finds a row as the file writes it or as it is shown",
  async (words) => {
    const table = await Start();
    Filter(words);
    expect(table.Column(0)).toEqual(["lamp 10"]);
  },
);

test("the filter takes signs as they are, and finds an accent however it is stored", async () => {
  const table = await Start("a,b\nZoe\u0308 (x),1\nZoë x,2\n");
  Filter("zoë (x)");
  expect(table.Column(1)).toEqual(["1"]);
  Filter("ZOE");
  expect(table.Column(1)).toEqual(["1", "2"]);
  Filter("[^-\\]");
  expect(table.Column(1)).toEqual([]);
});

test.each([
  ["day", ["15.11.2026", "01.12.2026", "2.1.2027"]],
  ["month", ["11/15/2026", "12/01/2026", "1/2/2027"]],
])("dates with the %s first sort as dates", async (first, dates) => {
  const table = await Start(`a;b\n${dates.toReversed().join(";x\n")};x\n`);
  Fire(table.Heading(1), "click");
  expect([table.Column(0), TextOf("footer > span")]).toEqual([
    dates,
    `a: text, sorted as dates with the ${first} first`,
  ]);
});

test("rows are inserted and deleted, each in one step", async () => {
  const table = await Start();
  table.Click(0, 0);
  await Choose("Edit", "Insert a row below");
  expect(table.focus[0]).toBe(1);
  table.Type("new");
  table.Press("Enter");
  table.Select(2, 0, 3, 1);
  await Choose("Edit", "Delete 2 rows");
  expect(Save(table)).toBe("Stock\r\n\r\nname;code;price\r\nlamp 10;007;1,50\r\nnew;;\r\n\r\n");
  table.Press("Ctrl+z");
  expect(table.Column(0)).toEqual(["lamp 10", "new", "lamp 9", "desk"]);
  expect(table.focus[0]).toBe(2);
  table.Press("Ctrl+z", "Ctrl+z");
  expect(Save(table)).toBe(Stock);
});

test("a row that is inserted under a filter is shown, and one that is filtered out is never deleted", async () => {
  const table = await Start();
  table.Select(0, 0, 2, 0);
  Filter("desk");
  await Choose("Edit", "Delete");
  await Choose("Edit", "Insert a row below");
  expect(table.Column(0)).toEqual([""]);
  Filter("");
  expect(table.Column(0)).toEqual(["lamp 10", "lamp 9", ""]);
});

test("no row is inserted or deleted while a cell holds refused text", async () => {
  const table = await Start();
  table.Click(0, 2);
  table.Type("abc");
  table.Press("Ctrl+i");
  document.querySelector<HTMLElement>("[aria-label^=Delete]")!.click();
  expect([table.Column(0), table.editor!.value]).toEqual([["lamp 10", "lamp 9", "desk"], "abc"]);
});

test("a paste past the last row adds rows, in one step", async () => {
  const table = await Start("a;b\nx;1,50\n");
  table.Click(0, 0);
  table.Paste("p\t2\nq\t3.5\n007\t\n");
  expect([Save(table), TextOf("footer [role=status]")]).toEqual(["a;b\np;2,00\nq;3,50\n007;\n", "3 rows"]);
  table.Press("Ctrl+z");
  expect(Save(table)).toBe("a;b\nx;1,50\n");
});

test("a paste with a bad number changes nothing", async () => {
  const table = await Start();
  table.Click(0, 1);
  table.Paste("1\t2\n3\tfour\n");
  expect(table.alert).toContain("Row 2, price");
  expect(Save(table)).toBe(Stock);
});

test("an answer reads the file again with its edits, and undo leads back through it", async () => {
  const content = "a;b\nx;1,234\n";
  const table = await Start(content);
  Enter(table, 0, 0, "y");
  await Choose("Decimal point");
  expect([table.Column(0), table.Column(1), table.alert]).toEqual([["y"], ["1234"], undefined]);
  expect(TextOf("h1")).toContain("Unsaved changes");
  table.Press("Ctrl+z", "Ctrl+z");
  expect([table.Column(1), TextOf("h1"), Save(table)]).toEqual([["1,234"], "a.csv", content]);
});

test("a column of numbers is read as text on request, which is no change to the file", async () => {
  const table = await Start();
  table.Click(0, 2);
  await Choose("View", "Read the column as numbers");
  expect([table.Column(2)[0], TextOf("h1")]).toEqual(["1,50", "a.csv"]);
});

test("reading again keeps the cursor, the filter and the saved steps, and another file starts afresh", async () => {
  const table = await Start();
  Enter(table, 0, 2, "2");
  Save(table);
  Filter("lamp");
  table.Click(1, 2);
  const cursor = table.focus;
  await Choose("View", "Read the column as numbers");
  expect([table.Column(2), table.focus, TextOf("h1")]).toEqual([["2", "n/a"], cursor, "a.csv"]);
  table.Press("Ctrl+z", "Ctrl+z");
  expect(Save(table)).toBe(Stock);
  await Drop("p,q,r\nx,y,1\nz,w,2\n");
  expect([table.Column(0), table.focus[0], TextOf("footer > span")]).toEqual([["x", "z"], 0, "p: text"]);
});

test("any guess can be overruled in the dialog", async () => {
  const table = await Start();
  await Choose("UTF-8 · Semicolon · CRLF · From line 3");
  expect(TextOf("dialog")).toContain("2 lines above the table, 1 empty row");
  document.querySelector<HTMLElement>("dialog [type=checkbox]")!.click();
  await Choose("Read again");
  expect(table.Column(0)).toEqual(["name", "lamp 10", "lamp 9", "desk"]);
});

test("an edit that the encoding cannot hold is saved only as UTF-8, and only if the user agrees", async () => {
  const table = await Start(Windows1252("a;b\nZoë;x\n"));
  await Choose("Zoë (Windows-1252)");
  expect(table.alert).toBeUndefined();
  Enter(table, 0, 1, "Ł");
  expect(Save(table)).toBeUndefined();
  expect(TextOf("dialog")).toContain("“Ł”, which Windows-1252 cannot hold");
  await Choose("Cancel");
  expect([Downloaded(), TextOf("h1")]).toEqual([undefined, "a.csvUnsaved changes"]);
  table.Click(0, 0);
  Save(table);
  await Choose("Save as UTF-8");
  expect([Downloaded(), TextOf("h1")]).toEqual(["\uFEFFa;b\nZoë;Ł\n", "a.csv"]);
});

test("the export guards formulas, and is no save", async () => {
  const table = await Start("a,b\nx,y\n");
  Enter(table, 0, 1, "=A1");
  await Choose("File", "Export for spreadsheets");
  expect([Downloaded(), TextOf("h1")]).toEqual(["\uFEFFa,b\r\nx,'=A1\r\n", "a.csvUnsaved changes"]);
  expect(Save(table)).toBe("a,b\nx,=A1\n");
});

test.each([
  ["Cancel", undefined, "a.csvUnsaved changes"],
  ["Discard", undefined, "b.csv"],
  ["Save and open", "a,b\nz,y\n", "b.csv"],
])("a dropped file asks about unsaved changes: %s", async (answer, saved, title) => {
  const table = await Start("a,b\nx,y\n");
  Enter(table, 0, 0, "z");
  await Drop("p,q\nr,s\n");
  await Choose(answer);
  expect([Downloaded(), TextOf("h1"), document.querySelector("dialog")]).toEqual([saved, title, null]);
});

test("a file that cannot be opened leaves the open one as it is", async () => {
  const table = await Start();
  await Drop("");
  expect(table.alert).toBe("b.csv was not opened. It is empty.");
  await Drop("a", "b");
  expect([table.alert, table.Column(0).length]).toEqual(["Drop one file at a time.", 3]);
});
