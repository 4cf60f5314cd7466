import fc from "fast-check";
import { JsonDocument } from "../../../Samples/JsonEditor/Document/JsonDocument";
import type { JsonNode, Kind } from "../../../Samples/JsonEditor/Document/JsonNode";
import { Example } from "../../../Samples/JsonEditor/Example";
import { ChildrenOf, NameOf } from "../../../Samples/JsonEditor/Items";
import { Outline } from "../../../Samples/JsonEditor/Outline";

const Open = (text: string): JsonDocument => new JsonDocument("a.json", text);

function AllOf(document: JsonDocument): JsonNode[] {
  const nodes: JsonNode[] = [];
  document.Root.Walk((node) => nodes.push(node));
  return nodes;
}

type Edit = (document: JsonDocument, At: (path: string) => JsonNode) => unknown;

const Commented = '{ // head\n  // about a\n  "a": 1, // one\n\n  "b": 2 // two\n}';

test.each<[string, string, Edit, string]>([
  ["adding to a line", "[1, 2]", (d) => d.Add(d.Root, 0, "null"), "[null, 1, 2]"],
  ["adding to a minified file", '{"name":1}', (d) => d.Add(d.Root, 1, "array"), '{"name":1,"name2":[]}'],
  [
    "adding to an empty object",
    '{\n\t"a": {}\n}',
    (d, At) => d.Add(At("$.a"), 0, "number"),
    '{\n\t"a": {\n\t\t"name": 0\n\t}\n}',
  ],
  ["adding after a comment", "[\n  1 // one\n]", (d) => d.Add(d.Root, 1, "string"), '[\n  1, // one\n  ""\n]'],
  ["adding after a trailing comma", "[\n  1,\n]", (d) => d.Add(d.Root, 1, "boolean"), "[\n  1,\n  false,\n]"],
  ["deleting the first", Commented, (d, At) => d.Delete(At("$.a")), '{ // head\n  "b": 2 // two\n}'],
  ["deleting the last", Commented, (d, At) => d.Delete(At("$.b")), '{ // head\n  // about a\n  "a": 1 // one\n}'],
  ["deleting the only one", "[\n  1\n]\n", (d, At) => d.Delete(At("$[0]")), "[]\n"],
  ["renaming", '{"a" : 1}', (d, At) => d.Rename(At("$.a"), 'say "hi"'), '{"say \\"hi\\"" : 1}'],
  [
    "reordering",
    Commented,
    (d, At) => d.Move(At("$.a"), d.Root, 1),
    '{ // head\n  "b": 2, // two\n\n  // about a\n  "a": 1 // one\n}',
  ],
  ["moving a comment into a line", "[1, 2 // two\n]", (d, At) => d.Move(At("$[1]"), d.Root, 0), "[2, // two\n 1\n]"],
  [
    "moving a level in",
    "[\n  [\n    1\n  ],\n  [\n    2\n  ]\n]",
    (d, At) => d.Move(At("$[1]"), At("$[0]"), 1),
    "[\n  [\n    1,\n    [\n      2\n    ]\n  ]\n]",
  ],
  [
    "changing a number to a string",
    "[12345678901234567890]",
    (d, At) => d.SetKind(At("$[0]"), "string"),
    '["12345678901234567890"]',
  ],
  ["changing the top value", "// top\n7\n", (d) => d.SetKind(d.Root, "object"), "// top\n{}\n"],
])("%s keeps the rest of the file, and can be undone", (_, before, edit, after) => {
  const document = Open(before);
  edit(document, (path) => AllOf(document).find((node) => node.Path === path)!);
  expect([document.ToText(), document.IsModified]).toEqual([after, true]);
  document.Undo();
  expect([document.ToText(), document.IsModified]).toEqual([before, false]);
});

test("a gesture is one step, and one that ends where it began is none", () => {
  const document = Open("1.50");
  for (const text of ["2", "1.5"]) document.SetText(document.Root, text);
  document.Commit();
  expect([document.ToText(), document.CanUndo]).toEqual(["1.50", false]);
  for (const text of ["2", "3"]) document.SetText(document.Root, text);
  document.MarkSaved();
  document.Undo();
  expect([document.ToText(), document.IsModified]).toEqual(["1.50", true]);
});

test("no rename or move may repeat a name, lose one, or put a value in itself", () => {
  const document = Open('{"a": {"b": {}}, "b": [], "c": 1}');
  const [a, b, c] = document.Root.Children as [JsonNode, JsonNode, JsonNode];
  expect(document.CheckName(a, "b")).toBe('This object already has "b".');
  const moves = [
    document.CanMove(b, a),
    document.CanMove(c, b),
    document.CanMove(a, a.Children[0]!),
    document.CanMove(c, a),
  ];
  expect(moves).toEqual([false, false, false, true]);
});

test("after any edits the file reads back as the tree, and undoing them all gives the first text", () => {
  const texts = [
    Example,
    '[/*a*/1/*b*/,//c\n[//d\n],{"k"//e\n:[2//f\n,3,]},{/*g*/}//h\n]',
    '{"a":{"b":[1,[2]]},"c":{}}',
  ];
  const kinds: Kind[] = ["object", "array", "string", "number", "boolean", "null"];
  const Shape = (document: JsonDocument) => AllOf(document).map(({ Path, Kind, Text }) => `${Path} ${Kind} ${Text}`);
  const Run = (text: string, edits: number[][]): void => {
    const document = Open(text);
    for (const [sort, first, second, third] of edits as [number, number, number, number][]) {
      const nodes = AllOf(document);
      const containers = nodes.filter((node) => node.IsContainer);
      const [node, parent] = [nodes[first % nodes.length]!, containers[second % containers.length]];
      const room = (parent?.Children.length ?? 0) + 1;
      if (sort === 0) document.SetKind(node, kinds[third % 6]!);
      else if (sort === 1 && parent) document.Add(parent, third % room, kinds[first % 6]!);
      else if (sort === 2 && node.Parent) document.Delete(node);
      else if (sort === 3) document.Undo();
      else if (parent && document.CanMove(node, parent))
        document.Move(node, parent, third % (room - +(parent === node.Parent)));
      expect(Shape(Open(document.ToText()))).toEqual(Shape(document));
    }
    while (document.CanRedo) document.Redo();
    const last = document.ToText();
    while (document.CanUndo) document.Undo();
    expect(document.ToText()).toBe(text);
    while (document.CanRedo) document.Redo();
    expect(document.ToText()).toBe(last);
  };
  const edit = fc.tuple(fc.nat(7), fc.nat(99), fc.nat(99), fc.nat(99));
  fc.assert(fc.property(fc.constantFrom(...texts), fc.array(edit, { minLength: 5, maxLength: 20 }), Run), {
    seed: 2,
    numRuns: 300,
  });
});

test("search finds names and values whatever their case or escapes, goes round, and follows edits", () => {
  const { Search, Document } = new Outline(
    Open(String.raw`{"Caf\u00e9 (1)": 0, "b": ["CAFÉ (1)", "cafe"], "c": "caf\u00e9 (1)"}`),
  );
  const paths = [Search.Start("café (1)"), Search.Step(1), Search.Step(1), Search.Step(1), Search.Step(-1)];
  expect(paths.map((node) => node!.Path)).toEqual(['$["Café (1)"]', "$.b[0]", "$.c", '$["Café (1)"]', "$.c"]);
  Document.Delete(paths[1]!);
  expect([Search.Step(-1)!.Path, Search.Summary]).toEqual(['$["Café (1)"]', "1 of 2"]);
  expect([Search.Start("nothing"), Search.Summary]).toEqual([undefined, "No matches"]);
});

test("a long array shows in ranges, and a value can move from one to another", () => {
  const outline = new Outline(Open(JSON.stringify(Array.from({ length: 25_000 }, (_, index) => index))));
  const { Root } = outline.Document;
  const ranges = ChildrenOf(Root)!;
  expect(ranges.map(NameOf)).toEqual(["0 … 9999", "10000 … 19999", "20000 … 24999"]);
  outline.Move({ Items: [Root.Children[5]!], Parent: ranges[1], Index: 2 });
  expect(Root.Children.slice(10_000, 10_003).map(({ Text }) => Text)).toEqual(["10001", "5", "10002"]);
});
