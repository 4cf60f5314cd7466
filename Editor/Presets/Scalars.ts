import { IsObject } from "../Objects/Keys";
import { AreNear } from "../Objects/Walk";
import { Shorten, type PresetError } from "./Format";
import type { Spot } from "./Spot";

/** A few words for a value in a message. */
export function Quote(data: unknown): string {
  if (typeof data === "string") return JSON.stringify(Shorten(data));
  return !IsObject(data) ? String(data) : Array.isArray(data) ? "a list" : "an object";
}

export const WrongType = (expected: string, data: unknown, spot: Spot): PresetError =>
  spot.Error(`expected ${expected}, but the preset has ${Quote(data)}.`);

/** JSON has no way to write the numbers that are not finite, so a preset has them as text. */
export const IsNumberWord = (data: unknown): boolean => data === "NaN" || data === "Infinity" || data === "-Infinity";

/** The type that is saved as such a text, if any is. Digits are so common as text that they count only if asked for. */
export function TypeLike(text: string, withDigits: boolean): "number" | "Date" | "bigint" | undefined {
  if (IsNumberWord(text)) return "number";
  if (text.length === 24 && /^\d{4}-\d\d-\d\dT[\d:]{8}\.\d{3}Z$/.test(text)) return "Date";
  return withDigits && /^-?\d+$/.test(text) ? "bigint" : undefined;
}

export function ReadNumber(current: unknown, data: unknown, spot: Spot): number {
  const { min, max, integer, radians } = spot.schema;
  const value = typeof data === "number" ? data : IsNumberWord(data) ? Number(data) : undefined;
  if (value === undefined) throw WrongType("a number", data, spot);
  if (typeof data === "number" && !isFinite(data)) throw spot.Error("the number is too large.");
  // JSON writes -0 as 0.
  if (value === current || Object.is(value, current)) return current as number;
  const [shown, unit] = radians ? [(value * 180) / Math.PI, "°"] : [value, ""];
  const IsAt = (bound: number): boolean => !!radians && AreNear(shown, bound);
  if (integer && !radians && !Number.isInteger(value)) throw WrongType("a whole number", data, spot);
  if (min !== undefined && !(shown >= min || IsAt(min))) throw WrongType(`at least ${min}${unit}`, data, spot);
  if (max !== undefined && !(shown <= max || IsAt(max))) throw WrongType(`at most ${max}${unit}`, data, spot);
  return value;
}

/** Reads a primitive of the same type as `current`. */
export function ReadScalar(current: unknown, data: unknown, spot: Spot): unknown {
  if (typeof current === "number") return ReadNumber(current, data, spot);
  if (typeof current === "bigint") {
    if (Number.isSafeInteger(data) || (typeof data === "string" && /^-?\d{1,4096}$/.test(data))) {
      return BigInt(data as string);
    }
    throw WrongType("a whole number", data, spot);
  }
  if (typeof data === typeof current) return data;
  throw WrongType(typeof current === "string" ? "text" : "true or false", data, spot);
}
