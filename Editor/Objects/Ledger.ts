// A position says little about an item once the list has changed. A ledger gives each item of a list a seat, which
// stays that item's while others come, go and move. Undo steps and an inspector's rows refer to seats.
import { MutableList, type IListEdit } from "../../Runtime";
import { Align } from "./Align";
import { CountOf, GetItem, SameItems, type Sequence } from "./Collections";

export interface ISeat {
  value: unknown;
  /** Once it has left the list: the seat that came before it. */
  previous?: ISeat;
  /** Set once someone else has taken the item out. */
  isLost?: boolean;
  /** Set where an undo or redo would have taken it out, but someone else had put another item in it. */
  isKept?: boolean;
}

/** The item in one seat was replaced. */
export interface IReplacement {
  readonly index: number;
  readonly seat: ISeat;
  readonly before: unknown;
  after: unknown;
}

/** Some seats, with the items that they held at the time. */
export interface IRun {
  readonly seats: readonly ISeat[];
  readonly values: readonly unknown[];
}

/** Some seats gave way to others. A seat that is among both has moved, or stayed. */
export interface ISplice {
  readonly index: number;
  readonly previous: ISeat | undefined;
  readonly before: IRun;
  readonly after: IRun;
}

export type ListChange = IReplacement | ISplice;

const RunOf = (seats: readonly ISeat[]): IRun => ({ seats, values: seats.map(({ value }) => value) });

const NewSeat = (value: unknown): ISeat => ({ value });

export class Ledger {
  seats: ISeat[];
  /** Goes up with each change of the seats. */
  version = 0;
  /** The last edit of a `MutableList` that is accounted for. Held strongly, it would keep all later ones alive. */
  #edit?: WeakRef<IListEdit<unknown>>;

  constructor(readonly sequence: Sequence) {
    this.seats = Array.from(sequence, NewSeat);
    this.MarkInStep();
  }

  get Values(): unknown[] {
    return this.seats.map(({ value }) => value);
  }

  get IsInStep(): boolean {
    const latest = this.#LatestEdit();
    return (!!latest && latest === this.#edit?.deref()) || SameItems([...this.sequence], this.Values);
  }

  /** Whether a seat is at an index, as far as a glance at the list can tell. */
  Holds(index: number, seat: ISeat): boolean {
    const { sequence, seats } = this;
    return (
      seats[index] === seat && CountOf(sequence) === seats.length && Object.is(GetItem(sequence, index), seat.value)
    );
  }

  /** Says that the list has just been given the ledger's items. */
  MarkInStep(): void {
    const latest = this.#LatestEdit();
    if (latest && latest !== this.#edit?.deref()) this.#edit = new WeakRef(latest);
  }

  /** Catches up with the list, and returns what has happened to it. */
  Sync(): ListChange[] {
    const edits = this.#EditsSince();
    const changes = edits ? edits.flatMap((edit) => this.#Replay(edit)) : this.#Compare(true);
    this.MarkInStep();
    return changes;
  }

  /** Catches up with what someone else has done. An object that they put in another's place gets a seat of its own. */
  SyncOutside(): void {
    const changes = this.#EditsSince()?.length === 0 ? [] : this.#Compare(false);
    this.MarkInStep();
    for (const change of changes) {
      if ("seat" in change) continue;
      const kept = new Set(change.after.seats);
      for (const seat of change.before.seats) if (!kept.has(seat)) seat.isLost = true;
    }
  }

  /** Changes the seats only, and not the list. */
  Splice(index: number, count: number, added: readonly ISeat[]): ISplice {
    this.version++;
    const previous = this.seats[index - 1];
    const removed = this.seats.slice(index, index + count);
    // Spreading many would overflow the stack.
    if (added.length < 1000) this.seats.splice(index, count, ...added);
    else this.seats = this.seats.slice(0, index).concat(added, this.seats.slice(index + count));
    removed.forEach((seat, offset) => (seat.previous = removed[offset - 1] ?? previous));
    return { index, previous, before: RunOf(removed), after: RunOf(added) };
  }

  /** Changes the seat only, and not the list. */
  Replace(index: number, after: unknown): IReplacement[] {
    const seat = this.seats[index]!;
    const before = seat.value;
    if (Object.is(before, after)) return [];
    this.version++;
    seat.value = after;
    return [{ index, seat, before, after }];
  }

  #LatestEdit(): IListEdit<unknown> | undefined {
    return this.sequence instanceof MutableList ? this.sequence.LatestEdit : undefined;
  }

  /** The edits to replay, where the list can tell them. That costs the same however long the list is. */
  #EditsSince(): IListEdit<unknown>[] | undefined {
    const last = this.#edit?.deref();
    const edits: IListEdit<unknown>[] = [];
    for (let edit = last?.Next; edit; edit = edit.Next) edits.push(edit);
    return last && edits.every(({ Kind }) => Kind !== "reset") ? edits : undefined;
  }

  #Replay({ Kind: kind, Index: index, Count: count, To: to, Added: added }: IListEdit<unknown>): ListChange[] {
    const seat = this.seats[index]!;
    if (kind === "move") return [this.Splice(index, 1, []), this.Splice(to, 0, [seat])];
    if (kind === "swap") {
      const { value } = seat;
      return [...this.Replace(index, this.seats[to]!.value), ...this.Replace(to, value)];
    }
    if (count === 1 && added.length === 1) return this.Replace(index, added[0]);
    return [this.Splice(index, count, added.map(NewSeat))];
  }

  #Compare(mayReplaceObjects: boolean): ListChange[] {
    const items = [...this.sequence];
    const { start, count, origins } = Align(this.Values, items, mayReplaceObjects);
    const changes: ListChange[] = [];
    const seats = origins.map((origin, offset) => {
      if (origin < 0) return NewSeat(items[start + offset]);
      changes.push(...this.Replace(origin, items[start + offset]));
      return this.seats[origin]!;
    });
    const isSameOrder = origins.length === count && origins.every((origin, offset) => origin === start + offset);
    if (!isSameOrder) changes.push(this.Splice(start, count, seats));
    return changes;
  }
}
