import { IsChange } from "../Basics/Equality";
import { Observable, OwnSource, type IMutableValue } from "./Observable";
import { Attach, clock, Detach, IsStale, Observe, Read, Source, Wake, type ILink, type IReader } from "./Tracking";

/** A read-only value computed from others. */
export interface IDerived<T> extends IMutableValue {
  readonly Value: T;
  /** Keeps a derived value from compiling where a writable one is needed. */
  readonly IsReadOnly: true;
}

type Outcome<T> = { value: T } | { error: unknown };

function Attempt<T>({ compute }: Computation<T>): Outcome<T> {
  try {
    return { value: compute() };
  } catch (error) {
    return { error };
  }
}

/** Both a reader and a source. Its sources know of it only while it has readers, so an unused one can be collected. */
class Computation<T> extends Source implements IReader {
  reads: ILink | undefined = undefined;
  isDetached = true;
  #outcome?: Outcome<T>;
  #checkedAt = -1;
  #wokenAt = -1;
  #isRunning = false;

  constructor(readonly compute: () => T) {
    super();
  }

  Wake(): void {
    if (this.#wokenAt === clock) return;
    this.#wokenAt = clock;
    Wake(this.last);
  }

  SetLast(link: ILink | undefined): void {
    this.last = link;
    if (this.isDetached === !link) return;
    this.isDetached = !link;
    for (let read = this.reads; read; read = read.nextRead) (link ? Attach : Detach)(read);
  }

  Version(): number {
    if (this.#checkedAt === clock || this.#isRunning) return this.version;
    this.#checkedAt = clock;
    this.#isRunning = true;
    const old = this.#outcome;
    if (!old || IsStale(this)) {
      const next = Observe<Computation<T>, Outcome<T>>(this, Attempt);
      this.#outcome = next;
      if (!(old && "value" in old && "value" in next) || IsChange(old.value, next.value)) this.version++;
    }
    this.#isRunning = false;
    return this.version;
  }

  Result(): T {
    if (this.#isRunning) throw new Error("A Derive reads itself. Compute it from other values only.");
    Read(this);
    this.Version();
    if ("error" in this.#outcome!) throw this.#outcome.error;
    return this.#outcome!.value;
  }
}

class Derived<T> extends Observable implements IDerived<T> {
  readonly IsReadOnly = true;

  get Value(): T {
    return (this[OwnSource] as Computation<T>).Result();
  }

  set Value(_: T) {
    throw new TypeError("A Derive is read-only. Assign to the values that it is computed from.");
  }
}

/** A value computed from others: only when it is read, and only if one of them has changed. */
export function Derive<T>(compute: () => T): IDerived<T> {
  return new Derived<T>(new Computation(compute));
}
