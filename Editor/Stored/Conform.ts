// Stored data is read against the initial value, its model: for its types, its classes, and what the app has gained.
import { CopyValue, DataOf } from "../Objects/Copy";
import { IsPlain, type Properties } from "../Objects/Keys";
import { KindOf } from "../Objects/Kinds";
import { TypeOf } from "../Objects/Types";

const SortOf = (value: unknown): string => (value === null ? "null" : Array.isArray(value) ? "array" : typeof value);

const DataIn = (model: unknown): unknown => (KindOf(model) === "value" ? DataOf(model as object) : model);

interface IRules {
  /** Whether a type other than the model's is an error. */
  readonly isStrict: boolean;
  /** Whether to take from the model the property at a path, which the data lacks. */
  Gains(path: string): boolean;
}

function Read(data: unknown, given: unknown, path: string, rules: IRules, neighbours?: unknown[]): unknown {
  const model = DataIn(given);
  if (model == null) return data;
  if (SortOf(data) !== SortOf(model)) {
    if (!rules.isStrict) return data;
    throw new TypeError(`The type of ${path} is ${SortOf(data)}, not ${SortOf(model)}.`);
  }
  if (model !== given) return CopyValue(given as object, Read(data, model, path, rules));
  if (Array.isArray(data) && Array.isArray(model)) {
    return data.map((item, index) => ReadItem(item, model, index, `${path}[${index}]`, rules, data));
  }
  if (!IsPlain(data) || !IsPlain(model)) return data;
  const known = Object.entries(model).flatMap(([key, part]) => {
    if (Object.hasOwn(data, key)) return [[key, Read(data[key], part, `${path}.${key}`, rules)]];
    // A key that another item has was known to whoever stored this one without it.
    const wasKnown = neighbours?.some((other) => IsPlain(other) && Object.hasOwn(other, key));
    return part !== undefined && !wasKnown && rules.Gains(`${path}.${key}`) ? [[key, part]] : [];
  });
  return { ...data, ...(Object.fromEntries(known) as Properties) };
}

/** A list of one sort may have any length. One of several sorts is a tuple. */
function ReadItem(
  item: unknown,
  models: unknown[],
  index: number,
  path: string,
  rules: IRules,
  all: unknown[],
): unknown {
  const [first] = models;
  const isTuple = models.some((model) => SortOf(model) !== SortOf(first) || TypeOf(model).read !== TypeOf(first).read);
  if (isTuple) return Read(item, models[index], path, rules);
  if (!IsPlain(item) || !models.every(IsPlain)) return Read(item, first, path, rules);
  // The objects of a list may be of several kinds. Any of them will do, and only what all have can be missing.
  const errors: unknown[] = [];
  for (const model of models) {
    const shared = Object.entries(model).filter(
      ([key]) => Object.hasOwn(item, key) || models.every((other) => key in other),
    );
    try {
      return Read(item, Object.fromEntries(shared), path, rules, all);
    } catch (error) {
      errors.push(error);
    }
  }
  if (errors.length) throw errors[0];
  return item;
}

/** Gives data the properties that the model has gained, less those known to be `absent`. Throws where types differ. */
export const Conform = (data: unknown, model: unknown, absent: ReadonlySet<unknown>): unknown =>
  Read(data, model, "value", { isStrict: true, Gains: (path) => !absent.has(path) });

/** Makes instances of the data where the model has them, and changes nothing else. */
export const Revive = (data: unknown, model: unknown): unknown =>
  Read(data, model, "value", { isStrict: false, Gains: () => false });

/** The paths of the properties that `Conform` would add. They are stored, so that it does not. */
export function AbsentIn(data: unknown, model: unknown): string[] {
  const paths = new Set<string>();
  Read(data, model, "value", { isStrict: true, Gains: (path) => !paths.add(path) });
  return [...paths];
}
