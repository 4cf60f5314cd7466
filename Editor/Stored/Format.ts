import { DataOf } from "../Objects/Copy";
import { ClassNameOf, IsPlain } from "../Objects/Keys";
import { KindOf } from "../Objects/Kinds";
import { AbsentIn, Revive } from "./Conform";
import { AreEqual } from "../Objects/Walk";

const Version = 1;

/** The text is of a later format, which its writer may still need. */
export class NewerVersionError extends Error {}

/** A value as JSON data. `partOf` may put data in the place of an instance. Throws for what JSON cannot hold. */
function ToJson(value: unknown, nameOf: (instance: object) => string, partOf = (part: unknown) => part): unknown {
  const json = JSON.stringify(value, function (this: Record<string, unknown>, key) {
    const part = partOf(this[key]);
    if (typeof part === "number" && !Number.isFinite(part)) throw new TypeError(`JSON cannot hold ${part}.`);
    if (Object(part) !== part || Array.isArray(part) || IsPlain(part)) return part;
    throw new TypeError(`JSON cannot hold a ${nameOf(part as object)}. Use plain objects and arrays.`);
  }) as string | undefined;
  return json && JSON.parse(json);
}

/** The text that stands for plain data. */
export const EncodeData = (value: unknown): string =>
  JSON.stringify({ version: Version, value: ToJson(value, (instance) => instance.constructor.name) });

/** The text that stands for a value. Throws for what would not come back as it is. */
export function Encode(value: unknown, initial: unknown, isChecked: boolean): string {
  let hasValues = false;
  const data = ToJson(value, ClassNameOf, (part) => {
    const isValue = KindOf(part) === "value";
    hasValues ||= isValue;
    return isValue ? DataOf(part as object) : part;
  });
  if (hasValues && !AreEqual(Revive(data, initial), value)) {
    throw new TypeError("An instance comes back only where the initial value has one of its class. Put one there.");
  }
  const absent = isChecked ? AbsentIn(data, initial) : [];
  return JSON.stringify({ version: Version, value: data, absent: absent.length ? absent : undefined });
}

export interface IDecoded {
  readonly value: unknown;
  readonly absent: ReadonlySet<unknown>;
}

/** What a text holds. Throws if it is not of this format. */
export function Decode(text: string): IDecoded {
  const stored: unknown = JSON.parse(text);
  if (IsPlain(stored) && stored.version === Version) {
    return { value: stored.value, absent: new Set(Array.isArray(stored.absent) ? stored.absent : []) };
  }
  if (IsPlain(stored) && typeof stored.version === "number" && stored.version > Version) {
    throw new NewerVersionError(`It has version ${stored.version}, and this library reads version ${Version}.`);
  }
  throw new TypeError("It was not written by RememberStored.");
}
