import type { ComponentId } from "../../Runtime";
import type { Block } from "./Blocks";
import type { Children } from "./Children";
import type { ITracked, ITracker } from "./Trackers";
import type { IVirtualRow } from "./VirtualTypes";

/** A row as a view sees it, however it is kept. */
export interface IRow<T> extends IVirtualRow<T> {
  readonly parent: IRow<T> | undefined;
  /** Its index among its siblings, and how many they are with it. */
  readonly index: number;
  readonly count: number;
}

/**
 * An item whose ancestors are all open. A row stays the same object for as long as its item, its id, its parent and
 * whether it is open do. Its `position`, `index` and `count` follow the changes around it.
 */
export class Row<T> implements IRow<T>, ITracked<Row<T>> {
  readonly depth: number;
  /** Where the sequence keeps it. */
  block!: Block<T>;
  offset = 0;
  /** What it was last seen to hold, if it is open. */
  children: Children<T> | undefined = undefined;
  /** What hears when it must be read again. */
  tracker: ITracker<Row<T>> | undefined = undefined;
  slot = 0;
  /** The numbers of the revisions that last read it, and that last took it out. */
  readIn = 0;
  droppedIn = 0;

  constructor(
    readonly item: T,
    readonly id: ComponentId,
    readonly parent: Row<T> | undefined,
    readonly isOpen: boolean,
  ) {
    this.depth = DepthUnder(parent);
  }

  /** Its index among all rows. */
  get position(): number {
    return this.block.position + this.offset;
  }

  /** Its index among its siblings. */
  get index(): number {
    return this.block.sequence.siblings.IndexOf(this);
  }

  /** How many it and its siblings are. */
  get count(): number {
    return this.block.sequence.siblings.CountUnder(this.parent);
  }
}

/** The depth of a row's children, or of the top rows. */
export const DepthUnder = <T>(parent: Row<T> | undefined): number => (parent ? parent.depth + 1 : 0);

/** The nearest of a row and its ancestors that passes the test. */
export function Closest<T>(row: IRow<T> | undefined, test: (row: IRow<T>) => boolean): IRow<T> | undefined {
  while (row && !test(row)) row = row.parent;
  return row;
}
