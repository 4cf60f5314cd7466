import { MutableList, Untracked, type IListEdit } from "../../Runtime";

/** The children of one parent as they were when last read: a place in a list's edits, or a copy of anything else. */
export type Children<T> = IListAsRead<T> | T[];

interface IListAsRead<T> {
  readonly list: MutableList<T>;
  readonly edit: IListEdit<T>;
  readonly length: number;
}

/** The old children from `from` up to `to` gave way to `items`. */
export interface IGap<T> {
  readonly from: number;
  readonly to: number;
  readonly items: readonly T[];
}

/** Children that no change touched. They began at `from` among the old ones, and begin at `at` among the new. */
interface IRun {
  readonly from: number;
  readonly at: number;
  readonly length: number;
}

/** Each edit is applied to every run. Once edits have cut a list into this many, it is read anew. */
const MaxRuns = 64;

/** Reads children, a `MutableList` in its structure only. If they are as before, it returns `old`. */
export function ReadChildren<T>(given: Iterable<T> | null | undefined, old: Children<T> | undefined): Children<T> {
  if (given instanceof MutableList) {
    const list = given as MutableList<T>;
    const edit = list.LatestEdit;
    return old && !Array.isArray(old) && old.edit === edit ? old : { list, edit, length: list.Count };
  }
  const items = Array.isArray(given) ? (given as T[]) : [...(given ?? [])];
  if (Array.isArray(old) && old.length === items.length && SharedStart(old, items) === old.length) return old;
  return items === given ? items.slice() : items;
}

/** Some or all of the children that have just been read. */
export function ItemsOf<T>(children: Children<T>, from = 0, to = children.length): readonly T[] {
  const isAll = to - from === children.length;
  if (Array.isArray(children)) return isAll ? children : children.slice(from, to);
  const { list } = children;
  return Untracked(() => (isAll ? list.ToArray() : Array.from({ length: to - from }, (_, i) => list.Get(from + i))));
}

/** What turns the old children into those that have just been read, in order. */
export function GapsBetween<T>(old: Children<T>, next: Children<T>): IGap<T>[] {
  const gaps: IGap<T>[] = [];
  let from = 0;
  let at = 0;
  for (const run of [...RunsBetween(old, next), { from: old.length, at: next.length, length: 0 }]) {
    if (run.from > from || run.at > at) gaps.push({ from, to: run.from, items: ItemsOf(next, at, run.at) });
    from = run.from + run.length;
    at = run.at + run.length;
  }
  return gaps;
}

function RunsBetween<T>(old: Children<T>, next: Children<T>): IRun[] {
  if (Array.isArray(old)) return Array.isArray(next) ? SharedEnds(old, next) : [];
  return !Array.isArray(next) && old.list === next.list ? Replay(old) : [];
}

function SharedStart<T>(old: readonly T[], next: readonly T[]): number {
  const most = Math.min(old.length, next.length);
  let length = 0;
  while (length < most && Object.is(old[length], next[length])) length++;
  return length;
}

function SharedEnds<T>(old: readonly T[], next: readonly T[]): IRun[] {
  const start = SharedStart(old, next);
  const most = Math.min(old.length, next.length) - start;
  let end = 0;
  while (end < most && Object.is(old[old.length - 1 - end], next[next.length - 1 - end])) end++;
  return [
    { from: 0, at: 0, length: start },
    { from: old.length - end, at: next.length - end, length: end },
  ];
}

function Replay<T>(old: IListAsRead<T>): IRun[] {
  let runs = [{ from: 0, at: 0, length: old.length }];
  for (let edit = old.edit.Next; edit; edit = edit.Next) {
    const { Kind, Index, To } = edit;
    if (Kind === "reset" || runs.length > MaxRuns) return [];
    if (Kind === "splice") runs = Cut(runs, Index, edit.Count, edit.Added.length);
    else if (Kind === "move") runs = Cut(Cut(runs, Index, 1, 0), To, 0, 1);
    else runs = Cut(Cut(runs, Index, 1, 1), To, 1, 1);
  }
  return runs;
}

/** What is left of the runs once `removed` children at `index` have given way to `added` others. */
function Cut(runs: IRun[], index: number, removed: number, added: number): IRun[] {
  return runs.flatMap(({ from, at, length }) => {
    const head = { from, at, length: Math.min(index - at, length) };
    const skipped = Math.max(index + removed - at, 0);
    const tail = { from: from + skipped, at: at + skipped + added - removed, length: length - skipped };
    return [head, tail].filter((run) => run.length > 0);
  });
}
