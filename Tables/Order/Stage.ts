import { Derive, type IDerived } from "../../Runtime";

/**
 * A result that is computed again only when an input differs, or a tracked value that it read has changed. Unlike a
 * `Derive`, it can tell which of the two it was, before it computes.
 */
export class Stage<T> {
  #result!: T;
  #inputs: readonly unknown[] = [];
  /** It computes the result at its first run. It runs again when something that was read changes, and so turns true. */
  #hasChanged?: IDerived<boolean>;

  get isStale(): boolean {
    return !!this.#hasChanged?.Value;
  }

  /** The running body follows what `compute` has read. */
  Get(inputs: readonly unknown[], compute: () => T): T {
    const isSame = inputs.every((input, index) => input === this.#inputs[index]);
    if (isSame && this.#hasChanged && !this.isStale) return this.#result;
    let pending: typeof compute | undefined = compute;
    const hasChanged = Derive(() => {
      const run = pending;
      pending = undefined;
      if (run) this.#result = run();
      return !run;
    });
    // If `compute` throws, so does this read, and the next call computes again.
    this.#hasChanged = undefined;
    void hasChanged.Value;
    this.#hasChanged = hasChanged;
    this.#inputs = inputs;
    return this.#result;
  }
}
