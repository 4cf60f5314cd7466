import type { ComponentId, IListEdit } from "../Runtime";
import {
  ChildrenOf,
  CreateLinked,
  Destroy,
  Flag,
  HostOf,
  Invalidate,
  Join,
  KindOf,
  LinkBefore,
  MoveChild,
  NewPlace,
  RemoveNodes,
  Splice,
  type Call,
  type Place,
} from "../Runtime/Seams/Kinds";
import { motion } from "../Runtime/Seams/Moves";

type Row = Place<Call>;

/** The rows of a list by index, and their ids once an insertion has needed them. */
export interface IRows {
  readonly places: Row[];
  ids?: Set<ComponentId | undefined>;
}

/**
 * Applies a list's edits to its rows, and touches no other row. Answers false, with the screen as it was but `rows`
 * spoilt, where only matching the whole list is sure to be right: an id that may be moving or may be a duplicate,
 * a move among other edits, or a shift of indexes that the rows show.
 */
export function Replay(
  list: Place,
  rows: IRows,
  edits: readonly IListEdit<unknown>[],
  describe: (item: unknown, index: number) => Call,
  showsIndex: boolean,
): boolean {
  const { places } = rows;
  const host = HostOf(list);
  const container = host.dom!;
  const steps: (() => void)[] = [];
  const created: Row[][] = [];

  const Renew = (row: Row, shown: Call): number =>
    steps.push(() => {
      row.shown = shown;
      if (row.flags & Flag.Body) Invalidate(row, true);
    });

  for (const { Kind: kind, Index: index, Count: count, To: to, Added: added } of edits) {
    if (kind === "reset" || (kind !== "splice" && edits.length > 1) || (kind === "move" && showsIndex)) return false;
    const row = places[index]!;

    if (kind === "move") {
      places.splice(to, 0, ...places.splice(index, 1));
      steps.push(() => MoveChild(row, places[to + 1]));
    } else if (kind === "swap") {
      places[index] = places[to]!;
      places[to] = row;
      // The higher index first: what follows it is in place. Of two neighbours, the second then needs no move.
      for (const at of index < to ? [to, index] : [index, to]) {
        steps.push(() => MoveChild(places[at]!, places[at + 1]));
        if (showsIndex) Renew(places[at]!, describe(places[at]!.shown.props[0], at));
      }
    } else {
      const shown = added.map((item, i) => describe(item, index + i));
      if (count && shown[0]?.id === row.shown.id) {
        Renew(row, shown[0]!);
        continue;
      }
      if (showsIndex && count !== added.length && index + count < places.length) return false;
      for (const { id } of shown) {
        // Taken from the linked rows, which still include those that an earlier edit has removed.
        rows.ids ??= new Set(ChildrenOf(list).map((place) => (place as Row).shown.id));
        if (rows.ids.has(id)) return false;
        rows.ids.add(id);
      }
      const fresh = shown.map((item) => NewPlace(item, KindOf(item), list));
      const gone = Splice(places, index, count, fresh);
      const next = places[index + fresh.length];
      created.push(fresh);
      steps.push(() => {
        for (const place of gone) {
          Destroy(place);
          Join(list, place.previous, place.next);
          rows.ids?.delete(place.shown.id);
        }
        RemoveNodes(gone, host);
        for (const place of fresh) LinkBefore(list, place, next);
      });
    }
  }

  motion.Rearranging?.(list);
  for (const step of steps) step();
  // Last, so that a row that came and went within one batch never renders.
  let before: Node | null | undefined;
  let previous: Row | undefined;
  for (const place of created.flat()) {
    if (place.flags & Flag.Destroyed) continue;
    before = CreateLinked(place, container, place.previous === previous ? before : undefined);
    previous = place;
  }
  return true;
}
