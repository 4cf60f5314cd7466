import type { ComponentId } from "../../Runtime";
import type { ISplice } from "./Blocks";
import { GapsBetween, ItemsOf, ReadChildren, type Children } from "./Children";
import { DepthUnder, Row } from "./Row";
import type { RowSequence } from "./RowSequence";
import type { ISource } from "./Source";
import type { ITracker, Trackers } from "./Trackers";

/** How much is read under one tracker, as `LoadOf` counts it. */
const MaxLoad = 128;

/** What a revision reads from, and what it revises. */
export interface ITree<T> {
  readonly source: ISource<T>;
  readonly IsOpen: (item: T, id: ComponentId, depth: number) => boolean;
  readonly rows: RowSequence<T>;
  readonly trackers: Trackers<Row<T>>;
}

/** A splice under way. Its rows are those of some siblings at `depth`, with all that is open under them. */
interface IDraft<T> extends ISplice<T> {
  readonly rows: Row<T>[];
  readonly depth: number;
}

/** Siblings that are yet to be read into a draft. */
interface ILevel<T> {
  readonly draft: IDraft<T>;
  readonly parent: Row<T> | undefined;
  readonly items: readonly T[];
  next: number;
}

export class DuplicateId extends Error {}

let lastNumber = 0;

/**
 * One change of the rows. It first reads the items, which runs the app's code and may throw. The rows stay as they are
 * until `Apply`, which cannot fail. So an item may move between any two parents in one batch, and an error spoils nothing.
 */
export class Revision<T> {
  /** The last tracker that was started, if it has room for more. */
  spare?: ITracker<Row<T>>;

  readonly #tree: ITree<T>;
  readonly #number = ++lastNumber;
  #drafts: IDraft<T>[] = [];
  readonly #added = new Map<ComponentId, Row<T>>();
  /** A stack of our own, since a tree may be deeper than the call stack. */
  readonly #levels: ILevel<T>[] = [];
  #load = 0;

  constructor(tree: ITree<T>) {
    this.#tree = tree;
  }

  get isEmpty(): boolean {
    return !this.#drafts.length;
  }

  /** Reads all the items, trusting nothing that was read before. */
  ReadAll(top: Children<T>): void {
    this.#Replace(0, this.#tree.rows.count, undefined, ItemsOf(top));
    this.#Read([]);
  }

  /** Reads the top items that differ, the stale rows, and whatever is new under them. */
  ReadSome(oldTop: Children<T>, top: Children<T>, stale: Iterable<Row<T>>): void {
    this.#ReplaceGaps(undefined, oldTop, top);
    // Ancestors are taken first, so nothing is read for a row that is on its way out.
    this.#Read([...stale].sort((a, b) => b.position - a.position));
  }

  /** The row that will have the id of a present one. */
  SuccessorOf(row: Row<T>): Row<T> | undefined {
    return this.#IsDropped(row) ? this.#added.get(row.id) : row;
  }

  Apply(): void {
    if (this.isEmpty) return;
    // Where one branch ends and another's next child begins, the deeper rows go first. Then go those that replace none.
    const drafts = this.#drafts.sort(
      (a, b) => a.position - b.position || b.depth - a.depth || a.old.length - b.old.length,
    );
    const gone = drafts.flatMap(({ old }) => old.filter((row) => this.#IsDropped(row)));
    for (const row of gone) this.#tree.trackers.Leave(row);
    this.#tree.rows.Splice(drafts, gone, this.#added);
  }

  /** Reads the levels that are waiting, and the stale rows, which it takes from the end. */
  #Read(stale: Row<T>[]): void {
    const { trackers, rows } = this.#tree;
    while (this.#levels.length || stale.length) {
      const tracker = trackers.Start((started) => this.#Fill(started, stale));
      this.spare = this.#load < MaxLoad ? tracker : undefined;
    }
    for (const id of this.#added.keys()) {
      const old = rows.Get(id);
      if (old && !this.#IsDropped(old)) throw this.#Duplicate(id);
    }
    this.#drafts = this.#drafts.filter(ChangesRows);
  }

  /** Reads as much as one tracker takes. */
  #Fill(tracker: ITracker<Row<T>>, stale: Row<T>[]): void {
    this.#load = 0;
    while (this.#load < MaxLoad) {
      if (this.#levels.length) {
        this.#ReadNext(tracker);
        continue;
      }
      const row = stale.at(-1);
      // A row with many children to compare gets a tracker of its own, so that no neighbour's change has it compared.
      if (!row || (this.#load > 0 && LoadOf(row) > MaxLoad)) return;
      stale.pop();
      this.#Check(row, tracker);
    }
  }

  /** Compares a present row with its item. */
  #Check(row: Row<T>, tracker: ITracker<Row<T>>): void {
    if (this.#IsDropped(row) || row.readIn === this.#number) return;
    const { source, IsOpen, rows } = this.#tree;
    const { item, id, children: old } = row;
    if (!Object.is(source.idOf(item), id) || IsOpen(item, id, row.depth) !== row.isOpen) {
      return this.#Replace(row.position, rows.siblings.PositionOfChild(row, Infinity), row.parent, [item]);
    }
    this.#Visit(row, tracker);
    if (old && row.children) this.#ReplaceGaps(row, old, row.children);
  }

  /** Reads the next item of the deepest level. Its present row serves again if nothing about it differs. */
  #ReadNext(tracker: ITracker<Row<T>>): void {
    const { source, IsOpen, rows } = this.#tree;
    const level = this.#levels.at(-1)!;
    const { draft, parent, items } = level;
    const item = items[level.next++] as T;
    if (level.next === items.length) this.#levels.pop();

    const id = source.idOf(item);
    const isOpen = IsOpen(item, id, DepthUnder(parent));
    // Rows mostly come in their old order, which spares a search.
    const likely = draft.old[draft.rows.length];
    let row = likely?.id === id ? likely : rows.Get(id);
    if (row?.readIn === this.#number || this.#added.has(id)) throw this.#Duplicate(id);
    if (row && this.#IsDropped(row) && Object.is(row.item, item) && row.parent === parent && row.isOpen === isOpen) {
      row.droppedIn = 0;
    } else {
      row = new Row(item, id, parent, isOpen);
      this.#added.set(id, row);
    }
    draft.rows.push(row);
    this.#Visit(row, tracker);
    if (row.children?.length) this.#levels.push({ draft, parent: row, items: ItemsOf(row.children), next: 0 });
  }

  #Visit(row: Row<T>, tracker: ITracker<Row<T>>): void {
    row.readIn = this.#number;
    this.#tree.trackers.Join(row, tracker);
    if (row.isOpen) row.children = ReadChildren(this.#tree.source.childrenOf!(row.item), row.children);
    this.#load += LoadOf(row);
  }

  #ReplaceGaps(parent: Row<T> | undefined, old: Children<T>, next: Children<T>): void {
    if (next === old) return;
    const { siblings } = this.#tree.rows;
    for (const { from, to, items } of GapsBetween(old, next)) {
      this.#Replace(siblings.PositionOfChild(parent, from), siblings.PositionOfChild(parent, to), parent, items);
    }
  }

  /** Drops the rows from one position up to another, and has some children of `parent` read in their place. */
  #Replace(from: number, to: number, parent: Row<T> | undefined, items: readonly T[]): void {
    const old = this.#tree.rows.Slice(from, to);
    for (const row of old) row.droppedIn = this.#number;
    const draft = { position: from, old, rows: [], depth: DepthUnder(parent) };
    this.#drafts.push(draft);
    if (items.length) this.#levels.push({ draft, parent, items, next: 0 });
  }

  #IsDropped(row: Row<T>): boolean {
    return row.droppedIn === this.#number;
  }

  #Duplicate(id: ComponentId): Error {
    const view = this.#tree.source.childrenOf ? "TreeView" : "ListView";
    return new DuplicateId(`Duplicate id ${JSON.stringify(id)} in a ${view}. Have idOf give each item its own id.`);
  }
}

const ChangesRows = <T>({ old, rows }: ISplice<T>): boolean =>
  rows.length !== old.length || rows.some((row, i) => row !== old[i]);

/** What it costs to read a row again: one for itself, and one for each child that must be compared. */
const LoadOf = <T>({ children }: Row<T>): number => 1 + (Array.isArray(children) ? children.length : 0);
