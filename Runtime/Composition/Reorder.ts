import { KeepFocus, Move } from "../Dom/Move";
import { CountNodes, EdgeNode } from "../Dom/Nodes";
import type { Place } from "./Place";

/**
 * Puts the nodes of the surviving children in their new order, with the fewest moves.
 * `sources[i]` is the old position of the child that is now at `i`, or -1 for a new one.
 *
 * Children whose old positions rise from left to right can all stay. The rising run with the most DOM nodes does:
 *
 *     old: a b c d e    new: a d c e b    sources: 0 3 2 4 1    stay: a d e    move: c b
 */
export function Reorder(parent: Place, old: readonly Place[], sources: Int32Array, container: Node): void {
  // For new position i: the nodes in the best run that ends there, and the position before it in that run.
  const totals = new Int32Array(sources.length);
  const previous = new Int32Array(sources.length);
  // A Fenwick tree over old positions, which answers "where does the best run below this one end?" in log time.
  const ends = new Int32Array(old.length + 1).fill(-1);
  const Better = (a: number, b: number): number => (b < 0 || (a >= 0 && totals[a]! > totals[b]!) ? a : b);

  let stays = -1;
  sources.forEach((source, i) => {
    if (source < 0) return;
    let best = -1;
    for (let at = source; at > 0; at -= at & -at) best = Better(best, ends[at]!);
    previous[i] = best;
    totals[i] = (best < 0 ? 0 : totals[best]!) + CountNodes(old[source]!);
    for (let at = source + 1; at <= old.length; at += at & -at) ends[at] = Better(ends[at]!, i);
    stays = Better(stays, i);
  });

  KeepFocus(container, () => {
    // From right to left, so that whatever follows a child is in place when the child moves.
    const end = EdgeNode(parent, container, true)?.nextSibling ?? null;
    let following: Place | undefined;
    for (let i = sources.length; i--;) {
      if (sources[i]! < 0) continue;
      const place = old[sources[i]!]!;
      if (i === stays) stays = previous[i]!;
      else Move(place, container, (following && EdgeNode(following, container)) ?? end);
      if (CountNodes(place)) following = place;
    }
  });
}
