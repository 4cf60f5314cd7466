/** An edit that is waiting for typing or a drag to end. */
export interface IPendingEdit {
  /** Ends it, and writes what it has. */
  Commit(): void;
  /** Why what it has is refused. */
  readonly Error?: string | undefined;
}

/**
 * The edits under way, which are committed before a command runs and by `Fields.CommitEdits`. Fields see to this
 * themselves. Any other control adds its edit when that begins, and deletes it when it ends.
 */
export const PendingEdits = /*#__PURE__*/ new Set<IPendingEdit>();
