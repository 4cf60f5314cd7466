import fs from "fs";
import { History, ImportPreset, RememberStored, type IImportResult } from "lithium-ts/Editor";
import { MutableDictionary, MutableList, MutableValue, WithState } from "lithium-ts/Runtime";
import { DefineThreeTypes } from "lithium-ts/Three";
import * as THREE from "three";
import { Show } from "../../Fields/Support";
import { OfThree, Plain, StoredValues, type ISubject } from "./Released/Subjects";

const Read = (name: string) => JSON.parse(fs.readFileSync(`${__dirname}/Released/${name}.json`, "utf8"));
const [presets, stored] = [Read("Presets"), Read("Stored")];

/** What a value holds, with its classes, less what three.js makes anew for each instance or each frame. */
function View(value: any): unknown {
  if (typeof value !== "object" || !value || value instanceof Date || ArrayBuffer.isView(value)) return value;
  if (value instanceof MutableValue) return { boxed: View(value.Value) };
  if ([Array, Set, Map, MutableList, MutableDictionary].some((Class) => value instanceof Class))
    return [value.constructor.name, Array.from(value, View)];
  const entries = Object.entries(value).filter(([key]) => !/^(uuid|version|_onChangeCallback)$/.test(key));
  const Part = (part: unknown) => (value.isQuaternion && typeof part === "number" ? part.toFixed(12) : View(part));
  return [value.constructor.name, Object.fromEntries(entries.map(([key, part]) => [key, Part(part)]))];
}

function OpensWhole(name: string, { Make, schema }: ISubject): IImportResult {
  const [object, history] = [Make(false), new History()];
  const result = ImportPreset(object, presets[name], { schema, history });
  expect(View(object)).toEqual(View(Make(true)));
  history.Undo();
  expect(View(object)).toEqual(View(Make(false)));
  return result;
}

describe("a preset from version 0.1.0 opens whole, and is undone", () => {
  test.each(Object.entries({ ...Plain, ...OfThree }))("%s", (name, subject) => {
    expect(OpensWhole(name, subject).Messages).toEqual([]);
  });

  describe("with three.js's types defined", () => {
    beforeAll(() => DefineThreeTypes(THREE));

    test.each(Object.entries(OfThree))("%s", (name, subject) => {
      const { UnknownKeys, MissingKeys, ReadOnlyKeys } = OpensWhole(name, subject);
      // A whole object's preset also has its identity, its matrices and its references, which stay as they are.
      expect(
        UnknownKeys.includes("uuid") ? UnknownKeys.filter((key) => /(\b_[xyzw]|\bis[A-Z]\w+)$/.test(key)) : UnknownKeys,
      ).toEqual([]);
      expect([MissingKeys, ReadOnlyKeys.filter((key) => key !== "geometry" && key !== "target")]).toEqual([[], []]);
    });
  });
});

test.each(Object.entries(StoredValues))("a value that version 0.1.0 stored comes back: %s", (key, [initial, value]) => {
  const [storage, onError] = [{ getItem: () => stored[key], setItem: jest.fn() }, jest.fn()];
  let held: unknown;
  Show(WithState(() => void (held = RememberStored(key, initial, { storage, onError }).Value)));
  expect([held, onError.mock.calls, storage.setItem.mock.calls]).toEqual([value, [], []]);
});
