import type { Condition, IMutableValue, MutableDictionary, MutableList } from "../../Runtime";

export interface IHistoryOptions {
  /** How many steps are kept. By default 100. */
  limit?: number;
}

export interface IStepOptions {
  /** The name of the step, where no transaction gives one. */
  name?: string;
}

export interface IFollowOptions extends IStepOptions {
  /** Also follows every mutable value, list and dictionary inside it, at any depth, for as long as each is inside. */
  deep?: Condition;
}

/** Something that was done, and can be taken back. */
export interface IChange {
  Undo(): unknown;
  Redo(): unknown;
}

export interface IRecordOptions {
  /** Runs after the change has been undone or redone: to tell whatever cannot see it. */
  onRestored?: () => unknown;
}

export interface ITransactionOptions {
  /** Transactions that follow one another with the same key are one step. */
  mergeKey?: unknown;
}

/** A transaction that stays open over several events. Once it has ended, both calls do nothing. */
export interface ITransaction {
  Commit(): void;
  /** Takes back all that has changed since it began. */
  Cancel(): void;
}

/** A mutable value or binding, a list or a dictionary. */
export type Followable =
  | (IMutableValue & { Value: unknown; readonly IsReadOnly?: false })
  | Pick<MutableList<unknown>, "Subscribe" | "ToArray">
  | Pick<MutableDictionary<unknown, unknown>, "Subscribe" | "Keys">;
