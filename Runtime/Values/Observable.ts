import { Connect, DropReads, IsStale, Source, type ILink, type IReader } from "./Tracking";
import { listenerJobs } from "./Updates";

/** Anything whose changes can be heard. A class of your own calls `Track(this)` in its getters to count as read. */
export interface IMutableValue {
  /** Calls `listener` after each change, once per batch. Returns a function that stops it. */
  Subscribe(listener: () => void): () => void;
  Dispose?(): void;
}

/** A symbol, so that no member of a user's subclass can clash with it. */
export const OwnSource = Symbol();

/** The base of the built-in mutable values. */
export abstract class Observable implements IMutableValue {
  /** @internal */
  readonly [OwnSource]: Source;

  /** @internal */
  constructor(source = new Source()) {
    this[OwnSource] = source;
  }

  Subscribe(listener: () => void): () => void {
    const subscription = new Subscription(this[OwnSource], listener);
    return () => DropReads(subscription);
  }
}

/** Calls a listener in each update in which a source has changed, before anything renders. `DropReads` ends it. */
export class Subscription implements IReader {
  reads: ILink | undefined;
  readonly isPassive = true;
  #isQueued = false;
  readonly #listener: () => void;
  readonly #unlessRead: boolean | undefined;

  /** With `unlessRead`, it leaves a change to the source's readers, if it has any. */
  constructor(source: Source, listener: () => void, unlessRead?: boolean) {
    this.#listener = listener;
    this.#unlessRead = unlessRead;
    this.reads = Connect(source, this);
    this.reads.seen = source.Version();
  }

  Wake({ source }: ILink): void {
    if (this.#isQueued || (this.#unlessRead && source.IsRead())) return;
    this.#isQueued = true;
    listenerJobs.push((dropped) => {
      this.#isQueued = false;
      if (dropped || !IsStale(this)) return;
      this.reads!.seen = this.reads!.source.Version();
      // Not as a method, which would hand the listener this subscription.
      const listener = this.#listener;
      listener();
    });
  }
}
