// Tells from the engine's matching why state was discarded.
import { IdOf, KindOf, type Component, type Description, type Place } from "../../Runtime/Seams/Debugger";
import { IsBody, IsBranching, TitleOf, Walk } from "./Places";

/** Words for `Translate`. They hold nothing of the app alive. */
export type Sentence = readonly [text: string, values?: Record<string, string | number>];

export interface ILoss {
  /** The component whose state went. */
  readonly name: string;
  readonly reason: Sentence;
  /** Whether it was for want of ids, which is seldom meant. */
  readonly isAmbiguous?: boolean;
  /** The position of the new child that stands where it stood. */
  readonly heir?: number;
}

/** The first body with state, in or under a place. */
function HolderIn(top: Place): Place | undefined {
  const HasState = (place: Place): boolean => IsBody(place) && !!place.slots;
  let holder = HasState(top) ? top : undefined;
  if (holder) return holder;
  Walk(top, (place) => {
    if (!holder && HasState(place)) holder = place;
    return !holder;
  });
  return holder;
}

/** Numbers descriptions, so that those of one kind have one number. */
function KindNumbers(): (shown: Description) => number {
  const kinds = new Map<unknown, Map<unknown, number>>();
  let count = 0;
  return (shown) => {
    const kind = KindOf(shown);
    const identity = kind.Identity?.(shown as Component);
    const identities = kinds.get(kind) ?? kinds.set(kind, new Map()).get(kind)!;
    return identities.get(identity) ?? identities.set(identity, ++count).get(identity)!;
  };
}

/** The old children of `parent` that held state and are not continued, each with the reason. */
export function FindLosses(
  parent: Place,
  old: readonly Place[],
  next: readonly Description[],
  sources: Int32Array,
): ILoss[] {
  const kept = new Set(sources);
  if (old.every((_, i) => kept.has(i))) return [];
  const NumberOf = KindNumbers();
  const newIds = new Map<unknown, number>();
  // Of each kind with no id: how many there were and are, and the new ones that continue nothing.
  const peers: { before: number; after: number; fresh: number[]; taken: number }[] = [];
  const PeersOf = (shown: Description) => (peers[NumberOf(shown)] ??= { before: 0, after: 0, fresh: [], taken: 0 });
  for (const { shown } of old) if (IdOf(shown) === undefined) PeersOf(shown).before++;
  next.forEach((shown, i) => {
    if (IdOf(shown) !== undefined) {
      newIds.set(IdOf(shown), i);
      return;
    }
    PeersOf(shown).after++;
    if (sources[i]! < 0) PeersOf(shown).fresh.push(i);
  });
  const IdText = (shown: Description): string => JSON.stringify(IdOf(shown)) ?? "–";

  const Explain = ({ shown }: Place, at: number): Omit<ILoss, "name"> => {
    const isReplaced = sources[at] === -1 && next[at] != null && typeof next[at] !== "boolean";
    if (IsBranching(parent) && IdOf(shown) !== IdOf(next[0])) {
      return { reason: ["{helper} changed its branch.", { helper: parent.kind.name }], heir: 0 };
    }
    if (newIds.has(IdOf(shown))) {
      const reason: Sentence = ["The id {id} went to another kind of component.", { id: IdText(shown) }];
      return { reason, heir: newIds.get(IdOf(shown)) };
    }
    const group = IdOf(shown) === undefined ? PeersOf(shown) : undefined;
    if (group?.fresh.length) {
      const { before, after } = group;
      const reason: Sentence =
        before === after
          ? ["It changed position, and has no id. Give it an Id."]
          : ["Look-alike siblings with no id went from {before} to {after}. Use Id, ForEach or If.", { before, after }];
      return { reason, isAmbiguous: true, heir: group.fresh[group.taken++] };
    }
    if (!isReplaced) return { reason: ["It was removed."] };
    if (NumberOf(shown) !== NumberOf(next[at]))
      return { reason: ["Another kind of component took its place."], heir: at };
    return {
      reason: ["The id changed from {old} to {next}.", { old: IdText(shown), next: IdText(next[at]) }],
      heir: at,
    };
  };

  const losses = old.flatMap((place, at): ILoss[] => {
    const holder = !kept.has(at) && HolderIn(place);
    return holder ? [{ name: TitleOf(holder), ...Explain(place, at) }] : [];
  });
  // Where look-alikes came, nothing says which of them are the new ones.
  for (const loss of losses.filter(({ isAmbiguous, heir }) => isAmbiguous && heir !== undefined)) {
    const group = PeersOf(next[loss.heir!]);
    for (const heir of group.fresh.splice(group.taken)) losses.push({ ...loss, heir });
  }
  return losses;
}
