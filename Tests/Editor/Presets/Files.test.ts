/** @jest-environment node */
import fc from "fast-check";
import { ExportPreset, ImportPreset, PresetError, type PresetSource } from "lithium-ts/Editor";
import fs from "node:fs";
import { Check, Choice, Pick } from "../../Properties/Check";
import { Falloffs, NewLamp, Preset, schema } from "./Support";

const sample = fs.readFileSync(`${__dirname}/Version1.json`, "utf8").replaceAll("\r\n", "\n");
const Utf16 = (text: string) => Buffer.from(text, "utf16le");

function Reexported(source: PresetSource): string {
  const lamp = NewLamp();
  ImportPreset(lamp, source, { schema });
  return ExportPreset(lamp, { schema });
}

test("a preset of version 1 is read, and written again to the letter", () => {
  const lamp = NewLamp();
  expect(ImportPreset(lamp, sample, { schema })).toEqual({ UnknownKeys: [], MissingKeys: [], ReadOnlyKeys: [] });
  expect([lamp.range, lamp.seed, lamp.falloff]).toEqual([Infinity, 12345678901234567890n, Falloffs.Square]);
  expect([lamp.made.getUTCFullYear(), lamp.gels.Keys, lamp.power.Value]).toEqual([2030, ["left"], 0.8]);
  expect(ExportPreset(lamp, { schema })).toBe(sample);
});

test.each<[string, PresetSource]>([
  ["a byte-order mark and CRLF", `\uFEFF${sample.replaceAll("\n", "\r\n")}`],
  ["UTF-8 bytes with a mark", Buffer.from(`\uFEFF${sample}`)],
  ["an ArrayBuffer", new TextEncoder().encode(sample).buffer],
  ["a date with a space", sample.replace("31T12", "31 12")],
  ["a Markdown fence", `\`\`\`json\n${sample}\`\`\`\n`],
  ["UTF-16LE", Utf16(`\uFEFF${sample}`)],
  ["UTF-16BE", Utf16(`\uFEFF${sample}`).swap16()],
  ["UTF-16LE with no mark", Utf16(sample)],
  ["UTF-16BE with no mark", Utf16(sample).swap16()],
])("%s opens as the clean file does", (_, source) => expect(Reexported(source)).toBe(sample));

test.each<[string, PresetSource, string]>([
  ["Windows-1252", Buffer.from(sample, "latin1"), "Line 5 of the preset is not valid UTF-8"],
  ["Windows-1252 read as UTF-8", Buffer.from(sample, "latin1").toString(), "Line 5 of the preset is not valid UTF-8"],
  ["UTF-16 read as UTF-8", Utf16(`\uFEFF${sample}`).toString(), "UTF-16 that was read as UTF-8"],
  ["UTF-8 read as Latin-1", Buffer.from(`\uFEFF${sample}`).toString("latin1"), "read as Latin-1"],
  ["UTF-32", Buffer.from([0xff, 0xfe, 0, 0, 0x7b, 0, 0, 0]), "UTF-32"],
  ["an empty file", " \r\n", "is empty"],
  ["a file cut short", sample.slice(0, 90), "not valid JSON"],
  ["a missing comma", sample.replace("0.8,", "0.8"), "line 7"],
  ["a bare Infinity", sample.replace('"Infinity"', "Infinity"), "Put NaN and Infinity in quotes"],
  ["other JSON", '{ "name": "A" }', "not a preset"],
  ["a newer version", sample.replace('"version": 1', '"version": 2'), "version 2, and this app reads up to 1"],
  ["a version as text", sample.replace('"version": 1', '"version": "1"'), 'no valid "version"'],
  ["a number beyond a double", sample.replace('"Infinity"', "1e999"), "range: the number is too large"],
  ["endless nesting", sample.replace("null", "[".repeat(1e5) + "]".repeat(1e5)), "nested more than 400 deep"],
])("%s is refused with its cause", (_, source, message) => expect(() => Reexported(source)).toThrow(message));

test("text with a replacement character or half a pair survives", () => {
  const lamp = NewLamp();
  ImportPreset(lamp, ExportPreset({ name: "\uFFFD\uD800" }));
  expect(lamp.name).toBe("\uFFFD\uD800");
});

describe("fuzzing", () => {
  const untouched = ExportPreset(NewLamp(), { schema });

  /** Either the import holds, with every type as it was, or it is refused in words and nothing has changed. */
  function ExpectValueOrRefusal(source: PresetSource): void {
    const lamp = NewLamp();
    try {
      ImportPreset(lamp, source, { schema });
    } catch (error) {
      expect(error).toBeInstanceOf(PresetError);
      expect((error as Error).message).toMatch(/^.{15,500}$/s);
      return expect(ExportPreset(lamp, { schema })).toBe(untouched);
    }
    const types = [lamp.name, lamp.range, lamp.shadows, lamp.seed, lamp.position.x].map((value) => typeof value);
    expect(types).toEqual(["string", "number", "boolean", "bigint", "number"]);
    const text = ExportPreset(lamp, { schema });
    expect(Reexported(text)).toBe(text);
    expect(Object.keys(Object.prototype)).toEqual([]);
  }

  test("any bytes or text", () =>
    Check(300, fc.property(fc.oneof(fc.uint8Array(), fc.string({ unit: "binary" }), fc.json()), ExpectValueOrRefusal)));

  test("a real file with damaged bytes", () => {
    const damage = fc.array(fc.tuple(Choice, fc.nat(2), fc.array(fc.nat(255), { maxLength: 2 })), { maxLength: 3 });
    const property = fc.property(fc.boolean(), damage, (isUtf16, edits) => {
      const bytes = [...(isUtf16 ? Utf16(sample) : Buffer.from(sample))];
      for (const [at, count, added] of edits) bytes.splice(at % bytes.length, count, ...added);
      ExpectValueOrRefusal(new Uint8Array(bytes));
    });
    Check(1000, property);
  });

  test("a real preset with any value in any place", () => {
    const odd = fc.constantFrom("NaN", "2030-02-03", "7", [["k", 1]], JSON.parse('{"__proto__":{"a":1}}'));
    const property = fc.property(
      fc.array(Choice, { minLength: 1, maxLength: 3 }),
      fc.oneof(fc.jsonValue(), odd),
      (path, value) => {
        const { values } = JSON.parse(sample);
        let [owner, key] = [{ values } as any, "values"];
        for (const choice of path) {
          if (Object(owner[key]) === owner[key]) [owner, key] = [owner[key], Pick(Object.keys(owner[key]), choice)];
        }
        owner[key] = value;
        ExpectValueOrRefusal(Preset(values));
      },
    );
    Check(1500, property);
  });

  test("any JSON data comes back from its own preset, into itself and into nothing", () => {
    const data = fc.json().filter((text) => !/__proto__|constructor|prototype/.test(text));
    const property = fc.property(data, (text) => {
      const preset = ExportPreset({ data: JSON.parse(text) });
      for (const target of [{ data: JSON.parse(text) }, { data: null }]) {
        expect(ImportPreset(target, preset).UnknownKeys).toEqual([]);
        expect(ExportPreset(target)).toBe(preset);
      }
    });
    Check(300, property);
  });

  test("any data into any other is taken whole, or leaves it as it was", () => {
    const property = fc.property(fc.json(), fc.jsonValue(), (text, data) => {
      const target = { data: JSON.parse(text) };
      try {
        ImportPreset(target, Preset({ data }));
      } catch (error) {
        expect([error instanceof PresetError, target.data]).toEqual([true, JSON.parse(text)]);
      }
    });
    Check(1000, property);
  });
});
