import type { IAnySchema } from "../Objects/Schema";
import { HasProperties, IsKeyed, IsObject, IsPlain, IsSequence, KeysOf, type Properties } from "../Objects/Shapes";

/** The components of the values that are edited as one field. */
export const PartKeys = {
  vector2: ["x", "y"],
  vector3: ["x", "y", "z"],
  vector4: ["x", "y", "z", "w"],
  rect: ["x", "y", "width", "height"],
  rgb: ["r", "g", "b"],
  rgba: ["r", "g", "b", "a"],
};

export type PartsSort = keyof typeof PartKeys;

export type Sort =
  | PartsSort
  | "choice"
  | "number"
  | "string"
  | "color"
  | "boolean"
  | "bigint"
  | "date"
  | "function"
  | "sequence"
  | "keyed"
  | "object"
  | "other";

export const HasParts = (sort: string): sort is PartsSort => Object.hasOwn(PartKeys, sort);

/** Three or four digits could as well be the number of an issue, unless the key says otherwise. */
const IsColorText = (text: string, key: unknown): boolean =>
  /^(#[\da-f]{6}|#[\da-f]{8}|(rgb|hsl)a?\([^()]*\))$/i.test(text) ||
  (/^#[\da-f]{3,4}$/i.test(text) && (/[a-f]/i.test(text) || /colou?r|tint|fill|stroke|ground/i.test(String(key))));

/** Which built-in drawer a value gets. */
export function SortOf(value: unknown, { choices, drawer }: IAnySchema, key: unknown): Sort {
  if (choices) return "choice";
  const type = typeof value;
  if (drawer === "color" && (type === "string" || type === "number")) return "color";
  if (typeof value === "string") return drawer !== "text" && IsColorText(value, key) ? "color" : "string";
  if (type === "number" || type === "boolean" || type === "bigint" || type === "function") return type;
  if (value instanceof Date) return "date";
  if (IsSequence(value)) return "sequence";
  if (IsKeyed(value)) return "keyed";
  if (!HasProperties(value)) return "other";
  return (drawer !== "object" && PartsSortOf(value)) || "object";
}

/** An object is a vector only if the field would hide nothing of it. Flags such as `isVector3` do not count. */
function PartsSortOf(value: Properties): PartsSort | undefined {
  if (!("x" in value || "r" in value)) return undefined;
  const keys = IsPlain(value) ? Object.keys(value) : KeysOf(value).filter((key) => !/^(_|is[A-Z])/.test(key));
  return (Object.keys(PartKeys) as PartsSort[]).find(
    (sort) =>
      PartKeys[sort].length === keys.length &&
      PartKeys[sort].every((key) => keys.includes(key) && IsNumber(value, key)),
  );
}

function IsNumber(object: Properties, key: string): boolean {
  try {
    return typeof object[key] === "number";
  } catch {
    return false;
  }
}

/** A few words for a value that has no field. */
export function Describe(value: unknown): string {
  if (!IsObject(value) || value instanceof RegExp) return String(value);
  return typeof value.localName === "string" ? `<${value.localName}>` : (value.constructor?.name ?? "Object");
}

/** A key in words: `castShadows` and `cast_shadows` are "Cast shadows", and `baseURL` is "Base URL". */
export function LabelOf(key: string): string {
  const words = key
    .replace(/_+/g, " ")
    .replace(/(?<=[\p{Ll}\d])(?=\p{Lu})|(?<=\p{Lu})(?=\p{Lu}\p{Ll})/gu, " ")
    .replace(/ \p{Lu}(?=\p{Ll})/gu, (start) => start.toLowerCase())
    .trim();
  return words ? words.replace(/^./u, (first) => first.toUpperCase()) : JSON.stringify(key);
}
