import { Development, Fault } from "../Basics/Development";
import { IdOf, type Component, type Description } from "../Descriptions/Component";
import type { ComponentId, Condition } from "../Descriptions/Types";
import type { IKind, Place } from "../Places/Place";
import { BodyOf, OptionsOf, Where } from "../Places/Tree";
import { HoleKind, TextKind } from "./Leaves";
import { Warnings } from "./Warnings";

export function KindOf(shown: Description): IKind {
  if (typeof shown === "object") return shown ? (shown.kind as IKind) : HoleKind;
  return shown === undefined || typeof shown === "boolean" ? HoleKind : TextKind;
}

export function IsSameKind({ kind, shown }: Place, next: Description, isStatic?: Condition): boolean {
  if (shown === next) return true;
  if (kind !== KindOf(next)) return false;
  return !kind.Identity || kind.Identity(shown as Component, isStatic) === kind.Identity(next as Component, isStatic);
}

export const Continues = (place: Place, next: Description): boolean =>
  IdOf(place.shown) === IdOf(next) && IsSameKind(place, next);

/** Maps each id in a group to its position, except those that `old` has at the same one. Throws if two are equal. */
export function IndexIds(
  parent: Place,
  group: readonly Description[],
  old?: readonly Place[],
): Map<ComponentId, number> | undefined {
  let positions: Map<ComponentId, number> | undefined;
  for (let i = 0; i < group.length; i++) {
    const id = IdOf(group[i]);
    if (id === undefined || id === IdOf(old?.[i]?.shown)) continue;
    positions ??= new Map();
    const { size } = positions;
    positions.set(id, i);
    if (positions.size === size) {
      throw Fault(
        `Duplicate id ${JSON.stringify(id)} among the children of ${Where(parent)}`,
        Development && "Give each sibling its own id.",
      );
    }
  }
  return positions;
}

/** Decides who keeps state. For each new child, gives the position of the old one that it continues, or -1. */
export function Match(parent: Place, old: readonly Place[], next: readonly Description[]): Int32Array {
  const positions = IndexIds(parent, next, old);
  const isStatic = OptionsOf(BodyOf(parent))?.isStatic;
  const sources = new Int32Array(next.length).fill(-1);
  const byPosition = isStatic || (old.length === next.length && old.every((place, i) => InStep(place, next[i])));
  const Pair = (from: number, to: number | undefined): void => {
    if (to !== undefined && IsSameKind(old[from]!, next[to], isStatic)) sources[to] = from;
  };

  // The positions, old and new, of the children that have no id, kind by kind.
  const kinds = new Map<IKind, Map<unknown, [number[], number[]]>>();
  const Peers = (shown: Description): [number[], number[]] => {
    const kind = KindOf(shown);
    return Ensure(Ensure(kinds, kind, new Map()), kind.Identity?.(shown as Component), [[], []]);
  };

  let unseenIds = positions?.size;
  let keepsPosition = false;
  for (let i = 0; i < old.length; i++) {
    const { shown } = old[i]!;
    const id = IdOf(shown);
    if (id === undefined && !byPosition) {
      Peers(shown)[0].push(i);
    } else if (i < next.length && id === IdOf(next[i])) {
      keepsPosition = true;
      if (IsSameKind(old[i]!, next[i], isStatic)) sources[i] = i;
    } else {
      const to = positions?.get(id!);
      if (to !== undefined) unseenIds!--;
      Pair(i, to);
    }
  }
  // An id that did not just move may repeat one that kept its position, and so was not indexed.
  if (unseenIds && keepsPosition) IndexIds(parent, next);
  if (kinds.size) {
    next.forEach((shown, i) => {
      if (IdOf(shown) === undefined) Peers(shown)[1].push(i);
    });
  }

  for (const identities of kinds.values()) {
    for (const [before, after] of identities.values()) {
      if (before.length === after.length) before.forEach((from, i) => Pair(from, after[i]));
      else if (after.length) Warnings?.CheckDiscarded(parent, old, before);
    }
  }
  return sources;
}

/** A position is in step unless it changed between a child with an id and one without. A hole is neither. */
function InStep({ shown, kind }: Place, next: Description): boolean {
  return (IdOf(shown) === undefined) === (IdOf(next) === undefined) || kind === HoleKind || KindOf(next) === HoleKind;
}

function Ensure<TKey, TValue>(map: Map<TKey, TValue>, key: TKey, empty: NoInfer<TValue>): TValue {
  if (!map.has(key)) map.set(key, empty);
  return map.get(key)!;
}
