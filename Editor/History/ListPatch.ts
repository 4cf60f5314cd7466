// Undo is no roll-back, since others may have changed the list meanwhile. It takes out the very items that its step put
// in, wherever they are now, and puts those that it took out back behind the item that they followed.
import { SpliceItems, WriteItems } from "../Objects/Collections";
import type { IRun, ISeat, ISplice, Ledger, ListChange } from "../Objects/Ledger";
import type { IPatch, IPlayback } from "./Patch";

/** What has happened to the items of one sequence. */
export class ListPatch implements IPatch {
  readonly holder: object;
  TellAround?: () => void;
  readonly changes: ListChange[];
  /** The ledger's versions before and after. Where other changes came in between, there is no `#start`. */
  #start: number | undefined;
  #end: number;

  /** Finds what has happened since the ledger last caught up. */
  constructor(readonly ledger: Ledger) {
    this.holder = ledger.sequence;
    this.#start = ledger.version;
    this.changes = ledger.Sync();
    this.#end = ledger.version;
    this.#DropIfVoid();
  }

  get IsEmpty(): boolean {
    return !this.changes.length;
  }

  CanAbsorb(next: IPatch): boolean {
    return next instanceof ListPatch;
  }

  Absorb(next: this): void {
    if (this.IsEmpty) this.#start = next.#start;
    else if (this.#end !== next.#start) this.#start = undefined;
    this.#end = next.#end;
    for (const change of next.changes) {
      const last = this.changes.at(-1);
      // So a long drag of one item is as small as a short one.
      if (!last || !("seat" in last && "seat" in change) || last.seat !== change.seat) this.changes.push(change);
      else if (Object.is(last.before, change.after)) this.changes.pop();
      else last.after = change.after;
    }
    this.#DropIfVoid();
    this.TellAround ??= next.TellAround;
  }

  Goals(isUndo: boolean): IPlayback[] {
    return [new ListGoal(this.ledger, () => (isUndo ? Inverse(this.changes) : this.changes))];
  }

  /** Changes that cancel out are forgotten. The items get their old seats back, which earlier steps know them by. */
  #DropIfVoid(): void {
    if (this.#EndsAsItBegan()) for (const change of Inverse(this.changes.splice(0))) Play(this.ledger, change);
  }

  /** Only a few changes, that keep the length, are worth the look. */
  #EndsAsItBegan(): boolean {
    const { changes, ledger } = this;
    if (this.#start === undefined || this.#end !== ledger.version || !changes.length || changes.length > 200)
      return false;
    if (changes.reduce((sum, change) => sum + CountAfter(change) - CountBefore(change), 0)) return false;
    const first = Math.min(...changes.map(({ index }) => index));
    // Each later change may have pushed an earlier one further on.
    const reach = changes.reduce((sum, change) => sum + CountAfter(change), 0);
    const last = Math.min(Math.max(...changes.map(({ index }) => index)) + reach, ledger.seats.length);
    for (let index = first; index < last; index++) {
      if (!Object.is(ValueBefore(changes, ledger, index), ledger.seats[index]!.value)) return false;
    }
    return true;
  }
}

const CountBefore = (change: ListChange): number => ("seat" in change ? 1 : change.before.seats.length);
const CountAfter = (change: ListChange): number => ("seat" in change ? 1 : change.after.seats.length);

/** The item that was at an index before some changes: the first of them to cover it has kept it, or else the list. */
function ValueBefore(changes: readonly ListChange[], ledger: Ledger, index: number): unknown {
  for (const change of changes) {
    const offset = index - change.index;
    if (offset < 0) continue;
    if (offset < CountBefore(change)) return "seat" in change ? change.before : change.before.values[offset];
    index += CountAfter(change) - CountBefore(change);
  }
  return ledger.seats[index]!.value;
}

const Inverse = (changes: readonly ListChange[]): ListChange[] =>
  changes.map((change) => ({ ...change, before: change.after, after: change.before }) as ListChange).reverse();

class ListGoal implements IPlayback {
  readonly name = "a list";
  readonly isFirst = true;
  /** What has been done to the ledger. */
  #made?: ListChange[];

  constructor(
    readonly ledger: Ledger,
    readonly Changes: () => readonly ListChange[],
  ) {}

  IsMet(): boolean {
    return !!this.#made && this.ledger.IsInStep;
  }

  /** A set holds only once an item that someone else has put back. */
  IsNear(): boolean {
    return true;
  }

  Pursue(): void {
    const { ledger } = this;
    if (this.#made) WriteItems(ledger.sequence, ledger.Values);
    else {
      ledger.SyncOutside();
      const made = this.Changes().flatMap((change) => Play(ledger, change));
      this.#made = made;
      const [only] = made;
      if (made.length > 1) WriteItems(ledger.sequence, ledger.Values);
      else if (only) SpliceItems(ledger.sequence, only.index, CountBefore(only), ValuesAfter(only));
    }
    ledger.MarkInStep();
  }

  Opposite(): IPlayback {
    const { ledger } = this;
    let isDone = false;
    const Pursue = (): void => {
      if (!isDone) for (const change of Inverse(this.#made ?? [])) Play(ledger, change);
      isDone = true;
      if (!ledger.IsInStep) WriteItems(ledger.sequence, ledger.Values);
      ledger.MarkInStep();
    };
    const IsMet = (): boolean => !this.#made || (isDone && ledger.IsInStep);
    return { name: this.name, isFirst: true, IsMet, IsNear: () => true, Pursue, Opposite: () => this };
  }
}

const ValuesAfter = (change: ListChange): readonly unknown[] =>
  "seat" in change ? [change.after] : change.after.values;

/** Makes a change on the ledger as it is now, and returns what that came to. */
function Play(ledger: Ledger, change: ListChange): ListChange[] {
  const { seats } = ledger;
  if ("seat" in change) {
    const index = seats[change.index] === change.seat ? change.index : seats.indexOf(change.seat);
    return index < 0 ? [] : ledger.Replace(index, change.after);
  }
  const { index, previous, before, after } = change;
  const isUndisturbed =
    seats[index - 1] === previous &&
    before.seats.every((seat, offset) => seats[index + offset] === seat && IsUnchanged(before, offset)) &&
    !after.seats.some((seat) => seat.isLost || seat.isKept);
  return [isUndisturbed ? ledger.Splice(index, before.seats.length, after.seats) : PlayAmongOthers(ledger, change)];
}

const IsUnchanged = ({ seats, values }: IRun, offset: number): boolean =>
  Object.is(seats[offset]!.value, values[offset]);

function PlayAmongOthers(ledger: Ledger, { previous, before, after }: ISplice): ISplice {
  const positions = new Map(ledger.seats.map((seat, position) => [seat, position]));
  const coming = new Set(after.seats.filter((seat) => !seat.isLost));
  const leaving = new Set<ISeat>();
  before.seats.forEach((seat, offset) => {
    if (!positions.has(seat)) return;
    // A seat that someone else has put another item in is theirs, and stays.
    seat.isKept = !coming.has(seat) && !IsUnchanged(before, offset);
    if (!seat.isKept) leaving.add(seat);
  });
  for (const seat of coming) if (positions.has(seat) && !leaving.has(seat)) coming.delete(seat);

  let start = ledger.seats.findIndex((seat) => leaving.has(seat));
  const end = ledger.seats.findLastIndex((seat) => leaving.has(seat)) + 1;
  if (start < 0) {
    const passed = new Set<ISeat>();
    while (previous && !positions.has(previous) && !passed.has(previous)) {
      passed.add(previous);
      previous = previous.previous;
    }
    start = (positions.get(previous!) ?? -1) + 1;
    return ledger.Splice(start, 0, [...coming]);
  }

  // The items of others keep to the item that they follow.
  const followers = new Map<ISeat | undefined, ISeat[]>([[undefined, []]]);
  let run = followers.get(undefined)!;
  for (const seat of ledger.seats.slice(start, end)) {
    if (!leaving.has(seat)) run.push(seat);
    else if (coming.has(seat)) {
      run = [];
      followers.set(seat, run);
    }
  }
  const seats = [...coming].flatMap((seat) => [seat, ...(followers.get(seat) ?? [])]);
  return ledger.Splice(start, end - start, followers.get(undefined)!.concat(seats));
}
