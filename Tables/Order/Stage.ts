import { Derive, type IDerived } from "../../Runtime";

const MaxPatches = 2000;

/**
 * A result that is computed again only when an input differs, or a tracked value that it read has changed. Unlike a
 * `Derive`, it can tell which of the two it was, before it computes.
 */
export class Stage<T> {
  #result!: T;
  #inputs: readonly unknown[] = [];
  /** One for the result, and one for each patch of it. */
  #watches: IDerived<boolean>[] = [];

  get isStale(): boolean {
    return this.#watches.some((hasChanged) => hasChanged.Value);
  }

  /**
   * The running body follows what `compute` has read. `patch` does the same from the last result, for inputs that differ
   * only a little, so what was read for that result is followed too.
   */
  Get(inputs: readonly unknown[], compute: () => T, patch?: () => T): T {
    const kept = this.isStale ? [] : this.#watches;
    if (kept.length && inputs.every((input, index) => input === this.#inputs[index])) return this.#result;
    const isPatched = !!patch && kept.length > 0 && kept.length < MaxPatches;
    let pending = isPatched ? patch : (compute as typeof patch);
    // It computes at its first run. It runs again when something that was read changes, and so turns true.
    const hasChanged = Derive(() => {
      const run = pending;
      pending = undefined;
      if (run) this.#result = run();
      return !run;
    });
    // If that throws, so does this read, and the next call computes again.
    this.#watches = [];
    void hasChanged.Value;
    this.#watches = isPatched ? [...kept, hasChanged] : [hasChanged];
    this.#inputs = inputs;
    return this.#result;
  }
}
