import { IsObject } from "../Objects/Keys";
import { Describe, IsBox, KindOf, ShownKeysOf } from "../Objects/Kinds";
import { SchemaOfKey, type IAnySchema } from "../Objects/Schema";
import { SchemaOf } from "../Objects/Types";
import { EachInner, HeldIn } from "../Objects/Walk";
import { LabelOf } from "./Labels";
import { IsContainer, SortOf } from "./Sorts";

/** How far a search looks below one row, so that one keystroke never walks a whole scene. */
const [MaxDepth, MaxValues] = [6, 2000];

const Fold = (text: string): string => text.normalize("NFD").replace(/\p{M}/gu, "").toLowerCase();

/** The words of a search, without regard to case or accents. */
export const WordsOf = (text: string): string[] => Fold(text).split(/\s+/).filter(Boolean);

/** The words that a row's label, key and group leave to be found inside it. */
export function Narrow(
  words: readonly string[],
  key: unknown,
  label: string,
  { group = "" }: IAnySchema,
): readonly string[] {
  if (!words.length) return words;
  const text = Fold(`${label} ${typeof key === "string" ? key : ""} ${group}`);
  return words.filter((word) => !text.includes(word));
}

/** Whether each word is in the label of a row, or of rows inside it on one path. */
export function IsFound(
  words: readonly string[],
  key: unknown,
  label: string,
  value: unknown,
  given: IAnySchema,
  around: readonly unknown[],
): boolean {
  const met = new Set(around);
  let left = MaxValues;
  const Has = (words: readonly string[], held: unknown, given: IAnySchema, depth: number): boolean => {
    if (!words.length) return true;
    const value = IsBox(held) ? held.Value : held;
    if (!IsObject(value) || met.has(value) || depth > MaxDepth) return false;
    const schema = SchemaOf(value, given);
    if (!IsContainer(SortOf(value, schema, "")) || typeof schema.drawer === "function") return false;
    met.add(value);
    const Inner = (inner: () => unknown, key: unknown, label: string, schema: IAnySchema): boolean =>
      left-- > 0 && Has(Narrow(words, key, schema.label ?? label, schema), inner(), schema, depth + 1);
    const kind = KindOf(value, schema);
    if (kind === "object") {
      return ShownKeysOf(value, schema).some((key) =>
        Inner(() => HeldIn(value, key), key, LabelOf(key), SchemaOfKey(schema, key)),
      );
    }
    let isFound = false;
    EachInner(value, kind, schema, (item, key, schema) => (isFound ||= Inner(() => item, key, Describe(key), schema)));
    return isFound;
  };
  return Has(Narrow(words, key, label, given), value, given, 0);
}
