// Curves and gradients, known by their shapes. Each is one value, whose optional properties come and go with its edits.
import { IsObject, IsPlain, type Properties } from "./Keys";

type Test = (part: unknown) => boolean;

const IsName: Test = (part) => part === undefined || typeof part === "string";

const IsListOf = (list: unknown, ...numbers: string[]): list is Properties[] =>
  Array.isArray(list) && list.every((item) => IsPlain(item) && numbers.every((key) => typeof item[key] === "number"));

/** By the list that it must have: all that it may have. */
const Shapes: Record<string, Record<string, Test>> = {
  keys: { keys: (list) => IsListOf(list, "time", "value"), before: IsName, after: IsName },
  colors: {
    colors: (list) => IsListOf(list, "at") && list.every((stop) => "color" in stop),
    alphas: (list) => list === undefined || IsListOf(list, "at", "alpha"),
    blend: IsName,
  },
};

/**
 * The shape of a curve or a gradient, to compare with that of another. Nothing for any other value. One that has a field
 * as its drawer is surely meant as such, so it may also have texts and numbers of its owner's, such as a name.
 */
export function WholeShapeOf(value: unknown, isDrawn = false): object | undefined {
  const shape = IsPlain(value) && ("keys" in value ? Shapes.keys : "colors" in value && Shapes.colors);
  if (!shape) return undefined;
  const Fits = ([key, part]: [string, unknown]): boolean =>
    Object.hasOwn(shape, key) ? shape[key]!(part) : isDrawn && !IsObject(part) && typeof part !== "function";
  return Object.entries(value).every(Fits) ? shape : undefined;
}
