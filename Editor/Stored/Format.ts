const Version = 1;

/** The text is of a later format, which its writer may still need. */
export class NewerVersionError extends Error {}

const IsRecord = (value: unknown): value is Record<string, unknown> =>
  Object.prototype.toString.call(value) === "[object Object]";

/** The text that stands for a value. Throws for what JSON would change on the way. */
export function Encode(value: unknown): string {
  return JSON.stringify({ version: Version, value }, function (this: Record<string, unknown>, key, converted: unknown) {
    const part = this[key];
    if (typeof part === "number" && !Number.isFinite(part)) throw new TypeError(`JSON cannot hold ${part}.`);
    if (Object(part) !== part || Array.isArray(part)) return converted;
    const prototype: unknown = Object.getPrototypeOf(part);
    if (IsRecord(part) && !(prototype && Object.getPrototypeOf(prototype))) return converted;
    throw new TypeError(`JSON cannot hold a ${(part as object).constructor?.name}. Use plain objects and arrays.`);
  });
}

/** The value that a text stands for. Throws if it is not of this format. */
export function Decode(text: string): unknown {
  const stored: unknown = JSON.parse(text);
  if (IsRecord(stored) && stored.version === Version) return stored.value;
  if (IsRecord(stored) && typeof stored.version === "number" && stored.version > Version) {
    throw new NewerVersionError(`It has version ${stored.version}, and this library reads version ${Version}.`);
  }
  throw new TypeError("It was not written by RememberStored.");
}

const TypeOf = (value: unknown): string => (value === null ? "null" : Array.isArray(value) ? "array" : typeof value);

/** Gives `value` the properties of `model` that it lacks. Throws where their types differ. */
export function Conform(value: unknown, model: unknown, path = "value"): unknown {
  if (model == null) return value;
  if (TypeOf(value) !== TypeOf(model)) {
    throw new TypeError(`The type of ${path} is ${TypeOf(value)}, not ${TypeOf(model)}.`);
  }
  if (Array.isArray(value) && Array.isArray(model)) {
    const isUniform = model.every((item) => TypeOf(item) === TypeOf(model[0]));
    return value.map((item, i) => Conform(item, model[isUniform ? 0 : i], `${path}[${i}]`));
  }
  if (!IsRecord(value) || !IsRecord(model)) return value;
  const known = Object.entries(model).map(([key, part]) => [
    key,
    Object.hasOwn(value, key) ? Conform(value[key], part, `${path}.${key}`) : part,
  ]);
  return { ...value, ...Object.fromEntries(known) };
}
