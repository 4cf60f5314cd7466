// An inspector is one row of a panel, but only what the user has changed in it is remembered.
import { IsPlain, type Properties } from "../Objects/Keys";
import { WholeShapeOf } from "../Objects/Wholes";
import { ReadNote, type INote } from "../Presets/Format";

/** A part of a preset. */
export interface IPart {
  readonly value: unknown;
  readonly note: INote | string | undefined;
}

const IsSame = (a: unknown, b: unknown): boolean => JSON.stringify(a) === JSON.stringify(b);

const Own = (object: unknown, key: string): unknown =>
  IsPlain(object) && Object.hasOwn(object, key) ? object[key] : undefined;

/**
 * What differs between `now` and `first`, among the properties that `kept` has and those at `path`. Nothing, if none
 * does. A list, a map, a curve or a gradient is one value.
 */
export function Differences(now: IPart, first: unknown, kept: unknown, path?: readonly unknown[]): IPart | undefined {
  const { value } = now;
  if (IsSame(value, first)) return undefined;
  if (!IsPlain(value) || !IsPlain(first) || WholeShapeOf(value)) return now;
  // A path that ends here, or leads to a button, may have changed any of the properties.
  const step = path && Own(value, String(path[0])) !== undefined ? String(path[0]) : undefined;
  const note = ReadNote(now.note);
  const values: Properties = {};
  const notes: NonNullable<INote["in"]> = {};
  for (const key of Object.keys(value)) {
    const onward = step === undefined ? path && [] : key === step ? path!.slice(1) : undefined;
    if (!onward && Own(kept, key) === undefined) continue;
    const inner = { value: value[key], note: Own(note?.in, key) as IPart["note"] };
    const part = Differences(inner, Own(first, key), Own(kept, key), onward);
    if (part) values[key] = part.value;
    if (part?.note) notes[key] = part.note;
  }
  return Object.keys(values).length ? { value: values, note: note && { ...note, in: notes } } : undefined;
}
