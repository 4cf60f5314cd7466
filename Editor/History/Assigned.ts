// Where it is known beforehand what some writes will change, nothing has to be watched to find that out.
import { PropertyAccess } from "./Access";
import { KeyPatch } from "./KeyPatch";
import { PlayWhole } from "./Playback";
import type { IChange } from "./Types";

/** A write to a property that has no setter. */
export interface IAssigned {
  readonly owner: object;
  readonly key: string;
  readonly before: unknown;
  readonly after: unknown;
}

/** Makes one change of such writes. They become patches only when they are played, which most never are. */
export function ChangeOf(all: readonly IAssigned[], onRestored: () => unknown): IChange {
  const Play = (isUndo: boolean): void => {
    const patches = new Map<object, KeyPatch>();
    for (const { owner, key, before, after } of all) {
      if (!patches.has(owner)) patches.set(owner, new KeyPatch(owner, PropertyAccess));
      patches.get(owner)!.differences.set(key, { before, after, isSideEffect: false });
    }
    PlayWhole([[...patches.values()]], isUndo);
    onRestored();
  };
  return { Undo: () => Play(true), Redo: () => Play(false) };
}
