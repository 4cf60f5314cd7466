// Vectors, rectangles and colours, known by their components.
import { DescriptorOf, IsPlain, IsPrivate, KeysOf, ReadSafely, type Properties } from "./Keys";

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

export const HasParts = (sort: unknown): sort is PartsSort => Object.hasOwn(PartKeys, sort as string);

/** An object is a vector only if the field would hide nothing of it. Flags such as `isVector3` do not count. */
export function PartsSortOf(value: Properties): PartsSort | undefined {
  if (!("x" in value || "r" in value)) return undefined;
  const keys = IsPlain(value) ? KeysOf(value) : KeysOf(value).filter((key) => CountsAsPart(value, key));
  return (Object.keys(PartKeys) as PartsSort[]).find(
    (sort) => PartKeys[sort].length === keys.length && HasNumbers(value, sort) && !HasAliases(value, sort),
  );
}

function CountsAsPart(instance: Properties, key: string): boolean {
  // A rectangle's edges follow from its place and size.
  const isEdge = /^(left|top|right|bottom)$/.test(key) && !!DescriptorOf(instance, key)?.get;
  return !isEdge && !IsPrivate(instance, key) && !/^(is|has)[A-Z]/.test(key);
}

/** Whether it stores `x` but computes `width`, which is then another name for it, or a size of something else. */
const HasAliases = (value: Properties, sort: PartsSort): boolean =>
  sort === "rect" && !DescriptorOf(value, "x")?.get && !!DescriptorOf(value, "width")?.get;

export const HasNumbers = (value: Properties, sort: PartsSort): boolean =>
  PartKeys[sort].every((key) => typeof ReadSafely(value, key) === "number");

/** Some of an object's properties, as a plain object. */
export const PickParts = (value: Properties, keys: readonly string[]): Properties =>
  Object.fromEntries(keys.map((key) => [key, value[key]]));
