import axe from "axe-core";
import fs from "node:fs";
import type { ElementHandle, Page } from "puppeteer-core";
import { Example } from "../../../Samples/JsonEditor/Example";
import { Download, OpenSample, TempFile, TestIn } from "../Harness";
import { Press } from "../Lists/Support";

const Field = (path: string): string => `[aria-label='${path}']`;
const TextOf = (page: Page, selector: string): Promise<string> =>
  page.$eval(selector, (element) => element.textContent);
const SelectedPath = (page: Page): Promise<string> => TextOf(page, "footer > span");
const Save = async (page: Page): Promise<string> => (await Download(() => Press(page, "Control+s"))).bytes.toString();

async function Pick(page: Page, name: string, content: string | Buffer): Promise<void> {
  const input = (await page.$("input[type=file]")) as ElementHandle<HTMLInputElement>;
  await input.uploadFile(TempFile(name, content));
}

async function OpenFile(content: string | Buffer): Promise<Page> {
  const page = await OpenSample("JsonEditor");
  await Pick(page, "mine.json", content);
  await page.waitForSelector("[role=treegrid][aria-label='mine.json']");
  return page;
}

async function Retype(page: Page, selector: string, text: string): Promise<void> {
  await page.click(selector);
  await Press(page, "Control+a");
  await page.keyboard.type(text);
}

const ClickName = (page: Page, name: string): Promise<void> => page.click(`[role=row] span[title='${name}']`);

async function ClickText(page: Page, selector: string, text: string): Promise<void> {
  const Find = (selector: string, text: string) =>
    [...document.querySelectorAll(selector)].find((element) => element.textContent.startsWith(text));
  await ((await page.waitForFunction(Find, {}, selector, text)) as ElementHandle).click();
}

test("a UTF-16 file with CRLF is edited by keyboard, and only the edits differ in the saved bytes", async () => {
  const File = (...lines: string[]): Buffer => Buffer.from(`\uFEFF${lines.join("\r\n")}\r\n`, "utf16le");
  const id = '\t"id": 12345678901234567890, // kept';
  const page = await OpenFile(
    File("{", id, '\t"name": "Ann",', '\t"rate": 1.0,', '\t"size": 2,', '\t"on": false', "}"),
  );
  await Retype(page, Field("$.name"), 'Zoë "Z"');
  await Press(page, "Tab", "Tab", "Control+a");
  await page.keyboard.type("2.50");
  await Press(page, "Tab", " ");
  expect(await TextOf(page, "footer")).toContain("Unsaved changes");
  expect(await Download(() => ClickText(page, "button", "Save"))).toEqual({
    name: "mine.json",
    bytes: File("{", id, '\t"name": "Zoë \\"Z\\"",', '\t"rate": 1.0,', '\t"size": 2.50,', '\t"on": true', "}"),
  });
  expect(await TextOf(page, "footer")).not.toContain("Unsaved changes");
});

test("this project's lock file is searched and edited, and the save takes what is still being typed", async () => {
  const text = fs.readFileSync("package-lock.json", "utf8");
  const page = await OpenFile(text);
  await Press(page, "Control+f");
  await page.keyboard.type("node_modules/jsonc-parser");
  expect(await SelectedPath(page)).toBe('$.packages["node_modules/jsonc-parser"]');
  await page.click("mark");
  await Press(page, "ArrowRight", "ArrowDown", "Enter", "End");
  await page.keyboard.type("-next");
  expect(await Save(page)).toBe(text.replace(/("node_modules\/jsonc-parser": {\s+"version": "[^"]+)/, "$1-next"));
});

test("values are added, renamed, reordered and deleted, and all of it is undone", async () => {
  const text = '{\n  "a": 1,\n  "b": 2,\n  "c": 3\n}\n';
  const page = await OpenFile(text);
  await ClickName(page, "a");
  await ClickText(page, "button", "Add");
  await ClickText(page, "[role=menuitem]", "String");
  await page.keyboard.type("b\n");
  expect(await TextOf(page, "[role=row] [role=alert]")).toBe('This object already has "b".');
  await page.keyboard.type("ig\n");
  await Press(
    page,
    "Enter",
    "x",
    "Enter",
    "Escape",
    "Alt+ArrowUp",
    "ArrowDown",
    "Delete",
    "F2",
    "n",
    "o",
    "Escape",
    "F2",
    "z",
    "Enter",
  );
  expect(await Save(page)).toBe('{\n  "big": "x",\n  "z": 2,\n  "c": 3\n}\n');
  await Press(page, ...Array<string>(6).fill("Control+z"));
  expect(await Save(page)).toBe(text);
});

test("a row is dragged into another object, and changes its kind by the context menu", async () => {
  const page = await OpenFile('{"a": 1, "b": {}}');
  await page.hover("span[title=a]");
  await page.mouse.down();
  await page.hover("span[title=b]");
  await page.mouse.up();
  await page.click("span[title=a]", { button: "right" });
  await ClickText(page, "[role=menuitem]", "Change to");
  await ClickText(page, "[role=menuitemradio]", "String");
  expect(await Save(page)).toBe('{"b": {"a": "1"}}');
});

test("no field loses digits or characters", async () => {
  const page = await OpenFile(String.raw`[1, 12345678901234567890, "a\r\nb", "a\nb", 0.1234567891, 1e999, "#AABBCC"]`);
  await Retype(page, Field("$[0]"), "98765432109876543211");
  await Press(page, "Tab", "End", "x", "Enter");
  expect(await TextOf(page, "[role=row] [role=alert]")).toContain("Enter a number");
  await Press(page, "Backspace", "1", "Tab", "End", "ArrowLeft", "c", "Tab", "Control+End", "Enter", "c");
  await Press(page, "Tab", "Tab", "Tab", "Tab", "Tab");
  expect(await Save(page)).toBe(
    String.raw`[98765432109876543211, 123456789012345678901, "a\r\nbc", "a\nb\nc", 0.1234567891, 1e999, "#AABBCC"]`,
  );
});

test("a string that looks like a colour has a picker, and is saved as it was typed", async () => {
  const page = await OpenFile('["#123456", "#123456", "#123456"]');
  await Retype(page, Field("$[0]"), "#123\n");
  await Retype(page, Field("$[1]"), "none\n");
  expect(await page.evaluate(() => document.activeElement!.ariaLabel)).toBe("$[1]");
  await page.click(Field("Pick a colour for $[2]"));
  await page.focus(Field("Hue"));
  await Press(page, "Home", "Escape");
  expect(await Save(page)).toBe('["#123", "none", "#561212"]');
});

test("Save says so and waits while typed text is refused", async () => {
  const page = await OpenFile("[1]");
  await Retype(page, Field("$[0]"), "2x");
  await ClickText(page, "button", "Save");
  expect(await TextOf(page, "main")).toContain("Not saved");
  await Retype(page, Field("$[0]"), "2");
  expect(await Save(page)).toBe("[2]");
  expect(await TextOf(page, "main")).not.toContain("Not saved");
});

test("a very long text gets its field when that is asked for", async () => {
  const page = await OpenFile(`"${"a".repeat(30_000)}"`);
  await ClickText(page, "button", "Edit 30,000 characters");
  await Retype(page, Field("$"), "short");
  expect(await Save(page)).toBe('"short"');
});

test("a bare value is edited", async () => {
  const page = await OpenFile("41\n");
  await page.click(Field("$"));
  await Press(page, "ArrowUp");
  expect(await Save(page)).toBe("42\n");
});

test("a broken file gets a message, and the open document stays with its edits", async () => {
  const page = await OpenSample("JsonEditor");
  await page.click(Field("$.released"));
  await Pick(page, "broken.json", '{\n  "a": 1\n  "b": 2\n}');
  await page.waitForSelector("[role=alert]");
  expect(await TextOf(page, "[role=alert]")).toBe(
    "broken.json was not opened. At line 3, column 3: A comma is missing.",
  );
  expect(await Save(page)).toBe(Example.replace('"released": false', '"released": true'));
});

test("unsaved edits are asked about before another file opens, or the page closes", async () => {
  const page = await OpenFile('["a"]');
  const IsGuarded = () => page.evaluate(() => !dispatchEvent(new Event("beforeunload", { cancelable: true })));
  expect(await IsGuarded()).toBe(false);
  await Retype(page, Field("$[0]"), "b");
  expect(await IsGuarded()).toBe(true);
  await Pick(page, "next.json", "[true]");
  await ClickText(page, "dialog button", "Cancel");
  await Pick(page, "next.json", "[true]");
  const saved = await Download(() => ClickText(page, "dialog button", "Save and open"));
  expect([saved.name, saved.bytes.toString()]).toEqual(["mine.json", '["b"]']);
  await page.click(Field("$[0]"));
  await Pick(page, "last.json", "null");
  await ClickText(page, "dialog button", "Discard");
  expect(await Save(page)).toBe("null");
});

test("a file that is dropped anywhere opens", async () => {
  const page = await OpenSample("JsonEditor");
  await page.$eval("[role=row]", (row) => {
    const dataTransfer = new DataTransfer();
    dataTransfer.items.add(new File(['{"dropped": true}'], "map.geojson"));
    row.dispatchEvent(new DragEvent("drop", { dataTransfer, bubbles: true, cancelable: true }));
  });
  await page.waitForSelector(Field("$.dropped"));
  expect(await TextOf(page, "[role=row]")).toContain("map.geojson");
});

test("in a 5 MB array, search reaches the last value, and few rows are in the DOM", async () => {
  const text = `[${Array.from({ length: 750_000 }, (_, index) => index).join()}]`;
  const page = await OpenFile(text);
  await Retype(page, "[role=searchbox]", "49999");
  await Press(page, "Shift+Enter");
  expect([await SelectedPath(page), await TextOf(page, "output")]).toEqual(["$[749999]", "18 of 18"]);
  expect((await page.$$("[role=row]")).length).toBeLessThan(60);
  await Retype(page, Field("$[749999]"), "-1");
  expect((await Save(page)) === text.replace("749999]", "-1]")).toBe(true);
});

test("search reaches a value 1,000 levels down", async () => {
  const Nested = (text: string): string => `${"[".repeat(1000)}"${text}"${"]".repeat(1000)}`;
  const page = await OpenFile(Nested("deep"));
  await Retype(page, "[role=searchbox]", "deep");
  await Retype(page, "[aria-selected=true] input", "found");
  expect(await Save(page)).toBe(Nested("found"));
});

TestIn("chromium").each(["light", "dark"] as const)("axe finds nothing in the %s theme", async (colorScheme) => {
  const page = await OpenSample("JsonEditor", { colorScheme });
  await page.click(Field("$.released"));
  await Retype(page, "[role=searchbox]", "ships");
  await page.evaluate(axe.source);
  const violations = await page.evaluate(async () => {
    const { violations } = await (window as unknown as { axe: typeof axe }).axe.run();
    return violations.map(({ id, nodes }) => `${id}: ${nodes[0]!.html} ${nodes[0]!.failureSummary}`);
  });
  expect(violations).toEqual([]);
});
