// Undoes or redoes a step whole, or not at all.
import { Reach } from "../Objects/Goals";
import { HasSetters, MessageOf } from "../Objects/Keys";
import { Ledger } from "../Objects/Ledger";
import { CameraFor } from "./Cameras";
import type { IPatch, IPlayback } from "./Patch";
import { SurroundingsOf } from "./Surroundings";
import type { IChange } from "./Types";

/** A part of a step: patches, which are reached together, or a change with its own way back. */
export type Part = readonly IPatch[] | IChange;

/** If a part fails, those before it are put back as they were, and it throws. */
export function PlayWhole(parts: readonly Part[], isUndo: boolean): void {
  const rollBacks: (() => unknown)[] = [];
  try {
    for (const part of isUndo ? parts.toReversed() : parts) {
      if ("Undo" in part) {
        part[isUndo ? "Undo" : "Redo"]();
        rollBacks.push(() => part[isUndo ? "Redo" : "Undo"]());
        continue;
      }
      const goals = GoalsOf(part, isUndo);
      rollBacks.push(PrepareRollBack(goals));
      const [refusal] = Reach(goals);
      if (!refusal) continue;
      const { goal, thrown } = refusal;
      const cause = thrown ? MessageOf(thrown.error) : "It does not take the value. Change what limits it first.";
      const message = `Cannot ${isUndo ? "undo" : "redo"} the change of ${goal.name}, so nothing has changed. ${cause}`;
      throw new Error(message, { cause: thrown?.error });
    }
  } catch (error) {
    for (const rollBack of rollBacks.reverse()) rollBack();
    throw error;
  }
}

/** Takes back as much as can be, for a transaction that has failed, and whose own error is the one to tell. */
export function TakeBack(parts: readonly Part[]): void {
  for (const part of parts.toReversed()) {
    if ("Undo" in part) part.Undo();
    else Reach(GoalsOf(part, true));
  }
}

function GoalsOf(patches: readonly IPatch[], isUndo: boolean): IPlayback[] {
  const goals = patches.flatMap((patch) => patch.Goals(isUndo));
  return goals.filter(({ isFirst }) => isFirst).concat(goals.filter(({ isFirst }) => !isFirst));
}

/** Notes what the goals are about to change, and what their setters may. Returns a function that brings it back. */
function PrepareRollBack(goals: readonly IPlayback[]): () => void {
  const opposites = goals.map((goal) => goal.Opposite());
  const around = new Set<object>();
  for (const owner of new Set(goals.map(({ owner }) => owner))) {
    if (!owner || !HasSetters(owner)) continue;
    for (const holder of SurroundingsOf(owner, (holder) => around.has(holder))) around.add(holder);
  }
  const cameras = Array.from(around, (holder) => CameraFor(holder, (sequence) => new Ledger(sequence), true));
  return () => {
    Reach(opposites);
    TakeBack([cameras.flatMap((camera) => camera.Look())]);
  };
}
