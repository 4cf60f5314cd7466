// Setters are not independent: `max` clamps `value`, and a rotation rewrites its quaternion. So an undo or an import
// does not make a list of writes. It says what should hold, and writes until all of that holds at once.

/** Something that should hold. */
export interface IGoal {
  IsMet(): boolean;
  /** Whether it holds but for rounding. */
  IsNear(): boolean;
  /** Makes the write. It may throw, or be corrected by a setter. */
  Pursue(): void;
  /** It gives way to the others, where not all can hold. */
  readonly isMinor?: boolean;
}

/** A goal whose own write did not make it hold. */
export interface IRefusal<TGoal> {
  readonly goal: TGoal;
  /** Present if the write threw. */
  readonly thrown?: { error: unknown };
}

/** Pursues goals until all hold, or no more come to. Returns those that were refused. */
export function Reach<TGoal extends IGoal>(goals: readonly TGoal[]): IRefusal<TGoal>[] {
  const refusals = new Map<TGoal, IRefusal<TGoal>>();
  /** When each goal last failed to hold exactly. Trying again is of use only once something else has been written. */
  const missedAt = new Map<TGoal, number>();
  let writes = 0;

  const Pass = (some: readonly TGoal[]): number => {
    const before = writes;
    for (const goal of some) {
      if (missedAt.get(goal) === writes) continue;
      refusals.delete(goal);
      try {
        if (goal.IsMet()) continue;
        writes++;
        goal.Pursue();
        if (goal.IsMet()) continue;
        if (!goal.IsNear()) refusals.set(goal, { goal });
      } catch (error) {
        refusals.set(goal, { goal, thrown: { error } });
      }
      missedAt.set(goal, writes);
    }
    return writes - before;
  };

  const major = goals.filter(({ isMinor }) => !isMinor);
  const ordered = major.concat(goals.filter(({ isMinor }) => isMinor));
  let fewest = Infinity;
  for (let stalls = 0; stalls < 2;) {
    const count = Pass(ordered);
    if (!count) return [...refusals.values()];
    if (count >= fewest) stalls++;
    fewest = Math.min(count, fewest);
  }
  // Some goals undo one another. The last write wins, so the first of the major ones goes last.
  Pass(major.toReversed());
  return [...refusals.values()];
}
