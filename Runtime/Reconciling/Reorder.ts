import { KeepFocus, Move } from "../Dom/Move";
import { CountNodes, EdgeNode, HostOf, NodeAfter } from "../Dom/Nodes";
import type { Place } from "../Places/Place";
import { Join, LinkBefore } from "../Places/Tree";

/** Old children from `start` up to `end` that are still neighbours, in the same order. They stay or move as one. */
interface IRun {
  readonly start: number;
  end: number;
  nodes: number;
  /** The heaviest chain of runs that ends in this one: its nodes, and the run before this. */
  total: number;
  previous: IRun | undefined;
}

const Heavier = (a: IRun | undefined, b: IRun | undefined): IRun | undefined =>
  !b || (a && a.total > b.total) ? a : b;

/**
 * Puts the nodes of the surviving children in their new order, with the fewest moves.
 * `sources[i]` is the old position of the child that is now at `i`, or -1 for a new one.
 *
 * Runs whose old positions rise from left to right can all stay. The chain of them with the most DOM nodes does:
 *
 *     old: a b c d e    new: a e c d b    runs: [a] [e] [c d] [b]    stay: [a] [c d]    move: [e] [b]
 */
export function Reorder(parent: Place, old: readonly Place[], sources: Int32Array, container: Node): void {
  const runs: IRun[] = [];
  for (let i = 0, run: IRun | undefined; i < sources.length; i++) {
    const start = sources[i]!;
    if (start < 0) continue;
    if (run?.end !== start) {
      run = { start, end: start, nodes: 0, total: 0, previous: undefined };
      runs.push(run);
    }
    run.nodes += CountNodes(old[start]!);
    run.end++;
  }

  // A Fenwick tree over old positions, which finds the heaviest chain below a position in log time.
  const chains = new Array<IRun | undefined>(old.length + 1);
  let stays: IRun | undefined;
  for (const run of runs) {
    for (let at = run.start; at > 0; at -= at & -at) run.previous = Heavier(run.previous, chains[at]);
    run.total = run.nodes + (run.previous?.total ?? 0);
    for (let at = run.start + 1; at <= old.length; at += at & -at) chains[at] = Heavier(chains[at], run);
    stays = Heavier(stays, run);
  }

  KeepFocus(container, () => {
    // From right to left, so that whatever follows a run is in place when the run moves.
    let before: Node | null = EdgeNode(parent, container, true)?.nextSibling ?? null;
    for (const run of runs.reverse()) {
      if (run === stays) stays = run.previous;
      else for (let i = run.start; i < run.end; i++) Move(old[i]!, container, before);
      const first = old.slice(run.start, run.end).find(CountNodes);
      before = (first && EdgeNode(first, container)) ?? before;
    }
  });
}

/** Moves one child ahead of another, or last, at a cost that does not depend on how many there are. */
export function MoveChild(child: Place, next: Place | undefined): void {
  if (child.next === next) return;
  const parent = child.parent!;
  const container = HostOf(parent).dom!;
  Join(parent, child.previous, child.next);
  LinkBefore(parent, child, next);
  const before = NodeAfter(child, container);
  // Passing only children that show nothing takes no move.
  if (before === EdgeNode(child, container) || before === EdgeNode(child, container, true)?.nextSibling) return;
  KeepFocus(container, () => Move(child, container, before));
}
