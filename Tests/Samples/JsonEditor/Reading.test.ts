import fs from "node:fs";
import { TextDecoder, TextEncoder } from "node:util";
import { JsonDocument } from "../../../Samples/JsonEditor/Document/JsonDocument";
import { CountKey } from "../../../Samples/JsonEditor/Document/JsonNode";
import { Example } from "../../../Samples/JsonEditor/Example";

// jsdom has neither.
Object.assign(globalThis, { TextDecoder, TextEncoder });

const Open = (content: string | Buffer): JsonDocument => JsonDocument.FromBytes("a.json", Buffer.from(content));
const Utf16 = (text: string): Buffer => Buffer.from(text, "utf16le");

test.each([
  ["the example", Example],
  ["this project's lock file", fs.readFileSync("package-lock.json", "utf8")],
  ["comments everywhere", '/*a*/ { //b\n /*c*/ "k" /*d*/ : /*e*/ [ /*f*/ ] /*g*/ , /*h*/ //i\n /*j\n*/ } //k'],
  ["trailing commas and mixed line ends", '{\r\n\t"a": [1,\r2,\n],  \r\n}\r\n\r\n'],
  ["numbers that JavaScript would respell", "[12345678901234567890, 1.0, -0, 1E+2, 1e999]"],
  ["escapes", String.raw`{"\u0041\/": "\u00e9\ud800\n"}`],
  ["a bare string", ' "text" '],
  ["a bare null", "null"],
  ["1,000 levels", "[".repeat(1000) + "]".repeat(1000)],
])("a file is saved as it was read: %s", (_, text) => {
  expect(Buffer.from(Open(text).ToBytes()).toString()).toBe(text);
});

test.each<[string, (text: string) => Buffer]>([
  ["UTF-8 with a byte-order mark", (text) => Buffer.from(`\uFEFF${text}`)],
  ["UTF-16LE with one", (text) => Utf16(`\uFEFF${text}`)],
  ["UTF-16BE with one", (text) => Utf16(`\uFEFF${text}`).swap16()],
  ["UTF-16LE with none", Utf16],
  ["UTF-16BE with none", (text) => Utf16(text).swap16()],
])("%s opens as a clean file does, and is saved in kind", (_, Encode) => {
  const document = Open(Encode('{\r\n  "é": "😀"\r\n}'));
  const [member] = document.Root.Children;
  expect([member!.Key, member!.PlainText]).toEqual(["é", "😀"]);
  document.Add(document.Root, 1, "null");
  expect(Buffer.from(document.ToBytes())).toEqual(Encode('{\r\n  "é": "😀",\r\n  "name": null\r\n}'));
});

test.each<[string | Buffer, string]>([
  [Buffer.from('{\n "a": "café"}', "latin1"), "line 2, column 11 are not valid UTF-8. The file may be in an older"],
  [Buffer.from([0x22, 0xef, 0xbf, 0xbd, 0xef, 0xbf]), "line 1, column 3 are not valid UTF-8"],
  [Utf16('\uFEFF["\ud800"]'), "line 1, column 3 are not valid UTF-16LE"],
  [Utf16("\uFEFF[1]").subarray(0, -1), "line 1, column 3 are not valid UTF-16LE"],
  [Buffer.from([0xff, 0xfe, 0, 0, 0x31, 0, 0, 0]), "UTF-32"],
  [" \n", "The file is empty"],
  ['{\r\n  "a": 1\r\n  "b": 2\r\n}', "line 3, column 3: A comma is missing"],
  ['\uFEFF{"a" 1}', "line 1, column 6: A colon is missing"],
  ['{"a": [1, 2', "line 1, column 12: A closing ] is missing"],
  ["[,]", "line 1, column 2: A value is missing"],
  ["{'a': 1}", "line 1, column 2: 'a' is not JSON"],
  ["[NaN]", "NaN is no JSON number"],
  ["```json\n{}\n```", "Markdown code fence"],
  ["[1,\u00a02]", "U+00A0"],
  ['"C:\\Windows"', "backslash"],
  ["{}\n{}", "line 2, column 1: A JSON file holds one value"],
  ["[".repeat(100_000), "line 1, column 1001: Values are nested over 1000 deep"],
])("a file that cannot be read gets a message with the cause (%#)", (content, message) => {
  expect(() => Open(content)).toThrow(message);
});

test("a repeated key shows twice, and each is edited alone", () => {
  const document = Open('{"a": 1, "a": 2}');
  expect(CountKey(document.Root, "a")).toBe(2);
  document.SetText(document.Root.Children[0]!, "3");
  document.Rename(document.Root.Children[1]!, "b");
  expect([document.ToText(), CountKey(document.Root, "a")]).toEqual(['{"a": 3, "b": 2}', 1]);
});

test("__proto__ and constructor are names like any other", () => {
  const document = Open('{"__proto__": {"x": 1}}');
  const member = document.Root.Children[0]!;
  expect([member.Children[0]!.Path, document.CheckName(member, "constructor")]).toEqual(["$.__proto__.x", undefined]);
  document.SetText(member.Children[0]!, "2");
  expect([document.ToText(), "x" in {}]).toEqual(['{"__proto__": {"x": 2}}', false]);
});
