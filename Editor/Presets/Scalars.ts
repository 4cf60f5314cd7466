import { ParseDate } from "../Objects/Dates";
import type { IAnySchema } from "../Objects/Schema";
import { IsObject } from "../Objects/Shapes";
import { PresetError, Shorten, StoredChoices } from "./Format";

export function WrongType(expected: string, data: unknown, path: string): PresetError {
  const text = typeof data === "string" ? JSON.stringify(Shorten(data)) : !IsObject(data) && String(data);
  const found = text || (Array.isArray(data) ? "a list" : "an object");
  return new PresetError(`expected ${expected}, but the preset has ${found}.`, path || "values");
}

export function ReadChoice(current: unknown, data: unknown, schema: IAnySchema, path: string): unknown {
  const choices = StoredChoices(schema.choices!);
  if (choices.has(data)) return choices.get(data);
  if (data === current) return current;
  const names = [...choices.keys()].map((key) => JSON.stringify(key)).join(", ");
  throw WrongType(`one of ${Shorten(names, 120)}`, data, path);
}

/** JSON has no way to write the numbers that are not finite, so a preset has them as text. */
export const IsNumberWord = (data: unknown): boolean => data === "NaN" || data === "Infinity" || data === "-Infinity";

export function ReadNumber(current: unknown, data: unknown, schema: IAnySchema, path: string): number {
  const { min = -Infinity, max = Infinity, integer } = schema;
  const value = IsNumberWord(data) ? Number(data) : data;
  if (typeof value !== "number") throw WrongType("a number", data, path);
  if (typeof data === "number" && !isFinite(data)) throw new PresetError("the number is too large.", path);
  if (Object.is(value, current)) return value;
  if (integer && !Number.isInteger(value)) throw WrongType("a whole number", data, path);
  if (schema.min !== undefined && !(value >= min)) throw WrongType(`at least ${min}`, data, path);
  if (schema.max !== undefined && !(value <= max)) throw WrongType(`at most ${max}`, data, path);
  return value;
}

/** Reads a value of the same type as `current`, which is a primitive or a date. */
export function ReadScalar(current: unknown, data: unknown, schema: IAnySchema, path: string): unknown {
  if (typeof current === "number") return ReadNumber(current, data, schema, path);
  if (typeof current === "bigint") {
    if (Number.isSafeInteger(data) || (typeof data === "string" && /^-?\d{1,4096}$/.test(data))) {
      return BigInt(data as string);
    }
    throw WrongType("a whole number", data, path);
  }
  if (current instanceof Date) {
    const date = typeof data === "string" && ParseDate(data);
    if (!date) throw WrongType('a date such as "2030-01-31T12:00:00Z"', data, path);
    return +date === +current ? current : date;
  }
  if (typeof data === typeof current) return data;
  throw WrongType(typeof current === "string" ? "text" : "true or false", data, path);
}
