import { DataOf } from "../Objects/Copy";
import { ClassNameOf, IsPlain } from "../Objects/Keys";
import { KindOf } from "../Objects/Kinds";
import { AbsentIn, Revive } from "./Conform";
import { AreEqual } from "../Objects/Walk";

const Version = 1;

/** The text is of a later format, which its writer may still need. */
export class NewerVersionError extends Error {}

/** The text that stands for a value. Throws for what would not come back as it is. */
export function Encode(value: unknown, initial: unknown, isChecked: boolean): string {
  let hasValues = false;
  const json = JSON.stringify(value, function (this: Record<string, unknown>, key) {
    const isValue = KindOf(this[key]) === "value";
    const part = isValue ? DataOf(this[key] as object) : this[key];
    hasValues ||= isValue;
    if (typeof part === "number" && !Number.isFinite(part)) throw new TypeError(`JSON cannot hold ${part}.`);
    if (Object(part) !== part || Array.isArray(part) || IsPlain(part)) return part;
    throw new TypeError(`JSON cannot hold a ${ClassNameOf(part as object)}. Use plain objects and arrays.`);
  }) as string | undefined;
  const data: unknown = json && JSON.parse(json);
  if (hasValues && !AreEqual(Revive(data, initial), value)) {
    throw new TypeError("An instance comes back only where the initial value has one of its class. Put one there.");
  }
  const absent = isChecked ? AbsentIn(data, initial) : [];
  return JSON.stringify({ version: Version, value: data, absent: absent.length ? absent : undefined });
}

/** What a text holds. Throws if it is not of this format. */
export function Decode(text: string): { value: unknown; absent: ReadonlySet<unknown> } {
  const stored: unknown = JSON.parse(text);
  if (IsPlain(stored) && stored.version === Version) {
    return { value: stored.value, absent: new Set(Array.isArray(stored.absent) ? stored.absent : []) };
  }
  if (IsPlain(stored) && typeof stored.version === "number" && stored.version > Version) {
    throw new NewerVersionError(`It has version ${stored.version}, and this library reads version ${Version}.`);
  }
  throw new TypeError("It was not written by RememberStored.");
}
