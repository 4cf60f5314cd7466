import { AreAlike, type ICamera, type IChange } from "./Snapshots";

/** A change, and for one that was found by snapshots, what is needed to merge it with the next. */
export interface IEntry {
  change: IChange | undefined;
  readonly found?: { target: object; camera: ICamera; before: unknown; after: unknown };
  readonly onRestored?: () => unknown;
}

/** A step that can still grow. Changes to one thing merge, so a long drag is as small as a short one. */
export class Draft {
  readonly entries: IEntry[] = [];
  readonly #byTarget = new Map<object, IEntry>();

  constructor(
    public name = "",
    readonly mergeKey?: unknown,
  ) {}

  get IsEmpty(): boolean {
    return !this.entries.some(({ change }) => change);
  }

  Add(entry: IEntry): void {
    const { found } = entry;
    const earlier = found && this.#byTarget.get(found.target);
    if (earlier) {
      const { camera, before } = earlier.found!;
      earlier.found!.after = found.after;
      earlier.change = AreAlike(before, found.after) ? undefined : camera.Compare(before, found.after);
      return;
    }
    this.entries.push(entry);
    if (found) this.#byTarget.set(found.target, entry);
    else this.Mark();
  }

  /** A point to which `Cut` can go back. Nothing merges across it. */
  Mark(): number {
    this.#byTarget.clear();
    return this.entries.length;
  }

  /** Takes out the changes since a mark, and returns them as one. */
  Cut(mark = 0): IChange {
    this.Mark();
    return Combine(
      this.entries.splice(mark).flatMap(({ change, onRestored }) => (change ? { change, onRestored } : [])),
    );
  }
}

function Combine(parts: { change: IChange; onRestored?: () => unknown }[]): IChange {
  const Tell = (): void => new Set(parts.map(({ onRestored }) => onRestored)).forEach((tell) => tell?.());
  return {
    Undo() {
      for (const { change } of parts.toReversed()) change.Undo();
      Tell();
    },
    Redo() {
      for (const { change } of parts) change.Redo();
      Tell();
    },
  };
}
