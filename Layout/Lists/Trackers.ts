import { Derive } from "../../Runtime";

/** Hears the first change to anything that was read for its members. It ends when the last of them leaves. */
export interface ITracker<TMember> {
  readonly members: TMember[];
  Stop?: () => void;
}

export interface ITracked<TMember> {
  tracker: ITracker<TMember> | undefined;
  /** Its index among the tracker's members. A `Set` of them would take longer to fill than the rows take to read. */
  slot: number;
}

/**
 * Tracks what is read for many things, such as rows, in groups. A change then tells which group to read again, and
 * costs nothing for the others, while a tracker for each row would weigh more than the rows do.
 */
export class Trackers<TMember extends ITracked<TMember>> {
  readonly #all = new Set<ITracker<TMember>>();
  readonly #woken = new Set<ITracker<TMember>>();
  readonly #onWake: () => void;

  constructor(onWake: () => void) {
    this.#onWake = onWake;
  }

  /** Runs `read` under a new tracker, which it has its members `Join`. If it throws, what it read so far is tracked. */
  Start(read: (tracker: ITracker<TMember>) => void): ITracker<TMember> {
    const tracker: ITracker<TMember> = { members: [] };
    const errors: unknown[] = [];
    let pending: typeof read | undefined = read;
    // Subscribing computes this at once. It is computed again when something that was read changes, and so turns true.
    const hasChanged = Derive(() => {
      if (!pending) return true;
      try {
        pending(tracker);
      } catch (error) {
        errors.push(error);
      }
      pending = undefined;
      return false;
    });
    this.#all.add(tracker);
    tracker.Stop = hasChanged.Subscribe(() => {
      this.Wake(tracker);
      this.#onWake();
    });
    if (errors.length) throw errors[0];
    if (!tracker.members.length) this.#End(tracker);
    return tracker;
  }

  Join(member: TMember, tracker: ITracker<TMember>): void {
    this.Leave(member);
    member.tracker = tracker;
    member.slot = tracker.members.length;
    tracker.members.push(member);
  }

  Leave(member: TMember): void {
    const { tracker } = member;
    member.tracker = undefined;
    const last = tracker?.members.pop();
    if (!tracker || !last) return;
    if (last !== member) {
      tracker.members[member.slot] = last;
      last.slot = member.slot;
    }
    if (!tracker.members.length) this.#End(tracker);
  }

  Wake(tracker: ITracker<TMember>): void {
    if (this.#all.has(tracker)) this.#woken.add(tracker);
  }

  /** The members of the trackers that have woken. Each must join another tracker, or leave. */
  TakeWoken(): TMember[] {
    const members = [...this.#woken].flatMap((tracker) => tracker.members);
    this.#woken.clear();
    return members;
  }

  EndAll(): void {
    for (const tracker of this.#all) this.#End(tracker);
  }

  #End(tracker: ITracker<TMember>): void {
    tracker.Stop?.();
    tracker.members.length = 0;
    this.#all.delete(tracker);
    this.#woken.delete(tracker);
  }
}
