import { IsEmpty, Merge, type IEntry } from "./Step";

/** A step that can still grow. Changes to one thing merge, so a long drag is as small as a short one. */
export class Draft {
  readonly entries: IEntry[] = [];
  readonly #byHolder = new Map<object, IEntry>();
  /** The latest transactions that had one `mergeKey`, and where their entries start. */
  #run?: { mergeKey: unknown; mark: number };

  constructor(
    public name = "",
    readonly mergeKey?: unknown,
  ) {}

  get IsEmpty(): boolean {
    return this.entries.every(IsEmpty);
  }

  /** The key that all of its transactions had, if they had one. */
  get OnlyKey(): unknown {
    return this.#run?.mark === 0 ? this.#run.mergeKey : undefined;
  }

  Add(entry: IEntry): void {
    if (!Merge(entry, this.#byHolder)) this.entries.push(entry);
  }

  /** A point to which `Cut` can go back. Nothing merges across it. */
  Mark(): number {
    this.#byHolder.clear();
    return this.entries.length;
  }

  /** Says that the entries of a transaction come next. */
  StartRun(mergeKey: unknown): void {
    if (mergeKey === undefined) this.#run = undefined;
    else if (mergeKey !== this.#run?.mergeKey) this.#run = { mergeKey, mark: this.Mark() };
  }

  /** The mark before the latest transactions, if they had this key. */
  StartOf(mergeKey: unknown): number | undefined {
    return this.#run?.mergeKey === mergeKey ? this.#run?.mark : undefined;
  }

  /** Takes out the entries since a mark. */
  Cut(mark: number): IEntry[] {
    this.Mark();
    this.#run = undefined;
    return this.entries.splice(mark);
  }
}
