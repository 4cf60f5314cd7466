import { IsChange, Same } from "../Basics/Equality";
import { Observable, OwnSource } from "./Observable";
import { Read, reader, Source, Wake, type ILink } from "./Tracking";
import { Notify } from "./Updates";

/** The readers of `Is`, by what they asked about. A change of value then concerns just two lists of them. */
class Answers extends Source {
  readonly #readers = new Map<unknown, ILink>();

  constructor(readonly Version: (key: unknown) => boolean) {
    super();
  }

  Last(key: unknown): ILink | undefined {
    return this.#readers.get(key);
  }

  SetLast(link: ILink | undefined, key: unknown): void {
    if (link) this.#readers.set(key, link);
    else this.#readers.delete(key);
  }

  IsRead(): boolean {
    return this.#readers.size > 0;
  }
}

/** A value that renders its readers again when it changes. */
export class MutableValue<T> extends Observable {
  #value: T;

  constructor(value: T) {
    super();
    this.#value = value;
  }

  /** Assigning an equal primitive does nothing. Assigning an object, even the same one, is a change. */
  get Value(): T {
    Read(this[OwnSource]);
    return this.#value;
  }

  set Value(value: T) {
    const old = this.#value;
    if (!IsChange(old, value)) return;
    this.#value = value;
    const answers = this[OwnSource].narrower;
    answers?.Change();
    Wake(answers?.Last(old));
    Wake(answers?.Last(value));
    this.NotifyChanged();
  }

  /** Whether the value is `candidate`. The reader runs again only when the answer changes. */
  Is(candidate: T): boolean {
    if (reader) {
      const source = this[OwnSource];
      source.narrower ??= new Answers((key) => Same(key, this.#value));
      Read(source.narrower, candidate);
    }
    return Same(candidate, this.#value);
  }

  /** Says that the value was edited in place. */
  NotifyChanged(): void {
    Notify(this[OwnSource]);
  }
}
