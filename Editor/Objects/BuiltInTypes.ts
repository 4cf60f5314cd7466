// The classes that need no set-up, said as `DefineType` would say them.
import { ParseDate } from "./Dates";
import type { IAnyDefinition, IValueDefinition, Test } from "./Definition";
import type { Properties } from "./Keys";
import { PickParts } from "./Parts";

const date: IValueDefinition<Date, string> = {
  name: "Date",
  drawer: "date",
  read: (date) => (isNaN(+date) ? "Invalid Date" : date.toISOString()),
  from(text) {
    const date = text === "Invalid Date" ? new Date(NaN) : ParseDate(text);
    if (!date) throw new TypeError(`expected a date such as "2030-01-31T12:00:00Z", but got ${JSON.stringify(text)}.`);
    return date;
  },
};

const pattern: IValueDefinition<RegExp, string> = {
  name: "RegExp",
  drawer: "text",
  read: String,
  from(text) {
    const [, source, flags] = /^\/(.*)\/(\w*)$/s.exec(text) ?? [];
    if (source === undefined) throw new TypeError(`expected a pattern such as /a+/i, but got ${JSON.stringify(text)}.`);
    return new RegExp(source, flags);
  },
};

/** One of three.js's small classes, known by its flag. Each has a `set` that takes its components in order. */
function Flagged(flag: string, drawer: string, keys: string[]): [Test, IAnyDefinition] {
  const definition: IValueDefinition<Properties, Properties> = {
    name: flag.slice(2),
    drawer,
    schema: drawer === "color" ? { linear: true } : undefined,
    read: (instance) => PickParts(instance, keys),
    write(instance, data) {
      // A colour's `set` converts between colour spaces. A rotation's tells its object once, and not for each angle.
      if (drawer === "color" || typeof instance.set !== "function") Object.assign(instance, PickParts(data, keys));
      else instance.set(...keys.map((key) => data[key]));
    },
  };
  const IsOne: Test = (value) => (value as Properties)[flag] === true && keys.every((key) => key in value);
  return [IsOne, definition as IAnyDefinition];
}

/** Each test is put to instances only, and the first that holds decides. */
export const BuiltInTypes = (): [Test, IAnyDefinition][] => [
  [(value) => value instanceof Date, date as IAnyDefinition],
  [(value) => value instanceof RegExp, pattern as IAnyDefinition],
  Flagged("isColor", "color", ["r", "g", "b"]),
  Flagged("isVector2", "vector2", ["x", "y"]),
  Flagged("isVector3", "vector3", ["x", "y", "z"]),
  Flagged("isVector4", "vector4", ["x", "y", "z", "w"]),
  Flagged("isEuler", "euler", ["x", "y", "z", "order"]),
  Flagged("isQuaternion", "quaternion", ["x", "y", "z", "w"]),
];
