import {
  MutableValue,
  Track,
  Untracked,
  type ComponentId,
  type IMutableValue,
  type MutableDictionary,
} from "../../Runtime";
import { ReadChildren, type Children } from "./Children";
import type { ITreeViewOptions } from "./Options";
import { DuplicateId, Revision, type ITree } from "./Revision";
import type { Row } from "./Row";
import { RowSequence } from "./RowSequence";
import type { ISource } from "./Source";
import { Trackers, type ITracker } from "./Trackers";

/** What the last revision read, which the next one need not read again. */
interface IKnown<T> {
  readonly source: ISource<T>;
  readonly top: Children<T>;
  /** The ids that were opened or closed since. Nothing means that any may have been. */
  readonly FoldedIds: () => ComponentId[] | undefined;
  readonly spare: ITracker<Row<T>> | undefined;
}

/**
 * Keeps the rows in step with the items, reading only around what has changed. It knows nothing of the DOM.
 * It changes when a value does that was read for a row, and must be disposed, since it subscribes to those values.
 */
export class RowTree<T> implements IMutableValue {
  readonly #changes = new MutableValue(undefined);
  readonly #trackers = new Trackers<Row<T>>(() => this.#changes.NotifyChanged());
  #known?: IKnown<T>;

  constructor(readonly rows = new RowSequence<T>()) {}

  Subscribe(listener: () => void): () => void {
    return this.#changes.Subscribe(listener);
  }

  Dispose(): void {
    this.#trackers.EndAll();
  }

  /**
   * Finds out how the rows must change, on behalf of the running body, which must apply the result. With another
   * `source` it reads all the items, which may have been edited in place. The other arguments change only with that one.
   */
  Revise(
    source: ISource<T>,
    open: MutableDictionary<ComponentId, boolean>,
    initiallyOpen: ITreeViewOptions<T>["initiallyOpen"],
  ): Revision<T> {
    Track(this);
    Track(open);
    const IsOpen = (item: T, id: ComponentId, depth: number): boolean => {
      if (!source.childrenOf) return false;
      // Rows that tracked the dictionary would all wake for any key.
      const isOpen = Untracked(() => open.Get(id));
      return !!(isOpen ?? (typeof initiallyOpen === "function" ? initiallyOpen(item, depth) : initiallyOpen));
    };
    const tree = { source, IsOpen, rows: this.rows, trackers: this.#trackers };
    const known = this.#known?.source === source ? this.#known : undefined;
    // If the app's code throws, the next revision trusts nothing.
    this.#known = undefined;

    const FoldedIds = open.FollowKeys();
    const top = ReadChildren(source.items, known?.top);
    const revision = (known && this.#ReadChanges(tree, top, known)) ?? this.#ReadAll(tree, top);
    this.#known = { source, top, FoldedIds, spare: revision.spare };
    return revision;
  }

  /** Answers nothing if all must be read. */
  #ReadChanges(tree: ITree<T>, top: Children<T>, known: IKnown<T>): Revision<T> | undefined {
    const folded = known.FoldedIds()?.flatMap((id) => this.rows.Get(id) ?? []);
    if (!folded) return undefined;
    // Reading the last few rows again with the new ones keeps items that come one by one from each getting a tracker.
    if (known.spare) this.#trackers.Wake(known.spare);
    const revision = new Revision(tree);
    try {
      revision.ReadSome(known.top, top, new Set([...this.#trackers.TakeWoken(), ...folded]));
      return revision;
    } catch (error) {
      // The id's other row may have left by a change that is yet to be heard. Only reading all tells for sure.
      if (error instanceof DuplicateId) return undefined;
      throw error;
    }
  }

  #ReadAll(tree: ITree<T>, top: Children<T>): Revision<T> {
    this.#trackers.EndAll();
    const revision = new Revision(tree);
    revision.ReadAll(top);
    return revision;
  }
}
