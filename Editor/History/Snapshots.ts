import { Bind } from "../../Fields";
import { Derive, IsMutableValue } from "../../Runtime";
import {
  IsBox,
  IsKeyed,
  IsPlain,
  IsSequence,
  SameItems,
  WriteEntries,
  WriteItems,
  type IBox,
  type Keyed,
  type Properties,
  type Sequence,
} from "../Objects/Shapes";

/** Something that was done, and can be taken back. */
export interface IChange {
  Undo(): unknown;
  Redo(): unknown;
}

/** Takes snapshots of one thing, one level deep. */
export interface ICamera<TSnapshot = unknown> {
  Take(): TSnapshot;
  /** What leads from one snapshot to the other, keeping no more of them than it needs. Nothing, if they are alike. */
  Compare(before: TSnapshot, after: TSnapshot): IChange | undefined;
}

type Entries = ReadonlyMap<unknown, unknown>;

export function CameraFor(target: object): ICamera {
  if (IsBox(target)) return BoxCamera(target);
  const camera: ICamera = IsSequence(target)
    ? SequenceCamera(target)
    : IsKeyed(target)
      ? KeyedCamera(target)
      : ObjectCamera(target as Properties);
  if (!IsMutableValue(target) || !(Symbol.iterator in target)) return camera;
  // A list or dictionary is copied again only once it has changed.
  const latest = Derive(camera.Take);
  return { ...camera, Take: () => latest.Value };
}

const BoxCamera = (box: IBox): ICamera => ({
  Take: () => box.Value,
  Compare: (before, after) =>
    Object.is(before, after) ? undefined : { Undo: () => (box.Value = before), Redo: () => (box.Value = after) },
});

const SequenceCamera = (sequence: Sequence): ICamera<unknown[]> => ({
  Take: () => [...sequence],
  Compare(before, after) {
    const shorter = Math.min(before.length, after.length);
    let [start, end] = [0, 0];
    while (start < shorter && Object.is(before[start], after[start])) start++;
    if (start === before.length && start === after.length) return undefined;
    while (start + end < shorter && Object.is(before.at(-1 - end), after.at(-1 - end))) end++;
    return Splice(sequence, start, before.slice(start, before.length - end), after.slice(start, after.length - end));
  },
});

function Splice(sequence: Sequence, start: number, removed: unknown[], added: unknown[]): IChange {
  const Swap = (out: unknown[], into: unknown[]): void => {
    const items = [...sequence];
    WriteItems(sequence, items.slice(0, start).concat(into, items.slice(start + out.length)));
  };
  return { Undo: () => Swap(added, removed), Redo: () => Swap(removed, added) };
}

const KeyedCamera = (keyed: Keyed): ICamera<Entries> =>
  EntriesCamera(
    () => new Map(keyed),
    (entries) => WriteEntries(keyed, entries),
  );

/** Getters are left out: they may throw, and what they show is held elsewhere. */
function ObjectCamera(object: Properties): ICamera<Entries> {
  const Take = (): Entries =>
    new Map(
      Object.entries(Object.getOwnPropertyDescriptors(object))
        .filter(([, { enumerable, writable }]) => enumerable && writable)
        .map(([key, { value }]) => [key, value]),
    );
  return EntriesCamera(Take, (entries) => {
    const now = Take();
    for (const key of now.keys()) if (!entries.has(key)) delete object[key as string];
    for (const [key, value] of entries as Map<string, unknown>) {
      if (!now.has(key)) Object.defineProperty(object, key, { writable: true, enumerable: true, configurable: true });
      if (!Object.is(now.get(key), value)) Bind(object, key).Value = value;
    }
  });
}

function EntriesCamera(Take: () => Entries, Write: (entries: Entries) => void): ICamera<Entries> {
  /** Entries that the change did not touch stay as they are by then. */
  const Restorer = (values: Entries, absent: unknown[], order: unknown[] | undefined) => (): void => {
    const entries = new Map([...Take(), ...values]);
    for (const key of absent) entries.delete(key);
    const sorted = (order ?? []).filter((key) => entries.has(key)).map((key) => [key, undefined] as const);
    Write(new Map([...sorted, ...entries]));
  };
  return {
    Take,
    Compare(before, after) {
      const Differing = (a: Entries, b: Entries): Entries =>
        new Map([...a].filter(([key, value]) => !b.has(key) || !Object.is(value, b.get(key))));
      const [old, next] = [Differing(before, after), Differing(after, before)];
      const isSameOrder = SameItems([...before.keys()], [...after.keys()]);
      if (isSameOrder && !old.size) return undefined;
      const Towards = (to: Entries, values: Entries, others: Entries): (() => void) =>
        Restorer(
          values,
          [...others.keys()].filter((key) => !to.has(key)),
          isSameOrder ? undefined : [...to.keys()],
        );
      return { Undo: Towards(before, old, next), Redo: Towards(after, next, old) };
    },
  };
}

/** Whether two plain objects, such as a vector and its copy, hold the same. */
export const AreAlike = (a: unknown, b: unknown): boolean =>
  IsPlain(a) && IsPlain(b) && SameItems(Object.entries(a).flat(), Object.entries(b).flat());
