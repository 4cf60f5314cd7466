import type { IPatch } from "./Patch";
import { PlayWhole, TakeBack, type Part } from "./Playback";
import type { IChange } from "./Types";

/** Who hears of an undo or redo: the first `onRestored` that was given for each recorded target. */
export type Listeners = Map<object, () => unknown>;

/** A change that was found, or one that the user added. */
export type IEntry = { readonly patch: IPatch; listeners?: Listeners } | { readonly change: IChange };

export const IsEmpty = (entry: IEntry): boolean => "patch" in entry && entry.patch.IsEmpty;

/** Adds a patch to an earlier one of its holder. Answers whether there was one to take it. */
export function Merge(entry: IEntry, earlier: Map<object, IEntry>): boolean {
  if (!("patch" in entry)) {
    // A change of the user's must find things as they were at its time, so nothing merges across it.
    earlier.clear();
    return false;
  }
  const first = earlier.get(entry.patch.holder);
  if (!first || !("patch" in first) || !first.patch.CanAbsorb(entry.patch)) {
    earlier.set(entry.patch.holder, entry);
    return false;
  }
  first.patch.Absorb(entry.patch);
  if (entry.listeners) first.listeners = new Map([...entry.listeners, ...(first.listeners ?? [])]);
  return true;
}

/** Changes that are undone and redone together. */
export class Step {
  readonly #parts: Part[] = [];
  readonly #listeners = new Set<() => unknown>();

  constructor(entries: readonly IEntry[]) {
    let patches: IPatch[] = [];
    /** The holders of `patches`. Two goals for one property would undo each other, so the later starts a new part. */
    const holders = new Set<object>();
    for (const entry of entries) {
      if (IsEmpty(entry)) continue;
      if ("change" in entry || holders.has(entry.patch.holder)) holders.clear();
      if ("change" in entry) {
        this.#parts.push(entry.change);
        continue;
      }
      if (!holders.size) {
        patches = [];
        this.#parts.push(patches);
      }
      holders.add(entry.patch.holder);
      patches.push(entry.patch);
      if (entry.patch.TellAround) this.#listeners.add(entry.patch.TellAround);
      entry.listeners?.forEach((listener) => this.#listeners.add(listener));
    }
  }

  /** Undoes or redoes it. If that fails, nothing has changed: it calls `onRefused`, and throws. */
  Play(isUndo: boolean, onRefused: () => unknown): void {
    try {
      PlayWhole(this.#parts, isUndo);
    } catch (error) {
      onRefused();
      throw error;
    }
    this.#Tell();
  }

  /** Undoes as much of it as can be. */
  TakeBack(): void {
    TakeBack(this.#parts);
    this.#Tell();
  }

  #Tell(): void {
    for (const listener of this.#listeners) listener();
  }
}
