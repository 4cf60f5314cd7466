import { Batch, MutableValue, Untracked } from "../Runtime";
import { ReadDependencies, SameItems, type IHandover, type ISlot } from "../Runtime/Seams/StateCalls";

/** Async work. It should stop when `signal` aborts, and may `report` how far it is, from 0 to 1. */
export type Work<TOutcome> = (signal: AbortSignal, report: (progress: number) => void) => TOutcome;

/** The state of a `Load`, a `Stream` or a task. Each property is tracked. */
export interface ILoad<T> {
  readonly IsLoading: boolean;
  /** What the work under way last reported, from 0 to 1. */
  readonly Progress: number | undefined;
  readonly HasResult: boolean;
  /** The answer for the present dependencies. It stays during a `Reload()`. */
  readonly Result: T | undefined;
  readonly HasError: boolean;
  readonly Error: unknown;
  /** Loads again, and aborts a load that is under way. */
  Reload(): void;
}

/** Tells an answer of `undefined` from none. */
export type Answer<T> = { readonly value: T } | undefined;

/** Work as a loader runs it. It may `show` answers before its last. */
type Job<T> = (signal: AbortSignal, report: (progress: number) => void, show: (value: T) => void) => Promise<Answer<T>>;

interface IStatus<T> {
  readonly isLoading: boolean;
  readonly result?: Answer<T>;
  readonly failure?: { error: unknown };
}

export const JobOf =
  <T>(work: Work<T | PromiseLike<T>>): Job<T> =>
  async (signal, report) => ({ value: await work(signal, report) });

/** Runs one job at a time for a component, and holds what the latest came to. */
export class Loader<T> implements ISlot {
  job?: Job<T>;
  dependencies?: readonly unknown[];
  /** An answer from elsewhere, which stands in for the first run. */
  known: Answer<T>;
  /** Set where `known` is only a start, and the first run goes ahead. */
  isOngoing?: boolean;
  readonly view: ILoad<T>;
  readonly #status = new MutableValue<IStatus<T>>({ isLoading: false });
  // Apart from the status, so that a report renders only those who show it.
  readonly #progress = new MutableValue<number | undefined>(undefined);
  readonly #handover?: IHandover;
  #seen?: unknown[];
  #controller?: AbortController;
  #isDisposed = false;

  constructor(handover?: IHandover) {
    this.#handover = handover;
    const status = this.#status;
    const progress = this.#progress;
    this.view = {
      get IsLoading() {
        return status.Value.isLoading;
      },
      get Progress() {
        return progress.Value;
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
      Reload: () => {
        this.Start(this.#Result());
      },
    };
  }

  /** Has a server's answer reach the client that hydrates its HTML. */
  Share(): this {
    this.known = this.#handover?.kept as Answer<T>;
    this.#handover?.Keep(() => this.#Result());
    return this;
  }

  Refresh(): void {
    if (!this.dependencies) return;
    const seen = ReadDependencies(this.dependencies);
    if (this.#seen && SameItems(this.#seen, seen)) return;
    const result = this.#seen ? undefined : this.known;
    this.#seen = seen;
    if (result && !this.isOngoing) this.#Set({ isLoading: false, result });
    else void Untracked(() => this.Start(result));
  }

  Dispose(): void {
    this.#isDisposed = true;
    this.#controller?.abort();
  }

  Cancel(): void {
    this.#controller?.abort();
    this.#Set({ isLoading: false, result: this.#Result() });
  }

  /** Runs the job, with `result` on show meanwhile. Resolves to whether it finished, unfailed and unaborted. */
  async Start(result?: Answer<T>): Promise<boolean> {
    const { job } = this;
    const handover = this.#handover;
    if (this.#isDisposed || !job) return false;
    const earlier = this.#controller;
    const controller = new AbortController();
    this.#controller = controller;
    const { signal } = controller;
    earlier?.abort();
    this.#Set({ isLoading: true, result });
    if (handover?.isServer && !handover.canWait) return false;

    let Release: ((_?: unknown) => void) | undefined;
    if (handover?.isServer) {
      const ended = new Promise((resolve) => {
        Release = resolve;
        signal.addEventListener("abort", resolve);
      });
      handover.Wait(ended);
    }
    let isOver = signal.aborted;
    const Report = (progress: number): void => {
      if (!isOver && !signal.aborted) this.#progress.Value = Math.min(Math.max(progress || 0, 0), 1);
    };
    const Show = (value: T): void => {
      if (signal.aborted) return;
      result = { value };
      this.#Set({ isLoading: true, result }, true);
      // A stream may never end, so a server waits only for its first item.
      if (Release) controller.abort();
    };

    let failure;
    try {
      if (!isOver) result = (await Untracked(() => job(signal, Report, Show))) ?? result;
    } catch (error) {
      failure = { error };
    }
    isOver = true;
    if (signal.aborted) return false;
    this.#Set({ isLoading: false, result, failure });
    Release?.();
    return !failure;
  }

  #Result(): Answer<T> {
    return Untracked(() => this.#status.Value.result);
  }

  #Set(status: IStatus<T>, keepsProgress?: boolean): void {
    try {
      Batch(() => {
        this.#status.Value = status;
        if (!keepsProgress) this.#progress.Value = undefined;
      });
    } catch (error) {
      // A render that fails is no failure of the work, so it goes to the browser.
      void Promise.reject(error);
    }
  }
}
