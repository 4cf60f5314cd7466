import { Observable, OwnSource } from "./Observable";
import { Notify } from "./Updates";

/** A box whose `Value` is untracked: neither reading nor assigning it renders anything. */
export class ValueReference<T> extends Observable {
  constructor(public Value: T) {
    super();
  }

  /** Tells subscribers, dependants and the body that remembered it that the value has changed. */
  NotifyChanged(): void {
    Notify(this[OwnSource]);
  }
}
