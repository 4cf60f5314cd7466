import { Batch, MutableValue, Untracked } from "../Runtime";
import { NextSlot, ReadDependencies, SameItems, type ISlot } from "../Runtime/Internal";

/** The state of a `Load`. Each property is tracked. */
export interface ILoad<T> {
  readonly IsLoading: boolean;
  readonly HasResult: boolean;
  /** The answer for the present dependencies. It stays during a `Reload()`. */
  readonly Result: T | undefined;
  readonly HasError: boolean;
  readonly Error: unknown;
  /** Loads again, and aborts a load that is under way. */
  Reload(): void;
}

interface IStatus<T> {
  readonly isLoading: boolean;
  readonly result?: { value: T };
  readonly failure?: { error: unknown };
}

class Loader<T> implements ISlot {
  load!: (signal: AbortSignal) => T | PromiseLike<T>;
  dependencies!: readonly unknown[];
  readonly view: ILoad<T>;
  readonly #status = new MutableValue<IStatus<T>>({ isLoading: true });
  #seen?: unknown[];
  #controller?: AbortController;
  #isDisposed = false;

  constructor() {
    const status = this.#status;
    this.view = {
      get IsLoading() {
        return status.Value.isLoading;
      },
      get HasResult() {
        return !!status.Value.result;
      },
      get Result() {
        return status.Value.result?.value;
      },
      get HasError() {
        return !!status.Value.failure;
      },
      get Error() {
        return status.Value.failure?.error;
      },
      Reload: () => Untracked(() => Batch(() => this.#Start(status.Value.result))),
    };
  }

  Refresh(): void {
    const seen = ReadDependencies(this.dependencies);
    if (this.#seen && SameItems(this.#seen, seen)) return;
    this.#seen = seen;
    Untracked(() => this.#Start());
  }

  Dispose(): void {
    this.#isDisposed = true;
    this.#controller?.abort();
  }

  #Start(result?: { value: T }): void {
    if (this.#isDisposed) return;
    this.#controller?.abort();
    const { signal } = (this.#controller = new AbortController());
    const Settle = (status: IStatus<T>): void => {
      if (!signal.aborted) this.#status.Value = status;
    };
    this.#status.Value = { isLoading: true, result };
    // A function that throws at once fails as one that rejects does.
    (async () => this.load(signal))().then(
      (value) => Settle({ isLoading: false, result: { value } }),
      (error: unknown) => Settle({ isLoading: false, result, failure: { error } }),
    );
  }
}

/**
 * A state call that loads now, and again when a dependency differs. That, or the component's end, aborts the signal,
 * and a stale answer never shows.
 */
export function Load<T>(load: (signal: AbortSignal) => T | PromiseLike<T>, ...dependencies: unknown[]): ILoad<T> {
  const loader = NextSlot("Load", () => new Loader<T>());
  loader.load = load;
  loader.dependencies = dependencies;
  loader.Refresh();
  return loader.view;
}
